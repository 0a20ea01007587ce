"""gnssstrain:elastic"""

from __future__ import annotations

from collections.abc import Sequence

from ..gis import parameters as define
from ..gis.parameters import Parameter
from ..gis.translation import tr
from .base import StrainAlgorithm


class ElasticAlgorithm(StrainAlgorithm):
    algorithm_id = "elastic"

    def displayName(self) -> str:
        return tr("Strain rate by a thin elastic sheet")

    def about(self) -> Sequence[str]:
        return [
            tr(
                "Fits both components at once, as the response of an elastic sheet to forces at the stations "
                "(Sandwell and Wessel 2016). It is the method of GMT's gpsgridder, in verde's form."
            )
        ]

    def own_parameters(self) -> Sequence[Parameter]:
        return define.advanced(
            define.number(
                "POISSON",
                tr("Poisson's ratio"),
                tr("Couples the components: −1 not at all, 1 as in an incompressible sheet."),
                0.5,
                minimum=-1,
                maximum=1,
            ),
            define.number(
                "MIN_DISTANCE",
                tr("Minimum distance (km)"),
                tr("Added to every distance, which spreads each force. By default by cross-validation."),
            ),
            define.number(
                "DAMPING",
                tr("Damping"),
                tr("A larger one smooths more; 0 fits every station. By default by cross-validation."),
            ),
        )
