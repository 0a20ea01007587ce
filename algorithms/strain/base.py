"""What every strain-rate algorithm shares: all but the method's own parameters."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingOutputString

from ..gis import parameters as define
from ..gis import shared_parameters as shared
from ..gis.algorithm import Algorithm
from ..gis.job import Job
from ..gis.parameters import Parameter
from ..gis.translation import tr

if TYPE_CHECKING:
    from ..core.fitting.field import VelocityField
    from ..gis.grid import Grid


class StrainAlgorithm(Algorithm):
    """Runs the estimator that is registered under `algorithm_id`.

    Each of `own_parameters` sets the estimator's attribute of the same name in lower case.
    """

    group_id = "strain"

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        cls.manual_page = f"methods/{cls.algorithm_id}"

    def about(self) -> Sequence[str]:
        """Paragraphs of help on the method."""
        raise NotImplementedError

    def own_parameters(self) -> Sequence[Parameter]:
        return ()

    def grid_parameters(self) -> Sequence[Parameter]:
        return shared.grid_parameters()

    def own_outputs(self) -> Sequence[Parameter]:
        return ()

    def write_own_outputs(self, job: Job, field: VelocityField, grid: Grid) -> None:
        pass

    def summary(self) -> Sequence[str]:
        return [
            *self.about(),
            tr(
                "Only the stations are needed: every setting left empty is chosen from the data. Strain "
                "rates are in nanostrain/yr, extension positive. Trust a value where E = |value| / σ is 2 or "
                "more. Noise alone passes that test at 5% of places for dilatation, and at 14% for shear."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        return [
            *shared.station_parameters(),
            *self.own_parameters(),
            *self.grid_parameters(),
            *define.advanced(
                define.source(
                    "POINTS",
                    tr("Points to evaluate at"),
                    tr("Volcanoes, check points or new sites, for the output 'Strain at points'."),
                    define.POINTS,
                    define.TABLE,
                ),
                shared.threshold_parameter(),
                shared.block_parameter(
                    tr("Each group of stations is fitted alone. A place belongs to its nearest station's.")
                ),
                define.number(
                    "AXES_STEP",
                    tr("Cells between axes"),
                    tr("Spacing of the principal axes and the velocity arrows. By default what reads well."),
                    minimum=1,
                    integer=True,
                ),
            ),
            define.results_output(),
            *_vector_outputs(),
            *self.own_outputs(),
            *_raster_outputs(),
            define.report_output(tr("One HTML file: what was read, the settings, maps and residuals.")),
        ]

    def values(self) -> Sequence[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("STATION_COUNT", tr("Stations used")),
            QgsProcessingOutputNumber("RESIDUAL_RMS", tr("RMS of residuals (mm/yr)")),
            QgsProcessingOutputNumber("RELIABLE_PERCENT", tr("Cells with reliable dilatation (%)")),
            QgsProcessingOutputString("SETTINGS", tr("Settings (JSON)")),
        ]

    def perform(self, job: Job) -> dict[str, Any]:
        from .mapping import map_strain

        return map_strain(job, self.write_own_outputs)


def _vector_outputs() -> list[Parameter]:
    return [
        define.vector_output(
            "AT_POINTS",
            tr("Strain at points"),
            tr("The points with every quantity, unmasked; 'supported' is the mask's verdict."),
            define.POINTS,
            follows="POINTS",
        ),
        define.vector_output(
            "STATIONS",
            tr("Station residuals (mm/yr)"),
            tr("The stations used, with fitted velocities and residuals (observed − fitted)."),
            define.POINTS,
            by_default=False,
        ),
        define.vector_output(
            "VELOCITIES",
            tr("Fitted velocities (mm/yr)"),
            tr("At the nodes of the axes. The arrows leave out the network's rigid rotation."),
            define.POINTS,
            by_default=False,
        ),
        define.vector_output(
            "AXES",
            tr("Principal axes (nanostrain/yr)"),
            tr("Two lines at each node: red and outward for extension, blue and inward for contraction."),
            define.LINES,
        ),
    ]


def _raster_outputs() -> list[Parameter]:
    return [
        define.raster_output(
            "RELIABILITY",
            tr("Reliability (E = |value| / σ)"),
            tr(
                "Bands rel_dilat and rel_shear. Each is drawn as a veil over the unreliable cells of its map."
            ),
        ),
        define.raster_output(
            "DILATATION",
            tr("Dilatation (nanostrain/yr)"),
            tr("The rate of change of area, exx + eyy. Contraction is negative."),
            veil=("RELIABILITY", 1),
        ),
        define.raster_output(
            "SHEAR",
            tr("Maximum shear (nanostrain/yr)"),
            tr("Half the difference of the principal rates."),
            veil=("RELIABILITY", 2),
        ),
        define.raster_output(
            "UNCERTAINTY", tr("Uncertainty, 1σ (nanostrain/yr)"), tr("Bands s_dilat and s_shear.")
        ),
        define.raster_output(
            "FIELD",
            tr("Full field (mm/yr, nanostrain/yr)"),
            tr("Every quantity, a band each. Profiles, strain on faults and moment rates are made from it."),
        ),
    ]
