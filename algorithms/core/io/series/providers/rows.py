"""The rows of a provider's file, whose columns are known."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Callable

import numpy as np

from ....data.positions import Positions
from ....runtime.arrays import Array
from ....runtime.messages import InputError
from ...tables import cells
from ..headers import frame_of, name_in_file, name_in_header, place_in_header

_HEAD = 300  # lines


def first_row(lines: Sequence[str], pattern: re.Pattern[str], least_width: int = 0) -> int | None:
    found = (at for at, line in enumerate(lines[:_HEAD]) if pattern.match(line))
    return next((at for at in found if len(lines[at].split()) >= least_width), None)


def read_rows(
    lines: Sequence[str], start: int, columns: Sequence[int], to_day: Callable[[Array], Array] = np.asarray
) -> tuple[Array, list[int]]:
    """Those columns of the sound rows, and the line numbers of the others.

    The first column is the time, of which `to_day` makes Modified Julian Days.
    """
    while start and re.match(r"\s*[^\s#*]\S*\s+\S+\s+\d", lines[start - 1]):
        start -= 1
    numbers = [index for index in range(start, len(lines)) if lines[index].strip()]
    texts = [lines[index] for index in numbers]
    values = None
    # Rows of one length have no cell missing or added, which would shift the others.
    if len(set(map(len, texts))) == 1:
        with suppress(ValueError, IndexError):
            values = np.loadtxt(texts, usecols=columns, comments=None, ndmin=2)
    if values is None:
        rows = [text.split() for text in texts]
        width = max(int(np.median([len(row) for row in rows])), max(columns) + 1)
        values = np.column_stack(
            [cells.numbers([row[at] if len(row) == width else None for row in rows]) for at in columns]
        )
    values[:, 0] = to_day(values[:, 0])
    sound = (np.abs(values) < 1e9).all(axis=1) & (values[:, 0] > 33000) & (values[:, 0] < 90000)
    if not sound.any():
        raise InputError("None of its rows can be read. Download it again.")
    return values[sound], (np.array(numbers)[~sound] + 1).tolist()


def local_series(title: Sequence[str], file: str, rows: Array, millimetres: float = 1.0) -> Positions:
    """From rows of day, east, north, up and perhaps two sigmas, with all that the title and the name say."""
    sigma = np.hypot(*rows[:, 4:6].T) if rows.shape[1] > 4 else np.full(len(rows), np.nan)
    return Positions(
        name_in_header(title) or name_in_file(file),
        file,
        rows[:, 0],
        millimetres * rows[:, 1:4],
        sigma,
        place=place_in_header(title),
        frame=frame_of(title, file),
    )


def checked_place(lon: float, lat: float) -> tuple[float, float] | None:
    return (float(lon), float(lat)) if abs(lat) <= 90 else None
