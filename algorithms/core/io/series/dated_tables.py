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
from ..tables.table import Table
from ..tables.text import split_lines, split_table
from ..tables.units import Units
from ..tables.vocabulary import Rank, meaning
from .dates import calendar_days, read_days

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
_HEAD = 30  # lines
ROWS_AT_ONCE = 20_000
_DELIMITERS = (",", ";", "\t", "|", None)
_QUOTE_OR_COMMENT = re.compile(r'["#*%!>]|//')


def dated_table(text: str, progress: Progress) -> Table:
    def split(part: str) -> Table:
        return split_table(part, lambda names: len(set(map(_role, names[:200])) - {None}), progress.quiet())

    lines = split_lines(text.rstrip())
    regular = len(lines) > _HEAD and _continued(split("\n".join(lines[:_HEAD])), lines, progress)
    return regular or split(text)


def _continued(head: Table, lines: Sequence[str], progress: Progress) -> Table | None:
    """The whole table, if all its rows are as plain as its first. A network has millions of such rows."""
    east = find_roles(head.header).get("ve")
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
                "Both '{first}' and '{second}' could be the position. Remove or rename one.",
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
    if {"year", "day of year"} <= set(index) and np.all(np.nan_to_num(numbers("year")) % 1 == 0):
        one, day = np.ones(len(table.rows)), numbers("day of year")
        return calendar_days(numbers("year"), one, one) + np.where(
            (day >= 1) & (day < 367), day - 0.5, np.nan
        )
    for role in ("julian", "date", "time", "year", "day"):
        if role in index:
            day = read_days(table.column(index[role]), progress, julian=role == "julian")
            if np.isfinite(day).any():
                return day
    raise InputError(
        "No dates were found under {columns}. Name a column 'date', and write 2015-12-31 or decimal "
        "years in it.",
        columns=first_few(table.header, 8),
    )


def line_numbers(table: Table, chosen: Array) -> list[int]:
    return np.array(table.lines, dtype=int)[chosen].tolist()


@lru_cache(maxsize=1000)
def _role(name: str) -> str | None:
    plain = re.sub(r"[(\[].*|[\W_]", "", unicodedata.normalize("NFKC", name[:100]).lower())
    time = next((role for role, pattern in _TIMES.items() if re.fullmatch(pattern, plain)), None)
    if time:
        return time
    said = meaning(_DISPLACEMENT.sub("", name))
    # To the vocabulary a bare East is a doubtful velocity. A sure one is no position.
    return None if said.role in ("ve", "vn", "vu") and said.rank is not Rank.VAGUE else said.role


def stated_unit(name: str) -> Units | None:
    unit = meaning(_DISPLACEMENT.sub("", name)).unit
    return Units[unit.upper()] if unit else None
