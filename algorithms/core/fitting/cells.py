"""The cells of a grid, over which a field can be averaged."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import Callable

import numpy as np

from ..geodesy import earth
from ..runtime.arrays import Array

# For the longitudes and latitudes of some cells' centres: two sides of each, as rows of km east and north.
Cells = Callable[[Array, Array], Array]


class CellValue(Enum):
    MEAN = 0
    CENTRE = 1


@dataclass(frozen=True)
class DegreeCells:
    size: float

    def __call__(self, lon: Array, lat: Array) -> Array:
        meridian, prime_vertical = earth.radii(lat)
        radii = np.column_stack([prime_vertical * np.cos(np.radians(lat)), meridian])
        return np.radians(self.size) * radii[:, :, None] * np.eye(2)
