"""gnssstrain:delaunay"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..gis import parameters as define
from ..gis.job import Job
from ..gis.parameters import Parameter
from ..gis.shared_parameters import errors_parameter
from ..gis.translation import tr
from .base import StrainAlgorithm

if TYPE_CHECKING:
    from ..core.fitting.field import VelocityField
    from ..gis.grid import Grid


class DelaunayAlgorithm(StrainAlgorithm):
    algorithm_id = "delaunay"

    def displayName(self) -> str:
        return tr("Strain rate by Delaunay triangles")

    def about(self) -> Sequence[str]:
        return [
            tr(
                "Gives one uniform strain to each triangle of stations, with sigmas from its corners. "
                "Nothing is smoothed, so every blunder shows. Slivers and triangles across empty ground "
                "are masked."
            )
        ]

    def own_parameters(self) -> Sequence[Parameter]:
        return define.advanced(
            define.number(
                "MIN_ANGLE",
                tr("Smallest angle (degrees)"),
                tr(
                    "Thinner triangles are masked. By default up to 10°, or less where that would mask "
                    "much of the map. 0 keeps every triangle, even those across empty ground."
                ),
                maximum=60,
            ),
            errors_parameter(),
        )

    def own_outputs(self) -> Sequence[Parameter]:
        return [
            define.vector_output(
                "TRIANGLES",
                tr("Triangles (nanostrain/yr)"),
                tr("The unmasked triangles, with their stations and every quantity at their centres."),
                define.POLYGONS,
                by_default=False,
            )
        ]

    def write_own_outputs(self, job: Job, field: VelocityField, grid: Grid) -> None:
        from .triangles import triangle_features

        if job.wants("TRIANGLES"):
            features = triangle_features(field, grid, job.number("THRESHOLD"), job.progress.quiet())
            job.outputs.features("TRIANGLES", features)
