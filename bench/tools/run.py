"""Runs the benchmarks of a build folder and prints their ratios as Markdown tables."""

import argparse
import json
import re
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path

from chart import bar_chart
from classic_costs import print_classic_costs
from front_end import CUTS, TASKS, draw_sweep, print_summary, print_sweep, sweep_of
from ratios import Table, print_table

SOURCE = Path(__file__).resolve().parents[2]
TITLES = {
    **{task: f"With {words}, over re2c" for task, words in TASKS.items()},
    "whole-bulk": "A spec with its code and stack in bulk, over --engine=direct",
    "whole-tokens": "A spec with its code and stack token by token, over --engine=direct",
    **{f"sample-{task}": f"The sample languages with {words}, over --engine=direct"
       for task, words in TASKS.items()},
    "bulk": "In bulk, over the fastest peer",
    "tokens": "Token by token, over the fastest peer",
    "short": "100-byte inputs, over re2c with its bounds check",
    "further-bulk": "Unicode and start conditions in bulk, over the fastest peer",
    "further-tokens": "Unicode and start conditions token by token, over the fastest peer",
    "classic": "A classic spec, over flex's default",
    "classic-full": "A classic spec, over the faster of flex -Cf and -CF",
    **{f"classic-{states}": f"A classic spec of about {states:,} states, over flex's default"
       for states in (1000, 3000, 10000)},
    **{f"classic-strings-{size}":
       f"A reentrant classic scanner for each string of about {size:,} bytes, over flex's default"
       for size in (40, 200, 1000)},
    "stream": "A stream, over text in memory",
    "threads": "Two threads, over one",
    "unicode-names": "Unicode identifiers on ASCII input, over byte identifiers",
    "stamps": "All fields of a log's stamps, over re2c with tags",
    "unasked-bulk": "Groups that nobody asks for in bulk, over the spec without them",
    "unasked-tokens": "Groups that nobody asks for token by token, over the spec without them",
    "from-c-tokens": "The C header token by token, over the class",
    "from-c-bulk": "The C header in bulk, over the class",
    "seek": "Each token scanned again after seek(), over next() alone, by the direct engine",
    "linear": "Worst cases: the speed on ten times the input (0.83 is twelve times as long)",
}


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
            task, column, contestant = run["name"].removesuffix("/real_time").rsplit("/", 2)
            tables[task].add(contestant, column, run["bytes_per_second"], "label" in run)
    return tables


def print_tables(tables: dict[str, Table]) -> None:
    for task, title in TITLES.items():
        if task in tables:
            print_table(title, tables[task])
        for cut, words in CUTS.items():
            if f"{cut}/{task}" in tables:
                print_table(f"{title}: {words}", tables[f"{cut}/{task}"])


def draw_bulk(table: Table) -> str:
    ratios = table.ratios()
    best = {peer: max((name for name in ratios if name.startswith(peer)),
                      key=lambda name: ratios[name]["mean"])
            for peer in ("re2c", "ragel", "flex")}
    return bar_chart(f"{TITLES['bulk']}: {CUTS['joined']}",
                     {name: ratios[name] for name in ("lexgen", *best.values())})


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
    subprocess.run([build / "bench/memory_bench", build / "bench/inputs/joined/c"], check=True)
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
                        help="a regex for CUT/TASK/INPUT/CONTESTANT, or 'costs' for memory and "
                             "compile time")
    parser.add_argument("--repetitions", type=int, default=7, help="of which the best counts")
    parser.add_argument("--min-time", type=float, default=0.02, help="seconds for a repetition")
    parser.add_argument("--chart", type=Path, help="draw the bulk ratios in this SVG file")
    parser.add_argument("--size-chart", type=Path,
                        help="draw the ratios by the size of the text in this SVG file")
    arguments = parser.parse_args()

    tables = {} if arguments.filter == "costs" else measure(arguments.build, arguments)
    sweep = sweep_of(tables)
    print_tables(tables)
    print_sweep(sweep)
    print_summary(tables)
    if arguments.chart:
        if "joined/bulk" not in tables:
            sys.exit("--chart needs the cases joined/bulk, which were not measured")
        arguments.chart.write_text(draw_bulk(tables["joined/bulk"]))
    if arguments.size_chart:
        if not sweep:
            sys.exit("--size-chart needs the cases size-N of both C++ and Python")
        arguments.size_chart.write_text(draw_sweep(sweep))
    if re.search(arguments.filter, "costs"):
        print_costs(arguments.build)


if __name__ == "__main__":
    try:
        main()
    except subprocess.CalledProcessError as error:
        sys.exit(f"{error.cmd[0]} failed with status {error.returncode}")
