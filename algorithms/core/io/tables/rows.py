"""Lines of cells, fitted to a table's columns. A line in which a cell may have moved is a fault."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import groupby
from typing import Any, NamedTuple

from ...runtime.messages import Message, msg
from ...runtime.progress import Progress
from . import cells
from .table import Table, numbered_header

_RULE = re.compile(r"[\s|+:,;=_-]+")
# In capitals, MEAN could be a station's code.
_SUMMARY = re.compile(r"((?i:(grand )?totals?|average|median|summe)|[Ss]um|[Mm]ean|合計|合计|平均):?")


class Line(NamedTuple):
    number: int
    cells: Sequence[str]
    text: str = ""
    is_comment: bool = False


def numbers_in(row: Sequence[Any]) -> int:
    return sum(map(cells.is_numeric, row))


def fitted_table(
    header: list[str],
    lines: Sequence[Line],
    title: list[str],
    numeric: Sequence[bool],
    spaced: bool,
    progress: Progress,
) -> Table:
    named = len(header)
    header = header + numbered_header(len(numeric), named)
    width = len(header)
    # Unnamed columns that hold numbers mean that the header and the rows do not line up.
    shifted = not spaced and any(numeric[named:])
    rows: list[Sequence[Any]] = []
    numbers, faults = [], {}
    last_few = lines[-5:][0].number if lines else 0
    for line in progress.quiet().each(lines):
        row: Sequence[Any] | None = line.cells
        fault: Message | None = None
        if _RULE.fullmatch(line.text):
            continue
        if line.is_comment:
            if 2 * numbers_in(line.cells) <= max(sum(numeric), len(line.cells)):
                continue
            row, fault = None, msg("it is commented out")
        elif line.number >= last_few and _SUMMARY.fullmatch(next(filter(None, line.cells), "")):
            row, fault = None, msg("it sums up the other rows")
        elif len(line.cells) != width or shifted:
            fitted = _respaced(line, numeric) if spaced else _trimmed(line.cells, named, len(numeric))
            row = None if fitted is None else [*fitted, *[None] * (width - len(fitted))]
        if row is None:
            faults[len(rows)] = fault or msg(
                "it has {count} values where {expected} are expected",
                count=len(line.cells),
                expected=len(numeric) if spaced else named,
            )
        rows.append(row or [None] * width)
        numbers.append(line.number)
    return Table(header, rows, numbers, faults, title)


def _trimmed(row: Sequence[Any], named: int, usual: int) -> Sequence[Any] | None:
    """A delimited row of another length, if no cell can have moved."""
    if len(row) < min(named, usual) or any(cells.text(cell) for cell in row[named:]):
        return None
    return row[:named]


def _respaced(line: Line, numeric: Sequence[bool]) -> Sequence[Any] | None:
    """A spaced row of another length, if its numbers can be told from its remarks and names."""
    width = len(numeric)
    end = max((index + 1 for index, wanted in enumerate(numeric) if wanted), default=0)
    unglued = re.sub(r"(\.\d+)(-\d*\.\d)", r"\1 \2", line.text).split()
    for row in (line.cells, unglued, re.split(r"\s{2,}|\t", line.text.strip()), _words_joined(line.cells)):
        if len(row) < end or not all(cells.is_numeric(cell) for cell, wanted in zip(row, numeric) if wanted):
            continue
        if len(row) == width:
            return row
        # Another number straight after the last one may have pushed the others along.
        if len(row) > end and cells.is_numeric(row[end]) and not row[end].isdigit():
            continue
        if len(row) < width and (len(row) > end or not row[-1].isdigit()):
            return row
        if len(row) > width and (end < width or not cells.is_numeric(row[end])):
            return row[:width]
    return None


def _words_joined(row: Sequence[str]) -> list[str]:
    """A name may hold spaces."""
    runs = groupby(row, lambda cell: cell[:1].isalpha() and not cells.is_missing(cell))
    return [cell for is_word, run in runs for cell in ([" ".join(run)] if is_word else run)]
