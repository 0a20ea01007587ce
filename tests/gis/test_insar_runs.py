"""LOS, VERTICAL and LOS_RESIDUALS of `adaptive`."""

import json

import numpy as np
import pytest
import surveys
from layers import MEMORY, columns_of, point_layer, read_raster, station_layer, write_csv, write_raster
from pyproj import Transformer
from qgis.core import QgsProcessingException


def test_a_layer_and_an_egms_table_are_joined_to_the_stations(run, tmp_path):
    up, down = surveys.track("up", 0.1), surveys.track("down", 0.1)
    x, y = Transformer.from_crs(4326, 3857, always_xy=True).transform(up.lon, up.lat)
    columns = {name: getattr(up, name) for name in ("los", "ue", "un", "uu")}
    layer = point_layer(x, y, "EPSG:3857", **columns, track=["<b>up"] * len(x))
    egms = {
        "latitude": down.lat,
        "longitude": down.lon,
        "los_east": down.ue,
        "los_north": down.un,
        "los_up": down.uu,
    }
    good, bad = (
        str(write_csv(tmp_path / f"{name}.csv", **egms, mean_velocity=factor * down.los))
        for name, factor in (("down", 1), ("metres", 0.001))
    )
    basin = point_layer(*np.transpose([surveys.BASIN]))
    result = run(
        "adaptive",
        INPUT=station_layer(surveys.stations()),
        LOS=[layer, good, bad],
        POINTS=basin,
        RESULTS=tmp_path / "run",
    )
    assert "Track metres was left out" in result["log"]
    assert columns_of(result["AT_POINTS"])["vu"] == pytest.approx(-surveys.SINKING, abs=5)
    assert np.nanmin(read_raster(result["VERTICAL"]).bands["vu"]) == pytest.approx(-surveys.SINKING, abs=5)
    residuals = columns_of(result["LOS_RESIDUALS"])
    assert set(residuals["track"]) == {"<b>up", "down"} and 0.3 < residuals["res"].std() < 1.5
    assert json.loads(result["SETTINGS"])["parameters"]["LOS"][1:] == [good, bad]
    report = (tmp_path / "run" / "report.html").read_text("utf-8")
    assert "Track &lt;b&gt;up" in report and "<b>up" not in report


def test_asking_for_the_vertical_changes_nothing_else(run):
    stations, points = surveys.stations(), point_layer([0.2], [0.5])
    given = {"INPUT": station_layer(stations, vu=3 * stations.lat), "POINTS": points, "AT_POINTS": MEMORY}
    plain, more = run("adaptive", **given), run("adaptive", **given, VERTICAL=MEMORY)
    before, after = columns_of(plain["AT_POINTS"]), columns_of(more["AT_POINTS"])
    assert after.pop("vu") == pytest.approx(1.5, abs=0.05) and after.pop("s_vu") > 0
    assert before == after and plain["SETTINGS"] == more["SETTINGS"]
    given["INPUT"] = station_layer(stations, sinks=-2 * stations.lat)
    chosen = run("adaptive", **given, VU_FIELD="sinks")
    assert columns_of(chosen["AT_POINTS"])["vu"] == pytest.approx(-1, abs=0.05)
    assert json.loads(chosen["SETTINGS"])["parameters"]["VU_FIELD"] == "sinks"


def test_what_cannot_be_joined_is_refused(run, tmp_path):
    raster = write_raster(tmp_path / "vel.tif", np.eye(3), (0, 1, 0, 0, 0, -1))
    stations = station_layer(surveys.stations())
    for wrong, words in (
        ({"VERTICAL": MEMORY}, "needs vertical rates"),
        ({"LOS": [str(raster)]}, "Turn a raster into points"),
        ({"LOS": [stations]}, "holds no line-of-sight rates"),
    ):
        with pytest.raises(QgsProcessingException, match=words):
            run("adaptive", INPUT=stations, **wrong)
