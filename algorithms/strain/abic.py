"""gnssstrain:abic"""

from __future__ import annotations

from collections.abc import Sequence

from ..gis import parameters as define
from ..gis.parameters import Parameter
from ..gis.translation import tr
from .base import StrainAlgorithm


class AbicAlgorithm(StrainAlgorithm):
    algorithm_id = "abic"

    def displayName(self) -> str:
        return tr("Strain rate by B-splines with ABIC")

    def about(self) -> Sequence[str]:
        return [
            tr(
                "Fits a smooth spline to the velocities, with one smoothness for the whole map chosen by "
                "Akaike's Bayesian information criterion (Okazaki, Fukahata and Nishimura 2021)."
            )
        ]

    def own_parameters(self) -> Sequence[Parameter]:
        return define.advanced(
            define.number(
                "KNOT_SPACING",
                tr("Knot spacing (km)"),
                tr("The finest detail that the spline can hold. By default under the station spacing."),
            ),
            define.number(
                "ALPHA",
                tr("Smoothing α²"),
                tr("The weight of roughness against misfit, in km². By default where ABIC is least."),
            ),
            define.choice(
                "WEIGHTS",
                tr("Station weights"),
                tr("The paper weights all stations equally. ABIC can choose between that and the sigmas."),
                [tr("Choose by ABIC"), tr("Equal"), tr("Stated sigmas")],
            ),
            define.flag(
                "SCAN_KNOTS",
                tr("Plot ABIC against knot spacing"),
                tr("Adds that curve to the report, which takes several times as long."),
            ),
            define.choice(
                "EDGE",
                tr("Splines at the edge"),
                tr("Forcing the field to zero invents strain around the network, as the paper shows."),
                [tr("Cut off"), tr("Forced to zero")],
            ),
        )
