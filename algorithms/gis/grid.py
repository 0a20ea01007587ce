"""The output grid: square cells from a north-west corner."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ..core.data.grid_layout import Bounds, cell_counts
from ..core.geodesy.earth import compact_longitudes, local_axes, positions, wrap_longitude
from ..core.runtime.arrays import Array
from .coordinates import Projection, in_degrees

# The side of a piece that is evaluated and written at a time, and of a tile in a GeoTIFF.
WINDOW = 256


@dataclass(frozen=True)
class Window:
    columns: range
    rows: range

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.rows), len(self.columns)


@dataclass(frozen=True)
class Grid:
    crs: QgsCoordinateReferenceSystem
    west: float
    north: float
    cell: float
    columns: int
    rows: int

    @classmethod
    def covering(cls, crs: QgsCoordinateReferenceSystem, bounds: Bounds, cell: float) -> Grid:
        return cls(crs, bounds[0], bounds[3], cell, *cell_counts(bounds, cell))

    @property
    def east(self) -> float:
        return self.west + self.columns * self.cell

    @property
    def south(self) -> float:
        return self.north - self.rows * self.cell

    @property
    def geotransform(self) -> tuple[float, ...]:
        return self.west, self.cell, 0, self.north, 0, -self.cell

    @cached_property
    def projection(self) -> Projection:
        return Projection(self.crs)

    def windows(self) -> list[Window]:
        def pieces(count: int) -> Iterator[range]:
            return (range(start, min(start + WINDOW, count)) for start in range(0, count, WINDOW))

        return [Window(columns, rows) for rows in pieces(self.rows) for columns in pieces(self.columns)]

    def centres(self, window: Window) -> tuple[Array, Array]:
        """x and y of the window's cells, row by row."""
        x = self.west + (np.array(window.columns) + 0.5) * self.cell
        y = self.north - (np.array(window.rows) + 0.5) * self.cell
        return np.tile(x, len(y)), np.repeat(y, len(x))

    def lon_lat(self, window: Window) -> tuple[Array, Array]:
        """NaN for a cell that is off the Earth."""
        x, y = self.centres(window)
        lon, lat = self.projection.to_lon_lat(x, y)
        if self._repeats_the_earth:
            off = self._misses(x, y, lon, lat)
            lon[off] = lat[off] = np.nan
        return lon, lat

    def sides(self, lon: Array, lat: Array) -> Array:
        """Of cells at those places: the side along x and that along y, as rows of km east and north.

        They are zero where the CRS ends.
        """
        xy, share = np.column_stack(self.xy(lon, lat)), 1e-3
        steps = [
            positions(*self.projection.to_lon_lat(*(xy + nudge).T))
            - positions(*self.projection.to_lon_lat(*(xy - nudge).T))
            for nudge in share * self.cell * np.eye(2)
        ]
        sides = np.stack(steps, axis=1) @ np.swapaxes(local_axes(lon, lat)[:, :2], 1, 2)
        return np.nan_to_num(sides) / (2 * share)

    def every(self, step: int) -> Window:
        """Cells `step` apart, with even margins."""
        return Window(*(range((count - 1) % step // 2, count, step) for count in (self.columns, self.rows)))

    def in_range(self, lon: Array) -> Array:
        """Longitudes that display with the grid: past 180° where it runs there."""
        if in_degrees(self.crs) and (self.west < -180 - self.cell or self.east > 180 + self.cell):
            return wrap_longitude(lon, (self.west + self.east) / 2)
        return wrap_longitude(lon)

    def xy(self, lon: Array, lat: Array) -> tuple[Array, Array]:
        x, y = self.projection.from_lon_lat(self.in_range(lon), lat)
        return self.projection.beside(x, (self.west + self.east) / 2), y

    def nearest_centres(self, lon: Array, lat: Array) -> tuple[Array, Array]:
        """Of the cells that hold those places. Where a centre is off the Earth, the place stays."""
        x, y = self.xy(lon, lat)
        column, row = (np.floor(offset / self.cell) + 0.5 for offset in (x - self.west, self.north - y))
        centres = self.projection.to_lon_lat(self.west + column * self.cell, self.north - row * self.cell)
        found = np.isfinite(centres[0]) & (np.abs(centres[1]) <= 90)
        return np.where(found, centres[0], lon), np.where(found, centres[1], lat)

    def contains(self, lon: Array, lat: Array) -> Array:
        x, y = self.xy(lon, lat)
        return (self.west <= x) & (x <= self.east) & (self.south <= y) & (y <= self.north)

    def lon_lat_bounds(self) -> Bounds:
        """West, east, south and north, in degrees."""
        lon, lat = self.projection.to_lon_lat(*lattice((self.west, self.east, self.south, self.north)))
        lon, lat = lon[np.isfinite(lon)], lat[np.isfinite(lat)].clip(-90, 90)
        if len(lon) == 0:
            return -180, 180, -90, 90
        return bounds_of(lon if in_degrees(self.crs) else compact_longitudes(lon), lat)

    @cached_property
    def _repeats_the_earth(self) -> bool:
        """Outside its outline, a world map such as Equal Earth wraps around to real places."""
        if in_degrees(self.crs) or self.projection.circuit:
            return False
        x, y = lattice((self.west, self.east, self.south, self.north))
        return bool(self._misses(x, y, *self.projection.to_lon_lat(x, y)).any())

    def _misses(self, x: Array, y: Array, lon: Array, lat: Array) -> Array:
        back_x, back_y = self.projection.from_lon_lat(lon, lat)
        return np.hypot(back_x - x, back_y - y) > max(self.cell, (self.east - self.west) / 100)


def lattice(bounds: Bounds) -> tuple[Array, Array]:
    """Places all over a rectangle. In another CRS its extremes may lie on an edge, or inside at a pole."""
    x, y = np.meshgrid(np.linspace(*bounds[:2], 101), np.linspace(*bounds[2:], 101))
    return x.ravel(), y.ravel()


def bounds_of(x: Array, y: Array) -> Bounds:
    return float(np.nanmin(x)), float(np.nanmax(x)), float(np.nanmin(y)), float(np.nanmax(y))
