"""Least squares under noise that is correlated in time: white, flicker and, where it shows, random walk.

The amounts of each come from the restricted likelihood. One eigendecomposition serves every ratio
of correlated to white noise, and every component.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..numerics.products import product
from ..runtime.arrays import Array

# Variance of flicker over that of a day's white noise. Real stations are near 0.1 to 1.
_RATIOS = np.logspace(-2.5, 2.5, 31)
# Random walk's variance after a day, over that of flicker.
_WALKS = (0.01, 0.05, 0.5)
# In log-likelihood. A walk that the data do not ask for would double the sigmas of good stations.
_EVIDENCE_FOR_WALK = 1.5


@dataclass(frozen=True)
class Estimate:
    coefficients: Array
    variance: float  # of the first coefficient
    evidence: float


def fit_in_noise(model: Array, values: Array, weight: Array, day: Array, width: Array) -> list[Estimate]:
    """One estimate for each column of `values`, which are means over `width` days around `day`.

    `weight` is the number of ordinary days that each mean is worth. The model must hold a constant.
    """
    root = np.sqrt(weight)[:, None]
    model, values = root * model, root * values
    solver = np.linalg.pinv(model)
    contrasts = np.linalg.qr(model, mode="complete")[0][:, model.shape[1] :]
    flicker, walk = (root * kernel * root.T for kernel in _kernels(day, width))
    plain = _estimates(flicker, solver, contrasts, values)
    walking = zip(*(_estimates(flicker + share * walk, solver, contrasts, values) for share in _WALKS))
    best = (max(options, key=lambda option: option.evidence) for options in walking)
    return [_widened(*pair) for pair in zip(plain, best)]


def _widened(plain: Estimate, walking: Estimate) -> Estimate:
    """A walk widens the sigma, but does not move the estimate.

    Its own estimate leans on the two ends of the series, and slow slip, which looks like a walk, misleads it.
    """
    if walking.evidence < plain.evidence + _EVIDENCE_FOR_WALK:
        return plain
    variance = walking.variance + (plain.coefficients[0] - walking.coefficients[0]) ** 2
    return Estimate(plain.coefficients, max(variance, plain.variance), walking.evidence)


def _kernels(day: Array, width: Array) -> tuple[Array, Array]:
    """The covariances −ln|t| and −|t|/2, averaged over each pair of intervals.

    Both are known only up to a constant, which the model's own constant absorbs.
    """
    flicker, walk = np.zeros((2, len(day), len(day)))
    for first in (-1, 1):
        for second in (-1, 1):
            lag = np.abs((day + first * width / 2)[:, None] - (day + second * width / 2))
            flicker += first * second * lag**2 * (np.log(np.maximum(lag, 1e-9)) - 1.5) / 2
            walk += first * second * lag**2 * lag / 12
    area = np.outer(width, width)
    return flicker / area, walk / area


def _estimates(kernel: Array, solver: Array, contrasts: Array, values: Array) -> list[Estimate]:
    """Under the covariance I + ratio × kernel, averaged over the ratios by their likelihood."""
    spectrum, vectors = np.linalg.eigh(product(contrasts.T, product(kernel, contrasts)))
    modes = product(contrasts, vectors)
    leak = solver @ kernel @ modes  # how noise in each mode of the residuals goes with each coefficient's
    damping = 1 / (1 + np.outer(_RATIOS, np.maximum(spectrum, 0)))
    slope = solver[0]
    unit_variance = slope @ slope + _RATIOS * (slope @ kernel @ slope) - _RATIOS**2 * (damping @ leak[0] ** 2)
    dof = len(spectrum)
    estimates = []
    for plain, amplitudes in zip((solver @ values).T, (modes.T @ values).T):
        squares = np.maximum(damping @ amplitudes**2, 1e-30)
        likelihood = (np.log(damping).sum(axis=1) - dof * np.log(squares)) / 2
        share = np.exp(likelihood - likelihood.max())
        share /= share.sum()
        options = plain - (_RATIOS[:, None] * damping * amplitudes) @ leak.T
        mean = share @ options
        variance = share @ (unit_variance * squares / (dof - 2) + (options[:, 0] - mean[0]) ** 2)
        estimates.append(Estimate(mean, float(variance), float(likelihood.max())))
    return estimates
