"""Which of a file's lines are title, header and rows."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any, Callable, NamedTuple

from ..messages import Message, msg
from ..progress import SILENT, Progress
from . import cells
from .table import Table, numbered_header

HeaderScore = Callable[[Sequence[str]], int]

_UNIT = re.compile(r"[(\[].*[)\]]|(deg(rees?)?|°)[ _]?[ENWS]?|[mck]?m( ?/ ?\w+| ?(yr|a)\W*1)?|yrs?", re.I)
_RULE = re.compile(r"[\s|+:,;=_-]+")
# In capitals, MEAN could be a station's code.
_SUMMARY = re.compile(r"((?i:(grand )?totals?|average|median|summe)|[Ss]um|[Mm]ean|合計|合计|平均):?")
_TITLE_ROWS = 20
_SAMPLE_ROWS = 200
_LONGEST_TITLE = 1000


class Line(NamedTuple):
    number: int
    cells: Sequence[str]
    text: str = ""
    is_comment: bool = False


def tabulate(
    lines: Sequence[Line],
    header_score: HeaderScore | None = None,
    *,
    spaced: bool = False,
    progress: Progress = SILENT,
) -> Table:
    """`spaced` lines were split at blanks, so there a missing cell shifts those after it."""
    live = [line for line in lines if not line.is_comment]
    sample = live[:: max(1, len(live) // _SAMPLE_ROWS)]
    counted = [(line.cells, count) for line in sample if (count := _numbers_in(line.cells))]
    if not counted:
        return _without_numbers(live)
    widths: Counter[int] = Counter()
    for row, count in counted:
        widths[len(row)] += count
    width = widths.most_common(1)[0][0]
    usual = [row for row, _ in counted if len(row) == width]
    numeric = [2 * sum(cells.is_numeric(row[index]) for row in usual) > len(usual) for index in range(width)]

    def is_row(line: Line) -> bool:
        hits = sum(wanted and cells.is_numeric(cell) for wanted, cell in zip(numeric, line.cells))
        return not line.is_comment and 2 * hits > sum(numeric)

    first = next((index for index, line in enumerate(lines[:_LONGEST_TITLE]) if is_row(line)), 0)
    header, start = _header(lines[:first], numeric, header_score, spaced)
    if not header:
        header = numbered_header(width)
        while start and not lines[start - 1].is_comment and _is_bad_row(lines[start - 1], numeric):
            start -= 1
    title = [line.text for line in lines[:start]]
    return _table(header, lines[start:], title, numeric, spaced, progress)


def with_header_from_rows(table: Table, score: HeaderScore) -> Table:
    """For a layer in which QGIS took a title for the header. `table` itself if no row is a better one."""

    def lines(rows: Sequence[Sequence[Any]]) -> list[Line]:
        texts = ([cells.text(cell) for cell in row] for row in [table.header, *rows])
        return [Line(number, row, " ".join(row)) for number, row in enumerate(texts, 1) if any(row)]

    best = max((score(line.cells) for line in lines(table.rows[:_TITLE_ROWS])), default=0)
    return tabulate(lines(table.rows), score) if best > max(score(table.header), 3) else table


def _numbers_in(row: Sequence[Any]) -> int:
    return sum(map(cells.is_numeric, row))


def _is_bad_row(line: Line, numeric: Sequence[bool]) -> bool:
    found = sum(cells.is_numeric(cell) or cells.is_missing(cell) for cell in line.cells)
    return _numbers_in(line.cells) > 0 and found > 1 and 2 * found > len(line.cells)


def _without_numbers(lines: Sequence[Line]) -> Table:
    if not lines:
        return Table([], [], [])
    start = max(range(min(len(lines), _SAMPLE_ROWS)), key=lambda index: len(lines[index].cells))
    header = [cells.text(cell) for cell in lines[start].cells]
    title = [line.text for line in lines[: start + 1]]
    return _table(header, lines[start + 1 :], title, [False] * len(header), False, SILENT)


def _header(
    above: Sequence[Line], numeric: Sequence[bool], score: HeaderScore | None, spaced: bool
) -> tuple[list[str], int]:
    """The likeliest header among the lines above the first sound row, and where the rows start."""
    best: tuple[tuple[int, ...], list[str], int] = ((), [], len(above))
    for index, line in enumerate(above):
        if _is_units(line) and index:
            continue
        names = _spaced_names(line, numeric) if spaced else [cells.text(cell) for cell in line.cells]
        start = index + 1
        if start < len(above) and _is_units(above[start]) and len(above[start].cells) == len(names):
            units = [cells.text(cell).strip("()[]") for cell in above[start].cells]
            names = [f"{name} ({unit})" if unit.strip("-/") else name for name, unit in zip(names, units)]
            start += 1
        elif start < len(above) and _is_units(above[start]):
            start += 1
        words = sum(not cells.is_numeric(name) and not cells.is_missing(name) for name in names)
        known = score(names) if score else 0
        if known < 2 and (2 * words <= sum(numeric) or 2 * words <= sum(map(bool, names))):
            continue
        if known < 2 and line.is_comment and score:
            continue
        rank = (known, words, not line.is_comment, index)
        best = max(best, (rank, names, start))
    _, names, start = best
    blanks = numbered_header(len(names))
    return [" ".join(name.split()) or blank for name, blank in zip(names, blanks)], start


def _is_units(line: Line) -> bool:
    filled = [cells.text(cell) for cell in line.cells if not cells.is_missing(cell)]
    return len(filled) > 1 and 3 * sum(bool(_UNIT.fullmatch(cell)) for cell in filled) >= 2 * len(filled)


def _spaced_names(line: Line, numeric: Sequence[bool]) -> list[str]:
    """A name for each column, or none if the words cannot be matched to the columns."""
    words: list[str] = []
    for word in line.cells:
        unclosed = words and sum(map(words[-1].count, "([")) > sum(map(words[-1].count, ")]"))
        if words and (unclosed or word[:1] in ("(", "[")):
            words[-1] += " " + word
        else:
            words.append(word)
    label = max((index + 1 for index, word in enumerate(words[:3]) if word.endswith(":")), default=0)
    words = words[label:]
    phrases = re.split(r"\s{2,}|\t", line.text.strip().lstrip("#*%!").strip())
    for names in (words, phrases):
        if len(names) == len(numeric):
            return names
    # The last column may be a name that is left out, or that has remarks after it.
    optional = len(words) == len(numeric) + 1 and "optional" in words[-1].lower()
    remarks = 0 < len(words) < len(numeric) and not any(numeric[len(words) - 1 :])
    return words if optional or remarks else []


def _table(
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
            if 2 * _numbers_in(line.cells) <= max(sum(numeric), len(line.cells)):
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
    for row in (line.cells, unglued, re.split(r"\s{2,}|\t", line.text.strip())):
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
