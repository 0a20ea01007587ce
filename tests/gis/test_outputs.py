"""Outputs are whole or absent, harm nothing that was there, and keep their styles."""

import gc
import os
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path

import numpy as np
import pytest
from layers import MEMORY, columns_of, opened, read_raster
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QEventLoop

FILES = {"DILATATION": "d.tif", "FIELD": "f.tif", "AXES": "a.gpkg", "STATIONS": "s.shp", "REPORT": "r.html"}


def old_files(folder):
    for name in FILES.values():
        (folder / name).write_text("precious")
    return {output: folder / name for output, name in FILES.items()}


def contents(file):
    """Without a GeoPackage's header, which has a counter that QGIS moves whenever it opens one."""
    return file.read_bytes()[100 if file.suffix == ".gpkg" else 0 :]


def assert_untouched(folder):
    assert {file.name: file.read_text() for file in folder.iterdir()} == dict.fromkeys(
        FILES.values(), "precious"
    )


@pytest.mark.parametrize("percent", [0, 20, 60, 86, 96])
def test_a_cancel_leaves_the_old_files(run, example, tmp_path, percent):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda done: done > percent and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("abic", feedback, INPUT=example["OUTPUT"], **old_files(tmp_path))
    assert_untouched(tmp_path)


def test_progress_only_moves_forward(run, example):
    feedback, seen = QgsProcessingFeedback(), []
    feedback.progressChanged.connect(seen.append)
    run("abic", feedback, INPUT=example["OUTPUT"], DILATATION=MEMORY, AXES=MEMORY)
    assert seen == sorted(seen)
    assert len(seen) > 10
    assert seen[-1] == 100


def test_a_full_disk_leaves_the_old_files(example, tmp_path):
    """A limit on the size of files fails a write as a full disk does. Each output meets it in turn."""
    script = f"""
        import resource, signal, headless
        headless.start_plugin()
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        for name, path in { {name: str(path) for name, path in old_files(tmp_path).items()} }.items():
            for size in (1_000, 20_000, *[150_000] * (name in ("FIELD", "AXES", "REPORT"))):
                resource.setrlimit(resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))
                try:
                    headless.run("abic", INPUT={example["OUTPUT"]!r}, **{{name: path}})
                    print("finished:", name, size)
                except Exception as error:
                    print("refused:", repr(str(error)))
    """
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
    done = subprocess.run(
        [sys.executable, "-c", textwrap.dedent(script)], env=environment, capture_output=True, text=True
    )
    lines = done.stdout.splitlines()
    assert len(lines) == 13, done.stderr
    assert all(line.startswith("refused:") and "space on the disk" in line for line in lines), done.stdout
    assert_untouched(tmp_path)


def test_an_unwritable_folder_is_refused_before_the_work(run, example, tmp_path):
    paths, feedback = old_files(tmp_path), QgsProcessingFeedback()
    with pytest.raises(QgsProcessingException, match="cannot be written"):
        run("abic", feedback, INPUT=example["OUTPUT"], SHEAR=paths["REPORT"] / "under a file.tif", **paths)
    assert feedback.progress() == 0
    assert_untouched(tmp_path)


def test_no_output_replaces_an_input_or_another_output(run, example, tmp_path):
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        run("abic", INPUT=example["OUTPUT"], STATIONS=example["OUTPUT"])
    with pytest.raises(QgsProcessingException, match="same file"):
        run("abic", INPUT=example["OUTPUT"], SHEAR=tmp_path / "x.tif", DILATATION=tmp_path / "x.tif")


def test_an_inputs_style_survives_an_output_of_the_same_name(run, tmp_path):
    stations = run("examplenetwork", OUTPUT=tmp_path / "net.shp")["OUTPUT"]
    (tmp_path / "net.qml").write_text("mine")
    run("abic", INPUT=stations, DILATATION=tmp_path / "net.tif")
    assert (tmp_path / "net.qml").read_text() == "mine"


def test_a_table_joins_a_geopackage_without_harm(run, example, tmp_path):
    package = run("examplenetwork", OUTPUT=tmp_path / "all.gpkg")["OUTPUT"]
    run("abic", INPUT=example["OUTPUT"], AXES=f"ogr:dbname='{package}' table=\"axes\" (geom)")
    assert opened(f"{package}|layername=all").featureCount() == 380
    assert opened(f"{package}|layername=axes").renderer().type() == "RuleRenderer"


@pytest.mark.parametrize("extension", ["gpkg", "shp", "geojson", "json", "geojsonl", "fgb", "csv", "xlsx"])
def test_vector_formats_hold_every_station(run, example, tmp_path, extension):
    written = run("abic", INPUT=example["OUTPUT"], STATIONS=tmp_path / f"測点 s.{extension}")["STATIONS"]
    assert columns_of(written)["name"].tolist() == columns_of(example["OUTPUT"])["name"].tolist()
    assert run("eulerpole", INPUT=written)["POLE_LAT"] == pytest.approx(
        run("eulerpole", INPUT=example["OUTPUT"])["POLE_LAT"]
    )


def test_a_second_run_replaces_the_first(run, example, tmp_path):
    for cell in (0.5, 0.25):
        paths = run(
            "abic",
            INPUT=example["OUTPUT"],
            CELL_SIZE=cell,
            SHEAR=tmp_path / "s.tif",
            AXES=tmp_path / "a.gpkg",
        )
    assert read_raster(paths["SHEAR"]).transform[1] == 0.25
    assert sorted(file.name for file in tmp_path.iterdir()) == ["a.gpkg", "s.qml", "s.tif"]


def test_reopened_files_have_their_styles(run, example, tmp_path):
    files = {"DILATATION": "d.tif", "RELIABILITY": "r.tif", "AXES": "a.gpkg"}
    results = run(
        "abic",
        INPUT=example["OUTPUT"],
        THRESHOLD=3,
        **{name: tmp_path / file for name, file in files.items()},
    )
    dilatation, veil = QgsRasterLayer(results["DILATATION"]), QgsRasterLayer(results["RELIABILITY"])
    ramp = dilatation.renderer().shader()
    low, high = dilatation.renderer().classificationMin(), dilatation.renderer().classificationMax()
    assert low == -high
    assert high < np.nanmax(read_raster(results["DILATATION"]).bands["dilat"]) / 3  # the volcano
    (_, red, _, blue, _), (_, more_red, _, less_blue, _) = ramp.shade(10 * low), ramp.shade(10 * high)
    assert blue > red
    assert more_red > less_blue
    opacity = [veil.renderer().shader().shade(ratio)[4] for ratio in (0, 2.99, 3, 1000)]
    assert opacity[0] == opacity[1] > 100
    assert opacity[2:] == [0, 0]
    axes = opened(results["AXES"])
    assert any("nanostrain/yr" in item.label() for item in axes.renderer().legendSymbolItems())


@pytest.mark.parametrize("method", ["adaptive", "abic", "collocation"])
def test_two_background_tasks_give_what_they_give_in_turn(run, example, tmp_path, method):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"gnssstrain:{method}")
    assert algorithm is not None
    loop, finished, alive = QEventLoop(), [], []
    runs = [{"INPUT": example["OUTPUT"], "SIGMA_FLOOR": floor} for floor in (0.1, 1.0)]
    for index, parameters in enumerate(runs):
        outputs = {name: str(tmp_path / f"{index}{file}") for name, file in FILES.items()}
        context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
        task = QgsProcessingAlgRunnerTask(algorithm, {**parameters, **outputs}, context, feedback)
        task.executed.connect(lambda succeeded, results: (finished.append(succeeded), loop.quit()))
        alive.append((task, context, feedback))
        QgsApplication.taskManager().addTask(task)
    while len(finished) < 2:
        loop.exec()
    assert finished == [True, True]
    for index, parameters in enumerate(runs):
        alone = read_raster(run(method, FIELD=MEMORY, **parameters)["FIELD"]).bands
        np.testing.assert_equal(read_raster(tmp_path / f"{index}f.tif").bands, alone)


@pytest.mark.parametrize(
    "given, written",
    [
        ("{0}/net.gpkg", {"AXES": "ogr:dbname='{0}/net.gpkg' table=\"FIRST\" (geom)"}),
        ("{0}/net.gpkg|layername=first", {"AXES": "{0}/net.gpkg"}),
        ("delimitedtext://file://{0}/net.csv?xField=X&yField=Y&crs=EPSG:4326", {"STATIONS": "{0}/net.csv"}),
        ("{0}/net.shp", {"SHEAR": "{0}/net.asc"}),
        ("{0}/net.shp", {"AXES": "{0}/new.gpkg", "STATIONS": "ogr:dbname='{0}/new.gpkg' table=\"s\" (geom)"}),
        ("{0}/net.shp", {"AXES": "{0}/axes.foo"}),
    ],
)
def test_a_harmful_destination_is_refused_however_it_is_written(run, tmp_path, given, written):
    for name in ("first.gpkg", "net.csv", "net.shp"):
        run("examplenetwork", OUTPUT=tmp_path / name)
    (tmp_path / "first.gpkg").rename(tmp_path / "net.gpkg")
    before = {file: contents(file) for file in tmp_path.iterdir()}
    with pytest.raises(QgsProcessingException, match=r"would overwrite|same file|no known vector format"):
        run(
            "abic",
            INPUT=given.format(tmp_path),
            **{name: text.format(tmp_path) for name, text in written.items()},
        )
    assert {file: contents(file) for file in before} == before


def test_a_rerun_renews_its_own_style_beside_a_namesake(run, tmp_path):
    stations = run("examplenetwork", OUTPUT=tmp_path / "net.csv")["OUTPUT"]
    for threshold in (2, 7):
        results = run("abic", INPUT=stations, THRESHOLD=threshold, RELIABILITY=tmp_path / "net.tif")
    assert results["STATION_COUNT"] == 380
    assert "E ≥ 7" in (tmp_path / "net.qml").read_text()


@pytest.mark.skipif(not os.path.isdir("/proc/self/fd"), reason="needs Linux's list of open files")
def test_no_file_stays_open_after_a_run(run, example, tmp_path):
    stations = shutil.copy(example["OUTPUT"], tmp_path / "in.gpkg")
    faults = shutil.copy(example["FAULTS"], tmp_path / "lines.gpkg")
    gc.disable()
    try:
        field = run("abic", INPUT=stations, RESULTS=tmp_path / "kept")["FIELD"]
        run("faultstrain", FIELD=field, FAULTS=faults, OUTPUT=tmp_path / "segments.gpkg")
        run("mapfigure", FIELD=field, OVERLAYS=[str(faults)], OUTPUT=tmp_path / "figure.pdf")
        held = [os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()]
    finally:
        gc.enable()
    assert not [path for path in held if path.startswith(str(tmp_path))]


def test_qgis_4_is_offered_the_same_raster_formats():
    provider = QgsApplication.processingRegistry().providerById("gnssstrain")
    pairs = provider.supportedOutputRasterLayerFormatAndExtensions()
    assert [extension for _, extension in pairs] == provider.supportedOutputRasterLayerExtensions()
    for driver, extension in pairs:
        assert extension in gdal.GetDriverByName(driver).GetMetadataItem("DMD_EXTENSIONS").split()


def test_geojson_does_not_pass_metres_off_as_degrees(run, example, tmp_path):
    with pytest.raises(QgsProcessingException, match="no EPSG code"):
        run(
            "abic",
            INPUT=example["OUTPUT"],
            TARGET_CRS="PROJ:+proj=laea +lon_0=-130 +lat_0=-35",
            AXES=tmp_path / "a.geojson",
        )
