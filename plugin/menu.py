"""The menu entry and the toolbar button."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QMenu, QToolButton
from qgis.utils import isPluginLoaded

from ..algorithms.gis.algorithm import PLUGIN_FOLDER, manual_url
from ..algorithms.gis.translation import tr
from .bundled_models import MODEL_FILES, Model, open_in_modeler


class Menu:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._menu = QMenu("GNSS Strain", iface.mainWindow())
        self._menu.setIcon(_icon("strain"))
        recommended = self._menu.addAction(_icon("strain"), tr("Strain rate (recommended)") + "…")
        recommended.triggered.connect(lambda: self._open("adaptive"))
        figure = self._menu.addAction(_icon("analysis"), tr("Map figure for print") + "…")
        figure.triggered.connect(lambda: self._open("mapfigure"))
        example = self._menu.addAction(_icon("velocities"), tr("Example network (synthetic)") + "…")
        example.triggered.connect(lambda: self._open("examplenetwork"))
        models = self._menu.addMenu(tr("Open a model in the designer"))
        for path in MODEL_FILES:
            action = models.addAction(Model(path).displayName())
            action.triggered.connect(
                lambda checked, path=path: self._has_processing() and open_in_modeler(path)
            )
        manual = self._menu.addAction(tr("Manual"))
        manual.triggered.connect(lambda: QDesktopServices.openUrl(manual_url("index")))
        iface.pluginMenu().addMenu(self._menu)

        button = QToolButton()
        button.setObjectName("gnssStrainButton")
        button.setPopupMode(QToolButton.ToolButtonPopupMode.MenuButtonPopup)
        button.setMenu(self._menu)
        button.setDefaultAction(recommended)
        self._button = iface.addToolBarWidget(button)

    def remove(self) -> None:
        self._iface.removeToolBarIcon(self._button)
        self._iface.pluginMenu().removeAction(self._menu.menuAction())
        self._button.deleteLater()
        self._menu.deleteLater()

    def _open(self, algorithm: str) -> None:
        if self._has_processing():
            from qgis import processing

            processing.execAlgorithmDialog(f"gnssstrain:{algorithm}")

    def _has_processing(self) -> bool:
        if not isPluginLoaded("processing"):
            advice = tr("Turn on 'Processing' under Plugins > Manage and Install Plugins.")
            self._iface.messageBar().pushWarning("GNSS Strain", advice)
        return isPluginLoaded("processing")


def _icon(name: str) -> QIcon:
    return QIcon(str(PLUGIN_FOLDER / "icons" / f"{name}.svg"))
