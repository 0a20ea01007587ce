"""A figure's parts set out on one page, and that page as a file."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsLayoutExporter,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutMeasurement,
    QgsLayoutSize,
    QgsLineSymbol,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF

from ..coordinates import in_degrees, wgs84
from ..gdal_errors import gdal_failures
from ..staging import write_failed
from ..translation import tr
from . import key
from .page import Page, text_format
from .view import View

# How each format ends. Qt does not report a file that a full disk has cut short.
FORMATS = {".pdf": b"%%EOF", ".svg": b"</svg>", ".png": b"IEND"}

_WIDTH, _MARGIN = 180.0, 4.0
_GRATICULE_STEPS = (0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60)


@dataclass(frozen=True)
class Figure:
    title: str
    credit: str
    view: View
    raster: QgsRasterLayer
    veil: QgsRasterLayer | None
    threshold: float
    coasts: QgsVectorLayer | None
    axes: QgsVectorLayer | None
    longest_axis: tuple[float, str]  # its rate and unit
    overlays: Sequence[QgsMapLayer]

    @property
    def layers(self) -> list[QgsMapLayer]:
        """From the top down."""
        stack = [*self.overlays, self.axes, self.coasts, self.veil, self.raster]
        return [layer for layer in stack if layer is not None]


def lay_out(figure: Figure, project: QgsProject) -> QgsPrintLayout:
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    page, top, room = Page(layout), _MARGIN, _WIDTH - 2 * _MARGIN
    if figure.title:
        page.text(figure.title, (_MARGIN, 2), room, 11, centred=True, bold=True).setId(tr("Title"))
        top = page.bottom() + 1.5
    width, height = figure.view.size
    frame = _map(page, figure, QRectF((_WIDTH - width) / 2 + 4, top, width, height))
    top += height + 7
    key.colour_bar(page, (_MARGIN + 4, top), figure.raster, figure.threshold if figure.veil else None)
    if figure.axes is not None:
        key.reference_cross(page, (87, top), *figure.longest_axis)
    if figure.view.has_one_scale:
        key.scale_bar(page, (138, top + 1), frame, figure.view)
    if figure.overlays:
        key.legend(page, (_MARGIN + 6, page.bottom() + 1), room - 6, frame, figure.overlays)
    page.text(figure.credit, (_MARGIN, page.bottom() + 2), room, 6).setId(tr("Credit"))
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(_WIDTH, round(page.bottom() + 2)))
    layout.undoStack().stack().clear()
    return layout


def export(layout: QgsPrintLayout, path: Path) -> None:
    exporter, suffix = QgsLayoutExporter(layout), path.suffix.lower()
    if suffix == ".png":
        with gdal_failures():  # it tries to write a georeference into the PNG, and says that it cannot
            outcome = exporter.exportToImage(str(path), QgsLayoutExporter.ImageExportSettings())
    else:
        is_pdf = suffix == ".pdf"
        settings = QgsLayoutExporter.PdfExportSettings() if is_pdf else QgsLayoutExporter.SvgExportSettings()
        settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
        settings.forceVectorOutput = True
        settings.appendGeoreference = settings.exportMetadata = False
        outcome = (exporter.exportToPdf if is_pdf else exporter.exportToSvg)(str(path), settings)
    succeeded = outcome == QgsLayoutExporter.ExportResult.Success and path.exists()
    if not succeeded or FORMATS[suffix] not in path.read_bytes()[-20:]:
        raise write_failed(path, "")


def _map(page: Page, figure: Figure, box: QRectF) -> QgsLayoutItemMap:
    frame = QgsLayoutItemMap(page.layout)
    frame.setId(tr("Map"))
    frame.setCrs(figure.view.projection.crs)
    frame.setLayers(figure.layers)
    frame.setKeepLayerSet(True)
    frame.setFrameEnabled(True)
    frame.setFrameStrokeWidth(QgsLayoutMeasurement(0.25))
    page.add(frame, box)
    frame.zoomToExtent(figure.view.rectangle)
    _add_graticule(frame, figure.view)
    page.layout.setReferenceMap(frame)
    return frame


def _add_graticule(frame: QgsLayoutItemMap, view: View) -> None:
    kinds, grid = QgsLayoutItemMapGrid, frame.grid()
    # Lines at least 20 mm apart.
    lon_step, lat_step = (
        next((step for step in _GRATICULE_STEPS if step >= 20 * span / side), _GRATICULE_STEPS[-1])
        for span, side in zip(view.span(), view.size)
    )
    grid.setEnabled(True)
    grid.setCrs(wgs84())
    grid.setIntervalX(lon_step)
    grid.setIntervalY(lat_step)
    grid.setLineSymbol(QgsLineSymbol.createSimple({"color": "0,0,0,60", "width": "0.1"}))
    # On a world map with a curved outline, the lines do not reach the frame.
    grid.setAnnotationEnabled(view.has_one_scale or in_degrees(view.projection.crs))
    grid.setAnnotationTextFormat(text_format())
    grid.setAnnotationFormat(kinds.AnnotationFormat.DecimalWithSuffix)
    grid.setAnnotationPrecision(len(f"{min(lon_step, lat_step):g}".partition(".")[2]))
    shown = {
        kinds.BorderSide.Left: kinds.DisplayMode.LatitudeOnly,
        kinds.BorderSide.Bottom: kinds.DisplayMode.LongitudeOnly,
        kinds.BorderSide.Right: kinds.DisplayMode.HideAll,
        kinds.BorderSide.Top: kinds.DisplayMode.HideAll,
    }
    for side, mode in shown.items():
        grid.setAnnotationDisplay(mode, side)
    frame.updateBoundingRect()
