"""The Nevada Geodetic Laboratory's .tenv3 and .tenv, in m."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np
from pyproj import Geod

from ....data.positions import Positions
from ....geodesy import earth
from ....runtime.messages import InputError
from ..contents import Contents
from ..headers import frame_of
from .rows import checked_place, first_row, read_rows

_ROW = re.compile(r"\s*\S+\s+\d\d[A-Za-z]{3}\d\d\s+\d{4}\.\d+\s+\d{5}\s")
_TENV_WIDTH, _TENV3_WIDTH = 16, 20
# NGL counts east from the nearest tenth of a degree.
_FARTHEST_EAST = 12_000  # m
_POLE = 10_002_000  # m from the equator


def read(lines: Sequence[str], file: str) -> Contents | None:
    start = first_row(lines, _ROW, _TENV_WIDTH)
    if start is None:
        return None
    words = lines[start].split()
    others = {line.split(None, 1)[0] for line in lines[start:] if words[0] not in line and _ROW.match(line)}
    if others:
        raise InputError("It holds several stations. Give each a file of its own.")
    frame = frame_of((), file)
    if len(words) < _TENV3_WIDTH:
        rows, bad = read_rows(lines, start, (3, 6, 7, 8, 10, 11))
        sigma = np.hypot(*rows[:, 4:].T)
        return Contents(
            [Positions(words[0], file, rows[:, 0] + 0.5, 1000 * rows[:, 1:4], sigma, frame=frame)], bad
        )
    has_place = len(words) >= _TENV3_WIDTH + 2
    rows, bad = read_rows(lines, start, (3, 6, 7, 8, 9, 10, 11, 12, 14, 15, *((21, 20) if has_place else ())))
    rows = rows[np.argsort(rows[:, 0], kind="stable")]
    day, meridian, metres = rows[:, 0] + 0.5, rows[:, 1], rows[:, 2:8:2] + rows[:, 3:8:2]
    middle = len(rows) // 2
    series = Positions(
        words[0],
        file,
        day,
        1000 * metres,
        np.hypot(*rows[:, 8:10].T),
        place=checked_place(*rows[middle, 10:]) if has_place else None,
        implied_place=_implied_place(meridian[middle], *metres[middle, :2]),
        frame=frame,
        # East jumps where it starts to be counted from another meridian.
        steps=day[1:][np.diff(meridian) != 0],
    )
    return Contents([series], bad)


def _implied_place(meridian: float, east: float, north: float) -> tuple[float, float] | None:
    """In a .tenv3, north is metres from the equator, and east is metres from a stated meridian."""
    if not (1000 < abs(north) < _POLE and abs(east) < _FARTHEST_EAST):
        return None
    lat = Geod(ellps="WGS84").fwd(0.0, 0.0, 0.0, float(north))[1]
    parallel = 1000 * earth.radii(np.array(lat))[1] * np.cos(np.radians(lat))
    return float(meridian + np.degrees(east / parallel)), lat
