"""A spline that learns where the field is sharp, in which direction, and which stations to doubt."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ...data.faults import Faults
from ...data.stations import Stations
from ...data.volcanoes import Volcanoes
from ...fitting.field import Findings, VelocityField
from ...fitting.planar import PlaneData, PlaneEstimator, Surface
from ...runtime.progress import SILENT, Progress
from ..abic import Abic
from .findings import concluded, fault_summary, smoothness, station_values, tables
from .rounds import fit_adaptively
from .surface import AdaptiveSurface


@dataclass(frozen=True)
class Adaptive(PlaneEstimator):
    """The recommended method. It has no settings, and the same stations always give the same field."""

    faults: Faults | None = None
    volcanoes: Volcanoes | None = None

    citations = Abic.citations
    averages_cells = True

    def fit(self, stations: Stations, progress: Progress = SILENT) -> VelocityField:
        if self.faults is not None:
            self.faults.require_suited(stations)
        return super().fit(stations, progress)

    def fit_plane(self, data: PlaneData, progress: Progress) -> tuple[Surface, Findings]:
        fit = fit_adaptively(data, self.faults, self.volcanoes, progress)
        surface = AdaptiveSurface.of(fit.solution, fit.error_bars)
        return surface, Findings(
            self,
            chosen={
                "noise_mm_yr": float(np.sqrt(fit.noise.typical_variance * np.median(fit.noise.inflation))),
                "sigma_scale": float(np.sqrt(fit.noise.scale)),
                "tau_mm_yr": float(np.sqrt(fit.noise.floor)),
                "strain_length_km": float(fit.stiffness.length.max()),
                "degrees_of_freedom": float(fit.solution.left_out.leverage.sum()),
                "knots": surface.grid.size // surface.grid.components,
                "by_collocation": False,  # scripts may read it
                **({} if self.faults is None else {"faults": fault_summary(data, fit)}),
            },
            station_values=station_values(data, fit),
            tables=tables(data, fit),
            maps={"smoothness": partial(smoothness, data.plane, surface.grid, fit.stiffness.bending)},
        )

    def conclude(self, stations: Stations, findings: Findings) -> Findings:
        return concluded(stations, findings)
