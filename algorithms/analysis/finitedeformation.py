"""gnssstrain:finitedeformation"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.runtime.messages import msg
from ..gis import parameters as define
from ..gis.algorithm import Algorithm
from ..gis.job import Job
from ..gis.parameters import Parameter
from ..gis.styles import ramps
from ..gis.translation import tr
from .field_parameter import field_parameter

_WITH_ROTATION = ("r_xx_rot", "r_yy_rot", "r_xy_rot")


class FiniteDeformationAlgorithm(Algorithm):
    algorithm_id = "finitedeformation"
    group_id = "analysis"
    manual_page = "analysis"

    def displayName(self) -> str:
        return tr("Finite deformation")

    def summary(self) -> Sequence[str]:
        return [
            tr(
                "Gives the stretches, shear, change of scale and rotation between two epochs, with their "
                "sigmas (Biagi and Dermanis). Unlike strain, they stay true for a large deformation or turn."
            )
        ]

    def parameters(self) -> Sequence[Parameter]:
        return [
            field_parameter(),
            define.number(
                "YEARS",
                tr("Years"),
                tr("How long the rates go on. Unused for a field of displacements."),
                1.0,
            ),
            define.raster_output(
                "OUTPUT",
                tr("Finite deformation (shear γ)"),
                tr("Bands stretch1, stretch2, azimuth, scale, gamma, gamma_az, rotation, and their sigmas."),
            ),
        ]

    def perform(self, job: Job) -> None:
        from ..core.analysis.finite import BANDS, finite_deformation
        from ..core.analysis.samples import GRADIENT, GRADIENT_ERRORS, Samples
        from ..gis.field_raster import FieldRaster
        from ..gis.rasters import Raster, writing

        field, folded = FieldRaster.of_job(job, GRADIENT, errors=True), 0
        years = 1 if field.displacements else job.number("YEARS")
        absent = [name for name in _WITH_ROTATION if not field.has([name])]
        if absent:
            job.log(
                msg(
                    "{name} is an older field without {bands}, so they are taken as zero. That changes only "
                    "the sigmas, and only of a large deformation or of a direction.",
                    name=field.name,
                    bands=absent,
                )
            )
        rasters = [
            Raster(job.outputs.file(name), BANDS, ramps.sequential, "gamma")
            for name in job.asked_for(["OUTPUT"])
        ]
        with writing(rasters, field.grid) as write:
            for window in job.progress.part(0, 0.95).each(field.grid.windows()):
                held = np.isfinite(sum(field.read(name, window) for name in GRADIENT))
                bands = {name: field.read(name, window)[held] for name in (*GRADIENT, *GRADIENT_ERRORS)}
                bands.update(dict.fromkeys(absent, np.zeros(held.sum())))
                values = finite_deformation(Samples.of_bands(bands, GRADIENT), years)
                folded += int(np.isnan(values["gamma"]).sum())
                write(window, held.ravel(), values)
        if folded:
            job.warn(
                msg(
                    "{count:,} cells would be squeezed to nothing, and have no value. Lower 'Years' (YEARS), "
                    "or check the field's units.",
                    count=folded,
                )
            )
