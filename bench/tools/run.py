"""Runs the benchmarks of a build folder and prints their ratios as Markdown tables."""

import argparse
import json
import re
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from statistics import geometric_mean

from chart import bar_chart
from classic_costs import print_classic_costs

SOURCE = Path(__file__).resolve().parents[2]
FRONT_END = {
    "values": "values, in bulk",
    "places": "values and places, in bulk",
    "parser": "values and places, token by token",
}
MEANS = {  # a contestant, and the inputs
    "C, C++, Python": ("lexgen", ["c", "c++", "python"]),
    "with XML and a table": ("lexgen", ["c", "c++", "python", "xml", "table"]),
    "C, C++, Python on AVX2": ("lexgen-avx2", ["c", "c++", "python"]),
    "JSON": ("lexgen", ["json", "json-min"]),
}
TITLES = {
    **{task: f"With {words}, over re2c" for task, words in FRONT_END.items()},
    "whole-bulk": "A spec with its code and stack in bulk, over --engine=direct",
    "whole-tokens": "A spec with its code and stack token by token, over --engine=direct",
    "samples": "The sample languages in bulk, with values, over --engine=direct",
    "bulk": "In bulk, over the fastest peer",
    "tokens": "Token by token, over the fastest peer",
    "short": "100-byte inputs, over re2c with its bounds check",
    "further-bulk": "Unicode and start conditions in bulk, over the fastest peer",
    "further-tokens": "Unicode and start conditions token by token, over the fastest peer",
    "classic": "A classic spec, over flex's default",
    "classic-full": "A classic spec, over the faster of flex -Cf and -CF",
    **{f"classic-{states}": f"A classic spec of about {states:,} states, over flex's default"
       for states in (1000, 3000, 10000)},
    "stream": "A stream, over text in memory",
    "threads": "Two threads, over one",
    "unicode-names": "Unicode identifiers on ASCII input, over byte identifiers",
    "stamps": "All fields of a log's stamps, over re2c with tags",
    "unasked-bulk": "Groups that nobody asks for in bulk, over the spec without them",
    "unasked-tokens": "Groups that nobody asks for token by token, over the spec without them",
    "linear": "Worst cases: the speed on ten times the input (0.83 is twelve times as long)",
}
Rows = dict[str, dict[str, float]]  # by contestant, then by input


@dataclass
class Table:
    """The best speeds of one task, in bytes per second."""

    speeds: Rows = field(default_factory=dict)
    baselines: dict[str, float] = field(default_factory=dict)

    def add(self, contestant: str, column: str, speed: float, is_baseline: bool) -> None:
        row = self.speeds.setdefault(contestant, {})
        row[column] = max(speed, row.get(column, 0))
        self.baselines[column] = max(speed * is_baseline, self.baselines.get(column, 0))

    def columns(self) -> list[str]:
        return sorted(column for column, speed in self.baselines.items() if speed)

    def ratios(self) -> Rows:
        """With a geometric mean for each full row."""
        rows: Rows = {}
        for contestant, speeds in sorted(self.speeds.items()):
            row = {name: speeds[name] / self.baselines[name]
                   for name in self.columns() if name in speeds}
            if row and len(row) == len(self.columns()):
                row["mean"] = geometric_mean(row.values())
            rows[contestant] = row
        return rows


def measure(build: Path, arguments: argparse.Namespace) -> dict[str, Table]:
    with tempfile.NamedTemporaryFile() as results:
        command = [str(build / "bench/scanner_bench"), f"--benchmark_filter={arguments.filter}",
                   f"--benchmark_repetitions={arguments.repetitions}",
                   f"--benchmark_min_time={arguments.min_time}",
                   "--benchmark_enable_random_interleaving", f"--benchmark_out={results.name}"]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        runs = json.load(results)["benchmarks"]
    tables: dict[str, Table] = defaultdict(Table)
    for run in runs:
        if run["run_type"] == "iteration":
            task, column, contestant = run["name"].split("/")[:3]
            tables[task].add(contestant, column, run["bytes_per_second"], "label" in run)
    return tables


def print_table(title: str, table: Table) -> None:
    columns = [*table.columns(), "mean"]
    lines = [["", *columns],
             ["baseline, MB/s", *(f"{table.baselines[c] / 1e6:.0f}" for c in columns[:-1]), ""]]
    for contestant, row in table.ratios().items():
        lines.append([contestant, *(f"{row[c]:.2f}" if c in row else "" for c in columns)])
    print_markdown(title, lines)


def print_means(tables: dict[str, Table]) -> None:
    """Leaves a mean out unless all its inputs were measured."""
    def mean(task: str, contestant: str, inputs: list[str]) -> str:
        row = tables[task].ratios().get(contestant, {})
        return f"{geometric_mean(map(row.__getitem__, inputs)):.2f}" if {*inputs} <= {*row} else ""

    lines = [[words, *(mean(task, *column) for column in MEANS.values())]
             for task, words in FRONT_END.items() if task in tables]
    if lines:
        print_markdown("The whole front end, as means over re2c", [["", *MEANS], *lines])


def print_markdown(title: str, lines: list[list[str]]) -> None:
    widths = [max(4, *map(len, cells)) for cells in zip(*lines)]
    lines.insert(1, ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])])
    print(f"\n## {title}\n")
    for name, *cells in lines:
        print("|", " | ".join([name.ljust(widths[0]), *map(str.rjust, cells, widths[1:])]), "|")


def best_seconds(command: list[str]) -> float:
    def seconds() -> float:
        start = time.perf_counter()
        subprocess.run(command, check=True)
        return time.perf_counter() - start

    return min(seconds() for _ in range(3))


def print_costs(build: Path) -> None:
    cache = dict(re.findall(r"(?m)^(\w+):\w+=(.*)$", (build / "CMakeCache.txt").read_text()))
    lexgen = cache["LEXGEN_EXECUTABLE"] or str(build / "bin/lexgen")
    print("\n## The C sample's costs\n", flush=True)
    subprocess.run([build / "bench/memory_bench", build / "bench/inputs/c"], check=True)
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([lexgen, "-o", f"{folder}/c.hpp", SOURCE / "samples/c.l"], check=True)
        compiler = cache["CMAKE_CXX_COMPILER"]
        alone = Path(folder, "header_alone.cpp")
        alone.write_text('#include "c.hpp"\n')
        for source in (alone, SOURCE / "samples/tokenise_c.cpp"):
            seconds = best_seconds([compiler, "-std=c++17", "-O2", "-c", f"-I{folder}",
                                    str(source), "-o", f"{folder}/c.o"])
            print(f"compiling {source.name} at -O2: {seconds:.1f} s")
    unicode_spec = next((build / "bench").glob("*unicode.spec"))
    seconds = best_seconds([lexgen, "-w", "-o", "/dev/null", str(unicode_spec)])
    print(f"generating it with Unicode identifiers: {seconds:.2f} s")
    print_classic_costs(build, lexgen, cache["CMAKE_C_COMPILER"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    parser.add_argument("--filter", default=".",
                        help="a regex for TASK/INPUT/CONTESTANT, or 'costs' for memory and "
                             "compile time")
    parser.add_argument("--repetitions", type=int, default=7, help="of which the best counts")
    parser.add_argument("--min-time", type=float, default=0.02, help="seconds for a repetition")
    parser.add_argument("--chart", type=Path, help="draw the bulk ratios in this SVG file")
    arguments = parser.parse_args()

    tables = {} if arguments.filter == "costs" else measure(arguments.build, arguments)
    print_means(tables)
    for task in dict.fromkeys([*TITLES, *tables]):
        if task in tables:
            print_table(TITLES.get(task, task), tables[task])
    if arguments.chart:
        ratios = tables["bulk"].ratios()
        best = {peer: max((name for name in ratios if name.startswith(peer)),
                          key=lambda name: ratios[name]["mean"])
                for peer in ("re2c", "ragel", "flex")}
        shown = {name: ratios[name] for name in ("lexgen", *best.values())}
        arguments.chart.write_text(bar_chart(TITLES["bulk"], shown))
    if re.search(arguments.filter, "costs"):
        print_costs(arguments.build)


if __name__ == "__main__":
    try:
        main()
    except subprocess.CalledProcessError as error:
        sys.exit(f"{error.cmd[0]} failed with status {error.returncode}")
