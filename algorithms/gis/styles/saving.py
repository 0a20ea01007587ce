"""Styles saved with their files, and renewed on a layer whose file was written again."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator
from pathlib import Path

from qgis.core import QgsMapLayer, QgsMeshLayer, QgsRasterLayer, QgsReadWriteContext, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument, QDomElement

from ..staging import write_failed
from .axes import copy_scale
from .ramps import show_band

_LOOK = "gnss_strain/look"


def save_style(layer: QgsMapLayer, path: Path) -> None:
    """Where QGIS looks whenever the file is opened: inside a GeoPackage, and beside any other."""
    if not isinstance(layer, QgsMeshLayer):
        layer.setCustomProperty(_LOOK, _look(layer))
    if path.suffix.lower() == ".gpkg" and isinstance(layer, QgsVectorLayer):
        _save_in_geopackage(layer, path)
        return
    style = path.with_suffix(".qml")
    layer.setCustomProperty(_mark(path), True)
    reason, saved = layer.saveNamedStyle(str(style))
    if not saved or not style.read_bytes().rstrip().endswith(b"</qgis>"):
        raise write_failed(style, reason)


def is_style_of(path: Path) -> bool:
    """Whether the style beside it was saved for it by an earlier run, and not for a namesake."""
    return _mark(path).encode() in path.with_suffix(".qml").read_bytes()


def renew_style(layer: QgsMapLayer) -> None:
    """Symbols that the user has changed stay, but for the axes' scale. So does all else about the layer."""
    if isinstance(layer, QgsMeshLayer):
        layer.loadDefaultStyle()  # its first date is part of it
        return
    fresh = type(layer)(layer.source(), "", layer.providerType())
    if not fresh.customProperty(_LOOK) or layer.renderer() is None:
        return
    if _look(layer) != layer.customProperty(_LOOK):
        copy_scale(fresh, layer)
        return
    if isinstance(layer, QgsRasterLayer):
        fresh.renderer().copyCommonProperties(layer.renderer(), False)  # opacity and transparency
        show_band(fresh, layer.renderer().usesBands()[0])
    layer.setRenderer(fresh.renderer().clone())
    layer.setCustomProperty(_LOOK, _look(layer))


def _save_in_geopackage(layer: QgsVectorLayer, path: Path) -> None:
    # Before QGIS 3.24, saving over a style asks in a message box, which hangs a worker thread.
    count, ids, names = layer.listStylesInDatabase()[:3]
    for style, name in list(zip(ids, names))[: max(count, 0)]:
        if name == path.stem:
            layer.deleteStyleFromDatabase(style)
    if hasattr(layer, "saveStyleToDatabaseV2"):  # since QGIS 3.44
        reason = layer.saveStyleToDatabaseV2(path.stem, "", True, "")[1]
    else:
        reason = layer.saveStyleToDatabase(path.stem, "", True, "")
    if path.stem not in layer.listStylesInDatabase()[2]:
        raise write_failed(path, reason)


def _mark(path: Path) -> str:
    return f"gnss_strain/style_for_{path.suffix[1:].lower()}_file"


def _look(layer: QgsMapLayer) -> str:
    """A digest of its symbols, whatever a raster's opacity and band."""
    renderer = layer.renderer()
    if isinstance(layer, QgsRasterLayer):
        parts: list[object] = [(label, colour.rgba()) for label, colour in renderer.legendSymbologyItems()]
    else:
        document = QDomDocument()
        parts = list(_attributes(renderer.save(document, QgsReadWriteContext())))
    return hashlib.sha256(repr(parts).encode()).hexdigest()


def _attributes(element: QDomElement) -> Iterator[list[tuple[str, str]]]:
    """Sorted, since Qt writes them in an order of the moment."""
    found = element.attributes()
    pairs = [(found.item(at).nodeName(), found.item(at).nodeValue()) for at in range(found.count())]
    yield sorted(pair for pair in pairs if pair[0] not in ("id", "key"))
    child = element.firstChildElement()
    while not child.isNull():
        yield from _attributes(child)
        child = child.nextSiblingElement()
