"""How outputs arrive in a project: as new layers in a group, or as new values in layers that are there."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Callable

from qgis.core import (
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QObject, pyqtSignal, pyqtSlot

from ..core.runtime.messages import msg
from ..core.runtime.wording import speaking_of
from . import run_groups
from .destinations import Place, layer_place
from .features import VectorStyle
from .provenance import Provenance, maker_of
from .request import Request
from .run_groups import Role, RunName
from .styles.saving import renew_style
from .translation import retitled

IN_FIGURE = "gnss_strain/figure"  # a layer's property: the name of the layout that was drawn from it


@dataclass(frozen=True)
class Newcomer:
    """An output that the user wants opened."""

    destination: str  # a layer's id or its source
    title: str
    role: Role
    kind: str = "Vector"  # or Raster, or Mesh
    place: Place | None = None
    made: Provenance | None = None
    style: VectorStyle | None = None  # for a table in a database, which has none saved


@dataclass
class Arrival:
    """The layers of one run. They are grouped when the last has come."""

    name: RunName
    project: QgsProject
    _awaited: list[Newcomer] = field(default_factory=list)
    _come: list[tuple[Role, QgsMapLayer]] = field(default_factory=list)
    _present: list[Newcomer] = field(default_factory=list)

    def announce(self, newcomers: Sequence[Newcomer], context: QgsProcessingContext) -> None:
        self._present = [each for each in newcomers if each.place and _showing(self.project, each.place)]
        self._awaited = [each for each in newcomers if each not in self._present]
        for each in self._awaited:
            hint = getattr(QgsProcessingUtils.LayerHint, each.kind)
            details = QgsProcessingContext.LayerDetails(each.title, self.project, each.role.output, hint)
            details.forceName = True
            context.addLayerToLoadOnCompletion(each.destination, details)
            finisher = _Finisher(self, each)
            context.layerToLoadOnCompletionDetails(each.destination).setPostProcessor(finisher)
            # The context deletes it. Until then nothing else would keep its Python half alive.
            sip.transferto(finisher, finisher)
        if self._present and not self._awaited:
            _courier().sent.emit(self._settle)

    def receive(self, newcomer: Newcomer, layer: QgsMapLayer) -> None:
        if newcomer.style is not None:
            newcomer.style(layer)
        elif newcomer.place is not None:
            layer.loadDefaultStyle()  # Processing opens its results without their styles
        if newcomer.made is not None:
            newcomer.made.stamp_layer(layer)
        self._come.append((newcomer.role, layer))
        if len(self._come) == len(self._awaited):
            self._settle()

    def _settle(self) -> None:
        root = self.project.layerTreeRoot()
        present = [(each.role, _showing(self.project, each.place)) for each in self._present if each.place]
        renewed = [layer for _, layers in present for layer in layers]
        group = next(filter(None, (run_groups.group_of(root, layer) for layer in renewed)), None)
        nodes = list(filter(None, (root.findLayer(layer) for _, layer in self._come)))
        if nodes:
            copies = []
            if group is None or _holds_others(group, renewed):
                # That group is about to be hidden, so this run's layers in it come along as copies.
                copies = [(role, each[0].clone()) for role, each in present if each and group is not None]
                layers = [layer for _, layer in self._come + copies]
                group = run_groups.new_group(_results_group(root) or root, self.name, layers)
            veils = run_groups.fill(group, self._come + copies)
            self.project.addMapLayers([*veils, *(layer for _, layer in copies)], False)
            for node in nodes:
                node.parent().removeChildNode(node)
        if group is not None:
            run_groups.show_alone(root, group)


def regroup(name: RunName, titles: dict[str, str], context: QgsProcessingContext) -> None:
    """Makes one run of what a model's steps have announced. `titles` are by destination."""
    newcomers, present, project = [], [], None
    for destination, details in context.layersToLoadOnCompletion().items():
        if destination in titles:
            finisher, project = details.postProcessor(), details.project
            newcomer = Newcomer(destination, "", Role(details.outputName, -1))
            if isinstance(finisher, _Finisher):
                newcomer = finisher.newcomer
                present += [each for each in finisher.arrival._present if each not in present]
            with speaking_of(displacements=newcomer.made is not None and newcomer.made.displacements):
                newcomers.append(replace(newcomer, title=retitled(titles[destination])))
    if project is not None:
        Arrival(name, project).announce([*newcomers, *present], context)


def refresh(job: Request, places: Sequence[Place], made: Provenance) -> None:
    """Layers of files that were written again show the new values, whether or not they were to be opened."""
    project, titles = job.context.project(), {}
    for place in places:
        with speaking_of(displacements=not made.displacements):
            other = job.title(place.parameter)
        titles[other] = job.title(place.parameter)

    def showing() -> list[QgsMapLayer]:
        return [layer for place in places for layer in _showing(project, place)] if project else []

    def on_main_thread() -> None:
        for layer in showing():
            if not layer.isEditable():
                _retitle(layer, titles, project)
                layer.setDataSource(layer.source(), layer.name(), layer.providerType())
                layer.reload()
                renew_style(layer)
                made.stamp_layer(layer)
                layer.triggerRepaint()

    for name in filter(None, (layer.customProperty(IN_FIGURE) for layer in showing())):
        job.warn(
            msg("The figure '{name}' still has the earlier run's axes and credit. Make it again.", name=name)
        )
    if showing():
        _courier().sent.emit(on_main_thread)


def _retitle(layer: QgsMapLayer, titles: dict[str, str], project: QgsProject) -> None:
    """A name of ours must not go on saying "per year" of what are now displacements, or the reverse."""
    name, node = layer.name(), project.layerTreeRoot().findLayer(layer)
    for each in (layer, node and node.parent()):
        if each is not None and name in titles and each.name() == name:
            each.setName(titles[name])


class _Finisher(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, arrival: Arrival, newcomer: Newcomer) -> None:
        super().__init__()
        self.arrival, self.newcomer = arrival, newcomer

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self.arrival.receive(self.newcomer, layer)


class _Courier(QObject):
    """Calls what it is sent in the main thread, which alone may change a project's layers."""

    sent = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.moveToThread(QCoreApplication.instance().thread())
        self.sent.connect(self._call)

    @pyqtSlot(object)
    def _call(self, function: Callable[[], None]) -> None:
        function()


@cache
def _courier() -> _Courier:
    return _Courier()


def _showing(project: QgsProject, place: Place) -> list[QgsMapLayer]:
    shown = [(layer, layer_place(layer)) for layer in project.mapLayers().values()]
    return [layer for layer, its in shown if its is not None and its.is_replaced_by(place)]


def _holds_others(group: QgsLayerTreeGroup, renewed: Sequence[QgsMapLayer]) -> bool:
    """Whether some of its layers are an earlier run's."""
    layers = filter(None, (node.layer() for node in group.findLayers()))
    return any(maker_of(layer) and layer not in renewed for layer in layers)


def _results_group(root: QgsLayerTreeGroup) -> QgsLayerTreeGroup | None:
    from processing.core.ProcessingConfig import ProcessingConfig

    name = ProcessingConfig.getSetting(ProcessingConfig.RESULTS_GROUP_NAME)
    return root.findGroup(name) if name else None
