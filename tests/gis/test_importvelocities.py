"""'Import velocities', and the same files given straight to an estimator."""

import numpy as np
import pytest
import velocity_files as files
from layers import MEMORY, columns_of, opened
from osgeo import ogr
from qgis.core import QgsProcessingException, QgsVectorLayer
from velocity_files import SITES, WRITERS, assert_sites, saved

HEADER = ["Site", "Lon (°E)", "Lat (°N)", "Ve (mm/yr)", "Vn (mm/yr)", "σe", "σn"]
ROWS = [[site.name, site.lon, site.lat, site.ve, site.vn, site.se, site.sn] for site in SITES]
TITLED = "Table 2;velocities\n\n" + files.table(",".join([*HEADER, "corr"])).replace(",", ";").replace(
    ".", ","
)


def stations_of(layer):
    columns = columns_of(layer)
    return {**columns, "lon": columns["@x"], "lat": columns["@y"]}


def fitted(run, source, **options):
    return stations_of(run("delaunay", INPUT=source, STATIONS=MEMORY, **options)["STATIONS"])


def spreadsheet(path, **sheets):
    """GDAL writes the names of the fields as the first row, which here is a title."""
    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for name, rows in sheets.items():
        sheet = book.CreateLayer(name)
        for index in range(len(rows[0])):
            sheet.CreateField(ogr.FieldDefn("Table 2" if index == 0 else " " * index))
        for row in rows:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for index, cell in enumerate(row):
                feature.SetField(index, str(cell))
            sheet.CreateFeature(feature)
    del sheet, book
    return path


@pytest.mark.parametrize("name", WRITERS)
def test_each_format_becomes_a_station_layer(run, tmp_path, name):
    write, roles = WRITERS[name]
    for chosen in (0, list(WRITERS).index(name) + 1):
        results = run("importvelocities", FILE=saved(tmp_path, write()), FORMAT=chosen, OUTPUT=MEMORY)
        assert results["STATION_COUNT"] == len(SITES)
        assert results["OUTPUT"].crs().authid() == "EPSG:4326"
        assert_sites(stations_of(results["OUTPUT"]), roles=roles)


def test_an_estimator_takes_the_output_with_no_field_chosen(run, tmp_path):
    output = run("importvelocities", FILE=saved(tmp_path, files.gage()), OUTPUT=tmp_path / "out.gpkg")[
        "OUTPUT"
    ]
    assert opened(output).renderer().type() != "singleSymbol"  # as a layer without a style has
    assert_sites(fitted(run, output))


def test_columns_and_units(run, tmp_path):
    path = saved(tmp_path, files.lines("{name} {lat} {lon} {vn} {ve}"))
    results = run("importvelocities", FILE=path, COLUMNS="name lat lon vn ve", UNITS=2, OUTPUT=MEMORY)
    found = stations_of(results["OUTPUT"])
    assert found["ve"] == pytest.approx([10 * site.ve for site in SITES])
    assert np.isnan(found["se"]).all()
    assert "No sigmas" in results["log"]


def test_the_log_names_every_bad_row_and_a_filler_correlation(run, tmp_path):
    content = files.lines("{name} {lon} {lat} {ve} {vn} {se} {sn} 1 10.5", SITES * 3) + "GONE 1 2\n" * 12
    results = run("importvelocities", FILE=saved(tmp_path, content), OUTPUT=MEMORY)
    assert all(f"line {number}" in results["log"] for number in range(19, 31))
    assert stations_of(results["OUTPUT"])["corr"].tolist() == [0] * len(SITES)


def test_longitudes_stay_within_180(run, tmp_path):
    path = saved(tmp_path, "lon,lat,ve,vn\n175,-40,1,2\n183.5,-44,1,2\n")
    assert stations_of(run("importvelocities", FILE=path, OUTPUT=MEMORY)["OUTPUT"])["lon"].tolist() == [
        175,
        -176.5,
    ]


@pytest.mark.parametrize(
    ("content", "cause"), [("name,lon,lat\nA,1.5,2.5\n", "positions"), (None, "cannot be read")]
)
def test_a_refusal_leaves_no_output(run, tmp_path, content, cause):
    path = saved(tmp_path, content) if content else tmp_path / "absent.vel"
    with pytest.raises(QgsProcessingException, match=cause):
        run("importvelocities", FILE=path, OUTPUT=tmp_path / "out.gpkg")
    assert not list(tmp_path.glob("out*"))


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("titled.csv", TITLED.encode()),
        ("wide.csv", TITLED.encode("utf-16")),
        ("japanese.csv", TITLED.replace("Table 2", "速度").encode("cp932")),
        ("plain.gmt", files.psvelo()),
        ("pbo.vel", files.gage()),
        ("frame.snx", files.sinex()),
    ],
    ids=lambda value: str(value)[:12],
)
def test_a_file_goes_straight_to_an_estimator(run, tmp_path, name, content):
    assert_sites(fitted(run, saved(tmp_path, content, name=name)))


def test_a_titled_table_loaded_as_a_layer(run, tmp_path):
    path = saved(tmp_path, TITLED, name="titled.csv")
    assert_sites(fitted(run, opened(path)))
    path = saved(tmp_path, TITLED.replace("velocities", ";" * 6), name="wide.csv")
    uri = f"{path.as_uri()}?type=csv&delimiter=;&geomType=none"
    assert_sites(fitted(run, QgsVectorLayer(uri, "table", "delimitedtext")))


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_a_spreadsheet_with_a_title_and_a_sheet_of_notes(run, tmp_path, suffix):
    notes = [["Frame", "ITRF2014"], ["Year", 2020]]
    path = spreadsheet(
        tmp_path / f"book.{suffix}", notes=notes, data=[HEADER, *ROWS, ["GONE", 1, 2, "", 1, 1, 1]]
    )
    results = run("importvelocities", FILE=path, OUTPUT=MEMORY)
    assert_sites(stations_of(results["OUTPUT"]))
    assert "line 9 (GONE)" in results["log"]
    assert_sites(fitted(run, path))
    assert_sites(fitted(run, opened(f"{path}|layername=data")))
    assert_sites(fitted(run, path.rename(tmp_path / "no extension")))


def test_two_sheets_of_stations_are_both_named(run, tmp_path):
    path = spreadsheet(tmp_path / "book.xlsx", itrf=[HEADER, *ROWS], eurasia=[HEADER, *ROWS])
    with pytest.raises(QgsProcessingException, match="itrf, eurasia"):
        run("importvelocities", FILE=path, OUTPUT=MEMORY)


def test_a_broken_spreadsheet_is_refused(run, tmp_path):
    whole = spreadsheet(tmp_path / "book.xlsx", data=[HEADER, *ROWS]).read_bytes()
    for content in (whole[:500], b"\xd0\xcf\x11\xe0" + whole):
        with pytest.raises(QgsProcessingException, match="spreadsheet"):
            run("importvelocities", FILE=saved(tmp_path, content, name="broken.xlsx"), OUTPUT=MEMORY)


def test_arrows_do_not_bury_a_countrys_map(run, data):
    """Japan's stations are 20 to 25 km apart, on a map of 2,000 km."""
    layer = run("importvelocities", FILE=data / "networks/japan.csv", OUTPUT=MEMORY)["OUTPUT"]
    km_per_unit = float(layer.renderer().rootRule().children()[0].label().split()[3])
    found = columns_of(layer)
    assert 15 < km_per_unit * np.percentile(np.hypot(found["ve"], found["vn"]), 90) < 50
