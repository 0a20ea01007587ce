import numpy as np
import pytest
from closed_form import buried_fault, scatter, stereographic
from field_files import GRIDS, WGS84, line_through, write_field
from layers import MEMORY, columns_of, make_layer, point_layer
from qgis.core import QgsProcessingException


@pytest.fixture
def profile(run):
    def profile(field, wkts, crs="EPSG:4326", kind="LineString", **parameters):
        result = run("profile", FIELD=field, LINE=make_layer(wkts, crs, kind), OUTPUT=MEMORY, **parameters)
        return {**columns_of(result["OUTPUT"]), **result}

    return profile


def stations(lon, lat, ve=10.0, vn=4.0, name=None):
    ve, vn, se, sn = (np.broadcast_to(value, len(lon)).astype(float) for value in (ve, vn, 0.3, 0.4))
    return point_layer(
        lon, lat, name=name or [f"S{row}" for row in range(len(lon))], ve=ve, vn=vn, se=se, sn=sn
    )


@pytest.mark.parametrize("site", [(10.0, 45.0, 300.0), (180.0, -17.0, 300.0)])
def test_a_profile_across_a_buried_fault_recovers_its_arctangent(run, profile, tmp_path, site):
    lon, lat = scatter(site, 500)
    noise = np.random.default_rng(1).normal(0, 0.3, (2, 500))
    network = stations(lon, lat, *(buried_fault(site)(lon, lat) + noise))
    field = run("abic", INPUT=network, FIELD=tmp_path / "field.tif")["FIELD"]
    found = profile(field, [line_through(site[:2], 0, 200)], INPUT=network, WIDTH=60, STATIONS=MEMORY)
    north = found["distance"] - 100
    # Going north, left is west.
    assert found["v_across"] == pytest.approx(-30 / np.pi * np.arctan(north / 15), abs=0.75)
    assert found["v_along"] == pytest.approx(0, abs=0.5)
    assert found["shear"] == pytest.approx(1000 * 30 / (2 * np.pi) * 15 / (15**2 + north**2), abs=50)
    near, (x, y) = columns_of(found["STATIONS"]), stereographic(site)(lon, lat)
    inside = np.flatnonzero((np.abs(x) < 30) & (np.abs(y) < 100))
    inside = inside[np.argsort(y[inside])]
    assert sorted(near["name"]) == sorted(f"S{row}" for row in inside)
    assert near["distance"] == pytest.approx(y[inside] + 100, abs=0.05)
    assert near["v_across"] == pytest.approx(-30 / np.pi * np.arctan((near["distance"] - 100) / 15), abs=1.2)
    assert "another reference frame" not in found["log"]


@pytest.mark.parametrize("grid", GRIDS)
@pytest.mark.parametrize("projected", [False, True])
def test_along_and_across_whatever_the_two_crss(profile, tmp_path, grid, projected):
    place = GRIDS[grid][2]
    crs = ("EPSG:3031" if place[1] < 0 else "EPSG:3413") if projected else "EPSG:4326"
    wkts = [line_through(place, azimuth, km, crs) for azimuth, km in ((0, 100), (270, 0.5))]
    found = profile(write_field(tmp_path / "field.tif", grid), wkts, crs)
    names = ("v_along", "v_across", "s_v_along", "s_v_across", "dilat", "shear", "s_dilat")
    strain = (40, np.hypot(40, 25), np.sqrt(4 + 16 + 2 * 4))
    for line, expected in ((1, (4, -10, 0.4, 0.3, *strain)), (2, (-10, -4, 0.3, 0.4, *strain))):
        for name, value in zip(names, expected):
            assert found[name][found["line"] == line] == pytest.approx(value, rel=0.005)
    assert found["distance"].max() == pytest.approx(100, abs=0.01)


def test_values_are_interpolated_between_cells_and_empty_where_masked(profile, tmp_path):
    field = write_field(
        tmp_path / "field.tif", masked=lambda lon, lat: lat > 46, vn=lambda lon, lat: 10 * lat
    )
    found = profile(field, ["LINESTRING(10.01 42.5, 10.01 46.5)"])
    assert np.array_equal(np.isnan(found["v_along"]), (found["@y"] < 43) | (found["@y"] > 46))
    inner = (found["@y"] > 43.02) & (found["@y"] < 45.98)
    assert found["v_along"][inner] == pytest.approx(10 * found["@y"][inner], abs=0.01)
    assert "off the map or masked" in found["log"]


def test_a_bent_line_and_its_swath(profile, tmp_path):
    network = stations([9.5, 10.1, 9.0, 8.9, 9.5, 10.0], [45.1, 45.5, 45.0, 45.0, 44.7, 46.1])
    wkt = "MULTILINESTRING((9 45, 10 45), (10 45, 10 46))"
    field = write_field(tmp_path / "field.tif")
    found = profile(field, [wkt], kind="MultiLineString", INPUT=network, WIDTH=40, STATIONS=MEMORY)
    near, first_leg = columns_of(found["STATIONS"]), WGS84.inv(9, 45, 10, 45)[2] / 1000
    assert set(found["line"]) == {1}
    assert list(near["name"]) == ["S2", "S0", "S1"]
    assert near["distance"] == pytest.approx([0, first_leg / 2, first_leg + 55.57], abs=0.05)
    assert near["offset"] == pytest.approx([0, 11.11, -7.82], abs=0.02)
    assert near["v_along"] == pytest.approx([10, 10, 4], abs=0.02)
    assert found["v_along"][[0, -1]] == pytest.approx([10, 4], abs=0.01)


def test_stations_in_another_frame_or_outside_the_swath_draw_a_warning(profile, tmp_path):
    field, network = write_field(tmp_path / "field.tif"), stations(np.linspace(9, 11, 8), [46] * 8, ve=30)
    log = profile(field, ["LINESTRING(9 45, 11 45)"], INPUT=network, STATIONS=MEMORY, REPORT=MEMORY)["log"]
    assert "differ from the map by 20.0 mm/yr" in log
    assert "No station is in the swath" in log


def test_the_report_is_one_file_and_shows_names_as_text(profile, tmp_path):
    network = stations([9.5, 10, 10.5], [45, 45.1, 45], name=["<script>alert(1)</script>", "=A1", "$x^$"])
    outputs = {"REPORT": tmp_path / "report.html", "STATIONS": tmp_path / "near.csv"}
    profile(write_field(tmp_path / "field.tif"), ["LINESTRING(9 45, 11 45)"], INPUT=network, **outputs)
    page = outputs["REPORT"].read_text()
    assert "&lt;script&gt;" in page
    assert "<script" not in page
    assert page.count("src=") == page.count('src="data:') == 4
    assert ",'=A1," in outputs["STATIONS"].read_text()


def test_one_station_is_enough_to_be_shown(profile, tmp_path):
    field = write_field(tmp_path / "field.tif")
    found = profile(field, ["LINESTRING(9 45, 11 45)"], INPUT=stations([10], [45.1]), STATIONS=MEMORY)
    assert columns_of(found["STATIONS"])["v_across"] == pytest.approx([4], abs=0.01)


@pytest.mark.parametrize(
    "wkt, without, reason",
    [
        ("LINESTRING(100 0, 101 0)", [], "wholly off the map"),
        ("LINESTRING(10 45, 10 45)", [], "has a size"),
        ("LINESTRING(9 45, 11 45)", ["ve"], "not a FIELD raster"),
    ],
)
def test_input_that_cannot_be_used(profile, tmp_path, wkt, without, reason):
    with pytest.raises(QgsProcessingException, match=reason):
        profile(write_field(tmp_path / "field.tif", without=without), [wkt])
