"""GLOBK's velocity summary: a .vel file, or the block of that name in a .org or .prt file."""

from __future__ import annotations

import re
from dataclasses import replace

from ...runtime.messages import InputError
from ..tables.table import Table
from .layout import Layout
from .source import Row, Source, collect, picked, rates_in

LAYOUT = Layout("lon lat ve vn - - se sn corr vu - su name", "GLOBK", range(13, 16), "mm")
_HEADER = ["lon", "lat", *rates_in("mm", "ve", "vn", "se", "sn"), "corr", *rates_in("mm", "vu", "su"), "name"]
_PLACES = (0, 1, 2, 3, 6, 7, 8, 9, 11, 12)
_WIDTH = 13
_MARK = re.compile(r"SUMMARY (VELOCITY|POSITION) ESTIMATES|E & N +Rate|GLORG +Version|Globk Analysis")
_BLOCK_END = re.compile(r"SUMMARY \w+ ESTIMATES|STATISTICS|PARAMETER ESTIMATES")
_DECIMAL = re.compile(r"[-−]?\d*\.\d+")
_FLAGS = "*+"  # after the name of a site that defines the frame


def recognises(source: Source) -> bool:
    return any(map(_MARK.search, source.head)) or "SUMMARY VELOCITY ESTIMATES" in source.text


def table(source: Source) -> Table:
    found = _summary(source) if recognises(source) else LAYOUT.applied(source.table)
    if "name" not in found.header:
        return found
    at = found.header.index("name")
    rows = [[*row[:at], row[at] and row[at].rstrip(_FLAGS), *row[at + 1 :]] for row in found.rows]
    return replace(found, rows=rows)


def _summary(source: Source) -> Table:
    starts = [index + 1 for index, line in enumerate(source.lines) if "SUMMARY VELOCITY ESTIMATES" in line]
    if not starts and not any(re.search("E & N +Rate", line) for line in source.head):
        raise InputError(
            "{name} is GLOBK output with positions but no velocities: it has no 'SUMMARY VELOCITY "
            "ESTIMATES'. Give the output of a run that estimates velocities.",
            name=source.name,
        )
    first, *others = (_block(source, start) for start in starts or [0])
    if any(other.rows != first.rows for other in others):
        raise InputError(
            "{name} holds several velocity solutions, at lines {lines}, which may be in different frames. "
            "Copy the one that you want into a file of its own.",
            name=source.name,
            lines=starts[:10],
        )
    return first


def _block(source: Source, start: int) -> Table:
    """From the first line that starts with a position to the last, so that a broken row ends nothing."""
    lines = source.lines
    ends = (index for index in range(start, len(lines)) if _BLOCK_END.search(lines[index]))
    numbered = list(source.words(start, next(ends, None) if start else None, commented_rows=True))
    rows = [
        index
        for index, (_, words) in enumerate(numbered)
        if sum(bool(_DECIMAL.fullmatch(word)) for word in words[:3]) >= min(2, len(words))
    ]
    block = numbered[rows[0] : rows[-1] + 1] if rows else []
    return collect(_HEADER, ((number, _row(words)) for number, words in block))


def _row(words: list[str]) -> Row:
    has_remarks = len(words) > _WIDTH and not _DECIMAL.fullmatch(words[_WIDTH - 1])
    return picked(words[:_WIDTH] if has_remarks else words, _WIDTH, _PLACES)
