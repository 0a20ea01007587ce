"""What the stations say of one source: a quadrature over its place, depth and shape."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from itertools import product
from typing import Callable

import numpy as np
from scipy.special import logsumexp

from ....physics.point_source import Shape, point_motion, point_uplift
from ....runtime.arrays import Array
from .background import Rivals

_LATTICE = np.array([node for node in product(range(-2, 3), repeat=3) if np.dot(node, node) <= 6])
_LOG_DEPTH_SIGMA = 0.55
# Sources of these depths, over a sphere's, move the ground most at the same distance.
_DEPTH_RATIOS = np.array([1, 1.5, 0.9])
# A shape, the direction in which it opens, and its prior chance.
ROUND = ((Shape.SPHERE, 0.0, 1.0),)
ANY_SHAPE = (
    (Shape.SPHERE, 0, 0.4),
    (Shape.SILL, 0, 0.3),
    *((Shape.DYKE, np.pi * n / 6, 0.05) for n in range(6)),
)
_MOST_PASSES, _ENOUGH_NODES, _KEPT = 6, 10, 48
_HOPELESS_LOG_ODDS = -7.0
DETECTED_AT = 4.0  # sigmas


@dataclass(frozen=True)
class SourcePrior:
    place: Array
    place_sigma: float  # km
    depth: float  # km, the median
    strength_sigma: float  # mm/yr: a source of volume rate ΔV has the strength 240 ΔV / depth²
    shapes: tuple[tuple[Shape, float, float], ...]
    odds: float


@dataclass(frozen=True)
class Nodes:
    """Possible sources, with chances that add up to 1."""

    xy: Array
    width: Array  # km: the depth of a sphere that looks most like it
    shape: Array
    normal: Array
    chance: Array
    strength: Array
    variance: Array  # of the strength

    @property
    def depth(self) -> Array:
        return self.width * _DEPTH_RATIOS[self.shape]

    @property
    def unit_volume(self) -> Array:
        """The rate of volume change for a strength of 1."""
        return self.width**2 * np.pi / 750

    def take(self, index: Array) -> Nodes:
        return Nodes(*(getattr(self, each.name)[index] for each in fields(self)))

    def motions(self, xy: Array, gradients: bool) -> Array:
        """(nodes, 2 or 6, places), for a strength of 1."""
        motions = np.empty((len(self.width), 6 if gradients else 2, len(xy)))
        for shape in np.unique(self.shape):
            some = self.shape == shape
            x, y = xy[:, 0] - self.xy[some, :1], xy[:, 1] - self.xy[some, 1:]
            parts = point_motion(
                Shape(shape), x, y, self.depth[some, None], self.normal[some, None], gradients
            )
            motions[some] = np.stack(parts, axis=1)
        return motions * self.unit_volume[:, None, None]

    def uplift(self, xy: Array) -> Array:
        """(nodes, places), for a strength of 1."""
        x, y = xy[:, 0] - self.xy[:, :1], xy[:, 1] - self.xy[:, 1:]
        uplift = np.empty(x.shape)
        for shape in np.unique(self.shape):
            some = self.shape == shape
            uplift[some] = point_uplift(
                Shape(shape), x[some], y[some], self.depth[some, None], self.normal[some, None]
            )
        return uplift * self.unit_volume[:, None]

    def velocity(self, xy: Array) -> Array:
        return np.tensordot(self.chance * self.strength, self.motions(xy, False), 1).T

    def felt_by(self, xy: Array, sigma: Array) -> int:
        """How many stations it moves by more than twice their sigma."""
        return int(np.sum(np.hypot(*self.velocity(xy).T) > 2 * sigma))


def detection_limit(prior: SourcePrior, rivals: Rivals, stations: Array) -> float:
    """The least rate of volume change that would show, for a sphere at a typical place of the prior."""
    xy = prior.place + prior.place_sigma * np.array([[0, 0], [1, 0], [0, 1], [-1, 0], [0, -1]])
    nodes = Nodes(xy, np.full(5, prior.depth), np.full(5, Shape.SPHERE), *np.zeros((4, 5)))
    sigmas = rivals.noise_of(nodes.motions(stations, False)) * nodes.unit_volume
    return DETECTED_AT * float(np.median(sigmas))


def weigh(
    prior: SourcePrior, rivals: Rivals, stations: Array, more: Callable[[Nodes], Array] | None = None
) -> tuple[float, Nodes]:
    """The log odds that there is a source, and what it is like if there is.

    A lattice closes in on the posterior. Each is spread over the last one's posterior and its cells' own
    size, so it cannot collapse onto one node. `more` gives that argument of `Rivals.strengths`.
    """
    shape, normal, shape_chance = (np.repeat(each, len(_LATTICE)) for each in zip(*prior.shapes))
    centre, root = np.zeros(3), np.eye(3)
    for attempt in range(_MOST_PASSES):
        standard = np.tile(centre + _LATTICE @ root.T, (len(prior.shapes), 1))
        xy = prior.place + prior.place_sigma * standard[:, :2]
        width = prior.depth * np.exp(_LOG_DEPTH_SIGMA * standard[:, 2])
        nodes = Nodes(xy, width, shape, normal, *np.zeros((3, len(xy))))
        gain, strength, variance = rivals.strengths(
            nodes.motions(stations, False), prior.strength_sigma, more(nodes) if more else None
        )
        volume = np.linalg.det(root) / (2 * np.pi) ** 1.5
        odds = gain - (standard**2).sum(axis=1) / 2 + np.log(prior.odds * volume * shape_chance)
        log_odds = float(logsumexp(odds))
        chance = np.exp(odds - log_odds)
        enough = 1 / (chance.reshape(len(prior.shapes), -1).sum(axis=0) ** 2).sum() > _ENOUGH_NODES
        # The first lattices may miss a source that is there, so they are judged more kindly.
        if enough or log_odds - np.log(prior.odds) < _HOPELESS_LOG_ODDS + 4 * min(attempt + 1, 3):
            break
        centre = chance @ standard
        spread = (standard - centre).T @ (chance[:, None] * (standard - centre))
        root = np.linalg.cholesky(1.2 * spread + 0.25 * root @ root.T)
    # Evenly spaced through the chances, so that nothing is random.
    kept, copies = np.unique(
        np.searchsorted(np.cumsum(chance), (np.arange(_KEPT) + 0.5) / _KEPT), return_counts=True
    )
    return log_odds, replace(
        nodes.take(kept), chance=copies / _KEPT, strength=strength[kept], variance=variance[kept]
    )
