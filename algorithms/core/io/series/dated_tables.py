"""Tables with dates in them: their rows, what each column is, and each row's day."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import InputError, first_few
from ...runtime.progress import Progress
from ..tables import cells
from ..tables.legends import with_legend
from ..tables.table import Table, numbered_header
from ..tables.text import split_lines, split_table
from ..tables.unit_names import Unit
from ..tables.vocabulary import Rank, meaning
from .dates import calendar_days, ordinal_days, read_days

_TIMES = {
    "date": "date(time)?|datum|fecha|data|tarih|дата|日付|年月日|日期|yymmmdd|yyyymmdd(t?hhmm(ss)?)?",
    "julian": "m?jd|(modified)?julian(day|date)",
    "time": "(dec|decimal|frac|fractional)(years?|yr|date|time)|yyyyy+|"
    "(year|yr|time|date|epoch|t)(dec|decimal|frac|fraction)?(years?|yr)|"
    "(year|yr|time|date|epoch|t)(dec|decimal|frac|fraction)|epoch|t|time(stamp)?|时间|時刻",
    "year": "years?|yr|yyyy|年",
    "month": "month|mon|mo|mm|月",
    "day": "day|dd|dayofmonth|日",
    "day of year": "doy|ddd|jday|day(of)?(the)?(year|yr)|(year|yr)day|yday|daynumber",
    "week": "week|wk",
    "day of week": "dow|dayof(the)?week",
}
_WHOSE_TIME = re.compile("(of)?(obs(ervation|erved)?|measurement|solution|survey|sample|calendar|gps|utc)")
_GPS_ORIGIN = 44244  # the Modified Julian Day on which week 0 starts
_DISPLACEMENT = re.compile(
    r"displacements?|displ?|positions?|pos(?!i)|offset|delta|motion|movement|change|relative|cumulative|"
    r"coord(inate)?|[δΔ]|変位|位移|(?<=east)ing|(?<=north)ing",
    re.IGNORECASE,
)
_RATE_NAMES = {"ve": "east", "vn": "north", "vu": "up"}  # as in the COLUMNS of 'Import velocities'
_HEAD = 30  # lines
ROWS_AT_ONCE = 20_000
_DELIMITERS = (",", ";", "\t", "|", None)
_QUOTE_OR_COMMENT = re.compile(r'["#*%!>]|//')


def dated_table(text: str, progress: Progress, order: Sequence[str] = ()) -> Table:
    """An `order`, from `parse_columns`, takes the place of any header."""

    def split(part: str) -> Table:
        table = split_table(part, lambda names: len(set(map(_role, names[:200])) - {None}), progress.quiet())
        return _in_order(table, order) if order else with_legend(table, _role, _is_series)

    lines = split_lines(text.rstrip())
    regular = len(lines) > _HEAD and _continued(split("\n".join(lines[:_HEAD])), lines, progress)
    return regular or split(text)


def parse_columns(columns: str) -> list[str]:
    """The user's COLUMNS as the names of a header, with an empty one for a column to pass over."""
    words = re.findall(r"[^\s,;'\"]+", columns)
    names = ["" if word.lower() in ("-", "_", "*", "skip") else _RATE_NAMES.get(word, word) for word in words]
    roles = [_role(name) for name in names if name]
    if words and (None in roles or len(set(roles)) < len(roles) or not _is_series(names)):
        raise InputError(
            "'Column order' (COLUMNS) cannot be '{columns}'. It needs a date, east and north. Use each of "
            "{roles} at most once, and - for a column to pass over.",
            columns=columns,
            roles="date, mjd, year, month, day, doy, east, north, up, se, sn, su, name, lon, lat",
        )
    return names


def _is_series(names: Sequence[str]) -> bool:
    roles = set(map(_role, names))
    return {"ve", "vn"} <= roles and bool(roles & set(_TIMES))


def _in_order(table: Table, order: Sequence[str]) -> Table:
    """A unit that the table's own header states is kept."""
    header = numbered_header(len(table.header))
    for at, (name, own) in enumerate(zip(order, table.header)):
        unit = stated_unit(own) if _role(name) in ("ve", "vn", "vu") and not stated_unit(name) else None
        header[at] = f"{name} ({unit})" if unit else name or header[at]
    return replace(table, header=header, title=table.above_header if table.has_header else table.title)


def _continued(head: Table, lines: Sequence[str], progress: Progress) -> Table | None:
    """The whole table, if all its rows are as plain as its first. A network has millions of such rows."""
    east = next((at for at, name in enumerate(head.header) if _role(name) == "ve"), None)
    if east is None or not head.lines:
        return None
    first, width = head.lines[0], len(head.header)
    body, cut = lines[first - 1 :], list(head.rows[0])
    marks = [mark for mark in _DELIMITERS if [cell.strip() for cell in body[0].split(mark)] == cut]
    if not marks or _QUOTE_OR_COMMENT.search("\n".join(body)):
        return None
    rows: list[tuple[str, ...]] = []
    for start in progress.quiet().each(range(0, len(body), ROWS_AT_ONCE)):
        some = [tuple(line.split(marks[0])) for line in body[start : start + ROWS_AT_ONCE]]
        if not all(len(row) == width and row[east][-1:].isdigit() for row in some):
            return None
        rows += some
    return replace(head, rows=rows, lines=range(first, first + len(rows)))


def find_roles(header: Sequence[str]) -> dict[str, int]:
    """Each role's column. East, north and up go by the names of their velocities: ve, vn, vu."""
    index: dict[str, int] = {}
    for at, name in enumerate(header):
        role = _role(name)
        if role in index and role in ("ve", "vn"):
            raise InputError(
                "Both '{first}' and '{second}' could be the position. Remove or rename one, or give "
                "'Column order' (COLUMNS).",
                first=header[index[role]],
                second=name,
            )
        if role:
            index.setdefault(role, at)
    return index


def table_days(table: Table, index: dict[str, int], progress: Progress) -> Array:
    def numbers(role: str) -> Array:
        progress.check()
        return cells.numbers(table.column(index[role]), progress)

    if {"year", "month", "day"} <= set(index):
        return calendar_days(numbers("year"), numbers("month"), numbers("day")) + 0.5
    ordinal = next((role for role in ("day of year", "day", "julian") if role in index), None)
    if "year" in index and ordinal and not (numbers("year") % 1 > 0).any():
        day = numbers(ordinal)
        if (day[np.isfinite(day)] < 367).all() and (ordinal == "day of year" or (day > 31).any()):
            return ordinal_days(numbers("year"), day + (day == 0).any())  # some count from 0
    if {"week", "day of week"} <= set(index):
        return _GPS_ORIGIN + 7 * numbers("week") + numbers("day of week") + 0.5
    for role in ("julian", "date", "time", "year", "day"):
        if role in index:
            day = read_days(table.column(index[role]), progress, julian=role == "julian")
            if np.isfinite(day).any() and not (role == "year" and _are_whole_years(numbers(role))):
                return day
    raise InputError(
        "No dates were found under {columns}. Name a column 'date', and write 2015-12-31 or decimal "
        "years in it. Or give 'Column order' (COLUMNS).",
        columns=first_few(table.header, 8),
    )


def _are_whole_years(years: Array) -> bool:
    """With several rows to each, so that the rest of the date must be in another column."""
    return not (years % 1 > 0).any() and len(years) > 2 * len(np.unique(years))


def line_numbers(table: Table, chosen: Array) -> list[int]:
    return np.array(table.lines, dtype=int)[chosen].tolist()


@lru_cache(maxsize=1000)
def _role(name: str) -> str | None:
    plain = re.sub(r"[(\[].*|[\W_]", "", unicodedata.normalize("NFKC", name[:100]).lower())
    plain = _WHOSE_TIME.sub("", plain)
    time = next((role for role, pattern in _TIMES.items() if re.fullmatch(pattern, plain)), None)
    if time:
        return time
    said = meaning(_DISPLACEMENT.sub("", name))
    # To the vocabulary a bare East is a doubtful velocity. A sure one is no position.
    return None if said.role in ("ve", "vn", "vu") and said.rank is not Rank.VAGUE else said.role


def stated_unit(name: str) -> Unit | None:
    return meaning(_DISPLACEMENT.sub("", name)).unit
