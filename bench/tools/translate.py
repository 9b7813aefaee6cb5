"""Writes one contestant's spec from a native one, so that all have the same rules.

usage: translate.py TOOL SPEC OUTPUT

TOOL is lexgen, lexgen-unicode, flex, classic, re2c, re2c-checked or ragel. With values it is
lexgen-values, re2c-values or re2c-places, and lexgen-whole and lexgen-sample change no rule.

A peer's rules replace the line @RULES@ of its file in bench/scanners, which defines the macros
that their actions use.
"""

import re
import sys
from itertools import groupby
from pathlib import Path
from typing import Callable

from rules import ANY_BYTE, Bytes, Language, Repeat, Rule, Sequence, Tree
from rules import common_spec, read_language
from values import as_an_expert, with_values

SCANNERS = Path(__file__).parent.parent / "scanners"


def ranges(members: frozenset[int]) -> list[tuple[int, int]]:
    runs = [list(run) for _, run in groupby(enumerate(sorted(members)), lambda x: x[1] - x[0])]
    return [(run[0][1], run[-1][1]) for run in runs]


def bracket(members: frozenset[int]) -> str:
    parts = (f"\\x{low:02x}" + (f"-\\x{high:02x}" * (high > low)) for low, high in ranges(members))
    return f"[{''.join(parts)}]"


def ragel_set(members: frozenset[int]) -> str:
    return "(" + "|".join(f"{low}..{high}" for low, high in ranges(members)) + ")"


def spell(tree: Tree, one_of: Callable[[frozenset[int]], str], gap: str) -> str:
    if isinstance(tree, Bytes):
        return one_of(tree.members)
    if isinstance(tree, Repeat):
        return f"({spell(tree.part, one_of, gap)}){tree.suffix}"
    parts = [spell(part, one_of, gap) for part in tree.parts]
    if isinstance(tree, Sequence):
        return gap.join(parts) or '""'
    return parts[0] if len(parts) == 1 else f"({'|'.join(parts)})"


def action(rule: Rule, change: str) -> str:
    """`change` is the peer's statement for entering the condition `{}`."""
    words = [] if rule.next_condition is None else [change.format(rule.next_condition)]
    return " ".join(["{", *words, "SKIP;" if rule.kind is None else f"TOKEN({rule.kind});", "}"])


def screening_action(rule: Rule, change: str) -> str:
    """The token takes its place before the match moves the line on."""
    words = [] if rule.next_condition is None else [change.format(rule.next_condition)]
    words += [] if rule.kind is None else [f"OPEN({rule.kind});"]
    words += [f"CONVERT({rule.value});"] if rule.value else []
    return " ".join(["{", *words, *rule.counts, "SKIP;" if rule.kind is None else "TOKEN;", "}"])


def flex_rules(language: Language) -> list[str]:
    def one_of(members: frozenset[int]) -> str:
        return f"\\x{min(members):02x}" if len(members) == 1 else bracket(members)

    lines = [f"%x C{condition}" for condition in range(1, language.condition_count)] + ["%%"]
    for rule in language.rules:
        prefix = f"<C{rule.condition}>" if rule.condition else ""
        lines.append(f"{prefix}{spell(rule.pattern, one_of, '')} {action(rule, 'BEGIN({});')}")
    return lines


def re2c_rules(language: Language, checks_bounds: bool,
               code: Callable[[Rule, str], str]) -> list[str]:
    """Without the check, NUL ends the input and no rule may take it."""
    def one_of(members: frozenset[int]) -> str:
        return bracket(members if checks_bounds else members - {0})

    lines = []
    for condition in range(language.condition_count):
        is_last = condition == language.condition_count - 1
        lines += ["{" if is_last else f"if (condition == {condition}) {{", "/*!re2c"]
        lines += ["re2c:eof = 0;", "$ { break; }"] if checks_bounds else ["[\\x00] { break; }"]
        for rule in language.rules:
            if rule.condition == condition:
                pattern = "*" if rule.pattern == ANY_BYTE else spell(rule.pattern, one_of, " ")
                lines.append(f"{pattern} {code(rule, 'condition = condition_ = {};')}")
        lines += ["*/", "}"]
    return lines


def ragel_rules(language: Language) -> list[str]:
    """An action that hands its token back sets the next state first and then leaves."""
    lines = []
    for condition in range(language.condition_count):
        lines.append(f"condition{condition} := |*")
        for rule in language.rules:
            if rule.condition == condition:
                code = action(rule, "fnext condition{};")
                if rule.kind is not None:
                    code = code[:-1] + "if constexpr (!kInBulk) { fbreak; } }"
                lines.append(f"{spell(rule.pattern, ragel_set, ' . ')} => {code};")
        lines.append("*|;")
    return lines


def lexgen_spec(tool: str, text: str, name: str) -> str:
    """Each variant gets a namespace of its own, since all are linked into one program."""
    text = text if tool in ("lexgen-whole", "lexgen-sample") else common_spec(text)
    text = re.sub(r"(?m)^%lexer .*", f"%lexer {name}::Lexer", text)
    if tool != "lexgen-unicode":
        return text
    definition = "%option unicode\nidentifier [_$\\p{XID_Start}][$\\p{XID_Continue}]*"
    return re.sub(r"(?m)^identifier .*", lambda _: definition, text)


def translate(tool: str, text: str, name: str) -> str:
    if tool.endswith(("-values", "-places")):
        text = with_values(text)
    if tool.startswith("lexgen"):
        return lexgen_spec(tool, text, name)
    language = read_language(text)
    if tool in ("flex", "classic"):
        frame, rules = f"{tool}.l", flex_rules(language)
    elif tool == "ragel":
        frame, rules = "ragel.rl", ragel_rules(language)
    elif tool in ("re2c-values", "re2c-places"):
        language = as_an_expert(language, tool == "re2c-places")
        frame, rules = "re2c_values.re", re2c_rules(language, False, screening_action)
    else:
        frame, rules = "re2c.re", re2c_rules(language, tool == "re2c-checked", action)
    return (SCANNERS / frame).read_text().replace("@RULES@", "\n".join(rules))


if __name__ == "__main__":
    output = Path(sys.argv[3])
    output.write_text(translate(sys.argv[1], Path(sys.argv[2]).read_text(), output.stem))
