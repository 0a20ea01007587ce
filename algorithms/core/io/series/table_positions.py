"""Positions from a table of date, east and north, for one station or for many."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ...data.positions import SAME_STATION, Positions, robust_sigma
from ...geodesy import earth
from ...runtime.arrays import Array
from ...runtime.messages import InputError, first_few
from ...runtime.progress import Progress
from ..tables import cells
from ..tables.reading import read_positions
from ..tables.table import Table
from ..tables.units import Units
from ..tables.vocabulary import title_unit
from .dated_tables import ROWS_AT_ONCE, dated_table, find_roles, line_numbers, stated_unit, table_days
from .providers import Contents

# Day to day, a station scatters by 0.3 to 20 mm; and none moves a metre a year.
_LARGEST_SCATTER = 0.03  # m
_FASTEST = 0.5  # m/yr
_MISTYPED = 0.02  # the share of a station's rows that may state another place


def read_series_table(text: str, file: str, units: Units, progress: Progress) -> Contents:
    table, progress = dated_table(text, progress), progress.quiet()
    index = find_roles(table.header)
    if not {"ve", "vn"} <= set(index):
        raise InputError(
            "It is no .tenv3 or .pos file, and no table with a date, east and north: its columns are "
            "{columns}. If it holds positions, give it a header such as: date, east (mm), north (mm).",
            columns=first_few(table.header, 8),
        )
    day = table_days(table, index, progress)
    columns = [index[role] for role in ("ve", "vn", "vu") if role in index]
    position = np.column_stack([cells.numbers(table.column(at), progress) for at in progress.each(columns)])
    sound = np.isfinite(day) & (np.abs(position[:, :2]) < 1e12).all(axis=1)
    if not sound.any():
        raise InputError("None of its rows has a date, east and north that can be read.")
    sigma = np.full(len(day), np.nan)
    if {"se", "sn"} <= set(index):
        sigma = np.hypot(*(cells.numbers(table.column(index[role]), progress) for role in ("se", "sn")))
    whole = Positions("", file, day, position, sigma)
    groups = _rows_by_name(table, index.get("name"), file.partition(".")[0], progress)
    sound[groups.pop("", [])] = False
    groups = {name: rows[sound[rows]] for name, rows in groups.items() if sound[rows].any()}
    stated = [stated_unit(table.header[at]) for at in columns]
    titled = title_unit(table.above_header, rate=False)
    common = units if units is not Units.DETECT else stated[0] or stated[1]
    common = common or (Units[titled.upper()] if titled else None)
    judged = None if common else _by_size(whole.take(rows) for rows in progress.each([*groups.values()]))
    factors = [(unit or common or judged or Units.MM).millimetres for unit in stated]
    series, places = [], _places(table, index, progress)
    for name, rows in progress.each(list(groups.items())):
        one = replace(whole.take(rows), name=name, place=_one_place(places[rows]))
        # A height that is there only at times cannot share the fit.
        size = 3 if np.all(np.abs(one.position) < 1e12) else 2
        series.append(replace(one, position=(one.position * factors)[:, :size]))
    return Contents(series, line_numbers(table, ~sound), judged.name.lower() if judged else None)


def _rows_by_name(table: Table, column: int | None, default: str, progress: Progress) -> dict[str, Array]:
    """A column that only counts the rows names no station."""
    groups = defaultdict(list)
    if column is not None:
        for row, cell in enumerate(progress.each(table.column(column))):
            groups[cells.text(cell)].append(row)
    if not any(groups) or len(groups) > max(len(table.rows) / 2, 2):
        return {default or "?": np.arange(len(table.rows))}
    return {name: np.array(rows) for name, rows in groups.items()}


def _places(table: Table, index: dict[str, int], progress: Progress) -> Array:
    """Each row's longitude and latitude; NaN where it has none."""
    places = np.full((len(table.rows), 2), np.nan)
    if {"lon", "lat"} <= set(index):
        for start in progress.each(range(0, len(places), ROWS_AT_ONCE)):
            some = slice(start, start + ROWS_AT_ONCE)
            piece = Table(table.header, table.rows[some], table.lines and table.lines[some])
            places[some] = np.column_stack(read_positions(piece))
    return places


def _one_place(places: Array) -> tuple[float, float] | None:
    known = places[np.isfinite(places).all(axis=1)]
    if len(known) == 0:
        return None
    lon, lat = known[len(known) // 2].tolist()
    apart = np.linalg.norm(earth.positions(*known.T) - earth.positions(np.array(lon), np.array(lat)), axis=1)
    if np.mean(apart > SAME_STATION) > _MISTYPED:
        raise InputError(
            "Rows of one series lie at different places. Name each station in a column 'station'."
        )
    return lon, lat


def _by_size(series: Iterable[Positions]) -> Units:
    """Metres, unless the scatter or the speed is too large for that."""
    votes = []
    for one in (replace(each, position=each.position[:, :2]).daily() for each in series):
        if len(one) > 2:
            half, years = len(one) // 2, one.years[:, None]
            slopes = (one.position[half:] - one.position[:-half]) / (years[half:] - years[:-half])
            speed = np.median(slopes, axis=0)
            scatter = robust_sigma(np.diff(one.position - years * speed, axis=0)).max()
            votes.append(scatter > _LARGEST_SCATTER or np.hypot(*speed) > _FASTEST)
    return Units.MM if 2 * sum(votes) >= len(votes) else Units.M
