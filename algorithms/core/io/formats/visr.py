"""VISR's input, which has each sigma straight after its velocity."""

from __future__ import annotations

import re

from ..tables.table import Table
from .layout import Layout
from .source import Source

LAYOUT = Layout("name lon lat ve se vn sn corr", "VISR")
_DEGREES, _RATE_AND_SIGMA = r"([ \d-]{5}\.\d{4})", r"([ \d-]{4}\.\d\d)([ \d]{2}\.\d\d)"
# Fortran's (a8, 2f10.4, 2(f7.2, f5.2), f7.3)
_FIXED_ROW = re.compile(rf"(.{{8}}){_DEGREES * 2}{_RATE_AND_SIGMA * 2}([ \d-]{{3}}\.\d{{3}})(?!\S)")


def recognises(source: Source) -> bool:
    """By its fixed widths. With other spacing, or under a header, it is judged like any table."""
    return _is_fixed(source) and not _respaced(source, source.head).has_header


def table(source: Source) -> Table:
    return LAYOUT.applied(_respaced(source, source.lines) if _is_fixed(source) else source.table)


def _is_fixed(source: Source) -> bool:
    return 2 * sum(bool(_FIXED_ROW.match(line)) for line in source.head) > len(source.head)


def _respaced(source: Source, lines: list[str]) -> Table:
    """A sigma of 10 or more touches its velocity, and a name may hold a space."""

    def respaced(line: str) -> str:
        row = _FIXED_ROW.match(line)
        if row is None or line[0] in "*#":
            return line
        return " ".join([f'"{row[1].strip()}"', *row.groups()[1:], line[row.end() :]])

    text = "\n".join(map(respaced, source.progress.quiet().each(lines)))
    return Source(source.name, text, source.progress).table
