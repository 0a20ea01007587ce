"""Strain through time in real QGIS: its layers are dated, and the Temporal Controller plays them."""

import shutil

import numpy as np
import pytest
from benchmarks.synthetic_transients import Episode, degrees, network, truth, write_network
from layers import MEMORY, columns_of, opened, point_layer
from qgis.core import (
    QgsDateTimeRange,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsMeshDatasetIndex,
    QgsMeshLayer,
    QgsPointXY,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsRenderContext,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QSize, Qt, QTime

VOLCANO = Episode((0, 12), 12, 60, 500, 60, None)
FIRST = QDate(2010, 1, 1)
PLACES = np.array([[2.224, 11.12], [900.0, 0.0]])  # a cell's centre, and far outside
COARSE = {"WINDOW": 40, "INTERVAL": 50, "CELL_SIZE": 0.04}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return write_network(tmp_path_factory.mktemp("network"), *network(2, 24, 1000, 70, [VOLCANO]))


@pytest.fixture(scope="module")
def result(run, folder, tmp_path_factory):
    out = tmp_path_factory.mktemp("outputs")
    files = {"OUTPUT": out / "maps.nc", "EVENTS": out / "events.gpkg", "REPORT": out / "report.html"}
    points = point_layer(*degrees(PLACES), site=["vent", "far"])
    return run("strainseries", **folder, **files, **COARSE, POINTS=points, AT_POINTS=MEMORY)


def during(day):
    start = QDateTime(FIRST.addDays(day), QTime(0, 0), Qt.TimeSpec.UTC)
    return QgsDateTimeRange(start, start.addDays(1))


def drawn(layer, day, extent):
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setExtent(extent)
    settings.setOutputSize(QSize(120, 120))
    settings.setIsTemporal(True)
    settings.setTemporalRange(during(day))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return np.array([[image.pixelColor(x, y).getRgb()[:3] for x in range(120)] for y in range(120)])


def test_the_map_is_red_over_the_volcano_while_it_swells_and_pale_before(result):
    maps = QgsMeshLayer(result["OUTPUT"], "", "mdal")
    assert maps.temporalProperties().isActive() and maps.crs().authid() == "EPSG:4326"
    assert maps.temporalProperties().timeExtent().begin().date() == FIRST
    before, then = (drawn(maps, day, maps.extent()) for day in (200, 500))
    assert np.abs(before[..., 0] - before[..., 2]).max() < 30
    rows = np.nonzero(then[..., 0] - then[..., 2] > 80)[0]
    assert len(rows) > 50 and rows.mean() < 58  # north of the middle


def test_the_maps_hold_the_values_of_the_points(result):
    maps, rows = QgsMeshLayer(result["OUTPUT"], "", "mdal"), columns_of(result["AT_POINTS"])
    maps.createMapRenderer(QgsRenderContext())
    names = [maps.datasetGroupMetadata(QgsMeshDatasetIndex(at)).name() for at in maps.datasetGroupsIndexes()]
    place = QgsPointXY(*degrees(PLACES[0]))
    dilat, velocity = (
        maps.datasetValue(QgsMeshDatasetIndex(names.index(name), 10), place)
        for name in ("dilat (nanostrain/yr)", "velocity (mm/yr)")
    )
    assert dilat.scalar() == pytest.approx(rows["dilat"][10], rel=0.05)
    assert (velocity.x(), velocity.y()) == pytest.approx((rows["ve"][10], rows["vn"][10]), abs=5)


def test_a_point_has_a_row_for_each_date(result):
    rows = columns_of(result["AT_POINTS"])
    assert rows["date"].tolist() == [FIRST.addDays(day) for day in range(0, 1000, 50)] * 2
    assert rows["site"].tolist() == ["vent"] * 20 + ["far"] * 20
    assert rows["supported"][1:20].all() and not rows["supported"][20:].any()
    true = truth([VOLCANO], PLACES, np.array([500]))["dilat"][0, 0]
    assert rows["dilat"][:20].argmax() == 10
    assert rows["dilat"][10] == pytest.approx(true, rel=0.35)  # the window alone takes 17% off the peak
    assert rows["rel_dilat"][10] > 2


def test_the_event_is_dated_and_shown_only_while_it_lasts(result):
    events, extent = opened(result["EVENTS"]), QgsMeshLayer(result["OUTPUT"], "", "mdal").extent()
    events.loadDefaultStyle()  # as the desktop does
    (event,) = events.getFeatures()
    assert FIRST.addDays(450) < event["start"] < event["peak"] < event["end"] < FIRST.addDays(550)
    assert (drawn(events, 200, extent) == 255).all() and (drawn(events, 500, extent) != 255).any()
    with open(result["REPORT"], encoding="utf-8") as report:
        assert event["start"].toString("yyyy-MM-dd") in report.read()


def test_the_maps_arrive_styled_in_a_projected_crs_and_a_second_run_renews_them(folder, tmp_path):
    import processing

    project = QgsProject.instance()
    given = {name: str(path) for name, path in folder.items()}
    given.update(WINDOW=40, CELL_SIZE=8000, TARGET_CRS="EPSG:32647", OUTPUT=str(tmp_path / "maps.nc"))
    try:
        for interval in (500, 250):
            processing.runAndLoadResults("gnssstrain:strainseries", {**given, "INTERVAL": interval})
        (maps,) = project.mapLayers().values()
        assert maps.crs().authid() == "EPSG:32647" and maps.extent().contains(QgsPointXY(611_000, 0))
        shown = QgsMeshDatasetIndex(maps.rendererSettings().activeScalarDatasetGroup())
        assert maps.datasetGroupMetadata(shown).name().startswith("dilat") and maps.datasetCount(shown) == 4
    finally:
        project.clear()


def test_a_network_on_the_date_line_gives_one_whole_map(run, folder, tmp_path):
    header, *rows = (line.split(",") for line in folder["COORDINATES"].read_text().splitlines())
    moved = [header, *([name, str(float(lon) + 80), lat] for name, lon, lat in rows)]
    (tmp_path / "places.csv").write_text("\n".join(map(",".join, moved)))
    given = {**folder, **COARSE, "COORDINATES": tmp_path / "places.csv", "INTERVAL": 500}
    result = run("strainseries", **given, OUTPUT=tmp_path / "maps.nc", EVENTS=MEMORY)
    extent = QgsMeshLayer(result["OUTPUT"], "", "mdal").extent()
    assert extent.width() < 2 and extent.contains(result["EVENTS"].extent().center())


def test_twins_and_remote_stations_are_left_out_by_name(run, folder, tmp_path):
    series = shutil.copytree(folder["FOLDER"], tmp_path / "series")
    for name in ("TWIN", "AFAR"):
        shutil.copy(series / "S002.csv", series / f"{name}.csv")
    places = folder["COORDINATES"].read_text()
    twin = next(line for line in places.splitlines() if line.startswith("S002")).replace("S002", "TWIN")
    (tmp_path / "places.csv").write_text(f"{places}{twin}\nAFAR,10,50\n")
    given = {"FOLDER": series, "COORDINATES": tmp_path / "places.csv", "MIN_SPAN": 2, "WINDOW": 40}
    log = run("strainseries", **given, EVENTS=MEMORY)["log"]
    assert "TWIN (TWIN.csv) is left out" in log and "AFAR (AFAR.csv) is left out" in log
    assert "24 stations" in log


@pytest.mark.parametrize(
    ("wrong", "reason"),
    [
        ({"OUTPUT": "maps.tif"}, "Use .nc"),
        ({"END": "2011-01-01"}, "needs 4 stations, and 0 can be used.*too short"),
        ({"CELL_SIZE": 0.0005}, "the limit is 10,000,000"),
        ({"EXTENT": "110,111,5,6"}, "No cell has a value"),
    ],
)
def test_a_refusal_names_its_cause_and_leaves_nothing(run, folder, tmp_path, wrong, reason):
    given = {**folder, **COARSE, "OUTPUT": "maps.nc", "EVENTS": tmp_path / "events.gpkg", **wrong}
    with pytest.raises(QgsProcessingException, match=reason):
        run("strainseries", **{**given, "OUTPUT": tmp_path / given["OUTPUT"]})
    assert not list(tmp_path.iterdir())


def test_a_cancel_leaves_nothing(run, folder, tmp_path):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent > 60 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("strainseries", feedback, **folder, **COARSE, OUTPUT=tmp_path / "maps.nc")
    assert not list(tmp_path.iterdir())


def test_it_takes_the_parameters_of_velocitiesfromseries(run, folder):
    given = {**folder, **COARSE, "EVENTS": MEMORY}
    stepped = run("strainseries", **given, METHOD=1, OFFSET_DATE=FIRST.addDays(500).toString("yyyy-MM-dd"))
    assert "METHOD has no effect" in stepped["log"]
    with pytest.raises(QgsProcessingException, match="no date"):
        run("strainseries", **given, OFFSET_DATE="soon")
