"""A field on a grid of longitudes and latitudes, as the rasters have it."""

from __future__ import annotations

import numpy as np

from ..data.grid_layout import Bounds, around_in_degrees, cell_counts, default_cell, snapped
from ..data.quantities import QUANTITIES
from ..data.support import Support
from ..geodesy import earth
from ..runtime import limits
from ..runtime.arrays import Array
from ..runtime.choices import member
from ..runtime.messages import InputError
from .cells import CellValue, DegreeCells
from .estimator import require_positive
from .field import VelocityField
from .kinematics import evaluate

_CELLS_AT_ONCE = 65536


def grid(
    field: VelocityField,
    extent: Bounds | None = None,
    cell_size: float | None = None,
    *,
    mask: bool = True,
    cell_value: CellValue | str | int | None = None,
) -> dict[str, Array]:
    """The cells' centres `lon` and `lat`, north first, and every quantity of `evaluate` as lat × lon.

    extent: west, east, south, north in degrees; by default around the stations. cell_size: degrees.
    mask: whether cells that have too few stations near them are NaN.
    cell_value: "mean" over the cell, which only `Adaptive` has and is its default, or at the "centre".

    >>> stations = Stations.from_arrays([0, 1, 0, 1, 0.5], [0, 0, 1, 1, 0.4], [0, 4, 0, 4, 2], 0, 0.01, 0.01)
    >>> grid(Abic().fit(stations), (0, 1, 0, 0.5), 0.25)["dilat"].shape
    (2, 4)
    """
    require_positive(cell_size=cell_size)
    averaged = _wants_means(field, cell_value)
    stations, spacing = field.stations, max(field.stations.spacing, 1e-3) / earth.KM_PER_DEGREE
    if extent is None:
        lon, lat = earth.compact_longitudes(stations.lon), stations.lat
        bounds = around_in_degrees((lon.min(), lon.max(), lat.min(), lat.max()), spacing, lat)
    else:
        bounds = _checked(extent)
    cell = cell_size or default_cell(spacing, bounds)
    limits.check_cells((bounds[1] - bounds[0]) / cell, (bounds[3] - bounds[2]) / cell)
    bounds = snapped(bounds, cell, degrees=True) if extent is None else bounds
    columns, rows = cell_counts(bounds, cell)
    x, y = bounds[0] + (np.arange(columns) + 0.5) * cell, bounds[3] - (np.arange(rows) + 0.5) * cell
    lon, lat = np.tile(x, rows), np.repeat(y, columns)
    held = np.flatnonzero(Support.of(stations, None if mask else 0).holds(lon, lat))
    field = field.over_cells(DegreeCells(cell)) if averaged else field
    images = {name: np.full((rows, columns), np.nan) for name in QUANTITIES}
    for some in np.array_split(held, 1 + len(held) // _CELLS_AT_ONCE):
        for name, values in evaluate(field, lon[some], lat[some]).items():
            images[name].flat[some] = values
    return {"lon": x, "lat": y, **images}


def _wants_means(field: VelocityField, cell_value: CellValue | str | int | None) -> bool:
    able = field.findings.settings.averages_cells
    wanted = able if cell_value is None else member(CellValue, cell_value) is CellValue.MEAN
    if wanted and not able:
        raise InputError("Only the recommended method gives means over cells. Leave cell_value out.")
    return wanted


def _checked(extent: Bounds) -> Bounds:
    west, east, south, north = extent if np.shape(extent) == (4,) else [np.nan] * 4
    east = east + 360 if east < west else east  # across the date line
    if not (-720 <= west < east <= 720 and -90 <= south < north <= 90):
        raise InputError("The extent must be west, east, south, north in degrees, and have an area.")
    return west, east, south, north
