"""The transient rates of one day as a smooth field, whose prior is large only where stations are moving.

A prior of one size for all days would flatten the events, and put its sigmas on the wrong days.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...geodesy.motion import Motion, independent, joined
from ...geodesy.plane import Places
from ...numerics.banded import BandedCholesky
from ...numerics.products import gram
from ...numerics.search import descend
from ...numerics.spline_system import Estimate, Smoothed, SplineSystem
from ...numerics.splines import KnotGrid
from ...runtime.arrays import Array, sandwich
from ...runtime.progress import Progress
from .rates import Rates

_MOST_KNOTS = 4000
_THIRD_DERIVATIVES = ((3, 0, 1.0), (2, 1, np.sqrt(3)), (1, 2, np.sqrt(3)), (0, 3, 1.0))
_NEIGHBOURS = 8
# These five were set on synthetic events, for bands that hold during them and are no wider than that needs.
_LEAST_SIZE = 0.35  # of the prior, in the stations' usual sigmas
_CAUTION = 2.5  # the prior over what the stations show, since they may miss the peak
_LONE = 6.0  # the most variance that the fastest station adds, over the next one's
_WIDE = 2.0  # the variance of an event's mean over the network, over that of its differences
_BLUR = 1.2  # the sigma of what the window hides, over its first-order estimate
_OUTLIER = 9.0  # χ² of a station against the others, beyond which it loses weight


@dataclass(frozen=True, eq=False)
class Surface:
    """In the plane."""

    grid: KnotGrid
    fit: Smoothed
    shared: Estimate
    blur: Array  # (knots, 2) coefficients of what the window may have hidden

    def at(self, places: Places, errors: bool) -> Motion:
        first, basis = self.grid.basis(places.xy)
        splines = np.concatenate([self.fit.splines, self.blur[:, :, None]], axis=2).reshape(
            self.grid.size, -1
        )
        columns = (self.grid.sparse_rows(first, basis) @ splines).reshape(len(first), 3, 2, -1)
        rates, shared, blur = np.split(joined(columns[:, :, 0], columns[:, :, 1]), [1, 3], axis=2)
        mean = rates[:, :, 0] - shared @ self.shared.mean
        if not errors:
            return Motion(mean)
        own = sandwich(basis, self.grid.blocks(self.fit.smoother.covariance, first))
        more = np.concatenate([shared @ self.shared.root, _BLUR * blur], axis=2)
        return Motion(mean, independent(own, own) + gram(more))


class _Day(NamedTuple):
    rate: Array  # (n, 2), with what all share
    weight: Array
    size: Array  # the prior's sigma at each knot
    shared: float  # and that of the noise that all share


@dataclass(frozen=True, eq=False)
class Smoothing:
    """What serves every day: the knots, and the length over which motion is alike."""

    places: Places  # of the stations
    system: SplineSystem
    length: float  # km

    @classmethod
    def learnt(
        cls, places: Places, spacing: float, rates: Rates, rows: Sequence[int], progress: Progress
    ) -> Smoothing:
        """With the length under which those rows are likeliest."""
        grid = _knots(places.xy, spacing)
        cell = float(grid.along.widths[0])
        start = cls(places, SplineSystem(grid, places.xy), 2 * cell)
        days = [start._day(rates, row) for row in progress.quiet().each(rows)]

        def cost(length: float) -> float:
            return sum(map(replace(start, length=length)._cost, progress.quiet().each(days)))

        longest = max(float(np.ptp(places.xy, axis=0).max()) / 2, start.length)
        return replace(start, length=descend(cost, start.length, cell, longest, 1.6))

    def surface(self, rates: Rates, row: int) -> Surface:
        fit, shared = self._fit(self._day(rates, row))
        blur = fit.smoother.fit(self.places.turn @ rates.blur(row)[:, :, None])
        return Surface(self.system.grid, fit, shared, blur.splines[:, :, 0])

    def _day(self, rates: Rates, row: int) -> _Day:
        rate, shared, present = rates.rate[row], rates.shared[row], rates.weight[row] > 0
        tree, weight = cKDTree(self.places.xy[present]), rates.weight[row]
        # The network's median is partly signal only if the stations differ too. Else it is noise.
        spread = float(np.percentile(_power(tree, rate[present], weight[present], rates.noise), 75))
        real = spread**4 / (spread**4 + rates.noise**8)
        noise = max(rates.shared_noise**2, rates.noise**2 / tree.n)
        excess = max(shared @ shared / 2 - noise, 0)
        wide, noise = _WIDE * spread + real * excess, noise + (1 - real) * excess
        rate = rate + shared * wide / (wide + noise)
        power = _power(tree, rate[present], weight[present], rates.noise)
        distance, near = tree.query(self._knot_places, np.arange(1, min(_NEIGHBOURS, tree.n) + 1))
        share = np.exp(-3 * (distance / (distance[:, -1:] + 1e-9)) ** 2)
        local = (share * power[near]).sum(axis=1) / share.sum(axis=1)
        size = _CAUTION * np.sqrt(local + (_LEAST_SIZE * rates.noise) ** 2)
        return self._without_outliers(_Day(rates.rate[row] + shared, weight, size, np.sqrt(noise)))

    def _without_outliers(self, day: _Day) -> _Day:
        """Less weight for a station that the others contradict."""
        fit, shared = self._fit(day)
        left = fit.left_out(shared)
        variance = 1 / np.maximum(day.weight, 1e-30) + left.covariance[:, 0, 0]
        excess = np.maximum((left.residuals**2).sum(axis=1) / variance / _OUTLIER, 1)
        return day._replace(weight=day.weight / (1 + (excess**2 - 1) * variance * day.weight))

    def _fit(self, day: _Day) -> tuple[Smoothed, Estimate]:
        grid, turn = self.system.grid, self.places.turn
        later = np.minimum(np.arange(grid.size) + grid.diagonals[:, None], grid.size - 1)
        smoother = self.system.smoother(
            day.weight[:, None, None], self._unit_penalty / (day.size * day.size[later])
        )
        fit = smoother.fit(np.concatenate([turn @ day.rate[:, :, None], turn], axis=2))
        return fit, fit.estimate(np.zeros(2), np.full(2, day.shared))

    def _cost(self, day: _Day) -> float:
        """−2 ln(evidence), but for what the length does not change."""
        fit, shared = self._fit(day._replace(size=day.size / _CAUTION))
        determinants = fit.smoother.factor.log_determinant() - self._log_determinant
        return float(fit.products[0, 0] - 2 * shared.log_evidence + 2 * determinants)

    @cached_property
    def _unit_penalty(self) -> Array:
        """For a variance of 1 and the spectrum 1 / (1 + (k length)⁶), since deep slip is smooth above."""
        grid = self.system.grid
        penalty = grid.roughness(_THIRD_DERIVATIVES)
        penalty[0] += grid.along.widths[0] ** 2 / self.length**6
        return penalty * self.length**4 / (6 * np.sqrt(3))

    @cached_property
    def _log_determinant(self) -> float:
        return BandedCholesky(self.system.grid.band(self._unit_penalty)).log_determinant()

    @cached_property
    def _knot_places(self) -> Array:
        grid = self.system.grid
        lines = [np.pad(each.edges, 1, "reflect", reflect_type="odd") for each in (grid.along, grid.across)]
        return np.stack(np.meshgrid(*lines, indexing="ij"), axis=-1).reshape(-1, 2) @ grid.axes


def _power(tree: cKDTree, rate: Array, weight: Array, noise: float) -> Array:
    """The variance of the rates around each station, beyond their noise. One wild station adds little."""
    near = tree.query(tree.data, np.arange(1, min(_NEIGHBOURS, tree.n) + 1))[1]
    trust = np.minimum(weight * noise**2, 1) ** 2
    terms = np.sort((trust * ((rate**2).mean(axis=1) - 1 / weight))[near], axis=1)
    terms[:, -1] = np.minimum(terms[:, -1], _LONE * np.maximum(terms[:, -2], 0))
    return np.maximum(terms.sum(axis=1) / trust[near].sum(axis=1), 0)


def _knots(xy: Array, spacing: float) -> KnotGrid:
    cell = max(spacing / 2, float(np.ptp(xy, axis=0).max()) / 200)
    while (grid := KnotGrid.around(xy, cell, 3 * cell)).size > _MOST_KNOTS:
        cell *= 1.1
    return grid
