"""Geocentric positions and velocities, turned into longitude, latitude, east, north and up."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...geodesy import earth
from ...runtime.arrays import Array, sandwich
from ...runtime.messages import msg
from . import cells
from .places import table_degrees
from .table import Table
from .vocabulary import Rank, meaning

_RADII = (6.3e6, 6.4e6)  # m
_CORRELATIONS = {"rxy": (0, 1), "rxz": (0, 2), "ryz": (1, 2)}
_STATED = re.compile(r"(?<!not )(geocentric(?! lat)|ecef|earth.cent(re|er)|地心)", re.IGNORECASE)
# The ground moves mostly sideways, so the right reading is the one with the far smaller up velocity.
_CLEARLY_SMALLER = 0.3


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


def with_local_columns(table: Table, positions: tuple[Array, Array] | None = None) -> Table | None:
    """`table` with the columns that it lacks, if it gives geocentric ones in their place.

    `positions` are the longitudes and latitudes of its rows, where no column has them.
    """
    meanings = [meaning(name) for name in table.header]
    index = {said.role: at for at, said in enumerate(meanings) if said.rank is not Rank.VAGUE}
    roles = [said.role for said in meanings]
    has_xyz, has_rates = (all(roles.count(kind + axis) == 1 for axis in "xyz") for kind in ("", "v"))
    has_rates = has_rates and "ve" not in index and "vn" not in index
    if not has_xyz and not has_rates:
        return None

    def stack(*wanted: str) -> Array:
        absent = np.full(len(table.rows), np.nan)
        found = [cells.numbers(table.column(index[role])) if role in index else absent for role in wanted]
        return np.column_stack(found)

    lon, lat = geodetic(stack("x", "y", "z"))
    is_sure = bool(np.isfinite(lat).any())
    added = {"lon": lon, "lat": lat} if is_sure and "lon" not in index and "lat" not in index else {}
    if not is_sure and positions:
        lon, lat = positions
    elif not is_sure and "lon" in index and "lat" in index:
        lon, lat = table_degrees(table, index["lon"], "EW"), table_degrees(table, index["lat"], "NS")
    if has_rates and np.isfinite(lat).any():
        velocity = cells.without_fillers(stack("vx", "vy", "vz"))
        local = _local(lon, lat, velocity, stack("sx", "sy", "sz"), stack(*_CORRELATIONS))
        if not is_sure and not any(map(_STATED.search, [*table.title, *table.header])):
            if 3 * np.sum(np.abs(local["vu"]) < _CLEARLY_SMALLER * np.abs(velocity[:, 2])) < 2 * len(lat):
                return None
            doubt = msg(
                "Vx, Vy and Vz were taken as geocentric, since the motion is then nearly horizontal. If they "
                "are east, north and up, choose them with VE_FIELD and VN_FIELD, or give 'Column order' "
                "(COLUMNS) in 'Import velocities'."
            )
            table = replace(table, doubts=[*table.doubts, doubt])
        rate, sigma = (meanings[index.get(role, index["vx"])].unit for role in ("vx", "sx"))
        for role, values in local.items():
            unit = {"v": rate, "s": sigma or rate}.get(role[0])
            if role not in index and np.isfinite(values).any():
                added[f"{role} ({unit})" if unit else role] = values
    return table.with_columns(added) if added else None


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
