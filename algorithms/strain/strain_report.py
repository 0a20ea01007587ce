"""What the report of a strain-rate run holds."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterEnum

from ..core.data.support import Support
from ..core.fitting.field import VelocityField
from ..core.fitting.kinematics import evaluate
from ..core.runtime.arrays import Array, significant
from ..core.runtime.messages import Text, msg
from ..core.runtime.progress import Progress
from ..core.validation.error_bars import ErrorBarCheck
from ..gis.grid import Grid
from ..gis.job import Job
from ..gis.station_input import StationInput
from ..report.exhibits import Exhibit, Listing, Note, Section
from ..report.findings import method_exhibits, method_maps
from ..report.learnt import cell, label
from ..report.overview import Overview
from ..report.sections import citations, residual_exhibits, warnings
from .strain_rasters import COMPONENTS, Coverage

_STRAIN = msg("nanostrain/yr")
_COMPONENTS = {
    "dilat": msg("Dilatation"),
    "shear": msg("Maximum shear"),
    "second": msg("Second invariant"),
    "rot": msg("Rotation"),
}
_PEAKS = {
    "contraction": msg("Strongest reliable contraction"),
    "extension": msg("Strongest reliable extension"),
    "shear": msg("Strongest reliable shear"),
}


@dataclass(frozen=True)
class Run:
    given: StationInput
    field: VelocityField
    cells: VelocityField  # the same, as the rasters read it
    residuals: Array
    grid: Grid
    support: Support
    coverage: Coverage
    parameters: Mapping[str, Any]
    error_bars: ErrorBarCheck | None
    own: Sequence[Section]  # on faults, volcanoes and InSAR


def sections(job: Job, run: Run, progress: Progress) -> list[Section]:
    findings, stations = run.field.findings, run.field.stations
    overview = Overview.of(run.grid.lon_lat_bounds(), run.support)
    method = [
        *method_exhibits(job.algorithm.name(), run.field, progress.part(0, 0.4)),
        *method_maps(job.algorithm.name(), run.field, overview, progress.part(0.4, 0.6)),
    ]
    return [
        Section(msg("Summary"), _summary(job, run)),
        warnings(job.notes),
        Section(msg("Maps"), _maps(run, overview, job.number("THRESHOLD"), progress.part(0.6, 1))),
        *run.own,
        Section(msg("Reliability"), _reliability(run.coverage, job.number("THRESHOLD"))),
        Section(msg("Residuals"), residual_exhibits(stations, run.residuals)),
        Section(msg("What the method found"), method),
        run.given.section(job),
        Section(msg("Settings"), _settings(job, run)),
        citations(findings.settings.citations),
    ]


def described(job: Job, parameters: Mapping[str, Any]) -> list[str]:
    return [f"{name} = {_shown(job, name, value)}" for name, value in parameters.items()]


def _summary(job: Job, run: Run) -> list[Exhibit]:
    known, coverage = run.residuals[np.isfinite(run.residuals)], run.coverage
    sentences = [
        msg(
            "{count:,} stations of {name} were fitted, with residuals of {rms:g} mm/yr (RMS).",
            count=len(run.field.stations),
            name=job.outputs.made.input,
            rms=significant(np.sqrt(np.mean(known**2)), 2) if known.size else np.nan,
        )
    ]
    if coverage.cells:
        sentences.append(
            msg(
                "Dilatation is reliable over {dilatation:.0f}% of the map, and shear over {shear:.0f}%. "
                "Elsewhere the ground is quiet, or the stations are too few to tell.",
                dilatation=coverage.percent("dilat"),
                shear=coverage.percent("shear"),
            )
        )
    if run.error_bars and not run.error_bars.failure():  # which is among the warnings
        sentences.append(run.error_bars.verdict())
    for name, title in _PEAKS.items():
        if peak := coverage.peaks.get(name):
            sentences.append(
                msg(
                    "{peak}: {size:g} ± {sigma:g} {unit}, at longitude {lon:.2f}°, latitude {lat:.2f}°.",
                    peak=title,
                    size=significant(peak.size),
                    sigma=significant(peak.sigma, 2),
                    unit=_STRAIN,
                    lon=peak.lon,
                    lat=peak.lat,
                )
            )
    return list(map(Note, sentences))


def _shown(job: Job, name: str, value: Any) -> str:
    definition = job.algorithm.parameterDefinition(name)
    if isinstance(definition, QgsProcessingParameterEnum):
        return f"{value} ({definition.options()[value]})"
    return f"{value:g}" if isinstance(value, float) else str(value)


def _maps(run: Run, overview: Overview, threshold: float, progress: Progress) -> list[Exhibit]:
    lon, lat = overview.lon, overview.lat
    if run.cells is not run.field:  # a mean is dear, and belongs to its whole cell
        lon, lat = run.grid.nearest_centres(lon, lat)
    places, own = np.unique(lon + 1j * lat, return_inverse=True)
    found = evaluate(run.cells, places.real, places.imag, progress=progress)
    values = {name: column[own] for name, column in found.items()}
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
            ["", *(_COMPONENTS.get(name, name) for name in COMPONENTS)],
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
        [job.title(name), name, _shown(job, name, value)] for name, value in run.parameters.items()
    ]
    learnt: list[list[Any]] = [
        [label(name), cell(name, value)]
        for name, value in run.field.findings.chosen.items()
        if np.isscalar(value)
    ]
    listings = [
        Listing(msg("These values repeat the run"), [msg("Setting"), msg("Parameter"), msg("Value")], given),
        Listing(msg("Also learnt from the data"), [], learnt),
    ]
    return [listing for listing in listings if listing.rows]
