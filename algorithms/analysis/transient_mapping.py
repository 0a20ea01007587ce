"""One run of 'Strain through time', from the folder to every output."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import fields, replace
from functools import partial

import numpy as np

from ..core.data.quantities import QUANTITIES
from ..core.io.series.dates import calendar_dates
from ..core.io.series.folder import Remarks
from ..core.runtime.arrays import Array
from ..core.runtime.blas import one_blas_thread
from ..core.runtime.messages import InputError, LimitError, first_few, msg
from ..core.series.solution import Method, SeriesFit
from ..core.series.transient.analysis import Transients
from ..core.series.transient.events import Event
from ..core.series.transient.history import History, record
from ..core.series.transient.network import Network
from ..core.series.transient.rates import Rates, stride
from ..gis import mesh, series_input
from ..gis.coordinates import wgs84
from ..gis.features import Features
from ..gis.grid import Grid
from ..gis.grid_choice import read_grid, read_support
from ..gis.job import Job
from ..gis.point_layers import features_at, point_features
from ..gis.sources import Layer, read_places, read_points_parameter
from ..gis.styles.through_time import dated_marks, event_marks
from ..report import transients as report

_MAPPED = ("dilat", "shear", "exx", "eyy", "exy", "ve", "vn", "s_dilat", "s_shear", "rel_dilat", "rel_shear")
_CELLS = (1000, 4000)  # least and most, before the size is rounded down. A mesh is drawn smooth
_MOST_DEFAULT_DATES = 600
_MOST_ROWS = 500_000


def map_transients(job: Job) -> None:
    # Whatever can be refused is read before the fit.
    progress = job.progress
    if job.wants("OUTPUT"):
        mesh.check_mesh_path(job.outputs.file("OUTPUT"))
    shows_points = job.given("POINTS") and job.wants("REPORT")
    places = read_places(job, "POINTS", progress.quiet()) if shows_points else read_points_parameter(job)
    remarks = Remarks()
    start, end = series_input.read_dates(job)
    quake = series_input.read_offset_day(job)
    chosen = SeriesFit(start=start, end=end, shortest_span=job.number("MIN_SPAN"), offset_day=quake)
    if job.choice("METHOD", Method) is not Method.SEASONAL:
        job.warn(msg("METHOD has no effect here: steady rates and seasons are fitted to the quiet days."))
    network = Network.read(series_input.read_folder(job), chosen, remarks, progress.part(0, 0.15))
    series_input.protect_series(job, remarks.sources)
    job.log(*remarks.notes)
    job.warn(*remarks.warnings, *first_few(remarks.reasons(), series_input.LOGGED))
    grid = mesh.mesh_grid(read_grid(job, network.stations, wgs84(), used=job.wants("OUTPUT"), cells=_CELLS))
    support = read_support(job, network.stations)

    # The matrices of one day are too small to gain from threads.
    with one_blas_thread():
        found = Transients.of(network, job.integer("WINDOW"), progress.part(0.15, 0.45))
        events = found.events(progress.part(0.45, 0.5))
        interval = job.integer("INTERVAL") or _default_interval(found.rates)
        day = found.rates.day[::interval]
        job.log(*report.outcome(found, events, interval))
        job.warn(*found.warnings)
        histories = _histories(job, found, events, day, grid, places)
        record(found, list(histories.values()), support, progress.part(0.5, 0.9))

    job.outputs.features("EVENTS", _event_features(events, grid))
    if places and "points" in histories and job.wants("AT_POINTS"):
        rows = _rows_at(places[0], histories["points"], grid, interval)
        job.outputs.features("AT_POINTS", rows, progress.part(0.9, 0.93))
    if job.wants("OUTPUT"):
        _write_maps(job, histories["maps"], grid)
    if job.wants("REPORT"):
        curves = histories.get("points") or histories["stations"]
        sections = report.sections(found, events, curves, support, job.notes, progress.quiet())
        job.outputs.report(job.algorithm.displayName(), sections, progress.part(0.95, 1))


def _default_interval(rates: Rates) -> int:
    weekly = min(int(rates.window) // 2, 7)
    return max(stride(rates.window), weekly, math.ceil(len(rates.day) / _MOST_DEFAULT_DATES))


def _histories(
    job: Job,
    found: Transients,
    events: Sequence[Event],
    day: Array,
    grid: Grid,
    places: tuple[Layer, Array, Array] | None,
) -> dict[str, History]:
    """Those that the outputs need, still empty."""
    histories = {}
    if job.wants("OUTPUT"):
        mesh.check_mesh_size(grid, len(day))
        histories["maps"] = History(day, *grid.lon_lat(grid.every(1)), _MAPPED, masked=True)
    if places:
        if len(places[1]) * len(day) > _MOST_ROWS:
            raise LimitError(
                "{points:,} points on {dates:,} dates exceed the limit of {limit:,} rows. Give fewer points, "
                "or raise {interval}.",
                points=len(places[1]),
                dates=len(day),
                limit=_MOST_ROWS,
                interval=job.label("INTERVAL"),
            )
        histories["points"] = History(day, *places[1:], QUANTITIES)
    elif job.wants("REPORT"):
        histories["stations"] = History(day, *report.telling_places(found, events), QUANTITIES)
    return histories


def _write_maps(job: Job, maps: History, grid: Grid) -> None:
    if not maps.supported.any():
        raise InputError(
            "No cell has a value. Check 'Extent' (EXTENT) and 'Cell size' (CELL_SIZE), "
            "or raise 'Mask radius' (MASK_RADIUS)."
        )
    path, progress = job.outputs.file("OUTPUT"), job.progress.part(0.93, 0.95)
    mesh.write_mesh(path, grid, calendar_dates(maps.day), maps.values, job.outputs.made, progress)


def _event_features(events: Sequence[Event], grid: Grid) -> Features:
    columns = {
        each.name: np.array([getattr(event, each.name) for event in events], each.type)
        for each in fields(Event)
    }
    columns.update({name: calendar_dates(columns[name]) for name in ("start", "end", "peak")})
    return point_features(columns["lon"], columns["lat"], columns, event_marks, grid)


def _rows_at(places: Layer, history: History, grid: Grid, interval: int) -> Features:
    """Each point's dates lie together."""
    point = np.arange(len(history.lon)).repeat(len(history.day))
    columns = {
        "point": point + 1,
        "date": np.tile(calendar_dates(history.day), len(history.lon)),
        **{name: values.T.ravel() for name, values in history.values.items()},
        "supported": history.supported.T.ravel(),
    }
    repeated = replace(
        places, attributes=places.attributes.take(point), geometries=[places.geometries[at] for at in point]
    )
    return replace(features_at(repeated, columns, grid), style=partial(dated_marks, days=interval))
