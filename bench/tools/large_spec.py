"""Grows the classic C spec to about a number of states.

usage: large_spec.py STATES SPEC OUTPUT INPUT...

The most frequent names of the inputs become reserved words. That is the hardest case, since most
names of those inputs then walk through the added states.
"""

import re
import sys
from collections import Counter
from pathlib import Path

STATES_OF_SPEC = 350  # those of the C spec that spell no frequent name
FIRST_KIND = 1000


def frequent_names(text: str, states: int) -> list[str]:
    """Each prefix of a name is a state."""
    names = []
    prefixes: set[str] = set()
    for name, _ in Counter(re.findall(r"\b[A-Za-z_]\w+", text)).most_common():
        if len(prefixes) >= states:
            break
        names.append(name)
        prefixes.update(name[:length] for length in range(1, len(name) + 1))
    return names


def main() -> None:
    states, spec, output, *inputs = sys.argv[1:]
    text = "\n".join(Path(name).read_text("ascii", "ignore") for name in inputs)
    names = frequent_names(text, int(states) - STATES_OF_SPEC)
    rules = "".join(f'"{name}" TOKEN({kind});\n' for kind, name in enumerate(names, FIRST_KIND))
    Path(output).write_text(Path(spec).read_text().replace("%%\n", "%%\n" + rules, 1))


if __name__ == "__main__":
    main()
