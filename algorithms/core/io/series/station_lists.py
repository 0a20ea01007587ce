"""The two files that go with a folder of series: steps and coordinates. Names are matched in any case."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ...data.positions import SAME_STATION
from ...geodesy import earth
from ...runtime.arrays import Array
from ...runtime.messages import InputError, Message, first_few, msg
from ...runtime.progress import Progress
from ..tables import cells
from ..tables.reading import read_positions
from ..tables.text import read_text, split_lines
from .dated_tables import dated_table, find_roles, line_numbers, table_days
from .dates import read_days
from .providers import read_provider_file

_SEPARATOR = re.compile(r'[\s,;|"]+')
_NGL_STEP = re.compile(r"\s*\S+\s+\d\d[A-Za-z]{3}\d\d\s+\d(\s|$)")
_NGL_HOLDINGS = re.compile(r"Sta\s+Lat\(deg\)\s+Long\(deg\)", re.IGNORECASE)
_HEAD = 20  # lines


def is_ngl_steps(line: str) -> bool:
    return bool(_NGL_STEP.match(line))


def read_steps(path: Path, progress: Progress) -> tuple[dict[str, Array], list[Message]]:
    """Each station's days, from NGL's steps file or any list of names and dates; and warnings."""
    text = read_text(path).text
    lines = split_lines(text)
    if read_provider_file(lines, path.name):
        raise _not_steps()
    if any(map(_is_header, lines[:_HEAD])) and not any(map(is_ngl_steps, lines[:_HEAD])):
        names, days, numbers = _steps_of_table(text, progress)
    else:
        names, days, numbers = _steps_of_lines(lines, progress)
    bad = np.array(numbers, dtype=int)[np.isnan(days)].tolist()
    if len(bad) > len(names) / 2:
        raise _not_steps()
    steps = defaultdict(list)
    for name, day in zip(names, days.tolist()):
        if np.isfinite(day):
            steps[name.casefold()].append(day)
    return {name: np.unique(days) for name, days in steps.items()}, unread_lines(path.name, bad)


def read_coordinates(path: Path, progress: Progress) -> tuple[dict[str, tuple[float, float]], list[Message]]:
    """Each station's longitude and latitude, from NGL's DataHoldings or any table; and warnings."""
    text = read_text(path).text
    if _NGL_HOLDINGS.search(text[:2000]):
        # Its last column is free text that most rows lack.
        text = "\n".join(" ".join(line.split()[:3]) for line in split_lines(text))
    table = dated_table(text, progress)
    index = find_roles(table.header)
    if not {"name", "lon", "lat"} <= set(index):
        raise InputError(
            "It must have a header that names the station, its longitude and its latitude, as NGL's "
            "DataHoldings.txt has. Its columns are {columns}.",
            columns=first_few(table.header, 8),
        )
    lon, lat = read_positions(table)
    names = [cells.text(cell) for cell in table.column(index["name"])]
    sound = np.isfinite(lon + lat) & np.array([name != "" for name in names], dtype=bool)
    places: dict[str, tuple[float, float]] = {}
    doubled = set()
    for row in progress.quiet().each(np.flatnonzero(sound).tolist()):
        name, place = names[row], (float(lon[row]), float(lat[row]))
        if not same_station(places.setdefault(name.casefold(), place), place):
            doubled.add(name)
    warnings = unread_lines(path.name, line_numbers(table, ~sound))
    for name in doubled:
        places.pop(name.casefold(), None)
    if doubled:
        warnings.append(
            msg(
                "{file} gives more than one place for these names, so none is taken: {names}.",
                file=path.name,
                names=first_few(sorted(doubled)),
            )
        )
    return places, warnings


def same_station(first: tuple[float, float], second: tuple[float, float]) -> bool:
    if first == second:
        return True
    here, there = earth.positions(*np.transpose([first, second]))
    return bool(np.linalg.norm(here - there) <= SAME_STATION)


def unread_lines(file: str, lines: list[int]) -> list[Message]:
    if not lines:
        return []
    return [
        msg(
            "{file}: these lines cannot be read and were left out: {lines}.",
            file=file,
            lines=first_few(lines),
        )
    ]


def _is_header(line: str) -> bool:
    roles = {role for word in _words(line)[:50] for role in find_roles([word])}
    return "name" in roles and bool(roles & {"date", "julian", "time", "year", "day"})


def _steps_of_table(text: str, progress: Progress) -> tuple[list[str], Array, Sequence[int]]:
    table = dated_table(text, progress)
    index = find_roles(table.header)
    if not table.rows:
        return [], np.empty(0), ()
    if "name" not in index:
        return _steps_of_lines(split_lines(text), progress)
    return (
        list(map(cells.text, table.column(index["name"]))),
        table_days(table, index, progress),
        table.lines or (),
    )


def _steps_of_lines(lines: Sequence[str], progress: Progress) -> tuple[list[str], Array, Sequence[int]]:
    rows = {number: _words(line) for number, line in enumerate(progress.quiet().each(lines), 1)}
    rows = {number: [*words, ""] for number, words in rows.items() if words and not words[0].startswith("#")}
    days = read_days([words[1] for words in rows.values()], progress)
    return [words[0] for words in rows.values()], days, list(rows)


def _words(line: str) -> list[str]:
    return [word for word in _SEPARATOR.split(line) if word]


def _not_steps() -> InputError:
    return InputError(
        "It is not a list of steps. Give NGL's steps.txt, or a station's name and a date on each line."
    )
