"""The series of a folder, one at a time, each with its place and its steps."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Callable, TypeVar

import numpy as np

from ...data.positions import Positions
from ...runtime.messages import InputError, LimitError, Message, first_few, msg
from ...runtime.progress import Progress
from ..tables.text import read_text, split_lines
from ..tables.units import Units
from .contents import Contents, unit_by_size
from .dated_tables import parse_columns
from .providers import read_provider_file
from .station_lists import is_ngl_steps, read_coordinates, read_steps, unread_lines
from .table_positions import read_series_table

Entry = TypeVar("Entry")

_MOSTLY = 0.9
_FALSE_EASTING = 5e7  # mm; local east is never counted from so far away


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
    columns: str = ""  # the order of the columns of tables, in place of any header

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
        files, order = self.files(), parse_columns(self.columns)
        steps = _listed(self.steps, "STEPS", read_steps, remarks, progress)
        places = _listed(self.coordinates, "COORDINATES", read_coordinates, remarks, progress)
        guesses, stepped = _Guesses(), False
        for contents, share in self._contents(files, order, remarks, progress):
            for series in share.each(self._in_millimetres(contents, guesses)):
                names = _names(series, contents.named_by_file)
                listed = next((name for name in names if name.casefold() in places), None)
                place = series.place or (places[listed.casefold()] if listed else contents.place)
                if listed and not series.place and not series.name.startswith(listed):
                    guesses.named.append(f"{listed} ({series.file})")
                    series = replace(series, name=listed)
                if place is None and series.implied_place and not self.coordinates:
                    place = series.implied_place
                    guesses.placed.append(series.name)
                if place is None:
                    remarks.leave_out(
                        series, msg("It has no coordinates. List it in 'Coordinates' (COORDINATES).")
                    )
                    continue
                if _is_on_map_grid(series):
                    guesses.gridded.append(series.name)
                daily = replace(series, place=place).daily()
                if len(daily) < _MOSTLY * len(series):
                    guesses.averaged.append(series.name)
                own = next((steps[key] for key in map(str.casefold, names) if key in steps), np.empty(0))
                stepped |= len(own) > 0
                yield daily.with_steps(own)
        guesses.tell(remarks)
        if self.steps and not stepped:
            remarks.warnings.append(msg("{file} (STEPS) names none of the stations.", file=self.steps.name))

    def _contents(
        self, files: Sequence[Path], order: Sequence[str], remarks: Remarks, progress: Progress
    ) -> Iterator[tuple[Contents, Progress]]:
        """Those of each file; and last, those of each station that is spread over several."""
        spread: dict[tuple[object, ...], list[Contents]] = defaultdict(list)
        for path, share in progress.split(files):
            try:
                contents = self._read(path, order, progress)
            except (InputError, LimitError) as error:
                remarks.left_out.append((path.name, error.message))
                continue
            remarks.sources.add(path.resolve())
            remarks.warnings += unread_lines(path.name, list(contents.bad_lines))
            if contents.join:
                spread[contents.join, contents.series[0].name, contents.series[0].frame].append(contents)
            else:
                yield contents, share
        for first, *others in spread.values():
            pieces = [part.series[0] for part in (first, *others)]
            try:
                yield first._replace(series=[first.join(pieces)] if first.join else pieces), progress.quiet()
            except InputError as error:
                remarks.leave_out(pieces[0], error.message)

    def _read(self, path: Path, order: Sequence[str], progress: Progress) -> Contents:
        text = read_text(path).text
        lines = split_lines(text)
        contents = read_provider_file(lines, path.name)
        if contents is None and is_ngl_steps(lines[0]):
            raise InputError("It is a list of steps. To use it, choose it as 'Steps' (STEPS).")
        # A format that states no unit is known by little more than its file's name.
        if contents and (contents.has_unit or contents.join or not order):
            return contents
        return read_series_table(text, path.name, self.units, order, progress)

    def _in_millimetres(self, contents: Contents, guesses: _Guesses) -> Sequence[Positions]:
        if contents.has_unit or not contents.series:
            return contents.series
        units = self.units
        if units is Units.DETECT:
            units = unit_by_size(contents.series)
            guesses.units.setdefault(str(units.length), []).append(contents.series[0].file)
        return [replace(one, position=one.position * units.length.factor) for one in contents.series]


def _names(series: Positions, named_by_file: bool) -> list[str]:
    """What the lists may call it: P123 for P123_daily or P12300USA, and then any word of its file's name."""
    names = [
        series.name,
        re.split(r"[-_ ]", series.name)[0],
        re.sub(r"(?<=^\w{4})\d\d[A-Z]{3}$", "", series.name),
    ]
    return (
        [*names, *series.file.split(".")[:-1], *re.split(r"[-_ .]", series.file)[:-1]]
        if named_by_file
        else names
    )


def _is_on_map_grid(series: Positions) -> bool:
    return bool(np.median(np.abs(series.position[:, 0])) > _FALSE_EASTING)


def _listed(
    path: Path | None,
    parameter: str,
    read: Callable[[Path, Progress], tuple[dict[str, Entry], list[Message]]],
    remarks: Remarks,
    progress: Progress,
) -> dict[str, Entry]:
    if path is None:
        return {}
    try:
        entries, warnings = read(path, progress)
    except InputError as error:
        raise InputError(
            "{name} ({parameter}) cannot be used. {reason}",
            name=path.name,
            parameter=parameter,
            reason=error.message,
        ) from error
    remarks.warnings += warnings
    return entries


@dataclass
class _Guesses:
    """Gathered over the folder, so that each kind is told once."""

    named: list[str] = field(default_factory=list)
    placed: list[str] = field(default_factory=list)
    averaged: list[str] = field(default_factory=list)
    gridded: list[str] = field(default_factory=list)
    units: dict[str, list[str]] = field(default_factory=dict)

    def tell(self, remarks: Remarks) -> None:
        if self.named:
            remarks.notes.append(
                msg(
                    "These stations were found in the names of their files: {names}.",
                    names=first_few(self.named),
                )
            )
        if self.placed:
            remarks.notes.append(
                msg(
                    "These files state no coordinates, so they were worked out from the reference longitude, "
                    "east and north: {names}.",
                    names=first_few(self.placed),
                )
            )
        if self.averaged:
            remarks.warnings.append(
                msg(
                    "These series have several rows a day, which were averaged: {names}. If the rows are of "
                    "different stations, name them in a column 'station'.",
                    names=first_few(self.averaged),
                )
            )
        if self.gridded:
            remarks.warnings.append(
                msg(
                    "These series seem to be eastings and northings of a map projection: {names}. They were "
                    "taken as true east and north. Grid north differs by up to a few degrees, which shows "
                    "as false strain, so convert them to local east and north.",
                    names=first_few(self.gridded),
                )
            )
        for unit, files in self.units.items():
            remarks.warnings.append(
                msg(
                    "These tables state no unit, and are taken to be in {unit}, judging by their size: "
                    "{files}. If that is wrong, set 'Unit of tables' (UNITS).",
                    unit=unit,
                    files=first_few(files),
                )
            )
