"""Every reading of the stations around a place that needs no source there."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import logsumexp, softmax

from ....fitting.planar import PlaneData
from ....numerics.spline_system import trace
from ....runtime.arrays import Array
from ..noise import Noise

_STATIONS, NEAREST = 30, 7
_ELONGATION, _DIRECTIONS = 4.0, 6
# The random field's variance over the noise's, in each of two components: alike, or unlike as at a fault.
_SIZES = np.array([(4.0**size, 4.0 ** (size - less)) for less in (0, 3) for size in range(less - 4, 6)]).T


def local_spacing(data: PlaneData, distances: Array) -> Array:
    """From the distances of a place to a few of its nearest stations."""
    return np.maximum(distances.mean(axis=-1), data.stations.spacing / 4)


@dataclass(frozen=True)
class Backgrounds:
    """Each is a plane, plus a round or elongated random field, plus one of three readings of the noise."""

    members: Array  # the stations, the nearest first
    xy: Array
    spacing: float
    modes: Array  # (backgrounds, stations, modes): to values that are independent under the background
    precisions: Array  # (backgrounds, modes of both components, sizes of the random field)
    log_weights: Array  # (backgrounds, sizes): all of the log evidence but the misfit

    @classmethod
    def around(cls, place: Array, data: PlaneData, noise: Noise, misses: Array) -> Backgrounds:
        """`misses` are the lengths of all the stations' leave-one-out residuals."""
        distances = np.hypot(*(data.xy - place).T)
        members = np.argsort(distances, kind="stable")[:_STATIONS]
        xy, spacing = data.xy[members], float(local_spacing(data, distances[members[2:6]]))
        variance = trace(noise.usual[members]) / 2
        inflation = _noise_readings(noise, members, (misses[members] ** 2 / (2 * variance))[:NEAREST])
        roots, local = (inflation * variance) ** -0.5, (xy - place) / spacing

        basis, plane, _ = np.linalg.svd(roots[:, :, None] * np.c_[np.ones(len(xy)), local])
        contrasts = (roots[:, :, None] * basis[:, :, 3:])[:, None]
        powers, turns = np.linalg.eigh(np.swapaxes(contrasts, 2, 3) @ _covariances(local) @ contrasts)
        signal = powers.clip(0)[:, :, None, :, None] * _SIZES[:, None] * np.median(variance)
        precisions = 1 / (1 + signal.reshape(*signal.shape[:2], -1, signal.shape[-1]))

        of_noise = (2 * np.log(roots) + noise.log_prior(inflation)).sum(axis=1)
        of_noise -= 2 * np.log(plane.clip(1e-12)).sum(axis=1)
        log_weights = of_noise[:, None, None] + np.log(precisions).sum(axis=2) / 2
        flat = (each.reshape(-1, *each.shape[2:]) for each in (contrasts @ turns, precisions, log_weights))
        return cls(members, xy, spacing, *flat)

    def given(self, velocity: Array) -> Rivals:
        """For each reading of the noise, the round background and the elongated one that fits best."""
        observed = velocity[self.members].T @ self.modes
        axes = np.linalg.svd(observed[0], full_matrices=False)[0].T
        observed = (axes @ observed).reshape(len(observed), -1)
        chances = self.log_weights - (observed[:, None] ** 2 @ self.precisions)[:, 0] / 2
        best = chances.max(axis=1).reshape(-1, 1 + _DIRECTIONS)
        rounds = np.arange(len(best)) * best.shape[1]
        kept = np.r_[rounds, rounds + 1 + best[:, 1:].argmax(axis=1)]
        chances = chances[kept] - logsumexp(chances)
        return Rivals(axes, self.modes[kept], self.precisions[kept], observed[kept], chances)


@dataclass(frozen=True)
class Rivals:
    """The likeliest backgrounds of some velocities."""

    axes: Array
    modes: Array
    precisions: Array
    observed: Array
    log_chances: Array  # (backgrounds, sizes), without a source

    def _in_modes(self, patterns: Array) -> Array:
        shapes = (self.axes @ patterns).reshape(2 * len(patterns), -1) @ self.modes
        return shapes.reshape(len(shapes), len(patterns), -1)

    def noise_of(self, patterns: Array) -> Array:
        """The sigma with which the strength of each of (m, 2, stations) velocities is measured."""
        chances = softmax(self.log_chances)
        return np.einsum(
            "bs,bms->m", chances, (self._in_modes(patterns) ** 2 @ self.precisions + 1e-30) ** -0.5
        )

    def strengths(
        self, patterns: Array, sigma: float, more: Array | None = None
    ) -> tuple[Array, Array, Array]:
        """For (m, 2, stations) velocities, each of a normal strength with that sigma.

        Gives the log of each one's evidence over that of no source, and its strength's mean and variance.
        Other observations give `more`: (2, m), each strength times its precision, and that precision.
        """
        shapes = self._in_modes(patterns)
        pull, precision = (0, 0) if more is None else more[:, :, None]
        match = shapes @ (self.observed[:, :, None] * self.precisions) + pull
        variance = 1 / (shapes**2 @ self.precisions + precision + sigma**-2)
        mean = match * variance
        odds = self.log_chances[:, None] + match * mean / 2
        most = odds.max(axis=(0, 2))
        chances = np.exp(np.maximum(odds - most[:, None], -60)) * np.sqrt(variance)
        total, first, second = (
            np.einsum("bms,bms->m", chances, each) for each in (np.ones(odds.shape), mean, mean**2 + variance)
        )
        return (
            most + np.log(total / sigma),
            first / total,
            np.maximum(second / total - (first / total) ** 2, 0),
        )


def _noise_readings(noise: Noise, members: Array, excess: Array) -> Array:
    """Inflations: as learnt; with the nearest stations all trusted; and so, but for the worst of them."""
    inflation = np.tile(noise.inflation[members], (3, 1))
    inflation[1:, :NEAREST] = np.minimum(inflation[1:, :NEAREST], np.median(noise.inflation))
    inflation[2, excess.argmax()] = max(excess.max(), 1)
    return inflation


def _covariances(xy: Array) -> Array:
    """The generalised covariance r³ between places: round, and drawn out in each direction."""
    angles = np.pi * np.arange(_DIRECTIONS) / _DIRECTIONS
    offsets = xy[:, None] - xy
    squared = (offsets**2).sum(axis=2)
    along = np.moveaxis(offsets @ np.array([np.cos(angles), np.sin(angles)]), 2, 0)
    drawn_out = np.array([squared, *(squared - (1 - _ELONGATION**-2) * along**2)])
    return drawn_out * np.sqrt(drawn_out)
