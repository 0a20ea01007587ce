"""Maps strain rate through qgis_process, and leaves the layers, a report, a picture and a project."""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

import headless
import qgis_process

# From the top of the map down, with the names that the layers get.
LAYERS = {
    "STATIONS": ("stations.gpkg", "Station residuals (mm/yr)"),
    "AXES": ("axes.gpkg", "Principal axes (nanostrain/yr)"),
    "RELIABILITY": ("reliability.tif", "Reliability of dilatation"),
    "DILATATION": ("dilatation.tif", "Dilatation (nanostrain/yr)"),
    "SHEAR": ("shear.tif", "Maximum shear (nanostrain/yr)"),
    "UNCERTAINTY": ("uncertainty.tif", "Uncertainty, 1σ (nanostrain/yr)"),
    "FIELD": ("field.tif", "Full field (mm/yr, nanostrain/yr)"),
}
SHOWN = ("AXES", "RELIABILITY", "DILATATION")
EXAMPLE = {
    "OUTPUT": "synthetic_stations.gpkg",
    "VOLCANOES": "synthetic_volcanoes.gpkg",
    "FAULTS": "synthetic_faults.gpkg",
}


def parse(arguments: Sequence[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="scripts/run", description=__doc__)
    parser.add_argument(
        "file",
        nargs="?",
        type=Path,
        metavar="FILE",
        help="station velocities; by default a synthetic example",
    )
    parser.add_argument(
        "-o", "--output", type=Path, metavar="FOLDER", help="by default results/<name of FILE>"
    )
    parser.add_argument(
        "--method", default="adaptive", metavar="ID", help="an estimator; by default adaptive"
    )
    parser.add_argument(
        "--overlay",
        action="append",
        default=[],
        type=Path,
        metavar="LAYER",
        help="faults or the like, to draw on top",
    )
    parser.add_argument(
        "--set", action="append", default=[], metavar="NAME=VALUE", help="a parameter, such as CELL_SIZE=0.1"
    )
    options = parser.parse_args(arguments)
    for path in filter(None, [options.file, *options.overlay]):
        if not path.is_file():
            parser.error(f"{path} is not a file. Check the path.")
    for setting in options.set:
        if "=" not in setting:
            parser.error(f"--set takes NAME=VALUE, not {setting}.")
    return options


def check_names(method: str, settings: Iterable[str]) -> None:
    """qgis_process passes over a misspelt parameter without a word."""
    ours = headless.start_qgis().processingRegistry().providerById("gnssstrain").algorithms()
    methods = {each.name(): each for each in ours if each.groupId() == "strain"}
    if method not in methods:
        raise SystemExit(f"--method {method} is not one of {', '.join(sorted(methods))}.")
    for name in settings:
        if name not in [each.name() for each in methods[method].parameterDefinitions()]:
            raise SystemExit(f"{method} has no parameter {name}. See docs/reference.md.")


def map_strain(options: argparse.Namespace, folder: Path) -> list[Path]:
    """Returns the layers to draw over the map."""
    overlays = [path.absolute() for path in options.overlay]
    settings = dict(setting.split("=", 1) for setting in options.set)
    check_names(options.method, settings)
    with qgis_process.scratch_profile() as environment:

        def run(algorithm: str, **parameters: object) -> None:
            line = qgis_process.command(f"gnssstrain:{algorithm}", **parameters)
            if subprocess.run(line, env=environment).returncode:
                raise SystemExit("No map was made, for the reason given above.")

        if options.file is None:
            run("examplenetwork", **{name: folder / file for name, file in EXAMPLE.items()})
            overlays += [folder / EXAMPLE["VOLCANOES"], folder / EXAMPLE["FAULTS"]]
        stations = options.file.absolute() if options.file else folder / EXAMPLE["OUTPUT"]
        outputs = {name: folder / file for name, (file, _) in LAYERS.items()}
        run(options.method, **{**settings, **outputs, "INPUT": stations, "REPORT": folder / "report.html"})
    return overlays


def write_project(folder: Path, overlays: Sequence[Path]) -> None:
    """The project, and a picture of what it shows."""
    import pictures
    from qgis.core import QgsProject, QgsReferencedRectangle

    project = QgsProject.instance()
    on_top = [pictures.overlay(path) for path in overlays]
    ours = {name: pictures.opened(folder / file, title) for name, (file, title) in LAYERS.items()}
    shown = [*on_top, *(ours[name] for name in SHOWN)]
    for layer in [*on_top, *ours.values()]:
        project.addMapLayer(layer, False)
        project.layerTreeRoot().addLayer(layer).setItemVisibilityChecked(layer in shown)
    crs = pictures.conformal_crs(shown[-1])
    project.setCrs(crs)
    project.viewSettings().setDefaultViewExtent(
        QgsReferencedRectangle(pictures.extent_in(shown[-1], crs), crs)
    )
    pictures.draw(shown, folder / "map.png")
    if not project.write(str(folder / "strain.qgz")):
        raise SystemExit(f"The project could not be written: {project.error()}")


def main(arguments: Sequence[str]) -> None:
    options = parse(arguments)
    folder = (options.output or Path("results", options.file.stem if options.file else "example")).absolute()
    headless.start_plugin()
    write_project(folder, map_strain(options, folder))
    print(f"\nIn {os.path.relpath(folder)}: map.png, report.html, the project strain.qgz and its layers.")


if __name__ == "__main__":
    main(sys.argv[1:])
