"""Weighing a point source against every other reading of the stations around a surprising one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import expit, logsumexp, ndtri

from ...fitting.planar import PlaneData
from ...runtime.arrays import Array
from .noise import Noise
from .sources import Cloud, unit_velocity
from .system import trace

_STATIONS, NEAREST = 30, 7
# The priors. Lengths are in local station spacings.
_PRIOR_ODDS = 0.01
_POSITION_SIGMA, DEPTH, _LOG_DEPTH_SIGMA = 0.7, 0.6, 0.5
_STRENGTH_IN_RESIDUALS = 5.0
# km. Between far-flung stations, a deeper source would only be standing in for a plate boundary.
_DEEPEST = 50.0

_ELONGATION, _DIRECTIONS = 4.0, 6
# The random field's variance over the noise's, in each of two components: alike, or unlike as at a fault.
_SIZES = np.array([(4.0**size, 4.0 ** (size - less)) for less in (0, 3) for size in range(less - 4, 6)]).T

_DRAWS, _MOST_ATTEMPTS, _KEPT = 128, 8, 40
_FEWEST_EFFECTIVE_DRAWS = 12
_HOPELESS_LOG_ODDS = -6.0
# Evenly spread normal draws, from multiples of three irrational numbers. Nothing is random.
_NORMAL = ndtri((0.5 + np.arange(_DRAWS)[:, None] * 1.22074408460576 ** -np.arange(1.0, 4)) % 1)


def local_spacing(data: PlaneData, distances: Array) -> Array:
    """From the distances of a station to itself and to its nearest neighbours."""
    return np.maximum(distances[..., 2:6].mean(axis=-1), data.stations.spacing / 4)


@dataclass(frozen=True)
class Patch:
    """The stations around one, and the backgrounds that could explain them without a source.

    A background is a plane, plus a round or elongated random field, plus one of three readings of the noise.
    """

    members: Array
    xy: Array
    spacing: float
    strength_sigma: float
    modes: Array  # (backgrounds, stations, modes): to values that are independent under the background
    precisions: Array  # (backgrounds, modes of both components, sizes of the random field)
    log_weights: Array  # (backgrounds, sizes): all of the log evidence but the misfit

    @classmethod
    def around(cls, seed: int, data: PlaneData, noise: Noise, misses: Array) -> Patch:
        """`misses` are the lengths of all the stations' leave-one-out residuals."""
        tree = data.stations.tree
        distances, members = tree.query(tree.data[seed], k=min(_STATIONS, len(data.xy)))
        xy, spacing = data.xy[members], float(local_spacing(data, distances))
        variance, misses = trace(noise.usual[members]) / 2, misses[members[:NEAREST]]
        inflation = _noise_readings(noise, members, misses**2 / (2 * variance[:NEAREST]))
        roots, local = (inflation * variance) ** -0.5, (xy - xy[0]) / spacing

        basis, triangle = np.linalg.qr(roots[:, :, None] * np.c_[np.ones(len(xy)), local], mode="complete")
        contrasts = (roots[:, :, None] * basis[:, :, 3:])[:, None]
        powers, turns = np.linalg.eigh(np.swapaxes(contrasts, 2, 3) @ _covariances(local) @ contrasts)
        signal = powers.clip(0)[:, :, None, :, None] * _SIZES[:, None] * np.median(variance)
        precisions = 1 / (1 + signal.reshape(*signal.shape[:2], -1, signal.shape[-1]))

        plane = np.abs(np.diagonal(triangle, axis1=1, axis2=2)).clip(1e-12)
        of_noise = (2 * np.log(roots) + noise.log_prior(inflation)).sum(axis=1) - 2 * np.log(plane).sum(
            axis=1
        )
        log_weights = of_noise[:, None, None] + np.log(precisions).sum(axis=2) / 2
        flat = (each.reshape(-1, *each.shape[2:]) for each in (contrasts @ turns, precisions, log_weights))
        return cls(members, xy, spacing, _STRENGTH_IN_RESIDUALS * misses.max(), *flat)

    def source(self, velocity: Array) -> Cloud | None:
        """The source, if it is likelier than not: by importance sampling of its position and depth."""
        observed = velocity[self.members].T @ self.modes
        frame = np.linalg.svd(observed[0], full_matrices=False)[0].T
        observed = (frame @ observed).reshape(len(observed), -1)
        without = self.log_weights - (observed[:, None] ** 2 @ self.precisions)[:, 0] / 2
        without -= logsumexp(without)
        centre, root, live = np.zeros(3), np.eye(3), _likeliest(without)
        for attempt in range(_MOST_ATTEMPTS):
            draws = centre + _NORMAL @ root.T
            geometry = self._geometry(draws)
            strength, variance, gain = self._strengths(
                frame @ unit_velocity(geometry, self.xy), observed, live
            )
            prior = (_NORMAL**2 - draws**2).sum(axis=1) / 2 + np.log(
                np.linalg.det(root) * _PRIOR_ODDS / _DRAWS
            )
            odds = without[live, None] + gain + prior[:, None]
            chances = np.exp(np.maximum(odds - odds.max(), -200))
            log_odds, of_draws = odds.max() + np.log(chances.sum()), chances.sum(axis=(0, 2))
            # The first draws may all miss a source that is there, so they are judged more kindly.
            if log_odds < _HOPELESS_LOG_ODDS + min(attempt, 3):
                return None
            if attempt and _effective(of_draws) > _DRAWS / 4:
                break
            centre, root = _next_proposal(draws, of_draws)
        if log_odds < 0 or np.average(geometry[:, 2], weights=of_draws) > _DEEPEST:
            return None
        mean, power = (
            (chances * each).sum(axis=(0, 2)) / of_draws for each in (strength, strength**2 + variance)
        )
        kept = np.searchsorted(np.cumsum(of_draws) / of_draws.sum(), (np.arange(_KEPT) + 0.5) / _KEPT)
        return Cloud(
            geometry[kept], mean[kept], (power - mean**2)[kept], np.full(_KEPT, expit(log_odds) / _KEPT)
        )

    def _geometry(self, draws: Array) -> Array:
        depth = DEPTH * np.exp(_LOG_DEPTH_SIGMA * draws[:, 2])
        return np.r_[self.xy[0], 0] + self.spacing * np.c_[_POSITION_SIGMA * draws[:, :2], depth]

    def _strengths(self, velocities: Array, observed: Array, live: Array) -> tuple[Array, Array, Array]:
        """For each live background, draw and size: the strength, its variance, the gain in log evidence."""
        shapes = (velocities.reshape(2 * _DRAWS, -1) @ self.modes[live]).reshape(len(live), _DRAWS, -1)
        match = shapes @ (observed[live, :, None] * self.precisions[live])
        variance = 1 / (shapes**2 @ self.precisions[live] + self.strength_sigma**-2)
        return (
            match * variance,
            variance,
            (match**2 * variance + np.log(variance / self.strength_sigma**2)) / 2,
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
    return np.array([squared, *(squared - (1 - _ELONGATION**-2) * along**2)]) ** 1.5


def _likeliest(without: Array) -> Array:
    """For each reading of the noise, the round background and the elongated one that fits best."""
    best = without.max(axis=1).reshape(-1, 1 + _DIRECTIONS)
    rounds = np.arange(len(best)) * best.shape[1]
    return np.r_[rounds, rounds + 1 + best[:, 1:].argmax(axis=1)]


def _effective(weights: Array) -> float:
    return float(weights.sum() ** 2 / (weights**2).sum())


def _next_proposal(draws: Array, weights: Array) -> tuple[Array, Array]:
    """A Gaussian a little wider than the weighted draws. Weights that rest on few draws are flattened."""
    while _effective(weights) < _FEWEST_EFFECTIVE_DRAWS:
        weights = weights**0.7
    covariance = 1.5 * np.cov(draws.T, aweights=weights) + 1e-8 * np.eye(3)
    return np.average(draws, axis=0, weights=weights), np.linalg.cholesky(covariance)
