"""Finds folders that include from one another, directly or not.

usage: layers.py PROJECT

A subfolder is a folder of its own. The files directly in a root, such as lexgen/compile.cpp and
runtime/native/lexer.hpp, join its folders from above or below, so each stands alone.
"""

import re
import sys
from collections import defaultdict
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

ROOTS = [Path("lexgen"), Path("runtime/native")]
INCLUDE = re.compile(r'^\s*#\s*include\s*"([^"]+)"', re.MULTILINE)


def layer_of(file: Path) -> Path:
    return file.with_suffix("") if file.parent in ROOTS else file.parent


def includes_in(project: Path) -> list[tuple[Path, Path]]:
    """Each file with each that it includes, as paths from the project."""
    pairs = []
    for file in sorted(file for root in ROOTS for file in (project / root).rglob("*.[ch]*")):
        for name in INCLUDE.findall(file.read_text(errors="replace")):
            included = file.parent / name if (file.parent / name).exists() else project / name
            pairs.append((file.relative_to(project), included.resolve().relative_to(project)))
    return pairs


def circle_in(project: Path) -> list[str]:
    """The includes that make up one circle, or none."""
    below: defaultdict[Path, dict[Path, str]] = defaultdict(dict)
    for file, included in includes_in(project.resolve()):
        if layer_of(file) != layer_of(included):
            below[layer_of(file)].setdefault(layer_of(included), f"{file} includes {included}")
    try:
        TopologicalSorter(below).prepare()
    except CycleError as error:
        layers = error.args[1][::-1]
        return [below[upper][lower] for upper, lower in zip(layers, layers[1:])]
    return []


if __name__ == "__main__":
    if circle := circle_in(Path(sys.argv[1])):
        sys.exit("\n  ".join(["these folders include from one another:", *circle]))
