"""gnssstrain:velocitiesfromseries"""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path

from ..core.runtime import defaults
from ..core.runtime.messages import InputError, first_few, msg
from ..gis import parameters as define
from ..gis.algorithm import Algorithm
from ..gis.job import Job
from ..gis.parameters import Parameter
from ..gis.translation import tr
from ..report.exhibits import Section

_LOGGED = 50  # series that were left out; the report has them all


class VelocitiesFromSeriesAlgorithm(Algorithm):
    algorithm_id = "velocitiesfromseries"
    group_id = "velocities"
    manual_page = "series"

    def displayName(self) -> str:
        return tr("Velocities from time series")

    def summary(self) -> Sequence[str]:
        return [
            tr("Turns a folder of daily positions into station velocities with their sigmas."),
            tr(
                "It reads the files of NGL, PBO/GAGE, SOPAC, JPL, SPOTGINS, GSI and Hector, and tables of "
                "date, east and north. A series that is too short or cannot be read is listed, and the rest "
                "go on."
            ),
            tr("All series must be in one reference frame. List earthquakes and antenna changes as steps."),
        ]

    def parameters(self) -> Sequence[Parameter]:
        return [
            define.file(
                "FOLDER",
                tr("Folder of series"),
                tr("Every file in it is read, and known by its content."),
                optional=False,
                folder=True,
            ),
            define.file(
                "STEPS", tr("Steps"), tr("NGL's steps.txt, or a station's name and a date on each line.")
            ),
            define.file(
                "COORDINATES",
                tr("Coordinates"),
                tr("For series that state none: NGL's DataHoldings.txt, or a table of name, lon and lat."),
            ),
            define.text(
                "START", tr("First date"), tr("Such as 2012-01-01 or 2012.5. Empty: from the beginning.")
            ),
            define.text(
                "END", tr("Last date"), tr("Such as 2020-12-31, whose end is 2021.0. Empty: to the end.")
            ),
            define.choice(
                "METHOD",
                tr("Method"),
                tr(
                    "Seasonal least squares gives sigmas that allow for noise correlated in time. MIDAS "
                    "withstands steps that are not listed. The plain line gives the covariance between "
                    "stations, but its sigmas are optimistic."
                ),
                [tr("Seasonal least squares"), "MIDAS", tr("Plain line with network covariance")],
            ),
            *define.advanced(
                define.number(
                    "MIN_SPAN",
                    tr("Shortest span (years)"),
                    tr("Shorter series are listed and left out, since the seasons would bias them."),
                    defaults.SHORTEST_SPAN,
                ),
                define.choice(
                    "UNITS",
                    tr("Unit of tables"),
                    tr("Of positions in tables whose header states none. Detection tells m from mm by size."),
                    [tr("Detect"), "mm", "cm", "m"],
                ),
                define.text(
                    "COLUMNS",
                    tr("Column order"),
                    tr(
                        "Of tables, from left to right, such as: date north east up. Use - for a column to "
                        "pass over. It overrides any header."
                    ),
                ),
            ),
            define.vector_output(
                "OUTPUT",
                tr("Velocities (mm/yr)"),
                tr("Stations that any strain-rate algorithm takes as they are."),
                define.POINTS,
            ),
            define.file_output(
                "ERRORS",
                tr("Covariance between stations"),
                tr("Of the plain line only. Collocation and Delaunay triangles carry it into the strain."),
                "NumPy (*.npz)",
            ),
            define.report_output(tr("The series with their fits and steps, and those that were left out.")),
        ]

    def perform(self, job: Job) -> None:
        from ..core.io.network_errors import write_network_errors
        from ..core.io.series.folder import Folder
        from ..core.io.tables.units import Units
        from ..core.series.solution import Method, SeriesFit
        from ..gis.point_layers import station_features
        from ..report.series import CITATIONS, series_sections

        folder = Folder(
            Path(job.text("FOLDER")),
            job.path("STEPS"),
            job.path("COORDINATES"),
            job.choice("UNITS", Units),
            job.text("COLUMNS"),
        )
        method = job.choice("METHOD", Method)
        if job.wants("ERRORS") and method is not Method.NETWORK:
            job.warn(msg("ERRORS is not written: only the plain line gives a covariance between stations."))
        fit = SeriesFit(method, *_window(job), job.number("MIN_SPAN"), job.wants("ERRORS"))
        solution = fit.solve(folder, job.progress.part(0, 0.9))
        remarks = solution.remarks
        _protect(job, remarks.sources)
        facts = solution.facts()
        outcome = msg(
            "{method}: {count} stations have a velocity, from the days between {first} and {last}.",
            method=self.parameterDefinition("METHOD").options()[method.value],
            count=len(solution.fits),
            first=min(facts["first"]),
            last=max(facts["last"]),
        )
        job.log(outcome, *remarks.notes)
        job.warn(*remarks.warnings)
        shown = list(job.notes)
        job.warn(*first_few(remarks.reasons(), _LOGGED))
        job.outputs.features("OUTPUT", station_features(solution.velocities, facts))
        if solution.errors:
            write_network_errors(solution.errors, job.outputs.file("ERRORS"))
        if job.wants("REPORT"):
            from ..report import sections

            done = Section(msg("What was read and done"), [note for note in shown if not note.warning])
            parts = [
                sections.warnings(shown),
                done,
                *series_sections(solution),
                sections.citations(CITATIONS[method]),
            ]
            job.outputs.report(msg("Velocities from time series"), parts, job.progress.part(0.9, 1))


def _window(job: Job) -> tuple[float, float]:
    """Both of its days are included, whole."""
    from ..core.io.series.dates import read_period

    def period(name: str) -> tuple[float, float]:
        # A script may pass a date of Python's own, of which QGIS makes no text.
        text = (job.text(name) or str(job.raw(name))).strip() if job.given(name) else ""
        found = read_period(text) if text else (-math.inf, math.inf)
        if math.isnan(found[0]):
            raise InputError(
                "{parameter} is '{value}', which is no date. Write it as 2015-12-31, or as a decimal year.",
                parameter=job.label(name),
                value=text,
            )
        return found

    start, end = period("START")[0], period("END")[1]
    if start > end:
        raise InputError(
            "{end} is before {start}. Swap them.", start=job.label("START"), end=job.label("END")
        )
    return start, end


def _protect(job: Job, sources: set[Path]) -> None:
    """An output may go into the folder, but not in the place of a series."""
    for name in job.asked_for(["OUTPUT", "ERRORS", "REPORT"]):
        existing = job.file_named(job.raw(name))
        if existing and existing.resolve() in sources:
            raise InputError(
                "{output} would overwrite {input}. Choose another file for it.",
                output=job.label(name),
                input=job.label("FOLDER"),
            )
