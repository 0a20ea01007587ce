"""Dates as people and programs write them, to Modified Julian Days. A date alone stands for its noon."""

from __future__ import annotations

import datetime
import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from ...data.positions import YEAR
from ...runtime.arrays import Array
from ...runtime.messages import InputError
from ...runtime.progress import SILENT, Progress
from ..tables import cells

_ORIGIN = datetime.date(1858, 11, 17)
_NOON_OF_2000 = 51544.5
_SECOND = 1 / 86400
_JULIAN_ORIGIN = 2_400_000.5
_SPREADSHEET_ORIGIN = 15018
# As a Modified Julian Day this is early 1990, before permanent networks; in a spreadsheet it is 2031.
_LAST_SPREADSHEET_DAY = 48000
_FIRST_YEAR, _LAST_YEAR = 1950, 2100
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_CLOCK = re.compile(
    r"[t ,]+(\d\d?):(\d\d)(?::\d\d(?:[.,]\d+)?)? ?([ap]m)? ?(?:z|utc|gmt|[+-]\d\d(?::?\d\d)?)?$"
)
_PART = r"(\d{1,4}|[a-z]{3,9})"
_THREE_PARTS = re.compile(rf"{_PART}[-/., 年]+{_PART}[-/., 月]+{_PART}[.日]?")
_NGL = re.compile(r"(\d\d)([a-z]{3})(\d\d)")
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)(?:[t_ ]\d{4,6}z?)?")
_ORDINAL = re.compile(r"(\d{4})[-:/ _](\d{3})(?::\d{5})?")
_GLUED = re.compile(r"(\d\d?|\d{4})([a-z]{3})(\d{4}|\d\d)")
# Where the year, the month and the day stand.
_ORDERS = ((0, 1, 2), (2, 1, 0), (2, 0, 1))
_DATES_AT_ONCE = 20_000
_NO_DATE = (np.nan,) * 5


def read_days(column: Sequence[Any], progress: Progress = SILENT, *, julian: bool = False) -> Array:
    """NaN where a cell is no date. `julian` says that numbers of five digits are no spreadsheet's."""
    # The stations of one table share their dates.
    rank = {cell: index for index, cell in enumerate(dict.fromkeys(column))}
    distinct, days = list(rank), np.full(len(rank), np.nan)
    if _has_numbers(distinct):
        days = _from_numbers(cells.numbers(distinct, progress), julian)
    rest = np.flatnonzero(np.isnan(days))
    if len(rest):
        days[rest] = _from_texts([str(distinct[index]) for index in rest.tolist()], progress)
    return days[np.fromiter(map(rank.__getitem__, column), int)]


def read_period(text: str) -> tuple[float, float]:
    """The first and last moment of a date. A decimal year is a single moment. NaN for neither."""
    day = float(read_days([text])[0])
    if _FIRST_YEAR <= cells.number(text) <= _LAST_YEAR:
        return day, day
    return float(np.floor(day)), float(np.floor(day)) + 1 - _SECOND


def calendar_days(year: Array, month: Array, day: Array) -> Array:
    """The midnight that starts each date; NaN where there is no such date."""
    valid = (year >= _FIRST_YEAR) & (year <= _LAST_YEAR) & (month >= 1) & (month <= 12) & (day >= 1)
    months = np.where(valid, 12 * (year - 1970) + month - 1, 0).astype(int).astype("datetime64[M]")
    first, following = (
        (start.astype("datetime64[D]") - np.datetime64(_ORIGIN)).astype(int)
        for start in (months, months + np.timedelta64(1, "M"))
    )
    return np.where(valid & (day <= following - first), first + day - 1, np.nan)


def ordinal_days(year: Array, day: Array) -> Array:
    """The noon of a day of the year, counted from 1."""
    one = np.ones(len(year))
    return calendar_days(year, one, one) + np.where((day >= 1) & (day < 367), np.floor(day) - 0.5, np.nan)


def calendar_year_days(years: Array) -> Array:
    """From decimal years whose fraction is a share of their own calendar year."""
    one = np.ones(len(years))
    first, following = (calendar_days(np.floor(years) + more, one, one) for more in (0, 1))
    return first + (years - np.floor(years)) * (following - first)


def j2000_days(seconds: Array) -> Array:
    return _NOON_OF_2000 + seconds * _SECOND


def decimal_year(day: Any) -> Any:
    """As NGL counts them, every year 365.25 days long."""
    return 2000 + (day - _NOON_OF_2000) / YEAR


def iso_date(day: float) -> str:
    return (_ORIGIN + datetime.timedelta(int(day))).isoformat()


def calendar_dates(day: Array) -> Array:
    """Of whole days."""
    return np.datetime64(_ORIGIN, "D") + day


def _has_numbers(column: Sequence[Any]) -> bool:
    return any(np.isfinite(cells.number(cell)) for cell in column[:: max(1, len(column) // 20)])


def _from_numbers(values: Array, julian: bool) -> Array:
    """Decimal years, YYYYDDD, YYYYMMDD[hhmm[ss]], and Julian or spreadsheet days: no two ranges overlap."""
    values = np.select([values > 1e13, values > 1e11], [values / 1e6, values / 1e4], values)
    counted = (values > 25000) & (values < 90000)
    spreadsheet = not julian and values[counted].max(initial=0) < _LAST_SPREADSHEET_DAY
    noon = 0.5 * np.all(values[counted] % 1 == 0)
    return np.select(
        [
            (values >= _FIRST_YEAR) & (values <= _LAST_YEAR),
            counted,
            (values > 2.43e6) & (values < 2.49e6),
            values < 2.2e6,
        ],
        [
            _NOON_OF_2000 + (values - 2000).clip(-1e3, 1e3) * YEAR,
            values + noon + _SPREADSHEET_ORIGIN * spreadsheet,
            values - _JULIAN_ORIGIN,
            ordinal_days(values // 1000, values % 1000),
        ],
        calendar_days(values // 10000, values // 100 % 100, np.floor(values % 100)) + 0.5,
    )


def _from_texts(texts: Sequence[str], progress: Progress) -> Array:
    """One order of year, month and day must serve the whole column."""
    starts = progress.quiet().each(range(0, len(texts), _DATES_AT_ONCE))
    parts = np.vstack([[_parts(text[:200]) for text in texts[at : at + _DATES_AT_ONCE]] for at in starts])
    readings = []
    for order in _ORDERS:
        year, month, day = parts[:, order].T
        year = np.where(year < 100, year + np.where(year < 70, 2000, 1900), year)
        named_elsewhere = (parts[:, 3] >= 0) & (parts[:, 3] != order[1])
        readings.append(np.where(named_elsewhere, np.nan, calendar_days(year, month, day) + parts[:, 4]))
    best, *others = sorted(readings, key=lambda days: np.isnan(days).sum())
    for other in others:
        differs = np.isfinite(best) & np.isfinite(other) & (best != other)
        if np.isnan(other).sum() == np.isnan(best).sum() and differs.any():
            index = int(differs.argmax())
            raise InputError(
                "The date {text} could be {first} or {second}. Write dates as year-month-day: 2015-12-31.",
                text=texts[index],
                first=iso_date(best[index]),
                second=iso_date(other[index]),
            )
    return best


@lru_cache(maxsize=20_000)  # the files of a folder share their dates
def _parts(text: str) -> tuple[float, ...]:
    """Three numbers, which of them was a month's name (or -1), and the time of day."""
    text = (text if text.isascii() else unicodedata.normalize("NFKC", text)).strip()[:60].lower()
    time, clock = 0.5, _CLOCK.search(text) if ":" in text else None
    if clock:
        hour = int(clock[1]) % 12 + 12 * (clock[3] == "pm") if clock[3] else int(clock[1])
        time, text = (hour + int(clock[2]) / 60) / 24, text[: clock.start()]
    ordinal = _ORDINAL.fullmatch(text)
    if ordinal and _FIRST_YEAR <= int(ordinal[1]) <= _LAST_YEAR:
        date = datetime.date(int(ordinal[1]), 1, 1) + datetime.timedelta(int(ordinal[2]) - 1)
        return (date.year, date.month, date.day, 1, time) if date.year == int(ordinal[1]) else _NO_DATE
    text = re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", text)
    match = next(
        filter(None, (form.fullmatch(text) for form in (_THREE_PARTS, _NGL, _COMPACT, _GLUED))), None
    )
    if not match:
        return _NO_DATE
    words = list(match.groups())
    named = next((index for index, word in enumerate(words) if word[:3] in _MONTHS), -1)
    if named >= 0:
        words[named] = str(_MONTHS.index(words[named][:3]) + 1)
    if not all(map(str.isdecimal, words)):
        return _NO_DATE
    first, second, third = map(int, words)
    # NGL's 07DEC08 starts with the year, and a spreadsheet's 08-Dec-07 ends with it.
    if match.re is _NGL:
        first += 2000 if first < 70 else 1900
    elif named >= 0 and max(first, third) < 100:
        third += 2000 if third < 70 else 1900
    return first, second, third, named, time
