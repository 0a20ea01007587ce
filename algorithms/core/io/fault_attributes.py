"""What a map says of its faults: which columns say it, and the ways that people write it."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..data.faults import LOCKING_DEPTH
from ..runtime.arrays import Array
from ..runtime.messages import InputError, Message, first_few, msg
from .tables import cells
from .tables.columns import columns_named
from .tables.table import Table

_COMPASS = re.findall(r"\w+", "n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw")
# Each is a direction in the fault's plane: 1 is left-lateral, and 1j reverse.
_SENSES = {
    r"dextral|right|\brl\b": -1,
    r"sinistral|left|\bll\b": 1,
    r"reverse|thrust|subduction|anticline|syncline": 1j,
    r"normal|spreading": -1j,
}
_UNKNOWN = re.compile(r"un(known|specified|defined|certain)|no data|.*variable|[(\[][ ,]*[)\]]")
_VERTICAL = re.compile(r"v|(sub|near)?[- ]?vertical")
_UNIT = re.compile(r"^~|\s*(°|deg(rees)?|km|mm/(yr?|a))")
_RANGE = re.compile(r"(?<=\d)\s*(?:-|–|to)\s*")
_DEEPEST = 100.0  # km


def _values(text: str) -> list[float]:
    """A number, both ends of a range, or GEM's (likeliest, least, most): the first, or else the others."""
    text = _UNIT.sub("", text)
    if text[:1] in ("(", "[") and text[-1] in ")]":
        likeliest, *bounds = text[1:-1].split(",")
        parts = [each for each in bounds if each.strip()] if cells.is_missing(likeliest) else [likeliest]
    else:
        parts = _RANGE.split(cells.value_and_sigma(text)[0], maxsplit=1)
    return [cells.number(part) for part in parts] or [math.nan]


def _positive(text: str, most: float) -> float | None:
    value = float(np.mean(_values(text)))
    return value if 0 < value <= most else None


def _angle(text: str) -> float | None:
    values = np.array(_values(text))
    if not (np.abs(values) <= 360).all():
        return None
    return float(values[0] + np.mean((values - values[0] + 180) % 360 - 180))


def _dip(text: str) -> float | None:
    return 90.0 if _VERTICAL.fullmatch(text) else _positive(text, 90)


def _azimuth(text: str) -> float | None:
    point = re.sub(r"orth|outh|ast|est|[- _]", "", text)
    if point in _COMPASS:
        return 22.5 * _COMPASS.index(point)
    return math.nan if _VERTICAL.fullmatch(text) else _angle(text)


def _rake(text: str) -> float | None:
    slip = complex(sum(sense for words, sense in _SENSES.items() if re.search(words, text)))
    if not slip.real and re.search(r"strike|transform|\bss\b", text):
        slip -= 1  # either sense will do, as the stations decide it
    return math.degrees(math.atan2(slip.imag, slip.real)) if slip else _angle(text)


def _rate(text: str) -> float | None:
    value = float(np.mean(_values(text)))
    return value if abs(value) < 500 else None


@dataclass(frozen=True)
class Attribute:
    label: Message
    names: str  # of the columns that are recognised, the best first
    parse: Callable[[str], float | None]  # None for what is unreadable, and NaN for what says nothing
    default: Message


ATTRIBUTES = {
    "dip": Attribute(
        msg("Dip"),
        "dip average_dip dip_pref dip_deg dip_angle ave_dip avg_dip",
        _dip,
        msg("Those faults are taken as vertical."),
    ),
    "dip_dir": Attribute(
        msg("Dip direction"),
        "dip_dir dip_direction dip_azimuth dip_az",
        _azimuth,
        msg("Those faults are taken as vertical."),
    ),
    "rake": Attribute(
        msg("Rake"),
        "rake average_rake rake_pref rake_deg ave_rake avg_rake "
        "slip_type slip_sense dom_sense sense kinematics",
        _rake,
        msg("Those faults may slip in any direction."),
    ),
    "depth": Attribute(
        msg("Locking depth (km)"),
        "locking_depth locking_depth_km lock_depth lower_seis_depth lsd lower_km lower_depth low_depth "
        "depth_d90 depth_km depth",
        lambda text: _positive(text, _DEEPEST),
        msg("Those faults are taken as locked to {depth:g} km.", depth=LOCKING_DEPTH),
    ),
    # Never recognised, since many maps' rates were fitted to the same stations.
    "rate": Attribute(msg("Geologic slip rate (mm/yr)"), "", _rate, msg("Those faults go without one.")),
}


@dataclass(frozen=True)
class FaultAttributes:
    values: Mapping[str, Array]  # for each of `ATTRIBUTES`; NaN where the map gives none
    notes: Sequence[Message]
    warnings: Sequence[Message]

    @classmethod
    def of(cls, table: Table, chosen: Mapping[str, str]) -> FaultAttributes:
        """Where a row's cell is empty, the next column that is recognised stands in."""
        values, notes, warnings = {}, [], []
        for role, attribute in ATTRIBUTES.items():
            values[role] = known = np.full(len(table.rows), np.nan)
            for column in _columns(table.header, attribute, chosen.get(role)):
                empty, name = np.flatnonzero(np.isnan(known)), table.header[column]
                texts = [cells.text(table.rows[row][column]) for row in empty.tolist()]
                parsed = {text: _parsed(attribute, text) for text in dict.fromkeys(texts)}
                known[empty] = np.array([parsed[text] for text in texts], dtype=float)
                if count := int(np.isfinite(known[empty]).sum()):
                    notes.append(_taken(attribute, name, count))
                if unreadable := [text for text in texts if parsed[text] is None]:
                    warnings.append(_unreadable(attribute, name, unreadable))
        return cls(values, notes, warnings)


def _columns(header: Sequence[str], attribute: Attribute, chosen: str | None) -> list[int]:
    if not chosen:
        return columns_named(header, attribute.names)
    found = [at for at, name in enumerate(header) if name.strip().casefold() == chosen.strip().casefold()]
    if not found:
        raise InputError(
            "The faults have no column '{name}' for '{role}'. Choose one of {columns}.",
            name=chosen,
            role=attribute.label,
            columns=first_few(header, 30),
        )
    return [header.index(chosen)] if chosen in header else found[:1]


def _parsed(attribute: Attribute, text: str) -> float | None:
    text = text.lower()
    return math.nan if cells.is_missing(text) or _UNKNOWN.fullmatch(text) else attribute.parse(text)


def _taken(attribute: Attribute, column: str, count: int) -> Message:
    return msg(
        "{role} of {count:,} faults: from the column '{name}'.",
        role=attribute.label,
        count=count,
        name=column,
    )


def _unreadable(attribute: Attribute, column: str, texts: Sequence[str]) -> Message:
    return msg(
        "'{role}' cannot be read from the column '{name}' in {count:,} rows: {values}. {default}",
        role=attribute.label,
        name=column,
        count=len(texts),
        values=first_few([text[:30] for text in dict.fromkeys(texts)], 5),
        default=attribute.default,
    )
