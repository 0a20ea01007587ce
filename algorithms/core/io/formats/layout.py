"""Files without a header: the order of their columns."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...runtime.messages import InputError
from ..tables.table import Table, numbered_header
from ..tables.unit_names import title_rates
from ..tables.vocabulary import meaning

SKIP = "-"
_PLACES = ({"lon", "lat"}, {"x", "y", "z"})
_MOTIONS = ({"ve", "vn"}, {"vx", "vy", "vz"}, {"speed", "azimuth"})


@dataclass(frozen=True)
class Layout:
    order: str  # as a user would give it in COLUMNS
    title: str = ""  # none for an order that people use, but that is no format
    widths: range = range(0)  # how many columns it may have; by default any that hold its numbers
    unit: str = ""  # where the file states none
    is_distinct: bool = False  # no other table looks like it, so it may have fillers and is no guess
    is_rival: bool = False  # never taken, but as likely as an order that is

    @property
    def roles(self) -> list[str]:
        return self.order.split()

    @property
    def least_width(self) -> int:
        """A name at the end may be left out."""
        return len(self.roles) - (self.roles[-1] == "name")

    def __str__(self) -> str:
        return f"'{self.order}' ({self.title})" if self.title else f"'{self.order}'"

    def applied(self, table: Table) -> Table:
        """`table` under this layout's names. A unit that its own header states is kept."""
        if len(table.header) < self.least_width:
            raise InputError(
                "The file has {count} columns, too few for {order}. "
                "Check 'Format' (FORMAT) and 'Column order' (COLUMNS).",
                count=len(table.header),
                order=str(self),
            )
        header = numbered_header(len(table.header))
        usual = "" if title_rates(table.above_header) else self.unit
        for index, (role, own) in enumerate(zip(self.roles, table.header)):
            said = meaning(own)
            unit = said.unit or (usual if role[0] in "vs" else "")
            name = f"{role} ECEF" if role in ("vx", "vy", "vz") else role
            if role != SKIP:
                header[index] = f"{name} ({unit})" if unit and role not in ("name", "corr") else name
            if said.role == role and (said.reverse or role.endswith("azimuth")):
                header[index] = own
        return replace(table, header=header)


def is_complete(names: Sequence[str]) -> bool:
    """Whether these columns give both a place and a motion."""
    roles = {meaning(name).role for name in names}
    return all(any(needed <= roles for needed in ways) for ways in (_PLACES, _MOTIONS))


def parse_order(columns: str) -> Layout:
    """From the user's COLUMNS, in which the names of a header are understood too."""
    roles: list[str] = []
    for word in re.findall(r"[^\s,;'\"]+", columns):
        said = meaning(word)
        role = SKIP if word.lower() in (SKIP, "_", "*", "skip") else said.role
        if role is None or role == "sigma" or (role != SKIP and role in roles):
            raise InputError(
                "'{word}' in 'Column order' (COLUMNS) is unknown or repeated. Use each of {roles} at most "
                "once, and - for a column to pass over.",
                word=word,
                roles=["name", "lon", "lat", "ve", "vn", "se", "sn", "corr", "vu", "su", "speed", "azimuth"],
            )
        roles.append(role)
    if not is_complete(roles):
        raise InputError("'Column order' (COLUMNS) must name lon, lat, ve and vn, as in: name lon lat ve vn")
    return Layout(" ".join(roles))
