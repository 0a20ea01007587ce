"""GLOBK's velocity summary: a .vel file, or the block of that name in a .org or .prt file."""

from __future__ import annotations

import re
from dataclasses import replace

from ...runtime.messages import InputError
from ..tables.reading import offsets_warning
from ..tables.table import Table
from ..tables.unit_names import Unit, states_offsets, title_rates
from .layout import SKIP, Layout
from .source import Row, Source, collect, picked

LAYOUT = Layout(
    "lon lat ve vn - - se sn corr vu - su name", "GLOBK", range(13, 16), "mm/yr", is_distinct=True
)
# The second is that of sh_exglk. Either may stand far down, as under velrot's ties.
_HEADING = re.compile(r"E & N +Rate|Evel +Nvel +dEv +dNv +E ?\+-")
# The columns under each part of a heading, of which people cut some out.
_PARTS = {
    "Long": "lon",
    "Lat": "lat",
    "E & N +Rate": "ve vn",
    "E & N +Adj": "- -",
    r"E & N +\+-": "se sn",
    "RHO": "corr",
    "H +Rate": "vu",
    "H +adj": "-",
    r"\+-": "su",
    "SITE": "name",
}
_PART = re.compile("|".join(f"({part})" for part in _PARTS), re.IGNORECASE)
_MARK = re.compile(r"SUMMARY (VELOCITY|POSITION) ESTIMATES|GLORG +Version|Globk Analysis")
_BLOCK_END = re.compile(r"SUMMARY \w+ ESTIMATES|STATISTICS|PARAMETER ESTIMATES")
_DECIMAL = re.compile(r"[-−]?\d*\.\d+")
_FLAGS = "*+"  # after the name of a site that defines the frame


def recognises(source: Source) -> bool:
    marked = any(map(_MARK.search, source.head)) or "SUMMARY VELOCITY ESTIMATES" in source.text
    return marked or bool(_HEADING.search(source.text))


def table(source: Source) -> Table:
    found = _summary(source) if recognises(source) else LAYOUT.applied(source.table)
    if states_offsets(found.title):
        found = replace(found, title=(), doubts=[offsets_warning()])
    if "name" not in found.header:
        return found
    at = found.header.index("name")
    rows = [[*row[:at], row[at] and row[at].rstrip(_FLAGS), *row[at + 1 :]] for row in found.rows]
    return replace(found, rows=rows)


def _summary(source: Source) -> Table:
    starts = [index + 1 for index, line in enumerate(source.lines) if "SUMMARY VELOCITY ESTIMATES" in line]
    if not starts and not _HEADING.search(source.text):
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
    end = next(ends, len(lines)) if start else len(lines)
    heading = next((index for index in range(start, end) if _HEADING.search(lines[index])), None)
    title = [] if heading is None else lines[heading : heading + 2]
    numbered = list(source.words(heading or start, end, commented_rows=True))
    rows = [
        index
        for index, (_, words) in enumerate(numbered)
        if sum(bool(_DECIMAL.fullmatch(word)) for word in words[:3]) >= min(2, len(words))
    ]
    block = numbered[rows[0] : rows[-1] + 1] if rows else []
    roles = _roles(title[0], block[0][1]) if title and block else LAYOUT.roles
    unit = title_rates(title).get("ve", Unit("mm", "yr"))
    header = [f"{role} ({unit})" if role[0] in "vs" else role for role in roles if role != SKIP]
    return replace(collect(header, ((number, _row(words, roles)) for number, words in block)), title=title)


def _roles(heading: str, row: list[str]) -> list[str]:
    columns = list(_PARTS.values())
    roles = " ".join(columns[(part.lastindex or 0) - 1] for part in _PART.finditer(heading)).split()
    return roles if len(roles) == len(row) and {"lon", "lat", "ve"} <= set(roles) else LAYOUT.roles


def _row(words: list[str], roles: list[str]) -> Row:
    width = len(roles)
    has_remarks = len(words) > width and not _DECIMAL.fullmatch(words[width - 1])
    places = (at for at, role in enumerate(roles) if role != SKIP)
    return picked(words[:width] if has_remarks else words, width, places)
