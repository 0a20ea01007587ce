"""Importing a global velocity field, beside the time that QGIS takes to write its rows as points."""

from __future__ import annotations

import tempfile
import time
from functools import partial
from pathlib import Path
from typing import Any, Callable

import checkout
import headless

from benchmarks.printing import print_header, print_row

_FILE = checkout.DATA / "formats" / "gsrm_global_itrf08.gmt"
_FIELDS = ("ve", "vn", "se", "sn", "corr")
_REPEATS = 3


def run() -> None:
    headless.start_plugin()
    rows = [line.split() for line in _FILE.read_text().splitlines()]
    print(f"`{_FILE.name}` to a GeoPackage, and ten shifted copies of it. CPU seconds, best of {_REPEATS}.")
    print_header(
        "Rows", "Stations", "Import", "QGIS writes the rows", "Ratio", "Import, against the first row"
    )
    first = 0.0
    with tempfile.TemporaryDirectory() as scratch:
        larger = Path(scratch, "larger.gmt")
        copies = [[f"{float(row[0]) + shift / 10:.3f}", *row[1:]] for shift in range(10) for row in rows]
        larger.write_text("\n".join(map(" ".join, copies)))
        for path, content in ((_FILE, rows), (larger, copies)):
            output = Path(scratch, "imported.gpkg")
            ours, results = _timed(partial(headless.run, "importvelocities", FILE=path, OUTPUT=output))
            theirs, _ = _timed(partial(_write_points, content, Path(scratch, "written.gpkg")))
            first = first or ours
            counts = f"{len(content):,}", f"{results['STATION_COUNT']:,}"
            print_row(*counts, f"{ours:.2f}", f"{theirs:.2f}", f"{ours / theirs:.1f}", f"{ours / first:.1f}")


def _timed(work: Callable[[], Any]) -> tuple[float, Any]:
    times = []
    for _ in range(_REPEATS):
        start = time.process_time()
        result = work()
        times.append(time.process_time() - start)
    return min(times), result


def _write_points(rows: list[list[str]], path: Path) -> None:
    """As any algorithm would, from rows that are already split."""
    from qgis import core

    layout = "".join(f"&field={name}:double" for name in _FIELDS)
    layer = core.QgsVectorLayer(f"Point?crs=EPSG:4326&field=name:string{layout}", "", "memory")
    options = core.QgsVectorFileWriter.SaveVectorOptions()
    context = core.QgsCoordinateTransformContext()
    writer = core.QgsVectorFileWriter.create(
        str(path), layer.fields(), layer.wkbType(), layer.crs(), context, options
    )
    for row in rows:
        lon, lat, *values = map(float, row[:7])
        feature = core.QgsFeature()
        feature.setAttributes([row[7], *values])
        feature.setGeometry(core.QgsGeometry.fromPointXY(core.QgsPointXY(lon, lat)))
        if not writer.addFeature(feature, core.QgsFeatureSink.Flag.FastInsert):
            raise RuntimeError(writer.errorMessage())
    del writer
