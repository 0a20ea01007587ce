"""From a table to velocities. Each row that cannot be used is skipped and named."""

from __future__ import annotations

import re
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
from .names import name_column
from .places import check_degrees, coordinates, row_name
from .polar import with_components
from .table import DISPLACEMENT, MEASURE, Table
from .unit_names import Unit, names_differences, speaks_of_rates, states_offsets, title_length, title_rates
from .units import Units, choose_units
from .vocabulary import Rank, meaning

__all__ = ["NO_FIELDS", "Reading", "Units", "read_positions", "read_table"]

NO_FIELDS: Mapping[str, str] = MappingProxyType({})
_RATES = ("ve", "vn", "se", "sn", "vu", "su")
_FASTEST = 1e7  # beyond any glacier, in any unit


@dataclass(frozen=True)
class Reading:
    velocities: Velocities  # its `row` indexes `table.rows`
    table: Table
    columns: Mapping[str, str]  # the header of each role that was found
    unit: Unit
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
    if fields.get("lon") or fields.get("lat") or (positions and np.isnan(positions[0]).all()):
        positions = None
    table, notes = (table, []) if fields.get("ve") or fields.get("vn") else _completed(table, positions)
    choice = choose_columns(table, fields, ("ve", "vn") if positions else ("ve", "vn", "lon", "lat"))
    index, warnings = dict(choice.index), [*table.doubts, *choice.warnings]
    values = _rates(table, index, progress.part(0, 0.7))
    lon, lat = positions or coordinates(table, index, progress)
    if "name" in index and not fields.get("name"):
        first = index.pop("name")
        better = name_column(table, first, lon, lat)
        index.update({} if better is None else {"name": better})
        if better != first:
            notes.append(
                msg("'{column}' is the same at many places, so it is no name.", column=table.header[first])
            )
    notes.append(msg("Columns taken: {columns}.", columns=describe(table.header, index)))
    names, blocks = (_texts(table, index.get(role)) for role in progress.quiet().each(("name", "block")))
    check_degrees(table, names, lon, lat)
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
    stated = _stated_units(table, index)
    if _is_marked(table, rows):
        stated = stated or {"ve": Units.MM.length}
        if units is Units.DETECT:
            units = Units.MM_OF_DISPLACEMENT
        elif not units.displacements:
            warnings.append(offsets_warning())
    if units.displacements:
        titled = title_length(table.above_header)
        stated = stated or ({"ve": titled} if titled else {})
        warnings = [each for each in warnings if each != offsets_warning()]
    else:
        warnings += _offsets(table, index)
    scaling = choose_units({role: values[role][rows] for role in _RATES}, stated, units)
    warnings += scaling.warnings
    fillers = values["su"] < 0
    if fillers.any():
        values["su"][fillers] = np.nan
        warnings.append(msg("{count} up sigmas are negative, and were left empty.", count=int(fillers.sum())))
    velocities = make_velocities(
        earth.wrap_longitude(lon[rows]),
        lat[rows],
        name=[names[row] or str(row + 1) for row in rows.tolist()],
        block=blocks[rows],
        row=rows,
        displacements=units.displacements,
        **{role: found[rows] * scaling.factors.get(role, 1) for role, found in values.items()},
    )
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
    return Reading(velocities, table, columns, scaling.unit, (*notes, scaling.note), tuple(warnings), skipped)


def read_positions(table: Table, fields: Mapping[str, str] = NO_FIELDS) -> tuple[Array, Array]:
    """The longitude and latitude of each row of a table of places; NaN where it has none."""
    table = with_local_columns(table) or table
    index = choose_columns(table, fields, ("lon", "lat")).index
    lon, lat = coordinates(table, index, SILENT)
    check_degrees(table, _texts(table, index.get("name")), lon, lat)
    return lon, lat


def offsets_warning() -> Message:
    return msg(
        "The values seem to be offsets or displacements: the input gives no time for them. They were taken "
        "as the motion of one year. If they are displacements, choose their unit under 'Units' (UNITS)."
    )


def _is_marked(table: Table, rows: Array) -> bool:
    names = [re.sub(r"^\W+|\W.*", "", name.lower()) for name in table.header]
    if not {MEASURE, "ve", "vn"} <= set(names):
        return False
    marked = np.array([text.lower() == DISPLACEMENT for text in _texts(table, names.index(MEASURE))[rows]])
    if marked.any() and not marked.all():
        raise InputError(
            "By the column '{column}', some rows are displacements and others are not. Keep one kind.",
            column=MEASURE,
        )
    return bool(marked.all())


def _completed(table: Table, positions: tuple[Array, Array] | None) -> tuple[Table, list[Message]]:
    """With east and north worked out from what the table has in their place, and notes that say so."""
    notes = []
    local = with_local_columns(table, positions)
    if local:
        made, table = local.header[len(table.header) :], local
        notes.append(msg("These were computed from the geocentric columns: {columns}.", columns=made))
    resolved = with_components(table)
    if resolved:
        made, table = resolved.header[len(table.header) :], resolved
        notes.append(
            msg("These were computed from speed and azimuth, clockwise from north: {columns}.", columns=made)
        )
    return table, notes


def _stated_units(table: Table, index: Mapping[str, int]) -> dict[str, Unit]:
    """A column's own unit comes before the title's, which may still give the time for a bare length."""
    stated = {
        role: unit for role in _RATES if role in index and (unit := meaning(table.header[index[role]]).unit)
    }
    titled = title_rates(table.above_header)
    if not stated:
        return {**titled, **dict.fromkeys(("sn", "su"), titled["se"])} if "se" in titled else titled
    if "ve" in titled and titled["ve"].time:
        return {
            "ve": stated.get("vn", titled["ve"]),
            **{role: unit.per(titled["ve"]) for role, unit in stated.items()},
        }
    return stated


def _offsets(table: Table, index: Mapping[str, int]) -> list[Message]:
    names = [table.header[index[role]] for role in ("ve", "vn")]
    lines = table.title or [" ".join(names)]
    said = (meaning(word) for line in lines[-3:] for word in re.split(r"[\s,;|]+", line[:500]))
    if any(map(speaks_of_rates, lines)) or any(
        each.role in ("ve", "vx") and each.rank is Rank.SURE for each in said
    ):
        return []
    return [offsets_warning()] if states_offsets(lines) or names_differences(*names) else []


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
        values[role] = cells.without_fillers(found) if role[0] == "v" else found
    return values


def _texts(table: Table, column: int | None) -> Array:
    if column is None:
        return np.full(len(table.rows), "", dtype=object)
    return np.array([cells.text(cell) for cell in table.column(column)], dtype=object)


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
    return msg("{place}: {reason}", place=row_name(table, row, name), reason=reason)
