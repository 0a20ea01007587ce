"""gnssstrain:strainseries"""

from __future__ import annotations

from collections.abc import Sequence

from ..gis import parameters as define
from ..gis import series_input
from ..gis import shared_parameters as shared
from ..gis.algorithm import Algorithm
from ..gis.job import Job
from ..gis.parameters import Parameter
from ..gis.translation import tr


class StrainSeriesAlgorithm(Algorithm):
    algorithm_id = "strainseries"
    group_id = "analysis"
    manual_page = "transients"

    def displayName(self) -> str:
        return tr("Strain through time")

    def tags(self) -> list[str]:
        return [*super().tags(), "transient", "slow slip", "time series", "temporal"]

    def summary(self) -> Sequence[str]:
        return [
            tr("Finds slow slip and other transient motion in daily positions, and maps it by date."),
            tr(
                "Steady rates, seasons, steps and what all stations share are taken out. Only the folder is "
                "needed. To play the maps, open the Temporal Controller (the clock in the toolbar)."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        method = series_input.method_parameter(
            tr("Has no effect. It lets a script pass the parameters of 'Velocities from time series'."),
            optional=True,
        )
        method.setFlags(method.flags() | Parameter.Flag.FlagHidden)
        return [
            *series_input.folder_parameters(),
            define.source(
                "POINTS",
                tr("Points to evaluate at"),
                tr("Places whose rates are wanted for every date, as a table and as curves in the report."),
                define.POINTS,
                define.TABLE,
            ),
            *define.advanced(
                define.number(
                    "WINDOW",
                    tr("Window (days)"),
                    tr("The time over which a rate is averaged. By default it suits the strongest event."),
                    minimum=4,
                    integer=True,
                ),
                define.number(
                    "INTERVAL",
                    tr("Days between maps"),
                    tr("Also between the rows of a point. By default a week, or more for a long window."),
                    minimum=1,
                    integer=True,
                ),
                define.text("OFFSET_DATE", tr("Date of an earthquake"), tr("It is a step of every station.")),
                method,
                *shared.grid_parameters(),
            ),
            *series_input.reading_parameters(),
            define.vector_output(
                "EVENTS",
                tr("Transient events"),
                tr("A point for each time that neighbouring stations moved together: when, where, how much."),
                define.POINTS,
            ),
            define.vector_output(
                "AT_POINTS",
                tr("Transient strain at points"),
                tr("A row for each point and date, with every quantity; 'supported' is the mask's verdict."),
                define.POINTS,
                follows="POINTS",
            ),
            define.mesh_output(
                "OUTPUT",
                tr("Transient rates (nanostrain/yr, mm/yr)"),
                tr("A mesh layer that the Temporal Controller plays: strain rates, sigmas and velocities."),
            ),
            define.report_output(
                tr("The events with their maps, and curves with 95% bands."), by_default=True
            ),
        ]

    def perform(self, job: Job) -> None:
        from .transient_mapping import map_transients

        map_transients(job)
