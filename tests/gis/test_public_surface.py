"""The two promises: what scripts name keeps working, and what users stored keeps opening.

`released/` holds what main has released. It is only ever added to.
"""

import json
from pathlib import Path

import numpy as np
import public_surface
import pytest
from layers import MEMORY, columns_of, make_layer, opened, read_raster
from qgis.core import QgsProcessingModelAlgorithm

from gnss_strain.algorithms import core

RELEASED = Path(__file__).parent / "released"
TENSORS = json.loads((RELEASED / "tensors.json").read_text())


def test_nothing_public_is_removed_or_changes_its_meaning(tmp_path):
    released, today = set(public_surface.SNAPSHOT.read_text().splitlines()), public_surface.facts(tmp_path)
    assert not sorted(released - today), "a script that uses these would break"
    assert not sorted(today - released), "these are new: run scripts/generate --surface"


# The stored files hold a synthetic strain: exx = 60, eyy = −20 and exy = 25 around 10°E on the equator.
def test_a_stored_field_still_resolves_on_a_fault(run):
    fault = make_layer(["LINESTRING(9.8 0, 10.2 0)"], kind="LineString")
    found = columns_of(
        run("faultstrain", FIELD=RELEASED / "field.tif", FAULTS=fault, OUTPUT=MEMORY)["OUTPUT"]
    )
    assert found["normal"] == pytest.approx(-20, abs=0.2)
    assert found["along"] == pytest.approx(25, abs=0.2)
    assert (found["s_along"] > 0).all()


def test_stored_settings_and_stations_still_give_the_stored_field(run):
    settings = json.loads((RELEASED / "settings.json").read_text())
    again = run(
        settings["algorithm"], INPUT=RELEASED / "stations.geojson", FIELD=MEMORY, **settings["parameters"]
    )
    stored, today = read_raster(RELEASED / "field.tif"), read_raster(again["FIELD"])
    assert today.transform == stored.transform
    assert list(today.bands)[: len(stored.bands)] == list(stored.bands)
    np.testing.assert_allclose(today.bands["dilat"], stored.bands["dilat"], atol=0.2)


@pytest.mark.parametrize("method", TENSORS)
def test_stored_settings_give_a_published_methods_stored_tensor(run, method):
    """A synthetic fault under stations of unequal quality."""
    stored, stations = TENSORS[method], RELEASED / "network.csv"
    places = make_layer([f"POINT({lon} {lat})" for lon, lat in stored["places"]])
    found = run(method, INPUT=stations, POINTS=places, AT_POINTS=MEMORY, **stored["settings"]["parameters"])
    columns = columns_of(found["AT_POINTS"])
    then, today = (
        np.array(stored["tensors"]),
        np.array([columns[name] for name in ("exx", "eyy", "exy")], float).T,
    )
    assert np.median(np.linalg.norm(today - then, axis=1) / np.linalg.norm(then, axis=1)) < 0.01


def test_a_stored_model_still_runs():
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(RELEASED / "ranking.model3"))
    stations, fault = (
        str(RELEASED / "stations.geojson"),
        make_layer(["LINESTRING(9.8 0, 10.2 0)"], kind="LineString"),
    )
    outputs = {each.name(): MEMORY for each in model.destinationParameterDefinitions()}
    results = processing.run(model, {"INPUT": stations, "FAULTS": fault, "VOLCANOES": stations, **outputs})
    assert columns_of(results["fault_ranks:RANKED_FAULTS"])["along"] == pytest.approx(25, abs=0.5)
    assert results["volcano_ranks:RANKED_VOLCANOES"].featureCount() == opened(stations).featureCount()


@pytest.mark.parametrize("chosen", [{}, {"EXTENT": "19,21.05,-1,0.5", "CELL_SIZE": 0.1}])
def test_grid_in_python_has_the_values_of_the_raster(run, chosen):
    raster = read_raster(run("abic", INPUT=RELEASED / "network.csv", FIELD=MEMORY, **chosen)["FIELD"])
    field = core.Abic().fit(core.read_stations(RELEASED / "network.csv"))
    values = core.grid(field, (19, 21.05, -1, 0.5), 0.1) if chosen else core.grid(field)
    west, cell, _, north, *_ = raster.transform
    assert (values["lon"][0], values["lat"][0]) == pytest.approx((west + cell / 2, north - cell / 2))
    assert list(values) == ["lon", "lat", *raster.bands]
    for name, band in raster.bands.items():
        np.testing.assert_allclose(values[name], band, rtol=1e-5, atol=1e-5)
