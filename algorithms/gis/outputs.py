"""The outputs of one run. They are staged while it lasts, and put in place together at its end."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingParameterFileDestination,
    QgsProcessingUtils,
)

from ..core.runtime.messages import Text, msg
from ..core.runtime.progress import SILENT, Progress
from ..report.exhibits import Section
from .destinations import Place, input_places, output_places
from .features import Features
from .loading import Arrival, is_style_of, save_style
from .request import Request
from .staging import Staging, write_failed
from .translation import translate
from .vector_files import write_vector_file


class Outputs:
    def __init__(self, job: Request) -> None:
        self._job = job
        self._staging = Staging()
        self._places: dict[str, Place] = {}
        self._files: dict[str, Path] = {}
        self._written: set[str] = set()
        self._unstaged: dict[str, Features] = {}

    def prepare(self) -> None:
        """Finds out before any work whether each file can be written, and that none is an input."""
        self._places = output_places(self._job)
        self._files = {name: place.path for name, place in self._places.items() if place.table is None}
        for path in self._files.values():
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
        self._settle_shared_styles()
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

    def _settle_shared_styles(self) -> None:
        """stations.shp and stations.tif have one style file between them. The user's own comes first."""
        owners = {}
        for given in input_places(self._job):
            owners[given.path.resolve().with_suffix(".qml")] = given.parameter
        claimed = set()
        for name in [name for name in self._files if name in self._written]:
            path, staged = self._files[name].resolve(), self.file(name).with_suffix(".qml")
            style = path.with_suffix(".qml")
            if not staged.exists():
                continue
            if style in claimed or (style in owners and style.exists() and not is_style_of(path)):
                staged.unlink()
                self._job.warn(
                    msg(
                        "{output} has no style, because {file} holds that of {other}. Give it another name.",
                        output=self._job.label(name),
                        file=style.name,
                        other=self._job.label(owners[style]),
                    )
                )
            else:
                owners[style] = name
                claimed.add(style)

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
            if name in self._places and self._places[name].path.suffix.lower() == ".gpkg":
                save_style(layer, self._places[name].path)
        return destination
