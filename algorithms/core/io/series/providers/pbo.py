"""PBO/GAGE's .pos, in m, with north before east."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from ..contents import Contents
from .rows import checked_place, first_row, local_series, read_rows

_ROW = re.compile(r"\s*\d{8}\s+\d{1,6}\s+\d{5}\.\d+\s")
_WIDTH = 24


def read(lines: Sequence[str], file: str) -> Contents | None:
    start = first_row(lines, _ROW, _WIDTH)
    if start is None:
        return None
    frame = re.search(r"Reference Frame\s*:[ \t]*(\S+)", "\n".join(lines[:start]), re.IGNORECASE)
    rows, bad = read_rows(lines, start, (2, 16, 15, 17, 18, 19, 13, 12))
    series, place = local_series(lines[:start], file, rows, 1000), checked_place(*rows[len(rows) // 2, 6:])
    return Contents([replace(series, place=place, frame=frame[1].upper() if frame else series.frame)], bad)
