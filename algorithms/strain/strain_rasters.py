"""One pass over the grid, which writes every raster and counts the reliable cells."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..core.data.quantities import QUANTITIES, UNITS
from ..core.data.support import Support
from ..core.fitting.field import VelocityField
from ..core.fitting.kinematics import evaluate, reliability
from ..core.runtime.arrays import Array
from ..core.runtime.progress import Progress
from ..gis.grid import Grid
from ..gis.job import Job
from ..gis.rasters import Raster, writing
from ..gis.styles import ramps

COMPONENTS = ("dilat", "shear", "exx", "eyy", "exy", "e1", "e2", "second", "rot")
RASTERS = ("DILATATION", "SHEAR", "UNCERTAINTY", "RELIABILITY", "FIELD", "INCONSISTENCY")
_PEAKS = {"contraction": ("dilat", -1), "extension": ("dilat", 1), "shear": ("shear", 1)}


@dataclass(frozen=True, order=True)
class Peak:
    size: float
    sigma: float
    lon: float
    lat: float


@dataclass(frozen=True)
class Coverage:
    cells: int  # with a value
    reliable: Counter[str]  # cells, by component
    peaks: dict[str, Peak]  # the strongest reliable cell, for those of `_PEAKS` that have one

    def percent(self, component: str) -> float | None:
        return 100 * self.reliable[component] / self.cells if self.cells else None


def write_rasters(
    job: Job, field: VelocityField, grid: Grid, support: Support, progress: Progress
) -> Coverage:
    threshold, cells = job.number("THRESHOLD"), 0
    reliable: Counter[str] = Counter()
    peaks: dict[str, Peak] = {}
    with writing([_raster(job, name, threshold) for name in job.asked_for(RASTERS)], grid) as write:
        for window, share in progress.split(grid.windows()):
            lon, lat = grid.lon_lat(window)
            held = support.holds(lon, lat)
            if not held.any():
                continue
            values = evaluate(field, lon[held], lat[held], progress=share)
            if job.wants("INCONSISTENCY"):
                values["inconsistency"] = field.findings.maps["inconsistency"](lon[held], lat[held])
            write(window, held, values)
            cells += int(np.isfinite(values["dilat"]).sum())
            for name in COMPONENTS:
                reliable[name] += int(np.sum(reliability(values[name], values[f"s_{name}"]) >= threshold))
            _raise_peaks(peaks, values, lon[held], lat[held], threshold)
    return Coverage(cells, reliable, peaks)


def _raise_peaks(
    peaks: dict[str, Peak], values: Mapping[str, Array], lon: Array, lat: Array, threshold: float
) -> None:
    for name, (band, sign) in _PEAKS.items():
        sizes = np.where(values[f"rel_{band}"] >= threshold, sign * values[band], 0)
        at = sizes.argmax()
        if sizes[at] > 0:
            peak = Peak(sizes[at], values[f"s_{band}"][at], lon[at], lat[at])
            peaks[name] = max(peak, peaks.get(name, peak))


def _raster(job: Job, name: str, threshold: float) -> Raster:
    contents: dict[str, tuple[Iterable[str], ramps.Style]] = {
        "DILATATION": (["dilat"], ramps.diverging),
        "SHEAR": (["shear"], ramps.sequential),
        "UNCERTAINTY": (["s_dilat", "s_shear"], ramps.doubt),
        "RELIABILITY": (["rel_dilat", "rel_shear"], partial(ramps.veil, threshold=threshold)),
        "FIELD": (QUANTITIES, ramps.diverging),
        "INCONSISTENCY": (["inconsistency"], ramps.diverging),
    }
    bands, style = contents[name]
    units = {band: UNITS.get(band, UNITS["dilat"]) for band in bands}
    return Raster(job.outputs.file(name), units, style, "dilat" if name == "FIELD" else None)
