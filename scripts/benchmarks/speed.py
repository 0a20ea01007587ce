"""Japan at 0.1°, from a CSV to the five default outputs, beside GMT's gpsgridder and verde."""

from __future__ import annotations

import tempfile
from pathlib import Path

import checkout
import headless
import numpy as np

from benchmarks import peers
from benchmarks.printing import print_header, print_row
from benchmarks.watched_run import DEFAULT_OUTPUTS, watched_run
from benchmarks.yardstick import ORDER, dense_factorisation
from gnss_strain.algorithms.core.estimators import ESTIMATORS
from gnss_strain.algorithms.core.io.formats import read_stations
from gnss_strain.algorithms.core.runtime.arrays import Array

_JAPAN = checkout.DATA / "networks" / "japan.csv"
_CELL = 0.1
_REPEATS = 3


def run() -> None:
    unit = dense_factorisation()
    print(f"One dense Cholesky factorisation of order {ORDER:,} takes {unit:.2f} s.")
    print_header("Method", "Seconds", "Factorisations", "First run, with imports (s)", "MB beyond QGIS")
    paper = ("abic, 20 km knots, equal weights", "abic", {"KNOT_SPACING": 20, "WEIGHTS": 1})
    for label, name, settings in [paper, *((name, name, {}) for name in ESTIMATORS)]:
        cost = watched_run(name, DEFAULT_OUTPUTS, _REPEATS, INPUT=_JAPAN, CELL_SIZE=_CELL, **settings)
        added = cost.megabytes - cost.idle_megabytes
        print_row(
            label,
            f"{cost.seconds:.2f}",
            f"{cost.seconds / unit:.2f}",
            f"{cost.first_seconds:.2f}",
            f"{added:.0f}",
        )
    stations, (lon, lat) = read_stations(_JAPAN), _unmasked_cells()
    for name, peer in (("gpsgridder", peers.Gpsgridder()), ("verde", peers.Verde())):
        reason = peers.missing(name)
        if reason:
            print_row(name, reason, "", "", "")
        else:
            seconds = min(peer.seconds_on_grid(stations, lon, lat) for _ in range(_REPEATS))
            print_row(
                f"{name}, velocities alone, one setting", f"{seconds:.2f}", f"{seconds / unit:.2f}", "", ""
            )


def _unmasked_cells() -> tuple[Array, Array]:
    """The peers are spared the masked cells, as our methods are."""
    from osgeo import gdal

    with tempfile.TemporaryDirectory() as scratch:
        path = headless.run("abic", INPUT=_JAPAN, CELL_SIZE=_CELL, SHEAR=Path(scratch, "shear.tif"))["SHEAR"]
        raster = gdal.Open(path)
        rows, columns = np.nonzero(raster.ReadAsArray() >= 0)
        west, _, _, north, _, _ = raster.GetGeoTransform()
    return west + (columns + 0.5) * _CELL, north - (rows + 0.5) * _CELL
