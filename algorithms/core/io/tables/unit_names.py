"""Units of length and of speed, as headers and titles spell them."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ...data.positions import YEAR

# Each symbol's size, in mm or in years, and its spellings.
_LENGTHS = {
    "µm": (0.001, "μm|um|microns?|micromet(?:er|re)s?"),
    "mm": (1.0, "mm|мм|毫米|mill?imet(?:er|re|ro)s?"),
    "cm": (10.0, "cm|см|厘米|centimet(?:er|re|ro)s?"),
    "dm": (100.0, "dm|decimet(?:er|re)s?"),
    "km": (1e6, "km|kilomet(?:er|re)s?"),
    "m": (1000.0, "m|м|米|met(?:er|re|ro)s?"),
    "in": (25.4, r"inch(?:es)?|in(?= ?/|[ _]per|[ _.](?:yr|day|d)\b|[)\]])"),
    "ft": (304.8, "(?:us[ _-]?)?(?:survey )?(?:ft|feet|foot)(?:us)?"),
    "yd": (914.4, "yd|yards?"),
}
_TIMES = {
    "Myr": (1e6, "myr|ma"),
    "kyr": (1e3, "kyr|ka"),
    "century": (100.0, "century"),
    "decade": (10.0, "decade"),
    "yr": (1.0, "years?|yrs?|y|annum|anno|ano|an|a|jahr|yil|год|г|年"),
    "month": (1 / 12, "months?|mon|mth|mo|mois|mes|mese|monat|мес|月"),
    "week": (7 / YEAR, "weeks?|wk|semaine|semana|woche|週|周"),
    "day": (1 / YEAR, "days?|d|jour|dia|giorno|tag|сут|день|日|天"),
    "h": (1 / YEAR / 24, "hours?|hrs?|h|時間|小时"),
    "min": (1 / YEAR / 1440, "minutes?|min"),
    "s": (1 / YEAR / 86400, "seconds?|sec|s|秒"),
}
_LENGTH, _TIME = ("|".join(names for _, names in table.values()) for table in (_LENGTHS, _TIMES))
_INVERSE = r"(?:\^|\*\*)?[({]?[-−–]1[)}]?"
_PER = r"[ _]*(?:/|per|par|por|pro|p|毎|每)[ _]*(?:(?P<count>[1-9]\d{0,2})[ -]?)?"
_SLASH = "(?: ?/ ?|[ _]per[ _])"
_UNIT = re.compile(
    rf"(?:(?<![a-zа-я])|(?=mm|cm))(?P<length>{_LENGTH})"
    # Without a mark between them, ms and mh are no speeds.
    rf"(?:(?:(?P<per>{_PER})|[ _.·⋅*-]+|(?![sh]\b(?!{_INVERSE})))(?P<time>{_TIME})"
    rf"(?P<inverse>{_INVERSE}|1)?(?![2^]\d?\b))?(?![a-zа-я]| ?/)"
)
# What is written like a unit of speed, where none of the above is: mm/epoch, px/day, (knots).
_OTHER = re.compile(
    rf"(?<![a-z])(?:(?:{_LENGTH}){_SLASH}[\w/^]+|[a-z°]{{2,}}{_SLASH}(?:{_TIME})(?![a-z]))"
    rf"|(?<=[(\[])(?:[a-z]+ [a-z]+{_INVERSE}|knots?|kn|kts?|[mk]ph|px|pixels?)(?=[)\]])"
)
# Any two words may stand round a slash, so they count only where a unit is due.
_TWO_WORDS = rf"(?!east|west|north|south|up)[a-z]{{3,}}{_SLASH}[a-z]{{3,}}"
_ODD_IN_NAME = re.compile(rf"(?<=[(\[]){_TWO_WORDS}(?=[)\]])")
_ODD_IN_TITLE = re.compile(rf"(?i:units?\W+|(?:velocit\w+|rates?|speeds?) (?:are )?in )({_TWO_WORDS})")
_SCALED = re.compile(rf"(?<=[(\[])(?:[x×] ?)?\d[\d.,^e*×−-]* ?(?:{_LENGTH})(?![a-z])[^)\]]*")  # (0.1 mm/yr)
_OF_SIGMAS = re.compile(r"sigma|uncertaint|error|deviation")
_OF_RATES = re.compile(r"veloc|\brates?\b|speed|trend|速度|速率")
_UNIT_FOLLOWS = re.compile(
    r"\b(units?|displacements?|offsets?|positions?|values?|all|velocit\w+|rates?|speeds?)( are)?( in)?\W*$"
)
_OFFSETS = re.compile(
    r"offset|displacement|co-?seismic|変位|位移|(?<![a-z])(?:displ?[en]?|d_?(?:east|north))(?![a-z])"
)
_DIFFERENCES = re.compile(r"(?:d|δ|delta)[_ ]?[ex] (?:d|δ|delta)[_ ]?[ny]")


class Unit(NamedTuple):
    length: str  # all its text, for a unit that is not understood
    time: str = ""  # none for a length
    periods: int = 1  # as in mm/12 day

    def __str__(self) -> str:
        count = f"{self.periods} " if self.periods > 1 else ""
        return f"{self.length}/{count}{self.time}" if self.time else self.length

    @property
    def factor(self) -> float:
        """To mm/yr, or for a length to mm. NaN if it is not understood."""
        if self.length not in _LENGTHS:
            return math.nan
        return _LENGTHS[self.length][0] / (self.periods * _TIMES[self.time or "yr"][0])

    def per(self, other: Unit) -> Unit:
        """A bare length with the time of `other`."""
        return self if self.time or math.isnan(self.factor) else other._replace(length=self.length)


def folded(text: str) -> str:
    """In lower case, without accents or superscripts."""
    plain = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text.replace("º", "°")))
    return unicodedata.normalize("NFC", plain).lower().replace("ı", "i").replace("ς", "σ")


def split_unit(name: str) -> tuple[str, Unit | None]:
    """A column's `folded` name without its unit, and that unit."""
    found = max(_UNIT.finditer(name), key=lambda each: bool(each["time"]), default=None)
    if not (found and found["time"]):
        found = _OTHER.search(name) or _ODD_IN_NAME.search(name) or found
    found = _SCALED.search(name) or found
    if found is None:
        return name, None
    rest = re.sub(r"\bin\W*$", "", name[: found.start()]) + " " + name[found.end() :]
    return rest, _unit(found) if found.re is _UNIT else Unit(found[0])


def title_rates(title: Sequence[str]) -> dict[str, Unit]:
    """The units that the lines above a table give to `ve` and to `se`, where they leave no doubt."""
    found: dict[str, list[tuple[bool, Unit]]] = {"ve": [], "se": []}
    for before, unit in _in_title(title):
        if unit.time or math.isnan(unit.factor):
            role = "se" if _OF_SIGMAS.search(before) and not _OF_RATES.search(before) else "ve"
            found[role].append((bool(_UNIT_FOLLOWS.search(before)), unit))
    best = {role: {unit for told, unit in units if told == max(units)[0]} for role, units in found.items()}
    return {role: units.pop() for role, units in best.items() if len(units) == 1}


def title_length(title: Sequence[str]) -> Unit | None:
    """It must be announced: a bare length may be that of a height, or stand for the centre of mass."""
    units = {unit for before, unit in _in_title(title) if not unit.time and _UNIT_FOLLOWS.search(before)}
    return units.pop() if len(units) == 1 else None


def states_offsets(lines: Sequence[str]) -> bool:
    """Whether a title and header give lengths for east and north, or speak of offsets, and give no rate."""
    if any(unit.time for line in lines for unit in map(_unit, _UNIT.finditer(folded(line[:500])))):
        return False
    repeats = any(len(list(_in_title([line]))) > 1 for line in lines)
    return repeats or bool(title_length(lines)) or any(_OFFSETS.search(line.lower()) for line in lines)


def names_differences(east: str, north: str) -> bool:
    return bool(_DIFFERENCES.fullmatch(f"{east} {north}".lower()))


def speaks_of_rates(line: str) -> bool:
    return bool(_OF_RATES.search(line.lower()))


def _in_title(title: Sequence[str]) -> Iterator[tuple[str, Unit]]:
    """Each unit, after the words that lead up to it."""
    for line in title:
        text = folded(line[:500])
        rest, odd = split_unit(_ODD_IN_NAME.sub("", text))
        words = _ODD_IN_TITLE.search(line[:500])
        odd = odd or (Unit(words[1]) if words else None)
        if odd and math.isnan(odd.factor):
            before = text.partition(odd.length)[0]
            if _UNIT_FOLLOWS.search(before) and not re.search("rotation|pole|euler|strain|slip", rest):
                yield before, odd
        # "A slip of 3 cm/yr" says nothing about the columns.
        text, start = re.sub(rf"(?<![a-z\d])\d[\d.]* ?(?:{_LENGTH})\b", "0", text), 0
        for found in _UNIT.finditer(text):
            before = text[start : found.start()]
            if not found["time"] or found["per"] or found["inverse"] or _UNIT_FOLLOWS.search(before):
                yield before, _unit(found)
                start = found.end()


def _unit(found: re.Match[str]) -> Unit:
    def symbol(spelling: str, table: Mapping[str, tuple[float, str]]) -> str:
        spelt = (key for key, (_, names) in table.items() if re.fullmatch(names, spelling))
        return next(spelt, spelling)

    return Unit(
        symbol(found["length"], _LENGTHS), symbol(found["time"] or "", _TIMES), int(found["count"] or 1)
    )
