"""The resolution test as a Processing algorithm."""

from dataclasses import replace

import closed_form
import numpy as np
import pytest
from layers import MEMORY, read_raster, station_layer
from networks import network
from qgis.core import QgsRasterLayer

from gnss_strain.algorithms.core import Adaptive, resolution

SITE = closed_form.SITES["equator"]
STATIONS = network(SITE, closed_form.buried_fault(SITE), 80)


def test_blocks_give_a_styled_raster_and_a_report_with_checkerboards(run, tmp_path):
    stations = replace(STATIONS, block=np.where(STATIONS.lon > 20, "east", "west"))
    layer, paths = station_layer(stations, side=stations.block), (tmp_path / "a.tif", tmp_path / "a.html")
    run("resolutiontest", INPUT=layer, BLOCK_FIELD="side", CELL_SIZE=0.25, OUTPUT=paths[0], REPORT=paths[1])
    raster = read_raster(paths[0])
    held = np.isfinite(raster.bands["wavelength"])
    expected = resolution(Adaptive(), stations, *raster.centres)
    assert 0.5 < held.mean() < 1
    assert raster.bands["wavelength"][held] == pytest.approx(expected[held], rel=1e-3)
    styled = QgsRasterLayer(str(paths[0]))
    assert styled.renderer().classificationMin() == pytest.approx(np.percentile(expected[held], 2), rel=0.01)
    page = paths[1].read_text(encoding="utf-8")
    assert page.count("Dilatation in squares of") >= 2
    assert f"median resolved wavelength is {float(f'{np.median(expected[held]):.2g}'):g} km" in page


def test_a_grid_beside_the_network_is_empty_and_says_so(run, tmp_path):
    layer = station_layer(STATIONS.take(np.arange(20)))
    made = run("resolutiontest", INPUT=layer, EXTENT="60,61,0,1", OUTPUT=MEMORY, REPORT=tmp_path / "a.html")
    assert np.isnan(read_raster(made["OUTPUT"]).bands["wavelength"]).all()
    assert "No cell has a value" in made["log"]
