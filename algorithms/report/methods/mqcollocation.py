"""What the report shows of `mqcollocation`."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.runtime.arrays import Array
from ...core.runtime.messages import Text, msg
from ...core.runtime.progress import Progress
from ..exhibits import Exhibit, Listing, Note
from .shared import euler_exhibits


def of_fit(field: Any, progress: Progress) -> list[Exhibit]:
    """Chen's Tables 1 and 2."""
    internal, held_out = [], []
    for trial in field.findings.diagnostics(progress):
        label = msg("{kernel} (used)", kernel=trial.exponent) if trial.used else trial.exponent
        internal.append([label, trial.smoothing, *_statistics(trial.residuals)])
        held_out.append([label, trial.smoothing, *_statistics(trial.left_out)])
    header: list[Text] = [
        *(msg("Exponent"), "δ (km)"),
        *(msg("East max"), msg("East min"), msg("East mean"), msg("East RMS")),
        *(msg("North max"), msg("North min"), msg("North mean"), msg("North RMS")),
    ]
    note = msg(
        "Each station is held out in turn. A kernel with small internal residuals but large held-out ones "
        "follows the noise. Left to choose, the method takes the least mean length of held-out error."
    )
    return [
        Listing(msg("The six kernels: internal residuals (mm/yr)"), header, internal),
        Listing(msg("The six kernels: held-out residuals (mm/yr)"), header, held_out),
        Note(note),
        *euler_exhibits(field.surface),
    ]


def _statistics(residuals: Array) -> list[float]:
    return [
        float(value)
        for each in residuals.T
        for value in (each.max(), each.min(), each.mean(), np.sqrt(np.mean(each**2)))
    ]
