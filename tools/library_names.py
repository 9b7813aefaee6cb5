"""Prints lexgen/spec/library_names.hpp, by asking g++ what the includes of a generated header take.

usage: library_names.py HEADER
"""

import re
import subprocess
import sys
import textwrap

TEMPLATE = """\
// The names that the standard headers of a native scanner take in C++17 with glibc, and so deny to
// its class. tools/library_names.py prints this file.
#pragma once

#include <string_view>

namespace lexgen {{

inline constexpr std::string_view kLibraryGlobals ={};

inline constexpr std::string_view kLibraryMacros ={};

}}  // namespace lexgen"""


def compiler_says(flags: str, code: str) -> str:
    return subprocess.run(["g++", "-std=c++17", "-w", *flags.split(), "-x", "c++", "-"], input=code,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True).stdout


def refused(includes: str, names: list[str]) -> set[str]:
    """The names that cannot be those of global namespaces."""
    probes = "".join(f"namespace {name} {{}}\n" for name in names)
    errors = compiler_says("-fsyntax-only", f'{includes}#line 1 "probe"\n{probes}')
    return {names[int(line) - 1]
            for line in re.findall(r"^probe:(\d+):\d+: error: .*redeclared", errors, re.M)}


def literal(names: set[str]) -> str:
    lines = textwrap.wrap(" ".join(sorted(names)), 93)
    return "".join(f'\n    "{line} "' for line in lines).removesuffix(' "') + '"'


def main() -> None:
    with open(sys.argv[1]) as header:
        standard = re.findall(r"^#include <\w+>\n", header.read(), re.M)
    includes = "".join(standard)
    defined = re.findall(r"^#define ([A-Za-z]\w*) (.*)", compiler_says("-E -dM", includes), re.M)
    macros = {name for name, body in defined if name != body}
    names = set(re.findall(r"\b[A-Za-z]\w*", compiler_says("-E -P", includes))) - macros
    # A keyword would put the compiler out of step.
    with open("lexgen/spec/cpp_names.cpp") as source:
        names -= set(re.findall(r"\w+", source.read().split("kCppKeywords =")[1].split(";")[0]))
    print(TEMPLATE.format(literal(refused(includes, sorted(names))), literal(macros)))


if __name__ == "__main__":
    main()
