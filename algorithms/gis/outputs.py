"""The outputs of one run. They are staged while it lasts, and put in place together at its end."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingUtils,
)
from qgis.PyQt.QtCore import QUrl

from ..core.exhibits import Section
from ..core.messages import InputError, Text
from ..core.progress import SILENT, Progress
from .features import Features
from .loading import Arrival, save_style
from .staging import Staging, write_failed
from .translation import translate
from .vector_files import write_vector_file

if TYPE_CHECKING:
    from .job import Job

# "memory:", "ogr:dbname=…", "postgres:…", but not a Windows drive.
_NOT_A_FILE = re.compile(r"\w{3,}:")
_TABLE_IN_FILE = re.compile(r"ogr:dbname='(.+?)'\s+table=\"(.+?)\"")


class Outputs:
    def __init__(self, job: Job) -> None:
        self._job = job
        self._staging = Staging()
        self._files: dict[str, Path] = {}
        self._written: set[str] = set()
        self._unstaged: dict[str, Features] = {}

    def prepare(self) -> None:
        """Finds out before any work whether each file can be written, and that none is an input."""
        job, inputs = self._job, dict(self._input_files())
        for definition in job.algorithm.destinationParameterDefinitions():
            name = definition.name()
            if not job.given(name):
                continue
            in_file = _TABLE_IN_FILE.match(str(job.raw(name)))
            path = self._destination_file(definition)
            if in_file:
                self._refuse_input(name, (Path(in_file[1]).resolve(), in_file[2]), inputs)
            if path is None:
                continue
            self._refuse_input(name, (path.resolve(), None), inputs)
            for other, taken in self._files.items():
                if taken.resolve() == path.resolve():
                    raise InputError(
                        "{first} and {second} would be written to the same file. Give each its own.",
                        first=job.label(other),
                        second=job.label(name),
                    )
            self._files[name] = path
            self._staging.reserve(path.resolve())

    def file(self, name: str) -> Path:
        """Where to write an output that was asked for. Files written beside it go along with it."""
        self._written.add(name)
        return self._staging.reserve(self._files[name].resolve())

    def features(self, name: str, features: Features, progress: Progress | None = None) -> None:
        """Does nothing if the output was not asked for."""
        if name in self._files:
            context = self._job.context.transformContext()
            write_vector_file(self.file(name), features, context, progress or self._job.progress.quiet())
        elif self._job.given(name):
            self._unstaged[name] = features

    def report(self, title: Text, sections: Sequence[Section], progress: Progress | None = None) -> None:
        from ..report.page import html_page

        page = html_page(title, sections, translate, progress or self._job.progress.quiet())
        self.file("REPORT").write_text(page, encoding="utf-8")

    def commit(self) -> dict[str, Any]:
        # A database cannot be staged, so it is written last, when only its own failure can stop the run.
        results = {name: self._write_sink(name, features) for name, features in self._unstaged.items()}
        self._spare_input_styles()
        self._staging.commit()
        results.update({name: str(self._files[name]) for name in self._written})
        context, arrival = self._job.context, Arrival()
        definitions = self._job.algorithm.destinationParameterDefinitions()
        for rank, definition in enumerate(definitions):
            name = definition.name()
            if name in results and not isinstance(definition, QgsProcessingParameterFileDestination):
                arrival.announce(results[name], definition, self._job.parameters[name], rank, context)
        return results

    def clean_up(self) -> None:
        self._staging.clean_up()

    def _spare_input_styles(self) -> None:
        """stations.shp and stations.tif have one style file between them, and the user's comes first."""
        theirs = {file.with_suffix(".qml") for (file, _), _ in self._input_files()}
        for name in self._written:
            style = self._files[name].resolve().with_suffix(".qml")
            if style in theirs and style.exists():
                self.file(name).with_suffix(".qml").unlink(missing_ok=True)

    def _destination_file(self, definition: Any) -> Path | None:
        """None for a layer in memory or in a database, or one that is appended to."""
        job, is_sink = self._job, isinstance(definition, QgsProcessingParameterFeatureSink)
        text, value = str(job.raw(definition.name())), job.parameters[definition.name()]
        temporary = text == QgsProcessing.TEMPORARY_OUTPUT
        appended = hasattr(value, "useRemapping") and value.useRemapping()
        if is_sink and (temporary or appended or _NOT_A_FILE.match(text)):
            return None
        path = Path(definition.generateTemporaryDestination() if temporary else text)
        return (
            path
            if path.suffix or path.is_dir()
            else path.with_suffix(f".{definition.defaultFileExtension()}")
        )

    def _input_files(self) -> Iterator[tuple[tuple[Path, str | None], str]]:
        """Each input's file and its table in that file, with the parameter's name."""
        job = self._job
        for definition in job.algorithm.parameterDefinitions():
            value = job.raw(definition.name())
            if definition.isDestination() or definition.type() not in ("source", "raster", "file"):
                continue
            if isinstance(value, str) and value:
                value = QgsProcessingUtils.mapLayerFromString(value, job.context, False) or value
            text = value.source() if isinstance(value, QgsMapLayer) else str(value or "")
            if text.startswith("file:"):
                text = QUrl(text).toLocalFile()
            file, table = job.file_named(text.partition("|")[0]), re.search(r"\|layername=([^|]+)", text)
            if file is not None:
                yield (file.resolve(), None), definition.name()
                yield (file.resolve(), table[1] if table else file.stem), definition.name()

    def _refuse_input(self, name: str, target: tuple[Path, str | None], inputs: dict[Any, str]) -> None:
        if target in inputs:
            raise InputError(
                "{output} would overwrite {input}. Choose another file for it.",
                output=self._job.label(name),
                input=self._job.label(inputs[target]),
            )

    def _write_sink(self, name: str, features: Features) -> str:
        job = self._job
        sink, destination = job.algorithm.parameterAsSink(
            job.parameters, name, job.context, features.fields(), features.kind, features.crs
        )
        if sink is None or not features.add_to(sink, SILENT):
            raise write_failed(str(job.raw(name)), sink.lastError() if sink else "")
        del sink
        layer = QgsProcessingUtils.mapLayerFromString(destination, job.context)
        if features.style and layer is not None and layer.isSpatial():
            features.style(layer)
            in_file = _TABLE_IN_FILE.match(str(job.raw(name)))
            if in_file:
                save_style(layer, Path(in_file[1]))
        return destination
