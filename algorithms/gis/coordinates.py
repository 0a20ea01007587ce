"""Arrays of coordinates between a CRS and longitude and latitude."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cached_property

import numpy as np
from osgeo import osr
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsPointXY,
    QgsProcessingContext,
    QgsUnitTypes,
)

from ..core.geodesy.earth import wrap_longitude
from ..core.runtime.arrays import Array
from ..core.runtime.messages import InputError
from .gdal_errors import gdal_failures

_RUN: ContextVar[QgsProcessingContext | None] = ContextVar("run", default=None)


@contextmanager
def transforming_as(context: QgsProcessingContext) -> Iterator[None]:
    """Every `Projection` made within follows the datum transformations that were chosen for this run."""
    token = _RUN.set(context)
    try:
        yield
    finally:
        _RUN.reset(token)


def wgs84() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


def wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL)


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.authid() or crs.description() or crs.toProj()


def in_degrees(crs: QgsCoordinateReferenceSystem) -> bool:
    return crs.isGeographic() and crs.mapUnits() == QgsUnitTypes.DistanceUnit.DistanceDegrees


class Projection:
    """x is east whatever the CRS's own axis order. A place outside the CRS's domain becomes NaN.

    Degrees keep their range of longitude both ways, so 185° stays 185°. One thread may use it at a time.
    """

    def __init__(self, crs: QgsCoordinateReferenceSystem) -> None:
        self.crs = crs
        self._transforms: list[osr.CoordinateTransformation] = []
        self._chosen = _chosen_route(crs)
        if crs.authid() == "EPSG:4326":
            return
        with gdal_failures():
            own, earth = _reference(crs), _reference(wgs84())
            self._transforms = [
                osr.CreateCoordinateTransformation(*pair) for pair in ((own, earth), (earth, own))
            ]
        if wkt(crs).startswith(("ENGCRS", "LOCAL_CS")):
            raise InputError(
                "The CRS {name} is a site's own grid, which has no place on the Earth and cannot be "
                "reprojected. Assign the layer a projected CRS in the same unit, such as the site's UTM "
                "zone, and set 'Components' (COMPONENTS) to the layer's grid.",
                name=crs_name(crs),
            )
        if len(self._transforms) < 2 or None in self._transforms or own.IsGeocentric():
            raise InputError(
                "The CRS {name} is no map of the Earth. Reproject to EPSG:4326, or to another map CRS.",
                name=crs_name(crs),
            )

    @cached_property
    def circuit(self) -> float:
        """The Earth's width in x for a CRS such as Mercator's, whose map can run on past its edge; else 0."""
        if in_degrees(self.crs):
            return 0.0
        x = self.from_lon_lat(np.tile(np.arange(-175.0, 180, 10), 2), np.repeat([0.0, 50.0], 36))[0]
        steps = np.diff(np.sort(x.reshape(2, -1)))
        return (
            36 * float(steps.mean())
            if steps[0, 0] > 0 and np.allclose(steps, steps[0, 0], rtol=1e-4)
            else 0.0
        )

    def beside(self, x: Array, centre: float) -> Array:
        """x moved by whole circuits, to lie as near to `centre` as it can."""
        return x - self.circuit * np.round((x - centre) / self.circuit) if self.circuit else x

    def to_lon_lat(self, x: Array, y: Array) -> tuple[Array, Array]:
        return self._apply(0, x, y)

    def from_lon_lat(self, lon: Array, lat: Array) -> tuple[Array, Array]:
        return self._apply(1, lon, lat)

    def _apply(self, direction: int, x: Array, y: Array) -> tuple[Array, Array]:
        if not self._transforms:
            return x, y
        points = np.column_stack([x, y]).astype(float)
        known = np.isfinite(points).all(axis=1)
        moved = np.full(points.shape, np.nan)
        if known.any() and self._chosen:
            moved[known] = [_along(self._chosen, direction, *point) for point in points[known].tolist()]
        elif known.any():
            moved[known] = _transformed(self._transforms[direction], points[known].tolist())
        moved[~np.isfinite(moved).all(axis=1)] = np.nan
        if in_degrees(self.crs):
            moved[:, 0] = x + wrap_longitude(moved[:, 0] - x)
        return moved[:, 0], moved[:, 1]


def _chosen_route(crs: QgsCoordinateReferenceSystem) -> list[QgsCoordinateTransform]:
    """QGIS's own steps to WGS 84, if the user chose one of them: directly, or by way of the project's CRS."""
    run = _RUN.get()
    if run is None or crs.authid() == "EPSG:4326":
        return []
    context, project = run.transformContext(), run.project()
    for stops in ([crs, wgs84()], [crs, project.crs() if project else crs, wgs84()]):
        if context.hasTransform(*stops[:2]):
            return [QgsCoordinateTransform(*pair, context) for pair in zip(stops, stops[1:])]
    return []


def _along(route: list[QgsCoordinateTransform], backwards: int, x: float, y: float) -> tuple[float, float]:
    ways = Qgis.TransformDirection
    point = QgsPointXY(x, y)
    try:
        for step in route[::-1] if backwards else route:
            point = step.transform(point, ways.Reverse if backwards else ways.Forward)
    except QgsCsException:
        return np.nan, np.nan
    return point.x(), point.y()


def _reference(crs: QgsCoordinateReferenceSystem) -> osr.SpatialReference:
    reference = osr.SpatialReference()
    reference.ImportFromWkt(wkt(crs))
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def _transformed(transform: osr.CoordinateTransformation, points: list[list[float]]) -> Array:
    with gdal_failures():
        return np.array(transform.TransformPoints(points))[:, :2]
    # With GDAL's exceptions on, one bad place fails the whole call.
    if len(points) == 1:
        return np.full((1, 2), np.nan)
    half = len(points) // 2
    return np.vstack([_transformed(transform, points[:half]), _transformed(transform, points[half:])])
