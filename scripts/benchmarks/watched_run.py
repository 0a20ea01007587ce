"""One algorithm in a QGIS of its own, with its time, its memory and its longest wait for a cancel."""

from __future__ import annotations

import multiprocessing
import tempfile
import threading
import time
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from unittest import mock

import headless

from gnss_strain.algorithms.core.runtime.progress import SILENT, Progress

DEFAULT_OUTPUTS = dict.fromkeys(("DILATATION", "SHEAR", "UNCERTAINTY", "RELIABILITY"), "tif") | {
    "AXES": "gpkg"
}


@dataclass(frozen=True)
class Cost:
    seconds: float  # the best of the repeats
    first_seconds: float  # with the imports
    cpu_seconds: float
    megabytes: float  # at the peak, QGIS included
    idle_megabytes: float  # of QGIS before the run
    longest_gap: float  # seconds between two looks at the cancel button, on any thread


def watched_run(algorithm: str, outputs: dict[str, str], repeats: int = 1, **inputs: Any) -> Cost:
    """`outputs` gives the file extension of each output that is to be written."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(_run, algorithm, outputs, repeats, inputs).result()


def _run(algorithm: str, outputs: dict[str, str], repeats: int, inputs: dict[str, Any]) -> Cost:
    headless.start_plugin()
    idle, walls, cpus = _peak_megabytes(), [], []
    check, thread, gaps = Progress.check, threading.local(), [0.0]

    def look() -> None:
        now = time.perf_counter()
        gaps.append(now - getattr(thread, "last", now))
        thread.last = now

    def watched_check(progress: Progress) -> None:
        if progress.is_cancelled is not SILENT.is_cancelled:
            look()
        check(progress)

    with tempfile.TemporaryDirectory() as scratch, mock.patch.object(Progress, "check", watched_check):
        files = {name: Path(scratch, f"{name}.{extension}") for name, extension in outputs.items()}
        for _ in range(repeats):
            wall, cpu = time.perf_counter(), time.process_time()
            look()
            headless.run(algorithm, **inputs, **files)
            look()
            walls.append(time.perf_counter() - wall)
            cpus.append(time.process_time() - cpu)
    return Cost(min(walls), walls[0], min(cpus), _peak_megabytes(), idle, max(gaps))


def _peak_megabytes() -> float:
    """`getrusage` would include the peak of the parent process."""
    status = dict(line.split(":", 1) for line in Path("/proc/self/status").read_text().splitlines())
    return int(status["VmHWM"].split()[0]) / 1024
