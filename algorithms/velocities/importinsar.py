"""gnssstrain:importinsar"""

from __future__ import annotations

from collections.abc import Sequence

from ..gis import parameters as define
from ..gis.algorithm import Algorithm
from ..gis.job import Job
from ..gis.parameters import Parameter
from ..gis.translation import tr


class ImportInsarAlgorithm(Algorithm):
    algorithm_id = "importinsar"
    group_id = "velocities"
    manual_page = "insar"

    def displayName(self) -> str:
        return tr("Import InSAR")

    def summary(self) -> Sequence[str]:
        return [
            tr("Turns one track's raster of line-of-sight rates into points for the recommended method."),
            tr(
                "Give the direction to the satellite either as three rasters, as LiCSAR does, or as an "
                "incidence and a heading. All rasters must have the same cells. Import each track on its own."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        part = tr("That part of the unit vector from the ground to the satellite.")
        return [
            define.raster("VELOCITY", tr("Line-of-sight rate"), tr("A geocoded raster in any CRS.")),
            define.raster(
                "SIGMA", tr("Its sigma"), tr("In the rate's unit. 0 counts as absent."), optional=True
            ),
            define.raster("MASK", tr("Mask"), tr("0 or NoData drops a pixel."), optional=True),
            define.raster("EAST", tr("Line of sight, east"), part, optional=True),
            define.raster("NORTH", tr("Line of sight, north"), part, optional=True),
            define.raster("UP", tr("Line of sight, up"), part, optional=True),
            define.text(
                "INCIDENCE",
                tr("Or incidence (°)"),
                tr("From the vertical at the ground: a number, or the name or path of a raster."),
            ),
            define.text(
                "HEADING",
                tr("And heading (°)"),
                tr(
                    "The direction of flight, clockwise from north, of a radar that looks right: a number or "
                    "a raster. Sentinel-1 has about −12 ascending and 192 descending."
                ),
            ),
            define.choice(
                "SIGN",
                tr("A positive rate is"),
                tr("LiCSBAS, MintPy and EGMS count towards the satellite. A change of range counts away."),
                [tr("Towards the satellite"), tr("Away from the satellite")],
            ),
            *define.advanced(
                define.choice(
                    "UNITS",
                    tr("Units"),
                    tr("Detection takes the band's unit, or tells m/yr from mm/yr by size."),
                    [tr("Detect"), "mm/yr", "cm/yr", "m/yr"],
                ),
                define.text("TRACK", tr("Name of the track"), tr("By default the raster's.")),
                define.number(
                    "SPACING",
                    tr("Spacing (km)"),
                    tr(
                        "Pixels are averaged over squares this wide, by default to under 50,000. 0 keeps all."
                    ),
                ),
            ),
            define.vector_output(
                "OUTPUT",
                tr("Line-of-sight rates (mm/yr)"),
                tr("Points with los, s_los, the unit vector ue, un, uu, and track."),
                define.POINTS,
            ),
        ]

    def perform(self, job: Job) -> None:
        from .insar_import import import_track

        import_track(job)
