"""The rigid rotation that fits a set of stations, with its covariance and its misfit."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..data.geometry import require_count
from ..data.stations import Stations
from ..geodesy.earth import wrap_longitude
from ..geodesy.euler import Pole, PoleErrors
from ..geodesy.motion import Motion
from ..geodesy.rotation import rotation_design
from ..runtime.arrays import Array, sandwich
from ..runtime.messages import Message, first_few, msg
from ..runtime.progress import SILENT, Progress

# Tukey's biweight ends here, in sigmas, to be 95% efficient for errors of two components.
_BIWEIGHT_END = 5.12
_MEDIAN_SQUARE = 2 * np.log(2)  # of the length of two independent errors of sigma 1
_LEAST_SCALE = 0.5  # of the stated sigmas
_TRIAL_PAIRS = 200
_MOST_ROUNDS = 100
_NOT_RIGID = 4.0  # χ² per degree of freedom
_VAGUE_POLE = 20.0  # degrees


class EulerMethod(Enum):
    WEIGHTED = 0
    ROBUST = 1
    TISSERAND = 2


@dataclass(frozen=True)
class RotationFit:
    stations: Stations
    vector: Array  # rad/Myr
    formal_covariance: Array  # from the stated sigmas alone
    weights: Array  # from 0 to 1: how far the robust method trusts each station
    chi_square: float  # of the stations that have weight

    @property
    def dof(self) -> int:
        return 2 * int(np.count_nonzero(self.weights)) - 3

    @property
    def reduced_chi_square(self) -> float:
        return self.chi_square / self.dof

    @property
    def covariance(self) -> Array:
        """Widened where the stations scatter more than their sigmas allow, and never narrowed."""
        return self.formal_covariance * max(self.reduced_chi_square, 1)

    def motion(self, lon: Array, lat: Array, errors: bool = True) -> Motion:
        design = rotation_design(lon, lat)
        return Motion(design @ self.vector, sandwich(design, self.covariance) if errors else None)

    def residuals(self) -> Array:
        return self.stations.velocity - self.motion(self.stations.lon, self.stations.lat, False).velocity

    def summary(self) -> Message:
        pole = Pole.of(self.vector)
        return msg(
            "{count} stations rotate about longitude {lon:.3f}°, latitude {lat:.3f}° at {rate:.4f}°/Myr, "
            "with χ² per degree of freedom of {misfit:.3g}.",
            count=np.count_nonzero(self.weights),
            misfit=self.reduced_chi_square,
            **vars(pole),
        )

    def warnings(self) -> list[Message]:
        warnings, ignored = [], list(self.stations.name[self.weights == 0])
        if ignored:
            warnings.append(
                msg(
                    "{count} stations do not move with the rest, and were given no weight: {names}.",
                    count=len(ignored),
                    names=first_few(ignored),
                )
            )
        if self.reduced_chi_square > _NOT_RIGID:
            warnings.append(
                msg(
                    "The residuals are {factor:.1f} times what the sigmas allow: the stations do not move as "
                    "one rigid plate, or their sigmas are too small. The errors of the rotation were widened "
                    "by that factor.",
                    factor=np.sqrt(self.reduced_chi_square),
                )
            )
        if PoleErrors.of(self.vector, self.covariance).major > _VAGUE_POLE:
            warnings.append(
                msg(
                    "The place of the pole is poorly known, because the network is small or hardly moves. "
                    "Use the rotation only near the stations."
                )
            )
        return warnings


def fit_rotation(
    stations: Stations, method: EulerMethod = EulerMethod.WEIGHTED, progress: Progress = SILENT
) -> RotationFit:
    require_count(stations, 2)
    progress.step(0)
    plain, whitening = rotation_design(stations.lon, stations.lat)[:, :2], stations.whitening
    design, data = whitening @ plain, (whitening @ stations.velocity[:, :, None])[:, :, 0]
    robust = method is EulerMethod.ROBUST
    weights = _biweights(stations, design, data, progress) if robust else np.ones(len(stations))
    if method is EulerMethod.TISSERAND:
        solver = _solver(plain, weights) @ np.linalg.inv(whitening)
    else:
        solver = _solver(design, weights)
    vector = np.einsum("nij,nj->i", solver, data)
    chi_square = float(((data - design @ vector)[weights > 0] ** 2).sum())
    progress.step(1)
    return RotationFit(stations, vector, np.einsum("nij,nkj->ik", solver, solver), weights, chi_square)


def _solver(design: Array, weights: Array) -> Array:
    """The (n, 3, 2) shares of each station's two values in the least-squares solution."""
    root = np.sqrt(weights)[:, None, None]
    inverse = np.linalg.pinv((root * design).reshape(-1, 3))
    return root * np.moveaxis(inverse.reshape(3, -1, 2), 1, 0)


def _biweights(stations: Stations, design: Array, data: Array, progress: Progress) -> Array:
    """An MM-estimate: the pair of stations that suits half of all gives the start and the scale."""
    count, variance = len(stations), stations.variance
    half = min((count + 3) // 2, count) - 1
    plain, velocity = rotation_design(stations.lon, stations.lat)[:, :2].reshape(-1, 3), stations.velocity

    def squares(vector: Array) -> Array:
        return ((velocity - (plain @ vector).reshape(-1, 2)) ** 2).sum(axis=1)

    def middle(values: Array) -> float:
        return float(np.partition(values, half)[half])

    order, draws = np.lexsort((wrap_longitude(stations.lon), stations.lat)), np.random.RandomState(0)
    first = draws.randint(count, size=_TRIAL_PAIRS)
    pairs = order[np.column_stack([first, (first + draws.randint(1, count, _TRIAL_PAIRS)) % count])]
    trials = list((np.linalg.pinv(design[pairs].reshape(-1, 4, 3)) @ data[pairs].reshape(-1, 4, 1))[:, :, 0])
    vector = trials[int(np.argmin([middle(squares(each)) for each in progress.part(0, 0.5).each(trials)]))]
    # No plate is as rigid as the best sigmas claim, and a station is no outlier for being precise.
    variance = variance + max(middle(squares(vector) / _MEDIAN_SQUARE - variance), 0)
    # The best of many medians is too small, the more so the fewer the stations.
    scale = middle(squares(vector) / variance) / _MEDIAN_SQUARE * (1 + 5 / (2 * count - 3)) ** 2
    variance = np.maximum(scale, _LEAST_SCALE**2) * variance
    for _ in progress.part(0.5, 1).each(range(_MOST_ROUNDS)):
        weights = np.maximum(1 - squares(vector) / (_BIWEIGHT_END**2 * variance), 0) ** 2
        previous, vector = vector, np.einsum("nij,nj->i", _solver(design, weights), data)
        if np.abs(plain @ (vector - previous)).max() < 1e-6 * np.sqrt(np.median(variance)):
            break
    return weights
