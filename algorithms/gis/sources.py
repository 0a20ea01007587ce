"""A layer or a file of points, as a table with longitudes and latitudes."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..core.io.tables.reading import read_positions
from ..core.io.tables.table import Table
from ..core.io.tables.text import read_text, split_table
from ..core.io.tables.vocabulary import known_place_names
from ..core.runtime import limits
from ..core.runtime.arrays import Array
from ..core.runtime.messages import InputError, first_few, msg
from ..core.runtime.progress import Progress
from .attributes import Attributes
from .coordinates import Projection, wgs84
from .features import points
from .job import Job
from .spreadsheets import is_spreadsheet, read_spreadsheet

_GIS_FILE = re.compile(
    r"\.(gpkg|shp|shz|dbf|geojsonl?|geojsons|json|topojson|km[lz]|gml|gpx|fgb|sqlite|db|mdb|tab|mif|dxf|vrt|zip|"
    r"parquet|arrow|nc)",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Layer:
    """All the features of a layer."""

    attributes: Attributes
    geometries: list[QgsGeometry]
    kind: QgsWkbTypes.Type
    crs: QgsCoordinateReferenceSystem

    @property
    def table(self) -> Table:
        return self.attributes.table


def own_file(job: Job, name: str, *, layers_too: bool = True) -> Path | None:
    """The table that the plugin should read itself. QGIS cuts rows short under a title, and turns many away.

    With `layers_too`, that includes the file behind a loaded table that the user has not changed in any way.
    """
    value, wrapper = job.raw(name), job.parameters.get(name)
    if isinstance(wrapper, QgsProcessingFeatureSourceDefinition) and (
        wrapper.selectedFeaturesOnly or wrapper.featureLimit >= 0 or getattr(wrapper, "filterExpression", "")
    ):
        return None
    path = job.file_named(value)
    layer = job.layer(name, load=False)
    if isinstance(layer, QgsVectorLayer):
        if _differs_from_its_file(layer):
            return None
        if path is None and layers_too and _is_plain_table(layer):
            path = job.file_named(layer.source())
    if path is None or _GIS_FILE.fullmatch(path.suffix):
        return None
    with path.open("rb") as file:
        return None if b"@VGMT" in file.read(200) else path


def read_layer(job: Job, name: str, progress: Progress) -> Layer:
    source = job.source(name)
    if source is None:
        raise InputError("{parameter} is needed, but was left empty.", parameter=job.label(name))
    rows, geometries, count = [], [], max(source.featureCount(), 1)
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    for index, feature in enumerate(source.getFeatures(QgsFeatureRequest(), unchecked)):
        if index % 1000 == 0:
            progress.step(index / count)
        rows.append(feature.attributes())
        geometries.append(feature.geometry())
    _warn_of_hidden_rows(job, name)
    return Layer(Attributes(list(source.fields()), rows), geometries, source.wkbType(), source.sourceCrs())


def read_point_layer(job: Job, name: str, progress: Progress) -> tuple[Layer, tuple[Array, Array] | None]:
    """With the longitude and latitude of each feature: NaN where it has no single point, None for a table."""
    source = job.source(name)
    if source is not None:
        limits.check_stations(source.featureCount())
        types = QgsWkbTypes.GeometryType
        if QgsWkbTypes.geometryType(source.wkbType()) in (types.LineGeometry, types.PolygonGeometry):
            raise InputError(
                "{parameter} holds lines or polygons, but must hold points. Choose a point layer or a table.",
                parameter=job.label(name),
            )
    layer = read_layer(job, name, progress)
    x, y = np.array([single_point(geometry) for geometry in layer.geometries]).reshape(-1, 2).T
    if np.isnan(x).all():
        return layer, None
    if not layer.crs.isValid():
        if np.nanmax(np.abs(y)) > 90 or np.nanmax(np.abs(x)) > 540:
            raise InputError(
                "{parameter} has no CRS, and its coordinates are not degrees. Set the layer's CRS.",
                parameter=job.label(name),
            )
        job.warn(msg("{parameter} has no CRS. It is taken to be in degrees.", parameter=job.label(name)))
        return Layer(layer.attributes, layer.geometries, layer.kind, wgs84()), (x, y)
    return layer, Projection(layer.crs).to_lon_lat(x, y)


def read_places(job: Job, name: str, progress: Progress) -> tuple[Layer, Array, Array]:
    """Points to evaluate something at, from a layer or from a table with longitudes and latitudes."""
    path = own_file(job, name)
    if path is None:
        layer, positions = read_point_layer(job, name, progress)
        if positions is not None:
            return _with_warning(job, name, layer, *positions)
        if not layer.geometries:
            return layer, np.empty(0), np.empty(0)
        table, attributes = layer.table, layer.attributes
    else:
        table = (
            read_spreadsheet(path)
            if is_spreadsheet(path)
            else split_table(read_text(path).text, known_place_names, progress)
        )
        attributes = Attributes.of_table(table)
    try:
        lon, lat = read_positions(table)
    except InputError as error:
        raise InputError("{part}: {message}", part=job.label(name), message=error.message) from error
    return _with_warning(
        job, name, Layer(attributes, points(lon, lat), QgsWkbTypes.Type.Point, wgs84()), lon, lat
    )


def read_points_parameter(job: Job) -> tuple[Layer, Array, Array] | None:
    """The places for AT_POINTS, or None where either that or POINTS was left empty."""
    if job.given("POINTS") and job.wants("AT_POINTS"):
        return read_places(job, "POINTS", job.progress.quiet())
    for present, absent in (("POINTS", "AT_POINTS"), ("AT_POINTS", "POINTS")):
        if job.given(present):
            job.warn_of_no_effect(present, absent)
    return None


def _with_warning(job: Job, name: str, layer: Layer, lon: Array, lat: Array) -> tuple[Layer, Array, Array]:
    lost = int(np.sum(~(np.isfinite(lon) & (np.abs(lat) <= 90))))
    if lost:
        job.warn(
            msg(
                "{count} features of {parameter} are not at one valid point. They are kept, without values.",
                count=lost,
                parameter=job.label(name),
            )
        )
    return layer, lon, lat


def _warn_of_hidden_rows(job: Job, name: str) -> None:
    """A delimited-text layer leaves out rows whose coordinates it cannot read. Its ids are line numbers."""
    layer = job.layer(name)
    if layer is None or layer.providerType() != "delimitedtext" or not layer.isSpatial():
        return
    plain = re.sub(r"(?<=[?&])([xyzm]Field|wktField|geomType)=[^&]*&?", "", layer.source())
    as_table, as_map = (
        QgsVectorLayer(uri, "", "delimitedtext") for uri in (f"{plain}&geomType=none", layer.source())
    )
    hidden = sorted(set(as_table.allFeatureIds()) - {feature.id() for feature in as_map.getFeatures()})
    if hidden:
        job.warn(
            msg(
                "QGIS left out {count} rows of {parameter} that lack readable coordinates: lines {lines}.",
                count=len(hidden),
                parameter=job.label(name),
                lines=first_few(hidden),
            )
        )


def _differs_from_its_file(layer: QgsVectorLayer) -> bool:
    has_more_columns = layer.isValid() and layer.fields().count() != layer.dataProvider().fields().count()
    return bool(layer.subsetString() or layer.isModified() or has_more_columns)


def _is_plain_table(layer: QgsVectorLayer) -> bool:
    return layer.providerType() == "ogr" and not (layer.isSpatial() and layer.fields().count() > 0)


def single_point(geometry: QgsGeometry) -> tuple[float, float]:
    if geometry.isNull() or geometry.constGet().nCoordinates() != 1:
        return np.nan, np.nan
    vertex = geometry.vertexAt(0)
    return vertex.x(), vertex.y()
