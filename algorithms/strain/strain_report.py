"""What the report of a strain-rate run holds."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterEnum

from ..core.data.support import Support
from ..core.fitting.field import VelocityField
from ..core.fitting.kinematics import evaluate
from ..core.runtime.arrays import Array
from ..core.runtime.messages import Text, msg
from ..core.runtime.progress import Progress
from ..gis.grid import Grid
from ..gis.job import Job
from ..gis.station_input import StationInput
from ..report.exhibits import Exhibit, Listing, Note, Section
from ..report.findings import method_exhibits, method_maps
from ..report.overview import Overview
from ..report.sections import citations, residual_exhibits, warnings
from .strain_rasters import COMPONENTS, Coverage

_STRAIN = msg("nanostrain/yr")


@dataclass(frozen=True)
class Run:
    given: StationInput
    field: VelocityField
    residuals: Array
    grid: Grid
    support: Support
    coverage: Coverage
    parameters: Mapping[str, Any]


def sections(job: Job, run: Run, progress: Progress) -> list[Section]:
    findings, stations = run.field.findings, run.field.stations
    overview = Overview.of(run.grid.lon_lat_bounds(), run.support)
    method = [
        *method_exhibits(job.algorithm.name(), run.field, progress.part(0, 0.4)),
        *method_maps(job.algorithm.name(), run.field, overview, progress.part(0.4, 0.6)),
    ]
    return [
        warnings(job.notes),
        Section(msg("Maps"), _maps(run.field, overview, job.number("THRESHOLD"), progress.part(0.6, 1))),
        Section(msg("Reliability"), _reliability(run.coverage, job.number("THRESHOLD"))),
        Section(msg("Residuals"), residual_exhibits(stations, run.residuals)),
        Section(msg("What the method found"), method),
        run.given.section(job),
        Section(msg("Settings"), _settings(job, run)),
        citations(findings.settings.citations),
    ]


def described(job: Job, parameters: Mapping[str, Any]) -> list[str]:
    return [f"{name} = {_shown(job, name, value)}" for name, value in parameters.items()]


def _shown(job: Job, name: str, value: Any) -> str:
    definition = job.algorithm.parameterDefinition(name)
    if isinstance(definition, QgsProcessingParameterEnum):
        return f"{value} ({definition.options()[value]})"
    return f"{value:g}" if isinstance(value, float) else str(value)


def _maps(field: VelocityField, overview: Overview, threshold: float, progress: Progress) -> list[Exhibit]:
    values = evaluate(field, overview.lon, overview.lat, progress=progress)
    return [
        Note(msg("Grey veils the cells where E = |value| / σ is under {threshold:g}.", threshold=threshold)),
        overview.map(
            msg("Dilatation"), _STRAIN, values["dilat"], "diverging", values["rel_dilat"] >= threshold
        ),
        overview.map(
            msg("Maximum shear"), _STRAIN, values["shear"], reliable=values["rel_shear"] >= threshold
        ),
        overview.map(msg("Uncertainty of dilatation, 1σ"), _STRAIN, values["s_dilat"], "log"),
        overview.map(msg("Uncertainty of shear, 1σ"), _STRAIN, values["s_shear"], "log"),
    ]


def _reliability(coverage: Coverage, threshold: float) -> list[Exhibit]:
    return [
        Listing(
            msg(
                "Cells with E ≥ {threshold:g}, of the {count:,} that have a value",
                threshold=threshold,
                count=coverage.cells,
            ),
            ["", *COMPONENTS],
            [["%", *(coverage.percent(name) for name in COMPONENTS)]],
        ),
        Note(
            msg(
                "Noise alone passes E ≥ 2 at about 5% of places for dilatation. Shear is never negative, so "
                "it passes at about 14%, and the principal rates and the second invariant pass more easily "
                "too. Rotation depends on the reference frame of the input."
            )
        ),
    ]


def _settings(job: Job, run: Run) -> list[Exhibit]:
    given: list[list[Text]] = [
        [job.algorithm.parameterDefinition(name).description(), name, _shown(job, name, value)]
        for name, value in run.parameters.items()
    ]
    learnt: list[list[Any]] = [
        [name, value] for name, value in run.field.findings.chosen.items() if np.isscalar(value)
    ]
    listings = [
        Listing(msg("These values repeat the run"), [msg("Setting"), msg("Parameter"), msg("Value")], given),
        Listing(msg("Also learnt from the data"), [], learnt),
    ]
    return [listing for listing in listings if listing.rows]
