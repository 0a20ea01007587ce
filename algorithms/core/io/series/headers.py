"""A station's name, place and reference frame, from the lines above its rows and from its file's name."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...runtime.messages import InputError
from ..tables import cells

_KEY = r"(?im)^[\s#*%!]*(?:{})[ \t]*[:=,;\t][ \t]*"
_CODE = r"\d-char\w* id|(?:station|site|marker)[ _]?(?:id|code)"
_NAMES = [
    re.compile(_KEY.format(key) + r"([^\s,;]+)[\s,;]*?(?:$|\(|  )")
    for key in (_CODE, "station|site|marker", "(?:station|site|marker)?[ _]?name")
]
_STATED_FRAME = re.compile(_KEY.format(r"(?:ref\w*\.?[ _]?)?frame|reference system") + r"([^,;\n]*\w)")
_FRAME = re.compile(
    r"(?i)(?<![a-z\d])(?:(?:itrf|etrf|etrs|igs|igb|nad|gda|jgd)[ _-]?|nam|itr|ant)\d\d(?:\d\d)?(?![a-z\d])"
    r"|(?<![a-z\d])(?:na12|eurasia|noam|eura|pcfc)(?![a-z\d])"
)
_NGL_PLATE = re.compile(r"\.([A-Z]{2}|[A-Z]{2,4}\d{2,4})\.tenv3?(\.gz)?$", re.IGNORECASE)
_GENERAL_WORD = re.compile(r"(?i)pos|positions?|(time)?series|ts|gps|gnss|daily|data|station|site|enu|neu")
_DETRENDED = re.compile(r"(?i)detrend|resid")

_DEGREES = r"[-+]?\d{1,3}(?:[°:d ] ?\d\d?[′':m ] ?\d\d?(?:\.\d+)?″?|(?:[° ] ?\d\d?)?\.\d+[°′']?|°)(?![\d.])"
_SIDE = r"(?:(north|south|east|west)[ _])?"
_AXIS = r"(lat|lon)(?:g|gitude|itude)?\b\.?"
_UNIT = r"(?:[ _]?[(\[]([^)\]]*)[)\]])?"
_BOTH = re.compile(rf"(?i){_AXIS}[ ,/]+{_AXIS}[^:=\d\n]*[:=][ (]*({_DEGREES})[ ,;/]+({_DEGREES})")
_NAME_FIRST = re.compile(rf"(?i)\b{_SIDE}{_AXIS}{_UNIT}[ \t:=,;]*([NSEW]?{_DEGREES}(?: ?[NSEW]\b)?)")
_VALUE_FIRST = re.compile(rf"(?i)({_DEGREES}) (north|south|east|west) {_AXIS}")
_LETTERED = re.compile(
    rf"(?<![\w.])([NS]{_DEGREES}|{_DEGREES} ?[NS])[ ,;]+([EW]{_DEGREES}|{_DEGREES} ?[EW])\b"
)


def name_in_header(title: Sequence[str]) -> str | None:
    text = _text(title)
    return next((found[1] for pattern in _NAMES if (found := pattern.search(text))), None)


def name_in_file(file: str) -> str:
    """Up to the first dot, but NAME in position.NAME.csv."""
    parts = file.split(".")
    return next((part for part in parts[:-1] if not _GENERAL_WORD.fullmatch(part)), parts[0]) or "?"


def frame_of(title: Sequence[str], file: str) -> str:
    """In capitals; empty where neither says."""
    text, plate = _text(title), _NGL_PLATE.search(file)
    stated = _STATED_FRAME.search(text)
    # A station may be called NA12 or EURA.
    after_name = re.sub(r"^[^\W_]{4}(?![^\W_])", "", file)
    for words in [stated[1]] if stated else [after_name, text]:
        frames = {re.sub("[ _-]", "", frame).upper() for frame in _FRAME.findall(words)}
        if len(frames) == 1:
            return frames.pop()
    return (stated[1] if stated else plate[1] if plate else "").upper()


def place_in_header(title: Sequence[str]) -> tuple[float, float] | None:
    """From `Latitude: 44.9`, `44.9 North Latitude`, `Lat, Lon: 44.9, 5.5` or `N44 55 37.2 E5 31 43.7`."""
    text = _text(title)
    both, lettered = _BOTH.search(text), _LETTERED.search(text)
    found = [(both[1], both[3], ""), (both[2], both[4], "")] if both else []
    found += [(axis, value, side) for value, side, axis in _VALUE_FIRST.findall(text)]
    found += [(axis, value, f"{side} {unit}") for side, axis, unit, value in _NAME_FIRST.findall(text)]
    found += [("lat", lettered[1], ""), ("lon", lettered[2], "")] if lettered else []
    place: dict[str, float] = {}
    for axis, value, side in found:
        degrees = float(cells.angles([value], "NS" if axis.lower() == "lat" else "EW")[0])
        is_reversed = re.search(r"(?i)\b(west|south|w|s)\b", side)
        place.setdefault(axis.lower(), -abs(degrees) if is_reversed else degrees)
    lon, lat = place.get("lon", np.nan), place.get("lat", np.nan)
    return (lon, lat) if abs(lon) <= 360 and abs(lat) <= 90 else None


def refuse_detrended(file: str) -> None:
    """For providers who publish residuals in the same layout, under another name."""
    if _DETRENDED.search(file):
        raise InputError("Its name says that the trend was taken out. Give the series that has the trend.")


def _text(title: Sequence[str]) -> str:
    return "\n".join(line[:300].replace('"', "") for line in title[:300])
