"""What made an output: kept in its file, and shown with its layer."""

from __future__ import annotations

import configparser
import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, fields
from functools import cache
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsMapLayer

from .gdal_errors import gdal_failures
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

    @classmethod
    def of_tags(cls, tags: Mapping[str, str]) -> Provenance:
        return cls(*(tags.get(each.name.upper(), "") for each in fields(cls)))

    @property
    def tags(self) -> dict[str, str]:
        return {name.upper(): value for name, value in asdict(self).items() if value}

    @property
    def parameters(self) -> dict[str, Any]:
        try:
            return dict(json.loads(self.settings)["parameters"])
        except (ValueError, KeyError, TypeError):
            return {}

    def stamp_file(self, path: Path, kind: int) -> None:
        """In GDAL's default domain. `kind` is gdal.OF_RASTER, or gdal.OF_VECTOR for a GeoPackage."""
        in_place = path.suffix.lower() in (".tif", ".tiff", ".gpkg")  # else GDAL writes it beside the file
        stamped = False
        with gdal_failures() as failures:
            dataset = gdal.OpenEx(str(path), kind | (gdal.OF_UPDATE if in_place else 0))
            if dataset is not None:
                dataset.SetMetadata({**dataset.GetMetadata(), **self.tags})
                del dataset
                dataset = gdal.OpenEx(str(path), kind)
                stamped = dataset is not None and dataset.GetMetadataItem("ALGORITHM") == self.algorithm
        if in_place and (failures or not stamped):
            raise write_failed(path, "".join(failures[:1]))

    def stamp_layer(self, layer: QgsMapLayer) -> None:
        """The properties go with a saved style. The abstract shows in the layer's information."""
        for name, value in self.tags.items():
            layer.setCustomProperty(f"gnss_strain/{name.lower()}", value)
        made = tr("Made by {algorithm} of GNSS Strain {version}.", **asdict(self))
        source = tr("Input: {name}.", name=self.input) if self.input else ""
        metadata = layer.metadata()
        metadata.setAbstract(f"{made} {source}".strip())
        metadata.setHistory([self.settings] if self.settings else [])
        layer.setMetadata(metadata)


def maker_of(layer: QgsMapLayer) -> str:
    """The id of the algorithm that made it; empty for a layer of the user's."""
    return layer.customProperty("gnss_strain/algorithm", "")
