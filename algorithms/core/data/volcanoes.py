"""A list of volcanoes."""

from __future__ import annotations

from dataclasses import dataclass

from ..runtime.arrays import Array


@dataclass(frozen=True, eq=False)
class Volcanoes:
    """In degrees, a value for each row of the list. A row without a place has NaN."""

    lon: Array
    lat: Array
    name: Array  # str objects
