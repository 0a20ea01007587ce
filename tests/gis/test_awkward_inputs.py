"""Ordinary files of awkward kinds, with results that were written down with them."""

import json

import pytest
from layers import MEMORY, columns_of
from qgis.core import QgsProcessingException

ORDERS = {
    "no_header_latitude_first.txt": "lat lon ve vn se sn corr name",
    "no_header_north_before_east.txt": "name lon lat vn ve sn se corr",
    "no_header_sigma_after_each_rate.txt": "lon lat ve se vn sn vu su name",
    "series_without_header": "date north east up sn se",
}


def outcome(run, path, **more):
    """The stations, or None; and the log or the refusal."""
    listed = path / "coordinates.csv"
    try:
        if path.is_dir():
            more["COORDINATES"] = listed if listed.exists() else None
            results = run("velocitiesfromseries", FOLDER=path, OUTPUT=MEMORY, **more)
        else:
            results = run("importvelocities", FILE=path, OUTPUT=MEMORY, **more)
    except QgsProcessingException as error:
        return None, str(error)
    return columns_of(results["OUTPUT"]), results["log"]


def test_each_is_read_or_told(run, data):
    cases = json.loads((data / "awkward" / "expected.json").read_text())
    assert len(cases) == 30
    for case in cases:
        path = data / "awkward" / case["input"]
        found, said = outcome(run, path)
        if case["right"] == "warn" or path.name in ORDERS:
            assert any(word in said for word in case["words"]), path.name
        if path.name in ORDERS:
            found, said = outcome(run, path, COLUMNS=ORDERS[path.name])
        assert found and len(found["ve"]) == len(case["stations"]), (path.name, said)
        for name, lon, lat, *velocity in case["stations"]:
            at = (abs(found["@x"] - lon) + abs(found["@y"] - lat)).argmin()
            assert [found["@x"][at], found["@y"][at]] == pytest.approx([lon, lat], abs=0.001), path.name
            assert [found["ve"][at], found["vn"][at]] == pytest.approx(velocity, abs=case["tolerance"]), (
                path.name
            )
            assert (name or "") in found["name"][at].upper().rstrip("*"), path.name
