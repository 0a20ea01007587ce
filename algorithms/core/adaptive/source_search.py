"""Weighing a point source against every other reading of the stations around a surprising one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import logsumexp, ndtri

from ..arrays import Array
from ..planar import PlaneData
from ..progress import Progress
from .noise import Noise
from .sources import Cloud, unit_velocity
from .system import LeftOut, trace

_PATCH, _FEWEST_STATIONS, _NEAREST = 30, 15, 7
_STATIONS_PER_SEED, _LEAST_MATCH, _SCORE_CAP = 60, 2.6, 4.0
_PRIOR_ODDS = 0.01
_LEAST_PROBABILITY = 0.5
_HOPELESS_LOG_ODDS = -6.0
# The prior of the position, and of the depth and its logarithm, in local station spacings.
_POSITION_SIGMA, _DEPTH, _LOG_DEPTH_SIGMA = 0.7, 0.6, 0.5
_STRENGTH_IN_RESIDUALS = 5.0
_ELONGATION, _DIRECTIONS = 4.0, 6
# Of the random field in its main component and in the other: alike, or one-sided as at a fault.
_BACKGROUND_SIZES = np.array(
    [(4.0**power, 4.0 ** (power - less)) for less in (0, 3) for power in range(less - 4, 6)]
).T
_DRAWS, _REFINEMENTS, _KEPT = 128, 8, 40
_FEWEST_EFFECTIVE_DRAWS = 12

# Evenly spread normal draws, from multiples of three irrational numbers.
_NORMAL = ndtri((0.5 + np.arange(_DRAWS)[:, None] * 1.22074408460576 ** -np.arange(1.0, 4)) % 1)
_DEBUG = 0


def find_sources(data: PlaneData, left_out: LeftOut, noise: Noise, progress: Progress) -> list[Cloud]:
    """The most surprising station first. Each source is taken out of the velocities before the next."""
    count = len(data.xy)
    if count < _FEWEST_STATIONS:
        return []
    seeds = _seeds(data, left_out, noise)
    velocity, found, explained = data.velocity, [], np.zeros(count, dtype=bool)
    for seed in progress.each(seeds.tolist()):
        if explained[seed]:
            continue
        patch = Patch.around(seed, data, noise, np.hypot(*left_out.residuals.T))
        source = patch.source(velocity)
        if source is not None:
            found.append((patch, source))
            velocity = velocity - source.velocity(data.xy)
            explained[patch.members[:_NEAREST]] = True
    sources = []
    for patch, first in found:
        progress.check()
        velocity = velocity + first.velocity(data.xy)
        source = patch.source(velocity) if len(found) > 1 else first
        if source is not None:
            sources.append(source)
            velocity = velocity - source.velocity(data.xy)
    return sources


def _seeds(data: PlaneData, left_out: LeftOut, noise: Noise) -> Array:
    """Stations whose residual and those of their neighbours point away from one place, or towards it."""
    scores = left_out.residuals / np.sqrt(trace(left_out.covariance + noise.usual) / 2)[:, None]
    # Capped, so that one blunder counts for less than several stations that agree.
    scores /= np.hypot(1, np.hypot(*scores.T) / _SCORE_CAP)[:, None]
    distances, near = data.stations.tree.query(data.stations.tree.data, k=_NEAREST + 2)
    spacing = np.maximum(distances[:, 2:6].mean(axis=1), data.stations.spacing / 4)
    angles = np.pi * np.arange(8) / 4
    ring = 0.5 * np.column_stack([np.cos(angles), np.sin(angles)])
    offsets = ((data.xy[near] - data.xy[:, None]) / spacing[:, None, None])[:, None] - ring[:, None]
    shapes = offsets / ((offsets**2).sum(axis=3, keepdims=True) + _DEPTH**2) ** 1.5
    match = np.abs((shapes * scores[near][:, None]).sum(axis=(2, 3))) / np.sqrt((shapes**2).sum(axis=(2, 3)))
    best = match.max(axis=1)
    peaks = np.flatnonzero((best > _LEAST_MATCH) & (best >= best[near[:, :3]].max(axis=1)))
    if _DEBUG:
        print(np.sort(best[peaks]).round(1))
    return peaks[np.argsort(-best[peaks])][: len(best) // _STATIONS_PER_SEED + 3]


@dataclass(frozen=True)
class Patch:
    """The stations around one, and the backgrounds that could explain them without a source.

    A background is a plane, plus a round or elongated random field, plus noise with or without blunders.
    """

    members: Array
    xy: Array
    spacing: float
    strength_sigma: float
    modes: Array  # (backgrounds, stations, modes): to values that are independent under the background
    precisions: Array  # (backgrounds, 2 × modes, sizes of the random field)
    log_weights: Array  # (backgrounds, sizes): all of the log evidence but the misfit

    @classmethod
    def around(cls, seed: int, data: PlaneData, noise: Noise, misses: Array) -> Patch:
        tree = data.stations.tree
        distances, members = tree.query(tree.data[seed], k=min(_PATCH, len(data.xy)))
        spacing = max(float(distances[2:6].mean()), data.stations.spacing / 4)
        xy = data.xy[members]
        inflation = np.tile(noise.inflation[members], (3, 1))
        inflation[1:, :_NEAREST] = np.minimum(inflation[1:, :_NEAREST], np.median(noise.inflation))
        variance, misses = trace(noise.usual[members]) / 2, misses[members[:_NEAREST]]
        excess = misses**2 / (2 * variance[:_NEAREST])
        inflation[2, excess.argmax()] = max(excess.max(), 1)
        roots = (inflation * variance) ** -0.5
        local = (xy - xy[0]) / spacing
        basis, triangle = np.linalg.qr(roots[:, :, None] * np.c_[np.ones(len(xy)), local], mode="complete")
        contrasts = (roots[:, :, None] * basis[:, :, 3:])[:, None]
        powers, turns = np.linalg.eigh(np.swapaxes(contrasts, 2, 3) @ _covariances(local) @ contrasts)
        signal = powers.clip(0)[:, :, None, :, None] * _BACKGROUND_SIZES[:, None] * np.median(variance)
        precisions = 1 / (1 + signal.reshape(*signal.shape[:2], -1, signal.shape[-1]))
        plane = np.abs(np.diagonal(triangle, axis1=1, axis2=2)).clip(1e-12)
        constant = (
            2 * np.log(roots).sum(axis=1)
            - 2 * np.log(plane).sum(axis=1)
            + noise.log_prior(inflation).sum(axis=1)
        )
        log_weights = constant[:, None, None] + np.log(precisions).sum(axis=2) / 2
        flat = (each.reshape(-1, *each.shape[2:]) for each in (contrasts @ turns, precisions, log_weights))
        return cls(members, xy, spacing, _STRENGTH_IN_RESIDUALS * misses.max(), *flat)

    def source(self, velocity: Array) -> Cloud | None:
        """By importance sampling of position and depth, with the strength integrated out exactly."""
        observed = velocity[self.members].T @ self.modes
        frame = np.linalg.svd(observed[0], full_matrices=False)[0].T
        observed = (frame @ observed).reshape(len(observed), 1, -1)
        without = self.log_weights - (observed**2 @ self.precisions)[:, 0] / 2
        without -= logsumexp(without)
        centre, root, live = np.zeros(3), np.eye(3), _likeliest(without)
        for attempt in range(_REFINEMENTS):
            draws = centre + _NORMAL @ root.T
            geometry = self._geometry(draws)
            shapes = (frame @ unit_velocity(geometry, self.xy)).reshape(2 * _DRAWS, -1) @ self.modes[live]
            shapes = shapes.reshape(len(live), _DRAWS, -1)
            match = shapes @ (np.swapaxes(observed[live], 1, 2) * self.precisions[live])
            precision = shapes**2 @ self.precisions[live] + self.strength_sigma**-2
            odds = (
                without[live, None] + (match**2 / precision - np.log(precision * self.strength_sigma**2)) / 2
            )
            odds += (
                (_NORMAL**2 - draws**2).sum(axis=1) / 2 + np.log(np.linalg.det(root) * _PRIOR_ODDS / _DRAWS)
            )[:, None]
            peak = odds.max()
            chances = np.exp(np.maximum(odds - peak, -200))
            log_odds, of_draws = peak + np.log(chances.sum()), chances.sum(axis=(0, 2))
            if _DEBUG:
                print(
                    self.members[0],
                    attempt,
                    round(log_odds, 1),
                    round(of_draws.sum() ** 2 / (of_draws**2).sum()),
                    len(live),
                )
            if log_odds < _HOPELESS_LOG_ODDS + min(attempt, 3):
                return None
            if attempt and _effective(of_draws) > _DRAWS / 4:
                break
            centre, root = _next_proposal(draws, of_draws)
        probability = 1 / (1 + np.exp(-log_odds))
        if probability < _LEAST_PROBABILITY:
            return None
        strength = (chances * match / precision).sum(axis=(0, 2)) / of_draws
        power = (chances * ((match / precision) ** 2 + 1 / precision)).sum(axis=(0, 2)) / of_draws
        picks = np.searchsorted(np.cumsum(of_draws) / of_draws.sum(), (np.arange(_KEPT) + 0.5) / _KEPT)
        return Cloud(
            geometry[picks],
            strength[picks],
            (power - strength**2)[picks],
            np.full(_KEPT, probability / _KEPT),
        )

    def _geometry(self, draws: Array) -> Array:
        depth = _DEPTH * np.exp(_LOG_DEPTH_SIGMA * draws[:, 2])
        return np.r_[self.xy[0], 0] + self.spacing * np.c_[_POSITION_SIGMA * draws[:, :2], depth]


def _likeliest(without: Array) -> Array:
    """For each reading of the noise, the round background and the elongated one that fits best."""
    best = without.max(axis=1).reshape(-1, 1 + _DIRECTIONS)
    rounds = np.arange(len(best)) * best.shape[1]
    return np.r_[rounds, rounds + 1 + best[:, 1:].argmax(axis=1)]


def _covariances(xy: Array) -> Array:
    """The generalised covariance r³ between places: round, and drawn out in each direction."""
    angles = np.pi * np.arange(_DIRECTIONS) / _DIRECTIONS
    offsets = xy[:, None] - xy
    squared = (offsets**2).sum(axis=2)
    along = np.moveaxis(offsets @ np.array([np.cos(angles), np.sin(angles)]), 2, 0)
    return np.array([squared, *(squared - (1 - _ELONGATION**-2) * along**2)]) ** 1.5


def _effective(weights: Array) -> float:
    return float(weights.sum() ** 2 / (weights**2).sum())


def _next_proposal(draws: Array, weights: Array) -> tuple[Array, Array]:
    """A Gaussian a little wider than the weighted draws. Weights that rest on few draws are flattened."""
    while _effective(weights) < _FEWEST_EFFECTIVE_DRAWS:
        weights = weights**0.7
    covariance = 1.5 * np.cov(draws.T, aweights=weights) + 1e-8 * np.eye(3)
    return np.average(draws, axis=0, weights=weights), np.linalg.cholesky(covariance)
