"""Lists of volcanoes."""

from __future__ import annotations

import os
import warnings

import numpy as np

from ..data.volcanoes import Volcanoes
from ..runtime.arrays import Array
from ..runtime.messages import first_few, msg
from .tables.columns import texts_named
from .tables.reading import read_positions
from .tables.table import Table
from .tables.text import read_text, split_table
from .tables.vocabulary import known_place_names


def read_volcanoes(path: str | os.PathLike[str]) -> Volcanoes:
    """A text table with longitudes and latitudes in degrees, for `Adaptive(volcanoes=…)`.

    The Smithsonian's list is read as it is. A row without a place is kept, and named in a warning.

    >>> with open("volcanoes.csv", "w") as file:
    ...     print("Volcano Name,Latitude,Longitude", "Etna,37.748,14.999", sep="\\n", file=file)
    >>> volcanoes = read_volcanoes("volcanoes.csv")
    >>> volcanoes.name.tolist(), volcanoes.lon.tolist()
    (['Etna'], [14.999])
    """
    table = split_table(read_text(path).text, known_place_names)
    volcanoes = volcanoes_of(table, *read_positions(table))
    if lost := (np.flatnonzero(np.isnan(volcanoes.lon)) + 1).tolist():
        warnings.warn(str(msg("Volcanoes without a place: rows {rows}.", rows=first_few(lost))), stacklevel=2)
    return volcanoes


def volcanoes_of(table: Table, lon: Array, lat: Array) -> Volcanoes:
    placed = np.isfinite(lon) & (np.abs(lat) <= 90)
    names = texts_named(table, "volcano_name name volcano v_name")
    return Volcanoes(np.where(placed, lon, np.nan), np.where(placed, lat, np.nan), names)
