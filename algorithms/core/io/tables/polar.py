"""Speed and azimuth, turned into east and north."""

from __future__ import annotations

import re

import numpy as np

from ...data.velocities import turned_errors
from ...runtime.arrays import Array
from . import cells
from .table import Table
from .vocabulary import Rank, meaning

# Beside these, a velocity is along a line of sight and a heading is the satellite's.
_RADAR = re.compile(r"(?i)incidence|(?<![a-z])los(?![a-z])")


def with_components(table: Table) -> Table | None:
    """`table` with east and north velocities, if it gives a speed and an azimuth in their place."""
    meanings = [meaning(name) for name in table.header]
    roles = [said.role for said in meanings]
    has_own = any(said.role in ("ve", "vn", "vx", "vy") and said.rank is not Rank.VAGUE for said in meanings)
    if (
        has_own
        or any(map(_RADAR.search, table.header))
        or roles.count("speed") != 1
        or roles.count("azimuth") != 1
    ):
        return None
    for at, role in enumerate(roles[:-1]):
        if role in ("speed", "azimuth") and roles[at + 1] == "sigma":
            is_length = meanings[at + 1].unit and role == "azimuth"
            roles[at + 1] = "s_speed" if is_length else f"s_{role}"

    def read(role: str) -> tuple[Array, Array]:
        """Values and sigmas, which may share a cell."""
        values, sigmas = zip(*map(cells.value_and_sigma, table.column(roles.index(role))))
        own = table.column(roles.index(f"s_{role}")) if f"s_{role}" in roles else sigmas
        return cells.without_fillers(cells.angles(values, "  ")), cells.numbers(own)

    def name_of(role: str) -> str:
        return table.header[roles.index(role if role in roles else role[2:])]

    (speed, along), (azimuth, spread) = read("speed"), read("azimuth")
    azimuth = azimuth * _radians(name_of("azimuth"), np.pi / 180)
    spread = spread * _radians(name_of("s_azimuth"), _radians(name_of("azimuth"), np.pi / 180))
    unit, sigma_unit = (meaning(name_of(role)).unit for role in ("speed", "s_speed"))
    if unit and sigma_unit:
        along = along * sigma_unit.per(unit).factor / unit.factor
    # Without a sigma of the azimuth, the error is taken to be the same in all directions.
    across = np.where(np.isnan(spread), along, np.maximum(np.abs(speed), along) * spread)
    east, north = np.sin(azimuth), np.cos(azimuth)
    axes = np.stack([east, north, north, -east], axis=-1).reshape(-1, 2, 2)
    se, sn, corr = turned_errors(axes, along, across, np.zeros(len(speed)))
    added = {"ve": speed * east, "vn": speed * north, "se": se, "sn": sn, "corr": corr}
    return table.with_columns(
        {
            f"{role} ({unit})" if unit and role != "corr" else role: values
            for role, values in added.items()
            if role[0] == "v" or (role not in roles and np.isfinite(values).any())
        }
    )


def _radians(name: str, default: float) -> float:
    """In one unit of the angles under this name."""
    units = {"rad(ians?)?": 1.0, "gons?": np.pi / 200, "deg(rees?)?|°": np.pi / 180}
    found = (size for unit, size in units.items() if re.search(f"(?<![a-z])({unit})(?![a-z])", name.lower()))
    return next(found, default)
