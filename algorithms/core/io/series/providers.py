"""The position files of data centres: NGL's .tenv3 and .tenv, and PBO/GAGE's .pos."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np
from pyproj import Geod

from ...data.positions import Positions
from ...geodesy import earth
from ...runtime.arrays import Array
from ...runtime.messages import InputError
from ..tables import cells

_NGL_ROW = re.compile(r"\s*\S+\s+\d\d[A-Za-z]{3}\d\d\s+\d{4}\.\d+\s+\d{5}\s")
_PBO_ROW = re.compile(r"\s*\d{8}\s+\d{1,6}\s+\d{5}\.\d+\s")
_FRAME_IN_NAME = re.compile(r"\.([A-Z]{2}|[A-Z]{2,4}\d{2,4})\.tenv3?(\.gz)?$", re.IGNORECASE)
_HEAD = 100  # lines
_TENV3_WIDTH, _PBO_WIDTH = 20, 24
# NGL counts east from the nearest tenth of a degree.
_FARTHEST_EAST = 12_000  # m
_POLE = 10_002_000  # m from the equator


class Contents(NamedTuple):
    series: Sequence[Positions]
    bad_lines: Sequence[int]
    units: str | None = None  # where they had to be judged by size


def read_provider_file(lines: Sequence[str], file: str) -> Contents | None:
    """None if it is in none of these formats."""
    for start, line in enumerate(lines[:_HEAD]):
        if _NGL_ROW.match(line) and len(line.split()) >= 16:
            return _ngl(lines, start, file)
        if _PBO_ROW.match(line) and len(line.split()) >= _PBO_WIDTH:
            return _pbo(lines, start, file)
    return None


def _ngl(lines: Sequence[str], start: int, file: str) -> Contents:
    words = lines[start].split()
    others = {
        line.split(None, 1)[0] for line in lines[start:] if words[0] not in line and _NGL_ROW.match(line)
    }
    if others:
        raise InputError("It holds several stations. Give each a file of its own.")
    named = _FRAME_IN_NAME.search(file)
    frame = named[1].upper() if named else ""
    if len(words) < _TENV3_WIDTH:
        rows, bad = _numbers(lines, start, (3, 6, 7, 8, 10, 11))
        sigma = np.hypot(*rows[:, 4:].T)
        return Contents(
            [Positions(words[0], file, rows[:, 0] + 0.5, 1000 * rows[:, 1:4], sigma, frame=frame)], bad
        )
    has_place = len(words) >= _TENV3_WIDTH + 2
    rows, bad = _numbers(lines, start, (3, 6, 7, 8, 9, 10, 11, 12, 14, 15, *((21, 20) if has_place else ())))
    rows = rows[np.argsort(rows[:, 0], kind="stable")]
    day, meridian, metres = rows[:, 0] + 0.5, rows[:, 1], rows[:, 2:8:2] + rows[:, 3:8:2]
    middle = len(rows) // 2
    series = Positions(
        words[0],
        file,
        day,
        1000 * metres,
        np.hypot(*rows[:, 8:10].T),
        place=_place(*rows[middle, 10:]) if has_place else None,
        implied_place=_implied_place(meridian[middle], *metres[middle, :2]),
        frame=frame,
        # East jumps where it starts to be counted from another meridian.
        steps=day[1:][np.diff(meridian) != 0],
    )
    return Contents([series], bad)


def _pbo(lines: Sequence[str], start: int, file: str) -> Contents:
    head = "\n".join(lines[:start])
    name = re.search(r"-character ID\s*:[ \t]*(\S+)", head, re.IGNORECASE)
    frame = re.search(r"Reference Frame\s*:[ \t]*(\S+)", head, re.IGNORECASE)
    # The file has north before east.
    rows, bad = _numbers(lines, start, (2, 16, 15, 17, 18, 19, 13, 12))
    series = Positions(
        name[1] if name else file.partition(".")[0],
        file,
        rows[:, 0],
        1000 * rows[:, 1:4],
        np.hypot(*rows[:, 4:6].T),
        place=_place(*rows[len(rows) // 2, 6:]),
        frame=frame[1] if frame else "",
    )
    return Contents([series], bad)


def _numbers(lines: Sequence[str], start: int, columns: Sequence[int]) -> tuple[Array, list[int]]:
    """Those columns, of which the first is the day, of the sound rows; and the line numbers of the others."""
    while start and len(lines[start - 1].split()) > 2 and lines[start - 1].split()[2][:1].isdigit():
        start -= 1
    numbers = [index for index in range(start, len(lines)) if lines[index].strip()]
    texts = [lines[index] for index in numbers]
    values = None
    # Rows of one length have no cell missing or added, which would shift the others.
    if len(set(map(len, texts))) == 1:
        with suppress(ValueError, IndexError):
            values = np.loadtxt(texts, usecols=columns, comments=None, ndmin=2)
    if values is None:
        rows = [text.split() for text in texts]
        width = max(int(np.median([len(row) for row in rows])), max(columns) + 1)
        values = np.column_stack(
            [cells.numbers([row[at] if len(row) == width else None for row in rows]) for at in columns]
        )
    sound = (np.abs(values) < 1e9).all(axis=1) & (values[:, 0] > 33000) & (values[:, 0] < 90000)
    if not sound.any():
        raise InputError("None of its rows can be read. Download it again.")
    return values[sound], (np.array(numbers)[~sound] + 1).tolist()


def _place(lon: float, lat: float) -> tuple[float, float] | None:
    return (float(lon), float(lat)) if abs(lat) <= 90 else None


def _implied_place(meridian: float, east: float, north: float) -> tuple[float, float] | None:
    """In a .tenv3, north is metres from the equator, and east is metres from a stated meridian."""
    if not (1000 < abs(north) < _POLE and abs(east) < _FARTHEST_EAST):
        return None
    lat = Geod(ellps="WGS84").fwd(0.0, 0.0, 0.0, float(north))[1]
    parallel = 1000 * earth.radii(np.array(lat))[1] * np.cos(np.radians(lat))
    return float(meridian + np.degrees(east / parallel)), lat
