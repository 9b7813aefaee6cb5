"""Runs the tests of a build with counters, and reports the lines of lexgen/ and runtime/ that ran.

Most of runtime/ runs only as a copy inside generated scanners, so their lines are traced back to
the originals by their text. gcov knows nothing of a template that is never instantiated, or of code
that no tested scanner has. So that such code cannot raise the figure, each of its statements counts
as a line that did not run.
"""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
from collections import Counter, defaultdict
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from itertools import groupby
from pathlib import Path

from gcov_data import Counts, generated_text, read_counts

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = ["lexgen", "runtime"]
LEAST_PERCENT = 90
STATEMENT = re.compile(r"(return|if \(|for \(|while \(|switch \()")
Place = tuple[str, int]  # a file and a line's number


@cache
def lines_of(path: str) -> list[str]:
    return [line.strip() for line in Path(path).read_text().split("\n")]


def sources_in(folder: str) -> list[str]:
    return sorted(str(path) for path in (ROOT / folder).rglob("*")
                  if path.suffix in (".c", ".h", ".cpp", ".hpp"))


@cache
def anchors() -> dict[str, Place]:
    """The lines that stand only once in all of the runtime."""
    places = [(line, (path, number)) for path in sources_in("runtime")
              for number, line in enumerate(lines_of(path), 1) if len(line) > 12]
    uses = Counter(line for line, _ in places)
    return {line: place for line, place in places if uses[line] == 1}


@cache
def origins(generated: str) -> dict[int, Place]:
    """A line that is no anchor is sought a little further on in the file of the last one."""
    found: dict[int, Place] = {}
    last: Place | None = None
    misses = 0
    for number, line in enumerate(map(str.strip, generated.split("\n")), 1):
        place = anchors().get(line)
        if not place and last and misses < 8:
            ahead = lines_of(last[0])[last[1]:last[1] + 12]
            place = (last[0], last[1] + ahead.index(line) + 1) if line in ahead else None
        misses = 0 if place else misses + 1
        if place:
            found[number] = last = place
    return found


def lines_run(notes: Path) -> list[tuple[Place, bool]]:
    saved = notes.parent / "sources.json"
    copies: dict[str, str] = json.loads(saved.read_text()) if saved.exists() else {}
    result = []
    for path, counts in read_counts(notes).items():
        if any(Path(path).is_relative_to(ROOT / folder) for folder in FOLDERS):
            result += [((path, number), ran) for number, ran in counts.items()]
        elif text := copies.get(path) or generated_text(path):
            places = origins(text)
            result += [(places[number], ran) for number, ran in counts.items() if number in places]
    return result


def run_tests(build: Path, jobs: int) -> bool:
    store = build / "counted"
    shutil.rmtree(store, ignore_errors=True)
    (store / "bin").mkdir(parents=True)
    for counters in build.rglob("*.gcda"):
        counters.unlink()
    for name in ("gcc", "g++", "cc", "c++"):
        (store / "bin" / name).symlink_to(ROOT / "tools/counting_compiler.py")
    environment = os.environ | {"PATH": f"{store}/bin{os.pathsep}{os.environ['PATH']}",
                                "LEXGEN_COVERAGE_STORE": str(store), "CCACHE_DISABLE": "1"}
    # The suite "packaging" spends its time on a second generator, whose lines are not these.
    return subprocess.call(["ctest", "--test-dir", str(build), f"-j{jobs}", "-E", "^packaging$",
                            "--output-on-failure"], env=environment) == 0


def gather(build: Path, jobs: int) -> dict[str, Counts]:
    files: dict[str, Counts] = defaultdict(dict)
    ran_at_all = [counters.with_suffix(".gcno") for counters in build.rglob("*.gcda")]
    with ProcessPoolExecutor(jobs) as pool:
        for result in pool.map(lines_run, {*ran_at_all, *(build / "lexgen").rglob("*.gcno")}):
            for (path, number), ran in result:
                files[path][number] = files[path].get(number, False) or ran
    for path in sources_in("runtime"):
        for number, line in enumerate(lines_of(path), 1):
            if STATEMENT.match(line):
                files[path].setdefault(number, False)
    return files


def missed_ranges(counts: Counts) -> str:
    runs = [list(run) for ran, run in groupby(sorted(counts), counts.__getitem__) if not ran]
    return " ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--no-run", action="store_true", help="report on the last run again")
    parser.add_argument("build", type=Path)
    arguments = parser.parse_args()
    build = arguments.build.resolve()
    tests_pass = arguments.no_run or run_tests(build, arguments.jobs)
    files = gather(build, arguments.jobs)

    print("\nLines that did not run:")
    for path, counts in sorted(files.items()):
        if missed := missed_ranges(counts):
            print(f"  {Path(path).relative_to(ROOT)}: {missed}")
    is_enough = True
    for folder in FOLDERS:
        lines = [ran for path in sources_in(folder) for ran in files[path].values()]
        percent = 100 * sum(lines) / len(lines)
        print(f"{folder}/: {sum(lines)} of {len(lines)} lines ran, {percent:.1f}%")
        is_enough &= percent >= LEAST_PERCENT
    return 0 if tests_pass and is_enough else 1


if __name__ == "__main__":
    sys.exit(main())
