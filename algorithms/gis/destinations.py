"""Where each output goes, and whether it would harm an input or another output."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import (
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


@dataclass(frozen=True)
class Place:
    """A whole file, or one table in it."""

    parameter: str
    path: Path
    table: str | None = None

    def is_harmed_by(self, output: Place) -> bool:
        mine, theirs = self.path.resolve(), output.path.resolve()
        if mine == theirs or (mine.exists() and theirs.exists() and mine.samefile(theirs)):
            return output.table is None or output.table.casefold() == self._table_name().casefold()
        both_share = {mine.suffix.lower(), theirs.suffix.lower()} <= _SHARE_PARTS
        return both_share and mine.with_suffix("") == theirs.with_suffix("")

    def _table_name(self) -> str:
        """Where none is named, QGIS opens the first."""
        if self.table is None:
            with gdal_failures():
                dataset = ogr.Open(str(self.path))
                if dataset is not None and dataset.GetLayerCount():
                    return dataset.GetLayer(0).GetName()
        return self.table or ""


def input_places(job: Request) -> Iterator[Place]:
    for definition in job.algorithm.parameterDefinitions():
        name = definition.name()
        if definition.type() not in ("source", "raster", "file") or not job.given(name):
            continue
        path, table = job.file_named(job.raw(name)), None
        layer = None if path or definition.type() == "file" else job.layer(name)
        if layer is not None:
            parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
            path, table = job.file_named(parts.get("path")), parts.get("layerName") or None
        if path is not None:
            yield Place(name, path, table)


def output_places(job: Request) -> dict[str, Place]:
    """Of the outputs that go to files, or to tables in files. Refuses one that would do harm."""
    inputs = list(input_places(job))
    places: dict[str, Place] = {}
    for definition in job.algorithm.destinationParameterDefinitions():
        place = _output_place(job, definition) if job.given(definition.name()) else None
        if place is None:
            continue
        for given in inputs:
            if given.is_harmed_by(place):
                raise InputError(
                    "{output} would overwrite {input}. Choose another file for it.",
                    output=job.label(place.parameter),
                    input=job.label(given.parameter),
                )
        for other in places.values():
            if other.is_harmed_by(place) or place.is_harmed_by(other):
                raise InputError(
                    "{first} and {second} would be written to the same file. Give each its own.",
                    first=job.label(other.parameter),
                    second=job.label(place.parameter),
                )
        places[place.parameter] = place
    return places


def raster_driver(path: Path) -> str:
    if path.suffix.lower() in (".tif", ".tiff"):
        return "GTiff"
    driver = QgsRasterFileWriter.driverForExtension(path.suffix)
    if driver in ("", "VRT"):
        raise InputError("{name} is no raster format that can hold these values. Use .tif.", name=path.name)
    return driver


def vector_driver(path: Path) -> str:
    driver = QgsVectorFileWriter.driverForExtension(path.suffix)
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
