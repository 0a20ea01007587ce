"""Finding blunders: each row is judged by what the stations around it foretell without it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..data.geometry import require_count
from ..data.stations import Preparation
from ..fitting.estimator import require_positive
from ..geodesy import earth
from ..geodesy.rotation import rigid_velocity
from ..runtime.arrays import Array, significant
from ..runtime.defaults import REJECT_SIGMA
from ..runtime.messages import Message, msg
from ..runtime.progress import SILENT, Progress
from .prediction import ALL_MODELS, EVEN_MODELS, Model, Surroundings, Verdict, judge

_NEIGHBOURS = 20
_FEWEST_NEIGHBOURS = 5
_BATCH = 64
# A residual within this many sigmas of the noise needs no fault to explain it.
_PLAINLY_GOOD = 2.5
# Blunders hide each other, so at first a lesser surprise keeps a row from being a witness.
_SUSPECT = 2.75
_MOST_ROUNDS = 6
# The median squared residual of a good station, in variances of its own noise.
_USUAL_SQUARE = 2.5
_LEAST_SCATTER = 0.25  # of the median sigma, so that a tiny sigma alone rejects no station
# That median if the prediction were perfect. Residuals below it show that the sigmas are overstated.
_LEAST_SQUARE = 2 * np.log(2)
_LEAST_SHRUNK_SIGMA = 1.0  # mm/yr, of the median; a smaller one hides no blunder that matters
_LEAST_SHRUNK_SHARE = 0.25  # for displacements, which have no usual size
_SAMPLE = 2000


@dataclass(frozen=True)
class Screening:
    """A value for each row that went in."""

    residual: Array  # (n, 2) observed less predicted, mm/yr
    surprise: Array  # in sigmas
    limit: float
    scale: float  # of the stated sigmas; below 1 where the stations agree better than those allow
    scatter: float  # mm/yr, added to them in quadrature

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


def screen(preparation: Preparation, limit: float = REJECT_SIGMA, progress: Progress = SILENT) -> Screening:
    """Rows that merge into one station are judged one by one, and never vouch for each other."""
    require_positive(reject_sigma=limit)
    require_count(preparation.stations, _FEWEST_NEIGHBOURS + 1)
    hearing = _Hearing(preparation, progress.part(0, 0.1))
    trusted = np.ones(len(preparation.rows), dtype=bool)
    hearing.call(trusted, progress.part(0.1, 0.5))
    for _, share in progress.part(0.5, 0.85).split(range(_MOST_ROUNDS)):
        trusted &= ~hearing.worst_around(trusted & (hearing.surprise > min(limit, _SUSPECT)))
        hearing.call(trusted, share)
    # Suspects are let back in, and may then vouch for others, as stations on one side of a fault do.
    for _, share in progress.part(0.85, 1).split(range(_MOST_ROUNDS)):
        trusted |= hearing.surprise <= limit
        hearing.call(trusted, share)
    return Screening(hearing.residual, hearing.surprise, limit, hearing.scale, hearing.scatter)


class _Hearing:
    """The latest verdict on each row. Only rows whose witnesses have changed are judged again."""

    def __init__(self, preparation: Preparation, progress: Progress) -> None:
        rows = preparation.rows
        self._rows, self._site = rows, preparation.station_of
        self._places = preparation.stations.tree.data
        self._axes = earth.local_axes(rows.lon, rows.lat)[:, :2]
        local = rows.velocity - rigid_velocity(preparation.stations.rotation, rows.lon, rows.lat)
        self._vectors = (local[:, None] @ self._axes)[:, 0]
        self._stated, self._covariance = rows.variance, rows.covariance
        self.residual, self.surprise = np.zeros((len(rows), 2)), np.zeros(len(rows))
        self._trusted = np.zeros(len(rows), dtype=bool)
        self._witnesses = np.empty((len(rows), 0), dtype=int)
        # The stated sigmas are the first guess, and its residuals give a better one.
        self.scale, self.scatter = 1.0, float(np.sqrt(np.median(self._stated)))
        self._learn_noise(progress)

    def call(self, trusted: Array, progress: Progress) -> None:
        """Judges with the trusted rows as witnesses, unless that would leave too few."""
        changed = np.bincount(self._site, trusted != self._trusted) > 0
        if not changed.any() or len(np.unique(self._site[trusted])) <= _FEWEST_NEIGHBOURS:
            return
        before, self._trusted = self._witnesses, trusted.copy()
        self._seat(trusted, progress.quiet())
        again = np.arange(len(trusted))
        if before.shape == self._witnesses.shape:
            again = again[(changed[before] | changed[self._witnesses]).any(axis=1)]
        self._record(again, EVEN_MODELS, progress.part(0, 0.2))
        noise = (self.scale * np.minimum(self._rows.se, self._rows.sn)[again]) ** 2 + self.scatter**2
        doubtful = (self.residual[again] ** 2).sum(axis=1) > _PLAINLY_GOOD**2 * noise
        self._record(again[doubtful], ALL_MODELS, progress.part(0.2, 1))

    def worst_around(self, suspect: Array) -> Array:
        """Those of the suspects that are worse than their nearest witnesses, whom they may have misled."""
        worst = np.zeros(len(self._places))
        np.maximum.at(worst, self._site[suspect], self.surprise[suspect])
        return suspect & (self.surprise >= worst[self._witnesses[:, :6]].max(axis=1))

    def _learn_noise(self, progress: Progress) -> None:
        rows, sigma = self._rows, self.scatter
        self._seat(np.ones(len(rows), dtype=bool), progress.quiet())
        sample = np.lexsort((earth.wrap_longitude(rows.lon), rows.lat))[:: 1 + len(rows) // _SAMPLE]
        squares = (self._verdict(sample, EVEN_MODELS, progress).residual ** 2).sum(axis=1)
        shown = np.sqrt(np.median(squares / self._stated[sample]) / _LEAST_SQUARE)
        shown *= 1 + 1.5 / np.sqrt(len(sample))  # two standard errors of that median
        least = _LEAST_SHRUNK_SHARE if rows.displacements else _LEAST_SHRUNK_SIGMA / sigma
        self.scale = float(min(max(shown, least), 1))
        self._stated, self._covariance = self.scale**2 * self._stated, self.scale**2 * self._covariance
        unstated = np.sqrt(max(np.median(squares / _USUAL_SQUARE - self._stated[sample]), 0))
        self.scatter = float(max(unstated, _LEAST_SCATTER * self.scale * sigma))

    def _seat(self, trusted: Array, progress: Progress) -> None:
        """Merges the trusted rows of each site, and finds each row's nearest other sites."""
        weights = trusted / (self._stated + self.scatter**2)
        total = np.bincount(self._site, weights)
        sums = np.column_stack([np.bincount(self._site, weights * axis) for axis in self._vectors.T])
        self._site_vectors = sums / np.maximum(total, 1e-300)[:, None]
        self._site_variance = np.full(len(total), np.inf)
        np.minimum.at(self._site_variance, self._site[trusted], self._stated[trusted] + self.scatter**2)
        seated = np.flatnonzero(total)
        count = min(_NEIGHBOURS, len(seated) - 1)
        tree, batches = cKDTree(self._places[seated]), np.array_split(self._places, 1 + len(total) // 10_000)
        nearest = seated[np.concatenate([tree.query(some, count + 1)[1] for some in progress.each(batches)])]
        self._witnesses = np.where(total[:, None] > 0, nearest[:, 1:], nearest[:, :-1])[self._site]

    def _record(self, rows: Array, models: Sequence[Model], progress: Progress) -> None:
        if len(rows):
            verdict = self._verdict(rows, models, progress)
            self.residual[rows], self.surprise[rows] = verdict.residual, verdict.surprise

    def _verdict(self, rows: Array, models: Sequence[Model], progress: Progress) -> Verdict:
        batches = np.array_split(rows, 1 + len(rows) // _BATCH)
        verdicts = [judge(self._surroundings(some), models) for some in progress.each(batches)]
        return Verdict(
            np.concatenate([each.residual for each in verdicts]),
            np.concatenate([each.surprise for each in verdicts]),
        )

    def _surroundings(self, rows: Array) -> Surroundings:
        witnesses, axes = self._witnesses[rows], np.swapaxes(self._axes[rows], 1, 2)
        return Surroundings(
            (self._places[witnesses] - self._rows.tree.data[rows, None]) @ axes,
            (self._site_vectors[witnesses] - self._vectors[rows, None]) @ axes,
            self._site_variance[witnesses],
            self._covariance[rows] + self.scatter**2 * np.eye(2),
        )
