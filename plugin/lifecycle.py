"""What QGIS calls to start and stop the plugin."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsProcessingProvider
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..algorithms.gis.translation import missing_library


class Plugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: QgsProcessingProvider | None = None
        self._translator: QTranslator | None = None
        self._menu: Any = None

    def initProcessing(self) -> None:
        """All that is needed without a window."""
        if self._provider is not None:
            return
        self._translator = self._translator or _install_translator()
        try:
            from .provider import Provider
        except ModuleNotFoundError as error:
            QgsMessageLog.logMessage(missing_library(error), "GNSS Strain", Qgis.MessageLevel.Critical)
            if self._iface is not None:
                self._iface.messageBar().pushCritical("GNSS Strain", missing_library(error))
            return
        provider = Provider()
        # The registry deletes a provider that it turns away.
        if QgsApplication.processingRegistry().addProvider(provider):
            self._provider = provider
            # Only now can the models find their steps. Until then they lack those steps' outputs.
            provider.refreshAlgorithms()

    def initGui(self) -> None:
        self.initProcessing()
        if self._provider is not None and self._iface is not None:
            from .menu import Menu

            self._menu = Menu(self._iface)

    def unload(self) -> None:
        if self._menu is not None:
            self._menu.remove()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider("gnssstrain")
        if self._translator is not None:
            QCoreApplication.removeTranslator(self._translator)
        self._menu = self._provider = self._translator = None
        _declare_modules()


def _declare_modules() -> None:
    """QGIS unloads only modules that an import has named. The others would keep old code after an update."""
    package = __name__.partition(".")[0]
    for name in [name for name in sys.modules if name.startswith(f"{package}.")]:
        __import__(name, fromlist=["__name__"])


def _install_translator() -> QTranslator | None:
    language = QgsApplication.locale().replace("-", "_")
    # QGIS calls Simplified Chinese zh-Hans, and systems call it zh_CN or just zh.
    language = "zh_CN" if language in ("zh", "zh_Hans", "zh_SG") else language
    translator = QTranslator()
    if not translator.load(f"gnss_strain_{language}", str(Path(__file__).resolve().parents[1] / "i18n")):
        return None
    QCoreApplication.installTranslator(translator)
    return translator
