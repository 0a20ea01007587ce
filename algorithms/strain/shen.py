"""gnssstrain:shen"""

from __future__ import annotations

from collections.abc import Sequence

from ..gis import parameters as define
from ..gis.parameters import Parameter
from ..gis.translation import tr
from .base import StrainAlgorithm


class ShenAlgorithm(StrainAlgorithm):
    algorithm_id = "shen"

    def displayName(self) -> str:
        return tr("Strain rate by distance-weighted least squares (Shen)")

    def about(self) -> Sequence[str]:
        return [
            tr(
                "At each place, fits a velocity and a uniform strain to the stations around it, the nearer "
                "ones counting more (Shen et al. 1996, 2015). Its sigmas are formal: they ignore misfit."
            )
        ]

    def own_parameters(self) -> Sequence[Parameter]:
        return define.advanced(
            define.number(
                "DISTANCE",
                tr("Smoothing distance (km)"),
                tr("One D for the whole map. By default D follows the density of the stations."),
            ),
            define.number(
                "TOTAL_WEIGHT",
                tr("Total weight"),
                tr(
                    "D grows at each place until the stations weigh this much together. Each counts once, so "
                    "VISR's 24 is 12 here. By default chosen by leaving out one station at a time."
                ),
            ),
            define.choice(
                "DECAY",
                tr("Decay with distance"),
                tr("Quadratic decay reaches much farther, and gives a smoother and slower map."),
                [tr("Gaussian"), tr("Quadratic")],
            ),
            define.choice(
                "COVERAGE",
                tr("Coverage weight"),
                tr("Keeps a cluster of stations from outvoting a lone one. The method of 1996 has none."),
                [tr("Azimuth"), tr("Voronoi area"), tr("None")],
            ),
        )

    def own_outputs(self) -> Sequence[Parameter]:
        return [
            define.raster_output(
                "INCONSISTENCY",
                tr("Inconsistency (nanostrain/yr)"),
                tr("The fitted dilatation minus the divergence of the fitted velocities."),
                by_default=False,
            )
        ]
