"""Slip on the sections of a map, as a motion that is linear in some unknowns."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ....data.faults import Faults
from ....numerics.far_field import summed
from ....runtime.arrays import Array
from ..term import Term
from .motion import BLUR, Edge, Edges
from .sections import Sections
from .unknowns import Chain, Group, Kind, matrix

USUAL_SLIP, _ACROSS_RAKE = 1.5, 0.3  # mm/yr, and the share of it


@dataclass(frozen=True, eq=False)
class Slip(Term):
    faults: Faults
    sections: Sections
    edges: Edges
    may_creep: Array  # of each section
    loadings: sparse.csc_matrix  # from the unknowns to the slip below each edge
    kind: Array  # of each unknown
    chain: Array
    group: Array  # unknowns of one group share a prior sigma
    usual: Array  # that sigma, before the stations speak
    mapped = True

    def with_more(self, groups: Sequence[Group]) -> dict[str, Any]:
        """Its attributes, with those groups appended at their usual sigmas."""
        own = {each.name: getattr(self, each.name) for each in fields(Slip)}
        more = unknowns_of(groups, [each.usual for each in groups], self.edges)
        more["group"] += len(self.group)
        loadings = sparse.hstack([self.loadings, more.pop("loadings")], "csc")
        return {**own, **{name: np.r_[own[name], each] for name, each in more.items()}, "loadings": loadings}

    @cached_property
    def slipping_edges(self) -> Array:
        """Those that an unknown still in use moves, as halves of `Edges.index`."""
        return np.unique(np.flatnonzero(abs(self.loadings) @ self.sigma) // 2)

    def below(self, unknowns: Array) -> Array:
        """(edges, sections, 2)."""
        return (self.loadings @ unknowns).reshape(len(Edge), -1, 2)

    def deep_slip(self, unknowns: Array) -> Array:
        """(2, sections): right-lateral and opening."""
        return self.below(unknowns * (self.kind < Kind.CREEP))[Edge.LOCKED].T

    def motions(self, xy: Array, unknowns: Array, gradients: bool) -> Array:
        loadings = self.loadings[:, unknowns].tocsr()
        used = np.flatnonzero(np.diff(loadings.indptr))
        loadings, parts = loadings[used], 6 if gradients else 2

        def direct(points: Array, some: Array) -> Array:
            motions = self.edges.motions(points, used[some], gradients)
            total = loadings[some].T @ motions.reshape(len(some), parts * len(points))
            return total.reshape(-1, parts, len(points)).T.reshape(len(points), -1)

        return summed(direct, xy, *self.edges.circles(used)).reshape(len(xy), parts, -1)

    def width(self, xy: Array) -> Array:
        """The depth of the nearest edges, or the distance from them."""
        ends, depth = self.edges.placed(self.slipping_edges)
        samples = ends[0] + np.linspace(0, 1, 5)[:, None, None] * (ends[1] - ends[0])
        buried = np.column_stack([samples.reshape(-1, 2), np.tile(np.hypot(depth, BLUR), 5)])
        return 1.5 * cKDTree(buried).query(np.column_stack([xy, np.zeros(len(xy))]))[0]


def chains_of(sections: Sections, edges: Edges) -> list[Chain]:
    parts = np.split(np.arange(len(sections)), np.flatnonzero(np.diff(sections.chain)) + 1)
    return [Chain(index, own, edges) for index, own in enumerate(parts)]


def usual_slip(sections: Sections) -> Array:
    """(2, sections): right-lateral and opening."""
    size, rake = np.maximum(sections.rate, USUAL_SLIP / 3), np.radians(sections.rake)
    shares = np.nan_to_num(np.abs([np.cos(rake), np.sin(rake)]), nan=0.7)
    return np.nan_to_num(size, nan=USUAL_SLIP) * np.maximum(shares, _ACROSS_RAKE)


def unknowns_of(groups: Sequence[Group], sigmas: Sequence[float], edges: Edges) -> dict[str, Any]:
    group = np.repeat(np.arange(len(groups)), [each.loadings.shape[1] for each in groups])
    shared = {name: np.array([getattr(each, name) for each in groups]) for name in ("kind", "chain", "usual")}
    columns = {name: each[group] for name, each in {**shared, "sigma": np.array(sigmas)}.items()}
    priors = {"mean": np.zeros(len(group)), "fitted": group >= 0}
    return {"loadings": matrix(groups, edges), "group": group, **columns, **priors}
