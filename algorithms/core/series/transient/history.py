"""The transient field at fixed places, date by date."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...data.support import Support
from ...fitting.kinematics import evaluate
from ...runtime.arrays import Array
from ...runtime.progress import SILENT, Progress
from .analysis import Transients


class History:
    """`values` are (dates, places), and NaN until recorded. If `masked` they stay so without support."""

    def __init__(
        self, day: Array, lon: Array, lat: Array, names: Sequence[str], *, masked: bool = False
    ) -> None:
        self.day, self.lon, self.lat, self.masked = day, lon, lat, masked
        kind = np.float32 if masked else float
        self.values = {name: np.full((len(day), len(lon)), np.nan, kind) for name in names}
        self.supported = np.zeros((len(day), len(lon)), dtype=bool)


def record(
    found: Transients, histories: Sequence[History], support: Support, progress: Progress = SILENT
) -> None:
    """Fills histories of the same dates with one fit a date. The mask counts that day's stations only."""
    for row, share in progress.split(range(len(histories[0].day) if histories else 0)):
        if field := found.on(histories[0].day[row]):
            for each in histories:
                each.supported[row] = replace(support, stations=field.stations).holds(each.lon, each.lat)
                wanted = each.supported[row] | (not each.masked)
                values = evaluate(field, each.lon[wanted], each.lat[wanted], progress=share.quiet())
                for name, column in each.values.items():
                    column[row, wanted] = values[name]
