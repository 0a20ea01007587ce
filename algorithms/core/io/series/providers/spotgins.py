"""The .enu of SPOTGINS. Versions 2 and 3 both start with MJD, east, north, up and their sigmas, in m."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...tables.unit_names import Unit, title_length
from ...tables.units import understood
from ..contents import Contents
from .rows import first_row, local_series, read_rows

_MARK = re.compile(r"#\s*(SPOTGINS SOLUTION|jjjjj\.j+\s+_+E\s+_+N\s)")
_ROW = re.compile(r"\s*\d{5}\.\d+\s")
_LEAST_WIDTH = 7


def read(lines: Sequence[str], file: str) -> Contents | None:
    start = first_row(lines, _ROW, _LEAST_WIDTH)
    if start is None or not any(map(_MARK.match, lines[:start])):
        return None
    rows, bad = read_rows(lines, start, range(6))
    unit = understood(title_length(lines[:start]) or Unit("m"))
    return Contents([local_series(lines[:start], file, rows, unit.factor)], bad)
