"""The manual's pictures, all of the synthetic example."""

from __future__ import annotations

import tempfile
from pathlib import Path

import headless
from checkout import ROOT

# The files of each picture, from the top down.
_PICTURES = {
    "stations": ("volcanoes.gpkg", "faults.gpkg", "stations.gpkg"),
    "dilatation": ("volcanoes.gpkg", "faults.gpkg", "axes.gpkg", "reliability.tif", "dilatation.tif"),
    "shear": ("volcanoes.gpkg", "faults.gpkg", "shear.tif"),
    "faults": ("volcanoes.gpkg", "segments.gpkg", "dilatation.tif"),
}


def draw_all(scratch: Path) -> None:
    headless.start_plugin()
    import pictures

    titles = {}

    def run(algorithm: str, inputs: dict[str, str], **outputs: str) -> None:
        from qgis.core import QgsApplication

        headless.run(
            algorithm, None, **{name: scratch / file for name, file in {**inputs, **outputs}.items()}
        )
        known = QgsApplication.processingRegistry().algorithmById(f"gnssstrain:{algorithm}")
        titles.update({file: known.parameterDefinition(name).description() for name, file in outputs.items()})

    run("examplenetwork", {}, OUTPUT="stations.gpkg", FAULTS="faults.gpkg", VOLCANOES="volcanoes.gpkg")
    rasters = {name: f"{name.lower()}.tif" for name in ("RELIABILITY", "DILATATION", "SHEAR", "FIELD")}
    run("adaptive", {"INPUT": "stations.gpkg"}, AXES="axes.gpkg", **rasters)
    run("faultstrain", {"FIELD": "field.tif", "FAULTS": "faults.gpkg"}, OUTPUT="segments.gpkg")
    for name, files in _PICTURES.items():
        layers = [pictures.opened(scratch / file, titles[file]) for file in files]
        pictures.draw(layers, ROOT / "docs" / "pictures" / f"{name}.png", width=850)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        draw_all(Path(folder))
