"""Making and reading layers in tests, with QGIS and GDAL and without the plugin."""

import csv
from dataclasses import dataclass

import numpy as np
from osgeo import gdal
from qgis.core import NULL, QgsFeature, QgsGeometry, QgsVectorLayer

MEMORY = "TEMPORARY_OUTPUT"


def make_layer(wkts, crs="EPSG:4326", kind="Point", **columns):
    """A memory layer. A column's type follows its first value that is not None."""
    columns = {name: np.asarray(values, dtype=object).tolist() for name, values in columns.items()}
    types = {float: "double", int: "integer", str: "string"}
    fields = "".join(
        f"&field={name}:{types[type(next(value for value in values if value is not None))]}"
        for name, values in columns.items()
    )
    layer = QgsVectorLayer(f"{kind}?crs={crs}{fields}", "test", "memory")
    features = []
    for index, wkt in enumerate(wkts):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([values[index] for values in columns.values()])
        feature.setGeometry(QgsGeometry.fromWkt(wkt or ""))
        features.append(feature)
    assert layer.dataProvider().addFeatures(features)[0]
    layer.updateExtents()
    return layer


def point_layer(x, y, crs="EPSG:4326", **columns):
    return make_layer([f"POINT({a:.12f} {b:.12f})" for a, b in zip(x, y)], crs, **columns)


def station_columns(stations):
    return {name: getattr(stations, name) for name in ("name", "ve", "vn", "se", "sn")}


def station_layer(stations, **more):
    return point_layer(stations.lon, stations.lat, **station_columns(stations), **more)


def write_csv(path, **columns):
    with open(path, "w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([list(columns), *zip(*columns.values())])
    return path


def opened(layer):
    layer = layer if isinstance(layer, QgsVectorLayer) else QgsVectorLayer(str(layer), "", "ogr")
    assert layer.isValid()
    return layer


def columns_of(layer):
    """Each field as an array, with NaN for a NULL number, and `@x`, `@y` of each feature's centroid."""
    layer = opened(layer)
    features, columns = list(layer.getFeatures()), {}
    for index, field in enumerate(layer.fields()):
        values = [None if feature[index] == NULL else feature[index] for feature in features]
        columns[field.name()] = np.array(values, dtype=float if field.isNumeric() else object)
    centres = [feature.geometry().centroid().vertexAt(0) for feature in features]
    return {**columns, "@x": np.array([at.x() for at in centres]), "@y": np.array([at.y() for at in centres])}


@dataclass
class RasterFile:
    bands: dict  # by description, NaN for NoData
    transform: tuple

    @property
    def centres(self):
        rows, columns = next(iter(self.bands.values())).shape
        west, cell, _, north, _, height = self.transform
        return np.meshgrid(west + (np.arange(columns) + 0.5) * cell, north + (np.arange(rows) + 0.5) * height)


def read_raster(path):
    dataset, bands = gdal.Open(str(path)), {}
    for number in range(1, dataset.RasterCount + 1):
        band = dataset.GetRasterBand(number)
        values = band.ReadAsArray().astype(float)
        bands[band.GetDescription()] = np.where(values == band.GetNoDataValue(), np.nan, values)
    return RasterFile(bands, dataset.GetGeoTransform())


def write_raster(path, values, transform, epsg=4326):
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape[::-1], 1, gdal.GDT_Float32)
    dataset.SetGeoTransform(transform)
    dataset.SetProjection(f"EPSG:{epsg}")
    dataset.GetRasterBand(1).WriteArray(np.array(values))
    return path
