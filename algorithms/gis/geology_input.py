"""The fault map and the list of volcanoes that `shared_parameters.geology_parameters` asks for."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import QgsWkbTypes

from ..core.data.faults import Faults
from ..core.data.volcanoes import Volcanoes
from ..core.io.faults import FaultReading
from ..core.io.volcanoes import volcanoes_of
from ..core.runtime.arrays import Array
from ..core.runtime.messages import InputError, msg
from ..core.runtime.progress import Progress
from .attributes import Attributes
from .coordinates import in_degrees
from .job import Job
from .shapes import Shapes
from .shared_parameters import FAULT_FIELDS
from .sources import read_places


@dataclass(frozen=True)
class FaultLayer:
    faults: Faults
    shapes: Shapes
    drawn: Array  # every vertex of the faults' lines, in the layer's CRS


@dataclass(frozen=True)
class VolcanoLayer:
    volcanoes: Volcanoes
    attributes: Attributes


@dataclass(frozen=True)
class Geology:
    fault_layer: FaultLayer | None
    volcano_layer: VolcanoLayer | None
    parameters: dict[str, str]  # those that were given, for SETTINGS

    @property
    def settings(self) -> dict[str, Any]:
        """Those that were given, as in `Adaptive(**settings)`."""
        faults = {"faults": self.fault_layer.faults} if self.fault_layer else {}
        return {**faults, "volcanoes": self.volcano_layer.volcanoes} if self.volcano_layer else faults


def read_geology(job: Job, progress: Progress) -> Geology:
    """Holds nothing for an algorithm that has no such parameters."""
    layers, fields = (
        [name for name in names if job.given(name) and job.algorithm.parameterDefinition(name)]
        for names in (("FAULTS", "VOLCANOES"), FAULT_FIELDS.values())
    )
    for name in fields if "FAULTS" not in layers else ():
        job.warn_of_no_effect(name, "FAULTS")
    return Geology(
        _read_faults(job, progress) if "FAULTS" in layers else None,
        _read_volcanoes(job, progress.quiet()) if "VOLCANOES" in layers else None,
        {**{name: job.source_text(name) for name in layers}, **{name: job.text(name) for name in fields}},
    )


def _read_faults(job: Job, progress: Progress) -> FaultLayer:
    shapes = Shapes.read(job, "FAULTS", QgsWkbTypes.GeometryType.LineGeometry)
    columns = {role: job.text(name) for role, name in FAULT_FIELDS.items() if job.given(name)}
    lines = [shapes.lines(index) for index in progress.quiet().each(range(len(shapes.geometries)))]
    projection = shapes.projection
    circuit = 360 if in_degrees(shapes.crs) else projection.circuit
    try:
        reading = FaultReading.of(
            lines, shapes.attributes.table, columns, projection.to_lon_lat, circuit, progress
        )
    except InputError as error:
        raise InputError("{part}: {message}", part=job.label("FAULTS"), message=error.message) from error
    job.log(*reading.notes)
    job.warn(*reading.warnings)
    return FaultLayer(reading.faults, shapes, reading.drawn)


def _read_volcanoes(job: Job, progress: Progress) -> VolcanoLayer:
    layer, lon, lat = read_places(job, "VOLCANOES", progress)
    job.log(msg("Read {count:,} volcanoes.", count=len(lon)))
    return VolcanoLayer(volcanoes_of(layer.table, lon, lat), layer.attributes)
