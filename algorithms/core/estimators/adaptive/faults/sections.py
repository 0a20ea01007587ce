"""The faults near some stations, as chains of sections in their plane."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ....data.faults import LOCKING_DEPTH, SECTION_LENGTH, Faults
from ....fitting.planar import PlaneData
from ....geodesy import earth
from ....runtime import limits
from ....runtime.arrays import Array
from ....runtime.progress import Progress
from .chains import chains

REACH = 120.0  # km from a station
SHORTEST_FAULT = 4.0  # km
# A fault that runs this close beside a longer one for this share of its length is taken to be the same.
SAME_FAULT_WITHIN, _SAME_SHARE = 2.5, 0.75
_END_LENGTH = 10.0  # km, over which the direction of an end is taken
_LEAST_DIP = 10.0
_SAMPLE = 0.4  # km


@dataclass(frozen=True, eq=False)
class Sections:
    """A value for each section. Those of one chain follow each other."""

    chain: Array
    traces: list[Array]  # (n, 2) km, with every vertex
    depth: Array
    dip: Array  # positive to the right of the trace, and 90 where the side is not known
    rake: Array
    rate: Array
    pieces: Array  # those of the map that are near the stations
    section_of: Array  # each of those pieces; −1 if it is too short, and −2 if it doubles another fault

    @classmethod
    def near(cls, faults: Faults, data: PlaneData, progress: Progress) -> Sections:
        pieces, plane = faults.pieces, data.plane
        lon, lat = pieces.lon_lat((pieces.start + pieces.end) / 2)
        distance = data.stations.tree.query(earth.positions(lon, lat), distance_upper_bound=REACH)[0]
        near = np.flatnonzero(np.isfinite(distance))
        length, feature = (pieces.end - pieces.start)[near], faults.feature[pieces.line[near]]
        limits.check_sections(length.sum() / SECTION_LENGTH)

        def place(distance: Array) -> Array:
            return plane.place(*pieces.lon_lat(distance.ravel())).xy.reshape(*distance.shape, 2)

        step = np.minimum(length, _END_LENGTH)
        ends = np.column_stack([pieces.start[near], pieces.end[near]])
        ends, inner = place(ends), place(ends + step[:, None] * [1, -1])
        outward = (ends - inner) / np.maximum(np.linalg.norm(ends - inner, axis=2, keepdims=True), 1e-9)
        found = [np.array(each) for each in chains(ends, outward, faults.rake[feature])] if len(near) else []
        found.sort(key=lambda chain: (-round(length[chain // 2].sum(), 3), *ends.reshape(-1, 2)[chain[0]]))
        doubles = _doubles(found, ends, length)

        section_of, chain_of = np.full(len(near), -1), []
        vertices: list[Array] = []
        for index, chain in enumerate(progress.each(found)):
            own, total = chain // 2, length[chain // 2].sum()
            if doubles[index] or total < SHORTEST_FAULT:
                section_of[own] = -2 if doubles[index] else -1
                continue
            middles = (np.cumsum(length[own]) - length[own] / 2) / total
            rank = np.unique(np.floor(middles * max(round(total / SECTION_LENGTH), 1)), return_inverse=True)[
                1
            ]
            section_of[own] = len(vertices) + rank
            paths = [pieces.vertices(near[end // 2])[:: -1 if end % 2 else 1] for end in chain]
            vertices += [
                np.concatenate([paths[k] for k in np.flatnonzero(rank == r)]) for r in range(rank[-1] + 1)
            ]
            chain_of += [index] * (rank[-1] + 1)
        limits.check_sections(len(vertices))
        cuts = np.cumsum([len(each) for each in vertices], dtype=int)
        traces = np.split(place(np.concatenate([np.zeros(0), *vertices])), cuts)[:-1]

        def mean(values: Array, default: float = np.nan) -> Array:
            known = (section_of >= 0) & np.isfinite(values)
            total, weight = (
                np.bincount(section_of[known], (each * length)[known], len(traces)) for each in (values, 1)
            )
            return np.where(weight > 0, total / np.maximum(weight, 1e-9), default)

        rake, azimuth = np.radians(faults.rake[feature]), np.radians(faults.dip_azimuth[feature])
        down = (
            plane.place(lon[near], lat[near]).turn
            @ np.stack([np.sin(azimuth), np.cos(azimuth)], 1)[..., None]
        )
        chords = np.array([each[-1] - each[0] for each in traces]).reshape(-1, 2)
        side = np.sign(chords[:, 1] * mean(down[:, 0, 0], 0) - chords[:, 0] * mean(down[:, 1, 0], 0))
        return cls(
            np.unique(np.array(chain_of, dtype=int), return_inverse=True)[1],
            traces,
            mean(faults.depth[feature], LOCKING_DEPTH),
            np.where(side == 0, 90, side * np.maximum(mean(faults.dip[feature], 90), _LEAST_DIP)),
            np.degrees(np.arctan2(mean(np.sin(rake)), mean(np.cos(rake)))),
            mean(np.abs(faults.rate[feature])),
            near,
            section_of,
        )

    def __len__(self) -> int:
        return len(self.chain)

    def distance(self, xy: Array, some: Array) -> Array:
        """From each place to the nearest of those traces."""
        samples = [np.zeros((0, 2))]
        for trace in (self.traces[each] for each in some):
            along = np.r_[0, np.cumsum(np.hypot(*np.diff(trace, axis=0).T))]
            steps = np.arange(0, along[-1], _SAMPLE)
            samples.append(np.column_stack([np.interp(steps, along, axis) for axis in trace.T]))
        return cKDTree(np.concatenate(samples)).query(xy)[0] if len(some) else np.full(len(xy), np.inf)

    @property
    def ends(self) -> Array:
        """(2, sections, 2). Neighbours in a chain share one, so that slip carries on over gaps."""
        start, end = (np.array([each[at] for each in self.traces]).reshape(-1, 2) for at in (0, -1))
        joints = np.flatnonzero(np.diff(self.chain) == 0)
        end[joints] = start[joints + 1] = (end[joints] + start[joints + 1]) / 2
        return np.array([start, end])


def _doubles(found: list[Array], ends: Array, length: Array) -> Array:
    """Which chains draw again one that comes before them, as a second catalogue does."""
    doubles, chain_of = np.zeros(len(found), dtype=bool), np.zeros(len(ends), dtype=int)
    for index, chain in enumerate(found):
        chain_of[chain // 2] = index
    counts = np.ceil(length / 2).astype(int)
    piece = np.repeat(np.arange(len(ends)), counts)
    share = (np.arange(len(piece)) - (np.cumsum(counts) - counts)[piece] + 0.5) / counts[piece]
    samples, owner = ends[piece, 0] + share[:, None] * (ends[piece, 1] - ends[piece, 0]), chain_of[piece]
    if len(samples):
        others = cKDTree(samples).query(samples, 16, distance_upper_bound=np.hypot(SAME_FAULT_WITHIN, 0.6))[1]
        rivals, order = np.r_[owner, len(found)][others], np.argsort(owner, kind="stable")
        for index, some in enumerate(np.split(order, np.cumsum(np.bincount(owner))[:-1])):
            beside = (rivals[some] < index) & ~doubles[np.minimum(rivals[some], index)]
            doubles[index] = beside.any(axis=1).mean() > _SAME_SHARE
    return doubles
