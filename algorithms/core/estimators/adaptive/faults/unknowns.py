"""What is unknown of each fault: its slip along its length, its creep, and where it is locked."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from scipy import sparse

from ....runtime.arrays import Array
from .motion import DEXTRAL, OPENING, Edge, Edges

_SLIP_LENGTH, _CREEP_LENGTH = 150.0, 20.0  # km
_DEPTH_DOUBT, _PLACE_DOUBT = 0.6, 0.3
_GEOMETRY_LENGTH = 100.0
_BROAD = 0.5  # the least power of a broad mode


class Kind(IntEnum):
    DEXTRAL = 0
    OPENING = 1
    CREEP = 2
    GEOMETRY = 3


@dataclass(frozen=True)
class Group:
    """Unknowns of one fault that share a prior sigma."""

    kind: Kind
    chain: int
    rows: Array  # of `Edges.index`
    loadings: Array  # (rows, unknowns): the slip below those edges for each unknown
    usual: float  # the sigma before the stations speak


def matrix(groups: Sequence[Group], edges: Edges) -> sparse.csc_matrix:
    """From all the unknowns to the slip below every edge."""
    counts = np.repeat([len(each.rows) for each in groups], [each.loadings.shape[1] for each in groups])
    rows = np.concatenate([np.tile(each.rows, each.loadings.shape[1]) for each in groups])
    values = np.concatenate([each.loadings.T.ravel() for each in groups])
    shape = 2 * len(Edge) * len(edges.depth), len(counts)
    loadings = sparse.csc_matrix((values, rows, np.r_[0, np.cumsum(counts)]), shape)
    loadings.eliminate_zeros()
    return loadings


@dataclass(frozen=True)
class Chain:
    index: int
    sections: Array
    edges: Edges

    @property
    def along(self) -> Array:
        length = np.hypot(*np.diff(self.edges.top[:, self.sections], axis=0)[0].T)
        return np.cumsum(length) - length / 2

    def modes(self, length: float, fine: bool = False) -> Array:
        """Of something of variance 1 that is correlated along the fault: the broad ones, or the others."""
        powers, modes = np.linalg.eigh(np.exp(-np.abs(self.along[:, None] - self.along) / length))
        return (modes * np.sqrt(powers.clip(0)))[:, (powers > _BROAD) != fine]

    def slip(self, kind: Kind, usual: Array, fine: bool = False, length: float = _SLIP_LENGTH) -> Group:
        level = float(np.sqrt(np.mean(usual**2)))
        loadings = usual[:, None] / level * self.modes(length, fine)
        return Group(kind, self.index, self.edges.index(Edge.LOCKED, self.sections, kind), loadings, level)

    def creep(self, where: Array, base: Edge, usual: float) -> Iterator[Group]:
        """A stretch around each of those sections, which has its own sigma, since creep is patchy."""
        along = self.along
        for middle in along[where]:
            shape = np.exp(-(((along - middle) / _CREEP_LENGTH) ** 2) / 2)
            some, shape = self.sections[shape > 0.1], shape[shape > 0.1, None]
            rows = np.concatenate([self.edges.index(edge, some, DEXTRAL) for edge in (Edge.SURFACE, base)])
            yield Group(Kind.CREEP, self.index, rows, np.vstack([shape, -shape]), usual)

    def long_creep(self, usual: Array, length: float = _SLIP_LENGTH) -> Group:
        """Creep that runs on along the fault, which stations too far apart for any one stretch can show."""
        slip = self.slip(Kind.DEXTRAL, usual, length=length)
        rows = [self.edges.index(edge, self.sections, DEXTRAL) for edge in (Edge.SURFACE, Edge.CREEP_BASE)]
        loadings = np.vstack([slip.loadings, -slip.loadings])
        return Group(Kind.CREEP, self.index, np.concatenate(rows), loadings, slip.usual)

    def geometry(self, slip: Array) -> Iterator[Group]:
        """What a wrong locking depth, and a wrong place at depth, would do with this (2, sections) slip."""
        change = (slip[:, :, None] * self.modes(_GEOMETRY_LENGTH)).reshape(slip.size, -1)
        for pair, doubt in (
            ((Edge.SHALLOWER, Edge.LOCKED), _DEPTH_DOUBT),
            ((Edge.RIGHT, Edge.LEFT), _PLACE_DOUBT),
        ):
            rows = [
                self.edges.index(edge, self.sections, kind) for edge in pair for kind in (DEXTRAL, OPENING)
            ]
            yield Group(Kind.GEOMETRY, self.index, np.concatenate(rows), np.vstack([change, -change]), doubt)
