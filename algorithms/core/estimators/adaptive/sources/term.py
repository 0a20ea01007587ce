"""A source as a term of the fit."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import product as pairs

import numpy as np
from scipy.linalg import block_diag
from scipy.special import expit

from ....fitting.field import Table
from ....fitting.planar import PlaneData
from ....numerics.products import product
from ....numerics.spline_system import Estimate
from ....runtime.arrays import Array
from ..term import Term, likeliest_sigma
from .posterior import Nodes

# The same stations speak again in the full fit, so what they said of the source is held only loosely.
_LOOSENING, _STRENGTH_DOUBT = 3.0, 0.3
_ODDS_DOUBT, _SHAPE_DOUBT = 4.0, 0.2
# No real source is a point. Bumps of velocity around it, this large beside its strength, take up the rest.
_IRREGULARITY, _IRREGULARITY_WEIGHT = 0.04, 2.0
_HEXAGONS = np.array(
    [[i + j / 2, j * 0.75**0.5] for i, j in pairs(range(-2, 3), repeat=2) if abs(i + j) <= 2]
)
_BUMP_SIZES = np.repeat([0.8, 2.0], len(_HEXAGONS))  # in the source's widths
_BUMP_PLACES = 1.2 * _BUMP_SIZES[:, None] * np.tile(_HEXAGONS, (2, 1))
_BUMP_HEIGHTS = np.exp(-(np.hypot(*np.tile(_HEXAGONS, (2, 1)).T) ** 2) / 4) / np.maximum(_BUMP_SIZES, 1)
ORDINARY_VOLUME = 2.0  # 10⁶ m³/yr
_LEAST_SEEN = 0.5  # sigmas of the stations
_REACH = 7.0  # widths
_PEAK_OVER_STRENGTH = 2 / 27**0.5  # the greatest of r / (1 + r²)^1.5


@dataclass(frozen=True, eq=False)
class Source(Term):
    """Many possible sources made linear, so that the full fit can move, deepen, reshape or remove it.

    One that is less likely than not adds only to the error bars.
    """

    nodes: Nodes
    chance: float
    row: int  # in the list of volcanoes, or −1
    limit: float  # the least rate of volume change that would show
    loadings: Array  # from the unknowns to the strengths of the nodes, and then of the bumps
    irregular: Array  # the unknowns that are the bumps'
    felt: int  # by how many stations
    rises: bool = False  # whether vertical rates or InSAR showed the uplift that goes with it

    @classmethod
    def of(cls, nodes: Nodes, log_odds: float, row: int, limit: float, xy: Array, noise: Array) -> Source:
        """`noise` is the sigma of each station at `xy`."""
        mean, power = nodes.chance * nodes.strength, nodes.chance * (nodes.strength**2 + nodes.variance)
        seen, chance = nodes.motions(xy, False) / noise, float(expit(log_odds))
        felt = nodes.felt_by(xy, noise)
        # One station more or less moves the log odds by several units, so the error bars trust them less.
        wrong = expit(-abs(log_odds) / _ODDS_DOUBT) if row < 0 or log_odds > 0 else chance
        if log_odds <= 0:
            none, loadings = np.zeros(len(mean)), np.diag(np.sqrt(wrong * power))
            return cls(none, none + 1, none > 0, nodes, chance, row, limit, loadings, none > 0, felt)
        covariance = _LOOSENING * np.diag(power) - (_LOOSENING - _STRENGTH_DOUBT**2) * np.outer(mean, mean)
        variances, directions = np.linalg.eigh(covariance)
        changes, fitted = _best_seen(directions * np.sqrt(variances.clip(0)), seen)
        changes[:, ~fitted] /= np.sqrt(_LOOSENING)
        size = _IRREGULARITY * np.sqrt(power.sum())
        bumps, bumps_fitted = _best_seen(
            np.eye(2 * len(_BUMP_SIZES)) * size, _bumps(nodes, xy, False) / noise / 0.5
        )
        absent = np.sqrt(wrong + _SHAPE_DOUBT**2) * mean
        loadings = block_diag(np.column_stack([mean, absent, changes]), bumps)
        place, fitted = np.arange(loadings.shape[1]), np.r_[True, False, fitted, bumps_fitted]
        first, irregular = (place == 0) * 1.0, place > len(mean) + 1
        return cls(first, 1 - first, fitted, nodes, chance, row, limit, loadings, irregular, felt)

    @cached_property
    def centre(self) -> Array:
        return self.nodes.chance @ self.nodes.xy

    def motions(self, xy: Array, unknowns: Array, gradients: bool) -> Array:
        count = len(self.nodes.chance)
        motions = product(self.nodes.motions(xy, gradients).T, self.loadings[:count, unknowns])
        if self.irregular[unknowns].any():
            near = self._near(xy, 1.7)
            motions[near] += product(
                _bumps(self.nodes, xy[near], gradients).T, self.loadings[count:, unknowns]
            )
        return motions

    def uplift(self, xy: Array, unknowns: Array) -> Array:
        if not self.rises:
            return super().uplift(xy, unknowns)
        return product(self.nodes.uplift(xy).T, self.loadings[: len(self.nodes.chance), unknowns])

    def width(self, xy: Array) -> Array:
        spread = np.hypot(*(self.nodes.xy - self.centre).T).max()
        return np.hypot(np.maximum(np.hypot(*(xy - self.centre).T) - spread, 0) / 2, self.nodes.width.min())

    def reaches(self, xy: Array) -> Array:
        return self._near(xy, 1) | self.fitted.any()

    def _near(self, xy: Array, reaches: float) -> Array:
        return np.hypot(*(xy - self.centre).T) < reaches * _REACH * (self.nodes.chance @ self.nodes.width)

    def learnt(self, estimate: Estimate) -> Source:
        sigma = likeliest_sigma(self.sigma, estimate, self.irregular * 1, np.ones(1), _IRREGULARITY_WEIGHT)
        return self.with_sigma(np.where(self.irregular, sigma, self.sigma))

    def tables(self, data: PlaneData, estimate: Estimate) -> dict[str, Table]:
        if self.row < 0 and self.chance <= 0.5:
            return {}
        nodes = self.nodes
        volumes, depth = nodes.strength * nodes.unit_volume, nodes.chance @ nodes.depth
        volume = nodes.chance @ volumes
        variance = nodes.chance @ ((volumes - volume) ** 2 + nodes.variance * nodes.unit_volume**2)
        distances = np.hypot(*(data.xy - self.centre).T)
        lon, lat = data.plane.lon_lat(self.centre[None])
        state = "quiet" if max(self.limit, abs(volume)) <= ORDINARY_VOLUME else "unseen"
        row = {
            "state": state if self.chance < 0.5 else "inflating" if volume > 0 else "deflating",
            "limit": self.limit,
            "nearest_station": str(data.stations.name[distances.argmin()]),
            "lon": lon[0],
            "lat": lat[0],
            "depth": depth,
            "s_depth": np.sqrt(nodes.chance @ (nodes.depth - depth) ** 2),
            "volume": volume,
            "s_volume": np.hypot(np.sqrt(variance), _SHAPE_DOUBT * volume),
            "peak_speed": _PEAK_OVER_STRENGTH * nodes.chance @ nodes.strength,
            "chance": self.chance,
            "stations": self.felt,
            "key": self.row,
            # Two fits place one source no further apart than its depth, or than the stations around it.
            "radius": max(depth, np.sort(distances)[2]),
        }
        return {"sources": {name: np.array([value]) for name, value in row.items()}}


def _best_seen(root: Array, seen: Array) -> tuple[Array, Array]:
    """A covariance's root, turned so that the stations see its first columns best, and which they see."""
    footprints = root.T @ seen.reshape(len(seen), -1)
    powers, turn = np.linalg.eigh(footprints @ footprints.T)
    return root @ turn[:, ::-1], powers[::-1] > _LEAST_SEEN**2


def _bumps(nodes: Nodes, xy: Array, gradients: bool) -> Array:
    """(bumps of both components, 2 or 6, places)."""
    width = nodes.chance @ nodes.width
    offsets = ((xy - nodes.chance @ nodes.xy).T / width - _BUMP_PLACES[:, :, None]) / _BUMP_SIZES[
        :, None, None
    ]
    values = _BUMP_HEIGHTS[:, None] * np.exp(-np.minimum((offsets**2).sum(axis=1) / 2, 60))
    motions = np.zeros((2, len(values), 6 if gradients else 2, len(xy)))
    motions[0, :, 0] = motions[1, :, 1] = values
    if gradients:
        motions[0, :, 2:4] = motions[1, :, 4:] = -offsets * (values / (width * _BUMP_SIZES[:, None]))[:, None]
    return motions.reshape(2 * len(values), *motions.shape[2:])
