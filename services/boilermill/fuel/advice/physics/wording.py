"""A rule's text with this case's figures in it."""

import math
import re
from typing import Any

from boilermill.fuel.advice.physics.rules import Look, Text, Unknown

_PLACE = re.compile(r"\{([\w.]+)\}")
_UNKNOWN = Text("unknown", "н/д")


def filled(template: Text, look: Look) -> Text:
    return Text(
        _PLACE.sub(lambda place: worded(look(place[1])).en, template.en),
        _PLACE.sub(lambda place: worded(look(place[1])).ru, template.ru),
    )


def worded(fact: Any) -> Text:
    """A number keeps three figures, and all its whole ones."""
    if fact is None or isinstance(fact, Unknown):
        return _UNKNOWN
    if isinstance(fact, str):
        return Text(fact, fact)
    decimals = min(max(2 - math.floor(math.log10(abs(fact))), 0), 6) if fact else 0
    digits = f"{fact:.{decimals}f}"
    digits = digits.rstrip("0").rstrip(".") if decimals else digits
    return Text(digits, digits.replace(".", ","))


def joined(*parts: Text) -> Text:
    return Text(" ".join(part.en for part in parts), " ".join(part.ru for part in parts))
