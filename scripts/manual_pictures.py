"""The manual's pictures, all of the synthetic example, and all made by mapfigure."""

from __future__ import annotations

import tempfile
from pathlib import Path

import headless
from checkout import ROOT

_WIDTH = 900  # pixels


def draw_all(scratch: Path) -> None:
    headless.start_plugin()
    from qgis.core import QgsVectorLayer
    from qgis.PyQt.QtCore import Qt
    from qgis.PyQt.QtGui import QImage

    files = {name: scratch / f"{name.lower()}.gpkg" for name in ("FAULTS", "VOLCANOES")}
    stations = scratch / "synthetic.gpkg"
    headless.run("examplenetwork", None, CREEP=True, OUTPUT=stations, **files)
    files.update(FAULT_RATES=scratch / "rates.gpkg", SOURCES=scratch / "sources.gpkg")
    field = headless.run("adaptive", None, INPUT=stations, FIELD=scratch / "field.tif", **files)["FIELD"]
    files["SEGMENTS"] = scratch / "segments.gpkg"
    headless.run("faultstrain", FIELD=field, FAULTS=files["FAULTS"], OUTPUT=files["SEGMENTS"])
    titles = ("Faults", "Volcanoes", "Fault slip rates (mm/yr)", "Volcanic sources", "Segments")
    faults, volcanoes, rates, sources, segments = map(QgsVectorLayer, map(str, files.values()), titles)
    pictures: dict[str, dict[str, object]] = {
        "dilatation": {"OVERLAYS": [volcanoes, faults], "TITLE": "The synthetic example"},
        "shear": {"OVERLAYS": [sources, rates], "QUANTITY": 1, "AXES": False},
        "faults": {"OVERLAYS": [segments], "AXES": False},
    }
    for name, parameters in pictures.items():
        drawn = headless.run("mapfigure", None, FIELD=field, OUTPUT=scratch / f"{name}.png", **parameters)
        small = QImage(drawn["OUTPUT"]).scaledToWidth(_WIDTH, Qt.TransformationMode.SmoothTransformation)
        small.convertToFormat(QImage.Format.Format_RGB888).save(
            str(ROOT / "docs" / "pictures" / f"{name}.png")
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        draw_all(Path(folder))
