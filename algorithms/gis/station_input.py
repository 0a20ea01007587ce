"""The stations of a run, from any layer or file."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from ..core.data.stations import Preparation, prepare
from ..core.data.velocities import Velocities
from ..core.io.formats import read_file
from ..core.io.tables.headings import with_header_from_rows
from ..core.io.tables.reading import Reading, Units, read_table
from ..core.io.tables.vocabulary import known_names
from ..core.runtime.messages import InputError, msg
from ..core.runtime.progress import Progress
from ..report.exhibits import Exhibit, Listing, Section
from .attributes import Attributes
from .components import Components, in_true_directions
from .coordinates import wgs84
from .job import Job
from .shared_parameters import FIELD_PARAMETERS
from .sources import own_file, read_point_layer
from .spreadsheets import is_spreadsheet, read_spreadsheet


@dataclass(frozen=True)
class StationInput:
    reading: Reading
    crs: QgsCoordinateReferenceSystem
    layer_attributes: Attributes | None = None  # None for a file that the plugin read itself

    @property
    def velocities(self) -> Velocities:
        """A row for each usable input row, not yet merged."""
        return self.reading.velocities

    def attributes(self, velocities: Velocities) -> Attributes:
        """The input's own attributes of these rows, to keep in an output with new velocities."""
        columns = self.reading.columns
        whole = self.layer_attributes or Attributes.of_table(
            self.reading.table, as_text=[columns.get("name", "")]
        )
        outdated = [columns[role] for role in ("ve", "vn") if role in columns]
        return Attributes(whole.fields, whole.take(velocities.row.tolist()).rows, outdated)

    def section(self, job: Job) -> Section:
        """For a report: everything logged so far, and each row that was skipped."""
        exhibits: list[Exhibit] = [note for note in job.notes if not note.warning]
        if self.reading.skipped:
            exhibits.append(Listing(msg("Skipped rows"), [], [[row] for row in self.reading.skipped]))
        return Section(msg("What was read and done"), exhibits)


def read_input(
    job: Job, progress: Progress, name: str = "INPUT", *, chosen_columns: bool = False
) -> StationInput:
    """Reads and logs. The column parameters serve INPUT, and another layer only with `chosen_columns`."""
    fields = {
        role: job.text(parameter)
        for role, parameter in FIELD_PARAMETERS.items()
        if (chosen_columns or name == "INPUT")
        and job.algorithm.parameterDefinition(parameter)
        and job.given(parameter)
    }
    units = job.choice("UNITS", Units)
    path = own_file(job, name, layers_too=not fields)
    found = _from_file(job, name, path, fields, units, progress) if path else None
    found = found or _from_layer(job, name, fields, units, progress)
    found = replace(
        found, reading=in_true_directions(found.reading, found.crs, job.choice("COMPONENTS", Components))
    )
    job.follow(name, displacements=found.velocities.displacements)
    job.log(msg("Read {count} stations.", count=len(found.velocities)), *found.reading.notes)
    job.warn(*found.reading.warnings)
    return found


def prepare_stations(job: Job, velocities: Velocities, progress: Progress) -> Preparation:
    """Applies SIGMA_FLOOR and MERGE_DISTANCE, and logs what they did."""
    preparation = prepare(velocities, job.number("SIGMA_FLOOR"), job.number("MERGE_DISTANCE"), progress)
    progress.check()
    # A dialog hands on the default as if it had been typed, so it may be a wish that was not followed.
    overruled = job.given("MERGE_DISTANCE") and preparation.distance != job.number("MERGE_DISTANCE")
    (job.warn if overruled else job.log)(*preparation.notes)
    job.warn(*preparation.warnings)
    return preparation


def _from_file(
    job: Job, name: str, path: Path, fields: Mapping[str, str], units: Units, progress: Progress
) -> StationInput | None:
    """None where QGIS finds points in the file and the plugin does not, as in a CSV with a WKT column."""
    try:
        sheet = read_spreadsheet(path, progress.quiet()) if is_spreadsheet(path) else None
        return StationInput(
            read_file(path, fields=fields, units=units, progress=progress, sheet=sheet), wgs84()
        )
    except InputError:
        layer = QgsVectorLayer(str(path), "", "ogr")
        if layer.isValid() and layer.isSpatial() and layer.fields().count():
            return None
        raise


def _from_layer(
    job: Job, name: str, fields: Mapping[str, str], units: Units, progress: Progress
) -> StationInput:
    layer, positions = read_point_layer(job, name, progress.part(0, 0.5))
    loaded = layer.table
    table = loaded if positions or fields else with_header_from_rows(loaded, known_names)
    reading = read_table(table, fields, units, positions, progress.part(0.5, 1))
    return StationInput(
        reading, layer.crs if positions else wgs84(), layer.attributes if table is loaded else None
    )
