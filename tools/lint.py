"""Checks the format of the project's sources and runs each language's linters, and layers.py.

clang-tidy spends most of its time in the standard headers, so the files that one target has in one
folder are joined into a single unit.
"""

import argparse
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SOURCE_FOLDERS = [".ci", "bench", "lexgen", "packaging", "runtime", "samples", "tests", "tools"]

TIDY = ["clang-tidy-19", "--quiet", "--config-file=.clang-tidy"]

# These are in what C89 and C++ share, and have no includes of their own.
FRAGMENTS = "runtime/(core|classic)/"
CHECKS_NOT_FOR_C = ("-modernize-*,-misc-definitions-in-headers,-bugprone-casting-through-void,"
                    "-readability-static-definition-in-anonymous-namespace,"
                    "-bugprone-multi-level-implicit-pointer-conversion")

# runtime/classic is a template that the generator fills in, so it is linted in these scanners.
CLASSIC_SCANNERS = {
    "plain.c": "--engine=direct --keywords=screener --unicode --main",
    "reentrant.c": "--engine=table -Rd --bison-locations --reject --array --read "
                   "-DYYSTYPE=int -DYYLTYPE=int",
    "class.cpp": "--engine=table -+",
}

Command = list[str]


@dataclass
class Unit:
    """Files that clang-tidy reads as one."""

    name: str
    flags: list[str]
    files: list[Path] = field(default_factory=list)
    target: str | None = None  # whose generated sources it needs
    is_for_fragments: bool = False


def files_in(places: list[str]) -> list[Path]:
    paths = [Path(os.path.relpath(place)) for place in places]
    if missing := [str(path) for path in paths if not path.exists()]:
        sys.exit(f"no such file or folder: {' '.join(missing)}")
    return sorted({file for path in paths for file in [path, *path.rglob("*")] if file.is_file()
                   and "__pycache__" not in file.parts})


def having(files: list[Path], *suffixes: str) -> list[str]:
    return [str(file) for file in files if file.suffix in suffixes]


def sources_of(compiled: str) -> list[Path]:
    """In a unity build, the compiler is given a file that includes the sources."""
    file = Path(compiled)
    is_unity = file.parent.name == "Unity"
    names = re.findall(r'#include "(.*)"', file.read_text()) if is_unity else [compiled]
    return [Path(name).resolve() for name in names]


def compiled_units(build: Path, files: list[Path]) -> list[Unit]:
    """A file that several targets compile is linted as the first of them sees it."""
    wanted = {ROOT / file for file in files}
    units: dict[str, Unit] = {}
    entries = json.loads((build / "compile_commands.json").read_text())
    for entry, file in ((entry, file) for entry in entries for file in sources_of(entry["file"])):
        if file not in wanted:
            continue
        wanted.remove(file)
        target = re.findall(r"CMakeFiles/([^/]+)\.dir/", entry["command"])[-1]
        words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        name = "-".join([*file.parent.relative_to(ROOT).parts, target]) + file.suffix
        unit = units.setdefault(name, Unit(name, [], target=target))
        unit.files.append(file)
        unit.flags += [word for word in words
                       if word.startswith(("-D", "-I", "-isystem", "-std"))
                       and word not in unit.flags]
    return list(units.values())


def runtime_units(files: list[Path]) -> list[Unit]:
    flags = ["-std=c++17", f"-I{ROOT}"]
    headers = [ROOT / name for name in having(files, ".hpp") if name.startswith("runtime/")]
    units = [Unit("runtime.cpp", flags, headers)] if headers else []
    if any(file.is_relative_to("runtime/core") for file in files):
        units.append(Unit("core.cpp", flags, [ROOT / "runtime/native/core.hpp"], None, True))
    return units


def classic_commands(build: Path, files: list[Path]) -> list[Command]:
    if not any(file.is_relative_to("runtime/classic") for file in files):
        return []
    subprocess.run(["ninja", "--quiet", "-C", build, "lexgen"], check=True)
    commands = []
    for name, flags in CLASSIC_SCANNERS.items():
        scanner = str(build / "lint" / name)
        subprocess.run([build / "bin/lexgen", "-L", *flags.split(), "-o", scanner,
                        "tools/classic_features.l"], check=True)
        commands.append([*TIDY, f"--checks={CHECKS_NOT_FOR_C}", "--header-filter=FlexLexer",
                         scanner, "--", f"-I{build}/lib/lexgen/include"])
    return commands


def tidy_command(unit: Unit, build: Path, files: list[Path]) -> Command:
    joined = build / "lint" / unit.name
    joined.write_text("".join(f'#include "{file}"\n' for file in unit.files))
    shown = [re.escape(str(ROOT / file)) for file in files
             if bool(re.match(FRAGMENTS, str(file))) == unit.is_for_fragments]
    checks = [f"--checks={CHECKS_NOT_FOR_C}"] if unit.is_for_fragments else []
    return [*TIDY, *checks, f"--header-filter=^({'|'.join(shown) or 'none'})$", str(joined), "--",
            *unit.flags]


def other_commands(build: Path, files: list[Path]) -> list[Command]:
    formatted = having(files, ".cpp", ".hpp", ".c", ".h", ".js")
    scripts = [str(file) for file in files if file.suffix in (".sh", ".bash")
               or re.match(rb"#!.*\b(ba)?sh\n", file.read_bytes())]
    python = having(files, ".py")
    candidates = [
        (["clang-format-19", "--dry-run", "--Werror"], formatted),
        (["shellcheck"], scripts),
        (["flake8"], python),
        (["eslint", "--format=unix"], having(files, ".js")),
        (["tsc", "--project"], [str(file) for file in files if file.name == "tsconfig.json"]),
        (["mypy", "--strict", f"--cache-dir={build}/lint/mypy"], python),
        ([sys.executable, "tools/layers.py"], ["."] if having(files, ".hpp") else []),
    ]
    return [[*command, *chosen] for command, chosen in candidates if chosen]


def passes(command: Command) -> bool:
    result = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                            errors="replace", check=False)
    if result.returncode != 0:
        print(f"{command[0]} failed:\n{result.stdout}", flush=True)
    return result.returncode == 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("build", type=Path)
    parser.add_argument("folders", nargs="*", default=["dev", *SOURCE_FOLDERS])
    arguments = parser.parse_args()
    build = arguments.build.resolve()
    files = files_in(arguments.folders)
    # Only Debian's own Node.js looks here for the modules that Debian's eslint needs.
    os.environ.setdefault("NODE_PATH", "/usr/share/nodejs:/usr/lib/nodejs")
    (build / "lint").mkdir(exist_ok=True)

    units = compiled_units(build, files)
    compiled = {file for unit in units for file in unit.files}
    unknown = [name for name in having(files, ".cpp", ".c") if ROOT / name not in compiled]
    for name in unknown:
        print(f"{name}: no target compiles it, so it cannot be linted")
    generated = [f"cmake_object_order_depends_target_{unit.target}" for unit in units]
    if generated and not passes(["ninja", "-C", str(build), f"-j{arguments.jobs}", *generated]):
        return 1

    units = sorted(units + runtime_units(files), key=lambda unit: -len(unit.files))
    commands = [*(tidy_command(unit, build, files) for unit in units),
                *classic_commands(build, files), *other_commands(build, files)]
    with ThreadPoolExecutor(arguments.jobs) as pool:
        failures = list(pool.map(passes, commands)).count(False) + len(unknown)
    print(f"lint: {len(files)} files, {failures} checks failed")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
