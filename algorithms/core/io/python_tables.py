"""Stations as Python users get them. They can also be made from a table, which `data/` cannot read."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..data import stations
from ..runtime.choices import member
from ..runtime.defaults import MERGE_DISTANCE
from ..runtime.messages import InputError
from .tables.reading import NO_FIELDS, Units, read_table
from .tables.table import Table

_ROLES = ("name", "lon", "lat", "ve", "vn", "se", "sn", "corr", "vu", "su", "block")


class Stations(stations.Stations):
    """Stations that are ready for a fit, from `read_stations`, `from_arrays` or `from_table`.

    Its columns are read-only arrays: `name`, `lon` and `lat` in degrees, `ve`, `vn`, `se` and `sn` in mm/yr,
    `corr` and `block`. Where `displacements` is true, they are in mm, and no result is per year.
    `take` selects stations by index or by a mask.

    >>> stations = Stations.from_arrays([138, 139], [35, 36], [1, 2], 0, 0.5, 0.5, name=["A", "B"])
    >>> stations.take(stations.ve > 1).name.tolist()
    ['B']
    """

    @classmethod
    def from_table(
        cls,
        table: Any,
        *,
        columns: Mapping[str, str] = NO_FIELDS,
        units: Units | str = Units.DETECT,
        sigma_floor: float | None = None,
        merge_distance: float = MERGE_DISTANCE,
    ) -> Stations:
        """From a mapping of column names to sequences, such as a pandas frame. It is read as a file is.

        columns: those that are not recognised by name, such as {"ve": "u", "block": "plate"}.
        The other arguments, and the warnings, are those of `read_stations`.

        >>> table = {"Lon": [138], "Lat": [35], "Ve (cm/yr)": [2], "Vn (cm/yr)": [1], "Se": [1], "Sn": [1]}
        >>> Stations.from_table(table).ve.tolist()
        [20.0]
        """
        if not isinstance(columns, Mapping) or set(columns) - set(_ROLES):
            raise InputError("`columns` must map some of {roles} to names of columns.", roles=_ROLES)
        reading = read_table(_as_table(table), columns, member(Units, units))
        return cls.prepared(reading.velocities, sigma_floor, merge_distance, reading.warnings)


def _as_table(table: Any) -> Table:
    try:
        names = list(table.keys())
        cells = [[_cell(value) for value in table[name]] for name in names]
    except (AttributeError, TypeError):
        cells = []
    if len({len(column) for column in cells}) != 1:
        raise InputError("The table must map names of columns to sequences that are equally long.")
    return Table([str(name) for name in names], list(zip(*cells)))


def _cell(value: Any) -> Any:
    value = value.item() if isinstance(value, np.generic) else value
    # pandas's missing values are objects of its own.
    if value is None or str(value) in ("<NA>", "NaT", "nan"):
        return None
    return value if isinstance(value, (int, float)) else str(value)
