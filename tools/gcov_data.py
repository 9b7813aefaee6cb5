"""Reads what gcov knows about one compiled file."""

import json
import os
import re
import subprocess
from pathlib import Path

Counts = dict[int, bool]  # by the number of a line with code: whether it ran


def read_counts(notes: Path) -> dict[str, Counts]:
    """By the absolute path of each source that went into the .gcno file `notes`."""
    output = subprocess.run(["gcov", "--json-format", "--stdout", str(notes)],
                            capture_output=True, check=True).stdout
    report = json.loads(output)
    counts: dict[str, Counts] = {}
    for file in report["files"]:
        path = os.path.normpath(os.path.join(report["current_working_directory"], file["file"]))
        lines = counts.setdefault(path, {})
        for line in file["lines"]:
            lines[line["line_number"]] = lines.get(line["line_number"], False) or line["count"] != 0
    return counts


def generated_text(path: str) -> str:
    """The file's text if lexgen wrote it, and else nothing."""
    if not os.path.isfile(path):
        return ""
    text = Path(path).read_text(errors="replace")
    return text if re.match(r".* by lexgen ", text) else ""
