"""The TRIANGLES output of the Delaunay method."""

from __future__ import annotations

from functools import partial

import numpy as np
from qgis.core import QgsFillSymbol, QgsGeometry, QgsLineString, QgsPolygon, QgsVectorLayer, QgsWkbTypes

from ..core.estimators.delaunay.triangle_table import TriangleTable
from ..core.fitting.field import VelocityField
from ..core.runtime.arrays import Array, significant
from ..core.runtime.progress import Progress
from ..gis.coordinates import wgs84
from ..gis.features import Features
from ..gis.grid import Grid
from ..gis.styles.symbols import set_rules
from ..gis.translation import tr
from ..report import colours


def triangle_features(field: VelocityField, grid: Grid, threshold: float, progress: Progress) -> Features:
    """In the grid's CRS and its range of longitude; in degrees where that CRS cannot hold them all."""
    table = TriangleTable.of(field, progress)
    rings = table.outlines(progress)
    sizes = np.array([len(ring) for ring in rings])
    lon, lat = np.concatenate(rings).T
    middles = np.add.reduceat(lon, sizes.cumsum() - sizes) / sizes
    lon = lon + np.repeat(360 * np.round((grid.in_range(middles) - middles) / 360), sizes)
    (x, y), crs = grid.projection.from_lon_lat(lon, lat), grid.crs
    if not np.isfinite(x).all():
        x, y, crs = lon, lat, wgs84()
    ends = sizes.cumsum().tolist()
    shapes = [
        _polygon(x[start:end], y[start:end]) for start, end in progress.each(list(zip([0, *ends], ends)))
    ]
    style = partial(_style, limit=colours.colour_limit(table.columns["dilat"]), threshold=threshold)
    return Features(table.columns, shapes, QgsWkbTypes.Type.Polygon, crs, style=style)


def _polygon(x: Array, y: Array) -> QgsGeometry:
    polygon = QgsPolygon()
    polygon.setExteriorRing(QgsLineString(x.tolist(), y.tolist()))
    return QgsGeometry(polygon)


def _style(layer: QgsVectorLayer, limit: float, threshold: float) -> None:
    """Classes of dilatation in the rasters' colours, veiled where it is not reliable."""

    def fill(colour: str) -> QgsFillSymbol:
        return QgsFillSymbol.createSimple(
            {"color": colour, "outline_color": "#909090", "outline_width": "0.1"}
        )

    count = len(colours.DIVERGING)
    breaks = [significant(value, 2) for value in (np.arange(1, count) - count / 2) * 2 * limit / (count - 1)]
    classes = [
        (f"< {breaks[0]:g}", f'"dilat" < {breaks[0]}'),
        *(
            (f"{low:g} … {high:g}", f'"dilat" >= {low} AND "dilat" < {high}')
            for low, high in zip(breaks, breaks[1:])
        ),
        (f"≥ {breaks[-1]:g}", f'"dilat" >= {breaks[-1]}'),
    ]
    rules = [(label, test, fill(colour)) for (label, test), colour in zip(classes, colours.DIVERGING)]
    veil, doubtful = fill(colours.VEIL), tr("E < {threshold:g}: not reliable", threshold=threshold)
    veil.setOpacity(colours.VEIL_OPACITY)
    set_rules(layer, [*rules, (doubtful, f'"rel_dilat" < {threshold}', veil)])
