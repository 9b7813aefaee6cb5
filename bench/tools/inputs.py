"""Builds the benchmark's inputs from installed Debian packages.

usage: inputs.py FOLDER

Each is real text, joined in sorted order. None repeats a smaller one, which the branch predictor
would learn.
"""

import gettext
import json
import re
import subprocess
import sys
from pathlib import Path


def files_of(pattern: str, *packages: str) -> list[Path]:
    listing = subprocess.run(["dpkg", "-L", *packages], check=True, capture_output=True, text=True)
    paths = {Path(line) for line in listing.stdout.splitlines() if re.search(pattern, line)}
    return sorted(path for path in paths if path.is_file() and not path.is_symlink())


def joined(paths: list[Path], limit: int = sys.maxsize) -> bytes:
    text = bytearray()
    for path in paths:
        if len(text) >= limit:
            break
        text += path.read_bytes()
    return bytes(text)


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


def build_inputs() -> dict[str, bytes]:
    rule_sets = files_of(r"endpoint-rule-set.*\.json$", "python3-botocore")
    headers = joined(files_of(r"^/usr/include/", "libstdc++-12-dev"))
    return {
        "c": joined(files_of(r"^/usr/include/", "libstb-dev")),
        "c++": headers,
        "ascii-c++": headers.decode("ascii", "ignore").encode(),
        "python": joined(files_of(r"\.py$", "libpython3.11-stdlib", "libpython3.11-minimal")),
        "json": joined(files_of(r"\.json$", "python3-botocore"), limit=24_000_000),
        "json-min": minified(rule_sets + files_of(r"/iso_.*\.json$", "iso-codes")),
        "words": translations(files_of(r"\.mo$", "iso-codes")),
        "table": joined(files_of(r"/UnicodeData\.txt$", "unicode-data")),
        "javascript": joined(files_of(r"javascript/three/(build/.*module|examples/jsm/.*)\.js$",
                                      "libjs-three")),
        "go": joined(files_of(r"(?<!\.pb)\.go$", "golang-google-protobuf-dev",
                              "golang-github-yuin-goldmark-dev")),
        "rust": joined(files_of(r"\.rs$", "librust-syn-dev", "librust-nom-dev",
                                "librust-itertools-dev")),
        "lua": joined(files_of(r"\.(lua|nse)$", "nmap-common")),
        "postgresql": joined(files_of(r"/(postgis|rtpostgis|topology|legacy|uninstall_\w+)\.sql$|"
                                      r"/(postgis_tiger_geocoder|address_\w+)--[\d.]+\.sql$",
                                      "postgresql-15-postgis-3-scripts")),
        "xml": joined(files_of(r"\.xml$", "iso-codes", "shared-mime-info")),
    }


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in build_inputs().items():
        if not content or b"\0" in content:
            sys.exit(f"the input '{name}' is empty, or holds the peers' sentinel")
        (folder / name).write_bytes(content)
