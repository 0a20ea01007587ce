"""What the adaptive fit says of each fault and each volcano that it was given."""

from __future__ import annotations

import numpy as np

from ..data.faults import Faults, Pieces
from ..data.stations import Stations
from ..data.support import Support
from ..data.volcanoes import Volcanoes
from ..estimators.adaptive.faults.sections import REACH, SHORTEST_FAULT
from ..fitting.field import Table, VelocityField
from ..fitting.kinematics import reliability
from ..geodesy import earth
from ..runtime.arrays import Array
from ..runtime.messages import InputError

RATES = ("dextral", "opening", "creep")
RESOLVED_ABOVE = 0.5
SOURCE_NUMBERS = ("volume", "s_volume", "depth", "s_depth", "chance", "stations", "limit", "discounted")
_FITS = ("fitted", "too short", "duplicate", "far")  # by the fit's `status`; the last has no row
_ASIDE = 20.0  # km, within which most of a fault's motion lies
_NO_VOLCANOES = Volcanoes(np.empty(0), np.empty(0), np.empty(0, dtype=object))


def fault_rates(field: VelocityField) -> dict[str, Array]:
    """The columns of FAULT_RATES, of a field from `Adaptive(faults=…)`: a value for each section.

    Beside them are the section's `feature` (its index in the map), `name`, `lon`, `lat` and `length` in km.

    >>> import numpy as np
    >>> lon, lat = np.random.default_rng(0).uniform(-1, 1, (2, 80))
    >>> stations = Stations.from_arrays(lon, lat, 0, -20 / np.pi * np.arctan(111 * lon / 15), 0.2, 0.2)
    >>> with open("fault.geojson", "w") as file:
    ...     print('{"type": "LineString", "coordinates": [[0, -2], [0, 2]]}', file=file)
    >>> rates = fault_rates(Adaptive(faults=read_faults("fault.geojson")).fit(stations))
    >>> bool(15 < rates["dextral"][11] < 25)
    True
    """
    faults: Faults | None = getattr(field.findings.settings, "faults", None)
    if faults is None:
        raise InputError("This field was fitted without faults. Give them to Adaptive(faults=…).")
    pieces, table = faults.pieces, field.findings.tables.get("faults", {})
    feature, found = faults.feature[pieces.line], _rows_by_key(table, len(pieces.line))
    fit = np.array(_FITS, dtype=object)[_column(table, "status", found, -1)]
    # Blocks are fitted apart, so none of them sees the motion across a fault that divides them.
    divides = (fit == "fitted") & _between_blocks(pieces, field.stations)
    fit[divides], found[divides] = "block edge", -1
    values = {name: _column(table, name, found) for name in (*RATES, *(f"s_{rate}" for rate in RATES))}
    lon, lat = pieces.lon_lat((pieces.start + pieces.end) / 2)
    # A fit that has only such faults leaves no table.
    near = field.stations.tree.query(earth.positions(lon, lat))[0] < REACH
    fit[(fit == "far") & near & (pieces.end - pieces.start < SHORTEST_FAULT)] = "too short"
    return {
        **values,
        **{f"rel_{rate}": reliability(values[rate], values[f"s_{rate}"]) for rate in RATES},
        **{name: _column(table, name, found) for name in ("depth", "resolved")},
        "fit": fit,
        "feature": feature,
        "name": faults.name[feature],
        "lon": lon,
        "lat": lat,
        "length": pieces.end - pieces.start,
    }


def volcano_sources(field: VelocityField, *, mask: bool = True) -> dict[str, Array]:
    """The columns of SOURCES: a value for each listed volcano, and then for each source found elsewhere.

    mask: leaves out the volcanoes that the default mask does. Beside those columns are `name`, `lon`, `lat`.

    >>> import numpy as np
    >>> lon, lat = np.random.default_rng(0).normal(0, 0.15, (2, 40))
    >>> swell = 0.1 * np.array([lon, lat]) / (lon**2 + lat**2 + 0.01) ** 1.5
    >>> stations = Stations.from_arrays(lon, lat, *swell, 0.2, 0.2)
    >>> with open("volcanoes.csv", "w") as file:
    ...     print("name,lon,lat", "A,0,0", "B,50,50", sep="\\n", file=file)
    >>> volcano_sources(Adaptive(volcanoes=read_volcanoes("volcanoes.csv")).fit(stations))["state"].tolist()
    ['inflating']
    """
    return sources_within(field, Support.of(field.stations, None if mask else 0))


def sources_within(field: VelocityField, support: Support) -> dict[str, Array]:
    volcanoes: Volcanoes = getattr(field.findings.settings, "volcanoes", None) or _NO_VOLCANOES
    table, rows = (
        field.findings.tables.get("sources", {}),
        np.flatnonzero(support.holds(volcanoes.lon, volcanoes.lat)),
    )
    others = np.flatnonzero((table["key"] < 0) & (table["chance"] >= 0.5)) if table else rows[:0]
    found = np.append(_rows_by_key(table, len(volcanoes.lon))[volcanoes.main_row[rows]], others)
    lon, lat = (_column(table, name, found) for name in ("lon", "lat"))
    return {
        "state": _column(table, "state", found, "unseen").astype(object),
        "listed": (np.arange(len(found)) < len(rows)).astype(int),
        **{name: _column(table, name, found) for name in SOURCE_NUMBERS},
        **{name: _column(table, name, found, 0) for name in ("stations", "discounted")},
        "source_lon": lon,
        "source_lat": lat,
        "list_row": np.append(rows + 1, np.zeros_like(others)),
        "name": np.append(volcanoes.name[rows], np.full(len(others), "", dtype=object)),
        "lon": np.append(volcanoes.lon[rows], lon[len(rows) :]),
        "lat": np.append(volcanoes.lat[rows], lat[len(rows) :]),
    }


def _between_blocks(pieces: Pieces, stations: Stations) -> Array:
    start, end = (earth.unit_vectors(*pieces.lon_lat(each)) for each in (pieces.start, pieces.end))
    aside = np.cross(start, end) * (_ASIDE / (pieces.end - pieces.start))[:, None]
    sides = (earth.lon_lat((start + end) / 2 + sign * aside) for sign in (1, -1))
    return np.not_equal(*(stations.block[stations.nearest(*side)] for side in sides))


def _rows_by_key(table: Table, count: int) -> Array:
    """For each key, its row; −1 where it has none."""
    rows = np.full(count, -1)
    if table:
        keyed = np.flatnonzero(table["key"] >= 0)
        rows[table["key"][keyed]] = keyed
    return rows


def _column(table: Table, name: str, rows: Array, absent: float | str = np.nan) -> Array:
    return np.append(table[name], absent)[rows] if table else np.full(len(rows), absent)
