"""A spline that learns where the field is sharp, in which direction, and which stations to doubt."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..adaptive import report
from ..adaptive.rounds import Fit, fit_adaptively
from ..adaptive.system import applied
from ..arrays import Array, sandwich
from ..exhibits import Exhibit
from ..field import Findings
from ..messages import first_few, msg
from ..planar import PlaneData, PlaneEstimator, Surface
from ..progress import Progress
from ..stations import Stations
from .abic import Abic


@dataclass(frozen=True)
class Adaptive(PlaneEstimator):
    """The recommended method. It has no settings, and the same stations always give the same field."""

    citations = Abic.citations

    def fit_plane(self, data: PlaneData, progress: Progress) -> tuple[Surface, Findings]:
        fit = fit_adaptively(data, progress)
        discounted = data.stations.name[report.worst_first(fit.noise.weight)].tolist()
        sources = report.describe_sources(data, fit.surface)
        notes = []
        if discounted:
            names = first_few(discounted)
            notes.append(msg("Discounted stations ({count}): {names}.", count=len(discounted), names=names))
        if sources:
            names = [source["nearest_station"] for source in sources]
            notes.append(
                msg("Swelling or shrinking points, such as volcanoes, were fitted near {names}.", names=names)
            )
        return fit.surface, Findings(
            self,
            chosen={
                "noise_mm_yr": float(np.sqrt(fit.noise.typical_variance * np.median(fit.noise.inflation))),
                "sigma_scale": float(np.sqrt(fit.noise.scale)),
                "tau_mm_yr": float(np.sqrt(fit.noise.floor)),
                "strain_length_km": float(fit.stiffness.length.max()),
                "degrees_of_freedom": float(fit.left_out.leverage.sum()),
                "discounted_stations": len(discounted),
                "knots": fit.surface.grid.size // fit.surface.grid.components,
                "point_sources": sources,
            },
            notes=notes,
            station_values=_station_values(data, fit),
            maps=[report.smoothness_map(data.plane, fit.surface.grid, fit.stiffness)],
            exhibits=lambda progress: report.source_listing(sources),
        )

    def station_exhibits(self, stations: Stations, values: Mapping[str, Array]) -> Sequence[Exhibit]:
        return [*report.error_bar_check(values), *report.discounted_stations(stations, values)]


def _station_values(data: PlaneData, fit: Fit) -> dict[str, Array]:
    """With the sigmas that the residuals should have, if the station is as good as most."""
    to_earth = np.swapaxes(data.places.turn, 1, 2)
    east, north = applied(to_earth, fit.left_out.residuals).T
    covariance = sandwich(to_earth, fit.left_out.covariance + fit.noise.ordinary)
    s_east, s_north = np.sqrt(np.abs(covariance[:, [0, 1], [0, 1]])).T
    return {"weight": fit.noise.weight, "loo_e": east, "loo_n": north, "s_loo_e": s_east, "s_loo_n": s_north}
