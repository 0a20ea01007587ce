"""The bundled models, and chains with QGIS's own algorithms."""

import closed_form
import numpy as np
import pytest
from benchmarks import synthetic_series
from layers import MEMORY, columns_of, make_layer, opened, read_raster, station_layer
from networks import network
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsRasterLayer

from gnss_strain.algorithms.core import read_stations
from gnss_strain.plugin.bundled_models import MODEL_FILES

SITE = (138.0, 36.0, 300.0)
EVEN = closed_form.even_strain(SITE)
FAULTS, VOLCANOES = "fault_ranks:RANKED_FAULTS", "volcano_ranks:RANKED_VOLCANOES"


def median_dilatation(path):
    return np.nanmedian(read_raster(path).bands["dilat"])


@pytest.mark.parametrize("path", MODEL_FILES, ids=lambda path: path.stem)
def test_a_model_is_in_the_toolbox_and_is_a_plain_valid_model_file(path):
    plain = QgsProcessingModelAlgorithm()
    assert plain.fromFile(str(path))
    assert plain.validate() == (True, [])
    listed = QgsApplication.processingRegistry().createAlgorithmById(f"gnssstrain:{path.stem}")
    assert listed.displayName() == plain.name()
    assert listed.shortHelpString()
    registered = QgsApplication.processingRegistry().algorithmById(listed.id())
    assert "strain:DILATATION" in [output.name() for output in registered.outputDefinitions()]


def test_from_a_file_with_a_blunder_to_strain(run, tmp_path):
    made = network(SITE, EVEN, 100, noise=True)
    rows = zip(made.lon, made.lat, made.ve + 15 * (np.arange(100) == 40), made.vn)
    path = tmp_path / "net.gmt"
    path.write_text(
        "".join(
            f"{x:.4f} {y:.4f} {e:.2f} {n:.2f} 0.3 0.3 0.0 S{at}\n" for at, (x, y, e, n) in enumerate(rows)
        )
    )
    results = run("filetostrain", FILE=path, **{"screen:REJECTED": MEMORY, "strain:DILATATION": MEMORY})
    assert "S40" in columns_of(results["screen:REJECTED"])["name"]
    assert median_dilatation(results["strain:DILATATION"]) == pytest.approx(40, abs=2)


def test_from_series_to_strain(run, tmp_path):
    made, random = network(SITE, EVEN, 25), np.random.default_rng(0)
    for index, (lon, lat, ve, vn) in enumerate(zip(made.lon, made.lat, made.ve, made.vn)):
        positions = synthetic_series.motion(random, 1500, [ve, vn, 0], seasons=2)
        synthetic_series.write_tenv3(tmp_path / f"S{index:03}.tenv3", f"S{index:03}", positions, (lon, lat))
    results = run("seriestostrain", FOLDER=tmp_path, **{"strain:DILATATION": MEMORY})
    assert median_dilatation(results["strain:DILATATION"]) == pytest.approx(40, abs=2)


def test_the_examples_active_faults_and_volcano_rank_first(run, example, tmp_path):
    inputs = {"INPUT": example["OUTPUT"], "FAULTS": example["FAULTS"], "VOLCANOES": example["VOLCANOES"]}
    results = run("faultsandvolcanoes", **inputs, **{FAULTS: tmp_path / "faults.gpkg", VOLCANOES: MEMORY})
    faults, volcanoes = columns_of(results[FAULTS]), columns_of(results[VOLCANOES])
    assert faults["e_rank"].tolist() == list(range(1, len(faults["e_rank"]) + 1))
    assert (np.diff(np.maximum(faults["rel_normal"], faults["rel_along"])) <= 0).all()
    assert faults["e_rank"][faults["name"] == "Synthetic inactive fault"].min() > 0.7 * len(faults["e_rank"])
    assert np.median(faults["along"][faults["name"] == "Synthetic right-lateral fault"]) > 100
    assert volcanoes["name"].tolist() == ["Synthetic inflating volcano", "Synthetic quiet volcano"]
    assert volcanoes["state"].tolist() == ["inflating", "quiet"]
    for layer in (opened(results[FAULTS]), results[VOLCANOES]):
        assert layer.renderer().type() == "RuleRenderer"


@pytest.mark.parametrize("region", ["japan", "california"])
def test_real_faults_and_volcanoes(run, data, tmp_path, region):
    stations = read_stations(data / "networks" / f"{region}.csv")
    results = run(
        "faultsandvolcanoes",
        INPUT=station_layer(stations.take(stations.lat > 38 if region == "japan" else stations.lat < 35)),
        FAULTS=data / "overlays" / f"faults_{region}.geojson",
        VOLCANOES=data / "overlays" / "volcanoes_gvp.csv",
        **{FAULTS: tmp_path / "faults.gpkg", VOLCANOES: tmp_path / "volcanoes.gpkg"},
    )
    faults, volcanoes = columns_of(results[FAULTS]), columns_of(results[VOLCANOES])
    assert len(volcanoes["e_rank"]) > 1000
    assert volcanoes["supported"][0] == 1
    assert (np.diff(volcanoes["supported"]) <= 0).all()
    assert np.isnan(volcanoes["dilat"][volcanoes["supported"] == 0]).all()
    seen = volcanoes["state"] != "unseen"
    assert seen[: seen.sum()].all()
    assert (np.diff((np.abs(volcanoes["volume"]) / volcanoes["s_volume"])[seen]) <= 0).all()
    # The geologists' sense of slip: Japan's reverse faults close, and the San Andreas is right-lateral.
    if region == "japan":
        rates = -faults["normal"][faults["slip_type"] == "Reverse"]
    else:
        rates = faults["along"][["San Andreas" in (name or "") for name in faults["name"]]]
    assert len(rates) > 50
    assert np.mean(rates[:50] > 0) > 0.95


def test_outputs_chain_into_qgiss_own_algorithms(run):
    maps = run("abic", INPUT=station_layer(network(SITE, EVEN)), DILATATION=MEMORY, FIELD=MEMORY)
    zone = make_layer(
        ["POLYGON((137.5 35.5, 138.5 35.5, 138.5 36.5, 137.5 36.5, 137.5 35.5))"], kind="Polygon"
    )
    zonal = run(
        "native:zonalstatisticsfb",
        INPUT=zone,
        INPUT_RASTER=maps["DILATATION"],
        RASTER_BAND=1,
        STATISTICS=[2],
        OUTPUT=MEMORY,
    )
    assert columns_of(zonal["OUTPUT"])["_mean"] == pytest.approx([40], abs=0.5)
    field = QgsRasterLayer(maps["FIELD"], "field")
    difference = run(
        "qgis:rastercalculator", EXPRESSION='"FIELD@5" - "FIELD@6"', LAYERS=[maps["FIELD"]], OUTPUT=MEMORY
    )
    assert np.nanmedian(*read_raster(difference["OUTPUT"]).bands.values()) == pytest.approx(80, abs=1)
    contours = run("gdal:contour", INPUT=field, BAND=1, INTERVAL=2, OUTPUT=MEMORY)
    assert {-4, 0, 4} <= set(columns_of(contours["OUTPUT"])["ELEV"])
