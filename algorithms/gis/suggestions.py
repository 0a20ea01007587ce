"""What a dialog starts with. QGIS would take the active or the first layer, which is often our own axes."""

from __future__ import annotations

from qgis import utils
from qgis.core import QgsMapLayer, QgsProcessingAlgorithm, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QThread

from .parameters import TABLE, Parameter

# An estimator's layers carry its settings. They are results, and no other run's stations or faults.
_SETTINGS = "gnss_strain/settings"


def suggest_layers(algorithm: QgsProcessingAlgorithm) -> None:
    if utils.iface is None or QThread.currentThread() is not QCoreApplication.instance().thread():
        return
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    in_order = [node.layer() for node in sorted(nodes, key=lambda node: not node.isVisible())]
    layers = [layer for layer in (utils.iface.activeLayer(), *in_order) if layer is not None]
    for definition in algorithm.parameterDefinitions():
        if not definition.flags() & Parameter.Flag.FlagOptional:
            suited = next((layer for layer in layers if _suits(definition, layer)), None)
            if suited is not None:
                definition.setGuiDefaultValueOverride(suited.id())


def _suits(definition: Parameter, layer: QgsMapLayer) -> bool:
    if definition.type() == "raster" and definition.name() == "FIELD":
        return isinstance(layer, QgsRasterLayer) and any(
            layer.bandName(number + 1).endswith("exx") for number in range(layer.bandCount())
        )
    if definition.type() != "source" or not isinstance(layer, QgsVectorLayer):
        return False
    # QGIS numbers points, lines and polygons alike as kinds of source and of geometry.
    kinds = [int(kind) for kind in definition.dataTypes()]
    kind = int(layer.geometryType())
    fits = (kind == 0 or not layer.isSpatial()) if int(TABLE) in kinds else kind in kinds
    return fits and not layer.customProperty(_SETTINGS)
