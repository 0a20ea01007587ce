"""Displacements, from the input to the last algorithm."""

import base64
import re
from pathlib import Path

import closed_form
import numpy as np
import pytest
from benchmarks.synthetic_series import motion, write_tenv3
from layers import MEMORY, columns_of, make_layer, opened, read_raster, write_csv
from networks import network
from osgeo import gdal
from qgis.core import QgsProcessingException

from gnss_strain.algorithms.core import Stations, StrainError, evaluate, read_stations
from gnss_strain.algorithms.core.estimators import ESTIMATORS

SITE = (10.0, 45.0, 100.0)
MM, METRES = 4, 6
LINE = "LINESTRING(9.6 45, 10.4 45)"
PER_YEAR = re.compile(r"/yr|/Myr|(?<!fitted_)[Vv]elocit|[Ss]train rate")


@pytest.fixture(scope="module")
def table(tmp_path_factory):
    """Metres, of 20 microstrain of extension to the east."""
    made = network(SITE, closed_form.even_strain(SITE, 20000, 0, 0), 40, 2.0, noise=1)
    path = tmp_path_factory.mktemp("offsets") / "quake.csv"
    return write_csv(path, lon=made.lon, lat=made.lat, de=made.ve / 1000, dn=made.vn / 1000)


@pytest.fixture(scope="module")
def kept(run, table):
    return run("mqcollocation", INPUT=table, UNITS=METRES, RESULTS=table.parent / "run", CELL_SIZE=0.1)


def words_of(report):
    """With those of its figures."""
    page = Path(report).read_text(encoding="utf-8")
    figures = [base64.b64decode(each).decode() for each in re.findall(r"base64,([^\"]+)", page)]
    return re.sub(r"base64,[^\"]+", "", " ".join([page, *figures]))


def test_no_output_of_a_run_is_per_year(kept):
    assert np.nanmedian(read_raster(kept["FIELD"]).bands["exx"]) == pytest.approx(20000, rel=0.03)
    field = gdal.Open(kept["FIELD"])
    units = {field.GetRasterBand(number + 1).GetUnitType() for number in range(field.RasterCount)}
    assert units == {"mm", "nanostrain", "nanoradian", "degrees", "1"}
    layers = (Path(kept["RESULTS"]) / "layers.qlr").read_text(encoding="utf-8")
    assert "Dilatation (nanostrain)" in layers and "nanostrain or more" in layers
    cited = "velocity field"  # in a paper's title
    for text in (kept["log"], layers, words_of(kept["REPORT"]).replace(cited, "")):
        assert not PER_YEAR.findall(text)


def test_the_next_run_is_of_rates_again(run, kept, table):
    found = run("delaunay", INPUT=table, DILATATION=MEMORY)
    assert "seem to be offsets" in found["log"]
    assert gdal.Open(found["DILATATION"]).GetRasterBand(1).GetUnitType() == "nanostrain/yr"


@pytest.mark.parametrize("suffix", ["csv", "shp", "gpkg"])
def test_a_station_layer_says_what_it_holds(run, table, tmp_path, suffix):
    layer = run("importvelocities", FILE=table, UNITS=METRES, OUTPUT=tmp_path / f"a.{suffix}")["OUTPUT"]
    moved = run("changeframe", INPUT=layer, OUTPUT=MEMORY)
    assert not PER_YEAR.findall(moved["log"].partition("Results:")[0])
    assert moved["OUTPUT"].name() == "Displacements in the new frame (mm)"
    assert "1 mm = " in moved["OUTPUT"].renderer().rootRule().children()[0].label()
    assert [name for name in moved["OUTPUT"].fields().names() if "measure" in name] == ["measure"]
    found = run("delaunay", INPUT=moved["OUTPUT"], DILATATION=MEMORY)
    assert gdal.Open(found["DILATATION"]).GetRasterBand(1).GetUnitType() == "nanostrain"
    assert np.nanmedian(read_raster(found["DILATATION"]).bands["dilat"]) == pytest.approx(20000, rel=0.03)


def test_later_algorithms_follow_the_field(run, kept, tmp_path):
    line = make_layer([LINE], kind="LineString")
    found = run("profile", FIELD=kept["FIELD"], LINE=line, INPUT=kept["STATIONS"], REPORT=tmp_path / "p.html")
    assert "nanostrain" in words_of(found["REPORT"]) and not PER_YEAR.findall(words_of(found["REPORT"]))
    moment = run("momentrate", FIELD=kept["FIELD"], OUTPUT=MEMORY, TOTALS=MEMORY)
    totals = {name: column[0] for name, column in columns_of(moment["TOTALS"]).items()}
    expected = 2 * 30e9 * 15e3 * 1e6 * totals["area_km2"] * (1 - totals["masked_pct"] / 100) * 20e-6
    assert moment["MOMENT_RATE"] == pytest.approx(expected, rel=0.05)
    assert totals["mw"] == pytest.approx((np.log10(expected) - 9.1) / 1.5, abs=0.02)
    assert np.isnan(totals["mw_century"]) and "century" not in moment["log"]
    assert gdal.Open(moment["OUTPUT"]).GetRasterBand(1).GetUnitType() == "N·m per km²"
    finite = run("finitedeformation", FIELD=kept["FIELD"], YEARS=100, OUTPUT=MEMORY)
    assert np.nanmedian(read_raster(finite["OUTPUT"]).bands["stretch1"]) == pytest.approx(20e-6, rel=0.03)


def test_what_needs_rates_refuses(run, kept, table):
    given = {"INPUT": table, "UNITS": METRES}
    faults = {"FAULTS": make_layer([LINE], kind="LineString")}
    for algorithm, more in [
        ("eulerpole", {}),
        ("changeframe", {"FRAME": 1, "PLATE": "EURA"}),
        ("adaptive", faults),
        ("compare", faults),
    ]:
        with pytest.raises(QgsProcessingException, match="displacements, not rates"):
            run(algorithm, **given, **more)
    with pytest.raises(QgsProcessingException, match="cannot be mixed"):
        run("profile", FIELD=kept["FIELD"], LINE=make_layer([LINE], kind="LineString"), INPUT=table)


@pytest.mark.parametrize(
    ("matrix", "band", "expected"),
    [
        ([[0.98480775, -0.17364818], [0.17364818, 0.98480775]], "rotation", 10),
        ([[1, 0.2], [0, 1]], "gamma", 0.2),
    ],
)
def test_a_large_deformation_of_a_small_site(run, tmp_path, matrix, band, expected):
    xy = np.random.default_rng(0).uniform(-500, 500, (30, 2))
    east, north = (xy @ (np.array(matrix) - np.eye(2)).T).T
    path = write_csv(tmp_path / "a.csv", lon=xy[:, 0] / 111319.5, lat=xy[:, 1] / 110574.3, ve=east, vn=north)
    field = run("adaptive", INPUT=path, UNITS=METRES, FIELD=MEMORY, CELL_SIZE=0.002)["FIELD"]
    bands = read_raster(run("finitedeformation", FIELD=field, OUTPUT=MEMORY)["OUTPUT"]).bands
    assert np.nanmedian(bands[band]) == pytest.approx(expected, rel=1e-3)
    assert np.nanmax(np.abs(bands["scale" if band == "gamma" else "stretch1"])) < 1e-4


@pytest.mark.parametrize("names", [("dE", "dN"), ("east_offset", "north_offset"), ("disp_e", "disp_n")])
def test_columns_like_offsets_warn_under_detect(names):
    columns = {"lon": [1], "lat": [2], names[0]: [3], names[1]: [4], "se": [1], "sn": [1]}
    with pytest.warns(UserWarning) as told:
        assert not Stations.from_table(columns).displacements
    assert any("seem to be offsets" in str(each.message) for each in told)
    with pytest.warns(UserWarning) as told:
        stations = Stations.from_table(columns, units="cm of displacement")
    assert not any("seem to be offsets" in str(each.message) for each in told)
    assert stations.take([0]).displacements and (stations.ve[0], stations.se[0]) == (30, 10)


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_tohoku_stretches_the_sanriku_coast(data):
    stations = read_stations(data / "offsets/tohoku_2011.csv", units="m of displacement")
    field = ESTIMATORS["adaptive"]().fit(stations)
    coast = evaluate(field, [141.3, 141.5, 141.7], [38.4, 38.7, 39.2])
    assert ((coast["exx"] > 10e3) & (coast["exx"] < 60e3) & (np.abs(coast["azimuth"] - 110) < 30)).all()
    weight, size = field.findings.station_values["weight"], np.hypot(stations.ve, stations.vn)
    assert np.mean(weight[size > 1000] < 0.1) < 0.1
    assert weight[stations.name == "J244"] < 0.1 < weight[size.argmax()]


def test_offsets_of_short_series_are_displacements(run, tmp_path):
    for name, days in (("LONG", 120), ("ENDS", 50)):
        position = motion(np.random.default_rng(0), days, [20, 0, 0])
        position[59:] += [500, -200, 30]
        write_tenv3(tmp_path / f"{name}.tenv3", name, position, (140.0, 38.0))
    found = run(
        "velocitiesfromseries", FOLDER=tmp_path, OFFSET_DATE="2010-03-01", OFFSETS=MEMORY, OUTPUT=MEMORY
    )
    (row,) = opened(found["OFFSETS"]).getFeatures()
    assert [row[name] for name in ("ve", "vn", "vu")] == pytest.approx([500, -200, 30], abs=1.5)
    assert [row[name] for name in ("before", "after", "measure")] == [
        "2010-02-28",
        "2010-03-02",
        "displacement",
    ]
    assert "1 mm = " in found["OFFSETS"].renderer().rootRule().children()[0].label()
    assert "ENDS" in found["log"] and "No series gave a velocity" in found["log"]


def test_the_mark_survives_capitals_and_must_be_on_every_row():
    columns = {
        "LON": [1, 2],
        "LAT": [2, 3],
        "VE": [0.01, 0.02],
        "VN": [0, 0],
        "SE": [1e-4] * 2,
        "SN": [1e-4] * 2,
    }
    stations = Stations.from_table({**columns, "MEASURE": ["Displacement"] * 2})
    assert stations.displacements and (stations.ve[0], stations.se[0]) == (0.01, 1e-4)
    with pytest.raises(StrainError, match="others are not"):
        Stations.from_table({**columns, "MEASURE": ["displacement", None]})
