"""gnssstrain:compare in real QGIS."""

import closed_form
import numpy as np
import pytest
from closed_form import SITES
from layers import MEMORY, columns_of, point_layer, read_raster, station_columns, station_layer, write_csv
from networks import network
from qgis.core import QgsApplication, QgsProcessingException

from gnss_strain.algorithms.core.validation.methods import METHODS

SITE = SITES["date line"]
FAULT = closed_form.buried_fault(SITE, depth=60)
STATIONS = network(SITE, FAULT, count=70, noise=1)
POINTS = network((*SITE[:2], 300), FAULT, count=20, noise=1, seed=5)
EULER, ABIC, SHEN, DELAUNAY = 0, 2, 3, 8


def test_the_options_are_the_baseline_and_every_estimator():
    algorithm = QgsApplication.processingRegistry().algorithmById("gnssstrain:compare")
    assert algorithm.parameterDefinition("METHODS").options() == list(METHODS)


def test_every_method_beats_the_baseline_across_a_fault(run, tmp_path):
    outputs = {"TABLE": tmp_path / "table.gpkg", "SPREAD": tmp_path / "spread.tif"}
    results = run("compare", INPUT=station_layer(STATIONS), FOLDS=2, CELL_SIZE=0.5, **outputs)
    table = columns_of(results["TABLE"])
    assert list(table["method"]) == list(METHODS)
    assert (table["mean_error"][1:] < table["mean_error"][0] / 1.5).all()
    assert (table["in_rms_e"][1:] < table["rms_e"][1:]).all()
    assert results["BEST"] == table["method"][table["mean_error"].argmin()]
    bands = read_raster(results["SPREAD"]).bands
    assert list(bands) == ["spread", "spread_dilat", "spread_shear", "methods"]
    assert np.nanmax(bands["methods"]) == len(METHODS) - 1
    # The fault's own shear reaches 80.
    assert 1 < np.nanmedian(bands["spread"]) < 30


def test_errors_at_check_points_are_those_of_the_method_run_alone(run):
    layers = {"INPUT": station_layer(STATIONS)}
    results = run("compare", CHECKPOINTS=station_layer(POINTS), METHODS=[EULER, ABIC], TABLE=MEMORY, **layers)
    alone = columns_of(run("abic", POINTS=station_layer(POINTS), AT_POINTS=MEMORY, **layers)["AT_POINTS"])
    east, north = POINTS.ve - alone["ve"], POINTS.vn - alone["vn"]
    table = columns_of(results["TABLE"])
    assert table["rms_e"][1] == pytest.approx(np.sqrt(np.mean(east**2)))
    assert table["min_n"][1] == pytest.approx(north.min())
    assert table["mean_error"][1] == pytest.approx(np.hypot(east, north).mean())
    assert results["BEST"] == "abic"
    assert "more than chance" in results["log"]


@pytest.mark.parametrize("same_columns", [True, False])
def test_check_points_use_the_chosen_columns_if_they_have_them(run, tmp_path, same_columns):
    def with_decoy(stations):
        return {**station_columns(stations), "ve": stations.ve + 40, "wanted": stations.ve}

    columns = with_decoy(POINTS) if same_columns else station_columns(POINTS)
    results = run(
        "compare",
        INPUT=point_layer(STATIONS.lon, STATIONS.lat, **with_decoy(STATIONS)),
        VE_FIELD="wanted",
        CHECKPOINTS=write_csv(tmp_path / "points.csv", lon=POINTS.lon, lat=POINTS.lat, **columns),
        METHODS=[ABIC],
        TABLE=MEMORY,
    )
    assert columns_of(results["TABLE"])["rms_e"][0] < 1


def test_check_points_without_velocities_are_named_in_the_refusal(run):
    points = point_layer(POINTS.lon, POINTS.lat, name=POINTS.name)
    with pytest.raises(QgsProcessingException, match=r"CHECKPOINTS.*east velocity"):
        run("compare", INPUT=station_layer(STATIONS), CHECKPOINTS=points)


def test_a_method_that_fails_is_a_row_and_the_outputs_are_still_written(run, tmp_path):
    files = {"TABLE": tmp_path / "t.csv", "SPREAD": tmp_path / "s.tif", "REPORT": tmp_path / "r.html"}
    three = station_layer(STATIONS.take(np.arange(3)))
    results = run("compare", INPUT=three, CHECKPOINTS=station_layer(POINTS), METHODS=[EULER, ABIC], **files)
    table = columns_of(results["TABLE"])
    assert results["BEST"] == "eulerpole"
    assert "Too few stations" in table["failure"][1]
    assert "Too few stations" in files["REPORT"].read_text()
    assert np.isnan(read_raster(files["SPREAD"]).bands["spread"]).all()
    assert "needs two methods" in results["log"]


def test_the_report_is_whole_and_shows_names_as_text(run, tmp_path):
    names = np.where(np.arange(len(STATIONS)) == 0, "<script>x", STATIONS.name)
    layer = point_layer(STATIONS.lon, STATIONS.lat, **{**station_columns(STATIONS), "name": names})
    points = station_layer(STATIONS.take(np.arange(15)))
    report = tmp_path / "report.html"
    run("compare", INPUT=layer, CHECKPOINTS=points, METHODS=[EULER, ABIC, SHEN, DELAUNAY], REPORT=report)
    page = report.read_text()
    for part in (
        "Verdict",
        "External:",
        "Internal:",
        "Bias",
        "shen, by D",
        "Maximum shear",
        "Spread between",
    ):
        assert part in page
    assert "&lt;script&gt;x" in page
    assert "<script" not in page
    assert "http" not in page
