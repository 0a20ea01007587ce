"""The velocity files of PBO and GAGE: in m/yr, north before east, and a row for each span of a station."""

from __future__ import annotations

import re
from itertools import dropwhile

from ..tables.table import Table
from .source import Row, Source, collect, picked, rates_in

_HEADER = ["name", "lat", "lon", *rates_in("m", "vn", "ve", "vu", "sn", "se", "su"), "corr"]
_PLACES = (0, 7, 8, 19, 20, 21, 22, 23, 24, 25)
_WIDTH = 30
_ROW = re.compile(r"\s*\S+\s.{0,40}?(?<!\S)\d{14}\s+\d{5}\.\d+(\s+-?\d+\.\d+){3}\s")


def recognises(source: Source) -> bool:
    return any(_ROW.match(line) or line.startswith("PBO Velocity file") for line in source.head)


def table(source: Source) -> Table:
    headings = (index + 1 for index, line in enumerate(source.lines) if line.startswith("*Dot#"))
    heading = next(headings, 0)
    numbered = source.words(heading, commented_rows=True)
    if not heading:
        numbered = dropwhile(lambda line: not _ROW.match(" ".join(line[1])), numbered)
    return collect(_HEADER, ((number, _row(words)) for number, words in numbered))


def _row(words: list[str]) -> Row:
    """The long name may be absent or hold spaces, so columns are counted from the epoch after it."""
    epoch = next((at for at, word in enumerate(words[:8]) if at and len(word) == 14 and word.isdigit()), 2)
    return picked([words[0], "", *words[epoch:]], _WIDTH, _PLACES)
