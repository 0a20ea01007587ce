"""The recommended method's parameters and outputs for InSAR and vertical rates."""

from __future__ import annotations

from . import parameters as define
from .parameters import Parameter
from .translation import tr


def insar_parameters() -> list[Parameter]:
    return define.advanced(
        define.layers(
            "LOS",
            tr("InSAR tracks"),
            tr("Layers from 'Import InSAR', or EGMS's tables as they are. The log checks each one's sign."),
            tables=True,
        ),
        define.column(
            "VU_FIELD",
            tr("Up velocity"),
            tr(
                "Choose it to let vertical rates fix the depth of volcanoes' sources. For InSAR and for the "
                "map of vertical motion it is recognised by its name."
            ),
        ),
        define.column(
            "SU_FIELD",
            tr("Up sigma"),
            tr("Left empty, it is recognised by its name, and the log says which column was taken."),
        ),
    )


def insar_outputs() -> list[Parameter]:
    return [
        define.vector_output(
            "LOS_RESIDUALS",
            tr("InSAR residuals (mm/yr)"),
            tr("Each track's cells, where los = los_fit + ramp + res. A low weight shows a discounted cell."),
            define.POINTS,
            by_default=False,
            follows="LOS",
        ),
        define.raster_output(
            "VERTICAL",
            tr("Vertical motion (mm/yr)"),
            tr("Bands vu and s_vu, up positive, from the stations' vertical rates and from InSAR."),
            by_default=False,
        ),
    ]
