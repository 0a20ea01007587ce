"""Rows of cells under a header: what a text file, a spreadsheet and a layer all become."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from operator import itemgetter
from typing import Any

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import Message

# The column, and its one value, by which our own layers of displacements are known.
MEASURE, DISPLACEMENT = "measure", "displacement"


@dataclass(frozen=True)
class Table:
    """Cells are str, int, float or None, and each row is as long as the header."""

    header: Sequence[str]
    rows: Sequence[Sequence[Any]]
    lines: Sequence[int] | None = None  # each row's line in its file, from 1
    # Why a row, by its index, could not be split into the columns. Its cells are all None.
    faults: Mapping[int, Message] = field(default_factory=dict)
    title: Sequence[str] = ()  # the lines above the first row, header included
    doubts: Sequence[Message] = ()  # of the reader that made it

    @property
    def has_header(self) -> bool:
        return list(self.header) != numbered_header(len(self.header))

    @property
    def above_header(self) -> list[str]:
        """The title without the header, in which a unit belongs to one column."""
        return [line for line in self.title if not all(name in line for name in self.header[:3])]

    def column(self, index: int) -> list[Any]:
        return list(map(itemgetter(index), self.rows))

    def with_columns(self, added: Mapping[str, Array]) -> Table:
        extra = np.column_stack(list(added.values())).tolist()
        rows = [[*row, *more] for row, more in zip(self.rows, extra)]
        return replace(self, header=[*self.header, *added], rows=rows)


def numbered_header(width: int, start: int = 0) -> list[str]:
    """Names for columns that have none."""
    return [f"field_{index + 1}" for index in range(start, width)]
