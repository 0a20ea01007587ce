"""The Processing provider, and the list of its algorithms."""

from __future__ import annotations

from typing import Any

from qgis import core
from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.analysis.compare import CompareAlgorithm
from ..algorithms.analysis.faultstrain import FaultStrainAlgorithm
from ..algorithms.analysis.finitedeformation import FiniteDeformationAlgorithm
from ..algorithms.analysis.mapfigure import MapFigureAlgorithm
from ..algorithms.analysis.momentrate import MomentRateAlgorithm
from ..algorithms.analysis.profile import ProfileAlgorithm
from ..algorithms.analysis.rank import RankAlgorithm
from ..algorithms.analysis.resolutiontest import ResolutionTestAlgorithm
from ..algorithms.analysis.strainseries import StrainSeriesAlgorithm
from ..algorithms.gis.algorithm import PLUGIN_FOLDER, Algorithm
from ..algorithms.strain.abic import AbicAlgorithm
from ..algorithms.strain.adaptive import AdaptiveAlgorithm
from ..algorithms.strain.collocation import CollocationAlgorithm
from ..algorithms.strain.delaunay import DelaunayAlgorithm
from ..algorithms.strain.elastic import ElasticAlgorithm
from ..algorithms.strain.mqcollocation import MultiquadricCollocationAlgorithm
from ..algorithms.strain.multiquadric import MultiquadricAlgorithm
from ..algorithms.strain.shen import ShenAlgorithm
from ..algorithms.velocities.changeframe import ChangeFrameAlgorithm
from ..algorithms.velocities.clusterstations import ClusterStationsAlgorithm
from ..algorithms.velocities.eulerpole import EulerPoleAlgorithm
from ..algorithms.velocities.example import ExampleAlgorithm
from ..algorithms.velocities.importinsar import ImportInsarAlgorithm
from ..algorithms.velocities.importvelocities import ImportAlgorithm
from ..algorithms.velocities.screenstations import ScreenStationsAlgorithm
from ..algorithms.velocities.velocitiesfromseries import VelocitiesFromSeriesAlgorithm
from .bundled_models import MODEL_FILES, Model

_RASTER_FORMATS = (("GTiff", "tif"), ("GTiff", "tiff"), ("HFA", "img"))

ALGORITHMS: list[type[Algorithm]] = [
    AdaptiveAlgorithm,
    AbicAlgorithm,
    ShenAlgorithm,
    CollocationAlgorithm,
    MultiquadricAlgorithm,
    MultiquadricCollocationAlgorithm,
    ElasticAlgorithm,
    DelaunayAlgorithm,
    ExampleAlgorithm,
    ImportAlgorithm,
    ImportInsarAlgorithm,
    VelocitiesFromSeriesAlgorithm,
    EulerPoleAlgorithm,
    ChangeFrameAlgorithm,
    ScreenStationsAlgorithm,
    ClusterStationsAlgorithm,
    CompareAlgorithm,
    ResolutionTestAlgorithm,
    ProfileAlgorithm,
    FaultStrainAlgorithm,
    RankAlgorithm,
    MomentRateAlgorithm,
    FiniteDeformationAlgorithm,
    StrainSeriesAlgorithm,
    MapFigureAlgorithm,
]


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "gnssstrain"

    def name(self) -> str:
        return "GNSS Strain"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(PLUGIN_FOLDER / "icons" / "strain.svg")

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return [extension for _, extension in _RASTER_FORMATS]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[Any]:
        """What QGIS 4 asks for instead: as tuples at first, and later in a class of its own."""
        pair = getattr(core, "QgsProcessingFormatExtensionPair", None)
        return [pair(*each) if pair else each for each in _RASTER_FORMATS]

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        for path in MODEL_FILES:
            self.addAlgorithm(Model(path))
