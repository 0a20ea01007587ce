"""gnssstrain:examplenetwork"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsWkbTypes

from ..core.data.quantities import UNITS
from ..core.data.velocities import Velocities
from ..gis import parameters as define
from ..gis.algorithm import Algorithm
from ..gis.job import Job
from ..gis.parameters import Parameter
from ..gis.styles import overlays, ramps
from ..gis.translation import tr

_TRUTH_CELL = 0.02  # degrees


class ExampleAlgorithm(Algorithm):
    algorithm_id = "examplenetwork"
    group_id = "velocities"
    manual_page = "tutorial"

    def displayName(self) -> str:
        return tr("Example network (synthetic)")

    def summary(self) -> Sequence[str]:
        return [
            tr(
                "Makes a synthetic, uneven network over a right-lateral fault, a belt of shortening and an "
                "inflating volcano. It is not real data, and lies in the open South Pacific."
            ),
            tr("Give its stations to any strain-rate algorithm, and compare the map with the true field."),
        ]

    def parameters(self) -> Sequence[Parameter]:
        return [
            define.number(
                "SEED",
                tr("Random seed"),
                tr("Another seed gives other stations and other noise over the same true field."),
                1,
                integer=True,
            ),
            define.flag(
                "CREEP",
                tr("Creep"),
                tr("The south of the right-lateral fault also creeps, by up to 14 mm/yr."),
                optional=True,
            ),
            define.vector_output(
                "OUTPUT",
                tr("Synthetic stations (mm/yr)"),
                tr("Velocities with noise of the stated sigmas."),
                define.POINTS,
            ),
            define.vector_output(
                "VOLCANOES", tr("Synthetic volcanoes"), tr("One inflates, and one is quiet."), define.POINTS
            ),
            define.vector_output(
                "FAULTS", tr("Synthetic faults"), tr("Two are active, and one is not."), define.LINES
            ),
            define.raster_output(
                "TRUTH",
                tr("Synthetic true field (mm/yr, nanostrain/yr)"),
                tr("The same bands as an estimator's full field, with sigmas of zero."),
                by_default=False,
            ),
        ]

    def perform(self, job: Job) -> None:
        from ..core import example
        from ..gis.coordinates import wgs84
        from ..gis.features import Features
        from ..gis.point_layers import point_features, station_features

        stations = example.stations(job.integer("SEED"), job.flag("CREEP"))
        job.outputs.features("OUTPUT", station_features(stations))
        names, lon, lat = example.volcanoes()
        volcanoes = point_features(lon, lat, {"name": np.array(names)}, overlays.volcano_marks)
        job.outputs.features("VOLCANOES", volcanoes)
        traces = example.faults()
        lines = [QgsGeometry(QgsLineString(lon.tolist(), lat.tolist())) for lon, lat in traces.values()]
        columns = {"name": np.array(list(traces))}
        faults = Features(columns, lines, QgsWkbTypes.Type.LineString, wgs84(), style=overlays.fault_lines)
        job.outputs.features("FAULTS", faults)
        if job.wants("TRUTH"):
            _write_truth(job, stations)


def _write_truth(job: Job, stations: Velocities) -> None:
    from ..core import example
    from ..gis.coordinates import wgs84
    from ..gis.grid import Grid
    from ..gis.rasters import Raster, writing

    grid = Grid.covering(wgs84(), example.BOUNDS, _TRUTH_CELL)
    with writing([Raster(job.outputs.file("TRUTH"), UNITS, ramps.diverging, "dilat")], grid) as write:
        for window in job.progress.each(grid.windows()):
            lon, lat = grid.lon_lat(window)
            write(window, np.ones(len(lon), dtype=bool), example.truth(stations, lon, lat, job.flag("CREEP")))
