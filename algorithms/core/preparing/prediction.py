"""What its neighbours foretell for a station, and how surprising its own velocity then is.

Each component is a plane, a random field and noise. The field may be smooth or rough, and alike in all
directions or drawn out along a fault of any strike. All these models vote, each by its likelihood among
the neighbours, so the allowance is wide only where, and in the direction in which, the ground needs it.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import logsumexp

from ..runtime.arrays import Array

# Of the field's variance to the noise's, for neighbours at a mean distance of 1.
_STRENGTHS = np.append(0, np.geomspace(0.3, 1e6, 14))
# How many observations the stated size of the noise is worth, against what the neighbours show.
_TRUST_IN_SIGMAS = 10


@dataclass(frozen=True)
class Model:
    strike: float  # radians from east; the components are taken along and across it
    length: float  # how many times longer features are along the strike
    smooth: bool


EVEN_MODELS = (Model(0, 1, True),)
ALL_MODELS = tuple(
    Model(np.pi * index / count, length, smooth)
    for length, count in ((1, 4), (3, 8), (12, 20))
    for index in range(count)
    for smooth in (True, False)
)


@dataclass(frozen=True)
class Surroundings:
    """n stations, each with k neighbours, in the station's own tangent plane."""

    xy: Array  # (n, k, 2) km from the station
    differences: Array  # (n, k, 2) the neighbours' velocities less the station's
    variance: Array  # (n, k) of the neighbours' noise
    own_covariance: Array  # (n, 2, 2)


@dataclass(frozen=True)
class Verdict:
    residual: Array  # (n, 2) observed less predicted, mm/yr
    # In sigmas: the length of two independent normal errors that is as unlikely as the residual.
    surprise: Array


def judge(around: Surroundings, models: Sequence[Model]) -> Verdict:
    xy = around.xy / np.linalg.norm(around.xy, axis=2).mean(axis=1)[:, None, None]
    contrasts = _contrasts(xy, around.variance)
    xy = np.concatenate([xy, np.zeros_like(xy[:, :1])], axis=1)
    evidence, tails, residuals = map(np.array, zip(*(_vote(each, xy, contrasts, around) for each in models)))
    shares = evidence - logsumexp(evidence, axis=0)
    surprise = np.sqrt(np.maximum(-2 * logsumexp(shares + tails, axis=0), 0))
    return Verdict((np.exp(shares)[:, :, None] * residuals).sum(axis=0), surprise)


def _contrasts(xy: Array, variance: Array) -> Array:
    """(n, k + 1, k − 2) sums of the neighbours and the station that no plane affects.

    All but the last have independent noise of sigma 1. The last is the station less the neighbours' plane.
    """
    weights, (count, size) = variance[:, :, None] ** -0.5, variance.shape
    left, singular, right = np.linalg.svd(weights * np.dstack([np.ones((count, size)), xy]))
    # Neighbours on one line then say nothing of a station beside it.
    singular = np.maximum(singular, 1e-5 * singular[:, :1])
    contrasts = np.zeros((count, size + 1, size - 2))
    contrasts[:, :-1, :-1] = weights * left[:, :, 3:]
    contrasts[:, :-1, -1:] = -weights * (left[:, :, :3] @ (right[:, :, :1] / singular[:, :, None]))
    contrasts[:, -1, -1] = 1
    return contrasts


def _vote(model: Model, xy: Array, contrasts: Array, around: Surroundings) -> tuple[Array, Array, Array]:
    """One model's log-likelihood, the log of the chance of so large a residual, and that residual."""
    cos, sin = np.cos(model.strike), np.sin(model.strike)
    axes = np.array([[cos, -sin], [sin, cos]])
    field = np.swapaxes(contrasts, 1, 2) @ _kernel(xy @ axes / [model.length, 1], model.smooth) @ contrasts
    values = np.swapaxes(contrasts[:, :-1], 1, 2) @ (around.differences @ axes)
    spectrum, modes = np.linalg.eigh(field[:, :-1, :-1])
    data, link = np.swapaxes(modes, 1, 2) @ values[:, :-1], field[:, -1:, :-1] @ modes

    # From here on the axes are station, strength and component.
    strengths = _STRENGTHS[:, None]
    precision = 1 / (1 + strengths * np.maximum(spectrum, 0)[:, None])
    freedom = _TRUST_IN_SIGMAS + spectrum.shape[1]
    squares = _TRUST_IN_SIGMAS + precision @ data**2
    likelihood = (np.log(precision).sum(axis=2, keepdims=True) - freedom * np.log(squares)) / 2
    evidence = logsumexp(likelihood, axis=1, keepdims=True)

    residual = values[:, -1:] - strengths * ((precision * link) @ data)
    unforeseen = field[:, -1:, -1:] - strengths * (precision * link**2).sum(axis=2, keepdims=True)
    noise = np.einsum("ic,nij,jc->nc", axes, around.own_covariance, axes)
    noise += (contrasts[:, :-1, -1] ** 2 * around.variance).sum(axis=1, keepdims=True)
    variance = np.maximum(squares / freedom, 1) * (noise[:, None] + strengths * np.maximum(unforeseen, 0))
    tail = -freedom / 2 * np.log1p(residual**2 / (freedom * variance))
    shares = likelihood - evidence
    return (
        evidence.sum(axis=(1, 2)),
        logsumexp(shares + tail, axis=1).sum(axis=1),
        (np.exp(shares) * residual).sum(axis=1) @ axes.T,
    )


def _kernel(xy: Array, smooth: bool) -> Array:
    """A thin plate's generalised covariance, or that of a Brownian surface. Neither has a length scale."""
    squared = sum((along[:, :, None] - along[:, None]) ** 2 for along in np.moveaxis(xy, 2, 0))
    return squared * np.log(squared + 1e-300) / 2 if smooth else -np.sqrt(squared)
