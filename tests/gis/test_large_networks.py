"""Tiled runs and the stated limits, in real QGIS."""

import json
import subprocess
import sys

import checkout
import closed_form
import numpy as np
import pytest
from layers import MEMORY, columns_of, read_raster, station_layer
from networks import network, whole_earth
from osgeo import gdal

from gnss_strain.algorithms.core.data.stations import Stations
from gnss_strain.algorithms.core.estimators import ESTIMATORS
from gnss_strain.algorithms.core.runtime import limits

# Runs each job with little more memory than QGIS needs to start, and prints the refusals.
UNDER_A_CAP = """
import json, resource, sys
import headless
from qgis.core import QgsProcessingException

jobs = json.load(sys.stdin)
headless.run("abic", INPUT=jobs.pop("small"))
with open("/proc/self/statm") as sizes:
    cap = int(sizes.read().split()[0]) * resource.getpagesize() + 400 * 2**20
resource.setrlimit(resource.RLIMIT_AS, (cap, cap))
refusals = {}
for name, (algorithm, parameters) in jobs.items():
    try:
        headless.run(algorithm, **parameters)
    except QgsProcessingException as error:
        refusals[name] = str(error)
print(json.dumps(refusals))
"""


def write_stations(path, count, copies=1):
    site = closed_form.SITES["equator"]
    stations = network(site, closed_form.even_strain(site), count)
    rows = zip(stations.lon, stations.lat, stations.ve, stations.vn)
    path.write_text(
        "lon,lat,ve,vn\n" + "".join("{:.3f},{:.3f},{:.1f},{:.1f}\n".format(*row) for row in rows) * copies
    )
    return str(path)


@pytest.fixture(scope="module")
def refusals(tmp_path_factory):
    if not sys.platform.startswith("linux"):
        pytest.skip("the cap on memory needs Linux")
    folder, outputs = tmp_path_factory.mktemp("inputs"), tmp_path_factory.mktemp("outputs")
    small, tiled = write_stations(folder / "small.csv", 50), write_stations(folder / "tiled.csv", 2000)
    long = write_stations(folder / "long.csv", 1000, 3000)
    layer = str(folder / "layer.gpkg")
    gdal.VectorTranslate(layer, write_stations(folder / "layer.csv", 1000, limits.MAX_STATIONS // 1000 + 1))
    with open(folder / "huge.vel", "wb") as file:
        file.truncate(4 * limits.MAX_FILE_BYTES)
    raster = {"DILATATION": str(outputs / "dilatation.tif")}
    jobs = {
        "cells": ("abic", {"INPUT": small, "CELL_SIZE": 1e-5, **raster}),
        "cells compared": ("compare", {"INPUT": small, "CELL_SIZE": 1e-5, "SPREAD": raster["DILATATION"]}),
        "knots": ("abic", {"INPUT": small, "KNOT_SPACING": 0.01, **raster}),
        "knots in tiles": ("abic", {"INPUT": tiled, "KNOT_SPACING": 0.5, **raster}),
        "axes": (
            "abic",
            {"INPUT": small, "CELL_SIZE": 1e-3, "AXES_STEP": 1, "AXES": str(outputs / "a.gpkg")},
        ),
        "rows of a text": ("shen", {"INPUT": long, **raster}),
        "rows of a layer": ("shen", {"INPUT": layer, **raster}),
        "rows imported": ("importvelocities", {"FILE": long, "OUTPUT": str(outputs / "stations.gpkg")}),
        "bytes": ("abic", {"INPUT": str(folder / "huge.vel"), **raster}),
    }
    command, given = [sys.executable, "-c", UNDER_A_CAP], json.dumps({"small": small, **jobs})
    done = subprocess.run(command, input=given, capture_output=True, text=True, cwd=checkout.ROOT / "scripts")
    assert done.returncode == 0, done.stderr
    assert not list(outputs.iterdir())
    return json.loads(done.stdout.splitlines()[-1])


@pytest.mark.parametrize(
    ("job", "way_out"),
    [
        ("cells", "CELL_SIZE"),
        ("cells compared", "CELL_SIZE"),
        ("knots", "KNOT_SPACING"),
        ("knots in tiles", "KNOT_SPACING"),
        ("axes", "AXES_STEP"),
        ("rows of a text", "Select a region"),
        ("rows of a layer", "Select a region"),
        ("rows imported", "Select a region"),
        ("bytes", "cut it down"),
    ],
)
def test_a_job_past_a_limit_is_refused_before_it_takes_the_memory(refusals, job, way_out):
    assert "limit" in refusals[job]
    assert way_out in refusals[job]
    assert "Traceback" not in refusals[job]


def test_empty_rows_and_comments_do_not_count_as_stations():
    limits.check_text("lon,lat,ve,vn\n1,2,3,4\n" + ",,,\n# 1\n" * limits.MAX_STATIONS * 2)


def test_the_manual_states_the_limits():
    page = (checkout.ROOT / "docs" / "large-networks.md").read_text()
    for limit in (limits.MAX_STATIONS, limits.MAX_CELLS, limits.MAX_KNOTS, limits.MAX_FILE_BYTES // 2**20):
        assert f"| {limit:,}" in page


@pytest.fixture(scope="module")
def world():
    lon, lat = whole_earth(150)
    velocity = closed_form.plate()(lon, lat) + np.random.default_rng(0).normal(0, 0.5, (2, 150))
    return station_layer(Stations.from_arrays(lon, lat, *velocity, 0.5, 0.5))


@pytest.mark.parametrize("name", [name for name, kind in ESTIMATORS.items() if kind.tile_stations])
def test_the_settings_repeat_a_tiled_run(run, world, tmp_path, name):
    first = run(name, INPUT=world, CELL_SIZE=10, FIELD=tmp_path / "first.tif")
    settings = json.loads(first["SETTINGS"])
    second = run(name, INPUT=world, FIELD=tmp_path / "second.tif", **settings["parameters"])
    assert len(settings["chosen"]["tiles"]) > 20
    assert "overlapping tiles" in first["log"]
    bands, repeated = (read_raster(each["FIELD"]).bands for each in (first, second))
    assert np.isfinite(bands["s_dilat"]).mean() > 0.8
    np.testing.assert_array_equal(list(bands.values()), list(repeated.values()))


def test_the_report_of_a_tiled_run_says_so(run, world, tmp_path):
    results = run("abic", INPUT=world, CELL_SIZE=10, REPORT=tmp_path / "report.html", STATIONS=MEMORY)
    page = (tmp_path / "report.html").read_text()
    assert all(part in page for part in ("overlapping tiles", "What each tile chose", "Width of the tiles"))
    assert np.abs(columns_of(results["STATIONS"])["res_e"]).max() < 3
