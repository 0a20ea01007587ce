"""What the report shows of `elastic`."""

from __future__ import annotations

from ...core.fitting.field import VelocityField
from ...core.runtime.messages import msg
from ...core.runtime.progress import Progress
from ..exhibits import Exhibit
from .shared import GAP_NOTE, error_plot


def of_fit(field: VelocityField, progress: Progress) -> list[Exhibit]:
    by_damping, by_distance = field.findings.diagnostics(progress)
    title = msg("Prediction error against minimum distance, on patches of neighbours")
    return [
        error_plot(msg("Prediction error against damping"), msg("Damping"), by_damping),
        error_plot(title, msg("Minimum distance (km)"), by_distance),
        GAP_NOTE,
    ]
