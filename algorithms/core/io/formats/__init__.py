"""Velocity files, recognised by their content."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from ...runtime.choices import member
from ...runtime.defaults import MERGE_DISTANCE
from ...runtime.messages import InputError, msg
from ...runtime.progress import SILENT, Progress
from ..tables.reading import NO_FIELDS, Reading, Units, read_table
from ..tables.table import Table
from ..tables.text import read_text
from .detection import READERS, Format, detect
from .guessing import guess_warning
from .layout import parse_order
from .other_kinds import explained
from .source import Source

if TYPE_CHECKING:
    from ..python_tables import Stations

__all__ = ["Format", "Units", "read_file", "read_stations"]


def read_stations(
    path: str | os.PathLike[str],
    *,
    format: Format | str = Format.DETECT,
    columns: str = "",
    units: Units | str = Units.DETECT,
    sigma_floor: float | None = None,
    merge_distance: float = MERGE_DISTANCE,
) -> Stations:
    """The stations of a text file in any known format, in degrees and mm/yr, ready for a fit.

    format: such as "psvelo" or "midas". columns: an order such as "name lon lat ve vn", which overrides it.
    units: "mm/yr", "cm/yr", "m/yr", or likewise "m of displacement". sigma_floor: the least sigma, in mm/yr.
    merge_distance: metres within which stations become one. Skipped rows and doubts are issued as warnings.

    >>> with open("velocities.csv", "w") as file:
    ...     print("name,lon,lat,ve,vn,se,sn", "A,138,35,0.02,0.01,0.001,0.001", sep="\\n", file=file)
    >>> read_stations("velocities.csv", units="m/yr").ve.tolist()
    [20.0]
    """
    from ..python_tables import Stations

    reading = read_file(path, member(Format, format), columns, units=member(Units, units))
    return Stations.prepared(reading.velocities, sigma_floor, merge_distance, reading.warnings)


def read_file(
    path: str | os.PathLike[str],
    format: Format = Format.DETECT,
    columns: str = "",
    fields: Mapping[str, str] = NO_FIELDS,
    units: Units = Units.DETECT,
    progress: Progress = SILENT,
    *,
    sheet: Table | None = None,
    merge_table: bool = False,
) -> Reading:
    """`columns` overrides the format and any header. `sheet` is the content, if the file is a spreadsheet.

    Solutions of one station become one. A table with a header keeps its rows, as a layer does, unless
    `merge_table` is set.
    """
    from .solutions import one_per_station

    text, code_page = ("", None) if sheet else read_text(path)
    source = Source(Path(path).name, text, progress.part(0, 0.5), sheet)
    notes = [msg("The text is not Unicode, and was read as {page}.", page=code_page)] if code_page else []
    rivals = None
    is_table = format is Format.TABLE
    if columns.strip():
        table = parse_order(columns).applied(source.table)
        fields = {"name": "name", **fields} if "name" in table.header else fields
    else:
        if format is Format.DETECT and _are_chosen(fields, source):
            format = Format.TABLE
        reader, rivals = detect(source) if format is Format.DETECT else (READERS[format], None)
        table, is_table = reader.table(source), reader is READERS[Format.TABLE]
        notes.append(msg("Format: {format}.", format=reader.title))
        if not table.rows:
            raise InputError(
                "{name} has no rows in the format {format}. Check the file, and 'Format' (FORMAT).",
                name=source.name,
                format=reader.title,
            )
    try:
        reading = read_table(table, fields, units, None, progress.part(0.5, 0.8))
    except InputError as error:
        raise (explained(source, error) if is_table else error) from None
    doubts = [] if rivals is None else [guess_warning(table, reading.columns, rivals)]
    reading = replace(reading, notes=(*notes, *reading.notes), warnings=(*doubts, *reading.warnings))
    if is_table and not merge_table:
        return reading
    return one_per_station(reading, progress.part(0.8, 1))


def _are_chosen(fields: Mapping[str, str], source: Source) -> bool:
    """Whether the user chose columns by the numbers that QGIS gives to those without a header."""
    return any(name.lower().startswith("field_") for name in fields.values()) and not source.table.has_header
