"""Positions from a table of date, east and north, for one station or for many."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...data.positions import SAME_STATION, Positions
from ...geodesy import earth
from ...runtime.arrays import Array
from ...runtime.messages import InputError, first_few
from ...runtime.progress import Progress
from ..tables import cells
from ..tables.reading import read_positions
from ..tables.table import Table
from ..tables.unit_names import title_length
from ..tables.units import Units, understood
from .contents import Contents
from .dated_tables import ROWS_AT_ONCE, dated_table, find_roles, line_numbers, stated_unit, table_days
from .headers import frame_of, name_in_file, name_in_header, place_in_header

_MISTYPED = 0.02  # the share of a station's rows that may state another place


def read_series_table(
    text: str, file: str, units: Units, order: Sequence[str], progress: Progress
) -> Contents:
    table, progress = dated_table(text, progress, order), progress.quiet()
    index = find_roles(table.header)
    if not table.has_header and table.rows:
        raise InputError(
            "It has no header that matches its columns, and its first row is '{row}'. If it holds positions, "
            "give 'Column order' (COLUMNS), such as: date north east up.",
            row=" ".join(map(cells.text, table.rows[0]))[:120],
        )
    if not {"ve", "vn"} <= set(index):
        raise InputError(
            "It is in no known format, and is no table with a date, east and north: its columns are "
            "{columns}. If it holds positions, give 'Column order' (COLUMNS), such as: date north east up.",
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
    title = table.above_header
    whole = Positions("", file, day, position, sigma, frame=frame_of(title, file))
    by_name = _rows_by_name(table, index.get("name"), progress)
    groups = by_name or {name_in_header(title) or name_in_file(file): np.arange(len(day))}
    sound[groups.pop("", [])] = False
    groups = {name: rows[sound[rows]] for name, rows in groups.items() if sound[rows].any()}
    stated = [stated_unit(table.header[at]) for at in columns]
    common = units.length if units is not Units.DETECT else stated[0] or stated[1] or title_length(title)
    # Without a unit for east and north, which are then judged by size, that of up cannot be matched.
    factors = [understood(unit or common).factor if common else np.nan if unit else 1.0 for unit in stated]
    series, places = [], _places(table, index, progress)
    for name, rows in progress.each(list(groups.items())):
        one = replace(whole.take(rows), name=name, place=_one_place(places[rows]))
        # A height that is there only at times cannot share the fit.
        scaled = one.position * factors
        series.append(replace(one, position=scaled[:, : 3 if np.all(np.abs(scaled) < 1e15) else 2]))
    return Contents(
        series,
        line_numbers(table, ~sound),
        bool(common),
        not by_name,
        place=place_in_header(title) if len(groups) == 1 else None,
    )


def _rows_by_name(table: Table, column: int | None, progress: Progress) -> dict[str, Array]:
    """A column that only counts the rows names no station."""
    groups = defaultdict(list)
    if column is not None:
        for row, cell in enumerate(progress.each(table.column(column))):
            groups[cells.text(cell)].append(row)
    if not any(groups) or len(groups) > max(len(table.rows) / 2, 2):
        return {}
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
