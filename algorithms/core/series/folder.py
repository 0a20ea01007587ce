"""The series of a folder, one at a time, each with its place and its steps."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from ..messages import Cancelled, InputError, Message, StrainError, first_few, msg
from ..progress import Progress
from ..tables.text import read_text, split_lines
from ..tables.units import Units
from .dated_tables import read_series_table
from .positions import Positions
from .providers import Contents, read_provider_file
from .station_lists import is_ngl_steps, read_coordinates, read_steps, unread_lines


@dataclass
class Remarks:
    notes: list[Message] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    left_out: list[tuple[str, Message]] = field(default_factory=list)  # a file or station, and why
    sources: set[Path] = field(default_factory=set)  # the files that hold series

    def reasons(self) -> list[Message]:
        return [msg("{name} is left out. {reason}", name=name, reason=why) for name, why in self.left_out]

    def leave_out(self, series: Positions, reason: Message) -> None:
        self.left_out.append((f"{series.name} ({series.file})", reason))


@dataclass(frozen=True)
class Folder:
    path: Path
    steps: Path | None = None
    coordinates: Path | None = None
    units: Units = Units.DETECT  # of tables whose header states none

    def files(self) -> list[Path]:
        if not self.path.is_dir():
            raise InputError(
                "{name} is not a folder. Choose the folder that holds the series.", name=str(self.path)
            )
        lists = {path.resolve() for path in (self.steps, self.coordinates) if path}
        files = [
            path
            for path in sorted(self.path.iterdir())
            if path.is_file() and not path.name.startswith(".") and path.resolve() not in lists
        ]
        if not files:
            raise InputError(
                "{name} holds no files of series. Choose the folder that they are in: folders inside it are "
                "not searched.",
                name=str(self.path),
            )
        return files

    def series(self, remarks: Remarks, progress: Progress) -> Iterator[Positions]:
        """What cannot be read or placed goes to `remarks`, and the rest goes on."""
        files = self.files()
        steps, warnings = read_steps(self.steps, progress) if self.steps else ({}, [])
        places, more = read_coordinates(self.coordinates, progress) if self.coordinates else ({}, [])
        remarks.warnings += warnings + more
        implied, judged, stepped = [], defaultdict(list), False
        for path, share in progress.split(files):
            try:
                contents = self._read(path, progress)
            except Cancelled:
                raise
            except StrainError as error:
                remarks.left_out.append((path.name, error.message))
                continue
            remarks.sources.add(path.resolve())
            remarks.warnings += unread_lines(path.name, list(contents.bad_lines))
            if contents.units:
                judged[contents.units].append(path.name)
            for series in share.each(contents.series):
                # A table is named after its file, which may be P123_daily.csv.
                names = [series.name.casefold(), re.split(r"[-_ ]", series.name.casefold())[0]]
                key = next((name for name in names if name in places or name in steps), names[0])
                place = series.place or places.get(key)
                if place is None and series.implied_place and not self.coordinates:
                    place = series.implied_place
                    implied.append(series.name)
                if place is None:
                    remarks.leave_out(
                        series, msg("It has no coordinates. List it in 'Coordinates' (COORDINATES).")
                    )
                    continue
                stepped |= key in steps
                yield replace(series, place=place).daily().with_steps(steps.get(key, np.empty(0)))
        _remark_on_guesses(remarks, implied, judged)
        if self.steps and not stepped:
            remarks.warnings.append(msg("{file} (STEPS) names none of the stations.", file=self.steps.name))

    def _read(self, path: Path, progress: Progress) -> Contents:
        text = read_text(path).text
        lines = split_lines(text)
        contents = read_provider_file(lines, path.name)
        if contents is None and is_ngl_steps(lines[0]):
            raise InputError("It is a list of steps. To use it, choose it as 'Steps' (STEPS).")
        return contents or read_series_table(text, path.name, self.units, progress)


def _remark_on_guesses(remarks: Remarks, implied: list[str], judged: dict[str, list[str]]) -> None:
    if implied:
        remarks.notes.append(
            msg(
                "These files state no coordinates, so they were worked out from the reference longitude, "
                "east and north: {names}.",
                names=first_few(implied),
            )
        )
    for unit, files in judged.items():
        remarks.warnings.append(
            msg(
                "These tables state no unit, and are taken to be in {unit}, judging by their size: {files}. "
                "If that is wrong, set 'Unit of tables' (UNITS).",
                unit=unit,
                files=first_few(files),
            )
        )
