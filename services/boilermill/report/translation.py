"""Warnings, errors, help and the sources of defaults in Russian.

Results and errors hold only the finished English message. It is matched against the templates of
`russian/*.csv`, in which `{}` stands for a value. A Russian template takes the values in the same order,
or by number as `{0}`; `{0:word}` words a name such as `dry_bottom`. A value is translated in its turn.
`python -m tests.report.templates` lists the templates of the source that have no translation.
"""

import csv
import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files

from boilermill.report.measures import in_russian, is_unit
from boilermill.report.style import Style

_WORD = re.compile("[A-Za-z]+")
_NUMBER = re.compile(r"[-+]?\d+\.\d+(e[-+]?\d+)?")
_COUNT = re.compile(r"\d{1,3}(,\d{3})+")
_LONGEST = 2000  # characters; no message of ours is longer
_DEEPEST = 8  # messages within messages


@dataclass(frozen=True)
class _Template:
    pieces: tuple[str, ...]  # the English text between the values
    russian: str

    def values_in(self, message: str) -> list[str] | None:
        """Each piece is taken at its first place, so the time is in proportion to the length."""
        first, *middle, last = self.pieces
        start, end, values = len(first), len(message) - len(last), []
        if start > end or not (message.startswith(first) and message.endswith(last)):
            return None
        for piece in middle:
            if (found := message.find(piece, start, end)) < 0:
                return None
            values.append(message[start:found])
            start = found + len(piece)
        return [*values, message[start:end]]


@cache
def catalog() -> dict[str, str]:
    """The Russian template for each English one."""
    tables = (files(__package__) / "russian").iterdir()
    rows = (row for table in tables for row in csv.DictReader(table.read_text("utf-8").splitlines()))
    return {row["en"]: row["ru"] for row in rows}


@cache
def _by_word() -> dict[str, list[_Template]]:
    """The templates that have values, each under the longest word that a message of it must hold."""
    index = defaultdict(list)
    for english, russian in catalog().items():
        if "{}" in english:
            whole_words = _WORD.findall(re.sub(r"[A-Za-z]*\{\}[A-Za-z]*", " ", english))
            index[max(whole_words, key=len, default="")].append(
                _Template(tuple(english.split("{}")), russian)
            )
    return dict(index)


def translate(message: str, language: str) -> str:
    """`message` in `language`. What has no translation stays in English."""
    if language != "ru":
        return message
    return "\n".join(
        line if len(line) > _LONGEST else _russian(line, _DEEPEST) for line in message.split("\n")
    )


@lru_cache(maxsize=4096)
def _russian(message: str, depth: int) -> str:
    if message in catalog() or not depth:
        return catalog().get(message, message)
    words = dict.fromkeys(["", *_WORD.findall(message)])
    templates = (template for word in words for template in _by_word().get(word, ()))
    matches = [(one, values) for one in templates if (values := one.values_in(message)) is not None]
    if matches:  # the longest text wins; of `A; B`, a template may have swallowed one half as a value
        template, values = max(matches, key=lambda match: sum(map(len, match[0].pieces)))
        return template.russian.format(*(_Value(value, depth - 1) for value in values))
    for joint in (": ", "; ", ". "):  # a path before its message, or several messages in a row
        head, found, tail = message.partition(joint)
        if found:
            kept = joint.rstrip() if joint == ". " else ""
            return _russian(head + kept, depth - 1) + joint.removeprefix(kept) + _russian(tail, depth - 1)
    return message


@dataclass(frozen=True)
class _Value:
    text: str
    depth: int

    def __format__(self, how: str) -> str:
        text, bare = self.text, self.text.strip()
        if how == "word":
            return Style("ru").word(text)
        if how == "name" or text.startswith(("'", '"')):  # a user's own text
            return text
        if _NUMBER.fullmatch(bare):
            return text.replace(".", ",")
        if _COUNT.fullmatch(bare):
            return text.replace(",", "\u00a0")
        number, _, unit = bare.partition(" ")
        if is_unit(unit) and re.fullmatch(r"[-+\d.e]+", number):
            return text.replace(bare, f"{number.replace('.', ',')} {in_russian(unit)}")
        return text.replace(bare, in_russian(bare)) if is_unit(bare) else _russian(text, self.depth)
