"""From a table to velocities. Each row that cannot be used is skipped and named."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType

import numpy as np

from ...data.velocities import Velocities, make_velocities
from ...geodesy import earth
from ...runtime import limits
from ...runtime.arrays import Array
from ...runtime.messages import InputError, Message, first_few, msg
from ...runtime.progress import SILENT, Progress
from . import cells
from .columns import choose_columns, describe, label
from .geocentric import with_local_columns
from .table import Table
from .units import Units, choose_units
from .vocabulary import meaning, title_unit

__all__ = ["NO_FIELDS", "Reading", "Units", "read_positions", "read_table"]

NO_FIELDS: Mapping[str, str] = MappingProxyType({})
_RATES = ("ve", "vn", "se", "sn", "vu", "su")
_FILLERS = [float("9" * whole + "." + "9" * part) for whole in range(3, 9) for part in range(5)]
_FASTEST = 1e7  # beyond any glacier, in any unit
_FARTHEST_LONGITUDE = 540


@dataclass(frozen=True)
class Reading:
    velocities: Velocities  # its `row` indexes `table.rows`
    table: Table
    columns: Mapping[str, str]  # the header of each role that was found
    units: Units
    notes: tuple[Message, ...]
    warnings: tuple[Message, ...]
    skipped: tuple[Message, ...]  # one for each row


def read_table(
    table: Table,
    fields: Mapping[str, str] = NO_FIELDS,
    units: Units = Units.DETECT,
    positions: tuple[Array, Array] | None = None,
    progress: Progress = SILENT,
) -> Reading:
    """Velocities in mm/yr, at longitudes within ±180°.

    `fields` names the columns that the user chose, by role. `positions` are the longitudes and latitudes
    of a layer's points; columns are used in their place if chosen, or if no row has a point.
    """
    limits.check_stations(len(table.rows))
    if not table.rows:
        raise InputError("There are no stations. Check the input, and any filter or selection on it.")
    notes = []
    if fields.get("lon") or fields.get("lat") or (positions and np.isnan(positions[0]).all()):
        positions = None
    converted = None if fields.get("ve") or fields.get("vn") else with_local_columns(table)
    if converted:
        made = converted.header[len(table.header) :]
        notes.append(msg("These were computed from the geocentric columns: {columns}.", columns=made))
        table = converted
    choice = choose_columns(table, fields, ("ve", "vn") if positions else ("ve", "vn", "lon", "lat"))
    index = choice.index
    notes.append(msg("Columns taken: {columns}.", columns=describe(table.header, index)))

    values = _rates(table, index, progress.part(0, 0.7))
    names, blocks = (_texts(table, index.get(role)) for role in progress.quiet().each(("name", "block")))
    lon, lat = positions or _coordinates(table, index, progress)
    _check_range(table, names, lon, lat)
    present = {role: np.isfinite(found) for role, found in {"lon": lon, "lat": lat, **values}.items()}
    needed = {role: present[role] for role in ("lon", "lat", "ve", "vn")}
    if "block" in index:
        needed["block"] = blocks != ""
    usable = np.all(list(needed.values()), axis=0)
    skipped = tuple(
        _skipped(table, row, names[row], index, next(role for role in needed if not needed[role][row]))
        for row in progress.part(0.7, 1).each(np.flatnonzero(~usable).tolist())
    )
    if not usable.any():
        raise InputError(
            "No row has both a position and a velocity. Check the columns. {rows}", rows=first_few(skipped, 3)
        )

    progress.check()
    rows = np.flatnonzero(usable)
    stated = {role: meaning(table.header[index[role]]).unit for role in _RATES if role in index}
    if not any(stated.values()):
        stated["ve"] = title_unit(table.above_header, rate=True)
    scaling = choose_units(
        {role: values[role][rows] for role in _RATES},
        {role: Units[unit.upper()] for role, unit in stated.items() if unit},
        units,
    )
    velocities = make_velocities(
        earth.wrap_longitude(lon[rows]),
        lat[rows],
        name=[names[row] or str(row + 1) for row in rows.tolist()],
        block=blocks[rows],
        row=rows,
        **{role: found[rows] * scaling.factors.get(role, 1) for role, found in values.items()},
    )
    warnings = [*choice.warnings, *scaling.warnings]
    if skipped:
        warnings.append(
            msg(
                "{count} of {total} rows were skipped. {rows}",
                count=len(skipped),
                total=len(table.rows),
                rows=first_few(skipped),
            )
        )
    columns = {role: table.header[at] for role, at in index.items()}
    return Reading(
        velocities, table, columns, scaling.units, (*notes, scaling.note), tuple(warnings), skipped
    )


def read_positions(table: Table, fields: Mapping[str, str] = NO_FIELDS) -> tuple[Array, Array]:
    """The longitude and latitude of each row of a table of places; NaN where it has none."""
    table = with_local_columns(table) or table
    index = choose_columns(table, fields, ("lon", "lat")).index
    lon, lat = _coordinates(table, index, SILENT)
    _check_range(table, _texts(table, index.get("name")), lon, lat)
    return lon, lat


def _without_fillers(values: Array) -> Array:
    """Programs write -9999 and its like for no value."""
    return np.where(np.isin(np.abs(values), _FILLERS), np.nan, values)


def _rates(table: Table, index: Mapping[str, int], progress: Progress) -> dict[str, Array]:
    values = {role: np.full(len(table.rows), np.nan) for role in (*_RATES, "corr")}
    for role in progress.each([role for role in values if role in index]):
        column = table.column(index[role])
        found = cells.numbers(column, progress)
        if role[0] == "v" and np.isnan(found).any():
            halves = [cells.value_and_sigma(cell) for cell in column]
            if any(sigma for _, sigma in halves):
                found, values["s" + role[1]] = (cells.numbers(half, progress) for half in zip(*halves))
        found[np.abs(found) > _FASTEST] = np.nan
        values[role] = _without_fillers(found) if role[0] == "v" else found
    return values


def _texts(table: Table, column: int | None) -> Array:
    if column is None:
        return np.full(len(table.rows), "", dtype=object)
    return np.array([cells.text(cell) for cell in table.column(column)], dtype=object)


def _coordinates(table: Table, index: Mapping[str, int], progress: Progress) -> tuple[Array, Array]:
    def read(role: str, hemispheres: str) -> Array:
        progress.check()
        values = _without_fillers(cells.angles(table.column(index[role]), hemispheres, progress))
        # Under "Lon (°W)" people write both 120 and -120 for the same place.
        reverse = meaning(table.header[index[role]]).reverse and (values > 0).any()
        return -values if reverse else values

    return read("lon", "EW"), read("lat", "NS")


def _check_range(table: Table, names: Array, lon: Array, lat: Array) -> None:
    """A refusal and not a skip: where columns are swapped, the rows that look right are wrong too."""
    for role, values, limit in (("lat", lat, 90), ("lon", lon, _FARTHEST_LONGITUDE)):
        beyond = np.flatnonzero(np.isfinite(values) & (np.abs(values) > limit))
        if len(beyond):
            raise InputError(
                "The {role} is beyond ±{limit}° in {count} of {total} rows, such as {value:.10g} in {row}. "
                "Correct those rows, or check that longitude and latitude are not swapped and are in "
                "degrees. A table in a projected CRS must first be loaded as a point layer with that CRS.",
                role=label(role),
                limit=min(limit, 360),
                count=len(beyond),
                total=len(values),
                value=values[beyond[0]],
                row=_place(table, int(beyond[0]), names[beyond[0]]),
            )


def _place(table: Table, row: int, name: str) -> Message:
    if table.lines is None:
        place = msg("row {number}", number=row + 1)
    else:
        place = msg("line {number}", number=table.lines[row])
    return msg("{place} ({name})", place=place, name=name[:40]) if name else place


def _skipped(table: Table, row: int, name: str, index: Mapping[str, int], role: str) -> Message:
    cell = table.rows[row][index[role]] if role in index else None
    if row in table.faults:
        reason = table.faults[row]
    elif role not in index:
        reason = msg("it has no position")
    elif cells.is_missing(cell):
        reason = msg("it has no {role}", role=label(role))
    else:
        reason = msg("'{value}' is not a usable {role}", value=cells.text(cell)[:40], role=label(role))
    return msg("{place}: {reason}", place=_place(table, row, name), reason=reason)
