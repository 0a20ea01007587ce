"""Positions from a table of date, east and north, for one station or for many."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from .. import earth
from ..arrays import Array
from ..messages import InputError, first_few
from ..progress import Progress
from ..tables import cells
from ..tables.reading import read_positions
from ..tables.table import Table
from ..tables.text import split_table
from ..tables.units import Units
from ..tables.vocabulary import Rank, meaning
from .dates import calendar_days, read_days
from .positions import SAME_STATION, Positions, robust_sigma
from .providers import Contents

_TIMES = {
    "date": "(obs)?date(time)?(utc)?|datum|fecha|data|tarih|дата|日付|年月日|日期|yymmmdd|yyyymmdd",
    "julian": "m?jd|(modified)?julian(day|date)",
    "time": "(dec|decimal|frac|fractional)(year|yr|date)|(year|yr)(dec|decimal|frac)|yyyyy+|"
    "epoch|t|time(stamp)?(utc)?|时间|時刻",
    "year": "years?|yr|yyyy|年",
    "month": "month|mon|mo|mm|月",
    "day": "day|dd|日",
    "day of year": "doy|dayofyear",
}
_DISPLACEMENT = re.compile(
    r"displacement|disp|position|pos|offset|delta|[δΔ]|変位|位移|(?<=east)ing|(?<=north)ing", re.I
)
# Day to day, a station scatters by 0.3 to 20 mm; and none moves a metre a year.
_LARGEST_SCATTER = 0.03  # m
_FASTEST = 0.5  # m/yr
_MISTYPED = 0.02  # the share of a station's rows that may state another place


def read_series_table(text: str, file: str, units: Units, progress: Progress) -> Contents:
    table = dated_table(text, progress)
    index = find_roles(table.header)
    if not {"ve", "vn"} <= set(index):
        raise InputError(
            "It is no .tenv3 or .pos file, and no table with a date, east and north: its columns are "
            "{columns}. If it holds positions, give it a header such as: date, east (mm), north (mm).",
            columns=first_few(table.header, 8),
        )
    day = table_days(table, index)
    columns = [index[role] for role in ("ve", "vn", "vu") if role in index]
    position = np.column_stack([cells.numbers(table.column(at), progress) for at in columns])
    sound = np.isfinite(day) & (np.abs(position[:, :2]) < 1e12).all(axis=1)
    if not sound.any():
        raise InputError("None of its rows has a date, east and north that can be read.")
    sigma = np.full(len(day), np.nan)
    if {"se", "sn"} <= set(index):
        sigma = np.hypot(*(cells.numbers(table.column(index[role]), progress) for role in ("se", "sn")))
    whole = Positions("", file, day, position, sigma)
    groups = _rows_by_name(table, index.get("name"), file.partition(".")[0])
    sound[groups.pop("", [])] = False
    groups = {name: rows[sound[rows]] for name, rows in groups.items() if sound[rows].any()}
    stated = [_stated_unit(table.header[at]) for at in columns]
    common = units if units is not Units.DETECT else stated[0] or stated[1]
    judged = None if common else _by_size([whole.take(rows) for rows in groups.values()])
    factors = [(unit or common or judged or Units.MM).millimetres for unit in stated]
    series, places = [], _places(table, index)
    for name, rows in groups.items():
        one = replace(whole.take(rows), name=name, place=_one_place(places[rows]))
        # A height that is there only at times cannot share the fit.
        size = 3 if np.all(np.abs(one.position) < 1e12) else 2
        series.append(replace(one, position=(one.position * factors)[:, :size]))
    return Contents(series, line_numbers(table, ~sound), judged.name.lower() if judged else None)


def dated_table(text: str, progress: Progress) -> Table:
    return split_table(
        text, lambda names: len({_role(name) for name in names[:200]} - {None}), progress.quiet()
    )


def find_roles(header: Sequence[str]) -> dict[str, int]:
    """Each role's column. East, north and up go by the names of their velocities: ve, vn, vu."""
    index: dict[str, int] = {}
    for at, name in enumerate(header):
        role = _role(name)
        if role in index and role in ("ve", "vn"):
            raise InputError(
                "Both '{first}' and '{second}' could be the position. Remove or rename one.",
                first=header[index[role]],
                second=name,
            )
        if role:
            index.setdefault(role, at)
    return index


def table_days(table: Table, index: dict[str, int]) -> Array:
    def numbers(role: str) -> Array:
        return cells.numbers(table.column(index[role]))

    if {"year", "month", "day"} <= set(index):
        return calendar_days(numbers("year"), numbers("month"), numbers("day")) + 0.5
    if {"year", "day of year"} <= set(index) and np.all(np.nan_to_num(numbers("year")) % 1 == 0):
        one, day = np.ones(len(table.rows)), numbers("day of year")
        return calendar_days(numbers("year"), one, one) + np.where(
            (day >= 1) & (day < 367), day - 0.5, np.nan
        )
    for role in ("julian", "date", "time", "year", "day"):
        if role in index:
            day = read_days(table.column(index[role]), julian=role == "julian")
            if np.isfinite(day).any():
                return day
    raise InputError(
        "No dates were found under {columns}. Name a column 'date', and write 2015-12-31 or decimal "
        "years in it.",
        columns=first_few(table.header, 8),
    )


def line_numbers(table: Table, chosen: Array) -> list[int]:
    return np.array(table.lines, dtype=int)[chosen].tolist()


def _role(name: str) -> str | None:
    plain = re.sub(r"[(\[].*|[\W_]", "", unicodedata.normalize("NFKC", name[:100]).lower())
    time = next((role for role, pattern in _TIMES.items() if re.fullmatch(pattern, plain)), None)
    if time:
        return time
    said = meaning(_DISPLACEMENT.sub("", name))
    # To the vocabulary a bare East is a doubtful velocity. A sure one is no position.
    return None if said.role in ("ve", "vn", "vu") and said.rank is not Rank.VAGUE else said.role


def _stated_unit(name: str) -> Units | None:
    unit = meaning(_DISPLACEMENT.sub("", name)).unit
    return Units[unit.upper()] if unit else None


def _rows_by_name(table: Table, column: int | None, default: str) -> dict[str, Array]:
    """A column that only counts the rows names no station."""
    names = [] if column is None else [cells.text(cell) for cell in table.column(column)]
    if not any(names) or len(set(names)) > max(len(names) / 2, 2):
        return {default or "?": np.arange(len(table.rows))}
    unique, group, counts = np.unique(names, return_inverse=True, return_counts=True)
    return dict(zip(unique.tolist(), np.split(np.argsort(group, kind="stable"), counts.cumsum()[:-1])))


def _places(table: Table, index: dict[str, int]) -> Array:
    """Each row's longitude and latitude; NaN where it has none."""
    if not {"lon", "lat"} <= set(index):
        return np.full((len(table.rows), 2), np.nan)
    return np.column_stack(read_positions(table))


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


def _by_size(series: Sequence[Positions]) -> Units:
    """Metres, unless the scatter or the speed is too large for that."""
    votes = []
    for one in (replace(each, position=each.position[:, :2]).daily() for each in series):
        if len(one) > 2:
            half = len(one) // 2
            slopes = (one.position[half:] - one.position[:-half]) / (one.years[half:] - one.years[:-half])[
                :, None
            ]
            speed = np.median(slopes, axis=0)
            scatter = robust_sigma(np.diff(one.position - np.outer(one.years, speed), axis=0)).max()
            votes.append(scatter > _LARGEST_SCATTER or np.hypot(*speed) > _FASTEST)
    return Units.MM if 2 * sum(votes) >= len(votes) else Units.M
