"""The user's layers and files that lie over a figure's map."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from qgis.core import QgsMapLayer, QgsPointXY, QgsVectorLayer

from ...core.io.tables.reading import read_positions
from ...core.io.tables.table import Table
from ...core.io.tables.text import read_text, split_table
from ...core.io.tables.vocabulary import known_place_names
from ...core.runtime.messages import InputError, msg
from ..job import Job
from ..spreadsheets import is_spreadsheet, read_spreadsheet
from ..styles import overlays
from ..styles.axes import holds_axes
from .layers import point_layer
from .view import View


def read_overlays(job: Job, view: View) -> list[QgsMapLayer]:
    layers = []
    for value in job.several("OVERLAYS"):
        layer = _overlay(job, value, view)
        if layer is not None and holds_axes(layer) and job.flag("AXES"):
            job.log(msg("{name} is left out: the figure draws its own axes.", name=layer.name()))
        elif layer is not None:
            layers.append(layer)
    return layers


def _overlay(job: Job, value: QgsMapLayer | str, view: View) -> QgsMapLayer | None:
    """A layer keeps its style, and so does a file that has one."""
    layer, project = job.layer_named(value), job.context.project()
    if layer is None or not layer.isSpatial():
        return _from_table(job, layer, str(value), view)
    if project is not None and project.mapLayer(layer.id()) is not None:
        return layer
    is_file = isinstance(value, str) and layer.providerType() != "memory"
    layer = layer.clone()
    if is_file:
        overlays.style_if_plain(layer)
    return layer


def _from_table(job: Job, layer: QgsVectorLayer | None, value: str, view: View) -> QgsMapLayer | None:
    path = job.file_named(layer.source() if layer is not None else value)
    name = layer.name() if layer is not None else Path(value).stem
    try:
        table = _table(job, layer, path, value)
        lon, lat = read_positions(table)
    except InputError as error:
        raise InputError("{part}: {message}", part=name, message=error.message) from error
    x, y = view.xy(lon, lat)
    around = view.rectangle.scaled(2)  # the user may widen the map
    near = np.array([around.contains(QgsPointXY(*place)) for place in zip(x, y)], dtype=bool)
    if not near.any():
        job.warn(msg("{name} has no point on the map.", name=name))
        return None
    points = point_layer(name, view, lon[near], lat[near])
    overlays.point_marks(points, table.header)
    return points


def _table(job: Job, layer: QgsVectorLayer | None, path: Path | None, value: str) -> Table:
    """The plugin reads a text file itself, since QGIS cuts the rows short under a title."""
    if path is not None and is_spreadsheet(path):
        return read_spreadsheet(path)
    if path is not None and path.suffix.lower() not in (".gpkg", ".dbf"):
        return split_table(read_text(path).text, known_place_names, job.progress.quiet())
    if layer is None:
        raise InputError(
            "{parameter} could not be opened as a layer: {value}. Check the path and the kind of file.",
            parameter=job.label("OVERLAYS"),
            value=value,
        )
    rows = [[str(cell) for cell in feature.attributes()] for feature in layer.getFeatures()]
    return Table(layer.fields().names(), rows)
