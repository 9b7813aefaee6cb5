"""Counts the tokens of a JSON file by kind, and shows the longest string.

usage: count_tokens.py LIBRARY FILE

It calls the lexer of ../json.l through its C header. A call through ctypes costs as much as many
tokens do, so it takes them in batches.
"""

import ctypes
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path


class Batch(ctypes.Structure):
    """The header's json_lexer_batch. Its json_lexer_kind is one byte."""

    _fields_ = [
        ("size", ctypes.c_size_t),
        ("kinds", ctypes.POINTER(ctypes.c_uint8)),
        ("begins", ctypes.POINTER(ctypes.c_uint32)),
        ("ends", ctypes.POINTER(ctypes.c_uint32)),
        ("text", ctypes.c_void_p),
        ("base", ctypes.c_uint64),
    ]


def load(path: Path) -> ctypes.CDLL:
    library = ctypes.CDLL(str(path.resolve()))
    library.json_lexer_new.argtypes = [ctypes.c_char_p, ctypes.c_size_t]
    library.json_lexer_new.restype = ctypes.c_void_p
    library.json_lexer_next_batch.argtypes = [ctypes.c_void_p, ctypes.POINTER(Batch)]
    library.json_lexer_next_batch.restype = ctypes.c_size_t
    library.json_lexer_name.restype = ctypes.c_char_p
    library.json_lexer_free.argtypes = [ctypes.c_void_p]
    library.json_lexer_free.restype = None
    return library


def tokens(library: ctypes.CDLL, text: bytes) -> Iterator[tuple[str, bytes]]:
    """The kind's name and the text of each. The lexer scans `text` in place."""
    names = [library.json_lexer_name(kind).decode() for kind in range(256)]
    lexer = library.json_lexer_new(text, len(text))
    if not lexer:
        raise MemoryError
    try:
        batch = Batch()
        while size := library.json_lexer_next_batch(lexer, batch):
            ends = batch.ends[:size]
            part = ctypes.string_at(batch.text, max(ends))
            for kind, begin, end in zip(batch.kinds[:size], batch.begins[:size], ends):
                yield names[kind], part[begin:end]
    finally:
        library.json_lexer_free(lexer)


def main(library: Path, file: Path) -> None:
    counts: Counter[str] = Counter()
    longest = b""
    for kind, text in tokens(load(library), file.read_bytes()):
        counts[kind] += 1
        if kind == "String" and len(text) > len(longest):
            longest = text
    for kind, count in sorted(counts.items()):
        print(kind, count)
    print("longest string:", longest.decode(errors="replace"))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit("usage: count_tokens.py LIBRARY FILE")
    main(Path(sys.argv[1]), Path(sys.argv[2]))
