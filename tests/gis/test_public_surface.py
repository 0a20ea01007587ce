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

RELEASED = Path(__file__).parent / "released"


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
