"""Features written to a file of any vector format, and checked to be whole."""

from __future__ import annotations

import glob
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateTransformContext, QgsVectorFileWriter, QgsVectorLayer, QgsWkbTypes

from ..core.runtime.messages import InputError
from ..core.runtime.progress import Progress
from .coordinates import in_degrees
from .destinations import vector_driver
from .features import Features
from .gdal_errors import gdal_failures
from .provenance import Provenance
from .staging import write_failed
from .styles.saving import save_style

# A GeoPackage builds its index on closing, where no cancel can reach it.
_MOST_INDEXED = 40_000


def write_vector_file(
    path: Path,
    features: Features,
    context: QgsCoordinateTransformContext,
    progress: Progress,
    made: Provenance,
) -> None:
    options = _options(path, features)
    if options.driverName in ("CSV", "XLSX", "ODS"):
        features = _as_table(features)
    writer = QgsVectorFileWriter.create(
        str(path), features.fields(), features.kind, features.crs, context, options
    )
    # The writer misses a failure in a shapefile's table, and any at closing.
    with gdal_failures() as failures:
        try:
            if writer.hasError() or not features.add_to(
                writer, progress, for_spreadsheet=options.driverName == "CSV"
            ):
                failures.append(writer.errorMessage())
        finally:
            del writer
    if failures:
        raise write_failed(path, failures[0])
    if not path.exists():
        # To an extension that is not a format's first, QGIS adds the first.
        for written in path.parent.glob(f"{glob.escape(path.name)}.*"):
            written.rename(path)
    layer = QgsVectorLayer(str(path), "", "ogr")
    if len(features) and (not layer.isValid() or layer.featureCount() != len(features)):
        raise write_failed(path, "")
    if features.style and layer.isSpatial():
        features.style(layer)
        made.stamp_layer(layer)
        save_style(layer, path)


def _options(path: Path, features: Features) -> QgsVectorFileWriter.SaveVectorOptions:
    driver, crs = vector_driver(path), features.crs
    if driver == "GeoJSON" and crs.isValid() and not (crs.authid().startswith("EPSG:") or in_degrees(crs)):
        raise InputError("{name} cannot hold a CRS that has no EPSG code. Use .gpkg.", name=path.name)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = driver, "UTF-8"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    # FlatGeobuf's index would shuffle the features.
    unindexed = driver == "FlatGeobuf" or (driver == "GPKG" and len(features) > _MOST_INDEXED)
    options.layerOptions = (
        ["SPATIAL_INDEX=NO"] if unindexed else QgsVectorFileWriter.defaultLayerOptions(driver)
    )
    return options


def _as_table(features: Features) -> Features:
    """With the geometries as columns, which these formats would otherwise lose."""
    if features.geometries is None:
        return features
    if QgsWkbTypes.flatType(features.kind) == QgsWkbTypes.Type.Point:
        vertices = [geometry.vertexAt(0) for geometry in features.geometries]
        places = {"X": np.array([at.x() for at in vertices]), "Y": np.array([at.y() for at in vertices])}
    else:
        places = {"WKT": np.array([geometry.asWkt() for geometry in features.geometries], dtype=object)}
    return Features({**places, **features.columns}, kept=features.kept, kept_first=features.kept_first)
