"""Where each output goes, and whether it would harm an input or another output."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import (
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingParameterFeatureSink,
    QgsProviderRegistry,
    QgsRasterFileWriter,
    QgsVectorFileWriter,
)

from ..core.runtime.messages import InputError
from .gdal_errors import gdal_failures
from .request import Request

# "memory:", "ogr:dbname=…", "postgres:…", but not a Windows drive.
_NOT_A_FILE = re.compile(r"\w{3,}:")
_TABLE_IN_FILE = re.compile(r"ogr:dbname='(.+?)'\s+table=\"(.+?)\"")
# Formats that write a .prj or a .dbf, which a shapefile of the same name also has.
_SHARE_PARTS = {".shp", ".dbf", ".asc", ".bil", ".sdat", ".prj"}
_JSON_DRIVERS = {".json": "GeoJSON", ".geojsonl": "GeoJSONSeq", ".geojsons": "GeoJSONSeq"}


@dataclass(frozen=True)
class Place:
    """A whole file, or one table in it."""

    parameter: str
    path: Path
    table: str | None = None

    def is_replaced_by(self, output: Place) -> bool:
        mine, theirs = self.path.resolve(), output.path.resolve()
        same_file = mine == theirs or (mine.exists() and theirs.exists() and mine.samefile(theirs))
        return same_file and (
            output.table is None or output.table.casefold() == self._table_name().casefold()
        )

    def is_harmed_by(self, output: Place) -> bool:
        mine, theirs = self.path.resolve(), output.path.resolve()
        both_share = {mine.suffix.lower(), theirs.suffix.lower()} <= _SHARE_PARTS
        return self.is_replaced_by(output) or (both_share and mine.with_suffix("") == theirs.with_suffix(""))

    def _table_name(self) -> str:
        """Where none is named, QGIS opens the first."""
        if self.table is None:
            with gdal_failures():
                dataset = ogr.Open(str(self.path))
                if dataset is not None and dataset.GetLayerCount():
                    return dataset.GetLayer(0).GetName()
        return self.table or ""


def layer_place(layer: QgsMapLayer, parameter: str = "") -> Place | None:
    """None for a layer that is no file's."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = Request.file_named(parts.get("path"))
    return Place(parameter, path, parts.get("layerName") or None) if path else None


def input_places(job: Request) -> Iterator[Place]:
    for definition in job.algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if kind not in ("source", "raster", "file", "multilayer") or not job.given(name):
            continue
        for value in job.several(name):
            if path := job.file_named(value):
                yield Place(name, path)
            elif kind != "file" and (layer := job.layer_named(value)) is not None:
                yield from filter(None, [layer_place(layer, name)])


def output_places(job: Request) -> dict[str, Place]:
    """Of the outputs that the user sent to files, or to tables in files."""
    definitions = job.algorithm.destinationParameterDefinitions()
    named = [each for each in definitions if job.given(each.name()) and each.name() != "RESULTS"]
    return {place.parameter: place for place in filter(None, (_output_place(job, each) for each in named))}


def check_places(job: Request, places: Sequence[Place]) -> None:
    """Refuses an output that would do harm."""
    inputs = list(input_places(job))
    for index, place in enumerate(places):
        for given in inputs:
            if given.is_harmed_by(place):
                raise InputError(
                    "{output} would overwrite {input}. Choose another file for it.",
                    output=job.label(place.parameter),
                    input=job.label(given.parameter),
                )
        for other in places[:index]:
            if other.is_harmed_by(place) or place.is_harmed_by(other):
                raise InputError(
                    "{first} and {second} would be written to the same file. Give each its own.",
                    first=job.label(other.parameter),
                    second=job.label(place.parameter),
                )


def raster_driver(path: Path) -> str:
    if path.suffix.lower() in (".tif", ".tiff"):
        return "GTiff"
    driver = QgsRasterFileWriter.driverForExtension(path.suffix)
    if driver in ("", "VRT"):
        raise InputError("{name} is no raster format that can hold these values. Use .tif.", name=path.name)
    return driver


def vector_driver(path: Path) -> str:
    driver = _JSON_DRIVERS.get(path.suffix.lower()) or QgsVectorFileWriter.driverForExtension(path.suffix)
    if not driver:
        raise InputError("{name} is no known vector format. Use .gpkg, for one.", name=path.name)
    return driver


def _output_place(job: Request, definition: Any) -> Place | None:
    """None for a layer in memory or in a database server, or one that is appended to."""
    name, is_sink = definition.name(), isinstance(definition, QgsProcessingParameterFeatureSink)
    text, value = str(job.raw(name)), job.parameters[name]
    temporary, in_file = text == QgsProcessing.TEMPORARY_OUTPUT, _TABLE_IN_FILE.match(text)
    if is_sink and in_file:
        return Place(name, Path(in_file[1]), in_file[2])
    if is_sink and (
        temporary or _NOT_A_FILE.match(text) or (hasattr(value, "useRemapping") and value.useRemapping())
    ):
        return None
    path = Path(definition.generateTemporaryDestination() if temporary else text)
    if not path.is_dir():
        path = path if path.suffix else path.with_suffix(f".{definition.defaultFileExtension()}")
        if definition.type() != "fileDestination":
            (vector_driver if is_sink else raster_driver)(path)
    return Place(name, path)
