"""A spline that learns where the field is sharp, in which direction, and which stations to doubt."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...data.stations import Stations
from ...fitting.field import Findings, VelocityField
from ...fitting.planar import PlaneData, PlaneEstimator, Surface
from ...geodesy.motion import Motion
from ...geodesy.plane import Places
from ...numerics.covariances import Matern
from ...runtime.arrays import Array, sandwich
from ...runtime.messages import msg
from ...runtime.progress import Progress
from ..abic import Abic
from ..collocation.method import Collocation
from ..kernels.kriging import Kriging
from .findings import concluded, smoothness, source_table
from .rounds import Fit, fit_adaptively
from .system import applied

# Stationary random fields learn an unevenness of about 0.2, and fields with faults or volcanoes 0.5 or more.
_MOST_UNEVENNESS = 0.35
_LEAST_FREEDOM = 30
# The spline's leave-one-out residuals are too small by about this factor, since it learnt from them.
_SPLINE_OPTIMISM = 1.12
_PLACES_BETWEEN_CANCELS = 512


@dataclass(frozen=True)
class Adaptive(PlaneEstimator):
    """The recommended method. It has no settings, and the same stations always give the same field."""

    citations = Abic.citations

    def fit_plane(self, data: PlaneData, progress: Progress) -> tuple[Surface, Findings]:
        fit = fit_adaptively(data, progress.part(0, 0.85))
        values = _station_values(data, fit)
        even = _even_field(data, fit, values, progress.part(0.85, 1))
        notes = []
        if even is not None:
            values["loo_e"], values["loo_n"] = even.kriging.left_out_residuals().T
            notes.append(msg("The field is equally smooth everywhere, so it was mapped by collocation."))
        return even or fit.surface, Findings(
            self,
            chosen={
                "noise_mm_yr": float(np.sqrt(fit.noise.typical_variance * np.median(fit.noise.inflation))),
                "sigma_scale": float(np.sqrt(fit.noise.scale)),
                "tau_mm_yr": float(np.sqrt(fit.noise.floor)),
                "strain_length_km": float(fit.stiffness.length.max()),
                "degrees_of_freedom": float(fit.left_out.leverage.sum()),
                "knots": fit.surface.grid.size // fit.surface.grid.components,
                "by_collocation": even is not None,
            },
            notes=notes,
            station_values=values,
            tables={"sources": source_table(data, fit.surface)},
            maps={"smoothness": partial(smoothness, data.plane, fit.surface.grid, fit.stiffness.bending)},
        )

    def fit_region(self, stations: Stations, progress: Progress) -> VelocityField:
        field = super().fit_region(stations, progress)
        if field.findings.chosen["by_collocation"]:
            field.batch = _PLACES_BETWEEN_CANCELS
        return field

    def conclude(self, stations: Stations, findings: Findings) -> Findings:
        return concluded(stations, findings)


@dataclass(frozen=True)
class _EvenField:
    """Collocation, whose sigmas also allow for how far the spline disagrees with it."""

    kriging: Kriging
    spline: Surface

    def at(self, places: Places, errors: bool) -> Motion:
        motion = self.kriging.at(places, errors)
        if motion.covariance is None:
            return motion
        gap = motion.mean - self.spline.at(places, False).mean
        return Motion(motion.mean, motion.covariance + gap[:, :, None] * gap[:, None] / 4)


def _even_field(
    data: PlaneData, fit: Fit, values: Mapping[str, Array], progress: Progress
) -> _EvenField | None:
    """Where there is nothing to adapt to, and the field is smoother than a cubic spline can assume."""
    smooth = fit.stiffness.length.any() and fit.left_out.leverage.sum() > _LEAST_FREEDOM
    if not smooth or fit.surface.sources or fit.unevenness > _MOST_UNEVENNESS:
        return None
    root = np.sqrt(values["weight"])
    stations = replace(data.stations, se=data.stations.se / root, sn=data.stations.sn / root)
    kriging, _ = Collocation().fit_plane(replace(data, stations=stations), progress)
    if isinstance(kriging.model.shapes[0], Matern):
        return None
    scale = (root / np.hypot(values["s_loo_e"], values["s_loo_n"]))[:, None]
    own, splines = (
        np.linalg.norm(scale * each) for each in (kriging.left_out_residuals(), fit.left_out.residuals)
    )
    return _EvenField(kriging, fit.surface) if own < _SPLINE_OPTIMISM * splines else None


def _station_values(data: PlaneData, fit: Fit) -> dict[str, Array]:
    """With the sigmas that the residuals should have, if the station is as good as most."""
    to_earth = np.swapaxes(data.places.turn, 1, 2)
    east, north = applied(to_earth, fit.left_out.residuals).T
    covariance = sandwich(to_earth, fit.left_out.covariance + fit.noise.ordinary)
    s_east, s_north = np.sqrt(np.abs(covariance[:, [0, 1], [0, 1]])).T
    return {"weight": fit.noise.weight, "loo_e": east, "loo_n": north, "s_loo_e": s_east, "s_loo_n": s_north}
