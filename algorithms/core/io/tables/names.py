"""Which column names the stations. A flag such as 0 and 1, or campaign and continuous, does not."""

from __future__ import annotations

import numpy as np

from ...geodesy import earth
from ...runtime.arrays import Array
from . import cells
from .table import Table, numbered_header
from .vocabulary import meaning

_ELSEWHERE = 0.01  # of the network's size
_SAMPLE_ROWS = 2000
_FEWEST_ROWS = 4


def name_column(table: Table, first: int, lon: Array, lat: Array) -> int | None:
    """`first`, unless it is a flag. Then another that is headed as a name, or has words and no header."""
    rows = np.flatnonzero(np.isfinite(lon + lat))[:_SAMPLE_ROWS]
    places = earth.positions(lon[rows], lat[rows])

    def labels(column: int) -> list[str]:
        return [cells.text(table.rows[row][column]) for row in rows.tolist()]

    if len(rows) < _FEWEST_ROWS or not _is_flag(labels(first), places):
        return first
    named = [at for at, name in enumerate(table.header) if meaning(name).role == "name"]
    blanks = enumerate(zip(table.header, numbered_header(len(table.header))))
    unnamed = [
        at for at, (name, blank) in blanks if name == blank and not all(map(cells.is_numeric, labels(at)))
    ]
    return next((at for at in named + unnamed if any(labels(at)) and not _is_flag(labels(at), places)), None)


def _is_flag(labels: list[str], places: Array) -> bool:
    """Whether half of the rows lie far from the first row that has their label."""
    firsts: dict[str, int] = {}
    leaders = [firsts.setdefault(label, row) if label else row for row, label in enumerate(labels)]
    size = np.median(np.linalg.norm(places - np.median(places, axis=0), axis=1))
    return bool(np.mean(np.linalg.norm(places - places[leaders], axis=1) > _ELSEWHERE * size + 1e-3) >= 0.5)
