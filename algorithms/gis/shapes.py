"""Line and polygon layers as arrays: curves straightened, parts apart, heights dropped."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsGeometry,
    QgsLineString,
    QgsPoint,
    QgsPointXY,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ..core.analysis.track import Track
from ..core.analysis.zones import Zone
from ..core.geodesy.earth import wrap_longitude
from ..core.runtime.arrays import Array
from ..core.runtime.messages import InputError, first_few, msg
from ..core.runtime.progress import Progress
from .attributes import Attributes
from .coordinates import Projection, in_degrees
from .grid import Grid
from .job import Job

_KINDS = QgsWkbTypes.GeometryType


@dataclass(frozen=True)
class Shapes:
    job: Job
    parameter: str
    crs: QgsCoordinateReferenceSystem
    geometries: Sequence[QgsGeometry]
    attributes: Attributes

    @classmethod
    def read(cls, job: Job, parameter: str, kind: QgsWkbTypes.GeometryType) -> Shapes:
        source, label = job.source(parameter), job.label(parameter)
        geometries, rows = [], []
        if source is not None:
            # A line of no length or a polygon that crosses itself is dealt with here, not refused.
            unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
            for feature in source.getFeatures(QgsFeatureRequest(), unchecked):
                job.progress.check()
                geometries.append(_plain(feature.geometry(), kind))
                rows.append(feature.attributes())
        if source is None or all(geometry.isEmpty() for geometry in geometries):
            if kind == _KINDS.LineGeometry:
                raise InputError(
                    "{parameter} holds no lines. Check the layer and its selection.", parameter=label
                )
            raise InputError(
                "{parameter} holds no polygons. Check the layer and its selection.", parameter=label
            )
        if not source.sourceCrs().isValid():
            raise InputError("{parameter} has no CRS. Assign one in the layer's properties.", parameter=label)
        return cls(job, parameter, source.sourceCrs(), geometries, Attributes(list(source.fields()), rows))

    @cached_property
    def projection(self) -> Projection:
        return Projection(self.crs)

    def to_degrees(self, xy: Array) -> tuple[Array, Array]:
        return self.projection.to_lon_lat(xy[:, 0], xy[:, 1])

    def lines(self, feature: int) -> list[Array]:
        geometry = self.geometries[feature]
        return [] if geometry.isEmpty() else [_vertices(part) for part in geometry.asMultiPolyline() if part]

    def tracks(self, grid: Grid, progress: Progress, *, join: bool = False) -> tuple[list[Track], Array]:
        """Each line, and the index of its feature. With `join`, parts that follow on are one line."""
        tracks, owners = [], []
        for index in progress.each(range(len(self.geometries))):
            parts = self.lines(index)
            for vertices in progress.quiet().each(_joined(parts) if join else parts):
                if in_degrees(self.crs):
                    vertices[:, 0] = beside(grid, vertices[:, 0])
                track = Track.through(vertices, self.to_degrees)
                if track:
                    tracks.append(track)
                    owners.append(index)
        self._report_unusable(sorted(set(range(len(self.geometries))) - set(owners)))
        return tracks, np.array(owners)

    def zones(self, progress: Progress) -> list[Zone]:
        """One for each feature, just as the map shows it."""
        zones, geographic = [], in_degrees(self.crs)
        for geometry in progress.each(self.geometries):
            mended = geometry if geometry.isEmpty() or geometry.isGeosValid() else _mended(geometry)
            polygons = [] if mended.isEmpty() else mended.asMultiPolygon()
            rings = [[_vertices(ring) for ring in polygon] for polygon in polygons]
            zones.append(Zone.of_polygons(rings, self.to_degrees, geographic))
            if geographic and any(180 < np.abs(np.diff(each[0][:, 0])).max() < 360 for each in rings):
                self.job.warn(
                    msg(
                        "Zone {number} has an edge that goes more than half way round the Earth. If it is "
                        "meant to cross the date line, let its longitudes run past 180°.",
                        number=len(zones),
                    )
                )
        self._report_unusable([index for index, zone in enumerate(zones) if not zone.rings])
        return zones

    def hold(self, lon: Array, lat: Array, progress: Progress) -> Array:
        """Whether each place is in a polygon or on its edge, whatever the polygons' range of longitude."""
        (x, y), held = self.projection.from_lon_lat(lon, lat), np.zeros(len(lon), dtype=bool)
        for geometry in progress.each([each for each in self.geometries if not each.isEmpty()]):
            mended = geometry if geometry.isGeosValid() else _mended(geometry)
            if mended.isEmpty():
                continue
            box, engine = mended.boundingBox(), QgsGeometry.createGeometryEngine(mended.constGet())
            engine.prepareGeometry()
            if in_degrees(self.crs):
                x = wrap_longitude(x, box.center().x())
            near = (
                (box.xMinimum() <= x) & (x <= box.xMaximum()) & (box.yMinimum() <= y) & (y <= box.yMaximum())
            )
            for index in progress.quiet().each(np.flatnonzero(near & ~held).tolist()):
                held[index] = engine.intersects(QgsPoint(float(x[index]), float(y[index])))
        return held

    def _report_unusable(self, indices: Sequence[int]) -> None:
        label = self.job.label(self.parameter)
        if len(indices) == len(self.geometries):
            raise InputError(
                "No feature of {parameter} has a size and a place on the Earth. Check the layer's CRS.",
                parameter=label,
            )
        if indices:
            self.job.warn(
                msg(
                    "Rows of {parameter} that have no size or are off the Earth give no result: {rows}.",
                    parameter=label,
                    rows=first_few([index + 1 for index in indices]),
                )
            )


def line(vertices: Array) -> QgsGeometry:
    return QgsGeometry(QgsLineString(*vertices.T.tolist()))


def polygon(ring: Array) -> QgsGeometry:
    return QgsGeometry.fromMultiPolygonXY([[[QgsPointXY(*vertex) for vertex in ring.tolist()]]])


def _plain(geometry: QgsGeometry, kind: QgsWkbTypes.GeometryType) -> QgsGeometry:
    """As a flat multi-line or multi-polygon; empty if it holds nothing of that kind."""
    if geometry.isEmpty():
        return QgsGeometry()
    plain = QgsGeometry(geometry.constGet().segmentize())
    if QgsWkbTypes.flatType(plain.wkbType()) == QgsWkbTypes.Type.GeometryCollection:
        plain.convertGeometryCollectionToSubclass(kind)
    if plain.type() != kind:
        return QgsGeometry()
    plain.get().dropZValue()
    plain.get().dropMValue()
    plain.convertToMultiType()
    return plain


def _mended(geometry: QgsGeometry) -> QgsGeometry:
    """Part by part, since mending them together would cut out where they overlap."""
    parts = [_plain(part.makeValid(), _KINDS.PolygonGeometry) for part in geometry.asGeometryCollection()]
    return _plain(
        QgsGeometry.unaryUnion([part for part in parts if not part.isEmpty()]), _KINDS.PolygonGeometry
    )


def _vertices(points: Sequence[QgsPointXY]) -> Array:
    return np.array([(point.x(), point.y()) for point in points]).reshape(-1, 2)


def beside(grid: Grid, lon: Array) -> Array:
    """In the grid's range of longitude, and the short way from 179° to -179°."""
    lon = lon - 360 * np.append(0, np.round(np.diff(lon) / 360).cumsum())
    middle = np.array((lon.min() + lon.max()) / 2)
    return lon + 360 * np.round((grid.in_range(middle) - middle) / 360)


def _joined(parts: Sequence[Array]) -> list[Array]:
    chains: list[list[Array]] = []
    for part in parts:
        if chains and np.array_equal(chains[-1][-1][-1], part[0]):
            chains[-1].append(part)
        else:
            chains.append([part])
    return [np.vstack(chain) for chain in chains]
