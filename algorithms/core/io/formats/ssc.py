"""The SSC files of the ITRF and the EPN: a line of geocentric position, then a line of velocity."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import dropwhile
from typing import NamedTuple

from ...runtime.messages import InputError, msg
from ..tables.table import Table
from .source import Row, Source, collect, rates_in

_DOMES = re.compile(r"(?<!\S)\d{5}[MS]\d{3}(?!\S)", re.IGNORECASE)
# Three values and their sigmas, after the station's code or its DOMES number.
_VALUES = re.compile(r"(?<!\S)(\S+)((?: [-−]?\d*\.\d+){6})(?! [-−]?\d*\.\d)(?!\S)")
_ZERO = re.compile(r"^0*\.0+$")
_LEAST_COORDINATE = 1e6  # m, of the largest of the three


class _Entry(NamedTuple):
    domes: str
    code: str
    values: list[str]
    is_position: bool


def recognises(source: Source) -> bool:
    entries = [entry for line in source.head if (entry := _entry(line.split()))]
    titled = any("DOMES" in line and "X/Vx" in line for line in source.head)
    return titled or {entry.is_position for entry in entries if entry.domes} == {True, False}


def table(source: Source) -> Table:
    unit = "mm" if any("mm/y" in line for line in source.head) else "m"
    header = ["name", "x", "y", "z", *rates_in(unit, "vx", "vy", "vz", "sx", "sy", "sz")]
    found = collect(header, _pairs(source))
    if len(found.faults) == len(found.rows):
        raise InputError(
            "{name} has no velocities: in an SSC file, a line of them follows each line of positions. "
            "Give a multi-year solution.",
            name=source.name,
        )
    return _with_unrounded_sigmas(found)


def _with_unrounded_sigmas(found: Table) -> Table:
    """A sigma printed as .0000 is below half the last digit. As zero, it would take all the weight."""
    rows = [[*row[:-3], *(cell and _ZERO.sub(r"\g<0>5", cell) for cell in row[-3:])] for row in found.rows]
    count = sum(new != list(old) for new, old in zip(rows, found.rows))
    doubt = msg(
        "{count} solutions have a sigma that was rounded to zero. Half the last digit was taken for it.",
        count=count,
    )
    return replace(found, rows=rows, doubts=[doubt]) if count else found


def _entry(words: list[str]) -> _Entry | None:
    line = " ".join(words[:30])[:300]
    found, domes = _VALUES.search(line), _DOMES.search(line)
    if found is None:
        return None
    values = found[2].replace("−", "-").split()
    is_position = max(abs(float(value)) for value in values[:3]) > _LEAST_COORDINATE
    return _Entry(domes[0] if domes else "", found[1], values, is_position)


def _pairs(source: Source) -> Iterator[tuple[int, Row]]:
    unpaired = msg("it is not part of a whole position line and the velocity line after it")
    waiting: tuple[int, _Entry] | None = None
    lines = dropwhile(lambda line: not (_DOMES.search(" ".join(line[1])) or _entry(line[1])), source.words())
    for number, words in lines:
        entry = _entry(words)
        if waiting and entry and not entry.is_position and entry.domes in ("", waiting[1].domes):
            yield waiting[0], [waiting[1].code, *waiting[1].values[:3], *entry.values]
            waiting = None
            continue
        if waiting:
            yield waiting[0], unpaired
        waiting = (number, entry) if entry and entry.is_position else None
        if waiting is None:
            yield number, unpaired
    if waiting:
        yield waiting[0], unpaired
