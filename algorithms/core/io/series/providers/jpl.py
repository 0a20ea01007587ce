"""The .series of JPL and GipsyX: 17 columns in m, of which the eleventh is seconds since J2000."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..contents import Contents
from ..dates import j2000_days
from ..headers import refuse_detrended
from .rows import first_row, local_series, read_rows

_ROW = re.compile(r"\s*\d{4}\.\d+(\s+\S+){10}\s+\d{4}(\s+\d\d?){4}\s+[\d.]+\s*$")


def read(lines: Sequence[str], file: str) -> Contents | None:
    start = first_row(lines, _ROW)
    if start is None:
        return None
    refuse_detrended(file)
    rows, bad = read_rows(lines, start, (10, 1, 2, 3, 4, 5), j2000_days)
    return Contents([local_series(lines[:start], file, rows, 1000)], bad, named_by_file=True)
