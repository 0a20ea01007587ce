"""gnssstrain:importvelocities"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..core.data.velocities import Velocities
from ..core.geodesy.earth import compact_longitudes
from ..core.io.formats import Format, Units, read_file
from ..core.io.formats.detection import READERS
from ..core.runtime.messages import first_few, msg
from ..gis import parameters as define
from ..gis.algorithm import Algorithm
from ..gis.job import Job
from ..gis.parameters import Parameter
from ..gis.shared_parameters import units_parameter
from ..gis.translation import render, tr

_NAMED_IN_WARNING, _LOGGED_ROWS = 10, 1000


class ImportAlgorithm(Algorithm):
    algorithm_id = "importvelocities"
    group_id = "velocities"
    manual_page = "formats"

    def displayName(self) -> str:
        return tr("Import velocities")

    def summary(self) -> Sequence[str]:
        return [
            tr("Reads a file of GNSS velocities into a station layer in mm/yr, which every algorithm takes."),
            tr(
                "The format is recognised from the content: GMT psvelo, GLOBK, PBO/GAGE, NGL MIDAS, VISR, "
                "StrainTool, Strain_2D, SSC, SINEX, or any table or spreadsheet with a header. Several "
                "solutions of one station become one. The log names each row that cannot be used."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        return [
            define.file(
                "FILE",
                tr("Velocity file"),
                tr("A text file, which may be gzipped, or a spreadsheet."),
                optional=False,
            ),
            define.choice(
                "FORMAT",
                tr("Format"),
                tr("Choose one only if the file is not recognised, or can be read in two ways."),
                [tr("Detect"), *(render(reader.title) for reader in READERS.values())],
            ),
            define.text(
                "COLUMNS",
                tr("Column order"),
                tr(
                    "The columns from left to right, among name lon lat ve vn se sn corr vu su, with - for "
                    "one to pass over. It overrides the format and any header."
                ),
            ),
            units_parameter(),
            define.vector_output(
                "OUTPUT", tr("Stations (mm/yr)"), tr("Drawn as arrows with error ellipses."), define.POINTS
            ),
        ]

    def values(self) -> Sequence[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputNumber("STATION_COUNT", tr("Stations"))]

    def perform(self, job: Job) -> dict[str, Any]:
        from ..gis.features import points
        from ..gis.point_layers import station_features
        from ..gis.spreadsheets import is_spreadsheet, read_spreadsheet

        path = Path(job.text("FILE"))
        reading = read_file(
            path,
            job.choice("FORMAT", Format),
            job.text("COLUMNS"),
            units=job.choice("UNITS", Units),
            progress=job.progress.part(0, 0.5),
            sheet=read_spreadsheet(path, job.progress.quiet()) if is_spreadsheet(path) else None,
            merge_table=True,
        )
        job.follow("FILE", displacements=reading.velocities.displacements)
        job.log(msg("Read {count} stations.", count=len(reading.velocities)), *reading.notes)
        job.warn(*reading.warnings)
        if len(reading.skipped) > _NAMED_IN_WARNING:
            job.log(*first_few(reading.skipped, _LOGGED_ROWS))
        if not (reading.velocities.se + reading.velocities.sn > 0).any():
            job.warn(msg("No sigmas were found. If the file has them, give 'Column order' (COLUMNS)."))
        stations = _with_possible_correlations(job, reading.velocities)
        if job.wants("OUTPUT"):
            features = station_features(stations)
            if compact_longitudes(stations.lon).max() > 180:  # an import stays on the usual world map
                features = replace(features, geometries=points(stations.lon, stations.lat))
            job.outputs.features("OUTPUT", features, job.progress.part(0.5, 1))
        return {"STATION_COUNT": len(stations)}


def _with_possible_correlations(job: Job, stations: Velocities) -> Velocities:
    """Some programs write 1 where they have none, which would flatten every ellipse."""
    impossible = np.abs(stations.corr) >= 1
    if impossible.any():
        job.warn(msg("{count} correlations of ±1 or beyond were taken as 0.", count=int(impossible.sum())))
    return replace(stations, corr=np.where(impossible, 0, np.nan_to_num(stations.corr)))
