"""One rigid rotation as a velocity field: the baseline that every strain-rate method should beat."""

from __future__ import annotations

from dataclasses import dataclass

from ..data.stations import Stations
from ..fitting.estimator import Estimator
from ..fitting.euler_fit import EulerMethod, RotationFit, fit_rotation
from ..fitting.field import Findings, VelocityField
from ..geodesy.euler import pole_summary
from ..geodesy.motion import Motion
from ..runtime.arrays import Array
from ..runtime.progress import Progress


@dataclass(frozen=True)
class EulerRotation(Estimator):
    """Its strain is zero everywhere, with no uncertainty."""

    method: EulerMethod = EulerMethod.WEIGHTED

    minimum_stations = 3
    tile_stations = None

    def fit_region(self, stations: Stations, progress: Progress) -> VelocityField:
        return RotationField(self, fit_rotation(stations, self.method, progress))


class RotationField(VelocityField):
    batch = 65536

    def __init__(self, settings: EulerRotation, fit: RotationFit) -> None:
        self._fit = fit
        chosen = {**pole_summary(fit.vector), "reduced_chi_square": fit.reduced_chi_square}
        super().__init__(fit.stations, Findings(settings, chosen, notes=[fit.summary()]))

    def at_batch(self, lon: Array, lat: Array, errors: bool, progress: Progress) -> Motion:
        return self._fit.motion(lon, lat, errors)
