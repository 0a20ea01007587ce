"""Velocities from time series: the time for a national network, and how often the intervals hold."""

from __future__ import annotations

import tempfile
import time
from pathlib import Path

import checkout  # noqa: F401
import numpy as np

from benchmarks.printing import print_header, print_row
from benchmarks.synthetic_series import motion, write_table, write_tenv3
from gnss_strain.algorithms.core.io.series.folder import Folder
from gnss_strain.algorithms.core.series.solution import Method, SeriesFit

_STATIONS, _DAYS = 1200, 3653
_MISSING = 0.03
_LABELS = {Method.SEASONAL: "Seasonal least squares", Method.MIDAS: "MIDAS", Method.NETWORK: "Plain line"}


def run() -> None:
    print(f"{_STATIONS:,} daily series of ten years, with seasons, white and flicker noise and gaps.")
    print_header("Method", "Files", "Seconds", "CPU seconds", "RMS error (mm/yr)", "Truth within 1.96 σ")
    with tempfile.TemporaryDirectory() as scratch:
        truth, folders = _write_network(Path(scratch))
        for method in Method:
            for kind, folder in folders.items():
                wall, cpu = time.perf_counter(), time.process_time()
                found = SeriesFit(method).solve(folder).velocities
                wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
                error = found.velocity - truth
                held = np.mean(np.abs(error) <= 1.96 * np.column_stack([found.se, found.sn]))
                rms = np.sqrt(np.mean(error**2))
                print_row(_LABELS[method], kind, f"{wall:.0f}", f"{cpu:.0f}", f"{rms:.2f}", f"{held:.1%}")


def _write_network(scratch: Path) -> tuple[np.ndarray, dict[str, Folder]]:
    rng = np.random.default_rng(0)
    velocity = rng.normal(0, 20, (_STATIONS, 3))
    for kind in ("tenv3", "csv"):
        (scratch / kind).mkdir()
    places = ["name,lon,lat"]
    for index, (lon, lat) in enumerate(rng.uniform((130, 31), (145, 45), (_STATIONS, 2))):
        name = f"{index:04}"
        position = motion(rng, _DAYS, velocity[index], flicker=0.9, seasons=2)
        position[rng.random(_DAYS) < _MISSING] = np.nan
        write_tenv3(scratch / "tenv3" / f"{name}.tenv3", name, position, (lon, lat))
        write_table(scratch / "csv" / f"{name}.csv", position)
        places.append(f"{name},{lon},{lat}")
    (scratch / "places.csv").write_text("\n".join(places))
    tables = Folder(scratch / "csv", coordinates=scratch / "places.csv")
    return velocity[:, :2], {".tenv3": Folder(scratch / "tenv3"), "CSV": tables}
