"""Gives a language's spec its values, and its rules the actions that an expert gives a peer.

An expert lets the automaton tell the cheap case from the dear one, and does not read a match again
to find out. So a rule is split: a string without escapes has its own, as has a match without a
newline. The parts come first, and thus win over the whole at the same length.
"""

import re
from dataclasses import replace

from rules import ANY_BYTE, Bytes, Choice, Language, Repeat, Rule, Sequence, Tree

NEWLINE = ord("\n")
JUST_NEWLINE = Bytes(frozenset({NEWLINE}))

# By %lexer namespace: the value word of each kind, and a rule to put before the first Number.
WORDS = {
    "c": {"Identifier": "intern"},
    "json": {"String": "string", "Number": "float"},
    "python": {"Name": "intern"},
    "table": {"Name": "intern", "Integer": "int", "Code": "int(16)"},
    "words": {"Word": "intern"},
    "xml": {"Name": "intern"},
}
INTEGERS = {"c": "0|[1-9][0-9]*", "json": "{integer}", "python": "0|[1-9][0-9]*", "words": "[0-9]+"}
CONVERSIONS = {"intern": "intern", "int": "decimal", "int(16)": "hexadecimal", "float": "real",
               "string": "string"}


def with_values(spec: str) -> str:
    language = re.findall(r"(?m)^%lexer (\w+)", spec)[0]
    if language in INTEGERS:
        spec = re.sub(r"(?m)^(?=.* -> Number$)", f"{INTEGERS[language]}  -> Integer int\n", spec, 1)
    for kind, word in WORDS[language].items():
        spec = re.sub(rf"(?m) -> {kind}$", f" -> {kind} {word}", spec)
    return spec


def without(tree: Tree, byte: int) -> Tree | None:
    """The matches that lack `byte`, if there are any."""
    if isinstance(tree, Bytes):
        return Bytes(tree.members - {byte}) if tree.members != {byte} else None
    if isinstance(tree, Repeat):
        part = without(tree.part, byte)
        if part is None:
            return Sequence(()) if may_be_empty(tree) else None
        return Repeat(part, tree.suffix)
    parts = [without(part, byte) for part in tree.parts]
    kept = tuple(part for part in parts if part is not None)
    if isinstance(tree, Sequence):
        return Sequence(kept) if len(kept) == len(parts) else None
    return Choice(kept) if kept else None


def may_be_empty(tree: Tree) -> bool:
    if isinstance(tree, Bytes):
        return False
    if isinstance(tree, Repeat):
        return tree.suffix.startswith(("*", "?", "{0")) or may_be_empty(tree.part)
    return (all if isinstance(tree, Sequence) else any)(map(may_be_empty, tree.parts))


def bytes_in(tree: Tree, only_first: bool = False) -> frozenset[int]:
    if isinstance(tree, Bytes):
        return tree.members
    found: frozenset[int] = frozenset()
    for part in [tree.part] if isinstance(tree, Repeat) else tree.parts:
        found |= bytes_in(part, only_first)
        if only_first and isinstance(tree, Sequence) and not may_be_empty(part):
            break
    return found


def unwrapped(tree: Tree) -> Tree:
    while isinstance(tree, (Choice, Sequence)) and len(tree.parts) == 1:
        tree = tree.parts[0]
    return tree


def is_line_end(tree: Tree) -> bool:
    """Whether each match has one newline, as its last byte."""
    *head, last = tree.parts if isinstance(tree, Sequence) else [tree]
    return unwrapped(last) == JUST_NEWLINE and NEWLINE not in bytes_in(Sequence(tuple(head)))


def takes_newline(tree: Tree) -> bool:
    """Whether a newline alone is a match, as far as its top level shows."""
    tree = unwrapped(tree)
    if isinstance(tree, Choice):
        return any(map(takes_newline, tree.parts))
    return isinstance(tree, Bytes) and NEWLINE in tree.members


def has_rival(rule: Rule, language: Language) -> bool:
    """Whether another rule starts as it does, so that it cannot be skipped piece by piece."""
    return any(bytes_in(other.pattern, True) & bytes_in(rule.pattern, True)
               for other in language.rules
               if other is not rule and other.condition == rule.condition
               and other.pattern != ANY_BYTE)


def count_lines(rule: Rule, language: Language) -> list[Rule]:
    tree = unwrapped(rule.pattern)
    if NEWLINE not in bytes_in(tree):
        return [rule]
    if is_line_end(tree):
        return [replace(rule, counts=("line.begin_at(cursor);",))]
    whole = replace(rule, counts=("line.count_newlines(token, cursor);",))
    one_line = without(tree, NEWLINE)
    if one_line is None or tree == ANY_BYTE:
        return [whole]
    parts = [replace(rule, pattern=one_line)]
    if isinstance(tree, Repeat) and isinstance(one_line, Repeat) and takes_newline(tree.part):
        indented = Sequence((JUST_NEWLINE, Repeat(one_line.part, "*")))
        parts.append(replace(rule, pattern=indented, counts=("line.begin_at(token + 1);",)))
        if rule.kind is None and not has_rival(rule, language):
            whole = replace(whole, pattern=tree.part)
    return [*parts, whole]


def count_characters(rule: Rule) -> Rule:
    if max(bytes_in(rule.pattern)) < 0x80 or rule.pattern == ANY_BYTE:
        return rule
    if rule.counts:
        raise ValueError("cannot count both the lines and the characters of one match")
    return replace(rule, counts=("line.count_characters(token, cursor);",))


def convert(rule: Rule) -> list[Rule]:
    whole = replace(rule, value=CONVERSIONS[rule.value]) if rule.value else rule
    plain = without(rule.pattern, ord("\\")) if rule.value == "string" else None
    return [replace(rule, pattern=plain, value="plain_string"), whole] if plain else [whole]


def as_an_expert(language: Language, has_places: bool) -> Language:
    """Each rule's `value` becomes a function of PeerValues."""
    rules = language.rules
    if has_places:
        rules = [part for rule in rules for part in count_lines(rule, language)]
    if has_places and language.is_unicode:
        rules = [count_characters(rule) for rule in rules]
    return replace(language, rules=[part for rule in rules for part in convert(rule)])
