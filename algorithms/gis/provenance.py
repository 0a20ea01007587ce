"""What made an output: kept in its file, and shown with its layer."""

from __future__ import annotations

import configparser
import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, fields
from datetime import datetime
from functools import cache
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsMapLayer, QgsRasterLayer

from .gdal_errors import gdal_failures
from .request import Request
from .staging import write_failed
from .translation import tr


@cache
def plugin_version() -> str:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(Path(__file__).resolve().parents[2] / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


@dataclass(frozen=True)
class Provenance:
    algorithm: str  # its id
    input: str  # its name
    version: str
    settings: str = ""  # JSON, of an estimator
    measure: str = ""  # "displacement", or none for rates

    @classmethod
    def of_run(cls, job: Request) -> Provenance:
        return cls(f"gnssstrain:{job.algorithm.name()}", input_name(job), plugin_version())

    @classmethod
    def of_tags(cls, tags: Mapping[str, str]) -> Provenance:
        return cls(*(tags.get(each.name.upper(), "") for each in fields(cls)))

    @property
    def displacements(self) -> bool:
        return bool(self.measure)

    @property
    def tags(self) -> dict[str, str]:
        return {name.upper(): value for name, value in asdict(self).items() if value}

    @property
    def parameters(self) -> dict[str, Any]:
        try:
            return dict(json.loads(self.settings)["parameters"])
        except (ValueError, KeyError, TypeError):
            return {}

    def byline(self) -> str:
        parts = [f"GNSS Strain {self.version}", self.input, f"{datetime.now():%Y-%m-%d %H:%M}"]
        return " · ".join(filter(None, parts))

    def stamp_file(self, path: Path, *, is_raster: bool) -> None:
        """In GDAL's default domain, which some raster formats keep beside the file, and most vectors lack."""
        in_place = path.suffix.lower() in (".tif", ".tiff", ".gpkg")
        if not (in_place or is_raster):
            return
        kind = gdal.OF_RASTER if is_raster else gdal.OF_VECTOR
        stamped = False
        with gdal_failures() as failures:
            dataset = gdal.OpenEx(str(path), kind | (gdal.OF_UPDATE if in_place else 0))
            if dataset is not None:
                dataset.SetMetadata({**dataset.GetMetadata(), **self.tags})
                del dataset
                if not is_raster:  # newer GDALs repeat a GeoPackage's metadata beside it
                    Path(f"{path}.aux.xml").unlink(missing_ok=True)
                dataset = gdal.OpenEx(str(path), kind)
                stamped = dataset is not None and dataset.GetMetadataItem("ALGORITHM") == self.algorithm
        if in_place and (failures or not stamped):
            raise write_failed(path, "".join(failures[:1]))

    def stamp_layer(self, layer: QgsMapLayer) -> None:
        """The properties go with a saved style. The abstract shows in the layer's information."""
        layer.removeCustomProperty("gnss_strain/measure")  # of an earlier run into the same file
        for name, value in self.tags.items():
            layer.setCustomProperty(f"gnss_strain/{name.lower()}", value)
        made = tr("Made by {id} of GNSS Strain {version}.", id=self.algorithm, version=self.version)
        source = tr("Input: {name}.", name=self.input) if self.input else ""
        metadata = layer.metadata()
        metadata.setAbstract(f"{made} {source}".strip())
        metadata.setHistory([self.settings] if self.settings else [])
        layer.setMetadata(metadata)


def maker_of(layer: QgsMapLayer) -> str:
    """The id of the algorithm that made it; empty for a layer of the user's."""
    return layer.customProperty("gnss_strain/algorithm", "")


def input_name(job: Request) -> str:
    """Of the first layer or file that was given. A field, or a model's step, passes on its own input's."""
    kinds = ("source", "raster", "file")
    names = [each.name() for each in job.algorithm.parameterDefinitions() if each.type() in kinds]
    name = next(filter(job.given, names), None)
    if name is None:
        return ""
    layer, project = job.layer(name, load=False), job.context.project()
    is_users = layer is not None and project is not None and project.mapLayer(layer.id()) is not None
    if layer is None or (job.file_named(job.raw(name)) and not is_users):
        return Path(str(job.raw(name))).name
    passes_on = isinstance(layer, QgsRasterLayer) or not is_users
    return (passes_on and layer.customProperty("gnss_strain/input", "")) or layer.name()
