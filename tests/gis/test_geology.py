"""Faults and volcanoes in the recommended method, from layers to outputs."""

import json
from types import SimpleNamespace

import closed_form
import numpy as np
import pytest
from layers import MEMORY, columns_of, make_layer, opened, read_raster, station_layer, write_csv
from networks import in_small_tiles, network
from pyproj import Transformer
from qgis.core import QgsApplication, QgsProcessingException, QgsRenderContext

from gnss_strain.algorithms import core
from gnss_strain.algorithms.core.data.faults import Faults

SITE = (180.0, -40.0, 90.0)
SLIP, CREEP, DEPTH = 20.0, 12.0, 12.0


def creeping_fault(lon, lat):
    """Along the date line, and right-lateral (Savage and Burford 1973)."""
    x = closed_form.stereographic(SITE)(lon, lat)[0]
    return 0 * x, -(SLIP * np.arctan(x / DEPTH) + CREEP * np.arctan(DEPTH / x)) / np.pi


STATIONS = network(SITE, creeping_fault, 120, noise=1)
STATIONS = STATIONS.take(np.abs(STATIONS.lon % 360 - 180) > 0.005)  # a drawn trace is not that exact
TRACE = Faults.of([[[180, -41.6], [180, -38.4]]], depth=DEPTH)


def drawn(layer):
    """The legend's labels of each feature."""
    layer = opened(layer)
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    context.expressionContext().appendScope(layer.createExpressionContextScope())
    renderer.startRender(context, layer.fields())
    labels = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        labels.append({rule.label() for rule in renderer.rootRule().rulesForFeature(feature, context)})
    renderer.stopRender(context)
    return labels


@pytest.fixture(scope="module")
def kept(run, tmp_path_factory):
    folder = tmp_path_factory.mktemp("geology")
    x, y = Transformer.from_crs(4326, 2193, always_xy=True).transform([180] * 4, [-41.6, -40.5, -40, -38.4])
    at = [f"{a} {b} 5" for a, b in zip(x, y)]
    wkts = [
        f"MULTICURVEZ(({at[3]}, {at[2]}), CIRCULARSTRINGZ({at[0]}, {at[1]}, {at[2]}))",
        None,
        "MULTICURVEZ((1100000 4900000 0, 1200000 4900000 0))",
    ]
    faults = make_layer(
        wkts,
        "EPSG:2193",
        "MultiCurveZ",
        name=["<Main>", "Lost", "Far"],
        Depth=["(12,10,15)", None, "deep"],
        slip_type=["Dextral"] * 3,
        sr=[19.0, 1.0, 2.0],
    )
    volcanoes = write_csv(
        folder / "list.csv",
        name=["Away", "Here", "Nowhere"],
        state=["a", "b", "c"],
        lon=[10, -179.5, ""],
        lat=[40, -40, ""],
    )
    inputs = {"INPUT": station_layer(STATIONS), "FAULTS": faults, "VOLCANOES": volcanoes}
    results = run("adaptive", **inputs, RATE_FIELD="sr", CELL_SIZE=0.04, RESULTS=folder / "run")
    rates = columns_of(results["FAULT_RATES"])
    return SimpleNamespace(**results, inputs=inputs, rates=rates, middle=rates["resolved"] > 0.5)


def test_slip_and_creep_are_recovered_whichever_way_the_parts_were_drawn(kept):
    rates = kept.rates
    inner = (
        np.abs(Transformer.from_crs(2193, 4326, always_xy=True).transform(rates["@x"], rates["@y"])[1] + 40)
        < 0.5
    )
    assert inner.sum() >= 5
    assert kept.middle[inner].all()
    assert rates["dextral"][inner] == pytest.approx(SLIP, rel=0.25)
    assert np.median(rates["creep"][inner]) == pytest.approx(CREEP, rel=0.15)
    assert rates["depth"][inner] == pytest.approx(DEPTH)
    np.testing.assert_allclose(rates["rel_creep"], np.abs(rates["creep"]) / rates["s_creep"])
    assert all(
        labels == {"Right-lateral, ≥ 10", "Creep"} for labels in np.array(drawn(kept.FAULT_RATES))[inner]
    )


def test_no_fault_is_lost_and_the_users_attributes_stay(kept):
    rates = kept.rates
    assert rates["name"][-3:].tolist() == ["<Main>", "Lost", "Far"]
    assert rates["fit"][-2:].tolist() == ["no line", "far"]
    assert rates["in_Depth"][-1] == "deep"
    assert np.isnan([rates[name][-2:] for name in ("dextral", "s_creep", "rel_opening", "resolved")]).all()
    assert drawn(kept.FAULT_RATES)[-1] == {"Not fitted"}
    given, written = (
        sum(each.geometry().length() for each in layer.getFeatures() if each.hasGeometry())
        for layer in (kept.inputs["FAULTS"], opened(kept.FAULT_RATES))
    )
    assert written == pytest.approx(given, rel=1e-4)
    assert "column 'Depth' in 1 rows: deep" in kept.log
    assert "not fitted: rows 2." in kept.log


def test_sources_has_the_listed_volcanoes_inside_the_mask(kept):
    sources = {name: values.tolist() for name, values in columns_of(kept.SOURCES).items()}
    assert (sources["name"], sources["in_state"], sources["listed"]) == (["Here"], ["b"], [1])
    assert (sources["state"], sources["list_row"], sources["@x"]) == (["quiet"], [2], [180.5])
    assert drawn(kept.SOURCES) == [{"Quiet"}]


def test_the_settings_and_the_report_tell_of_both(kept):
    parameters = json.loads(kept.SETTINGS)["parameters"]
    assert (parameters["VOLCANOES"], parameters["RATE_FIELD"]) == (str(kept.inputs["VOLCANOES"]), "sr")
    assert "FAULTS" in parameters
    with open(kept.REPORT, encoding="utf-8") as file:
        report = file.read()
    for words in ("&lt;Main&gt;", "Geodetic against geologic", "Quiet: 1", "error bars pass"):
        assert words in report


def test_faultstrain_gives_the_same_sense_and_profile_the_step(run, kept):
    segments = run("faultstrain", FIELD=kept.FIELD, FAULTS=kept.inputs["FAULTS"], OUTPUT=MEMORY)["OUTPUT"]
    segments = columns_of(segments)
    assert set(segments["sense"][segments["reliable"] == 1]) == {"right-lateral"}
    line = make_layer(["LINESTRING(179.7 -40.1, 180.3 -40.1)"], kind="LineString")
    profile = columns_of(run("profile", FIELD=kept.FIELD, LINE=line, OUTPUT=MEMORY)["OUTPUT"])
    before, after = np.interp([180 - 0.04, 180 + 0.04], profile["@x"] % 360, profile["vn"])
    assert before - after == pytest.approx(
        CREEP + 2 * (SLIP - CREEP) / np.pi * np.arctan(3.4 / DEPTH), rel=0.2
    )
    assert np.nanmax(profile["shear"]) < 400  # the step would be 1,800 over a cell


def test_tiles_give_each_section_its_rates_once():
    field = in_small_tiles(core.Adaptive, 38)(faults=TRACE).fit(STATIONS)
    assert len(list(field.parts())) > 1
    rates = core.fault_rates(field)
    assert rates["length"].sum() == pytest.approx(3.2 * 111.2, rel=0.01)
    assert np.median(rates["creep"][np.abs(rates["lat"] + 40) < 0.5]) == pytest.approx(CREEP, rel=0.2)


def test_a_section_has_the_rates_of_its_block_and_none_between_two():
    block = np.where(STATIONS.lat > -40, "north", np.where(STATIONS.lon % 360 > 180, "east", "west"))
    method = core.Adaptive(faults=TRACE)
    rates = core.fault_rates(
        method.fit(core.Stations(**{**STATIONS.columns(), "block": block.astype(object)}))
    )
    alone = core.fault_rates(method.fit(STATIONS.take(block == "north")))
    north, south = rates["lat"] > -39.8, np.abs(rates["lat"] + 40.5) < 0.3
    np.testing.assert_allclose(rates["dextral"][north], alone["dextral"][north], rtol=1e-6)
    assert np.isfinite(rates["dextral"][north]).any()
    assert set(rates["fit"][south]) == {"block edge"}
    assert np.isnan([rates["creep"][south], rates["resolved"][south]]).all()


def test_compare_says_whether_the_map_helped(run):
    points = station_layer(network(SITE, creeping_fault, 300, noise=1, seed=1))
    given = {"INPUT": station_layer(STATIONS), "CHECKPOINTS": points, "METHODS": [1], "TABLE": MEMORY}
    right, far = (make_layer([f"LINESTRING({x} -41.6, {x} -38.4)"], kind="LineString") for x in (180, 0))
    results = run("compare", **given, FAULTS=right)
    assert columns_of(results["TABLE"])["method"].tolist() == ["adaptive", "adaptive without faults"]
    assert results["BEST"] == "adaptive"
    assert "The fault map helped" in results["log"]
    assert "The fault map made no difference" in run("compare", **given, FAULTS=far)["log"]


def test_outputs_without_their_inputs_and_a_map_of_elsewhere(run):
    few = station_layer(network(SITE, closed_form.even_strain(SITE), 20, noise=1))
    results = run("adaptive", INPUT=few, FAULT_RATES=MEMORY, SOURCES=MEMORY)
    assert "(FAULT_RATES) has no effect without 'Faults'" in results["log"]
    assert results["SOURCES"].featureCount() == 0
    far = make_layer(["LINESTRING(0 0, 1 1)"], kind="LineString")
    results = run(
        "adaptive", INPUT=few, FAULTS=far, VOLCANOES=make_layer([]), FAULT_RATES=MEMORY, SOURCES=MEMORY
    )
    assert columns_of(results["FAULT_RATES"])["fit"].tolist() == ["far"]
    assert "No fault is near" in results["log"]
    assert "No listed volcano" in results["log"]
    with pytest.raises(QgsProcessingException, match="no column 'angle'"):
        run("adaptive", INPUT=few, FAULTS=far, DIP_FIELD="angle")


def test_a_map_of_short_faults_alone_says_that_they_are():
    short = Faults.of([[[180, -40], [180, -40.01]], [[0, 0], [0, 0.01]]])
    field = core.Adaptive(faults=short).fit(STATIONS.take(np.arange(20)))
    assert core.fault_rates(field)["fit"].tolist() == ["too short", "far"]


def test_faults_carry_no_share_of_ground_that_is_still():
    still = STATIONS.take(np.arange(20)).with_velocity(np.zeros((20, 2)))
    assert core.Adaptive(faults=TRACE).fit(still).findings.chosen["faults"]["share"] == 0


def test_the_dialog_is_short_at_first_sight():
    definitions = (
        QgsApplication.processingRegistry().algorithmById("gnssstrain:adaptive").parameterDefinitions()
    )
    shown = [each.name() for each in definitions if not each.flags() & each.Flag.FlagAdvanced]
    assert shown[:5] == ["INPUT", "FAULTS", "VOLCANOES", "CELL_SIZE", "RESULTS"]


def test_the_examples_creep_is_a_step_in_the_velocity_of_its_south(run, example):
    plain, creeping = (
        read_raster(example["TRUTH"]),
        read_raster(run("examplenetwork", CREEP=True, TRUTH=MEMORY)["TRUTH"]),
    )
    more = {name: creeping.bands[name] - plain.bands[name] for name in ("ve", "vn", "eyy")}
    steps, lat = np.hypot(np.diff(more["ve"]), np.diff(more["vn"])), plain.centres[1]
    assert steps.max() == pytest.approx(14, rel=0.05)
    assert steps[lat[:, 0] > -34].max() < 0.01
    # Away from the trace the strain is the velocity's gradient.
    slope = -1000 * np.gradient(more["vn"], 0.02 * 111, axis=0)
    smooth = (np.abs(slope) < 200) & (np.abs(lat + 35.75) < 0.5)
    np.testing.assert_allclose(slope[smooth], more["eyy"][smooth], atol=5)


def test_the_log_warns_when_the_error_bars_fail(run):
    """A third of the stations are far worse than they say."""
    stations = network(SITE, closed_form.even_strain(SITE), 150, noise=1)
    errors = np.random.default_rng(0).normal(0, 20, (150, 2)) * (np.arange(150) % 3 == 0)[:, None]
    for given, warns in ((stations, False), (stations.with_velocity(stations.velocity + errors), True)):
        assert ("error bars fail" in run("adaptive", INPUT=station_layer(given))["log"]) == warns


def test_ranking_refuses_other_layers(run, kept):
    with pytest.raises(QgsProcessingException, match="lacks the fields rel_normal"):
        run("rank", RESULT=kept.FAULT_RATES, OUTPUT=MEMORY)
