"""The rasters of one InSAR track, which must share their cells."""

from __future__ import annotations

import numpy as np
from osgeo import gdal

from ..core.data.line_of_sight import look_vector
from ..core.geodesy import earth
from ..core.io.tables import cells
from ..core.runtime.arrays import Array
from ..core.runtime.messages import InputError, msg
from ..gis.coordinates import Projection
from ..gis.gdal_errors import gdal_failures
from ..gis.grid import Window
from ..gis.job import Job
from ..gis.raster_input import raster_layer, read_band

_VECTOR, _ANGLES = ["EAST", "NORTH", "UP"], ["INCIDENCE", "HEADING"]
_MOST_SHIFT = 0.6  # pixels; programs disagree by a half on where a pixel lies


class _Raster:
    def __init__(self, job: Job, name: str) -> None:
        layer, self.label, dataset = raster_layer(job, name), job.label(name), None
        with gdal_failures():
            dataset = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
        transform = dataset.GetGeoTransform(can_return_null=True) if dataset else None
        if not (dataset and transform and dataset.RasterCount and layer.crs().isValid()):
            raise InputError(
                "{name} has no CRS or no position. Assign them, or make it anew.", name=self.label
            )
        if dataset.RasterCount > 1:
            job.warn(msg("{parameter} has several bands. The first was read.", parameter=self.label))
        self.name, self.projection = layer.name(), Projection(layer.crs())
        self.size = dataset.RasterXSize, dataset.RasterYSize
        self.band, self._dataset = dataset.GetRasterBand(1), dataset
        self._transform = np.reshape(transform, (2, 3))
        self._no_data = [(each.min(), each.max()) for each in layer.dataProvider().userNoDataValues(1)]

    def read(self, window: Window) -> Array:
        values = read_band(self.band, window, self.label).ravel()
        for low, high in self._no_data:
            values[(values >= low) & (values <= high)] = np.nan
        return values

    def lon_lat(self, columns: Array, rows: Array) -> tuple[Array, Array]:
        """Counted from the outer corner of the first pixel."""
        return self.projection.to_lon_lat(*(self._transform @ [np.ones(len(rows)), columns, rows]))

    def positions(self, places: Array) -> Array:
        return earth.positions(*self.lon_lat(*places.T))


class TrackRasters:
    def __init__(self, job: Job) -> None:
        direction = [name for name in _VECTOR + _ANGLES if job.given(name)]
        if direction not in (_VECTOR, _ANGLES):
            raise InputError(
                "Give the line of sight in one way: either all of EAST, NORTH and UP, or both INCIDENCE and "
                "HEADING."
            )
        numbers = {name: cells.number(job.raw(name)) for name in _ANGLES}
        self._numbers = {name: value for name, value in numbers.items() if np.isfinite(value)}
        names = [name for name in ("VELOCITY", "SIGMA", "MASK", *direction) if job.given(name)]
        self._rasters = {name: _Raster(job, name) for name in names if name not in self._numbers}
        self.velocity = self._rasters["VELOCITY"]
        steps = self.velocity.positions(np.array(self.velocity.size) / 2 + [[0, 0], [1, 0], [0, 1]])
        self.pixel = np.linalg.norm(steps[1:] - steps[0], axis=1)  # km, along a row and a column
        if not (self.pixel > 0).all():
            raise InputError(
                "{name} has no CRS or no position. Assign them, or make it anew.", name=self.velocity.label
            )
        for raster in self._rasters.values():
            self._require_same_cells(raster)

    def read(self, window: Window) -> tuple[Array, Array, Array]:
        """Each pixel's rate, sigma and vector. The rate is NaN where the pixel is dropped."""
        found = {name: raster.read(window) for name, raster in self._rasters.items()}
        rate = found["VELOCITY"]
        found.update({name: np.full(len(rate), value) for name, value in self._numbers.items()})
        kept = np.isfinite(cells.without_fillers(rate.round(2))) & (np.abs(found.get("MASK", 1)) > 0)
        if "UP" in found:
            look = np.column_stack([found[name] for name in _VECTOR])
        else:
            incidence = np.where(kept & (found["INCIDENCE"] != 0), found["INCIDENCE"], np.nan)
            _check_incidence(incidence)
            look = np.column_stack(look_vector(incidence, found["HEADING"]))
        # Outside a frame, LiCSAR writes zeros.
        kept &= np.abs(look).sum(axis=1) > 0
        sigma = found.get("SIGMA", np.zeros(len(rate)))
        return np.where(kept, rate, np.nan), np.where(sigma > 0, sigma, np.nan), look

    def _require_same_cells(self, raster: _Raster) -> None:
        velocity = self.velocity
        corners = np.array([[0, 0], [0, 1], [1, 0], [1, 1]]) * velocity.size
        shift = np.abs(raster.positions(corners) - velocity.positions(corners)).max(axis=1)
        if raster.size != velocity.size or (shift > _MOST_SHIFT * np.hypot(*self.pixel)).any():
            raise InputError(
                "{parameter} ({size} pixels) differs in size or place from {velocity} ({own} pixels). Give "
                "rasters of one track, or align them first, as with 'Warp (reproject)'.",
                parameter=raster.label,
                size="{} × {}".format(*raster.size),
                velocity=velocity.label,
                own="{} × {}".format(*velocity.size),
            )


def _check_incidence(incidence: Array) -> None:
    known = incidence[np.isfinite(incidence)]
    if len(known) and not (known.min() > 0 and np.pi / 2 < known.max() < 90):
        raise InputError(
            "INCIDENCE runs from {low:g} to {high:g}. Give degrees from the vertical, between 0 and 90, and "
            "not radians.",
            low=known.min(),
            high=known.max(),
        )
