import numpy as np
import pytest
from field_files import GRIDS, WGS84, line_through, write_field
from layers import MEMORY, columns_of, make_layer, opened
from qgis.core import QgsDistanceArea, QgsProcessingException, QgsRenderContext

EAST_WEST = "LINESTRING(9.5 45, 10.5 45)"


@pytest.fixture
def field(tmp_path):
    return write_field(tmp_path / "field.tif")


@pytest.fixture
def resolve(run):
    def resolve(field, wkts, crs="EPSG:4326", kind="LineString", columns=None, **parameters):
        faults = make_layer(wkts, crs, kind, **(columns or {}))
        result = run("faultstrain", **{"FIELD": field, "FAULTS": faults, "OUTPUT": MEMORY, **parameters})
        return {**columns_of(result["OUTPUT"]), **result}

    return resolve


def test_an_even_field_on_an_east_west_fault(resolve, field):
    found = resolve(field, [EAST_WEST], SEGMENT=10)
    assert found["length_km"] == pytest.approx([78.847 / 8] * 8, rel=1e-4)
    expected = {"normal": -20, "along": 25, "s_normal": 4, "s_along": 3, "rel_normal": 5, "rel_along": 25 / 3}
    for name, value in expected.items():
        assert found[name] == pytest.approx(value, abs=0.01)
    assert (set(found["sense"]), set(found["reliable"])) == ({"right-lateral"}, {1})


@pytest.mark.parametrize("grid", GRIDS)
@pytest.mark.parametrize("projected", [False, True])
def test_the_rates_refer_to_true_north_whatever_the_two_crss(resolve, tmp_path, grid, projected):
    place = GRIDS[grid][2]
    crs = ("EPSG:3031" if place[1] < 0 else "EPSG:3413") if projected else "EPSG:4326"
    beside = [((place[0] + shift + 180) % 360 - 180, place[1]) for shift in (-0.3, 0, 0.3)]
    wkts = [line_through(at, azimuth, 8, crs) for azimuth in (90, 0, 45) for at in beside]
    found = resolve(write_field(tmp_path / "field.tif", grid), wkts, crs)
    assert found["normal"] == pytest.approx(np.repeat([-20, 60, -5], 3), abs=0.05)
    assert found["along"] == pytest.approx(np.repeat([25, -25, -40], 3), abs=0.05)
    assert found["length_km"] == pytest.approx(8, abs=0.01)


def test_sigmas_come_from_the_full_covariance(resolve, field):
    found = resolve(field, [line_through((10, 45), 45, 5)])
    # normal = (exx + eyy) / 2 - exy and along = (eyy - exx) / 2; the covariances xx,yy and yy,xy are 4 and 3.
    assert found["s_normal"] == pytest.approx([np.sqrt((4 + 16 + 2 * 4) / 4 + 9 - 3)], abs=0.01)
    assert found["s_along"] == pytest.approx([np.sqrt((4 + 16 - 2 * 4) / 4)], abs=0.01)


def test_the_direction_of_drawing_does_not_matter(resolve, tmp_path):
    field = write_field(tmp_path / "field.tif", exx=lambda lon, lat: 80 * np.sin(3 * lon + 2 * lat))
    corners = [f"{x} {y}" for x, y in np.random.default_rng(0).uniform((9, 44), (11, 46), (6, 2))]
    there, back = (resolve(field, [f"LINESTRING({','.join(way)})"]) for way in (corners, corners[::-1]))
    for name in ("normal", "along", "s_normal", "s_along", "strike", "@x", "@y"):
        assert there[name] == pytest.approx(back[name][::-1], abs=1e-3)


def test_a_line_across_the_date_line_goes_the_short_way_and_shows_with_the_map(resolve, tmp_path):
    found = resolve(write_field(tmp_path / "field.tif", "date line"), ["LINESTRING(179.5 -17, -179.5 -17)"])
    assert found["length_km"].sum() == pytest.approx(WGS84.inv(179.5, -17, -179.5, -17)[2] / 1000, rel=1e-3)
    assert np.all(np.abs(found["@x"] - 180) < 0.5)
    assert found["along"] == pytest.approx(25, abs=0.01)


def test_parts_stay_apart_and_features_without_length_are_named(resolve, field):
    wkts = [
        "MULTILINESTRING((9 45, 9.1 45), (11 44, 11 44.05), (10 46, 10 46))",
        "MULTILINESTRING((10 45, 10 45))",
        None,
        "MULTILINESTRING((10 44, 10 44, 10.1 44, 10.1 44))",
    ]
    found = resolve(field, wkts, kind="MultiLineString", columns={"name": ["two", "dot", "none", "stutter"]})
    assert list(found["name"]) == ["two", "two", "stutter"]
    assert found["normal"] == pytest.approx([-20, 60, -20], abs=0.01)
    assert "give no result: 2, 3" in found["log"]


def test_heights_curves_and_closed_rings(resolve, field):
    raised = resolve(field, ["LINESTRING Z (9.5 45 100, 9.6 45 900)"], kind="LineStringZ")
    assert raised["along"] == pytest.approx([25], abs=0.01)
    arc = resolve(field, ["CIRCULARSTRING(9.5 45, 10 45.5, 10.5 45)"], kind="CompoundCurve", SEGMENT=2)
    assert (arc["normal"].min(), arc["normal"].max()) == pytest.approx((20 - 47.17, 20 + 47.17), abs=0.5)
    ring = resolve(field, ["LINESTRING(10 45, 10.014101 45, 10.014101 45.01, 10 45.01, 10 45)"])
    assert ring["normal"] == pytest.approx([-20, 60, -20, 60], abs=0.5)


def test_masked_segments_and_those_off_the_map_are_kept_without_values(resolve, tmp_path):
    field = write_field(tmp_path / "field.tif", masked=lambda lon, lat: np.abs(lon - 10) < 0.4)
    found = resolve(field, ["LINESTRING(7 45, 11 45)"], SEGMENT=1)
    empty = (found["@x"] < 8) | (np.abs(found["@x"] - 10) < 0.4)
    assert np.array_equal(np.isnan(found["normal"]), empty)
    assert found["normal"][~empty] == pytest.approx(-20, abs=0.01)
    assert not found["reliable"][empty].any()
    assert f"{empty.sum()} segments are off the map or masked" in found["log"]


def test_attributes_are_kept_and_those_that_clash_are_renamed(resolve, field, tmp_path):
    columns = {"name": ["=1+1"], "NORMAL": ["yes"], "fid": [7]}
    found = resolve(field, [EAST_WEST], columns=columns, OUTPUT=tmp_path / "out.gpkg")
    assert (list(found["name"]), set(found["in_NORMAL"])) == (["=1+1"] * 8, {"yes"})
    resolve(field, [EAST_WEST], columns=columns, OUTPUT=tmp_path / "out.csv")
    assert "\n'=1+1," in (tmp_path / "out.csv").read_text()


def test_the_style_shows_sense_and_reliability(resolve, field, tmp_path):
    wkts = [line_through((10, 45), azimuth, 5) for azimuth in (90, 0, 45)] + [line_through((0, 0), 0, 5)]
    layer = opened(resolve(field, wkts, THRESHOLD=10, OUTPUT=tmp_path / "out.gpkg")["OUTPUT"])
    context, rules = QgsRenderContext(), layer.renderer().rootRule()
    layer.renderer().startRender(context, layer.fields())
    labels = [[rule.label() for rule in rules.rulesForFeature(each, context)] for each in layer.getFeatures()]
    layer.renderer().stopRender(context)
    assert labels == [["Right-lateral, not reliable"], ["Opening"], ["Left-lateral"], ["No value"]]


def test_a_field_without_its_error_bands_gives_rates_and_a_warning(resolve, tmp_path):
    found = resolve(write_field(tmp_path / "field.tif", without=["r_xx_yy"]), [line_through((10, 45), 45, 5)])
    assert found["along"] == pytest.approx([-40], abs=0.01)
    assert np.isnan(found["s_along"]).all()
    assert "lacks the bands r_xx_yy" in found["log"]


@pytest.mark.parametrize(
    "wkts, options, reason",
    [
        (["LINESTRING(100 0, 101 0)"], {}, "wholly off the map.*longitudes 8.*12"),
        (["LINESTRING(500000 5000000, 510000 5000000)"], {}, "Check the layer's CRS"),
        (["LINESTRING(10 45, 10 45)"], {}, "has a size"),
        ([], {}, "holds no lines"),
        (["POINT(10 45)"], {"kind": "Point"}, "holds no lines"),
        (["LINESTRING(0 45, 20 45)"], {"SEGMENT": 0.001}, "Raise 'Segment length'"),
    ],
)
def test_faults_that_cannot_be_used(resolve, field, tmp_path, wkts, options, reason):
    with pytest.raises(QgsProcessingException, match=reason):
        resolve(field, wkts, OUTPUT=tmp_path / "out.gpkg", **options)
    assert not (tmp_path / "out.gpkg").exists()


def test_a_raster_that_is_not_a_field(resolve, tmp_path):
    with pytest.raises(QgsProcessingException, match="not a FIELD raster: it has no bands named exx, exy"):
        resolve(write_field(tmp_path / "other.tif", without=["exx", "exy"]), [EAST_WEST])


def test_the_san_andreas_is_right_lateral(run, data, tmp_path):
    field = run("abic", INPUT=data / "networks/california.csv", FIELD=tmp_path / "field.tif")["FIELD"]
    faults = data / "overlays/faults_california.geojson"
    found = columns_of(run("faultstrain", FIELD=field, FAULTS=faults, OUTPUT=MEMORY)["OUTPUT"])
    named = np.array(["San Andreas" in str(name) for name in found["name"]]) & np.isfinite(found["along"])
    assert named.sum() > 80
    assert np.mean(found["along"][named] > 0) > 0.95
    assert np.median(found["along"][named]) > 100
    ruler = QgsDistanceArea()
    ruler.setEllipsoid("WGS84")
    length = sum(ruler.measureLength(each.geometry()) for each in opened(faults).getFeatures()) / 1000
    assert found["length_km"].sum() == pytest.approx(length, rel=1e-4)
