"""A spline that learns where the field is sharp, in which direction, and which stations to doubt."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..adaptive.report import DISCOUNTED_BELOW, discounted_stations, error_bar_check
from ..adaptive.rounds import Fit, fit_adaptively
from ..adaptive.system import applied
from ..arrays import Array, sandwich
from ..exhibits import Exhibit
from ..field import Findings, MethodMap
from ..messages import first_few, msg
from ..planar import PlaneData, PlaneEstimator, Surface
from ..progress import Progress
from ..splines import between_cells
from ..stations import Stations
from .abic import Abic


@dataclass(frozen=True)
class Adaptive(PlaneEstimator):
    """The recommended method. It has no settings, and the same stations always give the same field."""

    citations = Abic.citations
    # Its smoothness varies within a tile, so larger tiles lose no detail, and they make fewer seams.
    tile_stations = 900

    def fit_plane(self, data: PlaneData, progress: Progress) -> tuple[Surface, Findings]:
        fit = fit_adaptively(data, progress)
        weight, grid, plane = fit.noise.weight, fit.surface.grid, data.plane
        discounted = data.stations.name[np.argsort(weight)[: np.sum(weight < DISCOUNTED_BELOW)]].tolist()
        log_roughness = np.log(1000 * np.sqrt(fit.stiffness.roughness))

        def roughness(lon: Array, lat: Array) -> Array:
            return np.exp(between_cells(grid, log_roughness, plane.place(lon, lat).xy))

        note = msg(
            "{count} stations were discounted: {names}.", count=len(discounted), names=first_few(discounted)
        )
        return fit.surface, Findings(
            self,
            chosen={
                "sigma_scale": float(np.sqrt(fit.noise.scale)),
                "tau_mm_yr": float(np.sqrt(fit.noise.floor)),
                "degrees_of_freedom": float(fit.left_out.leverage.sum()),
                "discounted_stations": len(discounted),
                "knots": grid.size // grid.components,
            },
            notes=[note] if discounted else [],
            station_values=_station_values(data, fit),
            maps=[
                MethodMap(
                    msg("Learnt smoothness: low is smooth, high is sharp"),
                    msg("nanostrain/yr"),
                    roughness,
                    log=True,
                )
            ],
        )

    def station_exhibits(self, stations: Stations, values: Mapping[str, Array]) -> Sequence[Exhibit]:
        return [*discounted_stations(stations, values), *error_bar_check(values)]


def _station_values(data: PlaneData, fit: Fit) -> dict[str, Array]:
    to_earth = np.swapaxes(data.places.turn, 1, 2)
    east, north = applied(to_earth, fit.left_out.residuals).T
    covariance = sandwich(
        to_earth, fit.left_out.covariance + fit.noise.usual * np.median(fit.noise.inflation)
    )
    s_east, s_north = np.sqrt(np.abs(covariance[:, [0, 1], [0, 1]])).T
    return {"weight": fit.noise.weight, "loo_e": east, "loo_n": north, "s_loo_e": s_east, "s_loo_n": s_north}
