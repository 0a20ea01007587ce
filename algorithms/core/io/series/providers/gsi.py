"""GSI's daily coordinates, F3 and F5: geocentric positions in m, in a file for each station and year."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....data.positions import Positions
from ....geodesy import earth
from ....runtime.messages import InputError
from ...tables.geocentric import geodetic
from ..contents import Contents
from ..dates import read_days
from ..headers import name_in_file
from .rows import first_row, read_rows

_ROW = re.compile(r"\s*(\d{4}) +(\d\d) +(\d\d) +\d\d:\d\d:\d\d\s")


def read(lines: Sequence[str], file: str) -> Contents | None:
    start = first_row(lines, _ROW)
    if start is None or not any(line.startswith("+SITE/INF") for line in lines[:start]):
        return None
    facts = {words[0]: words[1] for words in map(str.split, lines[:start]) if len(words) > 1}
    # The date becomes one number, and the lines that close the block are no rows.
    compact = ["" if line.startswith(("*", "-DATA")) else _ROW.sub(r"\1\2\3 ", line) for line in lines]
    rows, bad = read_rows(compact, start, range(4), lambda dates: read_days(dates.tolist()))
    name, absent = facts.get("ID", name_in_file(file)), np.full(len(rows), np.nan)
    piece = Positions(name, file, rows[:, 0], rows[:, 1:], absent, frame=facts.get("COORDINATE", ""))
    return Contents([piece], bad, join=_joined)


def _joined(years: Sequence[Positions]) -> Positions:
    day, xyz = np.concatenate([year.day for year in years]), np.vstack([year.position for year in years])
    centre = np.median(xyz, axis=0)
    (lon,), (lat,) = geodetic(centre[None])
    if np.isnan(lat):
        raise InputError("None of its rows can be read. Download it again.")
    local = 1000 * (xyz - centre) @ earth.local_axes(lon, lat).T
    place = float(lon), float(lat)
    return replace(years[0], day=day, position=local, sigma=np.full(len(day), np.nan), place=place)
