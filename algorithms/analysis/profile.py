"""gnssstrain:profile"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsWkbTypes

from ..core.runtime.arrays import Array, significant
from ..core.runtime.messages import msg
from ..gis import parameters as define
from ..gis.algorithm import Algorithm
from ..gis.job import Job
from ..gis.parameters import Parameter
from ..gis.shared_parameters import station_parameters
from ..gis.styles.analysis import profile_points
from ..gis.translation import tr
from ..report.exhibits import Note, Section
from .field_parameter import field_parameter

if TYPE_CHECKING:
    from ..core.analysis.profile import Swath
    from ..core.analysis.track import Track
    from ..gis.field_raster import FieldRaster

_WIDTH = 50.0  # km
_MOST_PLOTTED = 10


class ProfileAlgorithm(Algorithm):
    algorithm_id = "profile"
    group_id = "analysis"
    manual_page = "analysis"

    def displayName(self) -> str:
        return tr("Profile along a line")

    def summary(self) -> Sequence[str]:
        return [
            tr("Gives velocity along and across a line, dilatation and shear, each with its sigma."),
            tr(
                "Along is positive in the direction in which the line was drawn, and across to the left of "
                "it. Give the stations too, to see how well the map follows them."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        return [
            field_parameter(),
            define.source(
                "LINE",
                tr("Line"),
                tr("In any CRS. Each line of the layer is a profile."),
                define.LINES,
                optional=False,
            ),
            define.number(
                "WIDTH",
                tr("Width of the swath (km)"),
                tr("Stations within half of this to either side are shown. The map is read on the line."),
                _WIDTH,
            ),
            *station_parameters(optional=True),
            define.vector_output(
                "OUTPUT",
                tr("Profile (km, mm/yr, nanostrain/yr)"),
                tr("Points along the line, with their distance from its start and the map's values."),
                define.POINTS,
            ),
            define.vector_output(
                "STATIONS",
                tr("Stations of the swath (km, mm/yr)"),
                tr("With their distance along and off the line, and their velocity along and across it."),
                define.POINTS,
                by_default=False,
            ),
            define.report_output(
                tr("The four curves with their error bands, and the stations."), by_default=True
            ),
        ]

    def perform(self, job: Job) -> None:
        from ..core.analysis.profile import profile
        from ..core.analysis.samples import TENSOR, VELOCITY
        from ..gis.features import Features, points
        from ..gis.field_raster import FieldRaster
        from ..gis.shapes import Shapes

        field = FieldRaster.of_job(job, VELOCITY + TENSOR, errors=True)
        lines = Shapes.read(job, "LINE", QgsWkbTypes.GeometryType.LineGeometry)
        tracks, owners = lines.tracks(field.grid, job.progress.part(0, 0.1), join=True)
        job.log(msg("The curves are read from {name}. Bands and bars are ±1σ.", name=field.name))
        cell = field.cell_size()
        profiles = [profile(track, field.sample, cell) for track in job.progress.part(0.1, 0.5).each(tracks)]
        columns = _stacked(profiles)
        unknown = np.isnan(columns["dilat"])
        if unknown.all():
            raise field.missed_by(job.label("LINE"))
        if unknown.any():
            job.warn(
                msg(
                    "{count} of {total} points are off the map or masked, and have no value.",
                    count=int(unknown.sum()),
                    total=len(unknown),
                )
            )
        xy = np.vstack([track.xy_at(each["distance"]) for track, each in zip(tracks, profiles)])
        kept = lines.attributes.take(owners[columns["line"] - 1].tolist())
        features = Features(columns, points(*xy.T), QgsWkbTypes.Type.Point, lines.crs, style=profile_points)
        job.outputs.features("OUTPUT", replace(features, kept=kept, kept_first=False))
        swaths = _swaths(job, field, tracks)
        if job.wants("REPORT"):
            _report(job, tracks, profiles, swaths)


def _stacked(lines: Sequence[Mapping[str, Array]]) -> dict[str, Array]:
    number = np.repeat(np.arange(len(lines)) + 1, [len(columns["distance"]) for columns in lines])
    return {
        "line": number,
        **{name: np.concatenate([columns[name] for columns in lines]) for name in lines[0]},
    }


def _swaths(job: Job, field: FieldRaster, tracks: Sequence[Track]) -> list[Swath]:
    """Also writes STATIONS."""
    from ..core.analysis.profile import frame_offset, swath
    from ..gis.point_layers import station_features
    from ..gis.station_input import prepare_stations, read_input

    if not job.given("INPUT"):
        if job.wants("STATIONS"):
            job.warn(
                msg("STATIONS is not written, since {parameter} is empty.", parameter=job.label("INPUT"))
            )
        return []
    progress = job.progress.quiet()
    stations = prepare_stations(job, read_input(job, progress).velocities, progress).stations
    swaths = [swath(track, stations, job.number("WIDTH")) for track in progress.each(tracks)]
    near = stations.take(np.concatenate([each.rows for each in swaths]))
    job.log(msg("The swath is {width:g} km wide.", width=job.number("WIDTH")))
    if len(near) == 0:
        job.warn(msg("No station is in the swath. Raise {parameter}.", parameter=job.label("WIDTH")))
    offset = frame_offset(stations, field.sample)
    if offset:
        job.warn(
            msg(
                "The stations as a whole differ from the map by {speed} mm/yr, so they seem to be in "
                "another reference frame. Give the stations that the map was made from.",
                speed=significant(offset),
            )
        )
    columns = _stacked([each.columns for each in swaths])
    job.outputs.features("STATIONS", station_features(near, columns, frame=field.grid))
    return swaths


def _report(
    job: Job, tracks: Sequence[Track], profiles: Sequence[dict[str, Array]], swaths: Sequence[Swath]
) -> None:
    from ..report import sections
    from ..report.profile import profile_exhibits

    done = Section(msg("What was read and done"), [note for note in job.notes if not note.warning])
    parts = [sections.warnings(job.notes), done]
    for index, (track, columns) in enumerate(zip(tracks[:_MOST_PLOTTED], profiles)):
        exhibits = profile_exhibits(track, columns, swaths[index] if swaths else None)
        parts.append(Section(msg("Line {number}", number=index + 1), exhibits))
    if len(tracks) > _MOST_PLOTTED:
        rest = msg(
            "{count} more lines are in the output layer. Select them to plot them.",
            count=len(tracks) - _MOST_PLOTTED,
        )
        parts.append(Section(msg("Other lines"), [Note(rest)]))
    job.outputs.report(msg("Profile along a line"), parts, job.progress.part(0.6, 1))
