"""Collocation with errors that are correlated between stations."""

from __future__ import annotations

from dataclasses import replace
from functools import cache, partial

import numpy as np

from ...fitting.planar import PlaneData
from ...io.network_errors import NetworkErrors
from ...numerics.search import descend
from ...runtime.arrays import Array
from ...runtime.progress import Progress
from ..kernels.kriging import Kriging
from ..kernels.likelihood import Model
from ..kernels.signal import Frame

# Of the signal, as shares of its size when the errors were taken to be independent.
_SIZES = (0.02, 10.0)
_LEAST_NOISE = 0.01  # mm/yr; no velocity from a series is known better


def with_sigmas_of(errors: NetworkErrors, data: PlaneData) -> PlaneData:
    """The same data with the file's sigmas in place of the stations' own."""
    variances = np.einsum("icic->ci", errors.matrix(data.stations))
    se, sn = np.sqrt(np.maximum(variances, _LEAST_NOISE**2))
    return replace(data, stations=replace(data.stations, se=se, sn=sn))


def fit_with_network_noise(
    frame: Frame, model: Model, errors: NetworkErrors, progress: Progress, *, exact: bool, rescale: bool
) -> Kriging:
    """The noise is the given covariance plus τ² at each station, with τ by likelihood.

    `model` took all that is correlated for signal. So the evidence for a signal is weighed again, and with
    `rescale` its size is found again.
    """
    given = _along_components(frame, errors)
    # The file is in single precision, which may leave an eigenvalue just below zero.
    least = max(_LEAST_NOISE, 0.02 * float(np.sqrt(given.diagonal().max())))
    most = max(2 * least, float(np.sqrt(np.mean(frame.velocity**2))))

    def solve(size: float, tau: float, *, evidence: float = 0.0, exact: bool = False) -> Kriging:
        progress.check()
        noise = given + tau**2 * np.eye(len(given))
        trial = replace(
            model,
            amplitudes=[size * each for each in model.amplitudes],
            noise=replace(model.noise, tau=tau),
            variance=float(1 / np.mean(1 / noise.diagonal())),
            evidence=evidence,
        )
        return Kriging(frame, trial, exact=exact, network_noise=noise)

    @cache
    def deviance(size: float, tau: float) -> float:
        return solve(size, tau).deviance

    tau = descend(partial(deviance, 1), np.sqrt(model.variance), least, most)
    size = descend(lambda size: deviance(size, tau), 1, *_SIZES) if rescale else 1
    without_signal = deviance(0, descend(partial(deviance, 0), most, least, most))
    return solve(size, tau, evidence=without_signal - deviance(size, tau), exact=exact)


def _along_components(frame: Frame, errors: NetworkErrors) -> Array:
    turn = frame.axes @ frame.data.places.turn
    matrix = np.einsum("iac,icjd,jbd->aibj", turn, errors.matrix(frame.data.stations), turn, optimize=True)
    return matrix.reshape(2 * len(turn), -1)
