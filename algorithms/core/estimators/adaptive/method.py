"""A spline that learns where the field is sharp, in which direction, and which stations to doubt."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

import numpy as np

from ...data.faults import Faults
from ...data.line_of_sight import Track
from ...data.stations import Stations
from ...data.volcanoes import Volcanoes
from ...fitting.field import Findings, VelocityField
from ...fitting.planar import PlaneData, PlaneEstimator, Surface
from ...runtime.arrays import Array
from ...runtime.messages import InputError
from ...runtime.progress import SILENT, Progress
from ..abic import Abic
from .findings import concluded, fault_summary, smoothness, station_values, tables
from .insar.checks import by_block, check_tracks
from .insar.findings import with_tracks
from .insar.joining import Joining
from .rounds import Fit, fit_adaptively
from .surface import AdaptiveSurface


@dataclass(frozen=True)
class Adaptive(PlaneEstimator):
    """The recommended method. It has no settings, and the same stations always give the same field.

    faults, volcanoes: from `read_faults` and `read_volcanoes`. los: InSAR tracks, as from `read_tracks`.
    use_vu: whether the stations' vertical rates enter the fit, as they always do with `los`.

    >>> stations = Stations.from_arrays([0, 1, 0, 1, 0.5], [0, 0, 1, 1, 0.4], [0, 4, 0, 4, 2], 0, 0.01, 0.01)
    >>> round(float(evaluate(Adaptive().fit(stations), [0.5], [0.5])["exx"][0]))
    36
    """

    faults: Faults | None = None
    volcanoes: Volcanoes | None = None
    los: Sequence[Track] | None = None
    use_vu: bool | None = None

    citations = Abic.citations
    averages_cells = True

    def __post_init__(self) -> None:
        for name, kind in (("faults", Faults), ("volcanoes", Volcanoes)):
            if not isinstance(getattr(self, name), (kind, type(None))):
                raise InputError("`{name}` must be what `{reader}` gives.", name=name, reader=f"read_{name}")

    def fit(self, stations: Stations, progress: Progress = SILENT) -> VelocityField:
        if self.faults is not None:
            self.faults.require_suited(stations)
        if not self.los:
            return super().fit(stations, progress)
        checked = check_tracks(self.los, stations, progress.part(0, 0.02))
        passed = replace(self, los=by_block(checked.tracks, stations))
        field = PlaneEstimator.fit(passed, stations, progress.part(0.02, 1))
        field.findings = replace(with_tracks(field.findings, checked), settings=self)
        return field

    def fit_plane(self, data: PlaneData, progress: Progress) -> tuple[Surface, Findings]:
        joining = Joining.of(data, self.los, self.use_vu, progress)
        fit = fit_adaptively(
            data, self.faults, self.volcanoes, progress.part(0, joining.start), joining.rates
        )
        fit, vertical, of_tracks = joining.joined(fit, progress.part(joining.start, 1))
        surface = replace(AdaptiveSurface.of(fit.solution, fit.error_bars), vertical=vertical)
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
            tables={**tables(data, fit), **of_tracks},
            maps=self.maps(data, fit, progress.quiet()),
        )

    def maps(
        self, data: PlaneData, fit: Fit, progress: Progress
    ) -> dict[str, Callable[[Array, Array], Array]]:
        return {"smoothness": partial(smoothness, data.plane, fit.solution.grid, fit.stiffness.bending)}

    def conclude(self, stations: Stations, findings: Findings) -> Findings:
        return concluded(stations, findings)
