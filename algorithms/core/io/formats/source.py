"""A file on its way to a format's reader, and the table that the reader makes of it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any, Union

from ...runtime import limits
from ...runtime.messages import Message, msg
from ...runtime.progress import SILENT, Progress
from ..tables.legends import with_legend
from ..tables.table import Table
from ..tables.text import split_lines, split_table
from ..tables.vocabulary import known_names, meaning
from .layout import is_complete

# A row's cells, or the reason why its line has none.
Row = Union[Sequence[Any], Message]

_COMMENTS = "*#!"
_DECIMAL = re.compile(r"\d\.\d")
_FEW_NUMBERS = 9
_HEAD_LINES = 300
_HEAD_WIDTH = 1000


class Source:
    """Text, or a `sheet` that is in cells already."""

    def __init__(self, name: str, text: str = "", progress: Progress = SILENT, sheet: Table | None = None):
        self.name = name
        self.text = text
        self.progress = progress
        self._sheet = sheet

    @cached_property
    def lines(self) -> list[str]:
        return split_lines(self.text)

    @cached_property
    def head(self) -> list[str]:
        """Enough of the start to know a format by."""
        lines = split_lines(self.text[: _HEAD_LINES * _HEAD_WIDTH])[:_HEAD_LINES]
        return [line[:_HEAD_WIDTH] for line in lines if line.strip()]

    @cached_property
    def table(self) -> Table:
        limits.check_text(self.text)
        table = self._sheet or split_table(self.text, known_names, self.progress)
        return with_legend(table, lambda name: meaning(name).role, is_complete)

    def words(
        self, start: int = 0, end: int | None = None, *, commented_rows: bool = False
    ) -> Iterator[tuple[int, list[str]]]:
        """The number and the words of each line that is neither empty, a rule nor a comment."""
        for number, line in enumerate(self.progress.each(self.lines[start:end]), start + 1):
            words = line.split()
            if not words or not line.strip(" \t-=_"):
                continue
            if words[0][0] not in _COMMENTS or (
                commented_rows and len(_DECIMAL.findall(line)) > _FEW_NUMBERS
            ):
                yield number, words


def collect(header: Sequence[str], numbered: Iterable[tuple[int, Row]]) -> Table:
    rows: list[Sequence[Any]] = []
    lines, faults = [], {}
    for number, row in numbered:
        if isinstance(row, Message):
            faults[len(rows)] = row
        rows.append([None] * len(header) if isinstance(row, Message) else row)
        lines.append(number)
    return Table(header, rows, lines, faults)


def picked(words: Sequence[str], width: int, places: Iterable[int]) -> Row:
    """Some of a row's words. In a row of another length, any of them may have moved."""
    if words[0][0] in _COMMENTS:
        return msg("it is commented out")
    if len(words) != width:
        return msg("it has {count} values where {expected} are expected", count=len(words), expected=width)
    return [words[place] for place in places]


def rates_in(unit: str, *names: str) -> list[str]:
    """Headers that state the unit which a format prescribes."""
    return [f"{name} ({unit}/yr)" for name in names]
