"""A list of volcanoes."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..geodesy import earth
from ..runtime.arrays import Array

_SAME_WITHIN = 3.0  # km, which is less than a source may lie beside its volcano


@dataclass(frozen=True, eq=False)
class Volcanoes:
    """In degrees, a value for each row of the list. A row without a place has NaN."""

    lon: Array
    lat: Array
    name: Array  # str objects

    @cached_property
    def main_row(self) -> Array:
        """For each row, the one whose source it shares: a list may hold a volcano twice, or all its vents."""
        main = np.arange(len(self.lon))
        rows = np.lexsort([self.lat, self.lon])[: np.isfinite(self.lon).sum()]
        places, free = earth.positions(self.lon[rows], self.lat[rows]), np.ones(len(rows), bool)
        tree = cKDTree(places)
        for at, row in enumerate(rows):
            if free[at]:
                near = np.array(tree.query_ball_point(places[at], _SAME_WITHIN))
                main[rows[near[free[near]]]], free[near] = row, False
        return main
