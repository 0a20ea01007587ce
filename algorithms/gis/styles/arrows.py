"""Points drawn as arrows with error ellipses, true to east and north in any CRS."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsSymbol,
    QgsVectorLayer,
)
from scipy.spatial import cKDTree

from ...core.geodesy import earth
from ...core.runtime.arrays import Array, round_number
from ...core.runtime.wording import DISPLACEMENTS
from ..translation import tr
from .symbols import arrowhead, set_rules

# Sigmas to the ellipse that holds 95%.
_CONFIDENCE = 2.448


def arrow_scale(lon: Array, lat: Array, vectors: Array) -> float:
    """km on the ground for 1 mm/yr, so that the longer arrows reach about the next station."""
    speeds = np.hypot(*vectors.T)
    known = np.isfinite(speeds + lon + lat)
    if not known.any():
        return 1.0
    places = earth.positions(lon[known], lat[known])
    width = 2 * float(np.percentile(np.linalg.norm(places - np.median(places, axis=0), axis=1), 90))
    # A long, thin network is denser than its width tells. Yet the arrows must be seen on a map of all of it.
    spacing = float(np.median(cKDTree(places).query(places[:: 1 + len(places) // 2000], 2)[0][:, 1]))
    length = np.clip(np.clip(1.5 * spacing, 0.02 * (width or 100), 0.2 * (width or 100)), 0.01, 500)
    least = 1e-6 if DISPLACEMENTS.get() else 0.1  # or rounding errors would be drawn as motion
    return round_number(float(length) / max(float(np.percentile(speeds[known], 90)), least))


@dataclass(frozen=True)
class Arrows:
    """The layer's CRS must be in degrees or have an authority's code, by which an expression can name it."""

    km_per_unit: float
    east: str = "ve"
    north: str = "vn"
    ellipses: bool = True  # from the fields se, sn and corr
    colour: str = "#1a1a1a"

    def __call__(self, layer: QgsVectorLayer) -> None:
        set_rules(layer, [(self.scale_label(), "", self.symbol(layer))])

    def scale_label(self) -> str:
        if self.ellipses:
            return tr("1 mm/yr = {km:g} km, with 95% ellipses", km=self.km_per_unit)
        return tr("1 mm/yr = {km:g} km", km=self.km_per_unit)

    def symbol(self, layer: QgsVectorLayer) -> QgsMarkerSymbol:
        symbol = QgsMarkerSymbol.createSimple({"color": self.colour, "outline_style": "no", "size": "0.6"})
        shaft = QgsLineSymbol.createSimple({"color": self.colour, "width": "0.15"})
        shaft.appendSymbolLayer(
            arrowhead("lastvertex", self.colour, f"{self._speed} * {600 * self.km_per_unit:g}")
        )
        symbol.appendSymbolLayer(self._generated(layer, "make_line(@foot, @tip)", "Line", shaft))
        if self.ellipses:
            ring = QgsFillSymbol.createSimple(
                {"style": "no", "outline_color": "96,96,96,110", "outline_width": "0.1"}
            )
            symbol.insertSymbolLayer(0, self._generated(layer, self._ellipse(), "Fill", ring))
        return symbol

    @property
    def _speed(self) -> str:
        return f'sqrt("{self.east}" ^ 2 + "{self.north}" ^ 2)'

    def _generated(
        self, layer: QgsVectorLayer, shape: str, kind: str, symbol: QgsSymbol
    ) -> QgsGeometryGeneratorSymbolLayer:
        """`shape` is in degrees, from the variables foot and tip."""
        foot = "centroid($geometry)"
        if not layer.crs().isGeographic():
            foot = f"transform({foot}, layer_property(@layer, 'crs'), 'EPSG:4326')"
            shape = f"transform({shape}, 'EPSG:4326', layer_property(@layer, 'crs'))"
        # The tip lies along the great circle that leaves the foot in the arrow's direction.
        expression = _let(
            shape,
            foot=foot,
            lat="radians(y(@foot))",
            arc=f"min(1.5, {self._speed} * {self.km_per_unit / earth.MEAN_RADIUS:.6g})",
            bearing=f'atan2("{self.east}", "{self.north}")',
            rise="sin(@lat) * cos(@arc) + cos(@lat) * sin(@arc) * cos(@bearing)",
            tip="make_point(x(@foot) + degrees(atan2(sin(@bearing) * sin(@arc) * cos(@lat), "
            "cos(@arc) - sin(@lat) * @rise)), degrees(asin(@rise)))",
        )
        generator = QgsGeometryGeneratorSymbolLayer.create(
            {"geometryModifier": expression, "SymbolType": kind}
        )
        generator.setSubSymbol(symbol)
        return generator

    def _ellipse(self) -> str:
        size = f"{_CONFIDENCE * self.km_per_unit / earth.KM_PER_DEGREE:.6g}"
        ellipse = (
            f"make_ellipse(make_point(0, 0), {size} * sqrt(@mean + @radius), {size} * sqrt(@mean - @radius), "
            "90 - degrees(atan2(@cross, @half)) / 2, 24)"
        )
        stretch = "1 / max(cos(radians(y(@tip))), 0.02)"
        return _let(
            f"if(@mean > @radius, affine_transform({ellipse}, x(@tip), y(@tip), 0, {stretch}, 1), NULL)",
            mean='("se" ^ 2 + "sn" ^ 2) / 2',
            half='("se" ^ 2 - "sn" ^ 2) / 2',
            cross='if(abs("corr") < 1, "corr", 0) * "se" * "sn"',
            radius="sqrt(@half ^ 2 + @cross ^ 2)",
        )


def _let(body: str, **variables: str) -> str:
    for name, value in reversed(variables.items()):
        body = f"with_variable('{name}', {value},\n{body})"
    return body
