"""One run of a strain-rate algorithm, from the stations to every output."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

import numpy as np

from ..core.data.quantities import QUANTITIES
from ..core.data.support import Support
from ..core.estimators.adaptive.vertical import VerticalField
from ..core.fitting.cells import CellValue
from ..core.fitting.field import VelocityField
from ..core.fitting.kinematics import evaluate
from ..core.runtime.arrays import Array
from ..core.runtime.messages import msg
from ..core.runtime.progress import Progress
from ..core.validation.error_bars import ErrorBarCheck
from ..gis.geology_input import read_geology
from ..gis.grid import Grid
from ..gis.grid_choice import read_grid, read_support
from ..gis.insar_input import read_insar
from ..gis.job import Job
from ..gis.point_layers import features_at, residual_features
from ..gis.sources import Layer, read_points_parameter
from ..gis.station_input import prepare_stations, read_input
from . import nodes, settings, strain_report
from .geology_outputs import write_geology
from .insar_outputs import read_vertical, write_insar
from .strain_rasters import RASTERS, Coverage, write_rasters


def map_strain(job: Job, write_own_outputs: Callable[[Job, VelocityField, Grid], None]) -> dict[str, Any]:
    # Whatever can be refused is read before the fit.
    progress, estimator = job.progress, settings.read_estimator(job)
    given = read_input(job, progress.part(0, 0.04))
    prepared = prepare_stations(job, given.velocities, progress.part(0.04, 0.05))
    stations = prepared.stations
    has_nodes = job.wants("AXES", "VELOCITIES")
    has_grid = has_nodes or job.wants(*RASTERS, "REPORT")
    grid, support = read_grid(job, stations, given.crs, used=has_grid), read_support(job, stations)
    step = job.integer("AXES_STEP")
    if has_nodes and step:
        nodes.check_step(grid, step)
    places, geology = read_points_parameter(job), read_geology(job, progress.quiet())
    insar = read_insar(job, stations, progress.quiet())

    field = replace(estimator, **geology.settings, **insar.settings).fit(stations, progress.part(0.05, 0.55))
    own = settings.method_parameters(job, field.findings.settings)
    if own:
        job.log(msg("Settings: {values}.", values=strain_report.described(job, own)))
    job.log(*field.findings.notes)
    job.warn(*field.findings.warnings)
    check = ErrorBarCheck.of_field(field) if "s_loo_e" in field.findings.station_values else None
    if check and (failure := check.failure()):
        job.warn(failure)
    fitted = field.at(stations.lon, stations.lat, errors=False, progress=progress.part(0.55, 0.58)).velocity
    residuals = stations.velocity - fitted

    averaged = settings.cell_value(job) is CellValue.MEAN
    cells = field.over_cells(grid.sides) if averaged else field
    coverage = _cover_grid(job, cells, grid, support, progress.part(0.58, 0.85)) if has_grid else None
    step = step or nodes.default_step(grid, coverage.cells if coverage else 0)
    if has_nodes:
        _write_nodes(job, nodes.Nodes.of(cells, grid, support, step, progress.part(0.85, 0.88)))
    vertical = read_vertical(job, field)
    if places:
        _write_at_points(job, field, vertical, grid, support, *places)
    if job.wants("STATIONS"):
        more = {"block": stations.block} if job.given("BLOCK_FIELD") else {}
        features = residual_features(stations, fitted, {**more, **field.findings.station_values}, frame=grid)
        job.outputs.features("STATIONS", features)
    own_sections = write_geology(job, geology, field, grid, support)
    own_sections += write_insar(job, field, vertical, grid, support)
    write_own_outputs(job, field, grid)

    parameters = {
        **own,
        **geology.parameters,
        **insar.parameters,
        **settings.shared_parameters(job, grid, support, step, prepared.distance),
    }
    if coverage and job.wants("REPORT"):
        run = strain_report.Run(
            given, field, cells, residuals, grid, support, coverage, parameters, check, own_sections
        )
        sections = strain_report.sections(job, run, progress.part(0.9, 0.95))
        job.outputs.report(job.algorithm.displayName(), sections, progress.part(0.95, 1))
    known = residuals[np.isfinite(residuals)]
    return {
        "STATION_COUNT": len(stations),
        "RESIDUAL_RMS": float(np.sqrt(np.mean(known**2))) if known.size else None,
        "RELIABLE_PERCENT": coverage.percent("dilat") if coverage else None,
        "SETTINGS": settings.settings_json(job, parameters, given.reading, field),
    }


def _cover_grid(job: Job, field: VelocityField, grid: Grid, support: Support, progress: Progress) -> Coverage:
    coverage = write_rasters(job, field, grid, support, progress)
    if coverage.cells:
        job.log(
            msg(
                "Dilatation is reliable in {percent:.0f}% of the {count:,} cells that have a value.",
                percent=coverage.percent("dilat"),
                count=coverage.cells,
            )
        )
    else:
        job.warn(
            msg(
                "No cell has a value. Check 'Extent' (EXTENT) and 'Cell size' (CELL_SIZE), "
                "or raise 'Mask radius' (MASK_RADIUS)."
            )
        )
    return coverage


def _write_nodes(job: Job, found: nodes.Nodes) -> None:
    if len(found.lon) == 0 and job.given("AXES_STEP"):
        job.warn(msg("No axis falls on a cell that has a value. Lower 'Cells between axes' (AXES_STEP)."))
    if job.wants("AXES"):
        job.outputs.features("AXES", found.axes(job.number("THRESHOLD"), job.progress.quiet()))
    if job.wants("VELOCITIES"):
        job.outputs.features("VELOCITIES", found.velocities())


def _write_at_points(
    job: Job,
    field: VelocityField,
    vertical: VerticalField | None,
    grid: Grid,
    support: Support,
    places: Layer,
    lon: Array,
    lat: Array,
) -> None:
    values = evaluate(field, lon, lat, progress=job.progress.part(0.88, 0.9))
    columns = {name: values[name] for name in QUANTITIES}
    columns["supported"] = support.holds(lon, lat) & np.isfinite(values["dilat"])
    columns.update({} if vertical is None else vertical(lon, lat))
    job.outputs.features("AT_POINTS", features_at(places, columns, grid))
