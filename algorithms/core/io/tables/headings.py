"""Which of a file's lines are title, header and rows."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from itertools import zip_longest
from typing import Any, Callable

from ...runtime.messages import InputError
from ...runtime.progress import SILENT, Progress
from . import cells
from .legends import bracketed, grouped, phrased
from .rows import Line, fitted_table, numbers_in
from .table import Table, numbered_header

HeaderScore = Callable[[Sequence[str]], int]

_UNIT = re.compile(r"[(\[].*[)\]]|(deg(rees?)?|°)[ _]?[ENWS]?|yrs?|\w+/\w+|[mck]?m ?\w+\W*1|[mck]?m|ft", re.I)
_GAP = re.compile(r"\s{2,}|\t")
_TITLE_ROWS = 20
_SAMPLE_ROWS = 200
LONGEST_TITLE = 5000
_STRAY_LINES = 2


def tabulate(
    lines: Sequence[Line],
    header_score: HeaderScore | None = None,
    *,
    spaced: bool = False,
    progress: Progress = SILENT,
) -> Table:
    """`spaced` lines were split at blanks, so there a missing cell shifts those after it."""
    top = _end_of_title(lines, header_score) if header_score else 0
    live = [line for line in lines[top:] if not line.is_comment]
    sample = live[:: max(1, len(live) // _SAMPLE_ROWS)]
    counted = [(line.cells, count) for line in sample if (count := numbers_in(line.cells))]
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

    first = next((index for index, line in enumerate(lines[top:][:LONGEST_TITLE], top) if is_row(line)), 0)
    header, start = _header(lines[:first], numeric, header_score, spaced)
    if not header:
        header = numbered_header(width)
        while start and not lines[start - 1].is_comment and _is_bad_row(lines[start - 1], numeric):
            start -= 1
    if header_score and any(numeric):
        _refuse_second_table(lines[:start], lines[start:], numeric, header_score, progress)
    title = [line.text for at, line in enumerate(lines[: max(start, first)]) if at < start or line.is_comment]
    return fitted_table(header, lines[start:], title, numeric, spaced, progress)


def with_header_from_rows(table: Table, score: HeaderScore) -> Table:
    """For a layer in which QGIS took a title for the header. `table` itself if no row is a better one."""

    def lines(rows: Sequence[Sequence[Any]]) -> list[Line]:
        texts = ([cells.text(cell) for cell in row] for row in [table.header, *rows])
        return [Line(number, row, " ".join(row)) for number, row in enumerate(texts, 1) if any(row)]

    best = max((score(line.cells) for line in lines(table.rows[:_TITLE_ROWS])), default=0)
    return tabulate(lines(table.rows), score) if best > max(score(table.header), 3) else table


def _end_of_title(lines: Sequence[Line], score: HeaderScore) -> int:
    """Where the first header stands, if the numbers above it are not rows of its table; else 0."""

    def shape(line: Line) -> list[bool]:
        return [] if line.is_comment else list(map(cells.is_numeric, line.cells))

    for index, line in enumerate(lines[:LONGEST_TITLE]):
        if not any(map(cells.is_numeric, line.cells)) and score(line.cells) > 2:
            row = next((each for each in map(shape, lines[index + 1 : index + 5]) if sum(each) > 1), None)
            above = [shape(other) for other in lines[:index]]
            return index if row and above.count(row) <= _STRAY_LINES * (all(row) and index > 1) else 0
    return 0


def _refuse_second_table(
    above: Sequence[Line],
    rows: Sequence[Line],
    numeric: Sequence[bool],
    score: HeaderScore,
    progress: Progress,
) -> None:
    """Its rows would be read by the first table's header."""
    at, headers = numeric.index(True), {tuple(line.cells) for line in above}
    for line in progress.quiet().each(rows):
        if len(line.cells) != len(numeric) or line.cells[at][-1:].isdigit() or tuple(line.cells) in headers:
            continue
        if not any(map(cells.is_numeric, line.cells)) and score(line.cells) > 3:
            raise InputError(
                "Line {number} starts a second table, with another header. Give each a file of its own.",
                number=line.number,
            )


def _is_bad_row(line: Line, numeric: Sequence[bool]) -> bool:
    found = sum(cells.is_numeric(cell) or cells.is_missing(cell) for cell in line.cells)
    return numbers_in(line.cells) > 0 and found > 1 and 2 * found > len(line.cells)


def _without_numbers(lines: Sequence[Line]) -> Table:
    if not lines:
        return Table([], [], [])
    start = max(range(min(len(lines), _SAMPLE_ROWS)), key=lambda index: len(lines[index].cells))
    header = [cells.text(cell) for cell in lines[start].cells]
    title = [line.text for line in lines[: start + 1]]
    return fitted_table(header, lines[start + 1 :], title, [False] * len(header), False, SILENT)


def _header(
    above: Sequence[Line], numeric: Sequence[bool], score: HeaderScore | None, spaced: bool
) -> tuple[list[str], int]:
    """The likeliest header among the lines above the first sound row, and where the rows start."""
    best: tuple[tuple[int, ...], list[str], int] = ((), [], len(above))
    for index, line in enumerate(above):
        if _is_units(line) and index:
            continue
        names = _spaced_names(line, numeric) if spaced else [cells.text(cell) for cell in line.cells]
        if index and score and not spaced:
            names = max(names, _under(above[index - 1].cells, names), key=score)
        start = index + 1
        if names and score:
            names, start = _with_groups(names, above, index, score)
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


def _with_groups(
    names: list[str], above: Sequence[Line], index: int, score: HeaderScore
) -> tuple[list[str], int]:
    """The names of line `index`, completed by the line over or under it if that helps; and the next line."""
    options = [(names, index + 1)]
    for other in (index - 1, index + 1):
        if 0 <= other < len(above) and score(names) > 1:
            for words in (above[other].cells, _GAP.split(above[other].text.strip())):
                options.append((grouped(names, bracketed(words[:200])), max(index, other) + 1))
    return max(options, key=lambda option: score(option[0]))


def _under(groups: Sequence[str], names: Sequence[str]) -> list[str]:
    """A header of two rows, in which Velocity may span East and North."""
    joined, group = [], ""
    for above, name in zip_longest(groups[: len(names)], names, fillvalue=""):
        group = above or (group if name else "")
        joined.append(f"{name} {group}".strip())
    return joined


def _is_units(line: Line) -> bool:
    filled = [cells.text(cell) for cell in line.cells if not cells.is_missing(cell)]
    return len(filled) > 1 and 3 * sum(bool(_UNIT.fullmatch(cell)) for cell in filled) >= 2 * len(filled)


def _spaced_names(line: Line, numeric: Sequence[bool]) -> list[str]:
    """A name for each column, or none if the words cannot be matched to the columns."""
    words = bracketed(line.cells)
    label = max((index + 1 for index, word in enumerate(words[:3]) if word.endswith(":")), default=0)
    words = words[label:]
    phrases = _GAP.split(line.text.strip().lstrip("#*%!").strip())
    is_prose = "of" in words or "the" in words
    for names in (phrases,) if is_prose else (words, phrases):
        if len(names) == len(numeric):
            return names
    if len(numeric) < len(words) <= 3 * len(numeric) and not numbers_in(words):
        for names in (phrased(words, longest) for longest in (2, 3)):
            if len(names) == len(numeric):
                return names
    # The last column may be a name that is left out, or that has remarks after it.
    optional = len(words) == len(numeric) + 1 and "optional" in words[-1].lower()
    remarks = 0 < len(words) < len(numeric) and not any(numeric[len(words) - 1 :])
    return words if optional or remarks else []
