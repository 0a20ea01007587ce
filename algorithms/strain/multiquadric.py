"""gnssstrain:multiquadric"""

from __future__ import annotations

from collections.abc import Sequence

from ..gis import parameters as define
from ..gis.parameters import Parameter
from ..gis.translation import tr
from .base import StrainAlgorithm


class MultiquadricAlgorithm(StrainAlgorithm):
    algorithm_id = "multiquadric"

    def displayName(self) -> str:
        return tr("Strain rate by multiquadric functions")

    def about(self) -> Sequence[str]:
        return [
            tr(
                "Fits each component as a sum of cones about the stations, with the regularisation that "
                "best predicts a station left out (Peng et al. 2019), or of Hardy's fewer, rounded cones."
            )
        ]

    def own_parameters(self) -> Sequence[Parameter]:
        lambda_help = tr(
            "Tikhonov's variant only. A larger one smooths more. By default by cross-validation."
        )
        return define.advanced(
            define.choice(
                "VARIANT",
                tr("Variant"),
                tr("Tikhonov's smooths by damping the coefficients, Hardy's by using few nodes."),
                [tr("Tikhonov (Peng)"), tr("Hardy"), tr("Hardy, with a node at every station")],
            ),
            define.number("LAMBDA_E", tr("Regularisation λ, east (km²)"), lambda_help),
            define.number("LAMBDA_N", tr("Regularisation λ, north (km²)"), lambda_help),
            define.number(
                "SMOOTHING",
                tr("Smoothing factor δ (km)"),
                tr("Hardy's variant only: it rounds each cone's tip. By default by cross-validation."),
            ),
            define.number(
                "NODES",
                tr("Nodes"),
                tr(
                    "How many cones, spread evenly among the stations. By default one at each station, or "
                    "for Hardy's variant the number that predicts best."
                ),
                minimum=3,
                integer=True,
            ),
            define.source(
                "NODE_POINTS",
                tr("Places of the nodes"),
                tr("Your own nodes, such as the best stations, instead of evenly spread ones."),
                define.POINTS,
                define.TABLE,
            ),
            define.choice(
                "WEIGHTS",
                tr("Station weights"),
                tr("The paper weights all stations equally. By default between that and the sigmas."),
                [tr("Choose from the data"), tr("Equal"), tr("Stated sigmas")],
            ),
        )
