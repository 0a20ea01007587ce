"""gnssstrain:mapfigure"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProcessingAlgorithm

from ..gis import parameters as define
from ..gis.algorithm import Algorithm
from ..gis.job import Job
from ..gis.parameters import Parameter
from ..gis.shared_parameters import threshold_parameter
from ..gis.translation import tr
from .field_parameter import field_parameter


class MapFigureAlgorithm(Algorithm):
    algorithm_id = "mapfigure"
    group_id = "analysis"
    manual_page = "results"

    def displayName(self) -> str:
        return tr("Map figure for print")

    def summary(self) -> Sequence[str]:
        return [
            tr("Makes a figure for a paper, with graticule, scale bar, colour bar, axes and credit."),
            tr("In the desktop it also stays in the project, to be edited under Project > Layouts."),
        ]

    def flags(self) -> Any:
        # A layout belongs to the main thread.
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def parameters(self) -> Sequence[Parameter]:
        threshold = threshold_parameter()
        threshold.setDefaultValue(None)
        threshold.setHelp(tr("By default that of the run that made the field."))
        return [
            field_parameter(),
            define.choice(
                "QUANTITY",
                tr("Quantity"),
                tr("What the colours show. Dilatation and shear are veiled where they are not reliable."),
                [title for title, _ in quantities()],
            ),
            define.layers(
                "OVERLAYS",
                tr("Overlays"),
                tr("Faults, volcanoes, stations or the like, drawn over the map. The first lies on top."),
            ),
            define.extent("EXTENT", tr("Extent"), tr("By default around the cells that have a value.")),
            define.text("TITLE", tr("Title"), tr("Left empty, the figure has none.")),
            *define.advanced(
                define.flag("AXES", tr("Principal axes"), tr("Drawn with a reference cross."), True),
                define.flag("COASTS", tr("Coasts"), tr("From the world map that comes with QGIS."), True),
                threshold,
            ),
            define.file_output(
                "OUTPUT",
                tr("Figure"),
                tr("PDF, SVG or PNG, 180 mm wide."),
                "PDF (*.pdf);;SVG (*.svg);;PNG (*.png)",
                by_default=True,
            ),
        ]

    def perform(self, job: Job) -> None:
        from .figure_making import make_figure

        make_figure(job, *quantities()[job.choices("QUANTITY")[0]])


def quantities() -> list[tuple[str, str]]:
    """The choices of QUANTITY, with their bands."""
    return [
        (tr("Dilatation"), "dilat"),
        (tr("Maximum shear"), "shear"),
        (tr("Second invariant"), "second"),
        (tr("Rotation"), "rot"),
        (tr("Uncertainty of dilatation, 1σ"), "s_dilat"),
        (tr("Uncertainty of shear, 1σ"), "s_shear"),
    ]
