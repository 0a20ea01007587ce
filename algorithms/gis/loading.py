"""How outputs arrive in a project: named with their units, styled, and in an order that hides nothing."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsLayerTree,
    QgsLayerTreeNode,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from .parameters import Parameter
from .staging import write_failed


def save_style(layer: QgsMapLayer, path: Path) -> None:
    """Where QGIS looks whenever the file is opened: inside a GeoPackage, and beside any other."""
    if path.suffix.lower() == ".gpkg" and isinstance(layer, QgsVectorLayer):
        reason = layer.saveStyleToDatabase(path.stem, "", True, "")
        if reason:
            raise write_failed(path, reason)
        return
    style = path.with_suffix(".qml")
    layer.setCustomProperty(_mark(path), True)
    reason, saved = layer.saveNamedStyle(str(style))
    if not saved or not style.read_bytes().rstrip().endswith(b"</qgis>"):
        raise write_failed(style, reason)


def is_style_of(path: Path) -> bool:
    """Whether the style beside it was saved for it by an earlier run, and not for a namesake."""
    return _mark(path).encode() in path.with_suffix(".qml").read_bytes()


def _mark(path: Path) -> str:
    return f"gnss_strain/style_for_{path.suffix[1:].lower()}_file"


class Arrival:
    """The layers of one run. One of a lower rank lies over one of a higher."""

    def __init__(self) -> None:
        self._ranks: dict[str, int] = {}  # by destination, which is a layer's id or its source

    def announce(
        self, destination: str, definition: Parameter, value: Any, rank: int, context: QgsProcessingContext
    ) -> None:
        if not isinstance(value, QgsProcessingOutputLayerDefinition) or value.destinationProject is None:
            return
        hints = QgsProcessingUtils.LayerHint
        hint = hints.Raster if definition.type() == "rasterDestination" else hints.Vector
        name = value.destinationName or definition.description()
        details = QgsProcessingContext.LayerDetails(name, value.destinationProject, definition.name(), hint)
        details.forceName = True
        if hasattr(details, "layerSortKey"):
            details.layerSortKey = 100 - rank
        context.addLayerToLoadOnCompletion(destination, details)
        self._ranks[destination] = rank
        finisher = _Finisher(self, rank)
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(finisher)
        # The context deletes it. Until then nothing else would keep its Python half alive.
        sip.transferto(finisher, finisher)

    def place(self, layer: QgsMapLayer, rank: int, root: QgsLayerTree) -> None:
        """Points and lines go on top. Rasters and polygons go under them, the user's own included."""
        node = root.findLayer(layer.id())
        if node is None:
            return
        index = 0
        for position, other in enumerate(root.children()):
            layers = [each for each in _shown_layers(other) if each.id() != layer.id()]
            if any(self._lies_over(each, layer, rank) for each in layers):
                index = position + 1
            if any(isinstance(each, QgsRasterLayer) and self._rank(each) is None for each in layers):
                break
        copy = node.clone()
        root.insertChildNode(index, copy)
        copy.setExpanded(True)  # the legend has the scale
        node.parent().removeChildNode(node)

    def _lies_over(self, other: QgsMapLayer, layer: QgsMapLayer, rank: int) -> bool:
        if _covers(other) != _covers(layer):
            return _covers(layer)
        its_rank = self._rank(other)
        return its_rank is not None and its_rank < rank

    def _rank(self, layer: QgsMapLayer) -> int | None:
        """None for a layer of the user's, or of another run."""
        names = (layer.id(), layer.source(), layer.source().partition("|")[0])
        return next((self._ranks[name] for name in names if name in self._ranks), None)


class _Finisher(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, arrival: Arrival, rank: int) -> None:
        super().__init__()
        self._arrival, self._rank = arrival, rank

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if layer.providerType() != "memory":
            # It may be an earlier run's layer, which still shows the old file.
            layer.setDataSource(layer.source(), layer.name(), layer.providerType())
            # Processing opens its results without their styles.
            layer.loadDefaultStyle()
        if context.project() is not None:
            self._arrival.place(layer, self._rank, context.project().layerTreeRoot())
        layer.triggerRepaint()


def _shown_layers(node: QgsLayerTreeNode) -> list[QgsMapLayer]:
    nodes = node.findLayers() if QgsLayerTree.isGroup(node) else [node]
    return [each.layer() for each in nodes if each.isVisible() and each.layer() and each.layer().isSpatial()]


def _covers(layer: QgsMapLayer) -> bool:
    """Whether it hides what is under it."""
    polygons = QgsWkbTypes.GeometryType.PolygonGeometry
    return not isinstance(layer, QgsVectorLayer) or layer.geometryType() == polygons
