"""GNSS Strain: strain-rate maps with uncertainties from GNSS station velocities."""

from __future__ import annotations

import sys
from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import waits until now so that the core works without QGIS."""
    if sys.version_info < (3, 9):  # noqa: UP036
        return _TooOld(iface)
    from .plugin.lifecycle import Plugin

    return Plugin(iface)


class _TooOld:
    """Stands in for the plugin, none of whose files this Python could be trusted to read."""

    def __init__(self, iface: Any) -> None:
        text = f"Python 3.9 or newer is needed, and this QGIS has {sys.version.split()[0]}. Update QGIS."
        if iface is None:
            print("GNSS Strain:", text, file=sys.stderr)
        else:
            iface.messageBar().pushCritical("GNSS Strain", text)

    def initGui(self) -> None:
        pass

    initProcessing = unload = initGui
