"""gnssstrain:eulerpole"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..core.runtime.messages import msg
from ..gis import parameters as define
from ..gis.algorithm import Algorithm
from ..gis.job import Job
from ..gis.parameters import Parameter
from ..gis.shared_parameters import station_parameters
from ..gis.translation import tr
from ..report.exhibits import Section


class EulerPoleAlgorithm(Algorithm):
    algorithm_id = "eulerpole"
    group_id = "velocities"
    manual_page = "methods/eulerpole"

    def displayName(self) -> str:
        return tr("Euler pole")

    def summary(self) -> Sequence[str]:
        return [
            tr("Fits one rigid rotation to the stations: its pole, its rate and their errors."),
            tr(
                "The rate is in degrees per million years, anticlockwise about the pole. Residual arrows "
                "that point the same way over an area show that the stations are not one rigid plate."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        return [
            *station_parameters(),
            define.choice(
                "METHOD",
                tr("Method"),
                tr(
                    "Robust ignores stations that do not move with the majority. Tisserand weights all "
                    "alike, and leaves the least motion."
                ),
                [tr("Weighted least squares"), tr("Robust"), tr("Tisserand")],
            ),
            define.source(
                "POINTS",
                tr("Points to evaluate at"),
                tr("Places whose velocity on this plate you want."),
                define.POINTS,
                define.TABLE,
            ),
            define.vector_output(
                "AT_POINTS",
                tr("Predicted velocities (mm/yr)"),
                tr("The points with the rotation's velocity and its sigmas."),
                define.POINTS,
                by_default=False,
            ),
            define.vector_output(
                "STATIONS",
                tr("Station residuals (mm/yr)"),
                tr("The stations used, with fitted velocities and residuals (observed − fitted)."),
                define.POINTS,
            ),
            define.report_output(
                tr("One HTML file: the pole, its error ellipse, χ² and the residuals."), by_default=True
            ),
        ]

    def values(self) -> Sequence[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("POLE_LON", tr("Pole longitude")),
            QgsProcessingOutputNumber("POLE_LAT", tr("Pole latitude")),
            QgsProcessingOutputNumber("POLE_RATE", tr("Rate (degrees/Myr)")),
        ]

    def perform(self, job: Job) -> dict[str, Any]:
        from ..core.estimators.euler_rotation import EulerRotation, RotationField
        from ..core.fitting.euler_fit import EulerMethod, fit_rotation
        from ..core.fitting.kinematics import evaluate
        from ..core.geodesy.euler import Pole
        from ..gis.point_layers import features_at, residual_features
        from ..gis.sources import read_points_parameter
        from ..gis.station_input import prepare_stations, read_input
        from ..report import poles, sections

        progress, method = job.progress, job.choice("METHOD", EulerMethod)
        given = read_input(job, progress.part(0, 0.3))
        given.velocities.require_rates(
            msg("An Euler pole turns by the year. To remove a rigid turn, use 'Change reference frame'.")
        )
        stations = prepare_stations(job, given.velocities, progress.part(0.3, 0.4)).stations
        points = read_points_parameter(job)
        fit = fit_rotation(stations, method, progress.part(0.4, 0.6))
        job.log(msg("Method: {name}.", name=self.parameterDefinition("METHOD").options()[method.value]))
        job.log(fit.summary())
        job.warn(*fit.warnings())

        residuals = fit.residuals()
        if job.wants("STATIONS"):
            more = {"weight": fit.weights} if method is EulerMethod.ROBUST else {}
            features = residual_features(stations, stations.velocity - residuals, more, frame=given.crs)
            job.outputs.features("STATIONS", features)
        if points:
            layer, lon, lat = points
            field = RotationField(EulerRotation(method), fit)
            values = evaluate(field, lon, lat, progress=progress.part(0.6, 0.7))
            columns = {name: values[name] for name in ("ve", "vn", "s_ve", "s_vn", "r_ve_vn")}
            job.outputs.features("AT_POINTS", features_at(layer, columns))
        if job.wants("REPORT"):
            report = [
                sections.warnings(job.notes),
                Section(msg("The rotation"), poles.rotation_exhibits(fit)),
                Section(msg("Residuals"), sections.residual_exhibits(stations, residuals)),
                given.section(job),
            ]
            job.outputs.report(self.displayName(), report, progress.part(0.7, 1))
        pole = Pole.of(fit.vector)
        return {"POLE_LON": pole.lon, "POLE_LAT": pole.lat, "POLE_RATE": pole.rate}
