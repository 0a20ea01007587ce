"""The rigid rotation that fits a set of stations, with its covariance and its misfit."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

import numpy as np

from .arrays import Array, sandwich
from .earth import wrap_longitude
from .euler import Pole, PoleErrors, pole_listing
from .exhibits import Exhibit, Listing
from .messages import InputError, Message, first_few, msg
from .motion import Motion
from .progress import SILENT, Progress
from .rotation import rotation_design
from .stations import LEAST_NOISE, Stations

# Tukey's biweight ends here, in sigmas, to be 95% efficient for errors of two components.
_BIWEIGHT_END = 5.12
_MEDIAN_LENGTH = np.sqrt(2 * np.log(2))  # of two independent errors of sigma 1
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
    def freedom(self) -> int:
        return 2 * int(np.count_nonzero(self.weights)) - 3

    @property
    def reduced_chi_square(self) -> float:
        return self.chi_square / self.freedom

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

    def exhibits(self) -> list[Exhibit]:
        rows: list[list[Message | float]] = [
            [msg("Stations with weight"), int(np.count_nonzero(self.weights))],
            [msg("χ², with the stated sigmas"), self.chi_square],
            [msg("Degrees of freedom"), self.freedom],
            [msg("χ² per degree of freedom"), self.reduced_chi_square],
            [msg("Factor by which the formal errors were widened"), max(self.reduced_chi_square, 1) ** 0.5],
        ]
        return [
            pole_listing(msg("Euler pole"), self.vector, self.covariance),
            Listing(msg("Misfit"), [], rows),
        ]


def fit_rotation(
    stations: Stations, method: EulerMethod = EulerMethod.WEIGHTED, progress: Progress = SILENT
) -> RotationFit:
    if len(stations) < 2:
        raise InputError(
            "Too few stations: a rotation needs at least 2 at distinct places, and there is only one. "
            "Add stations, or check the selection and 'Merge distance' (MERGE_DISTANCE)."
        )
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
    count = len(stations)
    half = min((count + 3) // 2, count) - 1
    order = np.lexsort((wrap_longitude(stations.lon), stations.lat))
    draws = np.random.RandomState(0)

    def lengths(vector: Array) -> Array:
        return np.linalg.norm(data - design @ vector, axis=1)

    def solution(some: Array | slice, weights: Array) -> Array:
        return np.einsum("nij,nj->i", _solver(design[some], weights), data[some])

    first = draws.randint(count, size=_TRIAL_PAIRS)
    pairs = order[np.column_stack([first, (first + draws.randint(1, count, _TRIAL_PAIRS)) % count])]
    trials = [solution(pair, np.ones(2)) for pair in pairs]
    medians = [np.partition(lengths(trial), half)[half] for trial in progress.part(0, 0.5).each(trials)]
    vector = trials[int(np.argmin(medians))]
    # The best of many medians is too small, the more so the fewer the stations.
    scale = min(medians) / _MEDIAN_LENGTH * (1 + 5 / (2 * count - 3))
    scale = max(scale, LEAST_NOISE / np.sqrt(np.median(stations.variance)))
    for _ in progress.part(0.5, 1).each(range(_MOST_ROUNDS)):
        weights = np.maximum(1 - (lengths(vector) / (_BIWEIGHT_END * scale)) ** 2, 0) ** 2
        previous, vector = vector, solution(slice(None), weights)
        if np.abs(design @ (vector - previous)).max() < 1e-6 * scale:
            break
    return weights
