"""Pixels averaged down to as many cells as one fit can take, which are smaller where the field is sharp."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse

from ....data.line_of_sight import Track
from ....fitting.planar import PlaneData
from ....geodesy.rotation import rigid_velocity
from ....numerics.groups import group_means, not_stray, squares
from ....numerics.spline_system import applied
from ....numerics.splines import KnotGrid, bounding_rectangle
from ....runtime.arrays import Array
from ....runtime.progress import Progress
from .unwrapping import unwrapping_errors

_CELLS_PER_TRACK, _FEWEST_CELLS, _MOST_CELLS = 300, 800, 1700  # before any is split
_SPLITS = 2
_MARGIN, _LEAST_MARGIN = 2.0, 0.15  # around the stations: in their spacings, and in their extent
_MOST_ACROSS = 150
_MOST_SHARE = 0.7  # of the pixels, which may have been averaged down already
_FEWEST_PIXELS = 10
_AT_ONCE = 100_000


@dataclass(frozen=True)
class Samples:
    """Means over the smallest cells, in the plane of the fit and less the stations' rotation."""

    side: float  # km, of the largest cells
    track: Array  # its place in the list
    xy: Array
    look: Array  # (n, 3)
    rate: Array
    rigid: Array  # what the rotation adds to it
    variance: Array  # of noise that is independent from pixel to pixel, but for a factor for each track
    patched: Array  # whether it lies in an unwrapping error

    @classmethod
    def of(cls, placed: Mapping[int, tuple[Track, Array]], data: PlaneData, progress: Progress) -> Samples:
        """From the result of `among_stations`."""
        side, parts = _side([xy for _, xy in placed.values()]), []
        for index, (track, xy) in progress.each(list(placed.items())):
            square = squares(*xy.T * 2**_SPLITS / side)
            good = not_stray(square, track.los)
            usual = np.nanmedian(track.s_los) if np.isfinite(track.s_los).any() else 1
            stated = np.nan_to_num(track.s_los / usual, nan=1).clip(0.5, 5) ** 2
            *means, variance = (
                group_means(square, x, good) for x in (*xy.T, *track.look.T, track.los, stated)
            )
            parts.append(
                np.column_stack([0 * variance + index, *means, variance / np.bincount(square, good)])
            )
        which, xy, level, up, rate, variance = np.split(np.vstack(parts), [1, 3, 5, 6, 7], axis=1)
        places = data.plane.place(*data.plane.lon_lat(xy))
        rigid = (level * rigid_velocity(data.stations.rotation, places.lon, places.lat)).sum(axis=1)
        look = np.hstack([applied(places.turn, level), up])
        which, rate = which[:, 0].astype(int), rate[:, 0] - rigid
        patched = unwrapping_errors(which, xy, rate, squares(*xy.T * 2**_SPLITS / side))
        return cls(side, which, xy, look, rate, rigid, variance[:, 0], patched)

    def grouped(self, splits: Array) -> Array:
        """Each sample's cell, after that many splits. Cells are numbered track by track."""
        square = squares(*self.xy.T * 2.0**splits / self.side)
        kind = (self.track * 2 + self.patched) * (_SPLITS + 1) + splits
        return np.unique(kind * len(square) + square, return_inverse=True)[1]


@dataclass(frozen=True)
class Cells:
    """Each is one observation: the mean rate over a square of one track."""

    samples: Samples
    splits: Array  # of each sample

    @classmethod
    def unsplit(cls, samples: Samples) -> Cells:
        return cls(samples, np.zeros(len(samples.rate), int))

    def __len__(self) -> int:
        return len(self.rate)

    @cached_property
    def of_sample(self) -> Array:
        return self.samples.grouped(self.splits)

    @cached_property
    def _shares(self) -> Array:
        """Of each sample in its cell. Most noise is shared, so more pixels count for only a little more."""
        weights = 1 / (self.samples.variance + 3 * np.median(self.samples.variance))
        return weights / np.bincount(self.of_sample, weights)[self.of_sample]

    def mean(self, values: Array) -> Array:
        """Of one value, or one row, for each sample."""
        return sparse.csr_matrix((self._shares, (self.of_sample, np.arange(len(values))))) @ values

    def scatter(self, values: Array) -> Array:
        return self.mean((values - self.mean(values)[self.of_sample]) ** 2)

    @cached_property
    def rate(self) -> Array:
        return self.mean(self.samples.rate)

    @cached_property
    def xy(self) -> Array:
        return self.mean(self.samples.xy)

    @cached_property
    def look(self) -> Array:
        return self.mean(self.samples.look)

    @cached_property
    def track(self) -> Array:
        return self.mean(self.samples.track).round().astype(int)

    @property
    def side(self) -> Array:
        return self.samples.side / 2 ** self.mean(self.splits)

    @property
    def variance(self) -> Array:
        return self.mean(self._shares * self.samples.variance)

    @property
    def spread(self) -> Array:
        """The variance of its pixels' places along either axis, in km²."""
        return self.scatter(self.samples.xy).mean(axis=1) + (self.samples.side / 2**_SPLITS) ** 2 / 12

    @cached_property
    def quarters(self) -> tuple[Cells, sparse.csr_matrix]:
        """Where a motion is taken, and the matrix from there to the cells' means."""
        quarters = replace(self, splits=np.minimum(self.splits + 1, _SPLITS))
        return quarters, sparse.csr_matrix((self._shares, (self.of_sample, quarters.of_sample)))

    def rows(self, grid: KnotGrid) -> sparse.csr_matrix:
        """From the coefficients of the horizontal spline, or of the vertical one, to the cells' rates."""
        quarters, means = self.quarters
        return means @ seen_along(grid, quarters.xy, quarters.look)

    def split(self, fitted: Array, more: float) -> Cells:
        """With about that many `more` cells, where the samples' `fitted` rates vary most within one."""
        order = np.argsort(-self.scatter(fitted * ~self.samples.patched), kind="stable")
        chosen = np.zeros(len(self), int)
        chosen[order] = np.cumsum(np.diff(self.quarters[1].indptr)[order] - 1) <= more
        return replace(self, splits=np.minimum(self.splits + chosen[self.of_sample], _SPLITS))


def seen_along(grid: KnotGrid, xy: Array, look: Array) -> sparse.csr_matrix:
    first, basis = grid.basis(xy)
    parts = look[:, None, :2] if grid.components == 2 else look[:, None, 2:]
    entries, columns = basis[:, 0, :, None] * parts, first[:, None] + grid.cell_offsets
    starts = np.arange(0, columns.size + 1, columns.shape[1])
    return sparse.csr_matrix((entries.ravel(), columns.ravel(), starts), (len(xy), grid.size))


def among_stations(
    tracks: Sequence[Track], data: PlaneData, progress: Progress
) -> dict[int, tuple[Track, Array]]:
    """The pixels that lie among the stations or near them, with their places, by the index of their track."""
    ours = [index for index, track in enumerate(tracks) if track.block in (None, data.stations.block[0])]
    placed = {index: _placed(tracks[index], data, progress) for index in ours}
    return {index: pair for index, pair in placed.items() if len(pair[1]) >= _FEWEST_PIXELS}


def _placed(track: Track, data: PlaneData, progress: Progress) -> tuple[Track, Array]:
    axes, low, high = bounding_rectangle(data.xy)
    margin = max(_MARGIN * data.stations.spacing, _LEAST_MARGIN * (high - low).max())
    xy = np.full((len(track), 2), np.inf)
    for start in progress.quiet().each(range(0, len(track), _AT_ONCE)):
        some = np.arange(start, min(start + _AT_ONCE, len(track)))
        some = some[data.plane.covers(track.lon[some], track.lat[some])]
        xy[some] = data.plane.place(track.lon[some], track.lat[some]).xy
    near = np.flatnonzero(np.isfinite(xy[:, 0]))
    near = near[(np.abs(xy[near] @ axes.T - (low + high) / 2) < (high - low) / 2 + margin).all(axis=1)]
    return track.take(near), xy[near]


def _side(tracks: Sequence[Array]) -> float:
    """Of squares that hold these pixels in the wanted number of cells."""
    wanted = np.clip(_CELLS_PER_TRACK * len(tracks), _FEWEST_CELLS, _MOST_CELLS)
    wanted = min(wanted, _MOST_SHARE * sum(map(len, tracks)))
    extent = max(max(np.ptp(xy, axis=0).max() for xy in tracks), 1e-3)
    side = extent / 20
    for _ in range(6):
        count = sum(squares(*xy[:: 1 + len(xy) // _AT_ONCE].T / side).max() + 1 for xy in tracks)
        side = max(side * np.sqrt(count / wanted), extent / _MOST_ACROSS)
    return float(side)
