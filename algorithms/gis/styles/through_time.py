"""The look of what the Temporal Controller plays: maps, events, and points by date."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from qgis.core import (
    Qgis,
    QgsMarkerSymbol,
    QgsMeshDatasetIndex,
    QgsMeshLayer,
    QgsMeshRendererVectorSettings,
    QgsPalLayerSettings,
    QgsSingleSymbolRenderer,
    QgsTextBufferSettings,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsVectorLayerTemporalProperties,
)
from qgis.PyQt.QtGui import QColor

from ...core.runtime.arrays import Array
from ...report import colours
from .overlays import site_marks
from .ramps import colour_ramp

_Mode = Qgis.VectorTemporalMode
_ARROW_LENGTH, _ARROW_SPACING = 60, 40  # pixels; the first at the end of the scale


def mesh_colours(layer: QgsMeshLayer, maps: Mapping[str, Array]) -> None:
    """Dilatation under arrows. The strongest date sets the scale of all, so quiet ones are pale."""
    settings, speed = layer.rendererSettings(), np.hypot(maps["ve"], maps["vn"])
    for group in layer.datasetGroupsIndexes():
        name = layer.datasetGroupMetadata(QgsMeshDatasetIndex(group)).name().partition(" ")[0]
        values = maps.get(name, speed)
        limit = max(colours.colour_limit(each) for each in values if np.isfinite(each).any())
        low = -limit if (values < 0).any() else 0
        shades = colours.DIVERGING if low else colours.DOUBT if "_" in name else colours.SEQUENTIAL
        scalar = settings.scalarSettings(group)
        scalar.setClassificationMinimumMaximum(low, limit)
        scalar.setColorRampShader(colour_ramp(low, limit, shades))
        settings.setScalarSettings(group, scalar)
        if name == "dilat":
            settings.setActiveScalarDatasetGroup(group)
        elif name not in maps:
            settings.setVectorSettings(group, _arrows(settings.vectorSettings(group), limit))
            settings.setActiveVectorDatasetGroup(group)
    layer.setRendererSettings(settings)


def _arrows(vector: QgsMeshRendererVectorSettings, limit: float) -> QgsMeshRendererVectorSettings:
    arrows = vector.arrowSettings()
    # QGIS's default scales each date alone, and a quiet one would look like an event.
    arrows.setShaftLengthMethod(arrows.ArrowScalingMethod.Scaled)
    arrows.setScaleFactor(_ARROW_LENGTH / limit)
    vector.setArrowsSettings(arrows)
    vector.setColor(QColor("#202020"))
    vector.setOnUserDefinedGrid(True)
    vector.setUserGridCellWidth(_ARROW_SPACING)
    vector.setUserGridCellHeight(_ARROW_SPACING)
    return vector


def event_marks(layer: QgsVectorLayer) -> None:
    look = {"name": "star", "color": "#ffd92f", "outline_color": "black", "size": "5"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(look)))
    label, halo = QgsPalLayerSettings(), QgsTextBufferSettings()
    label.fieldName, label.isExpression, label.dist = "format_date(\"start\", 'yyyy-MM-dd')", True, 2.5
    halo.setEnabled(True)
    text = label.format()
    text.setBuffer(halo)
    label.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(label))
    layer.setLabelsEnabled(True)
    _timed(layer, _Mode.FeatureDateTimeStartAndEndFromFields, "start").setEndField("end")


def dated_marks(layer: QgsVectorLayer, days: int) -> None:
    site_marks(layer)
    timing = _timed(layer, _Mode.FeatureDateTimeInstantFromField, "date")
    timing.setDurationUnits(QgsUnitTypes.TemporalUnit.TemporalDays)
    timing.setFixedDuration(days)


def _timed(
    layer: QgsVectorLayer, mode: Qgis.VectorTemporalMode, field: str
) -> QgsVectorLayerTemporalProperties:
    timing = layer.temporalProperties()
    timing.setMode(mode)
    timing.setStartField(field)
    timing.setIsActive(True)
    return timing
