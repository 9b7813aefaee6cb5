"""Reads the rules of a native spec into trees over bytes, from which each peer's are printed.

It knows only the syntax that the benchmark's specs use, and shares no code with lexgen, so equal
tokens are evidence for both.
"""

import re
import sys
import unicodedata
from dataclasses import dataclass
from itertools import groupby
from typing import Iterable, Union


@dataclass(frozen=True)
class Bytes:
    """One byte of a set."""

    members: frozenset[int]


@dataclass(frozen=True)
class Sequence:
    parts: tuple["Tree", ...]


@dataclass(frozen=True)
class Choice:
    parts: tuple["Tree", ...]


@dataclass(frozen=True)
class Repeat:
    part: "Tree"
    suffix: str  # *, +, ?, {n}, {n,} or {n,m}, which all the peers spell alike


Tree = Union[Bytes, Sequence, Choice, Repeat]


@dataclass(frozen=True)
class Rule:
    condition: int
    pattern: Tree
    kind: int | None  # None skips the match
    next_condition: int | None
    value: str = ""  # how its text is converted
    counts: tuple[str, ...] = ()  # a peer's statements that keep track of the line


@dataclass(frozen=True)
class Language:
    condition_count: int
    rules: list[Rule]
    is_unicode: bool


ERROR_KIND = 1
ANY_BYTE = Bytes(frozenset(range(256)))
ESCAPES = {"n": 10, "t": 9, "r": 13, "f": 12, "v": 11}
CHARACTER = r"\\x[0-9a-f]{2}|\\.|."
PIECE = re.compile(r'"(?:\\.|[^"\\])*"|\[(?:\\.|[^]\\])*]|(?:\\p)?\{[^}]*}|' + CHARACTER)


def character(text: str) -> int:
    if len(text) == 4:
        return int(text[2:], 16)
    return ESCAPES.get(text[1], ord(text[1])) if len(text) == 2 else ord(text)


def byte_trie(strings: list[bytes]) -> Tree:
    """Matches the sorted `strings`, with equal continuations shared."""
    firsts: dict[Tree | None, set[int]] = {}
    for first, group in groupby(strings, lambda string: string[0]):
        rests = [string[1:] for string in group]
        firsts.setdefault(byte_trie(rests) if rests[0] else None, set()).add(first)
    heads = {rest: Bytes(frozenset(members)) for rest, members in firsts.items()}
    return Choice(tuple(Sequence((head, rest)) if rest else head for rest, head in heads.items()))


def until(delimiter: bytes) -> Tree:
    """`{until}` as users of the peers write it, for a delimiter such as `*/` or `-->`."""
    run, last = delimiter[:-1], delimiter[-1]
    if set(run) != {run[0]} or last == run[0]:
        raise ValueError(f"cannot spell out the delimiter {delimiter!r}")
    mark = Bytes(frozenset(run))
    other = Bytes(ANY_BYTE.members - mark.members)
    full_run = Repeat(mark, f"{{{len(run)},}}")
    short_runs = [Sequence((mark,) * count + (other,)) for count in range(len(run))]
    body = Choice((*short_runs, Sequence((full_run, Bytes(other.members - {last})))))
    return Sequence((Repeat(body, "*"), full_run, Bytes(frozenset({last}))))


class PatternParser:
    def __init__(self, definitions: dict[str, str], is_unicode: bool) -> None:
        self.definitions = definitions
        self.is_unicode = is_unicode
        self.alphabet = range(sys.maxunicode + 1 if is_unicode else 256)

    def one_of(self, members: Iterable[int]) -> Tree:
        if not self.is_unicode:
            return Bytes(frozenset(members))
        return byte_trie([chr(c).encode() for c in sorted(members) if not 0xD800 <= c < 0xE000])

    def bracket(self, text: str) -> Tree:
        members: set[int] = set()
        for low, high in re.findall(f"({CHARACTER})(?:-({CHARACTER}))?", text.removeprefix("^")):
            members.update(range(character(low), character(high or low) + 1))
        return self.one_of(set(self.alphabet) - members if text[0] == "^" else members)

    def atom(self, piece: str, rest: list[str]) -> Tree:
        if piece == "(":
            return self.choice(rest)
        if piece == "{until}":
            return until(bytes(map(character, re.findall(CHARACTER, rest.pop(0)[1:-1]))))
        if piece.startswith("\\p"):
            name = piece[3:-1]
            return self.one_of(c for c in self.alphabet if unicodedata.category(chr(c))[0] == name)
        if piece[0] == "{":
            return self.parse(self.definitions[piece[1:-1]])
        if piece[0] == "[" or piece == ".":
            return self.bracket(piece[1:-1] or "^\\n")
        letters = re.findall(CHARACTER, piece[1:-1]) if piece[0] == '"' else [piece]
        return Sequence(tuple(Bytes(frozenset({character(letter)})) for letter in letters))

    def choice(self, pieces: list[str]) -> Tree:
        """Takes pieces up to a closing parenthesis."""
        branches: list[list[Tree]] = [[]]
        while pieces and (piece := pieces.pop(0)) != ")":
            if piece == "|":
                branches.append([])
            elif re.fullmatch(r"[*+?]|\{[\d,]+}", piece):
                branches[-1].append(Repeat(branches[-1].pop(), piece))
            else:
                branches[-1].append(self.atom(piece, pieces))
        return Choice(tuple(Sequence(tuple(branch)) for branch in branches))

    def parse(self, text: str) -> Tree:
        return self.choice(PIECE.findall(text))


def common_spec(text: str) -> str:
    """The spec without comments, and without rules with C++ code, groups or trailing context."""
    head, rules = re.sub(r"(?ms)^ */\*.*?\*/$", "", text).split("\n%%\n")[:2]
    # No peer converts its input, or counts a lone CR as a line.
    head = head.replace("%option encoding=auto newline=any\n", "")
    # Nor does any look for a continued line inside the end of a comment.
    rules = rules.replace('{until}("*"{splice}*"/")', '{until}"*/"')
    plain = re.findall(r"(?m)^(\S.*?) +(-> [^{\n]*)$", rules)
    lines = [f"{pattern}  {words}" for pattern, words in plain
             if "/" not in PIECE.findall(pattern) and "(?<" not in pattern]
    return "\n".join([head, "%%", *lines, ""])


def read_language(text: str) -> Language:
    """Kinds get lexgen's numbers, and each condition a last rule for unmatched input."""
    head, body = common_spec(text).split("\n%%\n")
    is_unicode = "%option unicode" in head
    parser = PatternParser(dict(re.findall(r"(?m)^(\w+) +(.*)$", head)), is_unicode)
    conditions = ["INITIAL", *re.findall(r"(?m)^%x (\w+)$", head)]
    kinds = {"End": 0, "error": ERROR_KIND}
    rules = []
    form = r"(?m)^(?:<(\w+)>)?(.*)  -> (\w+)(?: begin\((\w+)\)| (.*))?"
    for condition, pattern, word, target, value in re.findall(form, body):
        kind = None if word == "skip" else kinds.setdefault(word, len(kinds))
        rules.append(Rule(conditions.index(condition or "INITIAL"), parser.parse(pattern), kind,
                          conditions.index(target) if target else None, value))
    rules += [Rule(condition, ANY_BYTE, ERROR_KIND, None) for condition in range(len(conditions))]
    return Language(len(conditions), rules, is_unicode)
