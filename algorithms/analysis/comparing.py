"""One run of `compare`, from the stations to every output."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..core.data.stations import Stations
from ..core.data.support import Support
from ..core.estimators.adaptive.method import Adaptive
from ..core.estimators.mqcollocation import each_kernel
from ..core.fitting.estimator import Estimator
from ..core.fitting.field import VelocityField
from ..core.runtime.messages import InputError, msg
from ..core.runtime.progress import Progress
from ..core.validation.holdout import Holdout, Trial, try_method
from ..core.validation.methods import BASELINE, METHODS
from ..core.validation.ranking import WITHOUT_FAULTS, Ranking
from ..core.validation.spread import BANDS, spread_of, strain_rates
from ..gis.features import Features
from ..gis.geology_input import read_geology
from ..gis.grid import Grid
from ..gis.grid_choice import read_grid, read_support
from ..gis.job import Job
from ..gis.rasters import Raster, writing
from ..gis.station_input import prepare_stations, read_input
from ..gis.styles import ramps
from ..gis.translation import render
from ..report.overview import Overview
from . import compare_report


def compare(job: Job, methods: Sequence[str]) -> dict[str, Any]:
    progress = job.progress
    given = read_input(job, progress.part(0, 0.02))
    prepared = prepare_stations(job, given.velocities, progress.part(0.02, 0.03))
    stations = prepared.stations
    holdout = _read_holdout(job, stations, prepared.distance, progress.part(0.03, 0.04))
    job.log(holdout.description)
    job.warn(*holdout.warnings)
    geology = read_geology(job, progress.quiet())
    if geology.fault_layer:
        geology.fault_layer.faults.require_suited(stations)
    has_grid = job.wants("SPREAD", "REPORT")
    if has_grid:
        grid, support = read_grid(job, stations, given.crs), read_support(job, holdout.stations)

    estimators = {method: METHODS[method]() for method in methods}
    if job.flag("EACH_KERNEL"):
        estimators.pop("mqcollocation", None)
        estimators.update({f"mqcollocation {power}": each for power, each in each_kernel().items()})
    if "adaptive" in estimators:
        estimators["adaptive"] = Adaptive(**geology.settings)
        if geology.fault_layer:
            estimators[WITHOUT_FAULTS] = Adaptive(volcanoes=geology.settings.get("volcanoes"))
    elif geology.settings:
        job.warn(msg("Only 'adaptive' uses faults and volcanoes, and it is not among the methods."))
    shares = progress.part(0.04, 0.75).split(list(estimators))
    trials = [_try(job, method, estimators[method], holdout, share) for method, share in shares]
    ranking = Ranking.of(holdout, trials)
    job.warn(*ranking.warnings())
    # Taken now, so that the report does not say the verdict twice.
    what_was_read = given.section(job)
    job.log(*ranking.notes(), *ranking.verdict())

    job.outputs.features("TABLE", Features(ranking.columns(render)))
    fields = {
        each.method: each.field
        for each in trials
        if each.field and each.method not in (BASELINE, WITHOUT_FAULTS)
    }
    if job.wants("SPREAD"):
        _write_spread(job, fields, grid, support, progress.part(0.75, 0.85))
    if job.wants("REPORT"):
        overview = Overview.of(grid.lon_lat_bounds(), support)
        sections = compare_report.sections(
            job.notes, ranking, fields, overview, what_was_read, progress.part(0.85, 0.95)
        )
        job.outputs.report(job.algorithm.displayName(), sections, progress.part(0.95, 1))
    return {"BEST": ranking.best.method.split()[0]}


def _read_holdout(job: Job, stations: Stations, same_within: float, progress: Progress) -> Holdout:
    if not job.given("CHECKPOINTS"):
        return Holdout.of_folds(stations, job.integer("FOLDS"))
    job.log(msg("Reading {parameter}.", parameter=job.label("CHECKPOINTS")))
    try:
        points = _read_check_points(job, progress)
    except InputError as error:
        raise InputError("{part}: {message}", part=job.label("CHECKPOINTS"), message=error.message) from error
    return Holdout.of_check_points(stations, points, same_within)


def _read_check_points(job: Job, progress: Progress) -> Stations:
    """From the columns that were chosen for the stations if they have them, and else from the usual ones."""
    try:
        given = read_input(job, progress, "CHECKPOINTS", chosen_columns=True)
    except InputError:
        given = read_input(job, progress.quiet(), "CHECKPOINTS")
    return prepare_stations(job, given.velocities, progress.quiet()).stations


def _try(job: Job, method: str, estimator: Estimator, holdout: Holdout, progress: Progress) -> Trial:
    job.feedback.setProgressText(render(msg("Testing {method}", method=method)))
    trial = try_method(method, estimator, holdout, progress)
    if trial.field:
        findings = trial.field.findings
        job.log(*(msg("{part}: {message}", part=method, message=each) for each in findings.notes))
        job.warn(*(msg("{part}: {message}", part=method, message=each) for each in findings.warnings))
    return trial


def _write_spread(
    job: Job, fields: Mapping[str, VelocityField], grid: Grid, support: Support, progress: Progress
) -> None:
    if len(fields) < 2:
        job.warn(msg("{output} is empty: it needs two methods that map strain.", output=job.label("SPREAD")))
    with writing([Raster(job.outputs.file("SPREAD"), BANDS, ramps.doubt)], grid) as write:
        for window, share in progress.split(grid.windows() if len(fields) > 1 else []):
            lon, lat = grid.lon_lat(window)
            held = support.holds(lon, lat)
            if held.any():
                rates = strain_rates(list(fields.values()), lon[held], lat[held], share)
                write(window, held, spread_of(rates))
