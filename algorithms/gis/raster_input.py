"""The rasters that users give, read a window at a time."""

from __future__ import annotations

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterLayer

from ..core.runtime.arrays import Array
from ..core.runtime.messages import InputError
from .gdal_errors import gdal_failures
from .grid import Window
from .job import Job


def raster_layer(job: Job, name: str) -> QgsRasterLayer:
    layer = job.algorithm.parameterAsRasterLayer(job.parameters, name, job.context)
    if layer is None or not layer.isValid():
        raise InputError(
            "{parameter} could not be opened as a raster: {value}. Check the path and the kind of file.",
            parameter=job.label(name),
            value=str(job.raw(name)),
        )
    return layer


def read_band(band: gdal.Band, window: Window, name: str) -> Array:
    """(rows, columns), NaN where masked."""
    box, cells, mask = (window.columns[0], window.rows[0], *window.shape[::-1]), None, None
    with gdal_failures() as failures:
        cells = band.ReadRaster(*box, buf_type=gdal.GDT_Float64)
        mask = band.GetMaskBand().ReadRaster(*box, buf_type=gdal.GDT_Byte)
    if failures or cells is None or mask is None:
        raise InputError("{name} is damaged and cannot be read. Make it anew.", name=name)
    values = np.frombuffer(cells)
    values = np.where((np.frombuffer(mask, np.uint8) > 0) & (np.abs(values) < 1e30), values, np.nan)
    return (values * (band.GetScale() or 1) + (band.GetOffset() or 0)).reshape(window.shape)
