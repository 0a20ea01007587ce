"""Swelling or shrinking points, such as volcanoes, whose peak is narrower than the gaps between stations."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...runtime.arrays import Array

UNKNOWNS_PER_SOURCE = 5
# The same stations speak again in the full fit, so what their patch said is held only loosely.
_LOOSENING, _STRENGTH_DOUBT = 3.0, 0.3


def unit_velocity(geometry: Array, xy: Array) -> Array:
    """The (sources, 2, places) velocity over Mogi's sources at (x, y, depth), of central slope 1 / depth."""
    offsets, depth = xy.T - geometry[:, :2, None], geometry[:, 2:]
    squared = offsets[:, 0] ** 2 + offsets[:, 1] ** 2 + depth**2
    return offsets * (depth**2 / (squared * np.sqrt(squared)))[:, None]


def unit_motion(geometry: Array, xy: Array) -> Array:
    """The same with its gradient, as (places, 6, sources)."""
    x, y, depth = xy[:, :1] - geometry[:, 0], xy[:, 1:] - geometry[:, 1], geometry[:, 2]
    squared = x**2 + y**2 + depth**2
    cross = -3 * x * y / squared
    shapes = np.stack([x, y, 1 - 3 * x**2 / squared, cross, cross, 1 - 3 * y**2 / squared], axis=1)
    return shapes * (depth**2 / (squared * np.sqrt(squared)))[:, None]


@dataclass(frozen=True)
class Cloud:
    """One source as many possible ones. Their chances add up to the chance that it is there at all."""

    geometry: Array  # (n, 3): x, y and depth in km
    strength: Array  # mm/yr
    strength_variance: Array
    chances: Array

    def velocity(self, xy: Array) -> Array:
        return np.tensordot(self.chances * self.strength, unit_velocity(self.geometry, xy), 1).T


@dataclass(frozen=True)
class Source:
    """A cloud made linear, so that the full fit can move, deepen or remove it.

    Its members' strengths are `strengths` times (1, unknowns, unseen), the last two being standard normal.
    """

    cloud: Cloud
    strengths: Array

    @classmethod
    def of(cls, cloud: Cloud, xy: Array) -> Source:
        """The unknowns are the changes of the cloud that the stations at `xy` see best."""
        mean = cloud.chances * cloud.strength
        power = cloud.chances * (cloud.strength**2 + cloud.strength_variance)
        covariance = _LOOSENING * np.diag(power) - (_LOOSENING - _STRENGTH_DOUBT**2) * np.outer(mean, mean)
        variances, directions = np.linalg.eigh(covariance)
        root = directions * np.sqrt(variances.clip(0))
        seen = root.T @ unit_velocity(cloud.geometry, xy).reshape(len(mean), -1)
        changes = root @ np.linalg.eigh(seen @ seen.T)[1][:, ::-1]
        changes[:, UNKNOWNS_PER_SOURCE:] /= np.sqrt(_LOOSENING)
        return cls(cloud, np.column_stack([mean, changes]))

    def motions(self, xy: Array) -> Array:
        """(places, 6, columns of `strengths`)."""
        motion = unit_motion(self.cloud.geometry, xy)
        return (motion.reshape(-1, motion.shape[2]) @ self.strengths).reshape(len(xy), 6, -1)


def split_motions(sources: list[Source], xy: Array) -> tuple[Array, Array, Array]:
    """All sources together: the (n, 6) expected motion, and (n, 6, k) for the unknowns and the unseen."""
    motions = [np.zeros((len(xy), 6, 1)), *(source.motions(xy) for source in sources)]
    return (
        np.sum([each[:, :, 0] for each in motions], axis=0),
        np.concatenate([each[:, :, 1 : 1 + UNKNOWNS_PER_SOURCE] for each in motions], axis=2),
        np.concatenate([each[:, :, 1 + UNKNOWNS_PER_SOURCE :] for each in motions], axis=2),
    )
