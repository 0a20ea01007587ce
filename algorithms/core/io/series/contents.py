"""What a file of positions holds, and the unit of one that states none."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Callable, NamedTuple

import numpy as np

from ...data.positions import Positions, robust_sigma
from ..tables.units import Units

# Day to day, a station scatters by 0.3 to 20 mm; and none moves a metre a year.
_LARGEST_SCATTER = 0.03  # m
_FASTEST = 0.5  # m/yr


class Contents(NamedTuple):
    series: Sequence[Positions]
    bad_lines: Sequence[int] = ()
    has_unit: bool = True  # whether the positions are in mm already
    named_by_file: bool = False
    place: tuple[float, float] | None = None  # from a title in free form, so a list of places comes first
    # Where a station is spread over several files: makes one series of the pieces that share name and frame.
    join: Callable[[Sequence[Positions]], Positions] | None = None


def unit_by_size(series: Iterable[Positions]) -> Units:
    """Metres, unless the scatter or the speed is too large for that."""
    votes = []
    for one in (replace(each, position=each.position[:, :2]).daily() for each in series):
        if len(one) > 2:
            half, years = len(one) // 2, one.years[:, None]
            slopes = (one.position[half:] - one.position[:-half]) / (years[half:] - years[:-half])
            speed = np.median(slopes, axis=0)
            scatter = robust_sigma(np.diff(one.position - years * speed, axis=0)).max()
            votes.append(scatter > _LARGEST_SCATTER or np.hypot(*speed) > _FASTEST)
    return Units.MM if 2 * sum(votes) >= len(votes) else Units.M
