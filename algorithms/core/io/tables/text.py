"""From a file to text, and from delimited text to a table."""

from __future__ import annotations

import csv
import gzip
import os
import re
import zlib
from collections import Counter
from collections.abc import Sequence
from itertools import islice
from pathlib import Path

from ...runtime import limits
from ...runtime.messages import InputError, Message, msg
from ...runtime.progress import SILENT, Progress
from . import cells
from .encoding import Decoded, decode
from .headings import LONGEST_TITLE, HeaderScore, tabulate
from .rows import Line
from .table import Table

_SPACES = " "
# Spaces also stand inside the cells of other tables, so they must explain clearly more.
_DELIMITERS = {"\t": 1.0, ";": 1.0, ",": 1.0, "|": 1.0, _SPACES: 0.7}
_COMMENT = re.compile(r"\s*(#+|[*%!>]+|//)\s*")
_QUOTED_OR_BARE = re.compile(r'"([^"]*)"(?!\S)|(\S+)')
# Fixed-width exports pad names with a few zero bytes. More of them mean damage, or no text at all.
_NOT_PADDING = re.compile(r"\x00{33}|[\x01-\x08]|[\d.]\x00+[\d.]")
_SHEET_ERRORS = ("#N/A", "#DIV/0", "#VALUE", "#REF", "#NUM", "#NAME")
_TWO_NUMBERS = re.compile(r"\d +\d")
_DECIMAL = re.compile(r"\d\.\d")
_TITLE_LINES = 10
_SAMPLE_LINES = 150
_LONGEST_LINE = 100_000


def read_text(path: str | os.PathLike[str]) -> Decoded:
    """The text of a file in any usual encoding, unpacked if it is gzipped."""
    file = Path(path)
    try:
        if file.is_dir():
            raise InputError("{name} is a folder. Choose a file in it.", name=str(file))
        limits.check_file_size(file.name, file.stat().st_size)
        data = file.read_bytes()
        if data.startswith(b"\x1f\x8b"):
            with gzip.open(file) as packed:
                data = packed.read(limits.MAX_FILE_BYTES + 1)
            limits.check_file_size(file.name, len(data))
    except (OSError, EOFError, ValueError, zlib.error) as error:
        reason = getattr(error, "strerror", None) or str(error)
        raise InputError(
            "{name} cannot be read: {reason}. Check the path and the file.", name=str(file), reason=reason
        ) from error
    kind = _binary_kind(data)
    decoded = Decoded("", None) if kind else decode(data)
    text = decoded.text.rstrip("\x00\x1a").replace("\ufeff", "")
    if "\x00" in text and not _NOT_PADDING.search(text):
        text = text.replace("\x00", " ")
    if kind or "\x00" in text:
        raise InputError(
            "{name} is not text: it seems to be {kind}. Give a text file, such as a table saved as CSV.",
            name=file.name,
            kind=kind or msg("a binary file"),
        )
    if not text.strip():
        raise InputError("{name} is empty. Check that it is the right file.", name=file.name)
    return decoded._replace(text=text)


def _binary_kind(data: bytes) -> Message | None:
    kinds = {
        (b"PK\x03\x04",): msg("a spreadsheet or a zip archive"),
        (b"\xd0\xcf\x11\xe0",): msg("a spreadsheet or another Office document"),
        (b"%PDF-",): msg("a PDF document"),
        (b"II*\x00", b"MM\x00*", b"\x89PNG", b"\xff\xd8\xff"): msg("an image or a raster"),
        (b"SQLite format", b"\x00\x00\x27\x0a"): msg("a GIS layer, which can be given as 'Stations' (INPUT)"),
        (b"CDF\x01", b"CDF\x02", b"\x89HDF"): msg("a netCDF or HDF grid"),
        (b"\x1f\x9d", b"BZh9", b"\xfd7zXZ", b"7z\xbc\xaf", b"Rar!"): msg("an archive that needs unpacking"),
    }
    return next((kind for marks, kind in kinds.items() if data.startswith(marks)), None)


def split_lines(text: str) -> list[str]:
    """Lines as an editor counts them, which `str.splitlines` does not."""
    return text.replace("\r\n", "\n").replace("\r", "\n").split("\n")


def split_table(text: str, header_score: HeaderScore | None = None, progress: Progress = SILENT) -> Table:
    """Finds the delimiter and the header, and passes over titles, comments and empty rows.

    Cells stay text: `cells.numbers` reads a column. Without a header, columns are named field_1, field_2...
    `header_score` counts the names that the caller knows in a row, to tell the header from a title.
    """
    texts = split_lines(text)
    if max(map(len, texts)) > _LONGEST_LINE:
        raise InputError("This is not a table: its lines are too long. Give a table with a row to a line.")
    delimiter = _delimiter(texts, header_score)
    lines = _spaced(texts, progress) if delimiter == _SPACES else _delimited(texts, delimiter, progress)
    return tabulate(lines, header_score, spaced=delimiter == _SPACES, progress=progress)


def _delimiter(texts: Sequence[str], header_score: HeaderScore | None) -> str:
    """Of those that bring out a header, the one that finds the most numbers in rows of one length."""
    filled = [text for text in texts if text.strip(" \t,;") and not _COMMENT.match(text)]
    sample = [text[:2000] for text in filled[:: max(1, len(filled) // _SAMPLE_LINES)] + filled[-1:]]
    # A header may stand far down, where it shows by having no decimals, just above a line that has.
    lower = (
        text
        for text, below in zip(filled[:LONGEST_TITLE], filled[1:])
        if _DECIMAL.search(below) and not _DECIMAL.search(text)
    )
    candidates = [*filled[:_TITLE_LINES], *islice(lower, _TITLE_LINES)]

    def score(delimiter: str) -> tuple[bool, float, int]:
        found: Counter[int] = Counter()
        rows = [_cells(text, delimiter) for text in sample]
        for row in rows:
            if len(row) > 1:
                found[len(row)] += sum(
                    cells.is_numeric(cell) and not _TWO_NUMBERS.search(cell) for cell in row
                )
        width, numbers = max(found.items(), key=lambda item: item[1], default=(0, 0))
        tops = (_cells(text[:2000], delimiter) for text in candidates if numbers)
        headed = header_score is not None and any(
            (delimiter != _SPACES or len(top) == width) and header_score(top) > 2 for top in tops
        )
        return headed, _DELIMITERS[delimiter] * numbers, sum(len(row) > 1 for row in rows)

    present = [mark for mark in _DELIMITERS if mark == _SPACES or any(mark in text for text in sample)]
    best = max(present, key=score) if len(present) > 1 else _SPACES
    # Tabs that only line columns up leave empty cells, in the header too.
    if best == "\t" and _tabs_are_padding(filled[:_SAMPLE_LINES]):
        return _SPACES
    return best


def _tabs_are_padding(texts: Sequence[str]) -> bool:
    rows = [text for text in texts if "\t" in text.strip()]
    by_tabs = {text.count("\t") for text in rows}
    return len(by_tabs) > 1 and len({len(text.split()) for text in rows}) == 1


def _cells(text: str, delimiter: str) -> list[str]:
    return _words(text) if delimiter == _SPACES else _split(text, delimiter)


def _words(text: str) -> list[str]:
    if '"' in text:
        return [quoted or bare for quoted, bare in _QUOTED_OR_BARE.findall(text)]
    return text.split()


def _split(text: str, delimiter: str) -> list[str]:
    if '"' not in text:
        return text.split(delimiter)
    try:
        return next(csv.reader([text], delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        return text.split(delimiter)


def _spaced(texts: Sequence[str], progress: Progress) -> list[Line]:
    lines = []
    for number, text in enumerate(progress.each(texts), 1):
        comment = _COMMENT.match(text)
        words = _words(text[comment.end() :] if comment else text)
        if words:
            lines.append(Line(number, tuple(words), text, bool(comment)))
    return lines


def _delimited(texts: Sequence[str], delimiter: str, progress: Progress) -> list[Line]:
    lines = []
    taken = 0
    for number, text in enumerate(progress.each(texts), 1):
        if number <= taken:
            continue
        if text.count('"') % 2:
            text, taken = _with_continuation(texts, number, delimiter)
        comment = text.startswith("#") and not text.startswith(("#" + delimiter, *_SHEET_ERRORS))
        row = [cell.strip() for cell in _split(text.lstrip("#") if comment else text, delimiter)]
        if any(row):
            lines.append(Line(number, tuple(row), text, comment))
    return lines


def _with_continuation(texts: Sequence[str], number: int, delimiter: str) -> tuple[str, int]:
    """A quoted cell may hold line breaks. A stray quote must not swallow the rows below it."""
    text = texts[number - 1]
    if text[: text.rindex('"')].rstrip(" ")[-1:] in ("", delimiter) or '""' in text:
        for last in range(number + 1, min(number + 20, len(texts)) + 1):
            inside = texts[last - 1].split('"')[0]
            if sum(map(cells.is_numeric, inside.split(delimiter))) > 2:
                break
            if texts[last - 1].count('"') % 2:
                joined = "\n".join(texts[number - 1 : last])
                if joined.count('"') % 2 == 0:
                    return joined, last
            if len(text) + sum(map(len, texts[number:last])) > _LONGEST_LINE:
                break
    return text, number
