"""Geocentric positions and velocities, turned into longitude, latitude, east, north and up."""

from __future__ import annotations

import numpy as np

from ...geodesy import earth
from ...runtime.arrays import Array, sandwich
from . import cells
from .table import Table
from .vocabulary import Rank, meaning

_RADII = (6.3e6, 6.4e6)  # m
_CORRELATIONS = {"rxy": (0, 1), "rxz": (0, 2), "ryz": (1, 2)}


def geodetic(xyz: Array) -> tuple[Array, Array]:
    """Longitude and latitude of (n, 3) positions in metres; NaN for those far from the Earth's surface."""
    x, y, z = xyz.T / 1000
    with np.errstate(over="ignore"):
        radius = np.linalg.norm(xyz, axis=1)
    across = np.where((radius > _RADII[0]) & (radius < _RADII[1]), np.hypot(x, y), np.nan)
    lat = np.arctan2(z, across * (1 - earth.ECCENTRICITY_SQUARED))
    for _ in range(3):
        lift = earth.ECCENTRICITY_SQUARED * earth.radii(np.degrees(lat))[1] * np.sin(lat)
        lat = np.arctan2(z + lift, across)
    return np.where(np.isnan(lat), np.nan, np.degrees(np.arctan2(y, x))), np.degrees(lat)


def with_local_columns(table: Table) -> Table | None:
    """`table` with the columns that it lacks, if it gives geocentric X, Y, Z in their place."""
    meanings = [meaning(name) for name in table.header]
    index = {said.role: at for at, said in enumerate(meanings) if said.rank is not Rank.VAGUE}
    roles = [said.role for said in meanings]
    if not all(roles.count(axis) == 1 for axis in "xyz"):
        return None

    def stack(*wanted: str) -> Array:
        absent = np.full(len(table.rows), np.nan)
        found = [cells.numbers(table.column(index[role])) if role in index else absent for role in wanted]
        return np.column_stack(found)

    lon, lat = geodetic(stack("x", "y", "z"))
    if np.isnan(lat).all():
        return None
    added = {} if "lon" in index or "lat" in index else {"lon": lon, "lat": lat}
    if "ve" not in index and "vn" not in index and all(roles.count("v" + axis) == 1 for axis in "xyz"):
        rate, sigma = (meanings[index.get(role, index["vx"])].unit for role in ("vx", "sx"))
        local = _local(lon, lat, stack("vx", "vy", "vz"), stack("sx", "sy", "sz"), stack(*_CORRELATIONS))
        for role, values in local.items():
            unit = {"v": rate, "s": sigma or rate}.get(role[0])
            if role not in index and np.isfinite(values).any():
                added[f"{role} ({unit}/yr)" if unit else role] = values
    if not added:
        return None
    extra = np.column_stack(list(added.values())).tolist()
    rows = [[*row, *more] for row, more in zip(table.rows, extra)]
    return Table([*table.header, *added], rows, table.lines, table.faults, table.title)


def _local(lon: Array, lat: Array, velocity: Array, sigma: Array, correlations: Array) -> dict[str, Array]:
    correlation = np.tile(np.eye(3), (len(lon), 1, 1))
    for (first, second), values in zip(_CORRELATIONS.values(), np.nan_to_num(correlations).T):
        correlation[:, first, second] = correlation[:, second, first] = values
    axes = earth.local_axes(lon, lat)
    with np.errstate(all="ignore"):
        ve, vn, vu = (axes @ velocity[:, :, None])[:, :, 0].T
        covariance = sandwich(axes, correlation * sigma[:, :, None] * sigma[:, None, :])
        se, sn, su = np.sqrt(np.diagonal(covariance, axis1=1, axis2=2)).T
        corr = covariance[:, 0, 1] / (se * sn)
    return {"ve": ve, "vn": vn, "vu": vu, "se": se, "sn": sn, "su": su, "corr": corr}
