"""What a report can show, as plain data. `page.py` draws it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, Union

from ..core.runtime.arrays import Array
from ..core.runtime.messages import Message, Text

Scale = Literal["diverging", "sequential", "log"]


@dataclass(frozen=True)
class Note:
    text: Text
    warning: bool = False


class Degrees(float):
    """A longitude or a latitude in a table, which keeps its decimals whatever its size."""


@dataclass(frozen=True)
class Listing:
    """A table. None and NaN show as a dash."""

    title: Text
    header: Sequence[Text]
    rows: Sequence[Sequence[Text | float | None]]


@dataclass(frozen=True)
class Series:
    label: Text
    x: Array
    y: Array
    style: Literal["line", "points", "both"] = "line"
    spread: Array | None = None  # a band around a line, or error bars on points


@dataclass(frozen=True)
class Plot:
    title: Text
    x_label: Text
    y_label: Text
    series: Sequence[Series]
    marks: Sequence[float] = ()  # upright lines: a chosen setting, or steps in time
    log_x: bool = False
    log_y: bool = False


@dataclass(frozen=True)
class Histogram:
    title: Text
    x_label: Text
    samples: Sequence[tuple[Text, Array]]


@dataclass(frozen=True)
class GridMaps:
    """Maps side by side on one colour scale. Each is (rows, columns), north first, NaN where masked."""

    title: Text
    unit: Text
    bounds: tuple[float, float, float, float]  # west, east, south, north, in degrees
    maps: Sequence[tuple[Text, Array]]
    scale: Scale = "sequential"
    reliable: Array | None = None  # cells that are not are veiled


@dataclass(frozen=True)
class ArrowMap:
    title: Text
    lon: Array
    lat: Array
    arrows: Array  # (n, 2) east and north, mm/yr


Exhibit = Union[Note, Listing, Plot, Histogram, GridMaps, ArrowMap]


@dataclass(frozen=True)
class Section:
    title: Message
    exhibits: Sequence[Exhibit]
