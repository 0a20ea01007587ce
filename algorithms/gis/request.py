"""What an algorithm was asked to do: its parameter values, and the log and progress that answer."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable
from enum import Enum
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import (
    NULL,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
)

from ..core.runtime.messages import InputError, Text, msg
from ..core.runtime.progress import Progress
from ..report.exhibits import Note
from .translation import render, retitled

Choice = TypeVar("Choice", bound=Enum)


def plain_value(value: Any, context: QgsProcessingContext) -> Any:
    """A parameter's value without the wrappers that dialogs and models put around it."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    return None if isinstance(value, type(NULL)) and value == NULL else value


class Request:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self.feedback = feedback
        self.progress = Progress(lambda fraction: feedback.setProgress(100 * fraction), feedback.isCanceled)
        self.notes: list[Note] = []  # all that was logged, for the report

    def log(self, *texts: Text) -> None:
        for text in texts:
            self.notes.append(Note(text))
            self.feedback.pushInfo(render(text))

    def warn(self, *texts: Text) -> None:
        for text in texts:
            self.notes.append(Note(text, warning=True))
            self.feedback.pushWarning(render(text))

    def warn_of_no_effect(self, present: str, absent: str) -> None:
        present, absent = self.label(present), self.label(absent)
        self.warn(msg("{present} has no effect without {absent}.", present=present, absent=absent))

    def label(self, name: str) -> str:
        """How a message names a parameter."""
        return f"'{self.algorithm.parameterDefinition(name).description()}' ({name})"

    def title(self, name: str) -> str:
        """How a layer or a report names a parameter."""
        return retitled(self.algorithm.parameterDefinition(name).description())

    def raw(self, name: str) -> Any:
        return plain_value(self.parameters.get(name), self.context)

    def several(self, name: str) -> list[Any]:
        """The values of a parameter that may have a list of them."""
        value = self.raw(name) if self.given(name) else []
        return [plain_value(each, self.context) for each in value] if isinstance(value, list) else [value]

    def given(self, name: str) -> bool:
        value = self.raw(name)
        return value is not None and not (isinstance(value, (str, list)) and not value)

    def number(self, name: str) -> Any:
        """A float; where the parameter was left empty, its default, which may be None."""
        definition = self.algorithm.parameterDefinition(name)
        if not self.given(name):
            return definition.defaultValue()
        try:
            value = float(self.raw(name))
        except (TypeError, ValueError):
            value = math.nan
        # A model hands values on without QGIS's check.
        if not math.isfinite(value) or not definition.minimum() <= value <= definition.maximum():
            raise InputError(
                "{parameter} cannot be {value}. Give a number within its range, or leave it empty.",
                parameter=self.label(name),
                value=str(self.raw(name)),
            )
        return value

    def integer(self, name: str) -> Any:
        value = self.number(name)
        return None if value is None else round(value)

    def choice(self, name: str, options: type[Choice]) -> Choice:
        """`options` has the parameter's indices as its values."""
        return options(self.algorithm.parameterAsEnum(self.parameters, name, self.context))

    def choices(self, name: str) -> list[int]:
        return sorted(set(self.algorithm.parameterAsEnums(self.parameters, name, self.context)))

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context)

    def path(self, name: str) -> Path | None:
        return Path(self.text(name)) if self.given(name) else None

    def source(self, name: str) -> QgsProcessingFeatureSource | None:
        """None where the parameter was left empty."""
        if not self.given(name):
            return None
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise InputError(
                "{parameter} could not be opened as a layer: {value}. Check the path and the kind of file.",
                parameter=self.label(name),
                value=str(self.raw(name)),
            )
        return source

    def layer(self, name: str, *, load: bool = True) -> QgsMapLayer | None:
        """The whole layer behind a value. Without `load`, only one that is open already."""
        return self.layer_named(self.raw(name), load=load)

    def source_text(self, name: str) -> str:
        """Where a layer came from, without any password."""
        return self.source_of(self.raw(name))

    def source_of(self, value: Any) -> str:
        layer = self.layer_named(value, load=False)
        return layer.publicSource() if layer is not None else str(value)

    def layer_named(self, value: Any, *, load: bool = True) -> QgsMapLayer | None:
        if isinstance(value, str):
            return QgsProcessingUtils.mapLayerFromString(value, self.context, load)
        return value if isinstance(value, QgsMapLayer) else None

    @property
    def keeps_results(self) -> bool:
        return self.algorithm.parameterDefinition("RESULTS") is not None and self.given("RESULTS")

    def wants(self, *outputs: str) -> bool:
        """Whether any of these outputs was asked for: by name, or by RESULTS, where it applies."""
        return bool(self.asked_for(outputs))

    def asked_for(self, outputs: Iterable[str]) -> list[str]:
        return [name for name in outputs if self.given(name) or (self.keeps_results and self.applies(name))]

    def applies(self, output: str) -> bool:
        """False for one that follows an input that was left empty."""
        definition = self.algorithm.parameterDefinition(output)
        if definition is None or not definition.isDestination():
            return False
        leader = definition.metadata().get("follows")
        return not leader or self.given(leader)

    def is_temporary(self, output: str) -> bool:
        return self.raw(output) in (QgsProcessing.TEMPORARY_OUTPUT, "memory:")

    @staticmethod
    def file_named(value: Any) -> Path | None:
        """The file that a value names, if it is the path of one."""
        return Path(value) if isinstance(value, (str, Path)) and os.path.isfile(value) else None
