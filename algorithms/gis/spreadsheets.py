"""Excel and OpenDocument spreadsheets as tables, through GDAL."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from osgeo import gdal, ogr

from ..core.io.tables.headings import tabulate
from ..core.io.tables.rows import Line
from ..core.io.tables.table import Table
from ..core.io.tables.vocabulary import known_names
from ..core.runtime import limits
from ..core.runtime.messages import InputError, first_few, msg
from ..core.runtime.progress import SILENT, Progress
from .gdal_errors import gdal_failures

_MEMBERS = {"xl/workbook.xml": "XLSX", "content.xml": "ODS"}
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
# GDAL's own guesses take a title for the header, and 0027 for a number.
_AS_TYPED = {
    f"OGR_{driver}_{option}": value
    for driver in ("XLSX", "XLS", "ODS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
_ENOUGH_NAMES = 4  # a position and a velocity


def is_spreadsheet(path: Path) -> bool:
    return _driver(path) is not None


def read_spreadsheet(path: Path, progress: Progress = SILENT) -> Table:
    """The one sheet that holds a table of stations. Notes on other sheets are passed over."""
    sheets = {
        name: tabulate(lines, known_names, progress=progress)
        for name, lines in _sheets(path, progress).items()
    }
    scores = {
        name: min(known_names(table.header), _ENOUGH_NAMES) for name, table in sheets.items() if table.rows
    }
    best = [name for name, score in scores.items() if score == max(scores.values())]
    if not best:
        raise InputError("{name} is empty. Check that it is the right file.", name=path.name)
    if len(best) > 1:
        raise InputError(
            "Several sheets of {name} could be meant: {sheets}. Load one of them as a layer, "
            "or save it in a file of its own.",
            name=path.name,
            sheets=first_few(best),
        )
    return sheets[best[0]]


def _driver(path: Path) -> str | None:
    try:
        with path.open("rb") as file:
            start = file.read(4)
        if start != b"PK\x03\x04":
            return "XLS" if start == _OLD_OFFICE else None
        with zipfile.ZipFile(path) as archive:
            members = archive.infolist()
    except (OSError, ValueError, NotImplementedError, zipfile.BadZipFile):
        return None  # the text reader says what is wrong with it
    driver = next((_MEMBERS[each.filename] for each in members if each.filename in _MEMBERS), None)
    if driver:
        limits.check_file_size(path.name, sum(each.file_size for each in members))
    return driver


def _sheets(path: Path, progress: Progress) -> dict[str, list[Line]]:
    driver = _driver(path) or "XLS"
    # The prefix lets a file open whatever its name ends in.
    source = str(path) if driver == "XLS" else f"{driver}:{path}"
    sheets = {}
    with gdal_failures() as failures, _cells_as_typed():
        book = gdal.OpenEx(source, gdal.OF_VECTOR | gdal.OF_READONLY, [driver])
        for index in range(book.GetLayerCount() if book else 0):
            sheet = book.GetLayer(index)
            sheets[sheet.GetName()] = _lines(sheet, progress)
    if failures or not sheets:
        raise InputError(
            "{name} cannot be read as a spreadsheet: {reason}. Save the table as CSV.",
            name=path.name,
            reason=failures[0] if failures else msg("no sheet was found in it"),
        )
    return sheets


def _lines(sheet: ogr.Layer, progress: Progress) -> list[Line]:
    lines = []
    columns = range(sheet.GetLayerDefn().GetFieldCount())
    for feature in sheet:
        progress.check()
        row = [feature.GetFieldAsString(column).strip() for column in columns]
        if any(row):
            lines.append(Line(feature.GetFID(), row, " ".join(row)))
    return lines


@contextmanager
def _cells_as_typed() -> Iterator[None]:
    before = {option: gdal.GetThreadLocalConfigOption(option, None) for option in _AS_TYPED}
    try:
        for option, value in _AS_TYPED.items():
            gdal.SetThreadLocalConfigOption(option, value)
        yield
    finally:
        for option, value in before.items():
            gdal.SetThreadLocalConfigOption(option, value)
