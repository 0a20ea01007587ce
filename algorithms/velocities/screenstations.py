"""gnssstrain:screenstations"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.runtime import defaults
from ..core.runtime.messages import first_few, msg
from ..gis import parameters as define
from ..gis.algorithm import Algorithm
from ..gis.job import Job
from ..gis.parameters import Parameter
from ..gis.shared_parameters import geology_parameters, station_parameters
from ..gis.translation import render, tr
from ..report import colours

_MANY_REJECTED = 0.1


class ScreenStationsAlgorithm(Algorithm):
    algorithm_id = "screenstations"
    group_id = "velocities"
    manual_page = "preparing"

    def displayName(self) -> str:
        return tr("Screen stations for blunders")

    def summary(self) -> Sequence[str]:
        return [
            tr("Rejects stations that disagree with what their neighbours predict without them."),
            tr(
                "What the recommended method can explain is kept, and so are neighbours that agree with each "
                "other. Real motion that only one station sees, as on a landslide, looks like a blunder, so "
                "check the list."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        return [
            *station_parameters(),
            *geology_parameters(),
            define.number(
                "REJECT_SIGMA",
                tr("Rejection limit (sigmas)"),
                tr(
                    "The sigma includes the noise of the station and the uncertainty of the prediction. "
                    "Noise alone passes 3.5 at no more than one station in 500."
                ),
                defaults.REJECT_SIGMA,
            ),
            define.vector_output(
                "REJECTED",
                tr("Rejected stations (mm/yr)"),
                tr("Each with its reason, and its residual from the neighbours' prediction."),
                define.POINTS,
            ),
            define.vector_output(
                "OUTPUT",
                tr("Kept stations (mm/yr)"),
                tr("The stations that passed, with their attributes."),
                define.POINTS,
            ),
        ]

    def perform(self, job: Job) -> None:
        from ..core.estimators.adaptive.method import Adaptive
        from ..core.preparing.screening import screen
        from ..gis.geology_input import read_geology
        from ..gis.station_input import prepare_stations, read_input
        from ..gis.styles.arrows import Arrows, arrow_scale
        from .station_rows import write_rows

        progress, limit = job.progress, job.number("REJECT_SIGMA")
        given = read_input(job, progress.part(0, 0.05))
        rows = given.velocities
        prepared = prepare_stations(job, rows, progress.part(0.05, 0.07))
        method = Adaptive(**read_geology(job, progress.quiet()).settings)
        found = screen(prepared, limit, method, progress.part(0.07, 0.9))
        rejected, untested = np.flatnonzero(found.rejected), list(rows.name[np.isnan(found.surprise)])
        job.log(msg("{rejected} of {count} stations were rejected.", rejected=len(rejected), count=len(rows)))
        if untested:
            job.warn(
                msg(
                    "{count} stations have too few others around them to be tested, and were kept: {names}.",
                    count=len(untested),
                    names=first_few(untested),
                )
            )
        worst = rejected[np.argsort(-found.surprise[rejected])]
        job.log(
            *first_few(
                [msg("{part}: {message}", part=rows.name[at], message=found.reason(at)) for at in worst]
            )
        )
        if len(rejected) > _MANY_REJECTED * len(rows):
            job.warn(
                msg(
                    "So many rejections point to mixed reference frames, or to deformation that the stations "
                    "are too sparse for. Check the input, or raise {parameter}.",
                    parameter=job.label("REJECT_SIGMA"),
                )
            )

        scale = arrow_scale(rows.lon, rows.lat, rows.velocity)
        more = {
            "reason": np.array([render(found.reason(at)) for at in rejected], dtype=object),
            "res_e": found.residual[rejected, 0],
            "res_n": found.residual[rejected, 1],
            "sigmas": found.surprise[rejected],
        }
        marked = Arrows(scale, colour=colours.EXTENSION)
        write_rows(job, "REJECTED", given, rows.take(rejected), progress.part(0.9, 0.91), more, marked)
        write_rows(
            job, "OUTPUT", given, rows.take(~found.rejected), progress.part(0.91, 1), style=Arrows(scale)
        )
