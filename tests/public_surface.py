"""Everything that a user's script can depend on, as one fact a line."""

import inspect
import re
import subprocess
import sys
import tempfile
from dataclasses import fields, is_dataclass
from pathlib import Path

import headless
import numpy as np
import reference
from benchmarks import synthetic_series
from checkout import ROOT

SNAPSHOT = ROOT / "tests" / "gis" / "released" / "surface.txt"


def facts(scratch):
    algorithms = reference.algorithms()
    return {*definitions(algorithms), *contents(algorithms, scratch), *python_names(), *script_flags()}


def definitions(algorithms):
    for algorithm in algorithms:
        required = []
        for each in algorithm.parameterDefinitions():
            where = f"{algorithm.name()} {each.name()}"
            # All of a list stays all of it when the list grows.
            default = "all" if isinstance(each.defaultValue(), list) else each.defaultValue()
            yield f"{where} is {each.type()}, default {default}"
            if each.type() == "enum":
                yield from (f"{where} {index} means {option}" for index, option in enumerate(each.options()))
            if not each.flags() & each.Flag.FlagOptional and default is None and not each.isDestination():
                required.append(each.name())
        yield f"{algorithm.name()} requires {sorted(required)}"
        yield from (
            f"{algorithm.name()} returns {each.name()} as {each.type()}"
            for each in algorithm.outputDefinitions()
        )


def contents(algorithms, scratch):
    """The bands and fields of every output, from a run."""
    from layers import MEMORY, make_layer
    from osgeo import gdal

    inputs = small_inputs(scratch)
    inputs["ZONES"] = make_layer(["POLYGON((-131 -36, -129 -36, -129 -34, -131 -36))"], kind="Polygon")
    for algorithm in algorithms:
        if algorithm.groupId() == "models":
            continue
        given = {
            each.name(): inputs.get(each.name())
            for each in algorithm.parameterDefinitions()
            if not each.isDestination()
        }
        kinds = {each.name(): each.type() for each in algorithm.destinationParameterDefinitions()}
        outputs = {name: MEMORY for name, kind in kinds.items() if kind in ("sink", "rasterDestination")}
        results = headless.run(
            algorithm.name(), **{name: value for name, value in given.items() if value}, **outputs
        )
        for name in outputs:
            where = f"{algorithm.name()} {name}"
            if kinds[name] == "sink":
                yield from (
                    f"{where} has {field.name()}, {'number' if field.isNumeric() else 'text'}"
                    for field in results[name].fields()
                )
            else:
                dataset = gdal.Open(results[name])
                for number in range(1, dataset.RasterCount + 1):
                    band = dataset.GetRasterBand(number)
                    yield f"{where} band {number} is {band.GetDescription()} [{band.GetUnitType()}]"


def small_inputs(scratch):
    from layers import MEMORY, columns_of, make_layer, write_csv, write_raster

    example = headless.run("examplenetwork", OUTPUT=MEMORY, TRUTH=MEMORY)
    columns = {name: values[::5] for name, values in columns_of(example["OUTPUT"]).items()}
    table = write_csv(scratch / "stations.csv", lon=columns.pop("@x"), lat=columns.pop("@y"), **columns)
    (scratch / "series").mkdir()
    lon, lat = np.mgrid[-131:-129:5j, -36:-34:5j].reshape(2, -1)
    track = {
        "lon": lon,
        "lat": lat,
        "los": np.sin(9 * lon * lat),
        "ue": [0.6] * 25,
        "un": [0] * 25,
        "uu": [0.8] * 25,
    }
    for index, place in enumerate([(-130.2, -35), (-129.8, -35), (-130, -35.2), (-130, -34.8)]):
        positions = synthetic_series.motion(np.random.default_rng(index), 1200, [1, 2, 3])
        synthetic_series.write_tenv3(
            scratch / "series" / f"ABC{index}.tenv3", f"ABC{index}", positions, place
        )
    line = make_layer(["LINESTRING(-131 -35, -129 -35)"], kind="LineString")
    return {
        "INPUT": table,
        "FILE": table,
        "FOLDER": scratch / "series",
        "INTERVAL": 300,
        "OFFSET_DATE": "2012-12-01",
        "FIELD": example["TRUTH"],
        "LINE": line,
        "FAULTS": line,
        "RESULT": headless.run("faultstrain", FIELD=example["TRUTH"], FAULTS=line, OUTPUT=MEMORY)["OUTPUT"],
        "POINTS": make_layer(["POINT(-130 -35)"]),
        "METHODS": [0, 2, 8],
        "VELOCITY": write_raster(scratch / "track.tif", np.eye(9), (-131, 0.2, 0, -34, 0, -0.2)),
        "INCIDENCE": 39,
        "HEADING": 192,
        "LOS": [str(write_csv(scratch / "track.csv", **track))],
    }


def python_names():
    from gnss_strain.algorithms import core

    for name in core.__all__:
        thing = getattr(core, name)
        yield f"core has {name}"
        if is_dataclass(thing) and hasattr(thing, "fit"):
            yield from (
                f"core {name} setting {index} is {each.name}" for index, each in enumerate(fields(thing))
            )
    for function in (core.read_stations, core.evaluate, core.Stations.from_arrays, core.Abic.fit):
        for index, each in enumerate(inspect.signature(function).parameters.values()):
            place = "keyword" if each.kind is each.KEYWORD_ONLY else index
            yield f"core {function.__name__} argument {place} is {each.name}"


def script_flags():
    usage = subprocess.run(
        [sys.executable, ROOT / "scripts" / "main_job.py", "--help"], capture_output=True, text=True
    )
    return [f"scripts/run takes {flag}" for flag in re.findall(r"(?<= )--?\w+", usage.stdout)]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        lines = facts(Path(folder)) | set(SNAPSHOT.read_text().splitlines())
    SNAPSHOT.write_text("".join(f"{line}\n" for line in sorted(lines)))
