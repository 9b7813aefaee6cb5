"""Builds the benchmark's inputs from installed Debian packages.

usage: inputs.py FOLDER

Each is real text. None repeats a smaller one, which the branch predictor would learn.
FOLDER/CUT/INPUT holds the texts of a cut, with two NULs between them. See bench/texts.hpp.
"""

import gettext
import json
import re
import subprocess
import sys
from itertools import accumulate
from pathlib import Path

LARGEST_FILE = 32 * 1024
FILES_BYTES = 6_000_000
PIECE_LINES = 20
SWEPT = ["c++", "python"]
SIZES = [100, 300, 1000, 3000, 10_000, 30_000, 100_000, 300_000, 1_000_000, 3_000_000, 10_000_000]
SIZE_BYTES = 2_000_000


def files_of(pattern: str, *packages: str) -> list[Path]:
    listing = subprocess.run(["dpkg", "-L", *packages], check=True, capture_output=True, text=True)
    paths = {Path(line) for line in listing.stdout.splitlines() if re.search(pattern, line)}
    return sorted(path for path in paths if path.is_file() and not path.is_symlink())


def read(paths: list[Path], limit: int = sys.maxsize) -> list[bytes]:
    """Stops at the file that reaches the limit."""
    files = []
    for path in paths:
        if limit <= 0:
            break
        files.append(path.read_bytes())
        limit -= len(files[-1])
    return files


def minified(paths: list[Path]) -> bytes:
    values = (json.loads(path.read_bytes()) for path in paths)
    return "".join(json.dumps(value, separators=(",", ":"), ensure_ascii=False)
                   for value in values).encode()


def translations(paths: list[Path]) -> bytes:
    """The translated names that are not plain ASCII, one on a line."""
    lines = []
    for path in paths:
        with path.open("rb") as file:
            catalog: dict[str, str] = vars(gettext.GNUTranslations(file))["_catalog"]
        lines += [text for key, text in catalog.items() if key and not text.isascii()]
    return "\n".join(lines).encode()


def small_files(files: list[bytes]) -> list[bytes]:
    """If they have more than FILES_BYTES, every n-th of them."""
    small = [text for text in files if 0 < len(text) <= LARGEST_FILE]
    return small[::sum(map(len, small)) // FILES_BYTES + 1]


def in_pieces(files: list[bytes]) -> list[bytes]:
    return [b"".join(lines[first:first + PIECE_LINES])
            for lines in (text.splitlines(keepends=True) for text in files)
            for first in range(0, len(lines), PIECE_LINES)]


def of_size(files: list[bytes], size: int) -> list[bytes]:
    """Whole lines from all over the joined files, which end as near to `size` as lines allow.

    A long piece begins where a file does. If it began inside a string of many lines, it would have
    all later ones inside out.
    """
    text = b"".join(files)
    file_starts = [0, *accumulate(map(len, files))]
    count = max(1, SIZE_BYTES // size)
    pieces, end = [], 0
    for place in (len(text) // count * index for index in range(count)):
        begin = text.rfind(b"\n", 0, place) + 1
        if size >= 10_000:
            begin = max(start for start in file_starts if start <= place)
        if begin < end:
            continue
        ends = text.rfind(b"\n", begin, begin + size) + 1, text.find(b"\n", begin + size) + 1
        end = min((end for end in ends if end > begin), key=lambda end: abs(end - begin - size))
        pieces.append(text[begin:end])
    return pieces


def build_inputs() -> dict[str, list[bytes]]:
    """By CUT/INPUT."""
    sources = {
        "c++": read(files_of(r"^/usr/include/", "libstdc++-12-dev")),
        "python": read(files_of(r"\.py$", "libpython3.11-stdlib", "libpython3.11-minimal")),
        "json": read(files_of(r"\.json$", "python3-botocore")),
        "javascript": read(files_of(r"javascript/three/(build/.*module|examples/jsm/.*)\.js$",
                                    "libjs-three")),
        "go": read(files_of(r"(?<!\.pb)\.go$", "golang-google-protobuf-dev",
                            "golang-github-yuin-goldmark-dev")),
        "rust": read(files_of(r"\.rs$", "librust-syn-dev", "librust-nom-dev",
                              "librust-itertools-dev")),
        "lua": read(files_of(r"\.(lua|nse)$", "nmap-common")),
        # The package installs a few large files, and then splits one into these.
        "xml": read(sorted(Path("/usr/share/mime").glob("*/*.xml"))),
    }
    rule_sets = files_of(r"endpoint-rule-set.*\.json$", "python3-botocore")
    joined = {
        **sources,
        "c": read(files_of(r"^/usr/include/", "libstb-dev")),
        "ascii-c++": [text.decode("ascii", "ignore").encode() for text in sources["c++"]],
        "json": read(files_of(r"\.json$", "python3-botocore"), limit=24_000_000),
        "json-min": [minified(rule_sets + files_of(r"/iso_.*\.json$", "iso-codes"))],
        "words": [translations(files_of(r"\.mo$", "iso-codes"))],
        "table": read(files_of(r"/UnicodeData\.txt$", "unicode-data")),
        "postgresql": read(files_of(r"/(postgis|rtpostgis|topology|legacy|uninstall_\w+)\.sql$|"
                                    r"/(postgis_tiger_geocoder|address_\w+)--[\d.]+\.sql$",
                                    "postgresql-15-postgis-3-scripts")),
        "xml": read(files_of(r"\.xml$", "iso-codes", "shared-mime-info")),
    }
    return {
        **{f"files/{name}": small_files(files) for name, files in sources.items()},
        **{f"lines/{name}": in_pieces(small_files(files)) for name, files in sources.items()},
        **{f"size-{size}/{name}": of_size(sources[name], size) for name in SWEPT for size in SIZES},
        **{f"joined/{name}": [b"".join(files)] for name, files in joined.items()},
    }


def main() -> None:
    folder = Path(sys.argv[1])
    for name, texts in build_inputs().items():
        if not any(texts) or any(b"\0" in text for text in texts):
            sys.exit(f"the input '{name}' is empty, or holds the peers' sentinel")
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(b"\0\0".join(texts))


if __name__ == "__main__":
    main()
