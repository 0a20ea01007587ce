"""From parameters to an estimator, and from a finished fit back to the SETTINGS that repeat it."""

from __future__ import annotations

import json
from dataclasses import fields
from enum import Enum
from typing import Any

from qgis.core import QgsProcessingParameterNumber

from ..core.data.support import Support
from ..core.estimators import ESTIMATORS
from ..core.fitting.cells import CellValue
from ..core.fitting.composite import parameter_name
from ..core.fitting.estimator import Estimator
from ..core.fitting.field import Settings, VelocityField
from ..core.io.tables.reading import Reading, Units
from ..gis.components import Components
from ..gis.coordinates import wkt
from ..gis.grid import Grid
from ..gis.job import Job
from ..gis.shared_parameters import FIELD_PARAMETERS
from ..gis.sources import read_places

# Raised only if a key changes its meaning, with a way to read the old one.
FORMAT_VERSION = 1
_LAYERS = ("FAULTS", "VOLCANOES", "LOS")  # read with the stations


def read_estimator(job: Job) -> Estimator:
    kind = ESTIMATORS[job.algorithm.name()]
    values: dict[str, Any] = {}
    for setting in fields(kind):
        name = parameter_name(setting.name)
        definition = job.algorithm.parameterDefinition(name)
        if definition is None or name in _LAYERS or not job.given(name):
            continue
        if isinstance(setting.default, Enum):
            values[setting.name] = job.choice(name, type(setting.default))
        elif isinstance(setting.default, bool):
            values[setting.name] = job.flag(name)
        elif name == "ERRORS":
            values[setting.name] = job.text(name)
        elif name == "NODE_POINTS":
            values[setting.name] = tuple(zip(*read_places(job, name, job.progress.quiet())[1:]))
        elif definition.dataType() == QgsProcessingParameterNumber.Type.Integer:
            values[setting.name] = job.integer(name)
        else:
            values[setting.name] = job.number(name)
    return kind(**values)


def method_parameters(job: Job, estimator: Settings) -> dict[str, Any]:
    parameters = {}
    for setting in fields(estimator):
        name, value = parameter_name(setting.name), getattr(estimator, setting.name)
        if value is None or job.algorithm.parameterDefinition(name) is None or name in _LAYERS:
            continue
        if name in ("ERRORS", "NODE_POINTS"):
            value = job.text(name) if name == "ERRORS" else job.source_text(name)
        parameters[name] = getattr(value, "value", value)
    return parameters


def cell_value(job: Job) -> CellValue | None:
    """None for a method that offers no choice, whose cells hold the values at their centres."""
    return job.choice("CELL_VALUE", CellValue) if job.algorithm.parameterDefinition("CELL_VALUE") else None


def shared_parameters(
    job: Job, grid: Grid, support: Support, axes_step: int, merged_within: float
) -> dict[str, Any]:
    code = grid.crs.authid()
    extent = ",".join(f"{edge:.15g}" for edge in (grid.west, grid.east, grid.south, grid.north))
    parameters = {
        **{name: job.text(name) for name in job.asked_for(FIELD_PARAMETERS.values())},
        "UNITS": job.choice("UNITS", Units).value,
        "COMPONENTS": job.choice("COMPONENTS", Components).value,
        "SIGMA_FLOOR": job.number("SIGMA_FLOOR"),
        "MERGE_DISTANCE": merged_within,
        "EXTENT": f"{extent} [{code}]" if code else extent,
        "CELL_SIZE": grid.cell,
        "CELL_VALUE": getattr(cell_value(job), "value", None),
        "TARGET_CRS": code or f"WKT:{wkt(grid.crs)}",
        "MASK_RADIUS": support.radius,
        "MASK_STATIONS": support.count,
        "THRESHOLD": job.number("THRESHOLD"),
        "AXES_STEP": axes_step,
    }
    return {name: value for name, value in parameters.items() if value is not None}


def settings_json(job: Job, parameters: dict[str, Any], reading: Reading, field: VelocityField) -> str:
    chosen = {
        **field.findings.chosen,
        "columns": dict(reading.columns),
        "units": str(reading.unit),
    }
    settings = {
        "format": FORMAT_VERSION,
        "algorithm": f"gnssstrain:{job.algorithm.name()}",
        "parameters": parameters,
        "chosen": chosen,
    }
    return json.dumps(settings, ensure_ascii=False, default=lambda value: value.tolist())
