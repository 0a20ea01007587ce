"""A report as one HTML page that needs no other file and no network."""

from __future__ import annotations

import base64
import math
import numbers
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable

import jinja2

from ..core.runtime.messages import Message, Text, msg
from ..core.runtime.progress import Progress
from . import figures
from .exhibits import Degrees, Exhibit, Listing, Note, Section

_MOST_ROWS = 2000


def html_page(
    title: Text,
    sections: Sequence[Section],
    translate: Callable[[str], str],
    progress: Progress,
    byline: str = "GNSS Strain",
) -> str:
    def words(text: Text) -> str:
        return text.render(translate) if isinstance(text, Message) else text

    parts = [
        (words(section.title), [_shown(exhibit, words) for exhibit in share.each(section.exhibits)])
        for section, share in progress.split(sections)
        if section.exhibits
    ]
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent), autoescape=True, trim_blocks=True
    )
    return templates.get_template("page.html").render(title=words(title), byline=byline, sections=parts)


def _shown(exhibit: Exhibit, words: figures.Words) -> dict[str, Any]:
    if isinstance(exhibit, Note):
        return {"kind": "note", "text": words(exhibit.text), "warning": exhibit.warning}
    if isinstance(exhibit, Listing):
        left_out = len(exhibit.rows) - _MOST_ROWS
        return {
            "kind": "table",
            "title": words(exhibit.title),
            "header": [words(name) for name in exhibit.header],
            "rows": [[_cell(cell, words) for cell in row] for row in exhibit.rows[:_MOST_ROWS]],
            "more": words(msg("and {count} more", count=left_out)) if left_out > 0 else "",
        }
    return {
        "kind": "figure",
        "title": words(exhibit.title),
        "wide": figures.is_wide(exhibit),
        "svg": base64.b64encode(figures.svg(exhibit, words)).decode("ascii"),
    }


def _cell(cell: Any, words: figures.Words) -> tuple[str, bool]:
    """Its text, and whether it is a number."""
    if isinstance(cell, (Message, str)):
        return words(cell), False
    if cell is None or not math.isfinite(cell):
        return "–", True
    if isinstance(cell, Degrees):
        return f"{cell:.4f}", True
    if isinstance(cell, numbers.Integral) or 1000 <= abs(cell) < 1e7:
        return f"{cell:.0f}", True
    return f"{cell:.4g}", True
