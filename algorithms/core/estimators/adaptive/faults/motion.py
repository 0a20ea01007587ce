"""The motion for unit slip of each kind on each section."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np

from ....physics.dislocation import below_edge
from ....runtime.arrays import Array
from .sections import Sections

# km. Creep dies out over this distance at the ends of a section, so that the strain there is finite.
BLUR = 4.0
_STEEP = 70.0
_PAIRS_AT_ONCE = 24000


class Edge(IntEnum):
    """Where slip begins, from which it reaches down without end. Creep is the difference of two."""

    LOCKED = 0
    SHALLOWER = 1
    LEFT = 2
    RIGHT = 3
    SURFACE = 4
    CREEP_BASE = 5
    SHALLOW_CREEP_BASE = 6


# For each edge, in locking depths: how deep it lies, and how far to the right of the fault.
PLACES = np.array([[1, 0], [0.6, 0], [1, -0.3], [1, 0.3], [0, 0], [1, 0], [1 / 3, 0]])
DEXTRAL, OPENING = 0, 1


@dataclass(frozen=True, eq=False)
class Edges:
    """Each section's trace, and under it the edge at which it is locked.

    Below that edge the fault is taken to be vertical. Over a long fault that gives the motion of any dip,
    and the ends of a gently dipping one do not reach under half the map.
    """

    traces: list[Array]
    top: Array  # (2, sections, 2): both ends
    depth: Array
    run: Array  # to the right, for each km down the dip
    uplift: Array  # of the right-hand side, for unit opening

    @classmethod
    def of(cls, sections: Sections) -> Edges:
        slope = np.tan(np.radians(sections.dip))
        uplift = np.where(np.abs(sections.dip) < _STEEP, -slope, 0)
        return cls(sections.traces, sections.ends, sections.depth, 1 / slope, uplift)

    @cached_property
    def along(self) -> Array:
        """The unit vector of each section."""
        chords = self.top[1] - self.top[0]
        return chords / np.maximum(np.hypot(*chords.T), 1e-9)[:, None]

    def index(self, edge: Edge, section: Array, slip: int) -> Array:
        return (edge * len(self.depth) + section) * 2 + slip

    def placed(self, edges: Array) -> tuple[Array, Array]:
        """The (2, edges, 2) ends and the depths of edges, given as halves of their `index`."""
        edge, section = np.divmod(edges, len(self.depth))
        depth, aside = PLACES[edge].T * self.depth[section]
        right = self.along[section, ::-1] * [1, -1]
        return self.top[:, section] + right * (aside + depth * self.run[section])[:, None], depth

    def circles(self, indices: Array) -> tuple[Array, Array]:
        """The centres and radii outside which the motions are smooth. A creeping trace may wind."""
        (start, end), depth = self.placed(indices // 2)
        return (start + end) / 2, np.hypot(*(end - start).T) * np.where(depth > 0, 0.5, 1) - depth / 2

    def motions(self, xy: Array, indices: Array, gradients: bool) -> Array:
        """(indices, 2 or 6, places), for indices that ascend."""
        used, which = np.unique(indices // 2, return_inverse=True)
        (edge, section), (ends, depth) = np.divmod(used, len(self.depth)), self.placed(used)
        slip = np.zeros((2, 3, len(used)))
        slip[DEXTRAL, 0], slip[OPENING, 1], slip[OPENING, 2] = -1, self.uplift[section], 1
        slip[OPENING] *= np.bincount(which, indices % 2) > 0
        blur = BLUR * (edge[:, None] >= Edge.SURFACE)
        motions = np.empty((len(indices), 6 if gradients else 2, len(xy)))
        # A few edges at a time, so that the work stays in the processor's cache.
        stride = max(_PAIRS_AT_ONCE // max(len(xy), 1), 1)
        for first in range(0, len(used), stride):
            some, own = slice(first, first + stride), slice(*np.searchsorted(which, [first, first + stride]))
            start, end = ends[:, some]
            motion = below_edge(xy, start, end, depth[some], slip[..., some], 90, blur[some], gradients)
            motions[own] = motion[:, indices[own] % 2, which[own] - first].swapaxes(0, 1)
        creeping = np.flatnonzero(edge[which] == Edge.SURFACE)
        low, high = self._bounds[:, section[which[creeping]], None]
        for index, inside in zip(creeping, ((low <= xy) & (xy <= high)).all(axis=2).tolist()):
            if any(inside):
                motions[index, :2][:, inside] += self._step_to_trace(xy[inside], section[which[index]])
        return motions

    @cached_property
    def _bounds(self) -> Array:
        """(2, sections, 2): the corners of the box around each section."""
        points = [np.vstack([trace, *ends]) for trace, *ends in zip(self.traces, *self.top)]
        return np.array([[each.min(axis=0) for each in points], [each.max(axis=0) for each in points]])

    def _step_to_trace(self, xy: Array, section: int) -> Array:
        """Moves the step of the straight section onto the trace, by the ground between the two."""
        start, end = self.top[:, section]
        rays = (np.vstack([start, self.traces[section], end, start])[:, None] - xy) @ [1, 1j]
        turns = np.round(np.angle(rays[1:] * rays[:-1].conj()).sum(axis=0) / (2 * np.pi))
        return np.outer(self.along[section], turns)
