"""The layers that a figure makes for itself."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from urllib.parse import quote

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsMarkerSymbol,
    QgsMergedFeatureRenderer,
    QgsSingleSymbolRenderer,
    QgsUnitTypes,
    QgsVectorLayer,
)

from ...core.fitting.kinematics import reliability
from ...core.runtime.arrays import Array
from ...report.colours import colour_limit
from ..field_raster import FieldRaster
from ..styles.axes import pair_symbol
from ..styles.symbols import set_rules
from ..translation import tr
from .view import View, cell_values

AXES_BANDS = ("e1", "e2", "s_e1", "s_e2", "azimuth")
CROSS = 5.4  # the length of the longest axes
_SPACING = 6.0


def point_layer(name: str, view: View, lon: Array, lat: Array, **columns: Array) -> QgsVectorLayer:
    """Its numbers are in its source, so a saved project keeps them, as it would not a memory layer's."""
    table = np.column_stack([*view.xy(lon, lat), *columns.values()]).tolist()
    rows = ",".join("(" + ",".join(f"{cell:.8g}" for cell in row) + ")" for row in table)
    fields = "".join(f", 1.0 * column{number} AS {each}" for number, each in enumerate(columns, 3))
    query = f"SELECT MakePoint(column1, column2) AS geometry{fields} FROM (VALUES {rows})"  # nosec B608
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(
        f"?query={quote(query, safe=',()')}&geometry=geometry:point:0", name, "virtual", options
    )
    layer.setCrs(view.projection.crs)
    return layer


def crosses(field: FieldRaster, view: View, threshold: float) -> tuple[QgsVectorLayer, float] | None:
    """The principal axes, evenly spaced on the page, and the rate of the longest."""
    lon, lat = view.lattice(_SPACING)
    values = cell_values(field, AXES_BANDS, lon, lat)
    known = np.isfinite(values["e1"] + values["e2"] + values["azimuth"])
    if not known.any():
        return None
    lon, lat = np.tile(lon[known], 2), np.tile(lat[known], 2)
    rate, sigma = (np.r_[values[f"{s}e1"][known], values[f"{s}e2"][known]] for s in ("", "s_"))
    azimuth = np.r_[values["azimuth"][known], values["azimuth"][known] + 90]
    columns: Mapping[str, Array] = {
        "rate": rate,
        "angle": np.nan_to_num(view.on_page(lon, lat, azimuth)),
        "reliable": reliability(rate, sigma) >= threshold,
    }
    layer, longest = point_layer(tr("Principal axes"), view, lon, lat, **columns), colour_limit(rate)
    rules = [
        ("", f'"rate" {sign} 0 AND "reliable" = {sure:d}', _axis(sign == ">=", sure, longest))
        for sure in (False, True)
        for sign in (">=", "<")
    ]
    set_rules(layer, rules)
    return layer, longest


def head_size(share: str) -> str:
    """`share` is an expression for an axis's length over the longest's."""
    return f"{0.4 * CROSS:g} * sqrt({share})"


def coasts() -> QgsVectorLayer | None:
    """From the world map that comes with QGIS. Its countries are merged, so no border is drawn."""
    path = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    layer = QgsVectorLayer(f"{path}|layername=countries", tr("Coasts"), "ogr", options)
    if not layer.isValid():
        return None
    line = QgsFillSymbol.createSimple({"style": "no", "outline_color": "#707070", "outline_width": "0.12"})
    layer.setRenderer(QgsMergedFeatureRenderer(QgsSingleSymbolRenderer(line)))
    return layer


def _axis(outward: bool, reliable: bool, longest: float) -> QgsMarkerSymbol:
    share = f'min(1, abs("rate") / {longest:g})'
    # On the page y runs down.
    ends = [f'project($geometry, {CROSS / 2:g} * {share}, radians({turn} - "angle"))' for turn in (0, 180)]
    shape = QgsGeometryGeneratorSymbolLayer.create(
        {"geometryModifier": f"make_line({', '.join(ends)})", "SymbolType": "Line"}
    )
    shape.setUnits(QgsUnitTypes.RenderUnit.RenderMillimeters)
    shape.setSubSymbol(pair_symbol(outward, reliable, head_size(share), on_page=True))
    symbol = QgsMarkerSymbol()
    symbol.changeSymbolLayer(0, shape)
    return symbol
