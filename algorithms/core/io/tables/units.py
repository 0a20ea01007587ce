"""The unit of a table's velocities: the user's choice, else the header's word, else their size."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import InputError, Message, msg
from .unit_names import Unit

# No plate moves faster than 0.25 m/yr, and no velocity is known to 0.01 mm/yr.
_FASTEST_PLATE = 0.3  # m/yr
_FAST_PLATE = 0.12  # m/yr
_LARGEST_SIGMA = 0.01  # m/yr


class Units(Enum):
    DETECT = 0
    MM = 1
    CM = 2
    M = 3
    MM_OF_DISPLACEMENT = 4
    CM_OF_DISPLACEMENT = 5
    M_OF_DISPLACEMENT = 6

    @property
    def displacements(self) -> bool:
        return self.name.endswith("DISPLACEMENT")

    @property
    def length(self) -> Unit:
        return Unit(self.name.lower().partition("_")[0])

    @property
    def rate(self) -> Unit:
        return self.length._replace(time="yr")


@dataclass(frozen=True)
class Scaling:
    unit: Unit  # of the east velocity
    factors: Mapping[str, float]  # to mm/yr, for each role
    note: Message
    warnings: list[Message]


def understood(unit: Unit) -> Unit:
    if math.isnan(unit.factor):
        raise InputError(
            "The unit '{unit}' is not understood. Convert the values to a usual one, such as mm, m/yr or "
            "ft/day, and name that in the header. If they are in another unit already, set UNITS.",
            unit=str(unit),
        )
    return unit


def choose_units(values: Mapping[str, Array], stated: Mapping[str, Unit], asked: Units) -> Scaling:
    """`values` are the velocities and sigmas by role, and `stated` the units that the input gives them."""
    speed = float(np.percentile(np.hypot(values["ve"], values["vn"]), 90))
    by_size, doubtful = _by_size(speed, np.concatenate([values["se"], values["sn"]]))
    in_header = stated.get("ve") or stated.get("vn")
    in_header = in_header if asked.displacements else in_header and in_header.per(Units.MM.rate)
    warnings = []
    if asked is not Units.DETECT:
        unit, doubtful = asked.length if asked.displacements else asked.rate, False
        note = msg("Velocities are in {unit}, as chosen.", unit=str(unit))
        if in_header not in (None, unit):
            warnings.append(
                msg(
                    "The input says that its velocities are in {stated}, but they were read as {unit}, "
                    "as chosen under 'Units' (UNITS).",
                    stated=str(in_header),
                    unit=str(unit),
                )
            )
            stated = {}
    elif in_header:
        unit = understood(in_header)
        note = msg("Velocities are in {unit}, as the input says.", unit=str(unit))
        doubtful = unit.factor <= Units.CM.rate.factor and by_size is Units.M
    else:
        unit = by_size.rate
        note = msg("Velocities are taken to be in {unit}, judging by their size.", unit=str(unit))
        doubtful |= any(other.per(unit) != unit for other in stated.values())
    # Who counts by the day or the month is not watching plates.
    if doubtful or (unit.time == "yr" and speed * unit.factor > 1000 * _FASTEST_PLATE):
        warnings.append(
            msg(
                "Read as {unit}, the faster stations move at {speed:.3g} mm/yr, which is unusual. "
                "If that is wrong, set 'Units' (UNITS) and check the columns.",
                unit=str(unit),
                speed=speed * unit.factor,
            )
        )
    factors = {role: understood(stated.get(role, unit)).per(unit).factor for role in values}
    return Scaling(unit, factors, note, warnings)


def _by_size(speed: float, sigmas: Array) -> tuple[Units, bool]:
    """The unit, and whether the other one is possible too. Sigmas tell a quiet region in mm/yr."""
    if speed == 0 or speed >= _FASTEST_PLATE:
        return Units.MM, False
    sigmas = sigmas[sigmas > 0]
    if len(sigmas) == 0:
        return Units.M, speed > _FAST_PLATE
    return (Units.M, False) if np.median(sigmas) < _LARGEST_SIGMA else (Units.MM, True)
