"""Vertical motion, which is a field of its own."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ...data.geometry import on_one_line
from ...data.stations import Stations
from ...fitting.composite import CompositeField
from ...fitting.field import VelocityField
from ...fitting.planar import PlaneData
from ...geodesy.plane import Plane
from ...numerics.products import product
from ...numerics.spline_system import Estimate
from ...numerics.splines import KnotGrid
from ...runtime.arrays import Array, sandwich
from ...runtime.progress import SILENT, Progress
from .model import Solution, Terms
from .rounds import Rounds, cell_count

FEWEST_STATIONS = 4
_AT_ONCE = 4096
_ROUNDS = 4
_USUAL_RATIO = 3.0  # of a vertical sigma to the horizontal ones


def vertical_data(data: PlaneData) -> PlaneData | None:
    """The stations that have a vertical rate, with it as both components, which `Rounds` can learn."""
    stations = data.stations.take(np.isfinite(data.stations.vu))
    if len(stations) < FEWEST_STATIONS or on_one_line(stations):
        return None
    stated = stations.su > 0
    usual = np.median(stations.su[stated]) if stated.any() else _USUAL_RATIO * np.sqrt(stations.variance)
    return as_both(
        data, stations, stations.vu, np.where(stated, np.maximum(stations.su, 0.01 * usual), usual)
    )


def as_both(data: PlaneData, stations: Stations, rate: Array, sigma: Array) -> PlaneData:
    stations = replace(stations, se=sigma, sn=sigma, corr=0 * sigma)
    places = data.plane.place(stations.lon, stations.lat)
    return PlaneData(stations, data.plane, places, np.column_stack([rate, rate]))


def learn_vertical(data: PlaneData, progress: Progress) -> tuple[Rounds, Solution]:
    """An odd vertical rate is more often a pumped basin than a blunder, so it is doubted late and gently."""
    rounds = Rounds.start(data, cell_count(len(data.xy)), data, progress.part(0, 0.3))
    solution, gross = rounds.solve(Terms.at(data.xy, [])), rounds.noise.inflation
    for index in progress.part(0.3, 1).each(range(_ROUNDS)):
        rounds = rounds.learnt(solution)
        usual = np.median(rounds.noise.inflation)
        doubt = rounds.noise.inflation / usual if index == _ROUNDS - 1 else gross
        rounds = replace(rounds, noise=replace(rounds.noise, inflation=usual * np.sqrt(doubt)))
        solution = rounds.solve(solution.terms)
    return rounds, solution


def uplift(terms: Terms, xy: Array) -> Array:
    """(places, k), for each unknown that has a column."""
    columns = [term.uplift(xy, some) for term, some in zip(terms.terms, terms.unknowns) if len(some)]
    return np.hstack([np.zeros((len(xy), 0)), *columns])


@dataclass(frozen=True)
class VerticalSurface:
    """Of one fit: a spline, plus the terms' uplift."""

    plane: Plane
    grid: KnotGrid
    coefficients: Array
    covariance: Array  # its diagonals
    terms: Terms
    estimate: Estimate
    local: float  # the variance of motion that is too local for the spline
    # Without vertical rates at stations, it is known only this many km around these places.
    seen: tuple[cKDTree, float] | None = None

    @classmethod
    def of(cls, plane: Plane, spline: Solution, terms: Solution, local: float) -> VerticalSurface:
        smoother = spline.smoothed.smoother
        parts = smoother.system.grid, spline.coefficients[:, 0], smoother.covariance
        return cls(plane, *parts, terms.terms, terms.estimate, local)

    @classmethod
    def apart(cls, data: PlaneData, level: Solution | None, progress: Progress) -> VerticalSurface | None:
        """From the stations' vertical rates, less the uplift of the terms of a `level` fit."""
        up = vertical_data(data)
        if up is None:
            return None
        if level is not None:
            up = replace(
                up, velocity=up.velocity - (uplift(level.terms, up.xy) @ level.estimate.mean)[:, None]
            )
        rounds, spline = learn_vertical(up, progress)
        return cls.of(
            data.plane, spline, level or spline, rounds.noise.floor * np.median(rounds.noise.inflation)
        )

    def at(self, lon: Array, lat: Array) -> Array:
        """The rates and their sigmas, (2, places)."""
        values, near = np.full((2, len(lon)), np.nan), np.flatnonzero(self.plane.covers(lon, lat))
        for some in np.split(near, range(_AT_ONCE, len(near), _AT_ONCE)) if len(near) else ():
            xy = self.plane.place(lon[some], lat[some]).xy
            (first, basis), of_terms = self.grid.basis(xy), uplift(self.terms, xy)
            rate = (
                self.grid.sparse_rows(first, basis[:, :1]) @ self.coefficients + of_terms @ self.estimate.mean
            )
            variance = sandwich(basis[:, :1], self.grid.blocks(self.covariance, first))[:, 0, 0].clip(0)
            variance += (product(of_terms, self.estimate.root) ** 2).sum(axis=1) + self.local
            known = self.seen is None or self.seen[0].query(xy)[0] < self.seen[1]
            values[:, some] = np.where(known, [rate, np.sqrt(variance)], np.nan)
        return values


@dataclass(frozen=True)
class VerticalField:
    """Called with longitudes and latitudes, it gives `vu` and `s_vu` in mm/yr, NaN where there is none."""

    field: VelocityField
    parts: Sequence[VerticalField] = ()
    surface: VerticalSurface | None = None

    def __bool__(self) -> bool:
        return self.surface is not None or any(self.parts)

    def __call__(self, lon: Any, lat: Any) -> dict[str, Array]:
        lon, lat = np.broadcast_arrays(np.asarray(lon, dtype=float), np.asarray(lat, dtype=float))
        values, valid = np.full((2, *lon.shape), np.nan), np.isfinite(lon) & (np.abs(lat) <= 90)
        if valid.any():
            values[:, valid] = self._at(lon[valid], lat[valid])
        return {"vu": values[0], "s_vu": values[1]}

    def _at(self, lon: Array, lat: Array) -> Array:
        if self.surface is not None:
            return self.surface.at(lon, lat)
        total, weights = np.zeros((2, len(lon))), np.zeros(len(lon))
        for index, where, weight in (
            self.field.coverage(lon, lat) if isinstance(self.field, CompositeField) else ()
        ):
            values = self.parts[index]._at(lon[where], lat[where])
            total[:, where] += weight * np.nan_to_num(values)
            weights[where] += weight * np.isfinite(values[0])
        return total / np.where(weights > 0, weights, np.nan)


def vertical_field(field: VelocityField, progress: Progress = SILENT) -> VerticalField:
    """The vertical motion that goes with a field, as a function of longitudes and latitudes.

    It is that of the joint fit, if there was one. Otherwise the stations' `vu` are fitted apart.

    >>> table = {"lon": [0, 1, 0, 1], "lat": [0, 0, 1, 1], "ve": [1] * 4, "vn": [2] * 4, "vu": [0, 4, 0, 4]}
    >>> stations = Stations.from_table({**table, "se": [0.1] * 4, "sn": [0.1] * 4})
    >>> print(vertical_field(Adaptive().fit(stations))(0.5, 0.5)["vu"].round(1))
    2.0
    """
    if isinstance(field, CompositeField):
        return VerticalField(
            field, [vertical_field(part.field, share) for part, share in progress.split(field.fits)]
        )
    joint = getattr(getattr(field, "surface", None), "vertical", None)
    return VerticalField(
        field, (), joint or VerticalSurface.apart(PlaneData.of(field.stations), None, progress)
    )
