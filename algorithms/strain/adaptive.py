"""gnssstrain:adaptive"""

from __future__ import annotations

from collections.abc import Sequence

from ..gis import parameters as define
from ..gis.insar_parameters import insar_outputs, insar_parameters
from ..gis.parameters import Parameter
from ..gis.shared_parameters import geology_parameters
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
            ),
            tr(
                "A map of faults sharpens the strain along them, and gives their rates of slip and creep. "
                "A list of volcanoes tells which of them swell or shrink."
            ),
        ]

    def own_parameters(self) -> Sequence[Parameter]:
        return [*geology_parameters(), *insar_parameters()]

    def own_outputs(self) -> Sequence[Parameter]:
        return [
            *insar_outputs(),
            define.vector_output(
                "SOURCES",
                tr("Volcanic sources (10⁶ m³/yr)"),
                tr("Each listed volcano inside the mask, and each source found elsewhere, with its state."),
                define.POINTS,
                follows="VOLCANOES",
            ),
            define.vector_output(
                "FAULT_RATES",
                tr("Fault slip rates (mm/yr)"),
                tr(
                    "Sections with their slip at depth and their creep. Trust those with 'resolved' over 0.5."
                ),
                define.LINES,
                follows="FAULTS",
            ),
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
