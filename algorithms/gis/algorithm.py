"""What every Processing algorithm of the plugin shares, and the one place where errors become QGIS's."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterNumber,
)
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QIcon

from ..core.runtime.messages import StrainError
from .job import Job
from .parameters import TABLE, Parameter
from .request import Request, plain_value
from .suggestions import suggest_layers
from .translation import missing_library, render, tr

PLUGIN_FOLDER = Path(__file__).resolve().parents[2]


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets the class attributes and gives `displayName`, `summary`, `parameters`, `perform`."""

    algorithm_id: ClassVar[str]
    group_id: ClassVar[str]  # strain, velocities or analysis
    manual_page: ClassVar[str]  # under docs/, without its extension

    def summary(self) -> Sequence[str]:
        """The help beside the dialog, a paragraph an item. The first is also the tooltip."""
        raise NotImplementedError

    def parameters(self) -> Sequence[Parameter]:
        raise NotImplementedError

    def values(self) -> Sequence[QgsProcessingOutputDefinition]:
        """The outputs that are numbers or text."""
        return ()

    def perform(self, job: Job) -> dict[str, Any] | None:
        """Writes through `job.outputs` and returns the `values`. Nothing is in place until it returns."""
        raise NotImplementedError

    def name(self) -> str:
        return self.algorithm_id

    def groupId(self) -> str:
        return self.group_id

    def group(self) -> str:
        names = {"strain": tr("Strain rate"), "velocities": tr("Velocities"), "analysis": tr("Analysis")}
        return names[self.group_id]

    def tags(self) -> list[str]:
        return ["gnss", "gps", "geodesy", "strain", "deformation", "velocity"]

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(PLUGIN_FOLDER / "icons" / f"{self.group_id}.svg")

    def shortDescription(self) -> str:
        return self.summary()[0]

    def shortHelpString(self) -> str:
        return "\n".join(self.summary())

    def helpUrl(self) -> str:
        return manual_url(self.manual_page).toString()

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, config: Any = None) -> None:
        for parameter in self.parameters():
            self.addParameter(parameter)
        for value in self.values():
            self.addOutput(value)
        suggest_layers(self)

    def preprocessParameters(self, parameters: dict[str, Any]) -> dict[str, Any]:
        """A dialog has every output that follows an input turned on. Without that input it is dropped."""
        request = Request(self, parameters, QgsProcessingContext(), QgsProcessingFeedback())
        return {
            name: value
            for name, value in parameters.items()
            if not isinstance(value, QgsProcessingOutputLayerDefinition)
            or request.applies(name)
            or not request.is_temporary(name)
        }

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        return check_values(self, parameters, context)

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        job = Job(self, parameters, context, feedback or QgsProcessingFeedback())
        try:
            return job.carry_out(self.perform)
        except StrainError as error:
            reason = render(error.message)
        except ModuleNotFoundError as error:
            reason = missing_library(error)
        except MemoryError:
            reason = tr(
                "The computer ran out of memory. Use fewer stations or larger cells, or close other programs."
            )
        except OSError as error:
            reason = tr(
                "A file could not be read or written: {reason}. Check the path, its permissions and the free "
                "space on the disk. No output was written.",
                reason=": ".join(str(part) for part in (error.filename, error.strerror or error) if part),
            )
        # Raised out here, so that QGIS shows the reason without a chain of tracebacks.
        raise QgsProcessingException(reason)


def manual_url(page: str) -> QUrl:
    """A built plugin carries the manual as HTML. A plain clone has only its source."""
    built = PLUGIN_FOLDER / "docs" / f"{page}.html"
    return QUrl.fromLocalFile(str(built if built.exists() else built.with_suffix(".md")))


def check_values(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> tuple[bool, str]:
    """As QGIS's own check, but lets text files in, which the plugin reads itself, and says more."""
    for definition in algorithm.parameterDefinitions():
        value = parameters.get(definition.name())
        if not (
            _is_readable_file(definition, value, context) or definition.checkValueIsAcceptable(value, context)
        ):
            return False, _complaint(definition, plain_value(value, context))
    return True, ""


def _is_readable_file(definition: Parameter, value: Any, context: QgsProcessingContext) -> bool:
    if definition.type() == "multilayer" and definition.layerType() == TABLE:
        each = [plain_value(one, context) for one in (value if isinstance(value, list) else [value])]
        return all(Job.file_named(one) or definition.checkValueIsAcceptable([one], context) for one in each)
    takes_tables = isinstance(definition, QgsProcessingParameterFeatureSource) and (
        TABLE in definition.dataTypes()
    )
    return takes_tables and Job.file_named(plain_value(value, context)) is not None


def _complaint(definition: Parameter, value: Any) -> str:
    label = f"'{definition.description()}' ({definition.name()})"
    if value is None or value == "":
        return tr("{parameter} is needed, but was left empty.", parameter=label)
    if isinstance(definition, QgsProcessingParameterNumber):
        bounds = [f"≥ {definition.minimum():g}"] if definition.minimum() > -1e300 else []
        bounds += [f"≤ {definition.maximum():g}"] if definition.maximum() < 1e300 else []
        return tr(
            "{parameter} is {value}, but must be a number {bounds}.",
            parameter=label,
            value=value,
            bounds=bounds,
        )
    if isinstance(definition, QgsProcessingParameterEnum):
        options = [f"{index}: {option}" for index, option in enumerate(definition.options())]
        return tr(
            "{parameter} is {value}, but must be among {options}.",
            parameter=label,
            value=value,
            options=options,
        )
    return tr(
        "{parameter} cannot be {value}: it was not found, or is of the wrong kind. Check the path or value.",
        parameter=label,
        value=value,
    )
