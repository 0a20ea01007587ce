"""gnssstrain:faultstrain"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsWkbTypes

from ..core.runtime.messages import msg
from ..gis import parameters as define
from ..gis.algorithm import Algorithm
from ..gis.job import Job
from ..gis.parameters import Parameter
from ..gis.shared_parameters import threshold_parameter
from ..gis.styles.analysis import fault_senses
from ..gis.translation import tr
from .field_parameter import field_parameter

_SEGMENT = 10.0  # km


class FaultStrainAlgorithm(Algorithm):
    algorithm_id = "faultstrain"
    group_id = "analysis"
    manual_page = "analysis"

    def displayName(self) -> str:
        return tr("Strain on faults")

    def summary(self) -> Sequence[str]:
        return [
            tr("Cuts fault lines into segments, and resolves the strain rate across and along each."),
            tr(
                "'normal' is positive for opening, and 'along' for right-lateral shear, whichever way a line "
                "was drawn. They are rates of strain in the ground at the fault, not rates of slip."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        return [
            field_parameter(),
            define.source(
                "FAULTS",
                tr("Faults"),
                tr("Lines in any CRS. Their attributes are kept."),
                define.LINES,
                optional=False,
            ),
            define.number(
                "SEGMENT",
                tr("Segment length (km)"),
                tr("Each line is cut into equal segments that are no longer than this."),
                _SEGMENT,
                minimum=0.001,
            ),
            *define.advanced(threshold_parameter()),
            define.vector_output(
                "OUTPUT",
                tr("Strain on faults (nanostrain/yr)"),
                tr("Segments with both rates, their sigmas and ratios E, and the sense of the larger."),
                define.LINES,
            ),
        ]

    def perform(self, job: Job) -> None:
        from ..core.analysis.faults import resolve_on_faults
        from ..core.analysis.samples import TENSOR
        from ..gis.features import Features
        from ..gis.field_raster import FieldRaster
        from ..gis.shapes import Shapes, line

        field = FieldRaster.of_job(job, TENSOR, errors=True)
        faults = Shapes.read(job, "FAULTS", QgsWkbTypes.GeometryType.LineGeometry)
        tracks, owners = faults.tracks(field.grid, job.progress.part(0, 0.3))
        segments = resolve_on_faults(
            tracks, job.number("SEGMENT"), field.sample, job.number("THRESHOLD"), job.progress.part(0.3, 0.7)
        )
        unknown = np.isnan(segments.columns["normal"])
        if unknown.all():
            raise field.missed_by(job.label("FAULTS"))
        job.log(
            msg(
                "{reliable} of {count} segments have a reliable rate.",
                reliable=int(segments.columns["reliable"].sum()),
                count=len(unknown),
            )
        )
        if unknown.any():
            job.warn(
                msg(
                    "{count} segments are off the map or masked, and have no value.", count=int(unknown.sum())
                )
            )
        features = Features(
            segments.columns,
            [line(vertices) for vertices in job.progress.quiet().each(segments.vertices)],
            QgsWkbTypes.Type.LineString,
            faults.crs,
            kept=faults.attributes.take(owners[segments.track].tolist()),
            style=fault_senses,
        )
        job.outputs.features("OUTPUT", features, job.progress.part(0.7, 1))
