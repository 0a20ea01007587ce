"""Distance-weighted least squares (Shen, Jackson and Ge 1996; Shen et al. 2015)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...data.stations import Stations
from ...fitting.estimator import Estimator, require_positive
from ...fitting.field import Findings, VelocityField
from ...geodesy.motion import Motion
from ...numerics.noise import least_noise
from ...numerics.search import Curve
from ...runtime.arrays import Array
from ...runtime.messages import InputError, Message, msg
from ...runtime.progress import SILENT, Progress
from .local_fit import LocalFit
from .neighbours import Neighbours, Search
from .weights import Coverage, Decay, Weighting

_TOTAL_WEIGHTS = (2.0, 3.0, 4.0, 6.0, 8.0, 12.0, 16.0, 24.0, 32.0, 48.0)
_MOST_LEFT_OUT = 2000
# Strain suffers from noise sooner than velocity does, so a smoother map wins if it predicts nearly as well.
_NEARLY_AS_WELL = 1.03
_HOPELESS = 1.15
_NOTABLE_MISFIT = 2.0


@dataclass(frozen=True)
class Shen(Estimator):
    """A velocity and a uniform gradient, fitted afresh at every place (Shen et al. 1996, 2015).

    distance: fixes the smoothing distance D, in km. Otherwise D grows at each place until the stations'
    weights add up to `total_weight`, the paper's W with each station counted once; None chooses that.
    decay: "gaussian" or "quadratic". coverage: what evens out clusters: "azimuth", "voronoi" or "none".

    >>> stations = Stations.from_arrays([0, 1, 0, 1, 0.5], [0, 0, 1, 1, 0.4], [0, 4, 0, 4, 2], 0, 0.01, 0.01)
    >>> print(evaluate(Shen(distance=100).fit(stations), 0.5, 0.5)["dilat"].round())
    36.0
    """

    distance: float | None = None
    total_weight: float | None = None
    decay: Decay = Decay.GAUSSIAN
    coverage: Coverage = Coverage.AZIMUTH

    citations = (
        "Shen, Z.-K., Jackson, D. D. and Ge, B. X. (1996). Crustal deformation across and beyond the Los "
        "Angeles basin from geodetic measurements. Journal of Geophysical Research 101, 27957–27980.",
        "Shen, Z.-K., Wang, M., Zeng, Y. and Wang, F. (2015). Optimal interpolation of spatially discretized "
        "geodetic data. Bulletin of the Seismological Society of America 105, 2117–2127.",
    )
    tile_stations = None

    def __post_init__(self) -> None:
        super().__post_init__()
        require_positive(distance=self.distance, total_weight=self.total_weight)

    def fit_region(self, stations: Stations, progress: Progress) -> VelocityField:
        progress.step(0)
        weighting = Weighting(stations, self.decay, self.coverage, progress)
        smoother = Smoother(self, stations, weighting, LocalFit(stations))
        if not (self.distance or self.total_weight):
            errors = smoother.errors_by_total_weight(progress.part(0, 0.9))
            good = [
                total for total, error in errors.items() if error <= _NEARLY_AS_WELL * min(errors.values())
            ]
            smoother = smoother.using(total_weight=max(good))
        progress.step(0.9)
        return ShenField(smoother, progress.part(0.9, 1))


@dataclass(frozen=True)
class Smoother:
    settings: Shen
    stations: Stations
    weighting: Weighting
    local_fit: LocalFit

    def using(self, *, distance: float | None = None, total_weight: float | None = None) -> Smoother:
        return replace(self, settings=replace(self.settings, distance=distance, total_weight=total_weight))

    def scales(self, search: Search, progress: Progress) -> Array:
        if self.settings.total_weight and not self.settings.distance:
            return self.weighting.scales(search, self.settings.total_weight, progress)
        return np.full(len(search), self.settings.distance)

    def neighbourhoods(self, search: Search, progress: Progress) -> Iterator[tuple[Array, Neighbours, Array]]:
        """Some of the places at a time, with their stations and their D."""
        scales = self.scales(search, progress)
        for some, around in search.within(self.weighting.cutoff * scales, progress):
            yield some, around, scales[some]

    def motion(self, search: Search, errors: bool, progress: Progress) -> Motion:
        motion = Motion.unknown(len(search), errors)
        for some, around, scale in self.neighbourhoods(search, progress):
            motion.put(some, self.local_fit.motion(around, self.weighting.weights(around, scale), errors))
        return motion

    def sample(self) -> Array:
        """The stations that stand for a large network, whatever the order of its rows."""
        order = np.lexsort((self.stations.lon, self.stations.lat))
        return order[:: int(np.ceil(len(order) / _MOST_LEFT_OUT))]

    def left_out_error(self, progress: Progress) -> float:
        """The mean length of the error when each station is predicted from the others, in mm/yr."""
        some = self.stations.take(self.sample())
        predicted = self.motion(Search(self.stations, some.lon, some.lat, at_stations=True), False, progress)
        lengths = np.linalg.norm(predicted.velocity - some.velocity, axis=1)
        lengths = lengths[np.isfinite(lengths)]
        return max(float(lengths.mean()), least_noise(self.stations.variance)) if len(lengths) else np.inf

    def errors_by_total_weight(self, progress: Progress, *, thorough: bool = False) -> dict[float, float]:
        totals = [
            total for total in _TOTAL_WEIGHTS if total <= max(len(self.stations) / 2, _TOTAL_WEIGHTS[0])
        ]
        errors: dict[float, float] = {}
        for total, share in progress.split(totals):
            errors[total] = self.using(total_weight=total).left_out_error(share)
            if errors[total] > _HOPELESS * min(errors.values()) and not thorough:
                break
        return errors


class ShenField(VelocityField):
    batch = 8192

    def __init__(self, smoother: Smoother, progress: Progress) -> None:
        self._smoother = smoother
        stations, settings = smoother.stations, smoother.settings
        some = stations.take(smoother.sample())
        left_out = smoother.motion(Search(stations, some.lon, some.lat, at_stations=True), True, progress)
        known = np.isfinite(left_out.velocity[:, 0])
        if settings.distance and not known.any() and self._is_empty(some, progress):
            raise InputError(
                "With D = {distance:g} km, no station has enough others within reach; they are about "
                "{spacing:.3g} km apart. Raise 'Smoothing distance' (DISTANCE), or leave it empty.",
                distance=settings.distance,
                spacing=stations.spacing,
            )
        misfit = _misfit(some, left_out) if known.any() else None
        scales = smoother.scales(Search(stations, some.lon, some.lat), progress)
        findings = Findings(
            settings,
            chosen={"median_distance_km": float(np.median(scales)), "misfit_over_sigma": misfit},
            warnings=_warnings(settings, len(stations), float(known.mean()), misfit),
            maps={"smoothing_distance": self.smoothing_distance, "inconsistency": self.inconsistency},
            diagnostics=self._error_curve,
        )
        super().__init__(stations, findings)

    def at_batch(self, lon: Array, lat: Array, errors: bool, progress: Progress) -> Motion:
        return self._smoother.motion(Search(self.stations, lon, lat), errors, progress)

    def smoothing_distance(self, lon: Array, lat: Array) -> Array:
        return self._smoother.scales(Search(self.stations, lon, lat), SILENT)

    def inconsistency(self, lon: Array, lat: Array) -> Array:
        """The fitted dilatation less the divergence of the fitted velocities (Okazaki et al. 2021, Fig. 12).

        It comes from the weights moving with the place. D and the coverage weights change in jumps, which
        have no derivative, so they are held still.
        """
        weighting, local_fit, values = self._smoother.weighting, self._smoother.local_fit, np.zeros(len(lon))
        for some, around, scale in self._smoother.neighbourhoods(Search(self.stations, lon, lat), SILENT):
            drift = local_fit.drift(around, weighting.weights(around, scale), weighting.slopes(around, scale))
            values[some] = -1000 * np.einsum("nii->n", drift)
        return values

    def _is_empty(self, some: Stations, progress: Progress) -> bool:
        search = Search(self._smoother.stations, some.lon, some.lat)
        return bool(np.isnan(self._smoother.motion(search, False, progress).mean).all())

    def _error_curve(self, progress: Progress) -> Curve:
        """The leave-one-out error against D if that was given, and otherwise against W."""
        smoother, settings = self._smoother, self._smoother.settings
        if settings.distance:
            chosen = settings.distance
            trials = progress.split([chosen * ratio for ratio in (0.5, 0.7, 1, 1.4, 2)])
            errors = {each: smoother.using(distance=each).left_out_error(share) for each, share in trials}
        else:
            chosen = settings.total_weight or 0
            errors = smoother.errors_by_total_weight(progress, thorough=True)
        x, y = np.array(list(errors.items())).T
        return Curve(x, np.where(np.isfinite(y), y, np.nan), chosen)


def _misfit(stations: Stations, left_out: Motion) -> float:
    """How many times larger the errors at left-out stations typically are than the sigmas foretell."""
    spread = stations.covariance + (0 if left_out.covariance is None else left_out.covariance[:, :2, :2])
    squares = ((stations.velocity - left_out.velocity) ** 2 / np.einsum("nii->ni", spread)).sum(axis=1)
    return float(np.sqrt(np.nanmedian(squares) / (2 * np.log(2))))


def _warnings(settings: Shen, count: int, known: float, misfit: float | None) -> list[Message]:
    warnings = []
    if settings.distance and settings.total_weight:
        warnings.append(msg("TOTAL_WEIGHT has no effect, since DISTANCE fixes the smoothing distance."))
    elif settings.total_weight and settings.total_weight >= count:
        warnings.append(
            msg(
                "{count} stations cannot weigh {total:g} together, so the map shows one even strain. "
                "Lower 'Total weight' (TOTAL_WEIGHT), or leave it empty.",
                count=count,
                total=settings.total_weight,
            )
        )
    if settings.distance and known < 0.9:
        warnings.append(
            msg(
                "{share:.0%} of the stations have too few others within reach, so the map has gaps. "
                "Raise 'Smoothing distance' (DISTANCE), or leave it empty.",
                share=1 - known,
            )
        )
    if misfit and misfit > _NOTABLE_MISFIT:
        warnings.append(
            msg(
                "Stations differ from their neighbours' prediction {factor:.1f} times as much as their "
                "sigmas allow. This method's sigmas ignore misfit, so they are too small and E is too large. "
                "Set 'Least sigma' (SIGMA_FLOOR), or use a method that estimates the noise.",
                factor=misfit,
            )
        )
    return warnings
