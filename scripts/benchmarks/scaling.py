"""Large networks: how time and memory grow, the whole Earth, and how soon each algorithm sees a cancel."""

from __future__ import annotations

import tempfile
import warnings
from pathlib import Path
from typing import Any

import checkout
import headless
import numpy as np

from benchmarks.printing import print_header, print_row
from benchmarks.synthetic_series import motion, write_tenv3
from benchmarks.watched_run import DEFAULT_OUTPUTS, Cost, watched_run
from benchmarks.yardstick import ORDER, dense_factorisation
from gnss_strain.algorithms.core.data.stations import Stations
from gnss_strain.algorithms.core.data.support import Support
from gnss_strain.algorithms.core.estimators import ESTIMATORS
from gnss_strain.algorithms.core.estimators.adaptive.method import Adaptive
from gnss_strain.algorithms.core.fitting.field import VelocityField
from gnss_strain.algorithms.core.fitting.kinematics import evaluate
from gnss_strain.algorithms.core.geodesy.earth import wrap_longitude
from gnss_strain.algorithms.core.io.formats import read_stations
from gnss_strain.algorithms.core.runtime.arrays import Array

GLOBAL = checkout.DATA / "formats" / "gsrm_global_itrf08.gmt"
CHINA = checkout.DATA / "formats" / "china_wang_shen_2020.psvelo"
OVERLAYS = checkout.DATA / "overlays"

Bounds = tuple[float, float, float, float]  # west, east, south, north

_REPORT = {"REPORT": "html"}
_SIDE = 30.0  # degrees, of the synthetic networks
_STATIONS = dict.fromkeys(("abic", "adaptive"), (1_000, 10_000, 100_000))
_CELLS = (100_000, 1_000_000)
_REGIONS: dict[str, Bounds] = {
    "Japan": (128, 147, 30, 46),
    "Southern California": (-120, -114, 32, 35.3),
    "Anatolia": (25, 45, 35, 42),
    "Italy": (6, 19, 36, 47.5),
    "Eastern Tibet": (90, 108, 22, 41),
    "New Zealand": (165, 180, -48, -34),
}
_MIDDLE_OF_NORTH_AMERICA = (-102, -85, 35, 48)
_HELD_OUT = 0.15
_RIM = 0.5  # degrees inside a region's edge, where only the global run has stations beyond


def run() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        growth(Path(scratch))
        if not checkout.DATA.is_dir():
            print("\nThe rest is skipped: it needs the real data sets in ../shared/data.")
            return
        whole_earth()
        regional_agreement()
        cancelling(Path(scratch))


def growth(scratch: Path) -> None:
    print("Synthetic networks, from a CSV to the default outputs in QGIS, with no mask.")
    print_header(
        "Method", "Stations", "Cells", "Seconds", "CPU seconds", "Peak MB", "Time against the row above"
    )
    series = [(name, [(count, _CELLS[0]) for count in counts]) for name, counts in _STATIONS.items()]
    for name, sizes in (*series, ("abic", [(1_000, cells) for cells in _CELLS])):
        last = None
        for stations, cells in sizes:
            grid = {"EXTENT": f"0,{_SIDE},0,{_SIDE}", "CELL_SIZE": _SIDE / cells**0.5, "MASK_RADIUS": 0}
            cost = watched_run(name, DEFAULT_OUTPUTS, INPUT=_write_network(scratch, stations), **grid)
            ratio = f"{cost.seconds / last.seconds:.1f}" if last else ""
            print_row(name, f"{stations:,}", f"{cells:,}", *_spent(cost), ratio)
            last = cost


def whole_earth() -> None:
    unit = dense_factorisation()
    cost = watched_run("adaptive", DEFAULT_OUTPUTS, INPUT=GLOBAL, EXTENT="-180,180,-90,90", CELL_SIZE=0.25)
    print(f"\n`adaptive` on `{GLOBAL.name}` at 0.25°, with sigmas.")
    print(f"One dense factorisation of order {ORDER:,} takes {unit:.2f} s.")
    print_header("Seconds", "CPU seconds", "Peak MB", "Dense factorisations", "Longest wait for a cancel (s)")
    print_row(*_spent(cost), f"{cost.seconds / unit:.0f}", f"{cost.longest_gap:.2f}")


def regional_agreement() -> None:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        stations = read_stations(GLOBAL)
    held = np.random.default_rng(0).random(len(stations)) < _HELD_OUT
    kept, tested = stations.take(~held), stations.take(held)
    world = Adaptive().fit(kept)
    print(
        f"\n`adaptive` on that file, and on one region of it, with {_HELD_OUT:.0%} of the stations held out."
    )
    print_header(
        "Region", "Stations", "Median difference of the tensor", "Held-out error, global over regional"
    )
    pooled = np.zeros(2)
    for name, bounds in _REGIONS.items():
        region, some = Adaptive().fit(_within(kept, bounds)), _within(tested, bounds, _RIM)
        lon, lat = _places(bounds)
        supported = Support.of(region.stations).holds(lon, lat)
        whole, alone = (
            evaluate(each, lon[supported], lat[supported], errors=False) for each in (world, region)
        )
        xx, yy, xy = (whole[part] - alone[part] for part in ("exx", "eyy", "exy"))
        difference = np.median(np.sqrt(xx**2 + yy**2 + 2 * xy**2) / alone["second"])
        errors = np.array([_summed_error(each, some) for each in (world, region)])
        pooled += errors
        print_row(name, f"{len(region.stations):,}", f"{difference:.0%}", f"{errors[0] / errors[1]:.3f}")
    print_row("All", "", "", f"{pooled[0] / pooled[1]:.3f}")
    quiet = evaluate(world, *_places(_MIDDLE_OF_NORTH_AMERICA), errors=False)["second"]
    median, high = np.percentile(quiet, [50, 95])
    print(
        f"\nSecond invariant in mid North America: median {median:.1f}, 95% under {high:.1f} nanostrain/yr."
    )


def cancelling(scratch: Path) -> None:
    print("\nEvery algorithm, and the longest time for which it does not look for a cancel.")
    print_header("Algorithm", "Input", "Seconds", "CPU seconds", "Peak MB", "Longest wait for a cancel (s)")
    for algorithm, label, outputs, inputs in _jobs(scratch):
        cost = watched_run(algorithm, outputs, **inputs)
        print_row(algorithm, label, *_spent(cost), f"{cost.longest_gap:.2f}")


def _jobs(scratch: Path) -> list[tuple[str, str, dict[str, str], dict[str, Any]]]:
    japan, field, line = (
        checkout.DATA / "networks" / "japan.csv",
        scratch / "field.tif",
        scratch / "line.geojson",
    )
    headless.run("abic", INPUT=japan, CELL_SIZE=0.02, FIELD=field)
    line.write_text('{"type": "LineString", "coordinates": [[131, 33], [137, 36], [141, 40]]}')
    series, rng = scratch / "series", np.random.default_rng(0)
    series.mkdir()
    for index, (lon, lat) in enumerate(rng.uniform(0, 10, (100, 2))):
        write_tenv3(series / f"{index:04}.tenv3", f"{index:04}", motion(rng, 3653, (10, 5, 0)), (lon, lat))
    layer, china, world = {"OUTPUT": "gpkg"}, {"INPUT": CHINA}, {"INPUT": GLOBAL}
    compared = {"TABLE": "gpkg", "SPREAD": "tif", **_REPORT}
    return [
        *((name, "China", {**DEFAULT_OUTPUTS, "STATIONS": "gpkg", **_REPORT}, china) for name in ESTIMATORS),
        ("examplenetwork", "", {**layer, "TRUTH": "tif"}, {}),
        ("importvelocities", "Global", layer, {"FILE": GLOBAL}),
        ("velocitiesfromseries", "100 series", layer | _REPORT, {"FOLDER": series}),
        ("eulerpole", "Global", {"STATIONS": "gpkg", **_REPORT}, world),
        ("changeframe", "Global", layer, world),
        ("screenstations", "China", layer, china),
        ("clusterstations", "China", layer, china),
        ("compare", "Japan, three methods", compared, {"INPUT": japan, "METHODS": [0, 2, 3], "FOLDS": 2}),
        ("profile", "Japan", layer | _REPORT, {"FIELD": field, "LINE": line, "INPUT": japan}),
        ("faultstrain", "Japan", layer, {"FIELD": field, "FAULTS": OVERLAYS / "faults_japan.geojson"}),
        ("momentrate", "Japan", {"OUTPUT": "tif", "TOTALS": "gpkg"}, {"FIELD": field}),
    ]


def _write_network(scratch: Path, count: int) -> Path:
    """A winding fault and a smooth swell, with noise."""
    rng, path = np.random.default_rng(0), scratch / f"{count}.csv"
    lon, lat = rng.uniform(0, _SIDE, (2, count))
    east = 10 * np.arctan(2 * (lat - _SIDE / 2 - 2 * np.sin(lon / 4))) + rng.normal(0, 0.5, count)
    north = 5 * np.sin(lon / 3) * np.cos(lat / 4) + rng.normal(0, 0.5, count)
    columns = np.column_stack([lon, lat, east, north, np.full((count, 2), 0.5)])
    np.savetxt(path, columns, "%.4f", ",", header="lon,lat,ve,vn,se,sn", comments="")
    return path


def _within(stations: Stations, bounds: Bounds, rim: float = 0) -> Stations:
    (west, east, south, north), lon, lat = bounds, wrap_longitude(stations.lon), stations.lat
    return stations.take((west + rim < lon) & (lon < east - rim) & (south + rim < lat) & (lat < north - rim))


def _places(bounds: Bounds) -> tuple[Array, Array]:
    lon, lat = np.meshgrid(
        *(np.arange(low + _RIM, high - _RIM, 0.2) for low, high in (bounds[:2], bounds[2:]))
    )
    return lon.ravel(), lat.ravel()


def _summed_error(field: VelocityField, stations: Stations) -> float:
    predicted = field.at(stations.lon, stations.lat, errors=False).velocity
    return float(np.linalg.norm(stations.velocity - predicted, axis=1).sum())


def _spent(cost: Cost) -> list[str]:
    return [f"{cost.seconds:.1f}", f"{cost.cpu_seconds:.1f}", f"{cost.megabytes:,.0f}"]
