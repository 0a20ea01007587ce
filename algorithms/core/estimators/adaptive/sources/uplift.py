"""What vertical rates and InSAR add to the stations' view of a source: above all, its depth."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ....numerics.groups import group_means, squares
from ....physics.point_source import Shape
from ....runtime.arrays import Array
from .background import Rivals
from .posterior import DETECTED_AT, Nodes, SourcePrior, weigh

_REACH, _LEAST_REACH = 6.0, 30.0  # in the source's depths, and in km
_NEAR = 12.0  # km from a volcano, within which a track must have pixels to tell whether it has a source
_RING_RATIO, _SECTORS = 1.35, 12
_STATIONS, _FEWEST, _MOST_PIXELS = 30, 8, 20_000
_SHARED_NOISE = 0.05  # of a pixel's variance, which no averaging removes
# No real source is a point, so none is measured to more sigmas than this.
_MOST_SIGMAS = 25.0
_BASIN_LOG_ODDS = 3.0
# Whether a motion has a source's horizontal part, and its vertical one.
Parts = tuple[bool, bool]
_WHOLE, _LEVEL, _UPLIFT = (True, True), (True, False), (False, True)
_SIZES = 2.0 ** np.arange(-16, 4)


@dataclass(frozen=True)
class Rates:
    """Of one track, or the stations' vertical ones, in the plane of the fit."""

    xy: Array
    look: Array  # (n, 3)
    rate: Array
    sigma: Array | None = None  # of stations

    def around(self, place: Array, depth: float, others: Sequence[Nodes]) -> Rates | None:
        """The nearest stations, or means of pixels over patches that grow with their distance."""
        distance = np.hypot(*(self.xy - place).T)
        if self.sigma is None:
            near = np.flatnonzero(distance < max(_REACH * depth, _LEAST_REACH))
            near = near[:: 1 + len(near) // _MOST_PIXELS]
        else:
            near = np.argsort(distance, kind="stable")[:_STATIONS]
        if len(near) < _FEWEST:
            return None
        own = Rates(self.xy[near], self.look[near], self.rate[near])
        rate = own.rate - sum(map(own.of_source, others))
        if self.sigma is not None:
            return Rates(own.xy, own.look, rate, self.sigma[near])
        ring = np.log1p(3 * distance[near] / depth) / np.log(_RING_RATIO)
        patch = squares(ring, np.arctan2(*(own.xy - place).T) * _SECTORS / (2 * np.pi))
        means = np.array([group_means(patch, each) for each in (*own.xy.T, *own.look.T, rate)])
        sigma = np.sqrt(1 / np.bincount(patch) + _SHARED_NOISE)
        return Rates(means[:2].T, means[2:5].T, means[5], sigma) if len(sigma) >= _FEWEST else None

    def of_nodes(self, nodes: Nodes, parts: Parts = _WHOLE) -> Array:
        """(nodes, n), for a strength of 1."""
        level = (nodes.motions(self.xy, False) * self.look.T[:2]).sum(axis=1)
        return parts[0] * level + parts[1] * nodes.uplift(self.xy) * self.look[:, 2]

    def of_source(self, nodes: Nodes) -> Array:
        return nodes.chance * nodes.strength @ self.of_nodes(nodes)

    def whitening(self, left: Array) -> Array:
        """For a plane, noise and a rough random field, the last two of the sizes that best explain `left`."""
        roots = np.ones(len(left)) if self.sigma is None else 1 / self.sigma
        plane = np.column_stack([np.ones(len(left)), self.xy - self.xy.mean(axis=0)])
        contrasts = roots[:, None] * np.linalg.svd(roots[:, None] * plane)[0][:, 3:]
        apart = np.linalg.norm(self.xy[:, None] - self.xy, axis=2)
        powers, turns = np.linalg.eigh(-contrasts.T @ apart @ contrasts)
        shapes = 1 + np.outer(_SIZES, powers.clip(0) / max(np.median(powers), 1e-12) * 256)
        scales = np.maximum(((left @ contrasts @ turns) ** 2 / shapes).mean(axis=1), 0.01)
        best = np.argmin(np.log(scales) + np.log(shapes).mean(axis=1))
        return contrasts @ turns / np.sqrt(scales[best] * shapes[best])


@dataclass(frozen=True)
class Verdict:
    log_odds: float
    nodes: Nodes
    limit: float  # the least rate of volume change that would show
    rises: bool = False


def reweighed(
    all_rates: Sequence[Rates], prior: SourcePrior, rivals: Rivals, stations: Array, others: Sequence[Nodes]
) -> Verdict | None:
    """With these rates, less the `others`'. None if they are too few, or show vertical motion alone."""
    near = [own for each in all_rates if (own := each.around(prior.place, prior.depth, others))]
    if not near:
        return None
    prior = replace(prior, strength_sigma=max(prior.strength_sigma, *(np.ptp(each.rate) for each in near)))
    # At first the background may be as rough as the source itself, which makes the odds cautious.
    whitenings = [each.whitening(each.rate) for each in near]
    log_odds, nodes = weigh(prior, rivals, stations, partial(_evidence, near, whitenings, _WHOLE))
    sphere = Nodes(prior.place[None], np.array([prior.depth]), np.array([Shape.SPHERE]), *np.zeros((4, 1)))
    limit = DETECTED_AT * float(
        (sphere.unit_volume / np.sqrt(_evidence(near, whitenings, _WHOLE, sphere)[1]))[0]
    )
    if log_odds <= 0:
        return Verdict(log_odds, nodes, limit)
    level = weigh(prior, rivals, stations, partial(_evidence, near, whitenings, _LEVEL))
    if level[0] > log_odds:
        return Verdict(*level, limit)
    whitenings = [each.whitening(each.rate - each.of_source(nodes)) for each in near]
    sigmas = np.sqrt(sum(np.sum((each.of_source(nodes) @ to) ** 2) for each, to in zip(near, whitenings)))
    whitenings = [each / max(sigmas / _MOST_SIGMAS, 1) for each in whitenings]
    as_source, nodes = weigh(prior, rivals, stations, partial(_evidence, near, whitenings, _WHOLE))
    # A pumped basin sinks like a source, but hardly draws the ground in.
    as_basin = weigh(prior, rivals, stations + 1e6, partial(_evidence, near, whitenings, _UPLIFT))[0]
    return None if as_basin > as_source + _BASIN_LOG_ODDS else Verdict(log_odds, nodes, limit, True)


def is_seen(all_rates: Sequence[Rates], place: Array) -> bool:
    """By a track. Stations' vertical rates go astray too often to be the only sign of a source."""
    return any(np.hypot(*(each.xy - place).T).min() < _NEAR for each in all_rates if each.sigma is None)


def _evidence(near: Sequence[Rates], whitenings: Sequence[Array], parts: Parts, nodes: Nodes) -> Array:
    """For each node, its strength's estimate times its precision, and that precision."""
    shapes = np.hstack([each.of_nodes(nodes, parts) @ to for each, to in zip(near, whitenings)])
    observed = np.concatenate([each.rate @ to for each, to in zip(near, whitenings)])
    return np.array([shapes @ observed, (shapes**2).sum(axis=1) + 1e-30])
