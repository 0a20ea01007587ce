"""Small networks, grid components, datums and edits give the strain of a closed form."""

import json

import closed_form
import numpy as np
import pytest
from layers import MEMORY, columns_of, opened, point_layer, read_raster, station_columns, write_csv
from networks import network
from pyproj import Proj, Transformer
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
)

CHANCE = np.random.default_rng(1)
X, Y = CHANCE.uniform(0, 300, (2, 60))
# A slope that stretches along x by 1,000 microstrain a year, in mm/yr.
SLOPE = {"ve": X, "vn": 0 * Y, "se": 0 * X + 0.1, "sn": 0 * X + 0.1}


def strain_at(run, stations, lon, lat, **parameters):
    results = run(
        "delaunay", INPUT=stations, POINTS=point_layer([lon], [lat]), AT_POINTS=MEMORY, **parameters
    )
    return {**results, **{name: values[0] for name, values in columns_of(results["AT_POINTS"]).items()}}


def run_in(project, algorithm, **parameters):
    import processing

    context = QgsProcessingContext()
    context.setProject(project)
    return processing.run(
        f"gnssstrain:{algorithm}", parameters, context=context, feedback=QgsProcessingFeedback()
    )


def test_the_marks_of_a_slope_stay_apart_and_the_settings_repeat_that(run):
    # With a base station far away, and one mark measured twice.
    x, y = np.append(X, [20000, X[0] + 0.01]), np.append(Y, [0, Y[0]])
    layer = point_layer(500000 + x, y, "EPSG:32631", ve=x, vn=0 * x)
    found = strain_at(run, layer, 3.00135, 0.00135)
    assert found["STATION_COUNT"] == 61
    assert found["dilat"] == pytest.approx(1e6, rel=0.002)
    assert "was lowered from its default" in found["log"]
    stored = json.loads(found["SETTINGS"])["parameters"]
    assert stored["MERGE_DISTANCE"] < 2
    assert strain_at(run, layer, 3.00135, 0.00135, **stored)["dilat"] == found["dilat"]
    assert "joins most places" in strain_at(run, layer, 3.00135, 0.00135, MERGE_DISTANCE=80)["log"]


@pytest.mark.parametrize(
    ("crs", "lon", "lat"), [("EPSG:3031", 110, -75), ("EPSG:3413", -20, 72), ("EPSG:32633", 18, 65)]
)
def test_components_along_a_grid(run, crs, lon, lat):
    site = (lon, lat, 30.0)
    true = network(site, closed_form.even_strain(site), 40)
    projection = Proj(crs)
    turn = np.radians(projection.get_factors(true.lon, true.lat).meridian_convergence)
    cos, sin = np.cos(turn), np.sin(turn)
    # Sigmas of 1 east and 2 north, as they are on the grid.
    sx, sy = np.hypot(cos, 2 * sin), np.hypot(sin, 2 * cos)
    errors = {"sx": sx, "sy": sy, "rxy": -3 * cos * sin / (sx * sy)}
    velocities = {"vx": cos * true.ve - sin * true.vn, "vy": sin * true.ve + cos * true.vn}
    layer = point_layer(*projection(true.lon, true.lat), crs, **velocities, **errors)
    found = strain_at(run, layer, lon, lat, COMPONENTS=1, STATIONS=MEMORY)
    assert [found[name] for name in ("exx", "eyy", "exy")] == pytest.approx([60, -20, 25], abs=0.5)
    stations = columns_of(found["STATIONS"])
    assert np.column_stack([stations[name] for name in ("se", "sn", "corr")]) == pytest.approx(
        np.tile([1, 2, 0], (40, 1)), abs=1e-4
    )
    assert json.loads(found["SETTINGS"])["parameters"]["COMPONENTS"] == 1
    assert "(COMPONENTS)" not in found["log"]
    log = strain_at(run, layer, lon, lat, COMPONENTS=None)["log"]
    assert f"{np.degrees(np.abs(turn)).max():.1f}°" in log
    assert "(COMPONENTS)" in log


def test_the_advice_for_a_site_grid_works(run):
    layer = point_layer(X, Y, **SLOPE)
    layer.setCrs(QgsCoordinateReferenceSystem.fromWkt('LOCAL_CS["Pit",LOCAL_DATUM["Pit",0],UNIT["metre",1]]'))
    with pytest.raises(QgsProcessingException, match=r"(?i)assign the layer a projected CRS"):
        run("delaunay", INPUT=layer)
    with pytest.raises(QgsProcessingException, match="is a length, not degrees"):
        run("delaunay", INPUT=point_layer(X / 5, Y / 5, x_m=X / 5, y_m=Y / 5, **SLOPE))
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:32631"))
    centre = Proj("EPSG:32631")(150, 150, inverse=True)
    assert strain_at(run, layer, *centre, COMPONENTS=1)["exx"] == pytest.approx(1e6, rel=0.004)


@pytest.mark.parametrize("canvas", ["EPSG:4326", "EPSG:3857"])
def test_the_projects_datum_transformation_is_followed(tmp_path, canvas):
    start = "+proj=pipeline +step +inv +proj=utm +zone=30 +ellps=intl +step +proj=cart +ellps=intl "
    shift = "+step +proj=helmert +x=100 +y=200 +z=-300 +step +inv +proj=cart +ellps=WGS84 +step "
    degrees = "+proj=unitconvert +xy_in=rad +xy_out=deg"
    project = QgsProject()
    project.setCrs(QgsCoordinateReferenceSystem(canvas))
    context = project.transformContext()
    operation = start + shift + (degrees if canvas == "EPSG:4326" else "+proj=webmerc +ellps=WGS84")
    context.addCoordinateOperation(QgsCoordinateReferenceSystem("EPSG:23030"), project.crs(), operation)
    project.setTransformContext(context)
    x, y = 450000 + 20 * X, 4400000 + 20 * Y
    layer = point_layer(x, y, "EPSG:23030", **SLOPE)
    wanted = Transformer.from_pipeline(start + shift + degrees).transform(x, y)
    for crs, places, close in (("EPSG:4326", wanted, 1e-7), ("EPSG:23030", (x, y), 0.02)):
        outputs = {"STATIONS": MEMORY, "DILATATION": str(tmp_path / f"{crs[5:]}.tif")}
        results = run_in(project, "delaunay", INPUT=layer, TARGET_CRS=crs, MERGE_DISTANCE=0, **outputs)
        found = columns_of(results["STATIONS"])
        assert np.array([found["@x"], found["@y"]]) == pytest.approx(np.array(places), abs=close)
        (dilatation,) = read_raster(results["DILATATION"]).bands.values()
        assert np.nanmedian(dilatation) == pytest.approx(5e4, rel=0.01)


def test_unsaved_edits_count_for_a_table_that_is_given_by_its_path(tmp_path):
    site = (25.0, 62.0, 400.0)
    stations = network(site, closed_form.even_strain(site), 20)
    path = write_csv(tmp_path / "net.csv", lon=stations.lon, lat=stations.lat, **station_columns(stations))
    project, layer = QgsProject(), opened(path)
    project.addMapLayer(layer)
    layer.startEditing()
    assert layer.deleteFeatures([1, 2, 3])
    assert run_in(project, "delaunay", INPUT=str(path))["STATION_COUNT"] == 17
