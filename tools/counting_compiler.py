#!/usr/bin/env python3
"""Stands in for gcc, g++, cc and c++ while the tests run, so that the scanners they compile count.

A test deletes its folder, so each compilation gets a lasting one under $LEXGEN_COVERAGE_STORE for
its counters and for a copy of the generated sources.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from gcov_data import generated_text, read_counts

# These either run no code, or would take the counters for a data race.
UNCOUNTED = {"-E", "-S", "-fsyntax-only", "-fsanitize=thread"}


def main() -> int:
    invoked = Path(sys.argv[0])
    others = [folder for folder in os.get_exec_path() if Path(folder) != invoked.parent]
    compiler = shutil.which(invoked.name, path=os.pathsep.join(others)) or invoked.name
    if UNCOUNTED & set(sys.argv):
        return subprocess.call([compiler, *sys.argv[1:]])
    store = Path(tempfile.mkdtemp(dir=os.environ["LEXGEN_COVERAGE_STORE"]))
    status = subprocess.call([compiler, *sys.argv[1:], "--coverage", "-dumpdir", f"{store}/"])
    sources = {name: generated_text(name) for notes in store.glob("*.gcno")
               for name in read_counts(notes)}
    (store / "sources.json").write_text(json.dumps(sources))
    return status


if __name__ == "__main__":
    sys.exit(main())
