"""The Nevada Geodetic Laboratory's MIDAS velocities, in m/yr."""

from __future__ import annotations

import re
from itertools import dropwhile

from ...runtime.messages import InputError
from ..tables.table import Table
from .source import Source, collect, picked, rates_in

_HEADER = ["name", *rates_in("m", "ve", "vn", "vu", "se", "sn", "su"), "lat", "lon"]
_PLACES = (0, 8, 9, 10, 11, 12, 13, 24, 25)
_WIDTH, _OLD_WIDTH = 27, 24
_ROW = re.compile(r"\s*\S+\s+MIDAS\d*\s+\d{4}\.\d+\s+\d{4}\.\d", re.IGNORECASE)


def recognises(source: Source) -> bool:
    return any(map(_ROW.match, source.head))


def table(source: Source) -> Table:
    numbered = list(dropwhile(lambda line: not _is_row(line[1]), source.words(commented_rows=True)))
    widths = {len(words) for _, words in numbered}
    if _OLD_WIDTH in widths and _WIDTH not in widths:
        raise InputError(
            "{name} is in the older MIDAS format of 24 columns, which has no coordinates. Give a current "
            "MIDAS file, or add latitude, longitude and height at the end of each row.",
            name=source.name,
        )
    return collect(_HEADER, ((number, picked(words, _WIDTH, _PLACES)) for number, words in numbered))


def _is_row(words: list[str]) -> bool:
    return sum(word[-1].isdigit() for word in words) > _OLD_WIDTH // 2 or bool(_ROW.match(" ".join(words)))
