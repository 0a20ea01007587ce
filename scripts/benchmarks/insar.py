"""What InSAR adds to the same stations, what it costs, and vertical rates against verde's spline."""

from __future__ import annotations

import importlib.util
import multiprocessing
import resource
import tempfile
import time
from pathlib import Path

import checkout
import headless
import numpy as np
from osgeo import gdal

from benchmarks import insar_fields
from benchmarks.known_fields import TENSOR, KnownField
from benchmarks.printing import print_header, print_row
from benchmarks.yardstick import dense_factorisation
from gnss_strain.algorithms.core import Adaptive, evaluate, read_stations
from gnss_strain.algorithms.core.estimators.adaptive.vertical import VerticalSurface
from gnss_strain.algorithms.core.fitting.planar import PlaneData
from gnss_strain.algorithms.core.runtime.arrays import Array
from gnss_strain.algorithms.core.runtime.progress import SILENT

# The method was developed on fields of lower seeds than `_SEED`.
_FOLD_SEED, _SEED = 17, 47
_DAMPINGS = (1e-8, 1e-6, 1e-4, 1e-2)


def run() -> None:
    cost()
    held_out()
    known_fields()
    vertical()
    importing()


def _folds(count: int) -> Array:
    return np.random.default_rng(_FOLD_SEED).permutation(count) % 5


def held_out() -> None:
    tracks = insar_fields.real_tracks()
    stations = insar_fields.real_stations(tracks)
    fold = _folds(len(stations))
    print_header(
        f"Fitted, of {len(stations)}",
        "East, alone",
        "With InSAR",
        "Ratio",
        "North, alone",
        "With InSAR",
        "Ratio",
    )
    for name, fifth in (("A fifth", True), ("Four fifths", False)):
        misses: list[list[Array]] = [[], []]
        for fitted in ((fold == each) == fifth for each in range(5)):
            rest = stations.take(~fitted)
            for own, method in zip(misses, (Adaptive(), Adaptive(los=tracks))):
                predicted = method.fit(stations.take(fitted)).at(rest.lon, rest.lat, errors=False).velocity
                own.append(np.abs(predicted - rest.velocity))
        alone, both = (np.vstack(each).mean(axis=0) for each in misses)
        print_row(name, *(f"{value:.2f}" for value in np.transpose([alone, both, both / alone]).ravel()))


def _strain_error(method: Adaptive, known: KnownField) -> tuple[float, float]:
    """The RMS in nanostrain/yr, and the share of the truth within 1.96 σ."""
    values = evaluate(method.fit(known.stations), known.lon, known.lat)
    miss = np.column_stack([values[name] for name in TENSOR]) - known.tensor
    sigma = np.column_stack([values[f"s_{name}"] for name in TENSOR])
    return float(np.sqrt(np.mean(miss**2 @ [1, 1, 2]))), float(np.mean(np.abs(miss) < 1.96 * sigma))


def known_fields() -> None:
    print_header("Field", "Strain error, alone", "With InSAR", "Ratio", "Within 1.96 σ, alone", "With InSAR")
    for rough, count in ((False, len(insar_fields.KINDS)), (True, 6)):
        rows = []
        for name, survey in insar_fields.surveys(_SEED + rough, count, rough=rough).items():
            alone, both = (_strain_error(Adaptive(los=los), survey.known) for los in (None, survey.tracks))
            rows.append([both[0] / alone[0], alone[1], both[1]])
            figures = (
                f"{alone[0]:.1f}",
                f"{both[0]:.1f}",
                f"{rows[-1][0]:.2f}",
                f"{alone[1]:.0%}",
                f"{both[1]:.0%}",
            )
            print_row(name + ", rough noise" * rough, *figures)
        (ratio, *covered), worst = np.mean(rows, axis=0), max(rows)[0]
        print_row("Mean (worst)", "", "", f"{ratio:.2f} ({worst:.2f})", *(f"{each:.0%}" for each in covered))


def vertical() -> None:
    stations = read_stations(checkout.DATA / "formats" / "verde_california.csv")
    fold, xy = _folds(len(stations)), 1000 * PlaneData.of(stations).xy
    predicted: dict[str, Array] = {"Ours": np.empty(len(stations))}
    for out in (fold == each for each in range(5)):
        surface = VerticalSurface.apart(PlaneData.of(stations.take(~out)), None, SILENT)
        predicted["Ours"][out] = surface.at(stations.lon[out], stations.lat[out])[0] if surface else np.nan
        for damping in _DAMPINGS if importlib.util.find_spec("verde") else ():
            for kind, weights in (("equal weights", None), ("weighted", stations.su[~out] ** -2)):
                spline = importlib.import_module("verde").Spline(damping=damping)
                spline.fit(tuple(xy[~out].T), stations.vu[~out], weights)
                own = predicted.setdefault(f"verde, {kind}, damping {damping:g}", np.empty(len(stations)))
                own[out] = spline.predict(tuple(xy[out].T))
    print_header("Held-out vertical rates", "Mean error (mm/yr)", "RMS")
    for name, rates in predicted.items():
        miss = np.abs(rates - stations.vu)
        print_row(name, f"{miss.mean():.2f}", f"{np.sqrt(np.mean(miss**2)):.2f}")


def _whole_run() -> tuple[float, float]:
    """CPU seconds and GB, from the rasters to every output."""
    folder, parts = (
        checkout.DATA / "insar",
        {"VELOCITY": "vel", "SIGMA": "vstd", "MASK": "mask", "EAST": "E", "NORTH": "N", "UP": "U"},
    )
    headless.start_plugin()
    start, layers = time.process_time(), []
    for frame in insar_fields.FRAMES:
        rasters = {name: folder / f"{frame}_{part}.tif" for name, part in parts.items()}
        layers.append(headless.run("importinsar", **rasters, OUTPUT="memory:")["OUTPUT"])
    with tempfile.TemporaryDirectory() as results:
        headless.run("adaptive", INPUT=folder / "gnss_horizontal.csv", LOS=layers, RESULTS=results)
    return time.process_time() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20


def cost() -> None:
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        seconds, memory = pool.apply(_whole_run)
    print_header("Four frames and 364 stations", "CPU seconds", "In dense factorisations", "Peak memory (GB)")
    print_row(
        "Import, fit and every output",
        f"{seconds:.0f}",
        f"{seconds / dense_factorisation():.1f}",
        f"{memory:.1f}",
    )


def importing() -> None:
    print_header("Million pixels", "CPU seconds to import")
    headless.start_plugin()
    for side in (1000, 2000, 3200):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "track.tif"
            raster = gdal.GetDriverByName("GTiff").Create(str(path), side, side, 1, gdal.GDT_Float32)
            raster.SetGeoTransform((30, 0.001, 0, 40, 0, -0.001))
            raster.SetProjection("EPSG:4326")
            raster.GetRasterBand(1).WriteArray(np.random.default_rng(0).normal(0, 3, (side, side)))
            del raster
            start = time.process_time()
            headless.run("importinsar", VELOCITY=path, INCIDENCE=39, HEADING=192, OUTPUT="memory:")
            print_row(f"{side**2 / 1e6:.0f}", f"{time.process_time() - start:.1f}")
