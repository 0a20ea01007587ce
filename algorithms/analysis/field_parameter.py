"""The parameter that `FieldRaster.of_job` reads."""

from __future__ import annotations

from ..gis import parameters as define
from ..gis.parameters import Parameter
from ..gis.translation import tr


def field_parameter() -> Parameter:
    return define.raster(
        "FIELD",
        tr("Full field"),
        tr("The FIELD output of a strain-rate algorithm: the raster with a band for every quantity."),
    )
