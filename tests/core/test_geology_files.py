"""Fault maps and lists of volcanoes, as people have them."""

import json
import warnings

import numpy as np
import pytest
from pyproj import Geod, Transformer

from gnss_strain.algorithms.core import StrainError, read_faults, read_volcanoes

TRACE = {"type": "LineString", "coordinates": [[138, 35], [138.1, 35.1]]}
NONE = np.nan


@pytest.fixture
def read(tmp_path):
    def read(*properties, geometries=(), columns=(), **more):
        features = [{"properties": each, "geometry": TRACE} for each in properties]
        features += [{"properties": None, "geometry": each} for each in geometries]
        (tmp_path / "map.geojson").write_text(json.dumps({"features": features, **more}))
        with warnings.catch_warnings(record=True) as doubts:
            warnings.simplefilter("always")
            faults = read_faults(tmp_path / "map.geojson", columns=dict(columns))
        return faults, " ".join(str(each.message) for each in doubts)

    return read


@pytest.mark.parametrize(
    ("column", "attribute", "cells"),
    [
        ("average_di", "dip", {"(50,65,35)": 50, "(,,45)": 45, "(,40,60)": 50, "(,,)": NONE, "Vertical": 90}),
        ("DipDeg", "dip", {60: 60, "62,5°": 62.5, "50-70": 60, "45 ± 10": 45, "unknown": NONE, None: NONE}),
        ("Dip_dir", "dip_azimuth", {"NE": 45, "wsw": 247.5, "South-East": 135, 200: 200, "Vertical": NONE}),
        ("rake", "rake", {-90: -90, "(,170,-170)": 180, "−16": -16, "-110 to -70": -90}),
        ("slip_type", "rake", {"Right-lateral": 180, "Sinistral-Normal": -45, "Subduction Thrust": 90}),
        (
            "Dom_sense",
            "rake",
            {"dextral and reverse": 135, "left lateral strike-slip": 0, "Strike Slip": 180},
        ),
        ("lower_seis_depth", "depth", {"(12,10,15)": 12, "8 km": 8, "": NONE}),
    ],
)
def test_attributes_are_recognised_and_read(read, column, attribute, cells):
    faults, doubts = read(*({column: cell} for cell in cells))
    np.testing.assert_allclose(getattr(faults, attribute), list(cells.values()))
    assert not doubts


@pytest.mark.parametrize(
    ("column", "cell"), [("dip", 0), ("dip", "steep"), ("dip", 120), ("rake", -999), ("depth", 15000)]
)
def test_what_is_unreadable_is_named_and_left_to_the_default(read, column, cell):
    faults, doubts = read({column: cell}, {column: 20})
    np.testing.assert_array_equal(getattr(faults, column), [NONE, 20])
    assert f"'{column}' in 1 rows: {cell}" in doubts


def test_a_word_stands_in_for_a_missing_rake_unless_a_column_was_chosen(read):
    rows = {"slip_type": "Normal", "average_rake": "(-60,,)"}, {"slip_type": "Reverse"}
    assert read(*rows)[0].rake.tolist() == [-60, 90]
    assert read(*rows, columns={"rake": "SLIP_TYPE"})[0].rake.tolist() == [-90, 90]


def test_a_rate_is_never_guessed(read):
    row = {"rate": 3, "slip_rate": 4, "net_slip_rate": "(,,0.50)"}
    assert np.isnan(read(row)[0].rate).all()
    assert read(row, columns={"rate": "net_slip_rate"})[0].rate.tolist() == [0.5]
    with pytest.raises(StrainError, match=r"no column 'sr'.*slip_rate"):
        read(row, columns={"rate": "sr"})


def test_parts_heights_and_features_that_are_no_lines(read):
    parts = {
        "type": "MultiLineString",
        "coordinates": [[[1, 1, 9], [1, 1.1, 9]], [[2, 2]], [[3, 3], [3, 3.1]]],
    }
    point = {"type": "Point", "coordinates": [0, 0]}
    faults, doubts = read(
        geometries=[None, parts, point, {"type": "GeometryCollection", "geometries": [TRACE]}]
    )
    assert faults.feature.tolist() == [1, 1, 3]
    assert "rows 1, 3." in doubts


@pytest.mark.parametrize("code", [4326, 2193])
def test_a_trace_crosses_the_date_line_the_short_way(read, code):
    ends = np.transpose(Transformer.from_crs(4326, code, always_xy=True).transform([179, -179], [-40, -40]))
    crs = {"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{code}"}}
    pieces = read(geometries=[{"type": "LineString", "coordinates": ends.tolist()}], crs=crs)[0].pieces
    length = Geod(ellps="WGS84").inv(179, -40, -179, -40)[2] / 1000
    assert pieces.end - pieces.start == pytest.approx([length / 9] * 9, rel=0.01)


@pytest.mark.parametrize(
    "text",
    [
        "lon,lat",
        "[1]",
        '{"features": [1]}',
        '{"type": "LineString", "coordinates": [[5e5, 4e6], [6e5, 4e6]]}',
    ],
)
def test_what_is_no_fault_map_is_refused(tmp_path, text):
    (tmp_path / "map.json").write_text(text)
    with pytest.raises(StrainError, match=r"GeoJSON|CRS"):
        read_faults(tmp_path / "map.json")


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("name", "counts"),  # of features, dips, dip directions, rakes and depths
    [
        ("faults/anatolia_gem", [941, 941, 0, 941, 0]),
        ("faults/new_zealand_cfm", [559, 559, 547, 559, 559]),
        ("faults/tibet_styron", [1005, 1005, 1005, 0, 1005]),
        ("faults/western_us_nshm23", [1016, 1016, 846, 1016, 1016]),
        ("overlays/faults_california", [476, 476, 0, 465, 0]),
        ("overlays/faults_japan", [556, 545, 0, 543, 0]),
        ("overlays/plate_boundaries", [241, 0, 0, 0, 0]),
    ],
)
def test_published_maps_are_read_as_they_are(data, name, counts):
    faults = read_faults(data / f"{name}.geojson")
    known = [np.isfinite(each).sum() for each in (faults.dip, faults.dip_azimuth, faults.rake, faults.depth)]
    assert [len(set(faults.feature)), *known] == counts


def test_the_smithsonians_list(data):
    volcanoes = read_volcanoes(data / "overlays" / "volcanoes_gvp.csv")
    etna = volcanoes.name == "Etna"
    assert (volcanoes.lon[etna].tolist(), volcanoes.lat[etna].tolist()) == ([14.999], [37.748])


def test_a_volcano_without_a_place_keeps_its_row(tmp_path):
    (tmp_path / "list.csv").write_text("name;lon;lat\nA;14,5;37,5\nB;;38\nC;15;38\n")
    with pytest.warns(UserWarning, match="rows 2"):
        volcanoes = read_volcanoes(tmp_path / "list.csv")
    np.testing.assert_array_equal(volcanoes.lat, [37.5, NONE, 38])


@pytest.mark.parametrize("separator", ["\t", ", "])
def test_spaces_in_names_do_not_split_a_list(tmp_path, separator):
    rows = [
        "Volcano Number,Volcano Name,Latitude,Longitude",
        "1,Monte Rosso Alto,37.5,15.1",
        "2,Etna,37.7,15.0",
    ]
    (tmp_path / "list.txt").write_text("\n".join(rows).replace(",", separator))
    volcanoes = read_volcanoes(tmp_path / "list.txt")
    assert (volcanoes.name.tolist(), volcanoes.lon.tolist()) == (["Monte Rosso Alto", "Etna"], [15.1, 15])
