"""`importinsar`, on rasters whose every value is known."""

import numpy as np
import pytest
from layers import MEMORY, columns_of, read_raster, write_raster
from pyproj import Transformer
from qgis.core import QgsProcessingException, QgsProcessingFeedback

SHAPE = (60, 80)
UTM = {"transform": (500_000, 250, 0, 4_500_000, 0, -250), "epsg": 32636}


def plane(x, y):
    return (x - 500_000) / 2000 + (4_500_000 - y) / 5000


@pytest.fixture
def raster(tmp_path):
    def make(name, values, **place):
        values = np.broadcast_to(values, SHAPE) if np.ndim(values) == 0 else values
        return write_raster(tmp_path / f"{name}.tif", values, **{**UTM, **place})

    return make


@pytest.fixture
def rates():
    rows, columns = np.indices(SHAPE) + 0.5
    return plane(500_000 + 250 * columns, 4_500_000 - 250 * rows)


def test_squares_hold_the_rate_at_their_place_in_mm_towards_the_satellite(run, raster, rates):
    mask, sigma = np.ones(SHAPE), np.full(SHAPE, 0.002)
    mask[:, :10], mask[50:], sigma[:4], rates[21, 41], rates[30, 30] = 0, np.nan, 0, 300, 9999e3
    result = run(
        "importinsar",
        VELOCITY=raster("track", -rates / 1000),
        SIGMA=raster("sigma", sigma),
        MASK=raster("mask", mask),
        INCIDENCE=raster("incidence", 30),
        HEADING=-12,
        SIGN=1,
        SPACING=1,
        OUTPUT=MEMORY,
    )
    points = columns_of(result["OUTPUT"])
    x, y = Transformer.from_crs(4326, 32636, always_xy=True).transform(points["@x"], points["@y"])
    assert len(x) == 13 * 18 and x.min() > 502_500 and y.min() > 4_487_500
    np.testing.assert_allclose(points["los"], plane(x, y), atol=1e-4)
    assert np.isnan(points["s_los"][:18]).all() and points["s_los"][18:] == pytest.approx(2)
    # An ascending satellite stands to the west, and a little to the south.
    assert [points[name][0] for name in ("ue", "un", "uu")] == pytest.approx(
        [-0.4891, -0.1040, 0.8660], abs=1e-4
    )
    assert set(points["track"]) == {"track"} and "m/yr, judging by their size" in result["log"]


def test_vectors_that_point_down_are_turned_round(run, raster, rates):
    down = {"EAST": raster("e", 0.6), "NORTH": raster("n", 0), "UP": raster("u", -0.8)}
    result = run("importinsar", VELOCITY=raster("v", rates), **down, UNITS=2, TRACK="A", OUTPUT=MEMORY)
    points = columns_of(result["OUTPUT"])
    np.testing.assert_allclose(points["los"], 10 * rates.ravel(), rtol=1e-6)
    assert points["ue"] == pytest.approx(-0.6) and "turned round" in result["log"]


def test_wrong_rasters_are_refused_by_name(run, raster, rates):
    angles = {"INCIDENCE": 39, "HEADING": "192"}
    elsewhere = (510_000, 250, 0, 4_500_000, 0, -250)
    for wrong, words in (
        ({}, "line of sight in one way"),
        ({**angles, "UP": raster("u", 0.8)}, "line of sight in one way"),
        ({**angles, "INCIDENCE": 0.68}, "not radians"),
        ({**angles, "HEADING": "north"}, r"\(HEADING\) could not be opened"),
        ({**angles, "MASK": raster("small", np.ones((5, 6)))}, r"\(MASK\) \(6 × 5 pixels\) differs"),
        (
            {**angles, "SIGMA": raster("moved", 1, transform=elsewhere)},
            r"\(SIGMA\).* differs in size or place",
        ),
        ({**angles, "MASK": raster("none", 0)}, "No pixel"),
        (dict.fromkeys(("EAST", "NORTH", "UP"), raster("same", 0.8)), "not of unit length"),
    ):
        with pytest.raises(QgsProcessingException, match=words):
            run("importinsar", VELOCITY=raster("v", rates), **wrong, OUTPUT=MEMORY)


def test_a_cancelled_import_writes_nothing(run, raster, tmp_path):
    feedback, output = QgsProcessingFeedback(), tmp_path / "points.gpkg"
    feedback.progressChanged.connect(lambda percent: percent > 0 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        large = raster("v", np.ones((700, 700)))
        run("importinsar", feedback, VELOCITY=large, INCIDENCE=39, HEADING=192, OUTPUT=output)
    assert not output.exists()


def test_a_licsbas_frame_keeps_its_unmasked_pixels(run, data):
    parts = {"VELOCITY": "vel", "SIGMA": "vstd", "MASK": "mask", "EAST": "E", "NORTH": "N", "UP": "U"}
    files = {name: data / "insar" / f"087A_{part}.tif" for name, part in parts.items()}
    result = run("importinsar", **files, OUTPUT=MEMORY)
    rate, mask = (next(iter(read_raster(files[name]).bands.values())) for name in ("VELOCITY", "MASK"))
    assert "39,482 pixels" in result["log"] and "mm/yr" in result["log"]
    assert np.median(columns_of(result["OUTPUT"])["los"]) == pytest.approx(
        np.nanmedian(rate[mask == 1]), abs=1
    )
