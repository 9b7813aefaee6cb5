"""Times ANTLR's C++ lexer for a grammar beside the one that lexgen imports from it.

It first checks that both give the same tokens. CXX and CXXFLAGS name the compiler and further
flags, such as the folders of an ANTLR runtime that is not Debian's.
"""

import argparse
import os
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MAIN = """\
#include "ours.hpp"
#include "{name}.h"
#include "bench/antlr/race.hpp"

struct Channels {{
  template <class Use>
  static void each([[maybe_unused]] const Use& use) {{ {channels} }}
}};

int main(int argc, char** argv) {{
  return race::Race<theirs::{name}, {name}, Channels>::run({{argv + 1, argv + argc}});
}}
"""


def channels_of(spec: str) -> dict[str, int]:
    """ANTLR's number for each channel that a rule of the spec uses."""
    declared = dict(re.findall(r"(\w+) is ANTLR's channel (\d+)", spec), HIDDEN="1")
    rules = re.sub(r"(?ms)^ */\* .*?\*/$", "", spec)
    used = re.findall(r"  -> \w+ (?:nested\(.*?\) )?channel\((\w+)\)", rules)
    return {name: int(declared.get(name, name.removeprefix("CHANNEL_"))) for name in used}


def build(arguments: argparse.Namespace, folder: Path) -> Path:
    grammar = arguments.grammar.resolve()
    subprocess.run([arguments.lexgen, f"--from-antlr={grammar}", "-o", folder / "ours.l"],
                   check=True)
    subprocess.run([arguments.lexgen, "-w", "-o", folder / "ours.hpp", folder / "ours.l"],
                   check=True)
    subprocess.run([*shlex.split(arguments.antlr), "-Dlanguage=Cpp", "-package", "theirs",
                    "-no-listener", "-o", folder, grammar], check=True)
    spec = (folder / "ours.l").read_text()
    name = re.findall(r"(?m)^%lexer (\w+)", spec)[0]
    channels = " ".join(f"use({name}::Channel::{channel}, {number});"
                        for channel, number in channels_of(spec).items())
    (folder / "main.cpp").write_text(MAIN.format(name=name, channels=channels))
    subprocess.run([os.environ.get("CXX", "c++"), "-std=c++17", "-O2", f"-I{ROOT}",
                    *shlex.split(os.environ.get("CXXFLAGS", "")), "-I/usr/include/antlr4-runtime",
                    folder / "main.cpp", folder / f"{name}.cpp", "-lantlr4-runtime", "-pthread",
                    "-o", folder / "race"], check=True)
    return folder / "race"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lexgen", default="lexgen")
    parser.add_argument("--antlr", default="antlr4", help="the command that runs ANTLR's tool")
    parser.add_argument("grammar", type=Path)
    parser.add_argument("files", nargs="+")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        try:
            program = build(arguments, Path(folder))
        except (OSError, subprocess.CalledProcessError) as error:
            sys.exit(str(error))
        return subprocess.run([program, *arguments.files], check=False).returncode


if __name__ == "__main__":
    sys.exit(main())
