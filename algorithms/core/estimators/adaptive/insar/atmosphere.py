"""All in a track that is no motion of the ground: its ramp, and noise on every scale."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ....data.stations import LEAST_NOISE
from ....runtime.arrays import Array
from .cells import Cells

# Vertical motion that is too local for the spline, which all tracks share. In the largest cells' sides.
_LOCAL_LENGTH = 0.3
_RAMP = 30.0  # mm/yr across a track, as good as free
_USUAL_WEIGHT = 1.0  # degrees of freedom
_STRAY = 3.5  # sigmas
_PATCH = 1000.0  # mm/yr


@dataclass(frozen=True)
class Shapes:
    """The covariances of size 1 that the noise of these cells is made of."""

    cells: Cells

    @cached_property
    def tracks(self) -> list[slice]:
        edges = [0, *(np.flatnonzero(np.diff(self.cells.track)) + 1), len(self.cells)]
        return [slice(*pair) for pair in zip(edges, edges[1:])]

    @cached_property
    def lengths(self) -> Array:
        """Of the Gaussian covariances whose sum is a track's noise: from its smallest cells to its width."""
        side, widest = (
            self.cells.samples.side,
            max(
                np.ptp(self.cells.samples.xy[self.cells.samples.track == each], axis=0).max()
                for each in np.unique(self.cells.track)
            ),
        )
        return side * 2.0 ** np.arange(-2, np.log2(max(widest / side, 8) / 2))

    @cached_property
    def scales(self) -> list[Array]:
        """For each track (scales, n, n). The first is independent from pixel to pixel."""
        white = self.cells.variance / np.median(self.cells.samples.variance)
        return [np.array([np.diag(white[own]), *self._gaussians(own, self.lengths)]) for own in self.tracks]

    @cached_property
    def local(self) -> Array:
        up = self.cells.look[:, 2]
        return self._gaussians(slice(None), [_LOCAL_LENGTH * self.cells.samples.side])[0] * up * up[:, None]

    @cached_property
    def patches(self) -> Array:
        """A variance so large that the cells of an unwrapping error count for nothing."""
        return self.cells.mean(self.cells.samples.patched * _PATCH**2)

    @cached_property
    def ramps(self) -> Array:
        """(n, 5): an offset, two slopes, and what a shift of the reference frame adds to them."""
        ramps = np.column_stack([np.ones(len(self.cells)), self.cells.xy, self.cells.look[:, :2]])
        for own in self.tracks:
            ramps[own, 1:] -= ramps[own, 1:].mean(axis=0)
            ramps[own, 1:3] /= np.abs(ramps[own, 1:3]).max() + self.cells.samples.side
        return ramps * _RAMP * [10, 1, 1, 1, 1]

    def _gaussians(self, own: slice, lengths: Iterable[float]) -> list[Array]:
        """Between the cells' means, for which each cell is taken as a Gaussian blob."""
        (x, y), spread = self.cells.xy[own].T, self.cells.spread[own]
        apart, both = ((x - x[:, None]) ** 2 + (y - y[:, None]) ** 2) / 2, spread + spread[:, None]
        return [
            each**2 / (both + each**2) * np.exp(-np.minimum(apart / (both + each**2), 50)) for each in lengths
        ]


@dataclass(frozen=True)
class Atmosphere:
    shapes: Shapes
    variances: Array  # (tracks, scales)
    local: float
    extra: Array  # the variance of each cell that strays, as from an unwrapping error

    @classmethod
    def start(cls, cells: Cells, misfit: Array) -> Atmosphere:
        """At first all that the stations' own field does not explain is noise."""
        shapes, sizes = Shapes(cells), []
        for own in shapes.tracks:
            plane = shapes.ramps[own, :3]
            left = misfit[own] - plane @ np.linalg.lstsq(plane, misfit[own], rcond=None)[0]
            sizes.append((1.5 * np.median(np.abs(left))) ** 2 + LEAST_NOISE**2)
        variances = np.outer(sizes, np.full(1 + len(shapes.lengths), 1 / 3))
        return cls(shapes, variances, float(np.median(sizes)) / 3, np.zeros(len(cells)))

    def on(self, cells: Cells) -> Atmosphere:
        extra = cells.mean(self.extra[self.shapes.cells.of_sample])
        return replace(self, shapes=Shapes(cells), extra=extra)

    def covariance(self) -> Array:
        shapes = self.shapes
        covariance = self.local * shapes.local
        for own, scales, variances in zip(shapes.tracks, shapes.scales, self.variances):
            covariance[own, own] += (
                np.tensordot(variances, scales, 1) + shapes.ramps[own] @ shapes.ramps[own].T
            )
        covariance.flat[:: len(covariance) + 1] += self.extra + shapes.patches
        return covariance

    def learnt(self, pull: Array, precision: Array, *, strays: bool = True) -> Atmosphere:
        """A step towards the greatest evidence, from the cells' inverse covariance and that times the rates.

        A scale that the data say little about keeps the size of the track's others.
        """
        shapes, surprise = self.shapes, np.outer(pull, pull)
        power, dof = (
            np.array(
                [np.tensordot(each, matrix[own, own]) for own, each in zip(shapes.tracks, shapes.scales)]
            )
            * self.variances**order
            for matrix, order in ((surprise, 2), (precision, 1))
        )
        usual = self.variances[:, 2:].mean(axis=1, keepdims=True)
        variances = (power + _USUAL_WEIGHT * usual) / (dof + _USUAL_WEIGHT)
        variances[:, 0] = np.maximum(variances[:, 0], LEAST_NOISE**2)
        local = self.local * np.vdot(shapes.local, surprise) / max(np.vdot(shapes.local, precision), 1e-30)
        left_out, expected = pull / precision.diagonal(), 1 / precision.diagonal() - self.extra
        extra = np.maximum(left_out**2 - _STRAY**2 * expected, 0) * strays
        return Atmosphere(shapes, variances, float(local), extra)
