import numpy as np
import pytest
from field_files import GRIDS, WGS84, project, vertices, write_field
from layers import MEMORY, columns_of, make_layer, read_raster
from qgis.core import QgsProcessingException

# 2 μ H max(|e1|, |e2|, |e1 + e2|) of the even field, in SI units, on a square kilometre.
DENSITY = 2 * 30e9 * 15e3 * (20 + np.hypot(40, 25)) * 1e-9 * 1e6


@pytest.fixture
def totals(run):
    def totals(field, wkts, crs="EPSG:4326", **parameters):
        zones = make_layer(wkts, crs, "MultiPolygon", name=[f"zone {row}" for row in range(len(wkts))])
        result = run("momentrate", FIELD=field, ZONES=zones, TOTALS=MEMORY, **parameters)
        return {**columns_of(result["TOTALS"]), **result}

    return totals


def box(west, south, east, north):
    return f"({west} {south},{east} {south},{east} {north},{west} {north},{west} {south})"


def outline(west, south, east, north):
    along = np.arange(801) / 200
    corners = [west, east, east, west, west], [south, south, north, north, south]
    return [np.interp(along, range(5), values) for values in corners]


def area(lon, lat):
    return abs(WGS84.polygon_area_perimeter(lon, lat)[0]) / 1e6


@pytest.mark.parametrize("grid", GRIDS)
def test_an_even_field_gives_the_closed_form_on_the_true_area(run, tmp_path, grid):
    crs, (west, width, _, north, _, height), _ = GRIDS[grid]
    true_area = area(*project(*outline(west, north + 100 * height, west + 100 * width, north), crs, True))
    field = write_field(tmp_path / "field.tif", grid)
    result = run("momentrate", FIELD=field, OUTPUT=tmp_path / "rate.tif", TOTALS=MEMORY)
    assert result["MOMENT_RATE"] == pytest.approx(DENSITY * true_area, rel=1e-4)
    raster, whole = read_raster(result["OUTPUT"]), columns_of(result["TOTALS"])
    assert raster.transform == pytest.approx(GRIDS[grid][1])
    assert raster.bands["moment_rate"] == pytest.approx(DENSITY, rel=1e-6)
    assert whole["moment_rate"] == pytest.approx([result["MOMENT_RATE"]])
    assert whole["mw_century"] == pytest.approx(
        [2 / 3 * (np.log10(1e9 * DENSITY * true_area) - 16.1)], abs=1e-3
    )


@pytest.mark.parametrize("exx, eyy, exy, largest", [(30, 20, 0, 50), (-70, 20, 0, 70), (0, 0, -15, 15)])
def test_the_largest_of_the_three_rates_counts(run, tmp_path, exx, eyy, exy, largest):
    field = write_field(tmp_path / "field.tif", exx=exx, eyy=eyy, exy=exy)
    result = run("momentrate", FIELD=field, THICKNESS=10, RIGIDITY=40)
    expected = 2 * 40e9 * 10e3 * largest * 1e-9 * 1e6 * area(*outline(8, 43, 12, 47))
    assert result["MOMENT_RATE"] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("grid", GRIDS)
@pytest.mark.parametrize("projected", [False, True])
def test_zones_of_any_size_in_any_crs(totals, tmp_path, grid, projected):
    lon, lat = GRIDS[grid][2]
    crs = ("EPSG:3031" if lat < 0 else "EPSG:3413") if projected else "EPSG:4326"
    rings = [outline(lon - half, lat - half, lon + half, lat + half) for half in (0.73, 0.003)]
    wkts = [f"MULTIPOLYGON((({vertices(*ring, crs)})))" for ring in rings]
    found = totals(write_field(tmp_path / "field.tif", grid), wkts, crs)
    assert found["area_km2"] == pytest.approx([area(*ring) for ring in rings], rel=1e-4)
    assert found["moment_rate"] == pytest.approx(DENSITY * found["area_km2"], rel=2e-3)
    assert np.all(found["masked_pct"] <= 0.2)


@pytest.mark.parametrize("grid", ["date line", "pacific", "past the edge of Mercator"])
def test_every_way_to_draw_a_zone_across_the_date_line(totals, tmp_path, grid):
    wkts = [
        f"MULTIPOLYGON(({box(179, -18, 181, -16)}))",
        f"MULTIPOLYGON(({box(-181, -18, -179, -16)}))",
        f"MULTIPOLYGON(({box(179, -18, 180, -16)}),({box(-180, -18, -179, -16)}))",
    ]
    found = totals(write_field(tmp_path / "field.tif", grid), wkts)
    assert found["moment_rate"] == pytest.approx([DENSITY * area(*outline(179, -18, 181, -16))] * 3, rel=1e-3)


def test_a_zone_that_goes_the_long_way_round_draws_a_warning(totals, tmp_path):
    found = totals(
        write_field(tmp_path / "field.tif", "date line"), [f"MULTIPOLYGON(({box(179, -18, -179, -16)}))"]
    )
    assert "Zone 1 has an edge that goes more than half way round" in found["log"]


def test_zones_that_hold_a_pole_or_the_whole_earth(totals, tmp_path):
    field = write_field(tmp_path / "field.tif", "polar")
    found = totals(field, [f"MULTIPOLYGON(({box(-180, -90, 180, north)}))" for north in (-88, 90)])
    cap = DENSITY * area(np.arange(0, 360, 0.1), np.full(3600, -88))
    assert found["moment_rate"] == pytest.approx([cap, found["MOMENT_RATE"]], rel=1e-3)
    square = totals(field, [f"MULTIPOLYGON(({box(-2e5, -2e5, 2e5, 2e5)}))"], "EPSG:3031")
    expected = DENSITY * area(*project(*outline(-2e5, -2e5, 2e5, 2e5), "EPSG:3031", True))
    assert square["moment_rate"] == pytest.approx([expected], rel=1e-3)


def test_holes_parts_and_polygons_that_are_not_valid(totals, tmp_path):
    wkts = [
        f"MULTIPOLYGON(({box(9, 44, 11, 46)},{box(9.5, 44.5, 10.5, 45.5)}))",
        f"MULTIPOLYGON(({box(9, 44, 10.5, 45)}),({box(9.5, 44, 11, 45)}))",
        "MULTIPOLYGON(((9 44, 11 45, 11 44, 9 45, 9 44)))",
        "MULTIPOLYGON(((9 44, 10 44, 11 44, 9 44)))",
        None,
    ]
    found = totals(write_field(tmp_path / "field.tif"), wkts)
    strip = area(*outline(9, 44, 11, 45))
    holed = area(*outline(9, 44, 11, 46)) - area(*outline(9.5, 44.5, 10.5, 45.5))
    assert found["moment_rate"][:3] == pytest.approx(DENSITY * np.array([holed, strip, strip / 2]), rel=1e-3)
    assert np.isnan(found["moment_rate"][3:]).all()
    assert list(found["name"]) == [f"zone {row}" for row in range(5)]
    assert "give no result: 4, 5" in found["log"]


def test_masked_ground_is_reported_and_is_not_a_rate_of_zero(totals, tmp_path):
    field = write_field(tmp_path / "field.tif", masked=lambda lon, lat: lon > 11)
    wkts = [f"MULTIPOLYGON(({box(west, 44, west + 1, 45)}))" for west in (10.25, 7.5, 11, 100)]
    found = totals(field, wkts, OUTPUT=tmp_path / "rate.tif")
    assert found["masked_pct"].tolist() == [25, 50, 100, 100]
    whole = DENSITY * area(*outline(0, 44, 1, 45))
    assert found["moment_rate"] == pytest.approx(
        [0.75 * whole, 0.5 * whole, np.nan, np.nan], 1e-3, nan_ok=True
    )
    assert found["MOMENT_RATE"] == pytest.approx(DENSITY * area(*outline(8, 43, 11, 47)), rel=1e-4)
    raster = read_raster(found["OUTPUT"])
    assert np.array_equal(np.isnan(raster.bands["moment_rate"]), raster.centres[0] > 11)
    assert "1 (25%), 2 (50%), 3 (100%)" in found["log"]


def test_the_share_that_may_be_noise_is_given(totals, tmp_path):
    field = write_field(tmp_path / "field.tif", rel_dilat=1, rel_shear=lambda lon, lat: 1 + 2 * (lon > 11))
    assert totals(field, [f"MULTIPOLYGON(({box(8, 44, 12, 45)}))"])["reliable_pct"].tolist() == [25]


def test_rasters_that_cannot_be_used(run, tmp_path):
    rasters = {
        "not a FIELD raster": write_field(tmp_path / "other.tif", without=["eyy"]),
        "Every cell .* is masked": write_field(tmp_path / "masked.tif", masked=lambda lon, lat: lon > 0),
    }
    for reason, raster in rasters.items():
        with pytest.raises(QgsProcessingException, match=reason):
            run("momentrate", FIELD=raster, OUTPUT=tmp_path / "rate.tif")
        assert not (tmp_path / "rate.tif").exists()
