"""Holds the Python sample to CPython's tokenize: the place, kind and length of every token.

usage: python_tokens.py TOKENISE_PYTHON [--every N] [FILE...]

Without files it takes this interpreter's standard library, or every Nth file of it. Before Python
3.12, tokenize gives an f-string as one token, and only its place is compared.
"""

import argparse
import io
import itertools
import keyword
import re
import subprocess
import sys
import sysconfig
import tokenize
from pathlib import Path


SPLITS_FSTRINGS = sys.version_info >= (3, 12)


def length_of(kind: str, text: str) -> str:
    if kind == "String" and re.match("[rR]?[fF]", text):
        return "f-string"
    # Of two braces, tokenize drops the second.
    is_doubled = kind == "FstringMiddle" and re.search(r"[{}]\Z", re.sub(r"\\N\{.*\}\Z", "", text))
    return str(len(text.encode()) + bool(is_doubled))


def with_whole_fstrings(tokens: list[str]) -> list[str]:
    joined = []
    depth = 0
    for token in tokens:
        place, kind, _ = token.split()
        if depth == 0:
            joined.append(f"{place} String f-string" if kind == "FstringStart" else token)
        depth += (kind == "FstringStart") - (kind == "FstringEnd")
    return joined


def expected_tokens(path: Path) -> list[str]:
    text = path.read_bytes().decode("utf-8-sig")
    # Without a last newline, tokenize puts the last DEDENTs on a line that does not exist.
    last_line = text.count("\n") + 1
    end = (last_line, len(text) - text.rfind("\n") - 1)
    tokens = []
    for token in tokenize.generate_tokens(io.StringIO(text, newline="\n").readline):
        kind = tokenize.tok_name[token.type].title().replace("_", "")
        if kind == "Op":
            kind = "Operator"
        elif kind == "Name" and keyword.iskeyword(token.string):
            kind = "Keyword"
        line, column = min(token.start, end)
        if kind == "Indent":
            tokens.append(f"{line}:{token.end[1] + 1} Indent 0")
        elif kind != "Endmarker" and (token.string or kind != "FstringMiddle"):
            tokens.append(f"{line}:{column + 1} {kind} {length_of(kind, token.string)}")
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
        found = listing.splitlines()[1:]
        if not SPLITS_FSTRINGS:
            found = with_whole_fstrings(found)
        for ours, theirs in itertools.zip_longest(found, expected):
            if ours != theirs:
                print(f"{path}: the sample has {ours}, tokenize has {theirs}")
                differing += 1
                break
    print(f"{len(files)} files, {total} tokens, {differing} files differ")
    return 1 if differing or not total else 0


if __name__ == "__main__":
    sys.exit(main())
