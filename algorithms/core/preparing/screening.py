"""Finding blunders: each row is judged by what the recommended method predicts without its station."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..data.geometry import on_one_line, require_count
from ..data.stations import Preparation, Stations
from ..estimators.adaptive.method import Adaptive
from ..fitting.estimator import require_positive
from ..geodesy import earth
from ..runtime.arrays import Array, significant
from ..runtime.defaults import REJECT_SIGMA
from ..runtime.messages import Message, msg
from ..runtime.progress import SILENT, Progress

_FEWEST_STATIONS = 6
# The tails of the residuals are read from two quantiles of all but the worst, which may be blunders.
_QUANTILES, _WORST_SHARE = np.array([0.5, 0.9]), 0.07
_FREEDOMS = np.geomspace(6, 25, 20)[:, None]  # of Student's t; never a normal, since the noise is only learnt
# Blunders are rare, so where this many of the nearest stations miss, it is the fit that is wrong.
_CROWD, _NEAREST = 4, 12
# How many of the nearest stations may vouch for one, and by how many sigmas they must miss to do so.
_WITNESSES, _CLEAR_MISS = 2, 3.0
_COMPANIONS, _ALIKE = 4, 0.5  # the second as a share of the miss
_REWEIGHTINGS = 6


@dataclass(frozen=True)
class Screening:
    """A value for each row that went in; NaN where the fit had no prediction."""

    residual: Array  # (n, 2) observed less predicted, mm/yr
    surprise: Array  # in sigmas
    limit: float

    @property
    def rejected(self) -> Array:
        return self.surprise > self.limit

    def reason(self, row: int) -> Message:
        return msg(
            "Differs from its neighbours' prediction by {east:+g} mm/yr east and {north:+g} north, "
            "which is {surprise:.1f} sigmas; the limit is {limit:g}.",
            east=significant(self.residual[row, 0], 2),
            north=significant(self.residual[row, 1], 2),
            surprise=self.surprise[row],
            limit=self.limit,
        )


def screen(
    preparation: Preparation,
    limit: float = REJECT_SIGMA,
    method: Adaptive | None = None,
    progress: Progress = SILENT,
) -> Screening:
    """Rows that merge into one station are judged one by one, and never vouch for each other."""
    require_positive(reject_sigma=limit)
    stations, rows, own = preparation.stations, preparation.rows, preparation.station_of
    require_count(stations, _FEWEST_STATIONS)
    misses, variances, sigma_scale = _left_out(stations, method or Adaptive(), progress)
    freedom, widening = _tails(_squares(misses, variances))
    variances, near = variances * widening, stations.neighbours(_NEAREST)[1]

    # A station has the sigmas of its best row, so the others get what theirs add.
    poorer = np.column_stack([rows.se**2 - stations.se[own] ** 2, rows.sn**2 - stations.sn[own] ** 2])
    allowed = (variances + _misfit_around(misses, variances, near))[own] + sigma_scale**2 * poorer.clip(0)
    residual = misses[own] + rows.velocity - stations.velocity[own]
    squares = _squares(residual, allowed)
    for other in near[own, :_WITNESSES].T:
        apart = _squares(residual - misses[other], allowed + variances[other])
        shares_it = _squares(misses[other], variances[other]) > _CLEAR_MISS**2
        squares = np.where(shares_it, np.minimum(squares, apart), squares)
    # Where the fit has missed a step or a patch, a row still moves as two of its nearest stations do.
    unlike = np.sum(
        (_differences(stations)[own] - (rows.velocity - stations.velocity[own])[:, None]) ** 2, axis=2
    )
    share = np.sort(unlike, axis=1)[:, 1] / (np.sum(residual**2, axis=1) + 1e-60)
    squares = squares * np.where(share < _ALIKE**2, share, 1)
    return Screening(residual, np.sqrt(freedom * np.log1p(squares / freedom)), limit)


def _left_out(stations: Stations, method: Adaptive, progress: Progress) -> tuple[Array, Array, float]:
    """Each station's (n, 2) miss of the others' prediction, its variance, and the stated sigmas' factor."""
    field = method.fit(_with_one_aside(stations) if on_one_line(stations) else stations, progress)
    found = {name: column[: len(stations)] for name, column in field.findings.station_values.items()}
    return (
        np.column_stack([found["loo_e"], found["loo_n"]]),
        np.column_stack([found["s_loo_e"], found["s_loo_n"]]) ** 2,
        float(np.median([part.findings.chosen["sigma_scale"] for part in field.parts()])),
    )


def _with_one_aside(line: Stations) -> Stations:
    """A made-up last station, which settles the gradient across the line and nothing else."""
    up = earth.unit_vectors(line.lon, line.lat)
    middle = up.mean(axis=0)
    end = up[np.linalg.norm(up - middle, axis=1).argmax()]
    lon, lat = earth.lon_lat(middle + np.cross(middle, end) / 2)
    more = line.take(np.r_[: len(line), 0])
    return replace(more, lon=np.append(line.lon, lon), lat=np.append(line.lat, lat))


def _differences(stations: Stations) -> Array:
    """(n, companions, 2): the nearest stations' velocities, less each one's own and the wider gradient."""
    near, up = stations.neighbours(2 * _NEAREST)[1], earth.unit_vectors(stations.lon, stations.lat)
    offsets = up[near] @ np.swapaxes(earth.local_axes(stations.lon, stations.lat)[:, :2], 1, 2)
    design = np.concatenate(
        [np.ones((*near.shape, 1)), offsets / np.abs(offsets).max(axis=(1, 2))[:, None, None]], axis=2
    )
    values = stations.local_velocity[near] - stations.local_velocity[:, None]
    weights, least = np.ones((*near.shape, 1)), np.sqrt(np.median(stations.variance))
    # Least absolute deviations, so that a patch that moves by itself does not tilt the plane.
    for _ in range(_REWEIGHTINGS):
        weighted = np.swapaxes(design * weights, 1, 2)
        plane = np.linalg.solve(weighted @ design + 1e-6 * np.eye(3), weighted @ values)
        weights = least / np.hypot(np.linalg.norm(values - design @ plane, axis=2, keepdims=True), least)
    return (values - design[:, :, 1:] @ plane[:, 1:])[:, :_COMPANIONS]


def _squares(misses: Array, variances: Array) -> Array:
    return (misses**2 / variances).sum(axis=1)


def _tails(squares: Array) -> tuple[float, float]:
    """The degrees of freedom of the Student's t that the squares follow, and its factor on the variances."""
    seen = np.nanquantile(squares, _QUANTILES * (1 - _WORST_SHARE))
    due = _FREEDOMS * ((1 - _QUANTILES) ** (-2 / _FREEDOMS) - 1)
    best = np.abs(seen[0] * due[:, 1] / due[:, 0] - seen[1]).argmin()
    return float(_FREEDOMS[best, 0]), max(float(seen[1] / due[best, 1]), 1)


def _misfit_around(misses: Array, variances: Array, near: Array) -> Array:
    """(n, 1): the variance, beyond their own, that a crowd of each station's neighbours show."""
    excess = np.nan_to_num((misses**2).mean(axis=1) * (1 - 2 / np.maximum(_squares(misses, variances), 2)))
    return np.sort(excess[near], axis=1)[:, -_CROWD, None]
