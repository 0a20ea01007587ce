"""The point layers that several algorithms write: stations, arrows, and values at the user's points."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsWkbTypes

from ..core.data.velocities import Velocities
from ..core.geodesy.earth import compact_longitudes, wrap_longitude
from ..core.runtime.arrays import Array
from .attributes import Attributes
from .coordinates import Projection, in_degrees, wgs84
from .features import Features, VectorStyle, points
from .grid import Grid
from .sources import Layer
from .styles.arrows import Arrows, arrow_scale
from .styles.overlays import site_marks


def point_features(
    lon: Array,
    lat: Array,
    columns: Mapping[str, Array],
    style: VectorStyle | None = None,
    frame: QgsCoordinateReferenceSystem | Grid | None = None,
) -> Features:
    """In the CRS of `frame`, and in a grid's range of longitude; else in degrees, kept together.

    Degrees are used as well where the CRS cannot hold every point, or has no code for a style to name it by.
    """
    crs = frame.crs if isinstance(frame, Grid) else frame or wgs84()
    if isinstance(frame, Grid):
        lon = frame.in_range(lon)
    elif len(lon):
        # Past 180° for a region that lies across the date line, but not for stations on two continents.
        lon = compact_longitudes(lon)
        lon = lon if np.ptp(lon) < 90 else wrap_longitude(lon)
    x, y = frame.xy(lon, lat) if isinstance(frame, Grid) else Projection(crs).from_lon_lat(lon, lat)
    if not (crs.authid() or in_degrees(crs)) or not np.isfinite(x).all():
        x, y, crs = lon, lat, wgs84()
    return Features(columns, points(x, y), QgsWkbTypes.Type.Point, crs, style=style)


def station_features(
    stations: Velocities,
    more: Mapping[str, Array] | None = None,
    *,
    frame: QgsCoordinateReferenceSystem | Grid | None = None,
    kept: Attributes | None = None,
    style: VectorStyle | None = None,
) -> Features:
    """The standard station layer, with `more` columns after its own. By default arrows with ellipses."""
    names = ["name", "ve", "vn", "se", "sn", "corr"]
    if np.isfinite(stations.vu).any():
        names += ["vu", "su"]
    columns = {**{name: getattr(stations, name) for name in names}, **(more or {})}
    style = style or Arrows(arrow_scale(stations.lon, stations.lat, stations.velocity))
    return replace(
        point_features(stations.lon, stations.lat, columns, style, frame), kept=kept, kept_first=False
    )


def residual_features(
    stations: Velocities,
    fitted: Array,
    more: Mapping[str, Array] | None = None,
    *,
    frame: QgsCoordinateReferenceSystem | Grid | None = None,
) -> Features:
    """The STATIONS output: the stations with their (n, 2) fitted velocities, drawn as residual arrows."""
    residuals = stations.velocity - fitted
    columns = {
        "ve_fit": fitted[:, 0],
        "vn_fit": fitted[:, 1],
        "res_e": residuals[:, 0],
        "res_n": residuals[:, 1],
    }
    style = Arrows(arrow_scale(stations.lon, stations.lat, residuals), "res_e", "res_n", ellipses=False)
    return station_features(stations, {**columns, **(more or {})}, frame=frame, style=style)


def features_at(places: Layer, columns: Mapping[str, Array], grid: Grid | None = None) -> Features:
    """The user's points, in their order and their CRS, with their attributes and these columns."""
    geometries = places.geometries
    if grid is not None and in_degrees(places.crs):
        geometries = [_moved_into(grid, geometry) for geometry in geometries]
    return Features(columns, geometries, places.kind, places.crs, kept=places.attributes, style=site_marks)


def _moved_into(grid: Grid, geometry: QgsGeometry) -> QgsGeometry:
    if geometry.isEmpty():
        return geometry
    lon, moved = np.array(geometry.vertexAt(0).x()), QgsGeometry(geometry)
    moved.translate(360 * round(float(grid.in_range(lon) - lon) / 360), 0)
    return moved
