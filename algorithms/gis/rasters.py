"""Float32 GeoTIFFs with named bands, written a window at a time."""

from __future__ import annotations

import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterLayer

from ..core.runtime.arrays import Array
from ..core.runtime.wording import reworded
from .coordinates import wkt
from .destinations import raster_driver
from .gdal_errors import gdal_failures
from .grid import WINDOW, Grid, Window
from .staging import write_failed
from .styles import ramps
from .styles.saving import save_style

NO_DATA = float(np.finfo(np.float32).min)
_SAMPLE_SIZE = 200_000
_OPTIONS = [
    *("TILED=YES", f"BLOCKXSIZE={WINDOW}", f"BLOCKYSIZE={WINDOW}", "INTERLEAVE=BAND"),
    *("COMPRESS=DEFLATE", "ZLEVEL=1", "BIGTIFF=IF_SAFER"),
]


@dataclass(frozen=True)
class Raster:
    path: Path  # from `Outputs.file`
    bands: Mapping[str, str]  # names and units
    style: ramps.Style
    shown: str | None = None  # the band that the style draws; by default the first


class RasterWriter:
    def __init__(self, raster: Raster, grid: Grid) -> None:
        self._raster = raster
        self._driver = raster_driver(raster.path)
        # Other formats are copied from a GeoTIFF, as few of them can be written in pieces.
        self._tiff = raster.path if self._driver == "GTiff" else raster.path.with_suffix(".part.tif")
        self._stride = max(1, grid.columns * grid.rows // _SAMPLE_SIZE) | 1
        self._sample = [np.empty(0)]
        self._dataset: Any = None
        with self._checked():
            self._dataset = gdal.GetDriverByName("GTiff").Create(
                str(self._tiff), grid.columns, grid.rows, len(raster.bands), gdal.GDT_Float32, _OPTIONS
            )
        with self._checked():
            self._dataset.SetGeoTransform(grid.geotransform)
            self._dataset.SetProjection(wkt(grid.crs))
            for number, (name, unit) in enumerate(raster.bands.items(), 1):
                band = self._dataset.GetRasterBand(number)
                band.SetDescription(name)
                band.SetUnitType(reworded(unit))
                band.SetNoDataValue(NO_DATA)

    def write(self, window: Window, held: Array, values: Mapping[str, Array]) -> None:
        """`values` are those of the cells where `held` is true. A window never written is NoData."""
        rows, columns = window.shape
        cells = np.full(rows * columns, NO_DATA, dtype=np.float32)
        with self._checked():
            for number, name in enumerate(self._raster.bands, 1):
                cells[held] = np.where(np.abs(values[name]) < -NO_DATA, values[name], NO_DATA)
                band = self._dataset.GetRasterBand(number)
                band.WriteRaster(window.columns[0], window.rows[0], columns, rows, cells.tobytes())
                band.FlushCache()
        self._sample.append(values[self._shown][:: self._stride].copy())

    def finish(self) -> None:
        path = self._raster.path
        with self._checked():
            self._dataset = None
            if not _is_whole(self._tiff):
                raise write_failed(path, "")
            if self._driver != "GTiff":
                gdal.Translate(str(path), str(self._tiff), format=self._driver, strict=True)
                self._tiff.unlink()
                Path(f"{self._tiff}.aux.xml").unlink(missing_ok=True)
        # It holds a CRS that a GeoTIFF cannot, such as Equal Earth.
        beside = Path(f"{path}.aux.xml")
        written = beside.read_bytes() if beside.exists() else None
        options = QgsRasterLayer.LayerOptions(loadDefaultStyle=False)
        layer = QgsRasterLayer(str(path), "", "gdal", options)
        if not layer.isValid() or layer.bandCount() != len(self._raster.bands):
            raise write_failed(path, "")
        sample = np.concatenate(self._sample)
        self._raster.style(layer, sample[np.isfinite(sample)])
        ramps.show_band(layer, list(self._raster.bands).index(self._shown) + 1)
        save_style(layer, path)
        del layer
        # Opening it left rough statistics there, which other programs would take for exact.
        beside.unlink(missing_ok=True)
        if written is not None:
            beside.write_bytes(written)

    def abandon(self) -> None:
        if self._dataset is not None:
            with gdal_failures():
                # Or closing would first fill every tile that is still missing.
                if hasattr(self._dataset, "MarkSuppressOnClose"):
                    self._dataset.MarkSuppressOnClose()
                self._dataset = None

    @property
    def _shown(self) -> str:
        return self._raster.shown or next(iter(self._raster.bands))

    @contextmanager
    def _checked(self) -> Iterator[None]:
        with gdal_failures() as failures:
            yield
        if failures:
            raise write_failed(self._raster.path, failures[0])


@contextmanager
def writing(
    rasters: Sequence[Raster], grid: Grid
) -> Iterator[Callable[[Window, Array, Mapping[str, Array]], None]]:
    """Gives a function that writes one window to all the rasters, as `RasterWriter.write` does."""
    writers: list[RasterWriter] = []

    def write(window: Window, held: Array, values: Mapping[str, Array]) -> None:
        for writer in writers:
            writer.write(window, held, values)

    try:
        writers.extend(RasterWriter(raster, grid) for raster in rasters)
        yield write
        for writer in writers:
            writer.finish()
    finally:
        for writer in writers:
            writer.abandon()


def copy_raster(tiff: Path, path: Path) -> None:
    """With its style, and in the format that `path` names."""
    driver = raster_driver(path)
    with gdal_failures() as failures:
        if driver == "GTiff":
            for addition in ("", ".aux.xml"):
                if Path(f"{tiff}{addition}").exists():
                    shutil.copyfile(f"{tiff}{addition}", f"{path}{addition}")
        else:
            gdal.Translate(str(path), str(tiff), format=driver, strict=True)
    if failures:
        raise write_failed(path, failures[0])
    save_style(QgsRasterLayer(str(tiff)), path)


def _is_whole(tiff: Path) -> bool:
    """Whether every tile lies within the file. GDAL 3.10 is silent if its last write finds the disk full."""
    dataset, size = gdal.Open(str(tiff)), tiff.stat().st_size
    if dataset is None:
        return False
    tiles = list(product(*(range(-(-side // WINDOW)) for side in (dataset.RasterXSize, dataset.RasterYSize))))
    for number, (x, y) in product(range(1, dataset.RasterCount + 1), tiles):
        band = dataset.GetRasterBand(number)
        start, length = (band.GetMetadataItem(f"BLOCK_{part}_{x}_{y}", "TIFF") for part in ("OFFSET", "SIZE"))
        if not start or not length or int(start) + int(length) > size:
            return False
    return True
