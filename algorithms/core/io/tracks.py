"""Tables of line-of-sight rates: the plugin's own and EGMS's, which can be too large to hold as text."""

from __future__ import annotations

import codecs
import csv
import io
import os
import warnings
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from ..data.line_of_sight import NUMBERS, Track
from ..runtime import limits
from ..runtime.messages import InputError, Message, first_few, msg
from ..runtime.progress import SILENT, Progress
from .tables import cells

ROWS_AT_ONCE = 20_000
# Some rows' cells, by role.
Batch = Mapping[str, Sequence[Any]]

_NAMES = {
    "lon": ("lon", "longitude", "x"),
    "lat": ("lat", "latitude", "y"),
    "los": ("los", "mean_velocity"),
    "s_los": ("s_los", "mean_velocity_std"),
    "ue": ("ue", "los_east"),
    "un": ("un", "los_north"),
    "uu": ("uu", "los_up"),
    "track": ("track",),
}
_TITLE_LINES = 50


def read_tracks(path: str | os.PathLike[str]) -> list[Track]:
    """From a CSV file of `importinsar` or of EGMS, which may be zipped. Skipped rows are issued as a warning.

    Its columns are lon, lat, los, s_los, ue, un, uu and track, or latitude, longitude, mean_velocity,
    mean_velocity_std, los_east, los_north and los_up. Rates are in mm/yr, positive towards the satellite.

    >>> with open("087A.csv", "w") as file:
    ...     print("lon,lat,los,ue,un,uu", "33.1,40.9,-2.5,-0.6,0,0.8", sep="\\n", file=file)
    >>> [(track.name, track.los.tolist()) for track in read_tracks("087A.csv")]
    [('087A', [-2.5])]
    """
    tracks, doubts = tracks_of_file(Path(path), SILENT)
    for doubt in doubts:
        warnings.warn(str(doubt), stacklevel=2)
    return tracks


def tracks_of_file(path: Path, progress: Progress) -> tuple[list[Track], list[Message]]:
    try:
        with ExitStack() as files:
            stream: Any = files.enter_context(path.open("rb"))
            size = path.stat().st_size
            if path.suffix.lower() == ".zip":
                archive = files.enter_context(zipfile.ZipFile(stream))
                largest = max(archive.infolist(), key=lambda member: member.file_size)
                stream, size = files.enter_context(archive.open(largest)), largest.file_size
            wide = stream.peek(2)[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
            lines = io.TextIOWrapper(stream, "utf-16" if wide else "utf-8-sig", "replace")
            return tracks_of(path.stem, _batches(path.name, lines, size, progress))
    except (OSError, EOFError, ValueError, csv.Error, zipfile.BadZipFile, zlib.error) as error:
        reason = getattr(error, "strerror", None) or str(error)
        raise InputError(
            "{name} cannot be read: {reason}. Check the path and the file.", name=str(path), reason=reason
        ) from error


def find_columns(name: str, header: Sequence[str], *, has_places: bool = False) -> dict[str, int]:
    found = _recognised(header)
    unneeded = ("s_los", "track", *(("lon", "lat") if has_places else ()))
    if missing := [role for role in _NAMES if role not in found and role not in unneeded]:
        raise InputError(
            "{name} holds no line-of-sight rates: it lacks the columns {missing}, and has {found}. Give the "
            "output of 'Import InSAR', or a table of EGMS's Basic or Calibrated product.",
            name=name,
            missing=[" / ".join(_NAMES[role][:2]) for role in missing],
            found=first_few([each[:30] for each in header]),
        )
    return found


def tracks_of(name: str, batches: Iterable[Batch]) -> tuple[list[Track], list[Message]]:
    """One for each value of the column `track`. Rows without one are called `name`."""
    parts: dict[str, list[np.ndarray]] = {}
    count = 0
    for batch in batches:
        absent = [None] * len(batch["los"])
        numbers = cells.without_fillers(
            np.array([cells.numbers(batch.get(role, absent)) for role in NUMBERS])
        )
        usable = np.isfinite(np.delete(numbers, NUMBERS.index("s_los"), axis=0)).all(axis=0)
        labels = np.array([cells.text(each) or name for each in batch.get("track", absent)])
        for label in dict.fromkeys(labels[usable].tolist()):
            parts.setdefault(label, []).append(numbers[:, usable & (labels == label)])
        limits.check_pixels(count := count + len(usable))
    columns = {label: dict(zip(NUMBERS, np.hstack(each))) for label, each in parts.items()}
    tracks = [Track.from_arrays(label, **each) for label, each in columns.items()]
    tracks = tracks or [Track.from_arrays(name, *[np.nan] * 6)]  # which says that there is none
    if skipped := count - sum(map(len, tracks)):
        doubt = msg(
            "{count:,} of {total:,} rows of {name} lack a place, a rate or a unit vector, and were skipped.",
            count=skipped,
            total=count,
            name=name,
        )
        return tracks, [doubt]
    return tracks, []


def _recognised(header: Sequence[str]) -> dict[str, int]:
    names = [each.strip(' \t"#').lower().replace(" ", "_") for each in header]
    return {
        role: names.index(name) for role, known in _NAMES.items() for name in known[::-1] if name in names
    }


def _batches(name: str, lines: Iterator[str], size: int, progress: Progress) -> Iterator[Batch]:
    header, mark = [""], ","
    for line in islice(lines, _TITLE_LINES):
        splits = [(header, mark), *((_split(line, each, -1), each) for each in ",;\t| ")]
        header, mark = max(splits, key=lambda each: (len(_recognised(each[0])), len(each[0])))
        if "los" in _recognised(header):
            break
    columns, read = find_columns(name, header), 0
    width = max(columns.values()) + 1
    while batch := list(islice(lines, ROWS_AT_ONCE)):
        progress.step((read := read + sum(map(len, batch))) / size)
        rows = [_split(line, mark, width) for line in batch if line.strip(f" \n{mark}") and line[0] != "#"]
        if rows:
            yield {
                role: [row[at] if len(row) >= width else None for row in rows] for role, at in columns.items()
            }


def _split(line: str, mark: str, most: int) -> list[str]:
    """The hundreds of dates at the end of a row are left in one piece."""
    if '"' in line:
        return next(csv.reader([line.strip("\n")], delimiter=mark, skipinitialspace=True))
    return line.rstrip("\n").split(None if mark == " " else mark, most)
