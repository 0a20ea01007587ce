"""SOPAC's .neu: decimal year, year, day of the year, north, east, up and their sigmas."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...tables.unit_names import folded, split_unit
from ..contents import Contents
from ..dates import calendar_year_days, read_days
from ..headers import refuse_detrended
from .rows import first_row, local_series, read_rows

_ROW = re.compile(r"\s*(\d{4})\.\d+\s+\1\s+\d{1,3}\s")
_HEADING = re.compile(r"#\s*Dec Yr\s+Yr\s+DayOfYr\s+N\s+E\s+U\s")
_OFFSET = re.compile(r"offset \d+:.*\((\d{4}-\d\d-\d\d)")
_PRODUCT = re.compile(r"(?<=\w{4})(Raw|Clean|Filter|Flt).*")  # after the code: p231CleanTrend.neu
_LEAST_WIDTH = 9


def read(lines: Sequence[str], file: str) -> Contents | None:
    start = first_row(lines, _ROW, _LEAST_WIDTH)
    if start is None:
        return None
    title = lines[:start]
    heading = next(filter(_HEADING.match, title), "")
    if not heading and (".neu" not in file.lower() or any(re.search("(?i)east", line) for line in title)):
        return None
    refuse_detrended(file)
    # The day of the year counts from 0 in some files and from 1 in others, so it is not used.
    rows, bad = read_rows(lines, start, (0, 4, 3, 5, 7, 6), calendar_year_days)
    unit = split_unit(folded(heading))[1]
    series = local_series(title, file, rows, unit.factor if unit else 1)
    steps = np.unique(read_days(_OFFSET.findall("\n".join(title))))
    series = replace(series, name=_PRODUCT.sub("", series.name).upper(), steps=steps[np.isfinite(steps)])
    return Contents([series], bad, has_unit=bool(unit), named_by_file=True)
