"""Finds when and where neighbouring stations move together, by more than chance would have them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ...runtime.arrays import Array
from ...runtime.progress import Progress
from .daily import nan_median
from .rates import Rates

_SIZES = (4, 8, 16, 32)  # stations in a group
_MOST_SIGMAS = 4.0  # that one station can add, so that it never makes an event alone
_SHUFFLES = 20
_RARE = 2.6  # standard deviations above their mean peak: one in fifty, for a Gumbel distribution
_MARGIN = 1.1  # for the several windows, and for the error of the groups' scales
_EDGE = 0.5  # of the threshold: the score down to which an event is followed
_MOVING = 2.0  # sigmas
_LEAST_STATIONS = 3
_OVERLAP = 0.1
_NEARLY_BEST, _AMPLE = 0.55, 7.0


@dataclass(frozen=True, eq=False)
class Patch:
    """The stations that move in one event: a row for each station and day."""

    rates: Rates
    row: Array  # of the rates
    station: Array
    ratio: Array  # its speed in sigmas
    score: float  # over the threshold

    @property
    def day(self) -> Array:
        return self.rates.day[self.row]

    @cached_property
    def peaks(self) -> Array:
        """Each station's highest ratio, by its index."""
        highest = np.zeros(self.rates.weight.shape[1])
        np.maximum.at(highest, self.station, self.ratio)
        return highest

    @property
    def strength(self) -> float:
        """In sigmas, at the fastest stations but one. Unlike the score, it has no ceiling."""
        return float(np.sort(self.peaks)[-4:-1].mean())

    def meets(self, other: Patch) -> bool:
        """Whether a good part of this one's motion is at the other's stations, in the other's time."""
        margin = other.rates.window / 4
        during = (self.day >= other.day.min() - margin) & (self.day <= other.day.max() + margin)
        power, there = self.ratio**2, np.isin(self.station, other.station)
        return bool(power[during & there].sum() > _OVERLAP * power.sum())


class Groups:
    """Each station with its nearest others, at several sizes. A group may shift, or stretch and shear."""

    def __init__(self, xy: Array) -> None:
        count, tree = len(xy), cKDTree(xy)
        self.members, patterns, least = [], [], []
        for size in [each for each in _SIZES if each < count] + [count] * (count <= _SIZES[-1]):
            members = tree.query(xy, size)[1]
            offsets = xy[members] - xy[members].mean(axis=1, keepdims=True)
            # Directions alone, or the farthest station would decide.
            offsets /= np.linalg.norm(offsets, axis=2, keepdims=True) + 1e-9
            axes = np.linalg.svd(offsets - offsets.mean(axis=1, keepdims=True), full_matrices=False)[0]
            where = members.ravel(), np.arange(0, members.size + 1, size)
            shapes = np.ones(members.shape), axes[:, :, 0], axes[:, :, 1]
            self.members.append(members)
            # A group that is much of the network has lost much of its noise with the median.
            least.append([1 - 0.7 * size / count, 1, 1])
            patterns += [sparse.csr_matrix((each.ravel(), *where), (count, count)) for each in shapes]
        self._stacked = sparse.vstack(patterns, "csr", np.float32)
        self._squared = self._stacked.power(2)
        self._least = np.array(least)[:, :, None]

    def squares(self, ratio: Array) -> Array:
        """(sizes, 3 patterns, n, t): χ² of two degrees of freedom, from (n, t, 2) rates in sigmas."""
        count, times = ratio.shape[:2]
        sums = (self._stacked @ ratio.reshape(count, -1)) ** 2
        variance = self._squared @ (ratio[:, :, 0] != 0).astype(np.float32)
        return ((sums[:, ::2] + sums[:, 1::2]) / (variance + 1e-6)).reshape(-1, 3, count, times)

    def scores(self, ratio: Array) -> Array:
        """(sizes, n, t). Noise that neighbours always share is no event, so each group has its own scale."""
        squares = self.squares(ratio)
        usual = nan_median(np.where(squares > 0, squares, np.nan), 3) / (2 * np.log(2))
        # The mean is the surer measure, once events are cut down.
        capped = np.minimum(squares, 3 * 2 * usual[..., None])
        usual = capped.sum(axis=3) / np.maximum(np.count_nonzero(capped, axis=3), 1) / (2 * (1 - np.exp(-3)))
        least = np.maximum(np.median(usual, axis=2, keepdims=True), self._least)
        return _surprise(squares / np.maximum(usual, least)[..., None])


def clipped(rates: Rates) -> Array:
    ratio = np.swapaxes(rates.ratio, 0, 1)
    size = np.linalg.norm(ratio, axis=2, keepdims=True)
    return np.ascontiguousarray(ratio / np.maximum(size / _MOST_SIGMAS, 1), np.float32)


def find_patches(rates: Rates, groups: Groups, progress: Progress) -> list[Patch]:
    """The threshold is what the same series reach when each is shifted in time by a lag of its own."""
    ratio = clipped(rates)
    scores, patches = groups.scores(ratio), list[Patch]()
    # Strong events raise it, so it is taken a second time without them.
    for share in (progress.part(0, 0.5), progress.part(0.5, 1)):
        for patch in patches:
            ratio[patch.station, patch.row] = 0
        patches = _patches(rates, groups, scores / _threshold(ratio, groups, share))
        if not patches:
            break
    return patches


def distinct(patches: Sequence[Patch]) -> list[Patch]:
    """Each event once, the strongest first: in the shortest window that shows it nearly as well as any."""
    left, kept = sorted(patches, key=lambda patch: -patch.score), []
    while left:
        family = [each for each in left if each.meets(left[0])]
        enough = min(_NEARLY_BEST * max(each.strength for each in family), _AMPLE)
        kept.append(
            min((each for each in family if each.strength >= enough), key=lambda each: each.rates.window)
        )
        # The pieces that a short window makes of an event are one in the next.
        wider = [
            each for each in family if each.rates.window == 2 * kept[-1].rates.window and kept[-1].meets(each)
        ]
        same = [kept[-1], *wider]
        left = [each for each in left[1:] if not any(each.meets(one) or one.meets(each) for one in same)]
    return kept


def _surprise(squares: Array) -> Array:
    """−ln of the chance of a shift, or of a deformation, this large in Gaussian noise."""
    deformation = (squares[:, 1] + squares[:, 2]) / 2
    return np.maximum(squares[:, 0] / 2, deformation - np.log1p(deformation))


def _threshold(ratio: Array, groups: Groups, progress: Progress) -> float:
    count, times = ratio.shape[:2]
    rng, peaks = np.random.default_rng(0), []
    for _ in progress.each(range(_SHUFFLES)):
        shifted = (np.arange(times) + rng.integers(times, size=(count, 1))) % times
        peaks.append(_surprise(groups.squares(ratio[np.arange(count)[:, None], shifted])).max())
    return _MARGIN * float(max(np.mean(peaks) + _RARE * np.std(peaks), np.log(50 * count * times)))


def _patches(rates: Rates, groups: Groups, scores: Array) -> list[Patch]:
    """Joins each group that scores to its moving stations, and each station to itself a moment later."""
    size = np.linalg.norm(rates.ratio, axis=2).T
    node = np.arange(size.size).reshape(size.shape)
    links, best, (moves, explained) = [], np.zeros(size.shape), np.zeros((2, *size.shape), dtype=bool)
    for members, score in zip(groups.members, scores):
        centre, time = np.nonzero(score >= _EDGE)
        leader = members[centre, size[members[centre], time[:, None]].argmax(axis=1)]
        # A large group around what a small one has found would only join it to some other event.
        centre, time, leader = (each[~explained[leader, time], None] for each in (centre, time, leader))
        station = members[centre[:, 0]]
        moving = size[station, time] >= _MOVING
        links.append([np.broadcast_to(node[leader, time], moving.shape)[moving], node[station, time][moving]])
        np.maximum.at(best, (leader, time), score[centre, time])
        explained.flat[node[station, time][moving & (score[centre, time] >= 1)]] = True
    moves.flat[np.concatenate([ends for _, ends in links])] = True
    for lapse in (1, 2, 3):
        both = moves[:, :-lapse] & moves[:, lapse:]
        links.append([node[:, :-lapse][both], node[:, lapse:][both]])
    ends = np.hstack(links)
    graph = sparse.coo_matrix((np.ones(ends.shape[1]), tuple(ends)), (size.size, size.size))
    label = connected_components(graph, directed=False)[1].reshape(size.shape)
    patches = []
    for each in np.unique(label[moves & (best >= 1)]):
        station, time = np.nonzero(label == each)
        if len(np.unique(station)) >= _LEAST_STATIONS:
            peak = float(scores[:, station, time].max(initial=best[station, time].max()))
            patches.append(Patch(rates, time, station, size[station, time], peak))
    return patches
