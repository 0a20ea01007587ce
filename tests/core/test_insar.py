"""InSAR and vertical rates in the recommended method, without QGIS."""

import json
import pickle
import zipfile
from dataclasses import replace

import numpy as np
import pytest
import surveys

from gnss_strain.algorithms.core import (
    Adaptive,
    StrainError,
    Track,
    evaluate,
    fault_rates,
    read_faults,
    read_tracks,
    vertical_field,
    volcano_sources,
)
from gnss_strain.algorithms.core.data.volcanoes import Volcanoes
from gnss_strain.algorithms.core.estimators.adaptive.insar import cells
from gnss_strain.algorithms.core.estimators.adaptive.insar.checks import check_tracks
from gnss_strain.algorithms.core.physics.point_source import Shape, point_uplift
from gnss_strain.algorithms.core.runtime.progress import SILENT

PATCH = (-0.5, 0.55)
LAT = np.linspace(-0.7, 0.7, 57)


@pytest.fixture(scope="module", autouse=True)
def fewer_cells():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(cells, "_FEWEST_CELLS", 0)
        patch.setattr(cells, "_CELLS_PER_TRACK", 170)
        yield


@pytest.fixture(scope="module")
def joint():
    """One track has an unwrapping error."""
    up, down = surveys.track("up"), surveys.track("down")
    up = replace(up, los=up.los + 14 * (np.hypot(up.lon - PATCH[0], up.lat - PATCH[1]) < 0.2))
    return pickle.loads(pickle.dumps(Adaptive(los=[up, down]).fit(surveys.stations())))


def test_tracks_sharpen_a_fault_that_lies_between_the_stations(joint):
    alone, both = (evaluate(each, -0.2, LAT) for each in (Adaptive().fit(surveys.stations()), joint))
    misses = [np.abs(each["exy"] - surveys.shear(LAT)) for each in (alone, both)]
    assert misses[1].mean() < 0.6 * misses[0].mean()
    assert np.mean(misses[1] < 1.96 * both["s_exy"]) > 0.9


def test_a_basin_sinks_and_neither_it_nor_an_unwrapping_error_is_strain(joint):
    lon, lat = np.transpose([surveys.BASIN, PATCH, (5, 5)])
    vertical = vertical_field(joint)(lon, lat)
    assert vertical["vu"][:2] == pytest.approx([-surveys.SINKING, 0], abs=3)
    assert np.isnan(vertical["vu"][2])
    around = evaluate(joint, lon[:2, None] + np.linspace(-0.25, 0.25, 11), lat[:2, None])
    assert np.abs(around["dilat"]).max() < 25 and around["rel_dilat"].max() < 2.5


def test_each_track_gets_its_ramp_and_its_real_noise(joint):
    table = joint.findings.tables["los"]
    np.testing.assert_allclose(table["los"], table["los_fit"] + table["ramp"] + table["res"], atol=1e-6)
    assert np.median(table["res"][table["unwrapped"]]) == pytest.approx(14, abs=2)
    assert table["weight"][table["unwrapped"]].max() < 0.01
    assert np.median(table["size"][np.abs(table["lat"]) < 0.1]) < np.median(table["size"][table["lat"] > 0.5])
    for name, learnt in joint.findings.chosen["tracks"].items():
        assert (learnt["ramp_east"], learnt["ramp_north"]) == pytest.approx(surveys.RAMPS[name], abs=1.2)
        assert learnt["atmosphere_mm_yr"] == pytest.approx(0.8, rel=0.5)


def test_a_basin_under_one_track_is_no_strain_and_blocks_share_the_track_out():
    stations = surveys.stations()
    stations = replace(stations, block=np.where(stations.lat > 0, "north", "south").astype(object))
    field = Adaptive(los=[surveys.track("up", 0.06)]).fit(stations)
    lon, lat = surveys.BASIN
    assert vertical_field(field)(lon, lat)["vu"] == pytest.approx(-surveys.SINKING, abs=5)
    assert np.abs(evaluate(field, lon + np.linspace(-0.25, 0.25, 11), lat)["dilat"]).max() < 30
    assert set(np.sign(field.findings.tables["los"]["lat"])) >= {-1, 1}


def test_tracks_fix_a_mapped_faults_slip_in_tiles(tmp_path, monkeypatch):
    line = {"type": "LineString", "coordinates": [[-3, 0], [3, 0]]}
    fault = {"type": "Feature", "geometry": line, "properties": {"rake": 180}}
    (tmp_path / "map.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": [fault]}))
    monkeypatch.setattr(Adaptive, "tile_stations", 30)
    monkeypatch.setattr("gnss_strain.algorithms.core.fitting.tiles.plan._MOST_IN_A_SMALL_NETWORK", 30)
    tracks = [surveys.track(name, 0.12) for name in surveys.LOOKS]
    field = Adaptive(faults=read_faults(tmp_path / "map.geojson"), los=tracks).fit(surveys.stations(36))
    field = pickle.loads(pickle.dumps(field))
    rates = fault_rates(field)
    assert len(field.findings.chosen["tiles"]) > 1 and set(field.findings.chosen["tracks"]) == set(
        surveys.LOOKS
    )
    slip, sigma = (rates[name][np.abs(rates["lon"]) < 0.6] for name in ("dextral", "s_dextral"))
    assert (
        slip.mean() == pytest.approx(surveys.SLIP, abs=2)
        and (np.abs(slip - surveys.SLIP) < 2.5 * sigma).all()
    )
    assert evaluate(field, 0, 0.02)["exy"] == pytest.approx(surveys.shear(0.02), rel=0.25)
    assert vertical_field(field)(*surveys.BASIN)["vu"] == pytest.approx(-surveys.SINKING, abs=5)


def test_a_track_finds_a_volcanos_depth_and_takes_no_basin_for_a_source():
    def mogi(lon, lat):
        x, y = surveys.KM * (lon - PATCH[0]), surveys.KM * (lat - PATCH[1])
        return 750 * 1.5 / np.pi * np.array([x, y, 4 + 0 * x]) / (x * x + y * y + 16) ** 1.5

    stations = surveys.stations()
    stations = stations.with_velocity(stations.velocity + mogi(stations.lon, stations.lat)[:2].T)
    tracks = [surveys.track(name, 0.02) for name in surveys.LOOKS]
    tracks = [replace(t, los=t.los + (mogi(t.lon, t.lat) * t.look.T).sum(axis=0)) for t in tracks]
    places = np.transpose([np.add(PATCH, 0.02), np.add(PATCH, [0.09, 0]), surveys.BASIN, (0.5, 0.5)])
    listed = Volcanoes(*places, np.array(["it", "beside it", "over the basin", "far"], dtype=object))
    found = volcano_sources(Adaptive(volcanoes=listed, los=tracks).fit(stations), mask=False)
    assert found["state"].tolist() == ["inflating", "quiet", "unseen", "quiet"]
    assert (found["depth"][0], found["volume"][0]) == pytest.approx((4, 1.5), rel=0.15)


def test_three_cracks_lift_the_ground_as_five_thirds_of_a_sphere():
    """Their moments add up to (3λ + 2μ) ΔV in every direction, and a sphere's is (λ + 2μ) ΔV."""
    x, y, depth = np.array([0, 2.0, -7]), np.array([0, 3.0, 1]), 4.0
    cracks = [(Shape.SILL, 0), (Shape.DYKE, 0.4), (Shape.DYKE, 0.4 + np.pi / 2)]
    sphere = 750 / np.pi * depth / (x * x + y * y + depth**2) ** 1.5
    np.testing.assert_allclose(point_uplift(Shape.SPHERE, x, y, depth, 0), sphere)
    np.testing.assert_allclose(
        sum(point_uplift(shape, x, y, depth, way) for shape, way in cracks), sphere * 5 / 3
    )


@pytest.mark.parametrize(
    ("factor", "words"),
    [(-1, "sign is reversed"), (1e-3, "unit"), (0.1, "unit"), (10, "unit"), (1e3, "unit")],
)
def test_a_wrong_track_is_named_and_left_out(factor, words):
    up, down = surveys.track("up"), surveys.track("down")
    stations = surveys.stations(60)
    stations = replace(stations, vu=surveys.up(stations.lon, stations.lat))
    checked = check_tracks([up, replace(down, los=factor * down.los), up], stations, SILENT)
    assert [each.name for each in checked.tracks] == ["up"]
    wrong, twice = map(str, checked.warnings)
    assert wrong.startswith("Track down was left out") and words in wrong and "given twice" in twice


def test_a_track_elsewhere_is_named_and_changes_nothing():
    stations, track = surveys.stations(), surveys.track("up")
    field = Adaptive(los=[replace(track, lon=track.lon + 170)]).fit(stations)
    assert "Track up lies too far" in str(field.findings.warnings[-1])
    assert evaluate(field, 0, 0.1) == evaluate(Adaptive().fit(stations), 0, 0.1)


def test_vertical_rates_alone_are_mapped_within_their_sigmas():
    stations, rng = surveys.stations(80), np.random.default_rng(0)

    def truth(lon, lat):
        return 5 * np.sin(2 * lon) * np.cos(2 * lat)

    rates = truth(stations.lon, stations.lat) + rng.normal(0, 0.5, 80)
    rates[:3] = np.nan, np.nan, 60
    lon, lat = rng.uniform(-0.8, 0.8, (2, 300))
    values = vertical_field(Adaptive().fit(replace(stations, vu=rates, su=np.full(80, 0.5))))(lon, lat)
    misses = np.abs(values["vu"] - truth(lon, lat))
    assert misses.mean() < 0.4 and np.mean(misses < 1.96 * values["s_vu"]) > 0.85


def test_an_egms_table_is_read_as_it_comes(tmp_path):
    dates = ",".join(str(20180101 + day) for day in range(300))
    header = "pid,mp_type,latitude,longitude,easting,northing,los_east,los_north,los_up,mean_velocity"
    rows = [
        f"1A,0,45.{n},9.5,4e6,2e6,-0.6,-0.11,0.79,{rate},0.{n}," + "0.1," * 299 + "0"
        for n, rate in enumerate(["-2.5", "1", ""])
    ]
    with zipfile.ZipFile(tmp_path / "EGMS_L2b_015.zip", "w") as archive:
        archive.writestr("a.xml", "<a/>")
        archive.writestr("a.csv", "\r\n".join([f"{header},mean_velocity_std,{dates}", *rows]))
    with pytest.warns(UserWarning, match="1 of 3 rows"):
        (track,) = read_tracks(tmp_path / "EGMS_L2b_015.zip")
    assert (track.name, track.lat.tolist(), track.los.tolist()) == ("EGMS_L2b_015", [45, 45.1], [-2.5, 1])
    np.testing.assert_equal(track.s_los, [np.nan, 0.1])


def test_bad_tracks_are_refused(tmp_path):
    (tmp_path / "ortho.csv").write_text("pid,easting,northing,mean_velocity\n1,2,3,4\n")
    for call, words in (
        (lambda: read_tracks(tmp_path / "ortho.csv"), "lacks the columns .*los_east"),
        (lambda: Track.from_arrays("A", [0, 1], 0, 1, 39, -12, 0), "not of unit length"),
        (lambda: Adaptive(los=["a.csv"]).fit(surveys.stations()), "list of tracks"),
        (
            lambda: Adaptive(los=[surveys.track("up")]).fit(replace(surveys.stations(), displacements=True)),
            "displacements",
        ),
    ):
        with pytest.raises(StrainError, match=words):
            call()
