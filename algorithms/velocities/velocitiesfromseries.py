"""gnssstrain:velocitiesfromseries"""

from __future__ import annotations

from collections.abc import Sequence

from ..core.runtime.messages import InputError, first_few, msg
from ..core.runtime.wording import speaking_of
from ..gis import parameters as define
from ..gis import series_input
from ..gis.algorithm import Algorithm
from ..gis.job import Job
from ..gis.parameters import Parameter
from ..gis.translation import tr
from ..report.exhibits import Note, Section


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
            *series_input.folder_parameters(),
            series_input.method_parameter(
                tr(
                    "Seasonal least squares gives sigmas that allow for noise correlated in time. MIDAS "
                    "withstands steps that are not listed. The plain line gives the covariance between "
                    "stations, but its sigmas are optimistic."
                )
            ),
            *series_input.reading_parameters(),
            *define.advanced(
                define.text(
                    "OFFSET_DATE",
                    tr("Date of an earthquake"),
                    tr("For the output 'Offsets'. It is also a step of every station."),
                )
            ),
            define.vector_output(
                "OUTPUT",
                tr("Velocities (mm/yr)"),
                tr("Stations that any strain-rate algorithm takes as they are."),
                define.POINTS,
            ),
            define.vector_output(
                "OFFSETS",
                tr("Offsets (mm)"),
                tr("Each station's jump at that date. Every algorithm takes them as displacements."),
                define.POINTS,
                follows="OFFSET_DATE",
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
        from ..core.series.solution import Method, SeriesFit
        from ..gis.point_layers import station_features
        from ..report.series import CITATIONS, series_sections

        folder = series_input.read_folder(job)
        method = job.choice("METHOD", Method)
        if job.wants("ERRORS") and method is not Method.NETWORK:
            job.warn(msg("ERRORS is not written: only the plain line gives a covariance between stations."))
        day = series_input.read_offset_day(job)
        fit = SeriesFit(
            method, *series_input.read_dates(job), job.number("MIN_SPAN"), job.wants("ERRORS"), day
        )
        share = _write_offsets(job, day)
        try:
            solution = fit.solve(folder, job.progress.part(share, 0.9))
        except InputError as error:
            if not share:
                raise
            job.warn(error.message)  # a few weeks are enough for offsets
            return
        remarks = solution.remarks
        series_input.protect_series(job, remarks.sources)
        facts = solution.facts()
        outcome = msg(
            "{method}: {count} stations have a velocity, from the days between {first} and {last}.",
            method=self.parameterDefinition("METHOD").options()[method.value],
            count=len(solution.fits),
            first=min(facts["first"]),
            last=max(facts["last"]),
        )
        job.log(outcome, *remarks.notes)
        job.warn(*(each for each in remarks.warnings if Note(each, warning=True) not in job.notes))
        shown = list(job.notes)
        job.warn(*first_few(remarks.reasons(), series_input.LOGGED))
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


def _write_offsets(job: Job, day: float | None) -> float:
    """Returns the share of the progress that it took."""
    from ..core.series.solution import OffsetFit
    from ..gis.point_layers import station_features

    if not job.wants("OFFSETS"):
        return 0
    if day is None:
        job.warn(
            msg("OFFSETS is not written, since {parameter} is empty.", parameter=job.label("OFFSET_DATE"))
        )
        return 0
    offsets = OffsetFit(offset_day=day).solve(series_input.read_folder(job), job.progress.part(0, 0.4))
    series_input.protect_series(job, offsets.remarks.sources)
    job.log(msg("{count} stations have an offset.", count=len(offsets.fits)))
    reasons = [msg("{part}: {message}", part="OFFSETS", message=each) for each in offsets.remarks.reasons()]
    job.warn(*offsets.remarks.warnings, *first_few(reasons, series_input.LOGGED))
    with speaking_of(displacements=True):
        job.outputs.features("OFFSETS", station_features(offsets.velocities, offsets.facts()))
    return 0.4
