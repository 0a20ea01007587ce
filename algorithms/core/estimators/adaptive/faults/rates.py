"""How fast each section slips, and how well the stations know it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ....data.faults import LOCKING_DEPTH
from ....fitting.field import Table
from ....fitting.planar import PlaneData
from ....numerics.spline_system import Estimate
from ....runtime.arrays import Array, sandwich
from ..term import Gradient
from .motion import DEXTRAL, OPENING, Edge, Edges
from .slip import USUAL_SLIP, Slip, chains_of, usual_slip
from .unknowns import Kind

# Any fault may slip this much, in its usual rates, and may carry this share of its neighbours' slip.
_ANY_FAULT, _OF_NEIGHBOURS, _NEIGHBOURHOOD = 1.5, 0.3, 25.0  # the last in km
_HIDDEN_SHARE = 0.4
_MODEL_ERROR = 0.12  # of a rate: the Earth is no even, elastic half-space
_CREEP_SHARE, _CREEP_LENGTH = 0.2, 50.0  # of its slip, and km
_LENGTH = 80.0  # km, over which that doubt is correlated


@dataclass(frozen=True, eq=False)
class SlipRates(Slip):
    """The map leaves out what the stations do not demand, which makes the faults that remain look too sure.

    Here every fault may slip, so that the sigmas show how parallel faults trade with each other.
    """

    # (2, sections): the slip that would strain each as the spline does. Some of it may be the fault's.
    hidden: Array
    creeps: Array  # the sections that do so in the map

    @classmethod
    def after(cls, fit: Slip, estimate: Estimate, spline: Gradient) -> SlipRates:
        sections, edges, slip = fit.sections, fit.edges, fit.deep_slip(estimate.mean)
        chains, hidden = chains_of(sections, edges), _hidden_slip(edges, spline)
        doubts = _ANY_FAULT * usual_slip(sections), _of_neighbours(fit, slip), _HIDDEN_SHARE * hidden
        doubt = np.linalg.norm(doubts, axis=0)
        added = [
            chain.slip(kind, doubt[kind, chain.sections], length=_LENGTH)
            for chain in chains
            for kind in (Kind.DEXTRAL, Kind.OPENING)
        ]
        fast = np.abs(slip[DEXTRAL]) * (np.abs(slip[DEXTRAL]) > 2 * USUAL_SLIP)
        added += [
            chain.long_creep(_CREEP_SHARE * fast[chain.sections], _CREEP_LENGTH)
            for chain in chains
            if (fast * fit.may_creep)[chain.sections].any()
        ]
        creeps = fit.below(estimate.mean)[Edge.SURFACE, :, DEXTRAL] != 0
        return cls(hidden=hidden, creeps=creeps, **fit.with_more(added))

    def tables(self, data: PlaneData, estimate: Estimate) -> dict[str, Table]:
        """A row for each piece of the map that is near the stations."""
        sections, pieces = self.sections, self.faults.pieces
        columns: dict[str, Array] = {}
        loadings = self.loadings.tocsr()
        prior = variance = np.zeros(len(sections))
        for name, edge, slip in _RATES:
            rows = loadings[self.edges.index(edge, np.arange(len(sections)), slip)]
            rows = rows.multiply((self.kind == Kind.CREEP) if edge else (self.kind < Kind.CREEP)).tocsr()
            columns[name] = rows @ estimate.mean
            columns["s_" + name] = np.linalg.norm(rows @ estimate.root, axis=1)
            hidden = _HIDDEN_SHARE * self.hidden[slip]
            columns["s_" + name] = np.hypot(columns["s_" + name], hidden)
            if edge is Edge.LOCKED:
                prior = prior + rows.power(2) @ self.sigma**2 + hidden**2
                variance = variance + columns["s_" + name] ** 2
        for name in ("dextral", "opening"):
            columns["s_" + name] = np.hypot(columns["s_" + name], _MODEL_ERROR * columns[name])
        columns["resolved"] = np.clip(1 - variance / prior, 0, 1)
        refused = np.where(self.creeps, 0, columns["creep"])
        columns["s_creep"] = np.linalg.norm([columns["s_creep"], refused, _unseen_creep(self, data)], axis=0)
        for name, column in (("creep", columns["creep"] - refused), ("s_creep", columns["s_creep"])):
            columns[name] = np.where(self.may_creep | self.creeps, column, np.nan)
        columns.update(depth=sections.depth, chain=sections.chain)
        own = sections.section_of
        table = {name: np.r_[column, np.nan][np.maximum(own, -1)] for name, column in columns.items()}
        lon, lat = pieces.lon_lat((pieces.start + pieces.end)[sections.pieces] / 2)
        table.update(key=sections.pieces, lon=lon, lat=lat, radius=0 * lon, status=np.maximum(-own, 0))
        return {"faults": table}


_RATES = (
    ("dextral", Edge.LOCKED, DEXTRAL),
    ("opening", Edge.LOCKED, OPENING),
    ("creep", Edge.SURFACE, DEXTRAL),
)


def _hidden_slip(edges: Edges, spline: Gradient) -> Array:
    along = edges.along
    strain = sandwich(np.stack([along, along[:, ::-1] * [-1, 1]], axis=1), spline(edges.top.mean(axis=0)))
    return np.pi * LOCKING_DEPTH * np.array([strain[:, 0, 1] + strain[:, 1, 0], strain[:, 1, 1]])


def _of_neighbours(fit: Slip, slip: Array) -> Array:
    """(2, sections). Slip within a locking depth of another fault may as well be that one's."""
    start, end = fit.edges.top
    samples = np.concatenate([start + share * (end - start) for share in (0.17, 0.5, 0.83)])
    distance, near = cKDTree(samples).query((start + end) / 2, 36, distance_upper_bound=3 * _NEIGHBOURHOOD)
    near, chain = near % len(start), fit.sections.chain
    close = np.exp(-((distance / LOCKING_DEPTH) ** 2)) * (chain[near] != chain[:, None])
    share = np.maximum(close, _OF_NEIGHBOURS * np.exp(-((distance / _NEIGHBOURHOOD) ** 2) / 2))
    return (np.abs(slip)[:, near] * share).max(axis=2)


def _unseen_creep(slip: Slip, data: PlaneData) -> Array:
    """A step shows only between stations on its two sides, and fades with their distance from it."""
    middles = slip.edges.top.mean(axis=0)
    distance = cKDTree(data.xy).query(middles, 2)[0].mean(axis=1)
    noise = np.sqrt(2 * np.median(data.stations.variance))
    return noise / (np.arctan2(slip.sections.depth / 2, distance) / (np.pi / 2))
