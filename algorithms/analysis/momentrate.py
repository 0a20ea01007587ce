"""gnssstrain:momentrate"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsWkbTypes

from ..core.runtime.messages import InputError, first_few, msg
from ..gis import parameters as define
from ..gis.algorithm import Algorithm
from ..gis.job import Job
from ..gis.parameters import Parameter
from ..gis.shared_parameters import threshold_parameter
from ..gis.styles import ramps
from ..gis.styles.analysis import zone_outlines
from ..gis.translation import tr
from .field_parameter import field_parameter

if TYPE_CHECKING:
    from ..core.analysis.moment import Budget
    from ..gis.field_raster import FieldRaster

_THICKNESS = 15.0  # km
_RIGIDITY = 30.0  # GPa
_MUCH_MASKED = 10.0  # percent


class MomentRateAlgorithm(Algorithm):
    algorithm_id = "momentrate"
    group_id = "analysis"
    manual_page = "analysis"

    def displayName(self) -> str:
        return tr("Moment rate")

    def summary(self) -> Sequence[str]:
        return [
            tr("Turns strain rate into the rate at which seismic moment builds up, as a map and for zones."),
            tr(
                "It is 2 μ H A · max(|e1|, |e2|, |e1 + e2|), after Savage and Simpson (1997). It takes all "
                "strain to be elastic, noise adds to it, and masked cells count for nothing: it is no "
                "forecast."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        return [
            field_parameter(),
            define.number(
                "THICKNESS",
                tr("Seismogenic thickness (km)"),
                tr("H, the depth to which the crust stores strain."),
                _THICKNESS,
                minimum=0.001,
                maximum=1000,
            ),
            define.number(
                "RIGIDITY",
                tr("Rigidity (GPa)"),
                tr("μ, the shear modulus of the crust."),
                _RIGIDITY,
                minimum=0.001,
                maximum=1000,
            ),
            define.source(
                "ZONES",
                tr("Zones"),
                tr("Polygons in any CRS, which may overlap. Without them the whole map is one zone."),
                define.POLYGONS,
            ),
            *define.advanced(threshold_parameter()),
            define.vector_output(
                "TOTALS",
                tr("Moment rate of zones (N·m/yr)"),
                tr("Each zone with its moment rate, the magnitude of a century of it, and its masked share."),
                define.POLYGONS,
            ),
            define.raster_output(
                "OUTPUT", tr("Moment rate (N·m/yr per km²)"), tr("The density, on the cells of the field.")
            ),
        ]

    def values(self) -> Sequence[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputNumber("MOMENT_RATE", tr("Moment rate of the whole map (N·m/yr)"))]

    def perform(self, job: Job) -> dict[str, Any]:
        from ..core.analysis.moment import Budget, magnitude
        from ..core.analysis.samples import TENSOR
        from ..gis.features import Features
        from ..gis.field_raster import FieldRaster
        from ..gis.shapes import Shapes, polygon

        field = FieldRaster.of_job(job, TENSOR)
        shapes = (
            Shapes.read(job, "ZONES", QgsWkbTypes.GeometryType.PolygonGeometry)
            if job.given("ZONES")
            else None
        )
        budget, bounds = Budget(), field.bounds()
        for zone in shapes.zones(job.progress.part(0, 0.2)) if shapes else ():
            budget.add_zone(zone.area, zone.edges(bounds, field.to_cells))
        _survey(job, field, budget)
        rate = budget.whole.moment_rate
        if budget.whole.mapped_area == 0:
            raise InputError(
                "Every cell of {parameter} is masked. Check its extent and mask.",
                parameter=job.label("FIELD"),
            )
        job.log(msg("The whole map gains {rate:.3g} N·m/yr.", rate=rate))
        if rate > 0 and field.displacements:
            job.log(msg("That is the moment of one earthquake of Mw {size:.1f}.", size=magnitude(rate)))
        elif rate > 0:
            job.log(msg("A century of that is one earthquake of Mw {size:.1f}.", size=magnitude(100 * rate)))
        columns = budget.columns()
        if field.displacements:
            columns["mw"] = np.array([magnitude(each) for each in columns["moment_rate"]])
            columns["mw_century"][:] = np.nan
        masked = np.flatnonzero(columns["masked_pct"] >= _MUCH_MASKED)
        if shapes and len(masked):
            job.warn(
                msg(
                    "The totals of these zones lack a part that is masked or off the map: {zones}.",
                    zones=first_few([f"{row + 1} ({columns['masked_pct'][row]:.0f}%)" for row in masked]),
                )
            )
        totals = Features(
            columns,
            shapes.geometries if shapes else [polygon(field.outline())],
            QgsWkbTypes.Type.MultiPolygon,
            shapes.crs if shapes else field.grid.crs,
            kept=shapes.attributes if shapes else None,
            style=zone_outlines,
        )
        job.outputs.features("TOTALS", totals)
        return {"MOMENT_RATE": rate}


def _survey(job: Job, field: FieldRaster, budget: Budget) -> None:
    """Goes over the map once, writing the density and adding it up."""
    from ..core.analysis.moment import moment_density
    from ..gis.rasters import Raster, writing

    thickness, rigidity, threshold = (job.number(name) for name in ("THICKNESS", "RIGIDITY", "THRESHOLD"))
    bands = {"moment_rate": "N·m/yr per km²"}
    rasters = [Raster(job.outputs.file(name), bands, ramps.sequential) for name in job.asked_for(["OUTPUT"])]
    with writing(rasters, field.grid) as write:
        for window, share in job.progress.part(0.2, 0.95).split(field.grid.windows()):
            exx, eyy, exy, *ratios = (
                field.read(name, window) for name in ("exx", "eyy", "exy", "rel_dilat", "rel_shear")
            )
            density, ratio = moment_density(exx, eyy, exy, thickness, rigidity), np.fmax(*ratios)
            held = np.isfinite(density)
            write(window, held.ravel(), {"moment_rate": density[held]})
            reliable = np.where(np.isnan(ratio), np.nan, ratio >= threshold)
            corner = (window.columns.start, window.rows.start)
            budget.add_cells(corner, density, field.areas(window), reliable, share)
