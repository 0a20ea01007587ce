"""gnssstrain:rank"""

from __future__ import annotations

from collections.abc import Sequence

from ..gis import parameters as define
from ..gis.algorithm import Algorithm
from ..gis.job import Job
from ..gis.parameters import Parameter
from ..gis.translation import tr


class RankAlgorithm(Algorithm):
    algorithm_id = "rank"
    group_id = "analysis"
    manual_page = "models"

    def displayName(self) -> str:
        return tr("Rank faults or volcanoes by E")

    def summary(self) -> Sequence[str]:
        return [
            tr("Sorts fault segments or volcanoes by how sure their signal is, and numbers them in e_rank."),
            tr(
                "A segment ranks by the larger of its two ratios E, and a volcano by that of its own change "
                "of volume. Unseen and masked volcanoes come last, and masked ones lose their values."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        return [
            define.source(
                "RESULT",
                tr("Fault segments, or strain at volcanoes"),
                tr(
                    "From 'Strain on faults', or 'Strain at points' of a run whose points were its volcanoes."
                ),
                define.POINTS,
                define.LINES,
                optional=False,
            ),
            define.source(
                "SOURCES",
                tr("Volcanic sources (10⁶ m³/yr)"),
                tr("For volcanoes: that output of the same run."),
                define.POINTS,
            ),
            define.vector_output(
                "OUTPUT", tr("Ranked by E"), tr("Every row and field, the clearest signal first."), define.ANY
            ),
        ]

    def perform(self, job: Job) -> None:
        from .ranked_layers import ranked_segments, ranked_volcanoes

        job.outputs.features("OUTPUT", (ranked_volcanoes if job.given("SOURCES") else ranked_segments)(job))
