"""gnssstrain:clusterstations"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from ..core.runtime.messages import msg
from ..gis import parameters as define
from ..gis.algorithm import Algorithm
from ..gis.job import Job
from ..gis.parameters import Parameter
from ..gis.shared_parameters import station_parameters
from ..gis.translation import tr


class ClusterStationsAlgorithm(Algorithm):
    algorithm_id = "clusterstations"
    group_id = "velocities"
    manual_page = "preparing"

    def displayName(self) -> str:
        return tr("Cluster stations into blocks")

    def summary(self) -> Sequence[str]:
        return [
            tr("Groups the stations into contiguous blocks that each rotate as one, and gives their poles."),
            tr(
                "Give the field 'block' to a strain-rate algorithm to fit each block on its own. The strain "
                "on the boundaries between blocks is then left out of the map."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        return [
            *station_parameters(),
            define.number(
                "BLOCKS",
                tr("Number of blocks"),
                tr("By default the number after which a further block explains much less."),
                minimum=1,
                integer=True,
            ),
            define.vector_output(
                "OUTPUT",
                tr("Stations by block (mm/yr)"),
                tr("Every station with its other attributes and its 'block'; 1 is the largest."),
                define.POINTS,
            ),
            define.vector_output(
                "POLES",
                tr("Euler poles of the blocks"),
                tr("A point at each block's pole, with its rate, its errors and the block's misfit."),
                define.POINTS,
            ),
        ]

    def perform(self, job: Job) -> None:
        from ..core.preparing.block_poles import block_poles
        from ..core.preparing.clustering import cluster
        from ..gis.point_layers import point_features
        from ..gis.station_input import prepare_stations, read_input
        from ..gis.styles import blocks
        from ..gis.styles.arrows import arrow_scale
        from .station_rows import write_rows

        progress, count = job.progress, job.integer("BLOCKS")
        given = read_input(job, progress.part(0, 0.1))
        rows = given.velocities
        preparation = prepare_stations(job, rows, progress.part(0.1, 0.15))
        found = cluster(preparation.stations, count, progress.part(0.15, 0.8))
        poles, notes = block_poles(preparation.stations, found.block, progress.part(0.8, 0.85))
        count = int(found.block.max())
        job.log(
            msg(
                "Blocks: {count}. They remove {share:.0%} of the misfit of a single rotation.",
                count=count,
                share=found.explained,
            ),
            *notes,
        )
        if not found.distinct:
            job.warn(
                msg(
                    "No number of blocks stands out: the deformation is spread out, and the boundaries "
                    "need not be faults. Try other values of {parameter}.",
                    parameter=job.label("BLOCKS"),
                )
            )

        arrows = partial(blocks.arrows, count=count, scale=arrow_scale(rows.lon, rows.lat, rows.velocity))
        more = {"block": found.block[preparation.station_of]}
        write_rows(job, "OUTPUT", given, rows, progress.part(0.85, 1), more, arrows)
        marks = partial(blocks.poles, count=count)
        job.outputs.features("POLES", point_features(poles["pole_lon"], poles["pole_lat"], poles, marks))
