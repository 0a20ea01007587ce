"""One run of mapfigure, from the field and the overlays to the file and the project's layout."""

from __future__ import annotations

from functools import partial
from itertools import count

import numpy as np
from qgis import utils
from qgis.core import QgsMapLayer, QgsPrintLayout, QgsProject, QgsRasterLayer
from qgis.PyQt import sip

from ..core.estimators import ESTIMATORS
from ..core.runtime import defaults
from ..core.runtime.arrays import Array
from ..core.runtime.messages import InputError, msg
from ..gis.field_raster import FieldRaster
from ..gis.figure import layers
from ..gis.figure.layout import FORMATS, Figure, export, lay_out
from ..gis.figure.overlays import read_overlays
from ..gis.figure.view import View, cell_values, crs_to_draw, places_with_values
from ..gis.grid import lattice
from ..gis.grid_choice import given_bounds
from ..gis.job import Job
from ..gis.loading import IN_FIGURE
from ..gis.provenance import Provenance
from ..gis.styles import ramps
from ..gis.translation import tr, translate

_RAMPS = {"dilat": ramps.diverging, "rot": ramps.diverging, "s_dilat": ramps.doubt, "s_shear": ramps.doubt}


def make_figure(job: Job, quantity: str, band: str) -> None:
    path = job.outputs.file("OUTPUT") if job.wants("OUTPUT") else None
    if path is not None and path.suffix.lower() not in FORMATS:
        raise InputError("{name} is no format for a figure. Use .pdf, .svg or .png.", name=path.name)
    figure = _figure(job, FieldRaster.of_job(job, [band]), quantity, band)
    job.progress.step(0.3)
    in_desktop = utils.iface is not None and job.context.project() is not None
    project = job.context.project() if in_desktop else QgsProject()
    layout = lay_out(figure, project)
    try:
        if path is not None:
            export(layout, path)
        job.progress.step(1)
        if in_desktop:
            _keep(job, layout, figure, figure.title or quantity)
    finally:
        if sip.ispyowned(layout):
            sip.delete(layout)  # before the project and the layers that it points to


def _figure(job: Job, field: FieldRaster, quantity: str, band: str) -> Figure:
    view, made = _view(job, field, band), Provenance.of_tags(field.tags)
    sample = cell_values(field, [band], *view.lattice(0.7))[band]
    if not np.isfinite(sample).any():
        raise InputError(
            "{name} has no value within {parameter}. Check the extent and its CRS, or leave it empty.",
            name=field.name,
            parameter=job.label("EXTENT"),
        )
    threshold = job.number("THRESHOLD")
    if threshold is None:
        threshold = made.parameters.get("THRESHOLD", defaults.THRESHOLD)
    unit = translate(field.unit(band))
    name = f"{quantity} ({unit})" if unit else quantity
    raster, veil = _drawn(field, band, name, _RAMPS.get(band, ramps.sequential), sample), None
    if field.has([f"rel_{band}"]):
        name = tr("Reliability (E = |value| / σ)")
        veil = _drawn(field, f"rel_{band}", name, partial(ramps.veil, threshold=threshold), sample)
    axes, longest = (layers.crosses(field, view, threshold) if job.flag("AXES") else None) or (None, 0)
    coasts = layers.coasts() if job.flag("COASTS") else None
    return Figure(
        title=job.text("TITLE"),
        credit=_credit(made, field.name),
        view=view,
        raster=raster,
        veil=veil,
        threshold=threshold,
        coasts=coasts,
        axes=axes,
        longest_axis=(longest, translate(field.unit("e1"))),
        overlays=read_overlays(job, view),
    )


def _view(job: Job, field: FieldRaster, band: str) -> View:
    projection = field.grid.projection
    if job.given("EXTENT"):
        lon, lat = projection.to_lon_lat(*lattice(given_bounds(job, projection)))
    else:
        lon, lat = places_with_values(field, band)
    known = np.abs(lat) <= 90
    if not known.any():
        raise InputError("{name} has no value to draw.", name=field.name)
    return View.around(lon[known], lat[known], projection.crs, 0 if job.given("EXTENT") else 0.02)


def _drawn(field: FieldRaster, band: str, name: str, style: ramps.Style, sample: Array) -> QgsRasterLayer:
    layer = QgsRasterLayer(field.source, name, "gdal", QgsRasterLayer.LayerOptions(loadDefaultStyle=False))
    layer.setCrs(crs_to_draw(field))
    style(layer, sample)
    ramps.show_band(layer, field.number(band))
    return layer


def _credit(made: Provenance, field_name: str) -> str:
    estimator = ESTIMATORS.get(made.algorithm.partition(":")[2])
    if estimator is None:
        return tr("Drawn by GNSS Strain from {name}.", name=field_name)
    line = tr(
        "From {name}, by the method '{method}' of GNSS Strain {version}.",
        name=made.input,
        method=made.algorithm.partition(":")[2],
        version=made.version,
    )
    return " ".join([line, *[tr("After:")] * bool(estimator.citations), *estimator.citations])


def _keep(job: Job, layout: QgsPrintLayout, figure: Figure, name: str) -> None:
    """A layout can only keep layers of the project. They go into a group that is turned off."""
    project, manager = layout.project(), layout.project().layoutManager()
    names = (name if number == 1 else f"{name} ({number})" for number in count(1))
    layout.setName(next(each for each in names if manager.layoutByName(each) is None))
    group = project.layerTreeRoot().addGroup(tr("Layers of the figure '{name}'", name=layout.name()))
    group.setItemVisibilityChecked(False)
    group.setExpanded(False)
    new: list[QgsMapLayer] = [each for each in figure.layers if project.mapLayer(each.id()) is None]
    for layer in project.addMapLayers(new, False):
        group.addLayer(layer)
        # Or a dialog would offer it beside the layer that it was made from, under the same name.
        layer.setName(tr("{name} (in a figure)", name=layer.name()))
    manager.addLayout(layout)
    figure.raster.setCustomProperty(IN_FIGURE, layout.name())
    job.log(msg("To edit the figure, open '{name}' under Project > Layouts.", name=layout.name()))
