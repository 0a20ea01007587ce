"""A run's group in the layer tree: its order hides nothing, and each map has its own veil."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count

from qgis.core import (
    QgsLayerTree,
    QgsLayerTreeGroup,
    QgsLayerTreeNode,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsVectorLayer,
    QgsWkbTypes,
)

from .styles.ramps import show_band

_FAMILY = "gnss_strain/run_of"


@dataclass(frozen=True)
class Role:
    """An output's part in the group. One of a lower rank lies over one of a higher."""

    output: str
    rank: int
    veil: tuple[str, int] | None = None  # the output and the band that veil it

    @classmethod
    def of(cls, algorithm: QgsProcessingAlgorithm, output: str) -> Role:
        names = [each.name() for each in algorithm.destinationParameterDefinitions()]
        veil = algorithm.parameterDefinition(output).metadata().get("veil")
        return cls(output, names.index(output), (veil[0], veil[1]) if veil else None)


@dataclass(frozen=True)
class RunName:
    title: str
    family: str  # a run hides the earlier ones of its family

    @classmethod
    def of(cls, algorithm: QgsProcessingAlgorithm, input_name: str) -> RunName:
        title = f"{input_name}: {algorithm.displayName()}" if input_name else algorithm.displayName()
        return cls(title, "strain" if algorithm.groupId() in ("strain", "models") else algorithm.name())


def new_group(parent: QgsLayerTreeGroup, name: RunName, layers: Sequence[QgsMapLayer]) -> QgsLayerTreeGroup:
    """Points and lines go on top. A run with rasters or polygons goes under the user's points and lines."""
    index, own = 0, {layer.id() for layer in layers}
    for position, other in enumerate(parent.children() if any(map(_covers, layers)) else []):
        shown = [each for each in _shown_layers(other) if each.id() not in own]
        if any(map(_covers, shown)):
            break
        index = position + 1 if shown else index
    taken = {each.name() for each in _groups(parent)}
    titles = (name.title if number == 1 else f"{name.title} ({number})" for number in count(1))
    group = parent.insertGroup(index, next(title for title in titles if title not in taken))
    group.setCustomProperty(_FAMILY, name.family)
    return group


def fill(group: QgsLayerTreeGroup, members: Sequence[tuple[Role, QgsMapLayer]]) -> list[QgsMapLayer]:
    """Returns the layers that it had to make, and that the caller must keep: copies of a veil."""
    layers = {role.output: layer for role, layer in members}
    unused = {role.veil[0] for role, _ in members if role.veil and role.veil[0] in layers}
    stack = sorted((each for each in members if each[0].output not in unused), key=lambda each: each[0].rank)
    copies = []
    for _, layer in reversed([each for each in stack if not _covers(each[1])]):
        group.insertLayer(0, layer)
    for at, (role, layer) in enumerate(each for each in stack if _covers(each[1])):
        parent = group
        if role.veil and role.veil[0] in layers:
            veil = layers[role.veil[0]]
            if role.veil[0] not in unused:
                veil = veil.clone()
                copies.append(veil)
            unused.discard(role.veil[0])
            show_band(veil, role.veil[1])
            parent = group.addGroup(layer.name())
            parent.addLayer(veil)
        node = parent.addLayer(layer)
        # Only the top map is seen, so only its legend is open.
        (node if parent is group else parent).setExpanded(at == 0)
    return copies


def group_of(root: QgsLayerTreeGroup, layer: QgsMapLayer) -> QgsLayerTreeGroup | None:
    """The run's group that it lies in."""
    return next(
        (each for each in _groups(root) if each.customProperty(_FAMILY) and each.findLayer(layer)), None
    )


def show_alone(root: QgsLayerTreeGroup, group: QgsLayerTreeGroup) -> None:
    """Or an earlier run would show through this one's NoData."""
    for other in _groups(root):
        if other.customProperty(_FAMILY) == group.customProperty(_FAMILY):
            other.setItemVisibilityChecked(other is group)
            other.setExpanded(other is group)


def _groups(parent: QgsLayerTreeGroup) -> Iterator[QgsLayerTreeGroup]:
    for child in parent.children():
        if QgsLayerTree.isGroup(child):
            yield child
            yield from _groups(child)


def _shown_layers(node: QgsLayerTreeNode) -> list[QgsMapLayer]:
    nodes = node.findLayers() if QgsLayerTree.isGroup(node) else [node]
    return [each.layer() for each in nodes if each.isVisible() and each.layer() and each.layer().isSpatial()]


def _covers(layer: QgsMapLayer) -> bool:
    """Whether it hides what is under it."""
    polygons = QgsWkbTypes.GeometryType.PolygonGeometry
    return not isinstance(layer, QgsVectorLayer) or layer.geometryType() == polygons
