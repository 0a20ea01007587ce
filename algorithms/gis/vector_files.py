"""Features written to a file of any vector format, and checked to be whole."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsCoordinateTransformContext, QgsVectorFileWriter, QgsVectorLayer

from ..core.messages import InputError
from ..core.progress import Progress
from .features import Features
from .gdal_errors import gdal_failures
from .loading import save_style
from .staging import write_failed


def write_vector_file(
    path: Path, features: Features, context: QgsCoordinateTransformContext, progress: Progress
) -> None:
    options = _options(path, features)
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
    layer = QgsVectorLayer(str(path), "", "ogr")
    if len(features) and (not layer.isValid() or layer.featureCount() != len(features)):
        raise write_failed(path, "")
    if features.style and layer.isSpatial():
        features.style(layer)
        save_style(layer, path)


def _options(path: Path, features: Features) -> QgsVectorFileWriter.SaveVectorOptions:
    driver = QgsVectorFileWriter.driverForExtension(path.suffix)
    if not driver:
        raise InputError("{name} is no known vector format. Use .gpkg, for one.", name=path.name)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = driver, "UTF-8"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    layer_options = QgsVectorFileWriter.defaultLayerOptions(driver)
    if driver == "CSV" and features.geometries is not None:
        # Without this a CSV loses the places.
        layer_options.append("GEOMETRY=AS_XY" if features.are_points else "GEOMETRY=AS_WKT")
    options.layerOptions = layer_options
    return options
