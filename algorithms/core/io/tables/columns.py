"""Which column of a table plays which role. Where two could, the user chooses."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import InputError, Message, first_few, msg
from . import cells
from .table import Table
from .vocabulary import Meaning, Rank, meaning

ROLES = ("name", "lon", "lat", "ve", "vn", "se", "sn", "corr", "vu", "su", "block")
_OUR_OWN = ("name", "ve", "vn", "se", "sn", "corr")
_PLANAR = {"ve": "vx", "vn": "vy", "se": "sx", "sn": "sy", "corr": "rxy"}


@dataclass(frozen=True)
class Choice:
    index: Mapping[str, int]  # of each role's column
    warnings: Sequence[Message]


def label(role: str) -> Message:
    return {
        "name": msg("station name"),
        "lon": msg("longitude"),
        "lat": msg("latitude"),
        "ve": msg("east velocity"),
        "vn": msg("north velocity"),
        "se": msg("east sigma"),
        "sn": msg("north sigma"),
        "corr": msg("correlation"),
        "vu": msg("up velocity"),
        "su": msg("up sigma"),
        "block": msg("block"),
    }[role]


def choose_columns(table: Table, fields: Mapping[str, str], needed: Sequence[str]) -> Choice:
    """`fields` are the user's own choices. Longitude and latitude are looked for only if `needed`."""
    header = list(table.header)
    index = {role: _find(header, role, name) for role, name in fields.items() if name}
    _refuse_double_use(header, index)
    if any(role in index and meaning(header[index[role]]).role == "azimuth" for role in ("ve", "vn")):
        raise _polar_error(header)
    taken = {column for role, column in index.items() if role != "block"}
    meanings = [Meaning() if column in taken else meaning(name) for column, name in enumerate(header)]
    wanted = ROLES[:-1] if "ve" in needed else ("name",)
    for role in dict.fromkeys([*wanted, *needed]):
        if role not in index and (role in needed or role not in ("lon", "lat")):
            index.update(_best(table, meanings, role, role))
    guessed = _guess(table, meanings, index, needed)
    for role in needed:
        if role not in index:
            raise _not_found(header, role)
    warnings = []
    if guessed:
        warnings.append(
            msg(
                "The header leaves room for doubt. Check that these columns were rightly taken: {columns}.",
                columns=describe(header, {role: index[role] for role in guessed}),
            )
        )
    return Choice({role: index[role] for role in ROLES if role in index}, warnings)


def describe(header: Sequence[str], index: Mapping[str, int]) -> list[Message]:
    """In the table's own order."""
    roles = sorted(index, key=index.__getitem__)
    return [msg("'{column}' as {role}", column=header[index[role]], role=label(role)) for role in roles]


def columns_named(header: Sequence[str], names: str) -> list[int]:
    """In the order of `names`, whatever the case and punctuation, and also as a shapefile cuts them short."""

    def letters(name: str) -> str:
        return "".join(filter(str.isalnum, name.casefold()))

    wanted = [letters(form) for name in names.split() for form in (name, name[:10])]
    found = (at for name in wanted for at, other in enumerate(header) if letters(other) == name)
    return list(dict.fromkeys(found))


def texts_named(table: Table, names: str) -> Array:
    """The first of `columns_named`, or empty texts."""
    found = columns_named(table.header, names)
    return np.array([cells.text(row[found[0]]) if found else "" for row in table.rows], dtype=object)


def site_grid_error(column: str) -> InputError:
    return InputError(
        "'{column}' is a length, not degrees. Load the table as a point layer and assign it its projected "
        "CRS. For a site's own grid assign one in the same unit, such as the site's UTM zone, and set "
        "'Components' (COMPONENTS) to the layer's grid.",
        column=column,
    )


def _find(header: list[str], role: str, name: str) -> int:
    if role not in ROLES:
        raise InputError("'{role}' is no kind of column. Use one of {roles}.", role=role, roles=ROLES)
    for same in (str, lambda text: text.strip().casefold()):
        found = [column for column, other in enumerate(header) if same(other) == same(name)]
        if len(found) > 1:
            raise InputError("Several columns are named '{name}'. Rename all but one.", name=name)
        if found:
            return found[0]
    raise InputError(
        "There is no column '{name}' for the {role}. Choose one of {columns}.",
        name=name,
        role=label(role),
        columns=first_few(header, 30),
    )


def _refuse_double_use(header: list[str], index: Mapping[str, int]) -> None:
    """One column may serve as both sigmas, or as name and block, but not as two coordinates or rates."""
    seen: dict[int, str] = {}
    for role in ("lon", "lat", "ve", "vn"):
        if role in index and seen.setdefault(index[role], role) != role:
            raise InputError(
                "'{name}' is chosen as both {first} and {second}. Choose another column for one of them.",
                name=header[index[role]],
                first=label(seen[index[role]]),
                second=label(role),
            )


def _best(
    table: Table, meanings: Sequence[Meaning], role: str, meant: str, worst: Rank = Rank.QUALIFIED
) -> dict[str, int]:
    """The column for `role` among those whose name means `meant`, if there is one."""
    header = table.header
    worst = Rank.VAGUE if role == "name" else worst
    found = [column for column, said in enumerate(meanings) if said.role == meant and said.rank <= worst]
    if role in (*_OUR_OWN, "vu", "su") and role in header and all(name in header for name in _OUR_OWN):
        found = [column for column in found if header[column] == role] or found
    if not found:
        return {}
    best = min(meanings[column].rank for column in found)
    first, *rivals = (column for column in found if meanings[column].rank == best)
    if role == "name":
        return {role: first}
    for rival in rivals:
        one, other = (cells.numbers(table.column(at)) for at in (first, rival))
        if not np.array_equal(one, other, equal_nan=True):
            if role in ("vu", "su"):
                return {}  # no strain depends on them, and there is no parameter to choose them by
            raise InputError(
                "Both '{first}' and '{second}' could be the {role}. Choose one with {parameter}, "
                "or give 'Column order' (COLUMNS) in 'Import velocities'.",
                first=header[first],
                second=header[rival],
                role=label(role),
                parameter=f"{role.upper()}_FIELD",
            )
    return {role: first}


def _guess(
    table: Table, meanings: Sequence[Meaning], index: dict[str, int], needed: Sequence[str]
) -> list[str]:
    """Adds to `index` the columns whose names are vague but come in pairs, and returns their roles."""
    guessed: list[str] = []

    def add(meant: Mapping[str, str], worst: Rank) -> bool:
        pair = list(meant)[:2]
        if any(role in index for role in pair):
            return False
        found: dict[str, int] = {}
        for role in meant:
            found.update({} if role in index else _best(table, meanings, role, meant[role], worst))
        if not all(role in found for role in pair):
            return False
        index.update(found)
        guessed.extend(found)
        return True

    said = {each.role for each in meanings}
    if "lon" in needed and "lat" in needed:
        add({"lon": "x", "lat": "y"}, Rank.QUALIFIED)
    if "ve" not in needed:
        return guessed
    if not {"ve", "vn"} & set(index) and {"vx", "vy", "vz"} <= said:
        raise InputError(
            "Vx, Vy and Vz could be geocentric, or east, north and up. If they are geocentric, say so "
            "in a title or in their names, as in Vx_ECEF. If not, choose them with VE_FIELD and VN_FIELD, "
            "or give 'Column order' (COLUMNS) in 'Import velocities'."
        )
    if not add(_PLANAR, Rank.QUALIFIED) and _are_rates(table, meanings):
        add({"ve": "ve", "vn": "vn", "vu": "vu"}, Rank.VAGUE)
    if "ve" in index and "vn" in index:
        if "vz" not in said or meaning(table.header[index["ve"]]).role == "vx":
            add({role: _PLANAR[role] for role in ("se", "sn", "corr")}, Rank.QUALIFIED)
        after = {"s" + role[1]: index[role] + 1 for role in ("ve", "vn", "vu") if role in index}
        bare = {role: at for role, at in after.items() if at < len(meanings) and meanings[at].role == "sigma"}
        if {"se", "sn"} <= set(bare) - set(index):
            index.update({role: at for role, at in bare.items() if role not in index})
    return guessed


def _are_rates(table: Table, meanings: Sequence[Meaning]) -> bool:
    """Whether bare East and North can be velocities, and are not coordinates or displacements."""
    for column, said in enumerate(meanings):
        if said.role in ("ve", "vn"):
            sizes = np.abs(cells.numbers(table.column(column)))
            if said.unit or 2 * np.sum(sizes < 300) <= np.isfinite(sizes).sum():
                return False
    return not any(name.lower().startswith(("date", "epoch", "time", "mjd")) for name in table.header)


def _polar_error(header: list[str]) -> InputError:
    return InputError(
        "The columns {columns} seem to give a speed and a direction, not east and north velocities. Name one "
        "'speed' and one 'azimuth' (degrees clockwise from north), and leave VE_FIELD and VN_FIELD empty. Or "
        "use those two words in 'Column order' (COLUMNS) in 'Import velocities'.",
        columns=first_few(header, 30),
    )


def _not_found(header: list[str], role: str) -> InputError:
    meanings = {name: meaning(name) for name in header}
    roles = {said.role for said in meanings.values()}
    if role == "ve" and "vn" not in roles and roles & {"speed", "azimuth"}:
        return _polar_error(header)
    for name, said in meanings.items():
        is_easting = said.role == "ve" and said.rank is Rank.VAGUE and (said.unit or "ing" in name.lower())
        if role == "lon" and is_easting:
            return site_grid_error(name)
    return InputError(
        "No {role} found among {columns}. Choose its column with {parameter}, "
        "or give 'Column order' (COLUMNS) in 'Import velocities'.",
        role=label(role),
        columns=first_few(header, 30) or msg("no columns"),
        parameter=f"{role.upper()}_FIELD",
    )
