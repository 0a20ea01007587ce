"""The bundled models, as algorithms of the provider."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingContext, QgsProcessingFeedback, QgsProcessingModelAlgorithm

from ..algorithms.gis.algorithm import PLUGIN_FOLDER, check_values, manual_url
from ..algorithms.gis.parameters import Parameter
from ..algorithms.gis.request import Request, plain_value
from ..algorithms.gis.suggestions import suggest_layers
from ..algorithms.gis.translation import tr, translate

MODEL_FILES = sorted((PLUGIN_FOLDER / "plugin" / "models").glob("*.model3"))


class Model(QgsProcessingModelAlgorithm):
    """QGIS makes a model's title its id. Here the file's name is, so that the title can be translated."""

    manual_page = "models"

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        self.fromFile(str(path))
        self._title = super().name()
        self.setName(path.stem)
        for definition in self.parameterDefinitions():
            definition.setDescription(translate(definition.description()))
            definition.setHelp(translate(definition.help()))
        # An output that a later step reads is mandatory to QGIS. Neither a user nor a script need know which.
        self._needed = []
        for output in self.destinationParameterDefinitions():
            if not output.flags() & Parameter.Flag.FlagOptional:
                self._needed.append(output.name())
                output.setFlags(output.flags() | Parameter.Flag.FlagOptional)
        suggest_layers(self)

    def displayName(self) -> str:
        return translate(self._title)

    def groupId(self) -> str:
        return "models"

    def group(self) -> str:
        return tr("Models")

    def shortHelpString(self) -> str:
        return translate(self.helpContent()["ALG_DESC"])

    def helpUrl(self) -> str:
        return manual_url(self.manual_page).toString()

    def createInstance(self) -> Model:
        return Model(self._path)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        return check_values(self, self._completed(parameters, context), context)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        from ..algorithms.gis.loading import regroup
        from ..algorithms.gis.provenance import input_name
        from ..algorithms.gis.run_groups import RunName

        results = super().processAlgorithm(self._completed(parameters, context), context, feedback)
        # QGIS names a layer by the output's key, which has no unit and no translation.
        outputs = self.destinationParameterDefinitions()
        titles = {str(results.get(output.name())): output.description() for output in outputs}
        regroup(RunName.of(self, input_name(Request(self, parameters, context, feedback))), titles, context)
        return results

    def _completed(self, parameters: dict[str, Any], context: QgsProcessingContext) -> dict[str, Any]:
        """A batch gives an output that was left empty as an empty path, which a step would try to write."""
        outputs = {output.name() for output in self.destinationParameterDefinitions()}
        given = {
            name: value
            for name, value in parameters.items()
            if name not in outputs or plain_value(value, context)
        }
        return {**dict.fromkeys(self._needed, QgsProcessing.TEMPORARY_OUTPUT), **given}


def open_in_modeler(path: Path) -> Any:
    """Opens a copy, so that saving asks for a new file and an update of the plugin loses nothing."""
    from processing.modeler.ModelerDialog import ModelerDialog

    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(path))
    dialog = ModelerDialog.create(model)
    dialog.show()
    return dialog
