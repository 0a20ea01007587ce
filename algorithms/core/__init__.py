"""The science, without QGIS: read stations, fit an estimator, evaluate its field.

`__all__` is public. Everything else in the package is private.
"""

from __future__ import annotations

import importlib
from typing import Any

from .runtime.versions import OLDEST, require_versions

# Each is imported on first use, so that QGIS can start without loading scipy.
_HOMES = {
    "read_stations": "io.formats",
    "read_faults": "io.faults",
    "read_volcanoes": "io.volcanoes",
    "read_tracks": "io.tracks",
    "Track": "data.line_of_sight",
    "Stations": "io.python_tables",
    "Adaptive": "estimators.adaptive.method",
    "Abic": "estimators.abic",
    "Shen": "estimators.shen.method",
    "Collocation": "estimators.collocation.method",
    "Multiquadric": "estimators.multiquadric.method",
    "MultiquadricCollocation": "estimators.mqcollocation",
    "Elastic": "estimators.elastic.method",
    "Delaunay": "estimators.delaunay.method",
    "evaluate": "fitting.kinematics",
    "grid": "fitting.grids",
    "fault_rates": "analysis.geology",
    "volcano_sources": "analysis.geology",
    "resolution": "validation.resolution",
    "vertical_field": "estimators.adaptive.vertical",
    "StrainError": "runtime.messages",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    if name != "StrainError":
        require_versions(OLDEST)
    return getattr(importlib.import_module(f"{__name__}.{_HOMES[name]}"), name)
