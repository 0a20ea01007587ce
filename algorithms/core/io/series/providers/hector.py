"""Hector's files, which state no unit: a .mom for each component, or one .enu or .neu for all three."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....data.positions import Positions
from ....runtime.messages import InputError
from ..contents import Contents
from ..dates import calendar_year_days
from .rows import first_row, local_series, read_rows

_KIND = re.compile(r"\.(mom|enu|neu)(\.gz)?$", re.IGNORECASE)
_COMPONENT = re.compile(r"[_.-](?:(0|e|east)|(1|n|north)|(2|u|up))(?=\.mom)", re.IGNORECASE)
_ROW = {"mom": r"\s*\d{5}(\.\d*)?(\s+\S+){1,2}\s*$", "enu": r"\s*\d{5}(\.\d*)?(\s+\S+){3}\s*$"}
_ROW["neu"] = r"\s*\d{4}\.\d+(\s+\S+){3}\s*$"
_NAMED_COLUMNS = re.compile(r"(?i)\b(east|north|d?e|d?n)(\b|_)")
_OFFSET = re.compile(r"(?i)#\s*offset\s+(\d+\.?\d*)")


def read(lines: Sequence[str], file: str) -> Contents | None:
    named = _KIND.search(file)
    kind = named[1].lower() if named else "enu" if lines[0].startswith("# sampling period") else None
    start = first_row(lines, re.compile(_ROW[kind])) if kind else None
    if start is None or (kind != "mom" and any(map(_NAMED_COLUMNS.search, lines[:start]))):
        return None
    if kind == "mom" and not _COMPONENT.search(file):
        raise InputError(
            "It is one component in Hector's format, and its name does not say which. Name a station's files "
            "NAME_0.mom (east), NAME_1.mom (north) and NAME_2.mom (up)."
        )
    to_day = calendar_year_days if kind == "neu" else np.asarray
    columns = {"mom": (0, 1), "enu": (0, 1, 2, 3), "neu": (0, 2, 1, 3)}[str(kind)]
    rows, bad = read_rows(lines, start, columns, to_day)
    steps = to_day(np.array(_OFFSET.findall("\n".join(lines[:start])), dtype=float))
    series = local_series(lines[:start], _COMPONENT.sub("", file), rows)
    series = replace(series, file=file, steps=np.unique(steps[np.isfinite(steps)]))
    return Contents([series], bad, False, named_by_file=True, join=_joined if kind == "mom" else None)


def _joined(pieces: Sequence[Positions]) -> Positions:
    """On the days that east and north share. Up counts only if it has them all."""
    by_axis = {found.lastindex: piece for piece in pieces if (found := _COMPONENT.search(piece.file))}
    if len(by_axis) < len(pieces) or not {1, 2} <= set(by_axis):
        raise InputError(
            "Hector's format needs one file for each component: NAME_0.mom (east) and NAME_1.mom (north)."
        )
    day = np.intersect1d(by_axis[1].day, by_axis[2].day)
    if len(day) == 0:
        raise InputError("None of its rows has a date, east and north that can be read.")
    whole = [by_axis[axis] for axis in (1, 2, 3) if axis in by_axis and np.isin(day, by_axis[axis].day).all()]
    position = np.hstack(
        [one.position[np.intersect1d(day, one.day, return_indices=True)[2]] for one in whole]
    )
    steps = np.unique(np.concatenate([piece.steps for piece in pieces]))
    return replace(by_axis[1], day=day, position=position, sigma=np.full(len(day), np.nan), steps=steps)
