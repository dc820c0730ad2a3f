"""A report's language and units."""

import csv
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from boilermill.report import measures
from boilermill.report.digits import Figure, figures

LANGUAGES = ("en", "ru")
UNIT_SYSTEMS = ("si", "technical")


@dataclass(frozen=True)
class Measure:
    """The unit in which a quantity is shown."""

    unit: str  # as printed
    size: float  # in the result's unit
    result_unit: str

    def figures(self, values: Sequence[float], more: int = 0) -> list[Figure]:
        return figures([value / self.size for value in values], self.result_unit, more)

    def span(self, low: float, high: float, language: str) -> Figure | str:
        ends = self.figures([float(low), float(high)])
        return ends[0] if low == high else " … ".join(end.text(language) for end in ends)

    def heading(self, label: str) -> str:
        return f"{label}, {self.unit}" if self.unit else label


@cache
def _words() -> dict[str, dict[str, str]]:
    lines = (files(__package__) / "words.csv").read_text("utf-8").splitlines()
    return {row["word"]: row for row in csv.DictReader(lines)}


def words(language: str) -> dict[str, str]:
    """The wording of the names that cases and results use as values, such as `dry_bottom`."""
    return {word: row[language] for word, row in _words().items()}


@dataclass(frozen=True)
class Style:
    language: str = "en"
    units: str = "si"

    def __post_init__(self) -> None:
        for value, known in ((self.language, LANGUAGES), (self.units, UNIT_SYSTEMS)):
            if value not in known:
                raise ValueError(f"{value!r} is not one of {', '.join(known)}")

    def say(self, english: str, russian: str) -> str:
        return russian if self.language == "ru" else english

    def word(self, name: str, key: str = "") -> str:
        """A name that means something else under one key has a row `key.name` of its own."""
        row = _words().get(f"{key}.{name}") or _words().get(name)
        return row[self.language] if row else name

    def flag(self, value: bool) -> str:
        return self.say("yes", "да") if value else self.say("no", "нет")

    def measure(self, unit: str, path: str = "") -> Measure:
        shown, size = measures.technical(unit, path) if self.units == "technical" else (unit, 1)
        return Measure(self.say(shown, measures.in_russian(shown)), size, unit)

    def number(self, value: float, unit: str = "") -> str:
        return self.measure(unit).figures([value])[0].text(self.language)

    def quantity(self, value: float, unit: str) -> str:
        """A value in the result's `unit`, as text with its unit."""
        return f"{self.number(value, unit)}\u00a0{self.measure(unit).unit}".rstrip()


def capitalized(text: str) -> str:
    return text[:1].upper() + text[1:]


def printable(text: str) -> str:
    """A user's text without what a terminal would obey or XML cannot hold. Line breaks stay."""
    return (
        text
        if text.isprintable()
        else "".join(c if c.isprintable() or c in "\n\u00a0" else " " for c in text)
    )
