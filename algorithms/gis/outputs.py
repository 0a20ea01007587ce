"""The outputs of one run. They are staged while it lasts, and put in place together at its end."""

from __future__ import annotations

import shutil
from collections.abc import Sequence
from contextvars import copy_context
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingOutputLayerDefinition, QgsVectorLayer

from ..core.io.tables.table import DISPLACEMENT
from ..core.runtime.messages import Text, msg
from ..core.runtime.progress import SILENT, Progress
from ..core.runtime.wording import DISPLACEMENTS
from ..report.exhibits import Section
from . import results_folder
from .destinations import Place, check_places, input_places, output_places
from .features import Features, VectorStyle
from .loading import Arrival, Newcomer, refresh
from .provenance import Provenance
from .rasters import copy_raster
from .request import Request
from .run_groups import Role, RunName
from .staging import Staging, write_failed
from .styles.saving import is_style_of, save_style
from .translation import translate
from .vector_files import write_vector_file


class Outputs:
    def __init__(self, job: Request) -> None:
        self._job = job
        self._staging = Staging()
        self._folder: Path | None = None  # RESULTS
        self._places: dict[str, Place] = {}  # as the user named them
        self._files: dict[str, Path] = {}  # those of them that are whole files
        self._kept: dict[str, Path] = {}  # in RESULTS
        self._only_kept: set[str] = set()
        self._written: list[str] = []
        self._unstaged: dict[str, Features] = {}
        self.made = Provenance.of_run(job)

    def prepare(self) -> None:
        """Finds out before any work whether each file can be written, and that none is an input."""
        job, places = self._job, output_places(self._job)
        kept = []
        if job.keeps_results:
            self._folder = results_folder.read_folder(job)
            self._kept = results_folder.kept_files(job, self._folder)
            others = [self._folder / results_folder.LAYERS, self._folder / results_folder.SETTINGS]
            kept = [Place("RESULTS", path) for path in (*self._kept.values(), *others)]
        for name, path in self._kept.items():
            # A temporary layer would be gone from the project tomorrow, so the kept one is opened instead.
            is_opened = job.is_temporary(name) and self._project(name) is not None
            is_same = name in places and places[name].table is None and _same(places[name].path, path)
            if not job.given(name) or is_opened or is_same:
                self._only_kept.add(name)
        self._places = {name: place for name, place in places.items() if name not in self._only_kept}
        self._files = {name: place.path for name, place in self._places.items() if place.table is None}
        check_places(job, [*self._places.values(), *kept])
        for path in self._files.values():
            self._staging.reserve(path.resolve())
        for place in kept:
            self._staged_in_folder(place.path)

    def file(self, name: str) -> Path:
        """Where to write an output that was asked for. Files written beside it go along with it."""
        self._written += [name] * (name not in self._written)
        return self._staged(name)[0]

    def features(self, name: str, features: Features, progress: Progress | None = None) -> None:
        """Does nothing if the output was not asked for."""
        job, features = self._job, features.marked()
        for path in self._staged(name):
            self.file(name)
            context, share = job.context.transformContext(), progress or job.progress.quiet()
            write_vector_file(path, features, context, share, self.made)
            progress = None
        if job.given(name) and name not in self._files and name not in self._only_kept:
            self._unstaged[name] = replace(features, style=features.style and _in_these_terms(features.style))

    def report(self, title: Text, sections: Sequence[Section], progress: Progress | None = None) -> None:
        from ..report.page import html_page

        progress = progress or self._job.progress.quiet()
        page = html_page(title, sections, translate, progress, self.made.byline())
        self.file("REPORT").write_text(page, encoding="utf-8")

    def commit(self, settings: str) -> dict[str, Any]:
        self.made = replace(self.made, settings=settings, measure=DISPLACEMENT if DISPLACEMENTS.get() else "")
        for name in self._written:
            self._finish(name)
        results = {} if self._folder is None else self._finish_folder(self._folder)
        # A database cannot be staged, so it is written last, when only its own failure can stop the run.
        results.update({name: self._write_sink(name, each) for name, each in self._unstaged.items()})
        self._settle_shared_styles()
        self._staging.commit()
        results.update({name: str(path) for name, path in self._files.items() if name in self._written})
        self._load(results)
        return results

    def clean_up(self) -> None:
        self._staging.clean_up()

    def _staged(self, name: str) -> list[Path]:
        """The kept file comes first, as its format loses nothing."""
        kept = [self._staged_in_folder(self._kept[name])] if name in self._kept else []
        return [*kept, self._staging.reserve(self._files[name].resolve())] if name in self._files else kept

    def _staged_in_folder(self, path: Path) -> Path:
        return self._staging.reserve(path.parent.resolve() / path.name, together=True)

    def _kind(self, name: str) -> str:
        return self._job.algorithm.parameterDefinition(name).type()

    def _finish(self, name: str) -> None:
        first, *others = self._staged(name)
        for other in others if self._kind(name) != "sink" else ():
            (copy_raster if self._kind(name) == "rasterDestination" else shutil.copyfile)(first, other)
        for path in (first, *others) if self._kind(name) != "fileDestination" else ():
            self.made.stamp_file(path, is_raster=self._kind(name) == "rasterDestination")

    def _finish_folder(self, folder: Path) -> dict[str, str]:
        files = {name: path for name, path in self._kept.items() if name in self._written}
        if stale := results_folder.left_over(folder, files):
            self._job.warn(msg("These files are an earlier run's, and were left: {names}.", names=stale))
        staged = {name: self._staged(name)[0] for name in files}
        definition = self._staged_in_folder(folder / results_folder.LAYERS)
        results_folder.write_layer_definition(self._job, definition, staged, self.made)
        for path in staged.values():
            if path.suffix == ".gpkg":  # when one is opened, newer GDALs repeat its metadata beside it
                Path(f"{path}.aux.xml").unlink(missing_ok=True)
        self._staged_in_folder(folder / results_folder.SETTINGS).write_text(self.made.settings, "utf-8")
        return {"RESULTS": str(folder), **{name: str(path) for name, path in files.items()}}

    def _project(self, name: str) -> Any:
        """The one that an output is to be opened in, or None."""
        value: Any = self._job.parameters.get(name)
        if self._layer_kind(name) == "Mesh":
            return self._job.context.project()
        is_opened = self._layer_kind(name) and isinstance(value, QgsProcessingOutputLayerDefinition)
        return value.destinationProject if is_opened else None

    def _layer_kind(self, name: str) -> str:
        """Empty for an output that is no layer."""
        if self._job.algorithm.parameterDefinition(name).metadata().get("mesh"):
            return "Mesh"
        return {"sink": "Vector", "rasterDestination": "Raster"}.get(self._kind(name), "")

    def _load(self, results: dict[str, Any]) -> None:
        job = self._job
        kept = {name: Place(name, path) for name, path in self._kept.items() if name in self._written}
        own = {name: place for name, place in self._places.items() if name in results}
        refresh(job, [*kept.values(), *own.values()], self.made)
        opened = [name for name in results if self._project(name)]
        newcomers = [
            Newcomer(
                results[name],
                getattr(job.parameters[name], "destinationName", "") or job.title(name),
                Role.of(job.algorithm, name),
                self._layer_kind(name),
                kept[name] if name in self._only_kept else own.get(name),
                self.made,
                self._unstaged[name].style if self._is_unstyled_table(name, results[name]) else None,
            )
            for name in opened
        ]
        if opened:
            # QGIS has announced its sinks itself, and would rename a layer that is there already.
            waiting = job.context.layersToLoadOnCompletion()
            if any(each.destination in waiting and each.place for each in newcomers):
                ours = {each.destination for each in newcomers}
                job.context.setLayersToLoadOnCompletion({key: waiting[key] for key in set(waiting) - ours})
            arrival = Arrival(RunName.of(job.algorithm, self.made.input), self._project(opened[0]))
            arrival.announce(newcomers, job.context)

    def _is_unstyled_table(self, name: str, destination: str) -> bool:
        in_memory = self._job.context.temporaryLayerStore().mapLayer(destination) is not None
        in_package = name in self._places and self._places[name].path.suffix.lower() == ".gpkg"
        return name in self._unstaged and not (in_memory or in_package)

    def _settle_shared_styles(self) -> None:
        """stations.shp and stations.tif have one style file between them. The user's own comes first."""
        owners = {}
        for given in input_places(self._job):
            owners[given.path.resolve().with_suffix(".qml")] = given.parameter
        claimed = set()
        files = [
            (name, self._kept[name], self._staged(name)[0]) for name in self._written if name in self._kept
        ]
        files += [(name, path, self._staged(name)[-1]) for name, path in self._files.items()]
        for name, path, staged in files:
            path, staged = path.resolve(), staged.with_suffix(".qml")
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
        job, place = self._job, self._places.get(name)
        sink, destination = job.algorithm.parameterAsSink(
            job.parameters, name, job.context, features.fields(), features.kind, features.crs
        )
        if sink is None or not features.add_to(sink, SILENT):
            raise write_failed(str(job.raw(name)), sink.lastError() if sink else "")
        del sink
        # Never a layer of the project, which this thread may not touch.
        layer = job.context.temporaryLayerStore().mapLayer(destination)
        in_package = place is not None and place.path.suffix.lower() == ".gpkg"
        if layer is not None and layer.name() == job.algorithm.parameterDefinition(name).description():
            layer.setName(job.title(name))
        layer = QgsVectorLayer(destination, "", "ogr") if in_package else layer
        if layer is not None:
            self.made.stamp_layer(layer)
            if features.style and layer.isSpatial():
                features.style(layer)
                if place is not None and in_package:
                    save_style(layer, place.path)
        return destination


def _in_these_terms(style: VectorStyle) -> VectorStyle:
    """A legend is written later, perhaps in another thread, and must keep the present wording."""
    context = copy_context()
    return lambda layer: context.run(style, layer)


def _same(first: Path, second: Path) -> bool:
    return first.resolve() == second.resolve()
