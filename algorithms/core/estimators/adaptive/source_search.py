"""Where to look for point sources, and in which order."""

from __future__ import annotations

import numpy as np

from ...fitting.planar import PlaneData
from ...runtime.arrays import Array
from ...runtime.progress import Progress
from .noise import Noise
from .patch import DEPTH, NEAREST, Patch, local_spacing
from .sources import Cloud
from .system import LeftOut, trace

_FEWEST_STATIONS = 15
_STATIONS_PER_SEED, _MORE_SEEDS = 60, 3
_LEAST_MATCH, _SCORE_CAP = 2.6, 4.0  # sigmas
_NEIGHBOURS = 9
# Trial centres around a station, in local spacings.
_RING = 0.5 * np.column_stack([wave(np.pi * np.arange(8) / 4) for wave in (np.cos, np.sin)])


def find_sources(data: PlaneData, left_out: LeftOut, noise: Noise, progress: Progress) -> list[Cloud]:
    """The likeliest place first. Each source is taken out of the velocities before the next is sought."""
    if len(data.xy) < _FEWEST_STATIONS:
        return []
    misses = np.hypot(*left_out.residuals.T)
    velocity, found, explained = data.velocity, [], np.zeros(len(misses), dtype=bool)
    for seed in progress.each(_seeds(data, left_out, noise).tolist()):
        if explained[seed]:
            continue
        patch = Patch.around(seed, data, noise, misses)
        cloud = patch.source(velocity)
        if cloud is not None:
            found.append((patch, cloud))
            velocity = velocity - cloud.velocity(data.xy)
            explained[patch.members[:NEAREST]] = True
    # The first ones were judged with the later ones still in the velocities.
    clouds = []
    for patch, first in found:
        progress.check()
        velocity = velocity + first.velocity(data.xy)
        cloud = patch.source(velocity) if len(found) > 1 else first
        if cloud is not None:
            clouds.append(cloud)
            velocity = velocity - cloud.velocity(data.xy)
    return clouds


def _seeds(data: PlaneData, left_out: LeftOut, noise: Noise) -> Array:
    """Stations whose residual and those of their neighbours point away from one place, or towards it."""
    scores = left_out.residuals / np.sqrt(np.abs(trace(left_out.covariance + noise.usual)) / 2)[:, None]
    # Capped, so that one blunder counts for less than several stations that agree.
    scores /= np.hypot(1, np.hypot(*scores.T) / _SCORE_CAP)[:, None]
    distances, near = data.stations.tree.query(data.stations.tree.data, k=_NEIGHBOURS)
    around = (data.xy[near] - data.xy[:, None]) / local_spacing(data, distances)[:, None, None]
    offsets = around[:, None] - _RING[:, None]
    shapes = offsets / ((offsets**2).sum(axis=3, keepdims=True) + DEPTH**2) ** 1.5
    match = (shapes * scores[near][:, None]).sum(axis=(2, 3)) / np.sqrt((shapes**2).sum(axis=(2, 3)))
    best = np.abs(match).max(axis=1)
    peaks = np.flatnonzero((best > _LEAST_MATCH) & (best >= best[near[:, :3]].max(axis=1)))
    return peaks[np.argsort(-best[peaks])][: len(best) // _STATIONS_PER_SEED + _MORE_SEEDS]
