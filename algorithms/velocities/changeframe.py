"""gnssstrain:changeframe"""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum
from typing import TYPE_CHECKING, Any

from qgis.core import QgsWkbTypes

from ..core.preparing.plates import PLATES, plate_vector
from ..core.runtime.messages import InputError, msg
from ..gis import parameters as define
from ..gis.algorithm import Algorithm
from ..gis.job import Job
from ..gis.parameters import Parameter
from ..gis.shared_parameters import block_parameter, station_parameters
from ..gis.translation import tr

if TYPE_CHECKING:
    from ..core.data.velocities import Velocities
    from ..core.preparing.frames import Frame


class FrameKind(Enum):
    TISSERAND = 0
    PLATE = 1
    POLE = 2
    STABLE = 3


_POLE = ("POLE_LON", "POLE_LAT", "POLE_RATE")
_PARAMETERS_OF = {
    FrameKind.TISSERAND: ("BLOCK_FIELD",),
    FrameKind.PLATE: ("PLATE",),
    FrameKind.POLE: _POLE,
    FrameKind.STABLE: ("STABLE",),
}


class ChangeFrameAlgorithm(Algorithm):
    algorithm_id = "changeframe"
    group_id = "velocities"
    manual_page = "preparing"

    def displayName(self) -> str:
        return tr("Change reference frame")

    def summary(self) -> Sequence[str]:
        return [
            tr("Takes a rigid rotation out of the velocities, so that the arrows show the deformation."),
            tr(
                "Strain rates are the same in every frame. Plates are those of the ITRF2014 plate motion "
                "model (Altamimi et al. 2017), and need velocities in the ITRF."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        plate: Any = define.text(
            "PLATE", tr("Plate"), tr("For the frame of a plate: {codes}.", codes=list(PLATES))
        )
        plate.setMetadata({"widget_wrapper": {"value_hints": ["", *PLATES]}})
        of_pole = tr("For the frame of a pole. A positive rate is anticlockwise.")
        return [
            *station_parameters(),
            define.choice(
                "FRAME",
                tr("Frame"),
                tr("What is to stand still. Tisserand's frame leaves the whole network the least motion."),
                [tr("Tisserand"), tr("Plate"), tr("Pole"), tr("Stable stations")],
            ),
            plate,
            define.number("POLE_LON", tr("Pole longitude"), of_pole, minimum=-360, maximum=360),
            define.number("POLE_LAT", tr("Pole latitude"), of_pole, minimum=-90, maximum=90),
            define.number("POLE_RATE", tr("Rate (degrees/Myr)"), of_pole, minimum=-1e6, maximum=1e6),
            define.source(
                "STABLE",
                tr("Stable area"),
                tr("For the frame of stable stations: polygons around them."),
                define.POLYGONS,
            ),
            *define.advanced(block_parameter(tr("Gives each group of stations its own Tisserand frame."))),
            define.flag(
                "ADD",
                tr("Add the rotation instead"),
                tr("Restores the rotation of a plate or a pole to velocities from which it was taken."),
            ),
            define.vector_output(
                "OUTPUT",
                tr("Velocities in the new frame (mm/yr)"),
                tr("Every station, with its other attributes. The old velocities get the prefix in_."),
                define.POINTS,
            ),
        ]

    def perform(self, job: Job) -> None:
        from ..gis.station_input import read_input
        from .station_rows import write_rows

        kind = job.choice("FRAME", FrameKind)
        _check_parameters(job, kind)
        frame = _given_frame(job, kind)
        given = read_input(job, job.progress.part(0, 0.4))
        if frame:
            given.velocities.require_rates(
                msg("A plate or a pole turns by the year. Choose the Tisserand frame, or stable stations.")
            )
        frame = frame or _fitted_frame(job, kind, given.velocities)
        job.log(*frame.notes)
        job.warn(*frame.warnings)
        moved = frame.applied(given.velocities, add=job.flag("ADD"))
        write_rows(job, "OUTPUT", given, moved, job.progress.part(0.6, 1))


def _check_parameters(job: Job, kind: FrameKind) -> None:
    name = job.algorithm.parameterDefinition("FRAME").options()[kind.value]
    missing = [job.label(each) for each in _PARAMETERS_OF[kind] if not job.given(each)]
    if missing and kind is not FrameKind.TISSERAND:
        raise InputError(
            "The frame '{frame}' needs {parameters}. Fill that in, or choose another 'Frame' (FRAME).",
            frame=name,
            parameters=missing,
        )
    if job.flag("ADD") and kind in (FrameKind.TISSERAND, FrameKind.STABLE):
        raise InputError(
            "A rotation that is fitted to the stations cannot be restored from them. With {parameter}, "
            "choose the frame of a plate or a pole. The log of the run that removed it gives the pole.",
            parameter=job.label("ADD"),
        )
    others = [each for other, names in _PARAMETERS_OF.items() if other is not kind for each in names]
    if job.wants(*others):
        idle = [job.label(each) for each in job.asked_for(others)]
        job.warn(
            msg("The frame is '{frame}', so these have no effect: {parameters}.", frame=name, parameters=idle)
        )


def _given_frame(job: Job, kind: FrameKind) -> Frame | None:
    from ..core.geodesy.euler import Pole
    from ..core.preparing.frames import Frame

    if kind is FrameKind.PLATE:
        frame = Frame.of_vector(plate_vector(job.text("PLATE")))
        job.log(msg("The plate's rotation is from the ITRF2014 plate motion model (Altamimi et al. 2017)."))
        return frame
    return Frame.of_vector(Pole(*map(job.number, _POLE)).vector) if kind is FrameKind.POLE else None


def _fitted_frame(job: Job, kind: FrameKind, velocities: Velocities) -> Frame:
    from ..core.preparing.frames import Frame
    from ..gis.shapes import Shapes
    from ..gis.station_input import prepare_stations

    preparation = prepare_stations(job, velocities, job.progress.part(0.4, 0.5))
    if kind is FrameKind.TISSERAND:
        return Frame.of_network(preparation, job.progress.part(0.5, 0.6))
    stations, areas = (
        preparation.stations,
        Shapes.read(job, "STABLE", QgsWkbTypes.GeometryType.PolygonGeometry),
    )
    inside = areas.hold(stations.lon, stations.lat, job.progress.part(0.5, 0.58))
    return Frame.of_stable_stations(preparation, inside, job.progress.part(0.58, 0.6))
