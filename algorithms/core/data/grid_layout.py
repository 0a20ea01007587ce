"""The extent and the cells that suit a network, for the rasters and for `grid` alike."""

from __future__ import annotations

import math

import numpy as np

from ..runtime.arrays import Array, round_number

Bounds = tuple[float, float, float, float]  # west, east, south, north

_CELLS_BETWEEN_STATIONS = 3
DEFAULT_CELLS = (5_000, 250_000)  # least and most, before rounding the size down


def around_in_degrees(bounds: Bounds, margin: float, lat: Array) -> Bounds:
    """The bounds of stations at these latitudes, widened by a margin in degrees of arc."""
    west, east, south, north = bounds
    south, north = max(south - margin, -90), min(north + margin, 90)
    margin /= max(math.cos(math.radians(np.median(np.abs(lat)))), 0.1)
    if east - west + 2 * margin < 330:
        return west - margin, east + margin, south, north
    # A network that circles a pole closely has that pole within it.
    return -180, 180, -90 if south < -70 else south, 90 if north > 70 else north


def default_cell(station_spacing: float, bounds: Bounds, cells: tuple[int, int] = DEFAULT_CELLS) -> float:
    area = (bounds[1] - bounds[0]) * (bounds[3] - bounds[2])
    largest, smallest = (math.sqrt(area / count) for count in cells)
    return round_number(float(np.clip(station_spacing / _CELLS_BETWEEN_STATIONS, smallest, largest)))


def snapped(bounds: Bounds, cell: float, degrees: bool) -> Bounds:
    """Outward to multiples of the cell, so that grids of different runs line up."""
    west, south = (round(math.floor(edge / cell + 1e-9) * cell, 10) for edge in bounds[::2])
    east, north = (round(math.ceil(edge / cell - 1e-9) * cell, 10) for edge in bounds[1::2])
    return (west, east, max(south, -90), min(north, 90)) if degrees else (west, east, south, north)


def cell_counts(bounds: Bounds, cell: float) -> list[int]:
    """Columns and rows. The grid overshoots to the east and south if it must."""
    return [max(1, math.ceil(side / cell - 1e-6)) for side in (bounds[1] - bounds[0], bounds[3] - bounds[2])]
