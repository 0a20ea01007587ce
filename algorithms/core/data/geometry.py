"""Whether a set of stations can show strain at all."""

from __future__ import annotations

import numpy as np

from ..geodesy import earth
from ..geodesy.plane import Plane
from ..runtime.arrays import Array
from ..runtime.messages import InputError
from .stations import Stations

# Width over length below which stations count as one line.
_THINNEST = 0.005


def require_count(stations: Stations, minimum: int) -> None:
    if len(stations) < minimum:
        raise InputError(
            "Too few stations: there are {count} at distinct places, and this method needs at least "
            "{minimum}. Add stations, or check the selection and 'Merge distance' (MERGE_DISTANCE).",
            count=len(stations),
            minimum=minimum,
        )


def require_spread(stations: Stations, minimum: int) -> None:
    if len(stations) == 1:
        raise InputError(
            "All stations are in one place, and strain needs them spread over an area. "
            "Check the coordinates, their CRS and 'Merge distance' (MERGE_DISTANCE)."
        )
    require_count(stations, minimum)
    if on_one_line(stations):
        raise InputError(
            "The stations lie on one line, so the strain across it cannot be known. "
            "Add stations away from that line, or check the coordinate columns."
        )


def on_one_line(stations: Stations) -> bool:
    """Whether they follow a great circle, or a line on a map of longitude and latitude."""
    plane = Plane.around(stations.lon, stations.lat)
    if not plane.covers(stations.lon, stations.lat).all():
        return False
    xy = plane.place(stations.lon, stations.lat).xy
    lon = earth.compact_longitudes(stations.lon)
    degrees = np.column_stack([lon * np.cos(np.radians(stations.lat.mean())), stations.lat])
    # A ring around a pole is one latitude, yet spans an area.
    return _is_thin(xy) or (np.ptp(lon) < 90 and _is_thin(degrees))


def _is_thin(points: Array) -> bool:
    # One distant station makes any cluster look thin, so the central ones must look thin as well.
    order = np.argsort(np.linalg.norm(points - np.median(points, axis=0), axis=1))
    central = points[order[: max(3, int(0.8 * len(points)))]]
    spreads = (np.linalg.svd(some - some.mean(axis=0), compute_uv=False) for some in (points, central))
    return all(across <= _THINNEST * along for along, across in spreads)
