"""The tables of several fits as one, with each thing in it once."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..geodesy import earth
from ..runtime.arrays import Array
from .field import Table

# For some longitudes and latitudes: each part's index, the places that it covers, and its weight there.
Coverage = Callable[[Array, Array], Sequence[tuple[int, Array, Array]]]

# A part with less than this share of the greatest weight at a place hardly shows in the map there.
_LEAST_SHARE = 0.2


def merged_tables(parts: Sequence[Mapping[str, Table]], coverage: Coverage) -> dict[str, Table]:
    """A thing that several parts found is taken from the one that weighs most at its place."""
    names = dict.fromkeys(name for tables in parts for name in tables)
    return {
        name: _merged({index: each[name] for index, each in enumerate(parts) if name in each}, coverage)
        for name in names
    }


def joined(tables: Sequence[Table]) -> Table:
    return {name: np.concatenate([table[name] for table in tables]) for name in tables[0]}


def _merged(tables: Mapping[int, Table], coverage: Coverage) -> Table:
    rows = joined(list(tables.values()))
    part = np.repeat(list(tables), [len(table["lon"]) for table in tables.values()])
    if len(part) == 0:
        return rows
    own, greatest = np.zeros(len(part)), np.zeros(len(part))
    for index, where, weight in coverage(rows["lon"], rows["lat"]):
        greatest[where] = np.maximum(greatest[where], weight)
        own[where] += weight * (part[where] == index)
    places = earth.positions(rows["lon"], rows["lat"])
    tree, kept = cKDTree(places), own > _LEAST_SHARE * greatest
    for row in np.argsort(-own, kind="stable"):
        if kept[row]:
            near = np.array(tree.query_ball_point(places[row], rows["radius"][row] + 1e-6))
            same = near[(part[near] != part[row]) & (own[near] <= own[row])]
            kept[same[rows["key"][same] == rows["key"][row]]] = False
    return {name: column[kept] for name, column in rows.items()}
