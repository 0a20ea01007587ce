"""One smooth field from overlapping tiles: weights that sum to 1, and the motion that they mix."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...geodesy import earth
from ...geodesy.motion import Motion
from ...runtime.arrays import Array
from .boxes import Box


@dataclass(frozen=True)
class Share:
    """A box's weight at some of the places asked for, before the weights are scaled to sum to 1."""

    index: int  # of the box
    where: Array
    weight: Array
    slope: Array  # (n, 2) of the weight, per km east and north


def shares(boxes: Sequence[Box], lon: Array, lat: Array) -> list[Share]:
    up, found = earth.unit_vectors(lon, lat), []
    reaches = np.array([box.reach for box in boxes])
    for face in dict.fromkeys(box.face for box in boxes):
        angles = face.angles(up)
        order = np.argsort(angles[:, 0])
        starts, ends = np.searchsorted(angles[order, 0], reaches[:, :, 0]).T
        for index in np.flatnonzero(ends > starts).tolist():
            box, strip = boxes[index], order[starts[index] : ends[index]]
            if box.face is face and len(where := np.sort(strip[box.reaches(angles[strip])])):
                weight, slope = box.weight(angles[where])
                slope = (slope[:, None] @ face.slopes(lon[where], lat[where]))[:, 0]
                # Where a fine tile and a coarse one overlap, the fine one knows more.
                found.append(Share(index, where, weight / box.width, slope / box.width))
    return found


class Blend:
    """Sums the motions of tiles. A tile that has no value at a place leaves it to the others.

    The velocity is Σ wᵢvᵢ, and the gradient is its true derivative, Σ wᵢ∇vᵢ + Σ vᵢ∇wᵢ. Tiles share
    stations, so averaging them is not taken to gain anything: the covariance is (Σ wᵢsᵢ)(Σ wᵢCᵢ/sᵢ), with
    sᵢ the size of a tile's sigmas, which holds however their errors are correlated. The term in ∇wᵢ is only
    the tiles' disagreement, so it also counts as error, and can never be reliable strain by itself.
    """

    def __init__(self, count: int, errors: bool) -> None:
        self._weight, self._slope = np.zeros(count), np.zeros((count, 2))
        self._mean, self._velocity_slope = np.zeros((count, 6)), np.zeros((count, 2, 2))
        self._size = np.zeros(count)
        self._covariance = np.zeros((count, 6, 6)) if errors else None

    def add(self, share: Share, motion: Motion) -> None:
        known = np.isfinite(motion.mean).all(axis=1)
        where, weight, slope = share.where[known], share.weight[known], share.slope[known]
        self._weight[where] += weight
        self._slope[where] += slope
        self._mean[where] += weight[:, None] * motion.mean[known]
        self._velocity_slope[where] += motion.velocity[known, :, None] * slope[:, None]
        if self._covariance is not None and motion.covariance is not None:
            covariance = motion.covariance[known]
            size = np.sqrt(np.maximum(np.trace(covariance[:, 2:, 2:], axis1=1, axis2=2), 1e-30))
            self._size[where] += weight * size
            self._covariance[where] += (weight / size)[:, None, None] * covariance

    def motion(self) -> Motion:
        scale = 1 / np.where(self._weight > 0, self._weight, np.nan)[:, None]
        mean = self._mean * scale
        disagreement = (self._velocity_slope - mean[:, :2, None] * self._slope[:, None]).reshape(
            -1, 4
        ) * scale
        mean[:, 2:] += disagreement
        if self._covariance is None:
            return Motion(mean)
        covariance = self._covariance * (self._size[:, None] * scale**2)[:, :, None]
        covariance[:, 2:, 2:] += disagreement[:, :, None] * disagreement[:, None]
        return Motion(mean, covariance)
