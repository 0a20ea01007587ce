"""The unit of a table's velocities: the user's choice, else the header's word, else their size."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import Message, msg

# No plate moves faster than 0.25 m/yr, and no velocity is known to 0.01 mm/yr.
_FASTEST_PLATE = 0.3  # m/yr
_FAST_PLATE = 0.12  # m/yr
_LARGEST_SIGMA = 0.01  # m/yr


class Units(Enum):
    DETECT = 0
    MM = 1
    CM = 2
    M = 3

    @property
    def symbol(self) -> str:
        return f"{self.name.lower()}/yr"

    @property
    def millimetres(self) -> float:
        return {Units.CM: 10.0, Units.M: 1000.0}.get(self, 1.0)


@dataclass(frozen=True)
class Scaling:
    units: Units  # of the east velocity
    factors: Mapping[str, float]  # to mm/yr, for each role
    note: Message
    warnings: list[Message]


def choose_units(values: Mapping[str, Array], stated: Mapping[str, Units], asked: Units) -> Scaling:
    """`values` are the velocities and sigmas by role, and `stated` the units that their names give."""
    speed = float(np.percentile(np.hypot(values["ve"], values["vn"]), 90))
    by_size, doubtful = _by_size(speed, np.concatenate([values["se"], values["sn"]]))
    in_header = stated.get("ve") or stated.get("vn")
    warnings = []
    units: Units
    if asked is not Units.DETECT:
        units, note = asked, msg("Velocities are in {unit}, as chosen.", unit=asked.symbol)
        if in_header not in (None, asked):
            warnings.append(
                msg(
                    "The input says that its velocities are in {stated}, but they were read as {unit}, "
                    "as chosen under 'Units' (UNITS).",
                    stated=in_header.symbol if in_header else "",
                    unit=asked.symbol,
                )
            )
            stated = {}
    elif in_header:
        units, note = in_header, msg("Velocities are in {unit}, as the input says.", unit=in_header.symbol)
        doubtful = units is not Units.M and by_size is Units.M
    else:
        units = by_size
        note = msg("Velocities are taken to be in {unit}, judging by their size.", unit=units.symbol)
        doubtful |= any(unit is not units for unit in stated.values())
    if (doubtful and asked is Units.DETECT) or speed * units.millimetres > 1000 * _FASTEST_PLATE:
        warnings.append(
            msg(
                "Read as {unit}, the faster stations move at {speed:.3g} mm/yr, which is unusual. "
                "If that is wrong, set 'Units' (UNITS) and check the columns.",
                unit=units.symbol,
                speed=speed * units.millimetres,
            )
        )
    factors = {role: stated.get(role, units).millimetres for role in values}
    return Scaling(units, factors, note, warnings)


def _by_size(speed: float, sigmas: Array) -> tuple[Units, bool]:
    """The unit, and whether the other one is possible too. Sigmas tell a quiet region in mm/yr."""
    if speed == 0 or speed >= _FASTEST_PLATE:
        return Units.MM, False
    sigmas = sigmas[sigmas > 0]
    if len(sigmas) == 0:
        return Units.M, speed > _FAST_PLATE
    return (Units.M, False) if np.median(sigmas) < _LARGEST_SIGMA else (Units.MM, True)
