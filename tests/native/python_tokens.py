"""Holds the Python sample to CPython's tokenize: the place, kind and length of every token.

usage: python_tokens.py TOKENISE_PYTHON [--every N] [FILE...]

Without files it takes this interpreter's standard library, or every Nth file of it.
"""

import argparse
import io
import itertools
import keyword
import subprocess
import sys
import sysconfig
import tokenize
from pathlib import Path


def expected_tokens(path: Path) -> list[str]:
    text = path.read_bytes().decode("utf-8-sig")
    # Without a last newline, tokenize puts the last DEDENTs on a line that does not exist.
    last_line = text.count("\n") + 1
    end = (last_line, len(text) - text.rfind("\n") - 1)
    tokens = []
    for token in tokenize.generate_tokens(io.StringIO(text, newline="\n").readline):
        kind = tokenize.tok_name[token.type].title()
        if kind == "Op":
            kind = "Operator"
        elif kind == "Name" and keyword.iskeyword(token.string):
            kind = "Keyword"
        line, column = min(token.start, end)
        if kind != "Endmarker":
            tokens.append(f"{line}:{column + 1} {kind} {len(token.string.encode())}")
    return tokens


def main() -> int:
    parser = argparse.ArgumentParser()
    parser.add_argument("program")
    parser.add_argument("--every", type=int, default=1)
    parser.add_argument("files", nargs="*", type=Path)
    arguments = parser.parse_intermixed_args()
    library = sorted(Path(sysconfig.get_path("stdlib")).rglob("*.py"))
    files = arguments.files or library[:: arguments.every]

    run = subprocess.run([arguments.program, *files], stdout=subprocess.PIPE, text=True)
    listings = ("\n" + run.stdout).split("\n# ")[1:]
    differing = total = 0
    for path, listing in zip(files, listings, strict=True):
        expected = expected_tokens(path)
        total += len(expected)
        for ours, theirs in itertools.zip_longest(listing.splitlines()[1:], expected):
            if ours != theirs:
                print(f"{path}: the sample has {ours}, tokenize has {theirs}")
                differing += 1
                break
    print(f"{len(files)} files, {total} tokens, {differing} files differ")
    return 1 if differing or not total else 0


if __name__ == "__main__":
    sys.exit(main())
