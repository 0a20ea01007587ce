"""Grouping stations into contiguous blocks that each rotate as one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..data.geometry import on_one_line, require_count
from ..data.stations import Stations
from ..data.triangulation import Triangulation, connected
from ..geodesy import earth
from ..geodesy.rotation import rotation_design
from ..numerics.noise import least_noise
from ..runtime.arrays import Array
from ..runtime.messages import InputError
from ..runtime.progress import SILENT, Progress
from .block_tree import best_rotations, join_order

_MOST_CHOSEN = 12
_LEAST_SIZE = 4  # what most estimators need of a block
_MOST_SWEEPS = 12
# In χ², for each neighbour in another block.
_BOUNDARY_COST = 1.0
# A last block that gains this many times more than any further one is a real unit, not a slice of a gradient.
_ELBOW = 5.0
_ENOUGH_EXPLAINED = 0.8
# Squared differences between neighbours are this many times larger across a real boundary than beside it.
_STEP = 3.0
_FEWEST_PAIRS = 10  # of neighbours; blocks that only touch at a corner need no step there


@dataclass(frozen=True)
class Clustering:
    block: Array  # of each station: 1 for the largest block, and so on
    explained: float  # the share of one rotation's misfit that the blocks remove
    distinct: bool  # whether the data single out this number of blocks


def cluster(stations: Stations, count: int | None = None, progress: Progress = SILENT) -> Clustering:
    require_count(stations, 3)
    if count is not None and not 1 <= count <= len(stations) // 2:
        raise InputError(
            "{stations} stations cannot make {count} blocks, since a rotation needs two. "
            "Set 'Number of blocks' (BLOCKS) from 1 to {most}, or leave it empty.",
            stations=len(stations),
            count=count,
            most=len(stations) // 2,
        )
    # A fixed order settles ties, whatever the order of the rows.
    order = np.lexsort((earth.wrap_longitude(stations.lon), stations.lat))
    progress.step(0)
    network = _Network(stations.take(order), progress.quiet())
    for least_size in range(_LEAST_SIZE, 0, -1):
        joins, forced = join_order(network.moments, network.edges, least_size, progress.part(0.05, 0.6))
        if len(stations) - forced >= (count or 1):
            break
    counts = [1, count] if count else range(1, min(_MOST_CHOSEN + 3, len(stations) - forced) + 1)
    groupings = [
        network.refined(connected(len(stations), joins[: len(stations) - each]), least_size, share)
        for each, share in progress.part(0.6, 1).split(counts)
    ]
    misfits = np.array([network.misfit(labels) for labels in groupings])
    index, distinct = (1, True) if count else _choose(misfits, groupings, network)
    sizes, block = np.bincount(groupings[index]), np.empty(len(stations), dtype=int)
    block[order] = 1 + np.argsort(np.argsort(-sizes, kind="stable"))[groupings[index]]
    return Clustering(block, float(1 - misfits[index] / misfits[0]), distinct)


def _choose(misfits: Array, groupings: list[Array], network: _Network) -> tuple[int, bool]:
    """The index of the grouping to take, among those into 1, 2, … blocks, and whether it stands out."""
    count, extra = len(groupings[0]), np.arange(len(misfits))
    boundaries = np.array([np.count_nonzero(np.diff(labels[network.edges])) for labels in groupings])
    # Schwarz's criterion. It also charges for the boundaries, which noise is free to draw as it likes.
    dof = np.maximum(2 * count - 3 * (extra + 1), 1)
    price = 4 * extra * np.log(2 * count) + _BOUNDARY_COST * boundaries
    most = int(np.argmin(2 * count * np.log(np.maximum(misfits / dof, 0.25)) + price))
    if most == 0:
        return 0, True
    # That criterion would go on slicing the strain beside a fault for as long as there are stations.
    gains = np.append(-np.diff(misfits), 0)
    enough = int(np.argmax(misfits[0] - misfits >= _ENOUGH_EXPLAINED * (misfits[0] - misfits[most])))
    for index in range(min(most, _MOST_CHOSEN - 1), enough - 1, -1):
        beyond_noise = misfits[index] - min(misfits[most], 2 * count)
        stands_out = gains[index - 1] > max(_ELBOW * np.abs(gains[index:]).max(), beyond_noise)
        if stands_out and (index == enough or network.has_steps(groupings[index])):
            return index, True
    return min(enough, _MOST_CHOSEN - 1), False


class _Network:
    """The stations' whitened equations, and which stations are neighbours."""

    def __init__(self, stations: Stations, progress: Progress) -> None:
        self.edges = _neighbour_pairs(stations, progress)
        progress.check()
        lon, lat = stations.lon, stations.lat
        local, design = stations.local_velocity, rotation_design(lon, lat)
        vectors = (local[:, None] @ earth.local_axes(lon, lat)[:, :2])[:, 0]
        variances = _variances(stations, vectors)
        weights = variances[:, None, None] ** -0.5
        self._steps = (np.diff(vectors[self.edges], axis=1) ** 2).sum(axis=(1, 2))
        self._steps /= variances[self.edges].sum(axis=1)
        progress.check()
        self._rows = weights * np.concatenate([design[:, :2], local[:, :, None]], axis=2)
        # A few stations astride a strike-slip fault look like a small block that spins fast. This doubt
        # about any spin tells against them, and is nothing beside the data of a real block.
        spin = weights * np.pad(design[:, 4:5], [(0, 0), (0, 0), (0, 1)]) * stations.spacing / 3
        self._products = np.swapaxes(self._rows, 1, 2) @ self._rows
        self.moments = self._products + np.swapaxes(spin, 1, 2) @ spin
        self._products += 1e-4 * (self.moments - self._products)

    def misfit(self, labels: Array) -> float:
        return max(float(self._squares(slice(None), self._rotations(labels)[labels]).sum()), 1e-9)

    def has_steps(self, labels: Array) -> bool:
        """Whether the velocity changes more across each boundary than in the blocks on either side."""
        pairs = np.sort(labels[self.edges], axis=1)
        kinds, counts = np.unique(pairs, axis=0, return_counts=True)
        usual = {
            (one, other): np.median(self._steps[(pairs == (one, other)).all(axis=1)])
            for one, other in kinds[counts >= _FEWEST_PAIRS].tolist()
        }
        return all(
            across > _STEP * max(usual.get((one, one), 0), usual.get((other, other), 0))
            for (one, other), across in usual.items()
            if one != other
        )

    def refined(self, labels: Array, least_size: int, progress: Progress) -> Array:
        """Moves stations across boundaries while that fits better and leaves the blocks whole."""
        both_ways = np.vstack([self.edges, self.edges[:, ::-1]])
        best, least_cost = labels, np.inf
        for _ in progress.each(range(_MOST_SWEEPS)):
            rotations, count = self._rotations(labels), labels.max() + 1
            squares = self._squares(slice(None), rotations[labels])
            cost = squares.sum() + _BOUNDARY_COST * np.count_nonzero(np.diff(labels[self.edges]))
            if cost >= least_cost:
                break
            best, least_cost = labels, cost
            offers, votes = np.unique(both_ways[:, 0] * count + labels[both_ways[:, 1]], return_counts=True)
            station, block = np.divmod(offers, count)
            costs = self._squares(station, rotations[block]) - _BOUNDARY_COST * votes
            now = np.bincount(station, costs * (block == labels[station]), len(labels))
            alone = np.bincount(station, block == labels[station], len(labels)) == 0
            better = np.flatnonzero(costs < np.where(alone, squares, now)[station])
            better = better[np.argsort(costs[better], kind="stable")]
            moving, first = np.unique(station[better], return_index=True)
            labels = labels.copy()
            labels[moving] = block[better[first]]
            labels = _whole(labels, both_ways)
            if labels.min() < 0 or np.bincount(labels, minlength=count).min() < least_size:
                break
        return best

    def _rotations(self, labels: Array) -> Array:
        sums = [np.bincount(labels, entry) for entry in self._products.reshape(-1, 16).T]
        return best_rotations(np.transpose(sums).reshape(-1, 4, 4))

    def _squares(self, some: Array | slice, rotations: Array) -> Array:
        rows = self._rows[some]
        return ((rows[:, :, 3] - np.einsum("nij,nj->ni", rows[:, :, :3], rotations)) ** 2).sum(axis=1)


def _neighbour_pairs(stations: Stations, progress: Progress) -> Array:
    if not on_one_line(stations):
        return Triangulation(stations, progress).neighbour_pairs()
    offsets = stations.tree.data - stations.tree.data.mean(axis=0)
    along = np.argsort(offsets @ np.linalg.svd(offsets, full_matrices=False)[2][0])
    return np.column_stack([along[:-1], along[1:]])


def _variances(stations: Stations, vectors: Array) -> Array:
    """The stated ones, plus the usual difference between neighbours; far more for a station unlike any."""
    nearest = stations.neighbours(8)[1]
    unlike = np.sort(((vectors[nearest] - vectors[:, None]) ** 2).sum(axis=2), axis=1)[:, 1]
    variance = stations.variance + max(float(np.median(unlike)) / 2, least_noise(stations.variance) ** 2)
    return variance * np.maximum(unlike / (10 * variance), 1) ** 2


def _whole(labels: Array, both_ways: Array) -> Array:
    """Keeps the largest piece of each block, and lets the blocks around the other pieces grow into them."""
    pieces = connected(len(labels), both_ways[labels[both_ways[:, 0]] == labels[both_ways[:, 1]]])
    by_size = np.argsort(-np.bincount(pieces)[pieces], kind="stable")
    largest = pieces[by_size[np.unique(labels[by_size], return_index=True)[1]]]
    labels = np.where(np.isin(pieces, largest), labels, -1)
    while len(both_ways := both_ways[labels[both_ways[:, 0]] < 0]):
        reached = both_ways[labels[both_ways[:, 1]] >= 0]
        if len(reached) == 0:
            break
        labels[reached[:, 0]] = labels[reached[:, 1]]
    return labels
