"""What the report shows of `abic`."""

from __future__ import annotations

from ...core.fitting.field import VelocityField
from ...core.runtime.messages import Text, msg
from ...core.runtime.progress import Progress
from ..exhibits import Exhibit, Plot, Series

_LABELS: dict[str, tuple[Text, Text]] = {
    "alpha": (msg("ABIC against smoothing"), "α² (km²)"),
    "knot_spacing": (msg("ABIC against knot spacing"), msg("Knot spacing (km)")),
}


def of_fit(field: VelocityField, progress: Progress) -> list[Exhibit]:
    return [
        Plot(*_LABELS[name], "ABIC", [Series("ABIC", x, y, "both")], [chosen], log_x=name == "alpha")
        for name, (x, y, chosen) in field.findings.diagnostics(progress).items()
    ]
