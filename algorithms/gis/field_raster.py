"""An estimator's FIELD raster, read back a piece at a time: whole windows, or values at any places."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterLayer

from ..core.analysis.moment import cell_areas
from ..core.analysis.samples import TENSOR, VELOCITY, Samples, blend, errors_of
from ..core.geodesy import earth
from ..core.runtime.arrays import Array, subdivided
from ..core.runtime.messages import InputError, first_few, msg
from ..core.runtime.progress import SILENT, Progress
from .coordinates import in_degrees
from .gdal_errors import gdal_failures
from .grid import WINDOW, Grid, Window, lattice
from .job import Job
from .provenance import Provenance
from .raster_input import raster_layer, read_band

_PLACES_AT_ONCE = 20_000
# A line drawn along the map's edge is on the map.
_EDGE = 1e-6  # cells


@dataclass(frozen=True)
class _OwnGrid(Grid):
    """Another program may have left the cells oblong, turned or upside down."""

    transform: tuple[float, ...] = ()

    @property
    def geotransform(self) -> tuple[float, ...]:
        return self.transform


class FieldRaster:
    """Bands are known by their descriptions. Their values are in true east and north, whatever the CRS."""

    def __init__(self, layer: QgsRasterLayer, needed: Sequence[str], progress: Progress = SILENT) -> None:
        self.name, self._progress = layer.name(), progress.quiet()
        self.source, self._dataset = layer.source(), None
        with gdal_failures():
            self._dataset = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
        count = self._dataset.RasterCount if self._dataset else 0
        bands = [self._dataset.GetRasterBand(number + 1) for number in range(count)] if self._dataset else []
        self._bands = {band.GetDescription().strip().lower(): band for band in bands}
        if self._dataset is None or not self.has(needed):
            raise InputError(
                "{name} is not a FIELD raster: it has no bands named {needed}, only {found}. Run a "
                "strain-rate method with its FIELD output turned on, and give that raster.",
                name=self.name,
                needed=[name for name in needed if name not in self._bands],
                found=first_few([name for name in self._bands if name], 5) or msg("unnamed ones"),
            )
        transform = self._dataset.GetGeoTransform(can_return_null=True)
        if transform is None or not layer.crs().isValid() or gdal.InvGeoTransform(transform) is None:
            raise InputError(
                "{name} has no CRS or no position. Assign them, or make it anew.", name=self.name
            )
        self._origin, self._axes = np.reshape(transform, (2, 3))[:, 0], np.reshape(transform, (2, 3))[:, 1:]
        self._size = np.array([self._dataset.RasterXSize, self._dataset.RasterYSize])
        columns, rows = self._size.tolist()
        self.grid = _OwnGrid(layer.crs(), transform[0], transform[3], transform[1], columns, rows, transform)

    @classmethod
    def of_job(cls, job: Job, needed: Sequence[str], *, errors: bool = False) -> FieldRaster:
        """From the parameter FIELD. With `errors`, it warns if the bands of those are not all there."""
        layer = raster_layer(job, "FIELD")
        field = cls(layer, needed, job.progress)
        job.follow("FIELD", displacements=field.displacements)
        wanted = [band for names in (VELOCITY, TENSOR) if names[0] in needed for band in errors_of(names)]
        if errors and not field.has(wanted):
            job.warn(
                msg(
                    "{name} lacks the bands {bands}, so some sigmas are left empty.",
                    name=layer.name(),
                    bands=[band for band in wanted if not field.has([band])],
                )
            )
        return field

    def missed_by(self, lines: str) -> InputError:
        west, east, south, north = self.bounds()
        return InputError(
            "{parameter} is wholly off the map, or in its masked part. {name} covers about longitudes "
            "{west:.0f}° to {east:.0f}° and latitudes {south:.0f}° to {north:.0f}°. Check the layer "
            "and its CRS.",
            parameter=lines,
            name=self.name,
            west=west,
            east=east,
            south=south,
            north=north,
        )

    def has(self, names: Sequence[str]) -> bool:
        return all(name in self._bands for name in names)

    @property
    def tags(self) -> dict[str, str]:
        return self._dataset.GetMetadata() if self._dataset else {}

    @property
    def displacements(self) -> bool:
        """Another program may have kept only the tags, or only the bands' units."""
        units = {self.unit(name) for name in self._bands}
        return Provenance.of_tags(self.tags).displacements or bool(units & {"mm", "nanostrain"})

    def unit(self, name: str) -> str:
        return self._bands[name].GetUnitType() if name in self._bands else ""

    def number(self, name: str) -> int:
        return self._bands[name].GetBand()

    def read(self, name: str, window: Window) -> Array:
        """(rows, columns), NaN where masked or where there is no such band."""
        if name not in self._bands:
            return np.full(window.shape, np.nan)
        return read_band(self._bands[name], window, self.name)

    def to_cells(self, lon: Array, lat: Array) -> Array:
        """(n, 2) columns and rows, counted from the outer corner of the first cell."""
        xy = np.column_stack(self.grid.projection.from_lon_lat(lon, lat))
        xy[:, 0] = self.grid.projection.beside(xy[:, 0], self.to_xy(self._size / 2)[0])
        return (xy - self._origin) @ np.linalg.inv(self._axes).T

    def to_degrees(self, cells: Array) -> tuple[Array, Array]:
        return self.grid.projection.to_lon_lat(*self.to_xy(cells).T)

    def to_xy(self, cells: Array) -> Array:
        return self._origin + cells @ self._axes.T

    def outline(self) -> Array:
        """The closed ring around the raster, in its CRS, with vertices enough to bend in another."""
        corners = np.array([[0, 0], [0, 1], [1, 1], [1, 0], [0, 0]]) * self._size
        return self.to_xy(subdivided(corners, np.full(4, 32))[0])

    def areas(self, window: Window) -> Array:
        """Of each cell on the ellipsoid, in km²."""
        corners = np.stack(
            np.meshgrid(*(np.arange(s.start, s.stop + 1) for s in (window.columns, window.rows))), -1
        )
        lon, lat = self.to_degrees(corners.reshape(-1, 2))
        return cell_areas(lon.reshape(corners.shape[:2]), lat.reshape(corners.shape[:2]))

    def cell_size(self) -> float:
        """In km, at the middle."""
        column, row = (self._size // 2).tolist()
        return float(np.sqrt(self.areas(Window(range(column, column + 1), range(row, row + 1)))[0, 0])) or 1.0

    def bounds(self) -> tuple[float, float, float, float]:
        """West, east, south and north in degrees, with some room to spare."""
        lon, lat = self.to_degrees(np.column_stack(lattice((0, self._size[0], 0, self._size[1]))))
        lon, lat = lon[np.isfinite(lon)], lat[np.isfinite(lat)]
        if len(lon) == 0:
            return -180, 180, -90, 90
        if in_degrees(self.grid.crs):
            return lon.min() - 0.1, lon.max() + 0.1, max(lat.min() - 0.1, -90), min(lat.max() + 0.1, 90)
        lon, room = earth.compact_longitudes(lon), 0.1 + 0.03 * np.ptp(lat)
        west, east = (-180, 180) if np.ptp(lon) > 270 else (lon.min() - 1, lon.max() + 1)
        return west, east, max(lat.min() - room, -90), min(lat.max() + room, 90)

    def sample(self, names: tuple[str, ...], lon: Array, lat: Array) -> Samples:
        """VELOCITY or TENSOR with its covariance, bilinear between centres. NaN where masked or outside."""
        size = len(names)
        found = Samples(np.full((len(lon), size), np.nan), np.full((len(lon), size, size), np.nan))
        middle = self.to_xy(self._size / 2)[0] if in_degrees(self.grid.crs) else 0
        cells = self.to_cells(earth.wrap_longitude(lon, middle), lat)
        inside = np.flatnonzero(((cells >= -_EDGE) & (cells <= self._size + _EDGE)).all(axis=1))
        tiles = (cells[inside].clip(0) // WINDOW).astype(int) @ [1, self._size[0]]
        for tile in np.unique(tiles):
            rows = inside[tiles == tile]
            for some in self._progress.each(np.array_split(rows, 1 + len(rows) // _PLACES_AT_ONCE)):
                part = self._sample_nearby(names, cells[some], lon[some], lat[some])
                found.mean[some], found.covariance[some] = part.mean, part.covariance
        return found

    def _sample_nearby(self, names: tuple[str, ...], cells: Array, lon: Array, lat: Array) -> Samples:
        first = np.floor(cells - 0.5).astype(int)
        around = first[:, None] + [[0, 0], [1, 0], [0, 1], [1, 1]]
        weights = (1 - np.abs(around + 0.5 - cells[:, None])).prod(axis=2)
        around = around.clip(0, self._size - 1).reshape(-1, 2)
        low, high = around.min(axis=0), around.max(axis=0) + 1
        window = Window(range(low[0], high[0]), range(low[1], high[1]))
        columns, rows = (around - low).T
        bands = {name: self.read(name, window)[rows, columns] for name in (*names, *errors_of(names))}
        neighbours = Samples.of_bands(bands, names)
        # The cell that a place lies in has the most weight, and says whether it is masked.
        unmasked = neighbours.known.reshape(-1, 4)[np.arange(len(cells)), weights.argmax(axis=1)]
        return blend(neighbours, *self.to_degrees(around + 0.5), weights * unmasked[:, None], lon, lat)
