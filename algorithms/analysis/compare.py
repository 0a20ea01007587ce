"""gnssstrain:compare"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputString

from ..gis import parameters as define
from ..gis import shared_parameters as shared
from ..gis.algorithm import Algorithm
from ..gis.job import Job
from ..gis.parameters import Parameter
from ..gis.translation import tr

# The options of METHODS, by algorithm id. They are spelt out because the estimators load scipy.
METHODS = (
    "eulerpole",
    "adaptive",
    "abic",
    "shen",
    "collocation",
    "multiquadric",
    "mqcollocation",
    "elastic",
    "delaunay",
)
_FOLDS = 5


class CompareAlgorithm(Algorithm):
    algorithm_id = "compare"
    group_id = "analysis"
    manual_page = "comparing"

    def displayName(self) -> str:
        return tr("Compare strain-rate methods")

    def summary(self) -> Sequence[str]:
        return [
            tr(
                "Finds which method best predicts stations that it has not seen, and where the maps disagree."
            ),
            tr(
                "Every method chooses its own settings, and never sees the stations that it is tested on. "
                "The report says whether the winner's lead is more than chance. Given faults, 'adaptive' "
                "is tested with and without them, and the report says whether they helped."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        return [
            *shared.station_parameters(),
            *shared.geology_parameters(),
            define.choices(
                "METHODS",
                tr("Methods"),
                tr("'eulerpole' is the baseline: one rigid rotation, with no strain."),
                METHODS,
            ),
            define.number(
                "FOLDS",
                tr("Folds"),
                tr("The stations are dealt into this many groups, and each is held out in turn."),
                _FOLDS,
                minimum=2,
                integer=True,
            ),
            define.source(
                "CHECKPOINTS",
                tr("Check points"),
                tr("Other stations, in the same reference frame, to test on instead of the folds."),
                define.POINTS,
                define.TABLE,
            ),
            *define.advanced(
                define.flag(
                    "EACH_KERNEL",
                    tr("Each kernel of mqcollocation"),
                    tr("Tests its six kernels as six methods, as Chen et al. do."),
                )
            ),
            *shared.grid_parameters(),
            define.vector_output(
                "TABLE",
                tr("Errors of the methods (mm/yr)"),
                tr("A row for each method, with its errors at held-out stations and at its own."),
                define.TABLE,
            ),
            define.raster_output(
                "SPREAD",
                tr("Spread between methods (nanostrain/yr)"),
                tr("The standard deviation among the methods: of the tensor, of dilatation and of shear."),
            ),
            define.report_output(
                tr("One HTML file: the verdict, the errors, and the maps side by side."), by_default=True
            ),
        ]

    def values(self) -> Sequence[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputString("BEST", tr("Best method"))]

    def perform(self, job: Job) -> dict[str, Any]:
        from .comparing import compare

        return compare(job, [METHODS[index] for index in job.choices("METHODS")] or METHODS)
