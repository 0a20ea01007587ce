"""The outputs VERTICAL and LOS_RESIDUALS."""

from __future__ import annotations

import numpy as np

from ..core.data.support import Support
from ..core.estimators.adaptive.vertical import FEWEST_STATIONS, VerticalField, vertical_field
from ..core.fitting.field import VelocityField
from ..core.runtime.messages import InputError, msg
from ..gis.grid import Grid
from ..gis.job import Job
from ..gis.point_layers import point_features
from ..gis.rasters import Raster, writing
from ..gis.styles import ramps
from ..gis.styles.insar import RateDots
from ..report.exhibits import Section
from ..report.insar import track_section, vertical_section
from ..report.overview import Overview

_COLUMNS = ("track", "size", "los", "los_fit", "ramp", "res", "weight", "unwrapped")


def read_vertical(job: Job, field: VelocityField) -> VerticalField | None:
    """None where no output needs it."""
    if job.algorithm.parameterDefinition("VERTICAL") is None:
        return None
    if not (job.wants("VERTICAL") or job.given("LOS") or job.given("VU_FIELD")):
        return None
    vertical = vertical_field(field, job.progress.quiet())
    if not vertical and job.given("VERTICAL"):
        raise InputError(
            "{parameter} cannot be made: no track could be used, and too few stations that span an area "
            "have a vertical rate. {warnings}",
            parameter=job.label("VERTICAL"),
            warnings=list(field.findings.warnings),
        )
    if vertical and np.isfinite(field.stations.vu).sum() < FEWEST_STATIONS:
        job.log(
            msg("The stations lack vertical rates, so vertical motion is relative to most of the ground.")
        )
    return vertical if vertical or job.given("LOS") else None


def write_insar(
    job: Job, field: VelocityField, vertical: VerticalField | None, grid: Grid, support: Support
) -> list[Section]:
    """Returns the report's sections on them."""
    table, sections = field.findings.tables.get("los"), []
    if vertical and job.wants("VERTICAL"):
        raster = Raster(job.outputs.file("VERTICAL"), {"vu": "mm/yr", "s_vu": "mm/yr"}, ramps.diverging)
        with writing([raster], grid) as write:
            for window in job.progress.quiet().each(grid.windows()):
                lon, lat = grid.lon_lat(window)
                if (held := support.holds(lon, lat)).any():
                    write(window, held, vertical(lon[held], lat[held]))
    if table is not None and job.wants("LOS_RESIDUALS"):
        style = RateDots.of("res", table["res"], '"size"', centred=True)
        columns = {name: table[name] for name in _COLUMNS}
        job.outputs.features(
            "LOS_RESIDUALS", point_features(table["lon"], table["lat"], columns, style, grid)
        )
    if vertical and job.wants("REPORT"):
        sections.append(vertical_section(vertical, Overview.of(grid.lon_lat_bounds(), support)))
    if table is not None and job.wants("REPORT"):
        sections.append(track_section(table, field.findings.chosen["tracks"]))
    return sections
