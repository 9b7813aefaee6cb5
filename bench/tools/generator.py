"""Times the generator beside flex on a folder of flex specs, and on word lists of its own.

Times are processor time for a whole run that writes a scanner, the best of several.
"""

import argparse
import json
import os
import random
import re
import string
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

SPEC_SUFFIXES = {".l", ".ll", ".lex", ".lxx", ".flex"}
LARGE = 7000  # DFA states, as flex counts them
FLEX_ARRAY = re.compile(
    r"static const (\w+) yy_(?:accept|acclist|ec|meta|base|def|nxt|chk)\[(\d+)\]")
FLEX_WIDTHS = {"YY_CHAR": 1, "flex_int16_t": 2, "flex_int32_t": 4}


@dataclass(order=True)
class Cost:
    seconds: float
    mebibytes: float


@dataclass
class Comparison:
    name: str
    states: int
    flex: Cost
    lexgen: Cost
    table_ratio: float

    def speed_ratio(self) -> float:
        return self.flex.seconds / self.lexgen.seconds


def cost_of(program: str, spec: Path) -> Cost:
    process = subprocess.Popen([program, "-t", spec],
                               stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0:
        raise subprocess.CalledProcessError(process.returncode, [program, spec])
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def best_costs(runs: list[tuple[str, Path]], repetitions: int) -> list[Cost]:
    """The runs take turns, so that a busy moment hits all alike. One turn does for slow ones."""
    best = [cost_of(*run) for run in runs]
    for _ in range(repetitions - 1 if max(best).seconds < 3 else 0):
        best = [min(cost, cost_of(*run)) for cost, run in zip(best, runs)]
    return best


def flex_tables(spec: Path) -> tuple[int, int]:
    """The states and the bytes of flex's default tables, whichever the spec asks for."""
    text = re.sub(rb"(?m)^%option.*",
                  lambda line: re.sub(rb"\b(full|fast|align)\b", b"8bit", line[0]),
                  spec.read_bytes())
    done = subprocess.run(["flex", "-t", "-v"], input=text, capture_output=True, check=True)
    states = re.findall(rb"(\d+)/\d+ DFA states", done.stderr)[0]
    arrays = FLEX_ARRAY.findall(done.stdout.decode("latin-1"))
    return int(states), sum(FLEX_WIDTHS[kind] * int(length) for kind, length in arrays)


def compare(lexgen: str, spec: Path, repetitions: int) -> Comparison:
    states, flex_bytes = flex_tables(spec)
    stats = subprocess.run([lexgen, "--engine=table", "--dump=stats", "--format=json", spec],
                           capture_output=True, check=True).stdout
    flex, ours = best_costs([("flex", spec), (lexgen, spec)], repetitions)
    return Comparison(spec.name, states, flex, ours, json.loads(stats)["table_bytes"] / flex_bytes)


def print_comparisons(comparisons: list[Comparison]) -> None:
    closest = min(comparisons, key=Comparison.speed_ratio)
    print("\n## The large specs, and the one on which flex comes closest\n")
    print("| spec | flex's states | flex, s | lexgen, s | times as fast | MiB | table bytes |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for each in comparisons:
        if each.states > LARGE or each is closest:
            print(f"| {each.name} | {each.states} | {each.flex.seconds:.3f} "
                  f"| {each.lexgen.seconds:.3f} | {each.speed_ratio():.1f} "
                  f"| {each.lexgen.mebibytes:.0f} | {each.table_ratio:.2f} |")
    speed = geometric_mean(each.speed_ratio() for each in comparisons)
    size = geometric_mean(each.table_ratio for each in comparisons)
    print(f"\nGeometric means of {len(comparisons)} specs: {speed:.1f} times as fast as flex, "
          f"and {size:.2f} of its table bytes.")


def write_word_list(count: int, header: str, action: str, last_rule: str) -> Path:
    generator = random.Random(count)
    words: dict[str, None] = {}
    while len(words) < count:
        words["".join(generator.choices(string.ascii_lowercase, k=generator.randint(4, 12)))] = None
    spec = Path(f"words-{count}.l")
    spec.write_text(f"{header}%%\n" + "".join(f"{word} {action}\n" for word in words) + last_rule)
    return spec


def print_word_lists(lexgen: str, repetitions: int) -> None:
    print("\n## Word lists\n\n| spec | 10,000 words, s | 100,000 words, s | ratio | MiB |")
    print("|---|--:|--:|--:|--:|")
    shapes = {"classic": ("", "return 1;", ""),
              "classic, with names": ("", "return 1;", "[a-z]+ return 2;\n"),
              "native": ("%lexer Words\n", "-> Word", ""),
              "native, with names": ("%lexer Words\n", "-> Word", "[a-z]+ -> Name\n")}
    for name, shape in shapes.items():
        runs = [(lexgen, write_word_list(count, *shape)) for count in (10_000, 100_000)]
        few, many = best_costs(runs, repetitions)
        print(f"| {name} | {few.seconds:.3f} | {many.seconds:.3f} "
              f"| {many.seconds / few.seconds:.1f} | {many.mebibytes:.0f} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexgen", type=Path)
    parser.add_argument("folder", type=Path, nargs="?", help="searched for specs, at any depth")
    parser.add_argument("--repetitions", type=int, default=5, help="of which the best counts")
    arguments = parser.parse_args()
    lexgen = str(arguments.lexgen.resolve())
    files = arguments.folder.resolve().rglob("*") if arguments.folder else []
    specs = sorted(file for file in files if file.suffix in SPEC_SUFFIXES)
    if arguments.folder and not specs:
        sys.exit(f"no specs in {arguments.folder}")

    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)  # A spec may name files for the generator to write.
        if specs:
            print_comparisons([compare(lexgen, spec, arguments.repetitions) for spec in specs])
        print_word_lists(lexgen, arguments.repetitions)


if __name__ == "__main__":
    try:
        main()
    except subprocess.CalledProcessError as error:
        sys.exit(f"{' '.join(map(str, error.cmd))} failed with status {error.returncode}")
