"""The science, without QGIS: read stations, fit an estimator, evaluate its field.

`__all__` is public. Everything else in the package is private.
"""

from __future__ import annotations

import importlib
from typing import Any

# Each is imported on first use, so that QGIS can start without loading scipy.
_HOMES = {
    "read_stations": "formats",
    "Stations": "stations",
    "Adaptive": "estimators.adaptive",
    "Abic": "estimators.abic",
    "Shen": "estimators.shen",
    "Collocation": "estimators.collocation",
    "Multiquadric": "estimators.multiquadric",
    "MultiquadricCollocation": "estimators.mqcollocation",
    "Elastic": "estimators.elastic",
    "Delaunay": "estimators.delaunay",
    "evaluate": "kinematics",
    "StrainError": "messages",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f"{__name__}.{_HOMES[name]}"), name)
