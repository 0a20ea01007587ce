"""The folder that keeps a whole run: the names of its files, and the layer definition that loads them."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path

from qgis.core import (
    QgsLayerDefinition,
    QgsLayerTree,
    QgsPathResolver,
    QgsRasterLayer,
    QgsReadWriteContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ..core.runtime.messages import InputError
from . import run_groups
from .provenance import Provenance
from .request import Request
from .run_groups import Role, RunName

LAYERS, SETTINGS = "layers.qlr", "settings.json"

_SUFFIXES = {"rasterDestination": ".tif", "sink": ".gpkg"}
# Their plain names are likely to be those of the user's inputs.
_STEMS = {"STATIONS": "station_residuals", "VELOCITIES": "fitted_velocities"}


def read_folder(job: Request) -> Path:
    folder = Path(job.algorithm.parameterAsFileOutput(job.parameters, "RESULTS", job.context))
    if folder.exists() and not folder.is_dir():
        raise InputError("{path} is a file. Give the name of a folder.", path=str(folder))
    return folder


def kept_files(job: Request, folder: Path) -> dict[str, Path]:
    """Of every output that applies."""
    files = {}
    for definition in job.algorithm.destinationParameterDefinitions():
        name = definition.name()
        if name != "RESULTS" and job.wants(name):
            suffix = _SUFFIXES.get(definition.type()) or f".{definition.defaultFileExtension()}"
            files[name] = folder / (_STEMS.get(name, name.lower()) + suffix)
    return files


def left_over(folder: Path, files: Mapping[str, Path]) -> list[str]:
    """The layers that an earlier run kept here, and that this one does not replace."""
    earlier = (folder / LAYERS).read_text("utf-8", "replace") if (folder / LAYERS).is_file() else ""
    names = set(re.findall(r"<datasource>\./([\w.]+)", earlier)) - {path.name for path in files.values()}
    return sorted(name for name in names if (folder / name).exists())


def write_layer_definition(job: Request, path: Path, files: Mapping[str, Path], made: Provenance) -> None:
    """The files lie beside it, and it names them so, that the folder can be moved."""
    members = []
    for name, file in files.items():
        definition = job.algorithm.parameterDefinition(name)
        if definition.type() in _SUFFIXES:
            kind = QgsVectorLayer if definition.type() == "sink" else QgsRasterLayer
            layer = kind(str(file), job.title(name))
            made.stamp_layer(layer)
            members.append((Role.of(job.algorithm, name), layer))
    tree = QgsLayerTree()
    group = run_groups.new_group(tree, RunName.of(job.algorithm, made.input), [])
    veils = run_groups.fill(group, members)
    for role, layer in members:
        if not job.algorithm.parameterDefinition(role.output).createByDefault():
            group.findLayer(layer).setItemVisibilityChecked(False)
    path.touch()
    document, context = QDomDocument("qgis-layer-definition"), QgsReadWriteContext()
    context.setPathResolver(QgsPathResolver(str(path)))
    QgsLayerDefinition.exportLayerDefinition(document, [group], context)
    path.write_text(document.toString(), encoding="utf-8")
    del tree, veils
