"""GNSS Strain: strain-rate maps with uncertainties from GNSS station velocities."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import waits until now so that the core works without QGIS."""
    from .plugin.lifecycle import Plugin

    return Plugin(iface)
