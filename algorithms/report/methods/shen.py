"""What the report shows of `shen`."""

from __future__ import annotations

from typing import Any

from ...core.runtime.messages import msg
from ...core.runtime.progress import Progress
from ..exhibits import Exhibit, Note, Plot, Series
from ..overview import MapLabel

MAPS = {
    "smoothing_distance": MapLabel(msg("Smoothing distance D"), msg("km"), "log"),
    "inconsistency": MapLabel(
        msg("Inconsistency: fitted dilatation minus that of the fitted velocities"),
        msg("nanostrain/yr"),
        "diverging",
    ),
}


def of_fit(field: Any, progress: Progress) -> list[Exhibit]:
    x, y, chosen = field.findings.diagnostics(progress)
    title, curve = (
        msg("Error at each station when it is left out"),
        Series(msg("Left-out stations"), x, y, "both"),
    )
    label = msg("Smoothing distance D (km)") if field.findings.settings.distance else msg("Total weight W")
    return [
        Plot(title, label, msg("Mean error (mm/yr)"), [curve], [chosen], log_x=True),
        Note(
            msg(
                "The sigmas of this method are formal: they carry the stations' stated errors through "
                "the fit and ignore misfit. They do not grow where the strain is far from uniform, as "
                "at a fault, or where the stated errors are too small."
            )
        ),
    ]
