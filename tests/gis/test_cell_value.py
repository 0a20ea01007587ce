"""CELL_VALUE in the rasters and the axes, on grids of any CRS."""

import json

import closed_form
import numpy as np
import pytest
from layers import MEMORY, columns_of, point_layer, read_raster, station_layer
from networks import network

from gnss_strain.algorithms.core import Adaptive, evaluate

SITE = (14.0, 61.0, 150.0)


@pytest.fixture(scope="module")
def field():
    return Adaptive().fit(network(SITE, closed_form.buried_fault(SITE, depth=8), 70, 0.1))


# The polar grid is turned by 59° there, and Mercator's is twice too large.
@pytest.mark.parametrize(("crs", "cell"), [("EPSG:4326", 0.4), ("EPSG:3413", 40e3), ("EPSG:3857", 80e3)])
def test_a_cell_is_the_mean_of_the_points_in_it(run, field, crs, cell):
    from pyproj import Transformer

    grid = {"TARGET_CRS": crs, "CELL_SIZE": cell, "AXES_STEP": 1}
    made = run("adaptive", INPUT=station_layer(field.stations), FIELD=MEMORY, AXES=MEMORY, **grid)
    raster, steps = read_raster(made["FIELD"]), cell * (np.arange(16) - 7.5) / 16
    held = np.isfinite(raster.bands["exy"])
    x, y = (
        each[held][:, None] + step.ravel() for each, step in zip(raster.centres, np.meshgrid(steps, steps))
    )
    points = evaluate(field, *Transformer.from_crs(crs, 4326, always_xy=True).transform(x, y), errors=False)
    for name in ("ve", "exy"):
        truth = points[name].mean(axis=1)
        assert raster.bands[name][held] == pytest.approx(truth, abs=0.01 * np.abs(truth).max())
    assert columns_of(made["AXES"])["rate"][::2] == pytest.approx(raster.bands["e1"][held], rel=1e-4)
    assert json.loads(made["SETTINGS"])["parameters"]["CELL_VALUE"] == 0


def test_centres_and_points_hold_the_value_at_the_place(run, field):
    given = {"INPUT": station_layer(field.stations), "EXTENT": "13.75,14.25,60.75,61.25", "CELL_SIZE": 0.5}
    centre = run("adaptive", **given, CELL_VALUE=1, SHEAR=MEMORY)
    mean = run("adaptive", **given, POINTS=point_layer([14], [61]), AT_POINTS=MEMORY, SHEAR=MEMORY)
    there = evaluate(field, [14], [61])["shear"]
    assert read_raster(centre["SHEAR"]).bands["shear"][0] == pytest.approx(there, rel=1e-4)
    assert columns_of(mean["AT_POINTS"])["shear"] == pytest.approx(there, rel=1e-4)
    assert read_raster(mean["SHEAR"]).bands["shear"][0] < 0.7 * there
    assert json.loads(centre["SETTINGS"])["parameters"]["CELL_VALUE"] == 1


def test_the_report_maps_the_cells_of_the_raster(run, field, monkeypatch):
    from gnss_strain.algorithms.report.overview import Overview

    maps, draw = [], Overview.map
    monkeypatch.setattr(Overview, "map", lambda *args, **more: maps.append(args[3]) or draw(*args, **more))
    monkeypatch.setattr("gnss_strain.algorithms.gis.outputs.Outputs.report", lambda *_: None)
    grid = {"TARGET_CRS": "EPSG:3413", "CELL_SIZE": 40e3, "MASK_RADIUS": 0}
    made = run("adaptive", INPUT=station_layer(field.stations), DILATATION=MEMORY, REPORT=MEMORY, **grid)
    cells = read_raster(made["DILATATION"]).bands["dilat"].ravel()
    shown = np.unique(maps[-4])
    assert np.abs(cells[:, None] - shown).min(axis=1) == pytest.approx(0, abs=1e-3)
    assert len(shown) < 3 * len(cells)  # the turned grid leaves corners
