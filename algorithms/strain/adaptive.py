"""gnssstrain:adaptive"""

from __future__ import annotations

from collections.abc import Sequence

from ..gis import parameters as define
from ..gis.parameters import Parameter
from ..gis.translation import tr
from .base import StrainAlgorithm


class AdaptiveAlgorithm(StrainAlgorithm):
    algorithm_id = "adaptive"

    def displayName(self) -> str:
        return tr("Strain rate (recommended)")

    def about(self) -> Sequence[str]:
        return [
            tr(
                "Start here. It learns where the field is sharp and in which direction, stays smooth where "
                "the data are smooth, and discounts stations that are blunders. The report names those "
                "stations and checks the error bars."
            )
        ]

    def grid_parameters(self) -> Sequence[Parameter]:
        cell_value = define.choice(
            "CELL_VALUE",
            tr("Value of a cell"),
            tr("The centre alone can miss a volcano inside the cell, or give it the wrong sign."),
            [tr("Mean over the cell"), tr("At the centre")],
            optional=True,
        )
        return [*super().grid_parameters(), *define.advanced(cell_value)]
