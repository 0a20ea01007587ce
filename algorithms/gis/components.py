"""Velocities along the axes of a layer's grid, turned to true east and north."""

from __future__ import annotations

from dataclasses import replace
from enum import Enum

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ..core.io.tables.reading import Reading
from ..core.io.tables.vocabulary import meaning
from ..core.runtime.arrays import Array
from ..core.runtime.messages import InputError, msg
from .coordinates import Projection, crs_name

_NOTICEABLE = 1.0  # degrees
_STEP = 1e-5  # degrees


class Components(Enum):
    TRUE = 0
    GRID = 1


def in_true_directions(
    reading: Reading, crs: QgsCoordinateReferenceSystem, components: Components
) -> Reading:
    """With a note of what was turned, or a warning of what perhaps should have been."""
    stations, names = reading.velocities, [reading.columns[role] for role in ("ve", "vn")]
    first, second = (name.lower().replace("x", "y") for name in names)
    if components is Components.TRUE and first != second and meaning(names[0]).role != "vx":
        return reading
    axes = _true_axes(Projection(crs), stations.lon, stations.lat)
    angle = float(np.degrees(np.nan_to_num(np.arccos(axes[:, 1, 1].clip(-1, 1))).max()))
    if components is Components.TRUE:
        warning = msg(
            "The columns {columns} were taken as true east and north, but grid north in {crs} is up to "
            "{angle:.1f}° from true north here. If they run along x and y, set 'Components' (COMPONENTS) to "
            "the layer's grid.",
            columns=names,
            crs=crs_name(crs),
            angle=angle,
        )
        return replace(reading, warnings=(*reading.warnings, warning)) if angle > _NOTICEABLE else reading
    if not np.isfinite(axes).all():
        raise InputError(
            "Some stations lie where {crs} has no grid. Check the layer's CRS.", crs=crs_name(crs)
        )
    note = msg(
        "Velocities and their errors were turned from the grid of {crs} to true east and north, by up to "
        "{angle:.1f}°.",
        crs=crs_name(crs),
        angle=angle,
    )
    return replace(reading, velocities=stations.turned(axes), notes=(*reading.notes, note))


def _true_axes(projection: Projection, lon: Array, lat: Array) -> Array:
    """East and north as unit vectors on the grid: the rows of an (n, 2, 2) stack."""
    here = np.array(projection.from_lon_lat(lon, lat))
    way = np.where(lat > 0, -1, 1)  # towards the equator, so never past a pole
    north = way * (projection.from_lon_lat(lon, lat + way * _STEP) - here)
    x, y = north / np.hypot(*north)
    eastward = projection.from_lon_lat(lon + _STEP, lat) - here
    # A few grids, such as Krovak's, are mirrored.
    hand = -1 if np.sum(eastward[0] * y < eastward[1] * x) > len(lon) / 2 else 1
    return np.stack([hand * y, -hand * x, x, y], axis=-1).reshape(-1, 2, 2)
