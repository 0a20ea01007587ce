"""gnssstrain:resolutiontest"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..core.runtime.arrays import Array, significant
from ..core.runtime.messages import msg
from ..core.runtime.progress import Progress
from ..gis import parameters as define
from ..gis import shared_parameters as shared
from ..gis.algorithm import Algorithm
from ..gis.insar_parameters import insar_parameters
from ..gis.job import Job
from ..gis.parameters import Parameter
from ..gis.translation import tr

if TYPE_CHECKING:
    from ..core.data.support import Support
    from ..core.fitting.field import VelocityField
    from ..gis.grid import Grid


class ResolutionTestAlgorithm(Algorithm):
    algorithm_id = "resolutiontest"
    group_id = "analysis"
    manual_page = "resolution"

    def displayName(self) -> str:
        return tr("Resolution test")

    def summary(self) -> Sequence[str]:
        return [
            tr("Maps how fine a pattern of strain the recommended method can show with these stations."),
            tr(
                "Give it the same input as the map. Strain of a shorter wavelength than the result is "
                "smoothed away. The report shows a checkerboard, and what comes back of it."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        return [
            *shared.station_parameters(),
            *shared.geology_parameters(),
            *insar_parameters(),
            *shared.grid_parameters(),
            *define.advanced(
                shared.block_parameter(
                    tr("Each group of stations is fitted alone. A place belongs to its nearest station's.")
                )
            ),
            define.raster_output(
                "OUTPUT",
                tr("Resolved wavelength (km)"),
                tr("The shortest wavelength of strain that is recovered at half its size."),
            ),
            define.report_output(tr("One HTML file with that map and the checkerboards."), by_default=True),
        ]

    def perform(self, job: Job) -> None:
        from ..core.estimators.adaptive.method import Adaptive
        from ..core.validation.checkerboard import Checkerboard
        from ..core.validation.resolution import probe
        from ..gis.geology_input import read_geology
        from ..gis.grid_choice import read_grid, read_support
        from ..gis.insar_input import read_insar
        from ..gis.station_input import prepare_stations, read_input
        from ..report.exhibits import Note, Section
        from ..report.overview import Overview
        from ..report.resolution import resolution_sections
        from ..report.sections import warnings

        progress, given = job.progress, read_input(job, job.progress.part(0, 0.04))
        stations = prepare_stations(job, given.velocities, progress.part(0.04, 0.05)).stations
        grid, support = read_grid(job, stations, given.crs), read_support(job, stations)
        geology, insar = read_geology(job, progress.quiet()), read_insar(job, stations, progress.quiet())
        method = Adaptive(**geology.settings, **insar.settings)
        boards = Checkerboard.of_every_size(stations) if job.wants("REPORT") else []
        field = probe(method, stations, boards, progress.part(0.05, 0.8))
        job.log(*field.findings.notes)
        job.warn(*field.findings.warnings)

        wavelengths = _write_wavelengths(job, field, grid, support, progress.part(0.8, 0.85))
        if len(wavelengths):
            least, median, most = (significant(each, 2) for each in np.percentile(wavelengths, [10, 50, 90]))
            summary = msg(
                "The median resolved wavelength is {median:g} km. It is under {least:g} km in a tenth of the "
                "cells, and over {most:g} km in another tenth.",
                median=median,
                least=least,
                most=most,
            )
            job.log(summary)
        else:
            summary = msg(
                "No cell has a value. Check 'Extent' (EXTENT) and 'Cell size' (CELL_SIZE), "
                "or raise 'Mask radius' (MASK_RADIUS)."
            )
            job.warn(summary)
        if job.wants("REPORT"):
            overview = Overview.of(grid.lon_lat_bounds(), support)
            sections = [
                Section(msg("Summary"), [Note(summary)]),
                warnings(job.notes),
                *resolution_sections(field, boards, overview, progress.part(0.85, 0.95)),
                given.section(job),
            ]
            job.outputs.report(self.displayName(), sections, progress.part(0.95, 1))


def _write_wavelengths(
    job: Job, field: VelocityField, grid: Grid, support: Support, progress: Progress
) -> Array:
    """Gives those of the cells that have one."""
    from ..gis.rasters import Raster, writing
    from ..gis.styles import ramps

    found, wanted = [np.empty(0, np.float32)], job.asked_for(["OUTPUT"])
    rasters = [Raster(job.outputs.file(name), {"wavelength": "km"}, ramps.lengths) for name in wanted]
    with writing(rasters, grid) as write:
        for window in progress.each(grid.windows()):
            lon, lat = grid.lon_lat(window)
            if (held := support.holds(lon, lat)).any():
                values = field.findings.maps["wavelength"](lon[held], lat[held])
                write(window, held, {"wavelength": values})
                found.append(values[np.isfinite(values)].astype(np.float32))
    return np.concatenate(found)
