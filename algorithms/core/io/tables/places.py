"""The longitudes and latitudes of a table's rows, and what shows that they are no degrees."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import InputError, Message, msg
from ...runtime.progress import SILENT, Progress
from . import cells
from .columns import label, site_grid_error
from .table import Table
from .vocabulary import meaning

_FARTHEST_LONGITUDE = 540


def table_degrees(table: Table, column: int, hemispheres: str, progress: Progress = SILENT) -> Array:
    progress.check()
    values = cells.without_fillers(cells.angles(table.column(column), hemispheres, progress))
    # Under "Lon (°W)" people write both 120 and -120 for the same place.
    reverse = meaning(table.header[column]).reverse and (values > 0).any()
    return -values if reverse else values


def coordinates(table: Table, index: Mapping[str, int], progress: Progress) -> tuple[Array, Array]:
    return table_degrees(table, index["lon"], "EW", progress), table_degrees(
        table, index["lat"], "NS", progress
    )


def check_degrees(table: Table, names: Array, lon: Array, lat: Array) -> None:
    """A refusal and not a skip: where columns are swapped, the rows that look right are wrong too."""
    for at, name in enumerate(table.header):
        said = meaning(name)
        if (
            said.unit
            and not said.unit.time
            and said.role in ("x", "y", "ve", "vn")
            and np.nansum(np.abs(lon))
        ):
            values = cells.numbers(table.column(at))
            if np.allclose(values, lon, rtol=1e-9, equal_nan=True):
                raise site_grid_error(name)
    for role, values, limit in (("lat", lat, 90), ("lon", lon, _FARTHEST_LONGITUDE)):
        beyond = np.flatnonzero(np.isfinite(values) & (np.abs(values) > limit))
        if len(beyond):
            raise InputError(
                "The {role} is beyond ±{limit}° in {count} of {total} rows, such as {value:.10g} in {row}. "
                "Correct those rows, or check that longitude and latitude are not swapped and are in "
                "degrees. A table in a projected CRS must first be loaded as a point layer with that CRS.",
                role=label(role),
                limit=min(limit, 360),
                count=len(beyond),
                total=len(values),
                value=values[beyond[0]],
                row=row_name(table, int(beyond[0]), names[beyond[0]]),
            )


def row_name(table: Table, row: int, name: str) -> Message:
    if table.lines is None:
        place = msg("row {number}", number=row + 1)
    else:
        place = msg("line {number}", number=table.lines[row])
    return msg("{place} ({name})", place=place, name=name[:40]) if name else place
