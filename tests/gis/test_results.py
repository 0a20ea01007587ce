"""RESULTS keeps a whole run in one folder, and files say what made them."""

import json
import shutil

import numpy as np
import pytest
from layers import MEMORY, columns_of, read_raster
from osgeo import gdal
from qgis.core import (
    QgsLayerDefinition,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsRasterLayer,
)

RASTERS = {"dilatation", "shear", "uncertainty", "reliability", "field"}
KEPT = {
    *(f"{name}.{suffix}" for name in RASTERS for suffix in ("tif", "qml")),
    *("axes.gpkg", "station_residuals.gpkg", "fitted_velocities.gpkg"),
    *("report.html", "settings.json", "layers.qlr"),
}


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


@pytest.fixture(scope="module")
def kept(run, example, tmp_path_factory):
    folder = tmp_path_factory.mktemp("kept") / "new" / "run 1"
    return folder, run("delaunay", INPUT=example["OUTPUT"], POINTS=example["VOLCANOES"], RESULTS=folder)


def test_the_folder_has_every_output_that_applies(kept):
    folder, results = kept
    assert set(contents(folder)) == KEPT | {"at_points.gpkg", "triangles.gpkg"}
    assert results["RESULTS"] == str(folder)
    assert (folder / "settings.json").read_text() == results["SETTINGS"]
    assert len(columns_of(results["AT_POINTS"])["dilat"]) == 2


def test_files_carry_what_made_them(kept):
    for name in [*(f"{each}.tif" for each in RASTERS), "axes.gpkg"]:
        tags = gdal.OpenEx(str(kept[0] / name)).GetMetadata()
        assert (tags["ALGORITHM"], tags["INPUT"]) == ("gnssstrain:delaunay", "output.gpkg")
        assert tags["VERSION"].count(".") == 2
        assert json.loads(tags["SETTINGS"]) == json.loads(kept[1]["SETTINGS"])


def test_the_layer_definition_loads_a_moved_folder_whole_and_styled(kept, tmp_path):
    moved, project = shutil.copytree(kept[0], tmp_path / "moved"), QgsProject()
    assert QgsLayerDefinition.loadLayerDefinition(
        str(moved / "layers.qlr"), project, project.layerTreeRoot()
    )[0]
    layers = project.mapLayers().values()
    assert {each.source() for each in layers} == {
        str(each) for each in moved.iterdir() if each.suffix in (".tif", ".gpkg")
    }
    kinds = [each.renderer().type() for each in layers]
    assert (kinds.count("RuleRenderer"), kinds.count("singlebandpseudocolor")) == (4, 6)
    veil, shear = project.layerTreeRoot().findGroup("Maximum shear (nanostrain/yr)").children()
    assert "rel_shear" in veil.layer().bandName(veil.layer().renderer().usesBands()[0])
    assert shear.layer().source().endswith("shear.tif")


def test_a_second_run_replaces_all_or_none_and_touches_nothing_else(run, example, kept, tmp_path):
    # Newer GDALs leave these wherever a GeoPackage is read, as the tests above do.
    folder = shutil.copytree(kept[0], tmp_path / "again", ignore=shutil.ignore_patterns("*.aux.xml"))
    (folder / "notes.txt").write_text("mine")
    before, feedback = contents(folder), QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda done: done > 96 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("abic", feedback, INPUT=example["OUTPUT"], RESULTS=folder)
    assert contents(folder) == before
    log = run("abic", INPUT=example["OUTPUT"], RESULTS=folder)["log"]
    after = contents(folder)
    assert set(after) == set(before)
    same = {name for name in before if before[name] == after[name] and not name.endswith(".qml")}
    assert same == {"notes.txt", "at_points.gpkg", "triangles.gpkg"}
    assert "an earlier run's, and were left: at_points.gpkg, triangles.gpkg" in log
    assert b"triangles" not in after["layers.qlr"]


def test_an_output_with_its_own_path_goes_to_both(run, example, tmp_path):
    folder = tmp_path / "kept"
    own = {"SHEAR": "s.tif", "DILATATION": "d.img", "AXES": "a.shp", "REPORT": "r.html"}
    paths = {name: tmp_path / file for name, file in own.items()}
    results = run(
        "abic", INPUT=example["OUTPUT"], RESULTS=folder, FIELD=folder / "field.tif", STATIONS=MEMORY, **paths
    )
    assert set(contents(folder)) == KEPT
    assert {name: results[name] for name in own} == {name: str(path) for name, path in paths.items()}
    for name in ("SHEAR", "DILATATION"):
        np.testing.assert_equal(
            read_raster(paths[name]).bands, read_raster(folder / f"{name.lower()}.tif").bands
        )
        assert QgsRasterLayer(results[name]).renderer().type() == "singlebandpseudocolor"
        assert gdal.Open(results[name]).GetMetadataItem("ALGORITHM") == "gnssstrain:abic"
    assert columns_of(paths["AXES"])["rate"] == pytest.approx(columns_of(folder / "axes.gpkg")["rate"])
    assert paths["REPORT"].read_text() == (folder / "report.html").read_text()
    assert results["STATIONS"].featureCount() == 380


def test_the_folder_harms_no_input_and_is_no_file(run, example, tmp_path):
    stations = shutil.copy(example["OUTPUT"], tmp_path / "axes.gpkg")
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        run("abic", INPUT=stations, RESULTS=tmp_path)
    with pytest.raises(QgsProcessingException, match="is a file"):
        run("abic", INPUT=stations, RESULTS=stations)
    with pytest.raises(QgsProcessingException, match="same file"):
        run("abic", INPUT=stations, RESULTS=tmp_path / "new", SHEAR=tmp_path / "new" / "field.tif")
    assert not (tmp_path / "new").exists()


def test_a_crs_that_geotiff_cannot_name_is_not_lost(run, example, tmp_path):
    own = tmp_path / "own.tif"
    run("delaunay", INPUT=example["OUTPUT"], TARGET_CRS="EPSG:8857", RESULTS=tmp_path / "kept", SHEAR=own)
    for path in (own, tmp_path / "kept" / "field.tif"):
        assert "Equal Earth" in gdal.Open(str(path)).GetSpatialRef().GetName()


def test_a_script_gets_only_what_it_names(run, example):
    results = run("delaunay", INPUT=example["OUTPUT"], POINTS=example["VOLCANOES"], SHEAR=MEMORY)
    assert not {"AT_POINTS", "FIELD", "RESULTS", "AXES"} & set(results)
