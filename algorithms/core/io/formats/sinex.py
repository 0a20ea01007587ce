"""SINEX: the estimates STAX to VELZ, with the velocities' correlations where there is a matrix."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from itertools import combinations
from typing import NamedTuple

from ...runtime.messages import InputError, msg
from ..tables import cells
from ..tables.table import Table
from .source import Row, Source, collect, rates_in

_HEADER = ["name", "x", "y", "z", *rates_in("m", "vx", "vy", "vz", "sx", "sy", "sz"), "rxy", "rxz", "ryz"]
_POSITIONS, _VELOCITIES = ("STAX", "STAY", "STAZ"), ("VELX", "VELY", "VELZ")
_METRES = {"m": 1.0, "m/y": 1.0, "m/yr": 1.0, "mm/y": 0.001}
_WIDTH = 10


class _Estimate(NamedTuple):
    line: int
    place: str  # in the matrix
    value: float
    sigma: float


_Solution = dict[str, _Estimate]


def recognises(source: Source) -> bool:
    return any(line.lstrip().startswith(("%=SNX", "+SOLUTION/", "+SITE/ID")) for line in source.head)


def table(source: Source) -> Table:
    solutions: dict[tuple[str, ...], _Solution] = {}
    rows: list[tuple[int, Row]] = []
    for number, words in _block(source, "SOLUTION/ESTIMATE")[1]:
        if len(words) > 1 and words[1] not in _POSITIONS + _VELOCITIES:
            continue
        if len(words) != _WIDTH:
            fault = msg(
                "it has {count} values where {expected} are expected", count=len(words), expected=_WIDTH
            )
            rows.append((number, fault))
            continue
        value, sigma = (cells.number(word) * _METRES.get(words[6].lower(), math.nan) for word in words[8:])
        solution = solutions.setdefault(tuple(words[2:5]), {})
        solution[words[1]] = _Estimate(number, words[0].lstrip("0"), value, sigma)
    if not any(kind in solution for solution in solutions.values() for kind in _VELOCITIES):
        raise InputError(
            "{name} is a SINEX file with no velocities (VELX, VELY, VELZ), such as a daily or weekly "
            "solution of positions. Give a multi-year solution.",
            name=source.name,
        )
    places = {each[kind].place for each in solutions.values() for kind in _VELOCITIES if kind in each}
    correlations = _correlations(source, places)
    for (code, *_), solution in solutions.items():
        rows.append((min(each.line for each in solution.values()), _row(code, solution, correlations)))
    return collect(_HEADER, sorted(rows, key=lambda row: row[0]))


def _block(source: Source, name: str) -> tuple[str, Iterator[tuple[int, list[str]]]]:
    """A block's opening line, and its rows."""
    marks = [index for index, line in enumerate(source.lines) if name in line and line.lstrip()[0] in "+-"]
    if not marks:
        return "", iter(())
    return source.lines[marks[0]], source.words(marks[0] + 1, marks[1] if len(marks) > 1 else None)


def _correlations(source: Source, places: set[str]) -> dict[tuple[int, int], float]:
    """Between those of `places` that are near enough in the matrix to belong to one station."""
    opening, rows = _block(source, "SOLUTION/MATRIX_ESTIMATE")
    if "INFO" in opening:  # would have to be inverted whole
        return {}
    entries = {}
    for _, words in rows:
        if len(words) > 2 and words[0].lstrip("0") in places and (words[0] + words[1]).isdecimal():
            row, first = int(words[0][-9:]), int(words[1][-9:])
            for column, word in enumerate(words[2:] if abs(row - first) < _WIDTH else (), first):
                entries[min(row, column), max(row, column)] = cells.number(word)
    if "CORR" in opening:
        return entries
    variances = {row: value for (row, column), value in entries.items() if row == column and value > 0}
    return {
        (row, column): value / math.sqrt(variances[row]) / math.sqrt(variances[column])
        for (row, column), value in entries.items()
        if row in variances and column in variances
    }


def _row(code: str, solution: _Solution, correlations: Mapping[tuple[int, int], float]) -> Row:
    kinds = _POSITIONS + _VELOCITIES
    absent = [kind for kind in kinds if kind not in solution or math.isnan(solution[kind].value)]
    if absent:
        return msg("{name} has no usable {estimates}", name=code, estimates=absent)
    rates = [solution[kind] for kind in _VELOCITIES]
    places = [int(rate.place[-9:]) if rate.place.isdecimal() else 0 for rate in rates]
    return [
        code,
        *(solution[kind].value for kind in kinds),
        *(rate.sigma for rate in rates),
        *(correlations.get((min(pair), max(pair))) for pair in combinations(places, 2)),
    ]
