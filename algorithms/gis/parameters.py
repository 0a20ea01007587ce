"""One-line definitions of Processing parameters. Each takes a name, a label and a help text."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)
from qgis.core import (
    QgsProcessingParameterDefinition as Parameter,
)

from .translation import tr

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY = QgsProcessing.SourceType.TypeVectorAnyGeometry
TABLE = QgsProcessing.SourceType.TypeVector


def advanced(*parameters: Parameter) -> list[Parameter]:
    """The same parameters, folded away in the dialog."""
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return list(parameters)


def number(
    name: str,
    label: str,
    help_text: str,
    default: float | None = None,
    *,
    minimum: float | None = 0,
    maximum: float | None = None,
    integer: bool = False,
) -> Parameter:
    """Always optional: `Job.number` gives the default, or None, where it is left empty."""
    kinds = QgsProcessingParameterNumber.Type
    parameter = QgsProcessingParameterNumber(
        name, label, kinds.Integer if integer else kinds.Double, default, optional=True
    )
    if minimum is not None:
        parameter.setMinimum(minimum)
    if maximum is not None:
        parameter.setMaximum(maximum)
    return _with_help(parameter, help_text)


def choice(
    name: str, label: str, help_text: str, options: Sequence[str], default: int = 0, *, optional: bool = False
) -> Parameter:
    """One that is added to a released algorithm must be `optional`, or saved models no longer validate."""
    parameter = QgsProcessingParameterEnum(name, label, options, defaultValue=default, optional=optional)
    return _with_help(parameter, help_text)


def choices(name: str, label: str, help_text: str, options: Sequence[str]) -> Parameter:
    """Any number of the options; all of them by default."""
    everything = list(range(len(options)))
    parameter = QgsProcessingParameterEnum(name, label, options, allowMultiple=True, defaultValue=everything)
    return _with_help(parameter, help_text)


def flag(
    name: str, label: str, help_text: str, default: bool = False, *, optional: bool = False
) -> Parameter:
    """`optional` as for a `choice`."""
    return _with_help(QgsProcessingParameterBoolean(name, label, default, optional), help_text)


def text(name: str, label: str, help_text: str) -> Parameter:
    return _with_help(QgsProcessingParameterString(name, label, optional=True), help_text)


def file(name: str, label: str, help_text: str, *, optional: bool = True, folder: bool = False) -> Parameter:
    kinds = QgsProcessingParameterFile.Behavior
    parameter = QgsProcessingParameterFile(
        name, label, kinds.Folder if folder else kinds.File, optional=optional
    )
    if not folder:
        parameter.setFileFilter(tr("All files") + " (*)")  # QGIS's own *.* turns away a name without a dot
    return _with_help(parameter, help_text)


def source(
    name: str, label: str, help_text: str, *kinds: QgsProcessing.SourceType, optional: bool = True
) -> Parameter:
    """A vector layer. With `TABLE` among its kinds it may also be the path of any text file."""
    # Beside a kind of geometry, QGIS's list of layers would leave the tables out.
    listed = [TABLE] if TABLE in kinds else list(kinds)
    return _with_help(QgsProcessingParameterFeatureSource(name, label, listed, optional=optional), help_text)


def column(name: str, label: str, help_text: str, parent: str = "INPUT") -> Parameter:
    parameter = QgsProcessingParameterField(name, label, parentLayerParameterName=parent, optional=True)
    return _with_help(parameter, help_text)


def raster(name: str, label: str, help_text: str, *, optional: bool = False) -> Parameter:
    return _with_help(QgsProcessingParameterRasterLayer(name, label, optional=optional), help_text)


def layers(name: str, label: str, help_text: str, *, tables: bool = False) -> Parameter:
    """Any number of layers of any kind; with `tables`, of vector layers and text files."""
    kind = TABLE if tables else QgsProcessing.SourceType.TypeMapLayer
    return _with_help(QgsProcessingParameterMultipleLayers(name, label, kind, optional=True), help_text)


def extent(name: str, label: str, help_text: str) -> Parameter:
    return _with_help(QgsProcessingParameterExtent(name, label, optional=True), help_text)


def crs(name: str, label: str, help_text: str) -> Parameter:
    return _with_help(QgsProcessingParameterCrs(name, label, optional=True), help_text)


def raster_output(
    name: str,
    label: str,
    help_text: str,
    *,
    by_default: bool = True,
    follows: str = "",
    veil: tuple[str, int] | None = None,
) -> Parameter:
    """The label becomes the layer's name, so it states the unit. Earlier outputs lie over later ones.

    An output that `follows` an input is made by a dialog, and kept in RESULTS, only with that input.
    `veil` is the output and the band that are drawn over this one.
    """
    parameter = QgsProcessingParameterRasterDestination(
        name, label, optional=True, createByDefault=by_default
    )
    parameter.setMetadata({"follows": follows, "veil": list(veil or ())})
    return _with_help(parameter, help_text)


def vector_output(
    name: str,
    label: str,
    help_text: str,
    kind: QgsProcessing.SourceType,
    *,
    by_default: bool = True,
    follows: str = "",
) -> Parameter:
    """As `raster_output`."""
    parameter = QgsProcessingParameterFeatureSink(
        name, label, kind, optional=True, createByDefault=by_default
    )
    parameter.setMetadata({"follows": follows})
    return _with_help(parameter, help_text)


def results_output() -> Parameter:
    label = tr("Folder to keep the results in")
    parameter = QgsProcessingParameterFolderDestination(
        "RESULTS", label, optional=True, createByDefault=False
    )
    return _with_help(
        parameter,
        tr("Gets every output, styled, with the report, the settings and layers.qlr, which loads them all."),
    )


def file_output(
    name: str, label: str, help_text: str, file_filter: str, *, by_default: bool = False
) -> Parameter:
    parameter = QgsProcessingParameterFileDestination(
        name, label, file_filter, optional=True, createByDefault=by_default
    )
    return _with_help(parameter, help_text)


def mesh_output(name: str, label: str, help_text: str) -> Parameter:
    """Processing has no such kind. It is a file, which is opened wherever there is a project."""
    parameter = file_output(name, label, help_text, "NetCDF (*.nc)", by_default=True)
    parameter.setMetadata({"mesh": True})
    return parameter


def report_output(help_text: str, *, by_default: bool = False) -> Parameter:
    return file_output("REPORT", tr("Report"), help_text, "HTML (*.html)", by_default=by_default)


def _with_help(parameter: Parameter, help_text: str) -> Parameter:
    parameter.setHelp(help_text)
    return parameter
