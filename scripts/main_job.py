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
        outputs = {"RESULTS": folder, "STATIONS": folder / "stations.gpkg"}
        run(options.method, **{**settings, **outputs, "INPUT": stations})
    return overlays


def draw(folder: Path, overlays: Sequence[Path]) -> None:
    from qgis.core import QgsProcessingException

    paths = [str(path) for path in overlays]
    try:
        headless.run("mapfigure", FIELD=folder / "field.tif", OVERLAYS=paths, OUTPUT=folder / "map.png")
    except QgsProcessingException as error:
        raise SystemExit(f"The layers were written, but no picture: {error}") from None


def write_project(folder: Path, overlays: Sequence[Path]) -> None:
    from qgis.core import QgsLayerDefinition, QgsProject, QgsReferencedRectangle, QgsVectorLayer

    from gnss_strain.algorithms.gis.field_raster import FieldRaster
    from gnss_strain.algorithms.gis.figure.view import View, crs_to_draw, places_with_values
    from gnss_strain.algorithms.gis.styles.overlays import style_if_plain

    project = QgsProject.instance()
    QgsLayerDefinition.loadLayerDefinition(str(folder / "layers.qlr"), project, project.layerTreeRoot())
    field = FieldRaster(
        next(each for each in project.mapLayers().values() if each.source().endswith("field.tif")), []
    )
    for layer in project.mapLayers().values():
        if not isinstance(layer, QgsVectorLayer):
            layer.setCrs(crs_to_draw(field))
    for layer in [QgsVectorLayer(str(path), path.stem) for path in reversed(overlays)]:
        style_if_plain(layer)
        project.addMapLayer(layer)
    view = View.around(*places_with_values(field, "dilat"), field.grid.crs, 0.02)
    project.setCrs(view.projection.crs)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(view.rectangle, project.crs()))
    if not project.write(str(folder / "strain.qgz")):
        raise SystemExit(f"The project could not be written: {project.error()}")


def main(arguments: Sequence[str]) -> None:
    options = parse(arguments)
    folder = (options.output or Path("results", options.file.stem if options.file else "example")).absolute()
    headless.start_plugin()
    overlays = map_strain(options, folder)
    draw(folder, overlays)
    write_project(folder, overlays)
    print(f"\nIn {os.path.relpath(folder)}: map.png, report.html, the project strain.qgz and its layers.")


if __name__ == "__main__":
    main(sys.argv[1:])
