"""The printed figure, judged by its words in an SVG and by its pixels in a PNG."""

import re
import shutil
from xml.etree import ElementTree

import closed_form
import numpy as np
import pytest
from layers import make_layer, station_layer, write_csv
from networks import network
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsProject
from qgis.PyQt.QtGui import QColor
from scipy import ndimage

PIXELS_PER_MM = 300 / 25.4


def even_field(run, folder, lon):
    """exx = 60, eyy = −20, exy = 25: e1 is 67 toward N74°E, dilatation 40, shear 47."""
    site = (lon, 36.0, 300.0)
    stations = station_layer(network(site, closed_form.even_strain(site)))
    return run("shen", INPUT=stations, THRESHOLD=3, MASK_RADIUS=0, FIELD=folder / "field.tif")["FIELD"]


@pytest.fixture(scope="module")
def field(run, tmp_path_factory):
    return even_field(run, tmp_path_factory.mktemp("figure"), 138.0)


def words(path):
    return " ".join(
        "".join(each.itertext()).strip() for each in ElementTree.parse(path).findall(".//{*}text")
    )


def pixels(path):
    return np.moveaxis(gdal.Open(str(path)).ReadAsArray()[:3], 0, -1).astype(int)


def test_the_figure_has_every_part_and_users_text_stays_text(run, field, tmp_path):
    table = write_csv(tmp_path / "cones.csv", name=["a"], longitude=[138], latitude=[36])
    title = "[% 1+1 %] $CURRENT_DATE <b>"
    run("mapfigure", FIELD=field, TITLE=title, COASTS=False, OVERLAYS=[str(table)], OUTPUT=tmp_path / "f.svg")
    text = words(tmp_path / "f.svg")
    for part in (title, "Dilatation (nanostrain/yr)", "°E", "°N", " km", "E < 3", "cones", "Shen, Z"):
        assert part in text
    assert "Band" not in text
    assert "80 nanostrain/yr or more" in text
    assert re.search(r"−(\d+) −[\d.]+ 0 [\d.]+ \1 ", text)
    assert not QgsProject.instance().layoutManager().layouts()


def test_the_axes_point_the_true_way_and_match_the_reference_cross(run, field, tmp_path):
    run("mapfigure", FIELD=field, QUANTITY=4, COASTS=False, OUTPUT=tmp_path / "f.png")
    image = pixels(tmp_path / "f.png")
    assert image.shape[1] == pytest.approx(180 * PIXELS_PER_MM, abs=2)
    red = (image[..., 0] - image[..., 2] > 80) & (image[..., 1] < 90)
    blue = (image[..., 2] - image[..., 0] > 60) & (image[..., 0] < 40)
    patches = ndimage.label(ndimage.binary_dilation(red | blue, iterations=4))[0] * red
    boxes = enumerate(ndimage.find_objects(patches), 1)
    shapes = [np.argwhere(patches[box] == at) for at, box in boxes if box]
    axes = [each for each in shapes if len(each) > 100]
    assert len(axes) > 400
    reference = np.ptp(np.argwhere(red[-round(32 * PIXELS_PER_MM) :])[:, 1])
    width = np.median([np.ptp(each[:, 1]) for each in axes])
    assert width / reference == pytest.approx(67.2 / 80 * np.sin(np.radians(74)), abs=0.06)
    slopes = [np.polyfit(each[:, 1], -each[:, 0], 1)[0] for each in axes]
    assert 90 - np.degrees(np.arctan(np.median(slopes))) == pytest.approx(74, abs=2.5)


def test_a_map_across_the_date_line_is_drawn_whole(run, tmp_path):
    line = make_layer(["LINESTRING(-179 35, -179 37)"], kind="LineString")
    line.renderer().symbol().setColor(QColor(0, 255, 0))
    run("mapfigure", FIELD=even_field(run, tmp_path, 180.0), OVERLAYS=[line], OUTPUT=tmp_path / "f.png")
    image = pixels(tmp_path / "f.png")[400:1400]
    west, east = image[:, 400:900].reshape(-1, 3), image[:, 1400:1900].reshape(-1, 3)
    assert np.median(east, axis=0) == pytest.approx(np.median(west, axis=0), abs=5)
    assert np.median(east[:, 0] - east[:, 2]) > 60  # the raster
    assert np.sum(east[:, 0] < 40) > 0.7 * np.sum(west[:, 0] < 40) > 1000  # the axes
    assert np.sum(east[:, 1] - east[:, 0] > 200) > 500  # the line


def test_shear_is_veiled_by_its_own_ratio_and_units_are_the_bands(run, field, tmp_path):
    changed = gdal.Open(str(shutil.copy(field, tmp_path / "changed.tif")), gdal.GA_Update)
    bands = {changed.GetRasterBand(at + 1).GetDescription(): at + 1 for at in range(changed.RasterCount)}
    changed.GetRasterBand(bands["rel_dilat"]).Fill(0)
    changed.GetRasterBand(bands["shear"]).SetUnitType("nanostrain")
    del changed
    strength = []
    for quantity in (0, 1):
        run(
            "mapfigure",
            FIELD=tmp_path / "changed.tif",
            QUANTITY=quantity,
            COASTS=False,
            AXES=False,
            OUTPUT=tmp_path / "f.png",
        )
        strength.append(np.median(pixels(tmp_path / "f.png")[800:1000, 900:1100]))
    assert strength[0] > 160 > 80 > strength[1]
    run(
        "mapfigure",
        FIELD=tmp_path / "changed.tif",
        QUANTITY=1,
        AXES=False,
        COASTS=False,
        OUTPUT=tmp_path / "f.svg",
    )
    assert "Maximum shear (nanostrain)" in words(tmp_path / "f.svg")


def test_the_scale_bar_is_true_on_the_ground_in_mercator(run, tmp_path):
    site = (10.0, 60.0, 300.0)
    stations = station_layer(network(site, closed_form.even_strain(site)))
    field = run("delaunay", INPUT=stations, TARGET_CRS="EPSG:3857", FIELD=tmp_path / "f.tif")["FIELD"]
    plain = {"FIELD": field, "EXTENT": "6,14,59,61 [EPSG:4326]", "AXES": False, "COASTS": False}
    for suffix in ("svg", "png"):
        run("mapfigure", **plain, OUTPUT=tmp_path / f"f.{suffix}")
    km = float(re.search(r"(\d+) km", words(tmp_path / "f.svg"))[1])
    black = (
        pixels(tmp_path / "f.png")[round(92 * PIXELS_PER_MM) : -round(14 * PIXELS_PER_MM), 1600:].max(axis=2)
        < 60
    )
    # 8° of longitude at 60°N are 446 km, on 160 mm.
    assert black.sum(axis=1).max() / PIXELS_PER_MM == pytest.approx(km / 446 * 160, rel=0.04)


def test_a_pdf_is_one_page_with_real_text(run, field, tmp_path):
    run("mapfigure", FIELD=field, EXTENT="137,139,35,37", OUTPUT=tmp_path / "f.pdf")
    pdf = (tmp_path / "f.pdf").read_bytes()
    assert len(re.findall(rb"/Type /Page\b", pdf)) == 1
    assert b"/FontFile" in pdf
    assert [file.name for file in tmp_path.iterdir()] == ["f.pdf"]


@pytest.mark.parametrize(
    "parameters, complaint",
    [
        ({"OUTPUT": "f.doc"}, "no format for a figure"),
        ({"EXTENT": "10,12,40,42"}, "has no value within"),
        ({"OVERLAYS": [__file__]}, "test_mapfigure|OVERLAYS"),
    ],
)
def test_bad_input_is_refused_and_leaves_nothing(run, field, tmp_path, parameters, complaint):
    with pytest.raises(QgsProcessingException, match=complaint) as refusal:
        run(
            "mapfigure", FIELD=field, **{**parameters, "OUTPUT": tmp_path / parameters.get("OUTPUT", "f.pdf")}
        )
    assert "Traceback" not in str(refusal.value)
    assert not list(tmp_path.iterdir())
