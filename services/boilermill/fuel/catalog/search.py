"""Finding fuels by words in English or Russian, forgiving of case, endings and typos."""

import re
from collections.abc import Iterable
from functools import cache

from rapidfuzz.distance import OSA

from boilermill.fuel.catalog.entry import Entry

MAX_WORDS = 12

_SYNONYMS = {
    "solid": "твердое",
    "liquid": "oil мазут жидкое",
    "gas": "газ",
    "anthracite": "coal уголь антрацит",
    "lean": "coal уголь тощий",
    "bituminous": "hard coal каменный уголь",
    "brown": "coal lignite бурый уголь лигнит",
    "shale": "сланец",
    "peat": "торф",
    "biomass": "биомасса",
    "petcoke": "coke нефтекокс",
    "Donetsk": "donbass донбасс донецкий",
    "Kuznetsk": "kuzbass кузбасс кузнецкий",
    "Kansk-Achinsk": "канско-ачинский",
    "Pechora": "печорский",
    "Moscow": "подмосковный",
    "Lviv-Volyn": "львовско-волынский",
    "Turgay": "тургайский",
    "Maikuben": "майкубенский",
    "Russia": "россия",
    "Ukraine": "украина",
    "Russia/Ukraine": "россия украина",
    "Kazakhstan": "казахстан",
    "Kyrgyzstan": "киргизия кыргызстан",
    "Uzbekistan": "узбекистан",
    "Tajikistan": "таджикистан",
    "Georgia": "грузия",
    "USA": "сша",
}


def matching(entries: Iterable[Entry], text: str) -> list[Entry]:
    """The entries that match every word of `text`, the closest first."""
    wanted = _words(text)[:MAX_WORDS]
    distance = cache(_distance)
    scored: list[tuple[bool, int, int, Entry]] = []
    for entry in entries:
        words = _words_of(entry)
        gaps = [min(distance(word, known) for known in words) for word in wanted]
        if max(gaps, default=0) < _FAR and (wanted or not text.strip()):
            scored.append((entry.id != text.strip().lower(), sum(gaps), len(scored), entry))
    return [entry for *_, entry in sorted(scored)]


_FAR = 100
_LOOK_ALIKES = str.maketrans("aceopxkt", "асеорхкт")  # a grade such as СС is often typed in Latin letters


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold().replace("ё", "е").replace("sulph", "sulf"))


def _words_of(entry: Entry) -> list[str]:
    classes = [entry.country, *(str(entry.fuel.get(key, "")) for key in ("type", "rank", "basin", "grade"))]
    texts = [entry.id, str(entry.fuel.get("name", "")), entry.name_ru, entry.keywords, *classes]
    return _words(" ".join(texts + [_SYNONYMS.get(name, "") for name in classes]))


def _distance(word: str, known: str) -> int:
    """0 for the same word, 1 for its beginning, more for typos. Grades and numbers must be exact."""
    if known in (word, word.translate(_LOOK_ALIKES)):
        return 0
    if len(word) < 3:
        return _FAR
    if known.startswith(word):
        return 1
    allowed = 0 if len(word) < 4 or not word.isalpha() else 1 if len(word) < 7 else 2
    beginning = known[: len(word)] if len(word) > 5 else known
    typos = min(OSA.distance(word, other, score_cutoff=allowed) for other in (known, beginning))
    return 1 + typos if typos <= allowed else _FAR
