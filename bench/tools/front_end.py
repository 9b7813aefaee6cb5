"""What the tasks with values come to: by the sort of text, and by its size."""

from pathlib import Path

from chart import Curves, line_charts
from ratios import Table, print_markdown

TASKS = {
    "values": "values, in bulk",
    "places": "values and places, in bulk",
    "parser": "values and places, token by token",
}
CUTS = {
    "files": "each file of up to 32 KB",
    "lines": "twenty lines at a time",
    "reset": "twenty lines, with one lexer and reset()",
    "joined": "all files joined",
}
CODE = ["c++", "python"]
MEANS = {"C++ and Python": CODE, "C++, Python and XML": [*CODE, "xml"], "XML": ["xml"],
         "JSON": ["json"]}
# By engine: the contestant with all vectors, and with no more than AVX2.
ENGINES = {
    "auto": ("lexgen", "lexgen-avx2"),
    "lanes": ("lexgen-lanes", "lexgen-lanes-avx2"),
    "direct": ("lexgen-direct", "lexgen-direct"),
    "table": ("lexgen-table", "lexgen-table"),
}
Sweep = dict[str, dict[str, Curves]]  # by vectors, then by task


def cell(ratio: float | None) -> str:
    return "" if ratio is None else f"{ratio:.2f}"


def print_summary(tables: dict[str, Table]) -> None:
    for title, inputs in MEANS.items():
        lines = [[name, *(cell(tables.get(f"{cut}/{task}", Table()).mean(contestant, inputs))
                          for task in TASKS)]
                 for cut, words in CUTS.items()
                 for name, contestant in zip((words, f"{words}, with only AVX2"), ENGINES["auto"])]
        if measured := [line for line in lines if any(line[1:])]:
            print_markdown(f"The whole front end on {title}, over re2c",
                           [["", *TASKS.values()], *measured])


def sweep_of(tables: dict[str, Table]) -> Sweep:
    """Means of C++ and Python, for as much as was measured."""
    has_avx512 = "avx512_vbmi2" in Path("/proc/cpuinfo").read_text()
    vectors = {"with AVX-512": 0, "without AVX-512": 1} if has_avx512 else {"without AVX-512": 0}
    sweep: Sweep = {}
    for words, index in vectors.items():
        for task, title in TASKS.items():
            sized = sorted(int(name.split("/")[0].removeprefix("size-")) for name in tables
                           if name.startswith("size-") and name.endswith(f"/{task}"))
            for engine, contestants in ENGINES.items():
                means = {size: mean for size in sized
                         if (mean := tables[f"size-{size}/{task}"].mean(contestants[index], CODE))}
                if means:
                    sweep.setdefault(words, {}).setdefault(title, {})[engine] = means
    return sweep


def size_name(size: int) -> str:
    unit, name = max(each for each in ((1, "B"), (10**3, "KB"), (10**6, "MB")) if each[0] <= size)
    return f"{size // unit} {name}"


def print_sweep(sweep: Sweep) -> None:
    for vectors, tasks in sweep.items():
        for task, curves in tasks.items():
            sizes = sorted({size for curve in curves.values() for size in curve})
            lines = [[engine, *(cell(curve.get(size)) for size in sizes)]
                     for engine, curve in curves.items()]
            if "auto" in curves and len(curves) > 1:
                shares = {size: ratio / max(curve.get(size, 0) for curve in curves.values())
                          for size, ratio in curves["auto"].items()}
                lines.append(["auto, over the best", *(cell(shares.get(size)) for size in sizes)])
            print_markdown(f"By size: {task}, {vectors}, over re2c",
                           [["", *map(size_name, sizes)], *lines])


def draw_sweep(sweep: Sweep) -> str:
    return line_charts("Speed over re2c by the size of the text, as means of C++ and Python",
                       sweep, size_name)
