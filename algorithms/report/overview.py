"""A coarse grid of longitudes and latitudes, on which reports draw their maps."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ..core.data.support import Support
from ..core.runtime.arrays import Array
from ..core.runtime.messages import Text
from ..core.runtime.progress import Progress
from .exhibits import GridMaps, Scale

_CELLS = 30_000
_BATCH = 2000


class MapLabel(NamedTuple):
    title: Text
    unit: Text
    scale: Scale = "sequential"


@dataclass(frozen=True)
class Overview:
    bounds: tuple[float, float, float, float]
    held: Array  # (rows, columns): what the mask lets through
    lon: Array  # of those cells alone
    lat: Array

    @classmethod
    def of(cls, bounds: tuple[float, float, float, float], support: Support) -> Overview:
        west, east, south, north = bounds
        shape = (east - west) * max(np.cos(np.radians((south + north) / 2)), 0.2) / max(north - south, 1e-9)
        columns, rows = (
            int(np.clip(np.sqrt(_CELLS * ratio), 10, 600)) for ratio in (shape, 1 / max(shape, 1e-9))
        )
        lon, lat = np.meshgrid(
            west + (np.arange(columns) + 0.5) * (east - west) / columns,
            north - (np.arange(rows) + 0.5) * (north - south) / rows,
        )
        held = support.holds(lon.ravel(), lat.ravel()).reshape(rows, columns)
        return cls(bounds, held, lon[held], lat[held])

    def image(self, values: Array) -> Array:
        """Values at `lon` and `lat`, spread over the whole grid."""
        image = np.full(self.held.shape, np.nan)
        image[self.held] = values
        return image

    def map(
        self,
        title: Text,
        unit: Text,
        values: Array,
        scale: Scale = "sequential",
        reliable: Array | None = None,
    ) -> GridMaps:
        trusted = None if reliable is None else self.image(reliable) == 1
        return GridMaps(title, unit, self.bounds, [("", self.image(values))], scale, trusted)

    def sampled(self, sample: Callable[[Array, Array], Array], progress: Progress) -> Array:
        starts = progress.each(range(0, len(self.lon), _BATCH))
        pieces = [
            sample(self.lon[start : start + _BATCH], self.lat[start : start + _BATCH]) for start in starts
        ]
        return np.concatenate([[], *pieces])

    def sampled_map(
        self, label: MapLabel, sample: Callable[[Array, Array], Array], progress: Progress
    ) -> GridMaps:
        return self.map(label.title, label.unit, self.sampled(sample, progress), label.scale)
