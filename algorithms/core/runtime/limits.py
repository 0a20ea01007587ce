"""The stated limits. Each is checked before the memory is asked for."""

from __future__ import annotations

import re
from itertools import islice

from .messages import LimitError

MAX_STATIONS = 250_000
MAX_PIXELS = 5_000_000  # as points
MAX_CELLS = 100_000_000
MAX_KNOTS = 60_000
MAX_SECTIONS = 4_000
MAX_FILE_BYTES = 256 * 2**20

_LINE_WITH_A_NUMBER = re.compile(r"^[^#*\d\n]*\d", re.MULTILINE)
_MOST_TITLE_LINES = 1000


def check_stations(count: int) -> None:
    if count > MAX_STATIONS:
        raise LimitError(
            "The input has more than {limit:,} stations, which is the limit. "
            "Select a region of it, and give that as the stations (INPUT).",
            limit=MAX_STATIONS,
        )


def check_pixels(count: int) -> None:
    if count > MAX_PIXELS:
        raise LimitError(
            "A track has more than {limit:,} points, which is the limit. Import it with a larger "
            "'Spacing' (SPACING), or select a part of it.",
            limit=MAX_PIXELS,
        )


def check_text(text: str) -> None:
    """Refuses a table that is plainly too long, before its cells take twenty times its size in memory."""
    if text.count("\n") > MAX_STATIONS:
        rows = islice(_LINE_WITH_A_NUMBER.finditer(text), _MOST_TITLE_LINES, 2 * MAX_STATIONS)
        check_stations(sum(1 for _ in rows))


def check_cells(columns: float, rows: float) -> None:
    if columns * rows > MAX_CELLS:
        raise LimitError(
            "The grid would have {columns:,.0f} × {rows:,.0f} cells, and the limit is {limit:,} in all. "
            "Raise 'Cell size' (CELL_SIZE), which is in the units of the output CRS, "
            "or shrink 'Extent' (EXTENT).",
            columns=columns,
            rows=rows,
            limit=MAX_CELLS,
        )


def check_knots(count: float, spacing: float) -> None:
    if count > MAX_KNOTS:
        raise LimitError(
            "Knots {spacing:g} km apart make {count:,.0f} knots, and the limit is {limit:,}. "
            "Raise 'Knot spacing' (KNOT_SPACING), or leave it empty.",
            spacing=spacing,
            count=count,
            limit=MAX_KNOTS,
        )


def check_sections(count: float) -> None:
    if count > MAX_SECTIONS:
        raise LimitError(
            "The faults near the stations make {count:,.0f} sections, and the limit is {limit:,}. "
            "Select the faster or longer ones, or those of one catalogue, and give those as FAULTS.",
            count=count,
            limit=MAX_SECTIONS,
        )


def check_file_size(name: str, size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise LimitError(
            "{name} holds {size:,.0f} MB, and the limit is {limit:,.0f} MB. "
            "Check that it is the right file, or cut it down to the stations that you need.",
            name=name,
            size=size / 2**20,
            limit=MAX_FILE_BYTES / 2**20,
        )
