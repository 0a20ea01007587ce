"""Numbers, angles and names from cells as people type them. What cannot be read is NaN, never zero."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...runtime.arrays import Array
from ...runtime.progress import SILENT, Progress

_MISSING = {"", "-", "--", "---", "?", ".", "nan", "-nan", "na", "n/a", "#n/a", "null", "none", "nd", "n.d."}
_DASHES = str.maketrans(dict.fromkeys("−‐‑‒–—―", "-"))
_PLAIN = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)([ed][+-]?\d+)?", re.IGNORECASE)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([ ,.'])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")
_COMMA_OF_TWO_MEANINGS = re.compile(r"\s*\D?[1-9]\d{0,2},\d{3}\s*")
_PART = r"(\d+(?:[.,]\d+)?)"
_ANGLE = re.compile(rf"([+-]?){_PART}(?:[°od:度 ] ?(?:{_PART}(?:['′’m:分 ] ?(?:{_PART}[\"′'”秒]*)?)?)?)?")
_PLUS_MINUS = re.compile(r"±|\+/?-")
_LONGEST_NUMBER = 60
_FILLERS = [float("9" * whole + "." + "9" * part) for whole in range(3, 9) for part in range(5)]


def is_missing(cell: Any) -> bool:
    if isinstance(cell, str):
        return _plain(cell).lower().strip("*") in _MISSING  # Fortran writes **** for too large a number
    return cell is None or cell != cell


def is_numeric(cell: Any) -> bool:
    """Whether the cell holds a number, an angle or a value with its sigma."""
    value = value_and_sigma(cell)[0]
    if math.isfinite(number(value)):
        return True
    return isinstance(value, str) and not value[:1].isalpha() and not value.isalnum() and _is_angle(value)


def number(cell: Any) -> float:
    """Takes a decimal comma, a typographic minus, grouped thousands and Fortran's exponent."""
    if not isinstance(cell, str):
        return float(cell) if isinstance(cell, (int, float, np.number)) else math.nan
    text = _plain(cell)
    if len(text) > _LONGEST_NUMBER:
        return math.nan
    if _PLAIN.fullmatch(text):
        return float(text.replace(",", ".").lower().replace("d", "e"))
    grouped = _GROUPED.fullmatch(text)
    return float(text.replace(grouped[1], "").replace(",", ".")) if grouped else math.nan


def numbers(cells: Sequence[Any], progress: Progress = SILENT) -> Array:
    """A column's numbers. Among decimal points 1,234 may mean two things, and is not read."""
    try:
        values = np.array(cells, dtype=float)
        if "_" not in _joined(cells):  # Python allows 1_0
            return np.where(np.isfinite(values), values, np.nan)
    except (TypeError, ValueError, OverflowError):
        pass
    values = np.array([number(cell) for cell in progress.quiet().each(cells)], dtype=float)
    texts = [cell if isinstance(cell, str) else "" for cell in cells]
    if sum("." in text for text in texts) > sum("," in text and "." not in text for text in texts):
        values[[bool(_COMMA_OF_TWO_MEANINGS.fullmatch(text)) for text in texts]] = np.nan
    return np.where(np.isfinite(values), values, np.nan)


def angles(cells: Sequence[Any], hemispheres: str, progress: Progress = SILENT) -> Array:
    """Degrees, also from 120.5W or 35°12′30″N. `hemispheres` is "EW" or "NS"."""
    values = numbers(cells, progress)
    for index in progress.quiet().each(np.flatnonzero(np.isnan(values)).tolist()):
        if isinstance(cells[index], str):
            values[index] = _angle(cells[index], hemispheres)
    return values


def without_fillers(values: Array) -> Array:
    """Programs write -9999 and its like for no value."""
    return np.where(np.isin(np.abs(values), _FILLERS), np.nan, values)


def value_and_sigma(cell: Any) -> tuple[Any, str | None]:
    """The two halves of 12.3 ± 0.4."""
    halves = _PLUS_MINUS.split(cell) if isinstance(cell, str) else ()
    return (halves[0], halves[1]) if len(halves) == 2 else (cell, None)


def text(cell: Any) -> str:
    """A cell as a name. A spreadsheet's 27.0 was typed as 27."""
    if isinstance(cell, str):
        return unicodedata.normalize("NFC", cell.strip())
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return "" if is_missing(cell) else str(cell)


def _joined(cells: Sequence[Any]) -> str:
    try:
        return "".join(cells)
    except TypeError:
        return "".join([cell for cell in cells if isinstance(cell, str)])


def _plain(cell: str) -> str:
    if cell.isascii():
        return cell.strip()
    return unicodedata.normalize("NFKC", cell).translate(_DASHES).replace("\u200b", "").strip()


def _is_angle(cell: str) -> bool:
    return any(math.isfinite(_angle(cell, hemispheres)) for hemispheres in ("EW", "NS"))


def _angle(cell: str, hemispheres: str) -> float:
    digits = _plain(cell)
    letter = next((end for end in (digits[:1], digits[-1:]) if end and end.upper() in hemispheres), "")
    parts = _ANGLE.fullmatch(" ".join(digits.replace(letter, "", 1).split())[:_LONGEST_NUMBER])
    if not parts or (letter and parts[1]):
        return math.nan
    degrees, minutes, seconds = (number(part or "0") for part in parts.groups()[1:])
    if max(minutes, seconds) > 60 or (parts[3] and not parts[2].isdigit()):
        return math.nan
    sign = -1 if parts[1] == "-" or letter.upper() == hemispheres[1] else 1
    return sign * (degrees + minutes / 60 + seconds / 3600)
