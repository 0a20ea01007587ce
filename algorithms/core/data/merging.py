"""Rows that lie close together, made into one station. Their sigmas must be positive."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Generic

import numpy as np
from scipy.spatial import cKDTree

from ..geodesy import earth
from ..runtime.arrays import Array, round_number
from ..runtime.defaults import MERGE_DISTANCE
from ..runtime.messages import Message, msg
from ..runtime.progress import Progress
from .velocities import Self, Velocities

_SAME_MARK = 1.0  # m
# A site has a few monuments at most, so the fifth nearest mark belongs to another.
_NEXT_SITE = 5
_DENSE = 1000.0  # m to that mark
_MERGED_SHARE = 0.02  # of that distance


@dataclass(frozen=True)
class Merging(Generic[Self]):
    stations: Self
    station_of: Array
    distance: float  # m
    notes: list[Message]
    warnings: list[Message]


def merge(rows: Self, distance: float, progress: Progress) -> Merging[Self]:
    """Within `distance` metres. The default shrinks where it would join the marks of a small network."""
    notes, warnings = [], []
    leader = _leaders(rows, distance, progress)
    left = len(np.unique(leader))
    marks = rows.take(np.unique(_leaders(rows, _SAME_MARK, progress))) if left < len(rows) else rows
    if distance == MERGE_DISTANCE and left < len(marks):
        spacing = _spacing(marks)
        if 0 < spacing < _DENSE:
            distance = round_number(_MERGED_SHARE * spacing)
            leader = _leaders(rows, distance, progress)
            notes.append(
                msg(
                    "The marks are so close that 'Merge distance' (MERGE_DISTANCE) was lowered from its "
                    "default to {distance:g} m. Any other value is taken as given.",
                    distance=distance,
                )
            )
    elif 2 * left < len(marks):
        warnings.append(
            msg(
                "'Merge distance' (MERGE_DISTANCE) joins most places: {count} become {left}, which smooths "
                "the strain away. Lower it, unless they are the same stations.",
                count=len(marks),
                left=left,
            )
        )
    leaders, station_of = np.unique(leader, return_inverse=True)
    if len(leaders) < len(rows):
        notes.append(
            msg(
                "{count} rows within {distance:g} m of another were merged into it, leaving {left} stations.",
                count=len(rows) - len(leaders),
                distance=distance,
                left=len(leaders),
            )
        )
    return Merging(_merged(rows, leaders, station_of), station_of, distance, notes, warnings)


def _spacing(marks: Velocities) -> float:
    places = 1000 * earth.positions(marks.lon, marks.lat)
    return float(np.median(cKDTree(places).query(places, k=[min(_NEXT_SITE + 1, len(marks))])[0]))


def _variance(stations: Velocities) -> Array:
    return (stations.se**2 + stations.sn**2) / 2


def _leaders(stations: Velocities, distance: float, progress: Progress) -> Array:
    """For each station, the one that it merges into.

    The best station gathers its neighbours first, so a row of close stations does not chain into one.
    """
    reach, tree = max(distance / 1000, 1e-6), cKDTree(earth.positions(stations.lon, stations.lat))
    leader = np.arange(len(stations))
    free = np.ones(len(stations), dtype=bool)
    order = np.lexsort((stations.lat, earth.wrap_longitude(stations.lon), _variance(stations)))
    # Rows at one point would make the neighbour search quadratic.
    _, first, copies = np.unique(tree.data, axis=0, return_index=True, return_counts=True)
    crowded = np.ones(len(stations), dtype=bool)
    lone = first[copies == 1]
    crowded[lone] = tree.query(tree.data[lone], k=[2])[0][:, 0] <= reach
    for index in progress.each(order[crowded[order]].tolist()):
        if free[index]:
            near = np.array(tree.query_ball_point(tree.data[index], reach))
            near = near[free[near] & (stations.block[near] == stations.block[index])]
            leader[near], free[near] = index, False
    return leader


def _merged(stations: Self, leaders: Array, station_of: Array) -> Self:
    best = stations.take(leaders)
    alone = np.bincount(station_of) == 1

    def mean(values: Array, weights: Array) -> Array:
        return np.bincount(station_of, values * weights) / np.bincount(station_of, weights)

    up = earth.unit_vectors(stations.lon, stations.lat)
    lon, lat = earth.lon_lat(np.column_stack([mean(axis, 1 / _variance(stations)) for axis in up.T]))
    # East and north differ from place to place, by much near a pole.
    turn = earth.local_axes(lon, lat)[station_of, :2] @ np.swapaxes(
        earth.local_axes(stations.lon, stations.lat)[:, :2], 1, 2
    )
    ve, vn = (turn @ stations.velocity[:, :, None])[:, :, 0].T
    vu, su = _merged_up(stations, station_of)
    return replace(
        best,
        vu=np.where(alone, best.vu, vu),
        su=np.where(alone | (best.su > 0), best.su, su),
        lon=earth.compact_longitudes(np.where(alone, best.lon, lon)),
        lat=np.where(alone, best.lat, lat),
        ve=np.where(alone, best.ve, mean(ve, stations.se**-2)),
        vn=np.where(alone, best.vn, mean(vn, stations.sn**-2)),
    )


def _merged_up(stations: Velocities, station_of: Array) -> tuple[Array, Array]:
    """The weighted mean of the up velocities that there are, and their least sigma."""
    known = np.isfinite(stations.vu)
    stated = known & (stations.su >= stations.least_sigma)
    weights = known * np.where(stated, stations.su, 2 * stations.su[stated].max(initial=0.5)) ** -2.0
    total, least = np.bincount(station_of, weights), np.full(station_of.max() + 1, np.nan)
    np.fmin.at(least, station_of[stated], stations.su[stated])
    return np.bincount(station_of, np.where(known, stations.vu, 0) * weights) / np.where(
        total, total, np.nan
    ), least
