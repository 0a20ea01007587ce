"""GMT's gpsgridder and verde, run live behind the interface of our own estimators.

Each gets what ours get: the rigid rotation removed and a conformal plane. Neither gives sigmas or
gradients, so strain is taken by central differences.
"""

from __future__ import annotations

import importlib.util
import shutil
import subprocess
import tempfile
import time
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

import checkout  # noqa: F401
import numpy as np

from gnss_strain.algorithms.core.data.stations import Stations
from gnss_strain.algorithms.core.fitting.field import Findings
from gnss_strain.algorithms.core.fitting.planar import PlaneData, PlaneEstimator, Surface
from gnss_strain.algorithms.core.geodesy.motion import Motion
from gnss_strain.algorithms.core.geodesy.plane import Places
from gnss_strain.algorithms.core.runtime.arrays import Array
from gnss_strain.algorithms.core.runtime.progress import Progress

_STEP = 0.25  # km
_SHIFTS = _STEP * np.array([(0, 0), (1, 0), (-1, 0), (0, 1), (0, -1)])
_POISSON = 0.5

# From (n, 2) km to (n, 2) mm/yr, in the plane.
Predictor = Callable[[Array], Array]


@dataclass(frozen=True)
class _Differences:
    predict: Predictor

    def at(self, places: Places, errors: bool) -> Motion:
        shifted = (places.xy + _SHIFTS[:, None]).reshape(-1, 2)
        here, right, left, up, down = self.predict(shifted).reshape(len(_SHIFTS), -1, 2)
        return Motion.of_components(
            np.stack([here, (right - left) / (2 * _STEP), (up - down) / (2 * _STEP)], axis=1)
        )


@dataclass(frozen=True)
class Peer(PlaneEstimator):
    tile_stations = None

    def predictor(self, data: PlaneData) -> Predictor:
        raise NotImplementedError

    def fit_plane(self, data: PlaneData, progress: Progress) -> tuple[Surface, Findings]:
        return _Differences(self.predictor(data)), Findings(self)

    def seconds_on_grid(self, stations: Stations, lon: Array, lat: Array) -> float:
        """The wall time to fit and to give velocities alone at those places, which is the least it can do."""
        data = PlaneData.of(stations)
        xy = data.plane.place(lon.ravel(), lat.ravel()).xy
        start = time.perf_counter()
        self.predictor(data)(xy)
        return time.perf_counter() - start


@dataclass(frozen=True)
class Gpsgridder(Peer):
    min_distance: float = 8.0  # km
    kept_share: float = 1.0  # of the eigenvalues

    def predictor(self, data: PlaneData) -> Predictor:
        options = [f"-S{_POISSON}", f"-Fd{self.min_distance}"]
        if self.kept_share < 1:
            options.append(f"-Cn{round(self.kept_share * 2 * len(data.xy))}")

        def predict(xy: Array) -> Array:
            with tempfile.TemporaryDirectory() as scratch:
                folder = Path(scratch)
                np.savetxt(folder / "stations.txt", np.column_stack([data.xy, data.velocity]))
                np.savetxt(folder / "places.txt", xy)
                command = ["gmt", "gpsgridder", "stations.txt", "-Nplaces.txt", "-Gfitted.txt", *options]
                subprocess.run(command, cwd=folder, check=True, capture_output=True)
                return np.loadtxt(folder / "fitted.txt", ndmin=2)[:, 2:4]

        return predict


@dataclass(frozen=True)
class Verde(Peer):
    min_distance: float = 30.0  # km
    damping: float = 0.01

    def predictor(self, data: PlaneData) -> Predictor:
        import verde

        trend = verde.Vector([verde.Trend(degree=1), verde.Trend(degree=1)])
        spline = verde.VectorSpline2D(poisson=_POISSON, mindist=self.min_distance, damping=self.damping)
        chain = verde.Chain([("trend", trend), ("spline", spline)])
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            chain.fit(tuple(data.xy.T), tuple(data.velocity.T))
        return lambda xy: np.column_stack(chain.predict(tuple(xy.T)))


# The settings that each is tried at. A case is scored by the best of them.
PEERS: dict[str, Sequence[Peer]] = {
    "gpsgridder": [Gpsgridder(kept_share=share) for share in (0.5, 0.25, 0.15)],
    "verde": [Verde(distance, damping) for distance in (10.0, 30.0, 90.0) for damping in (0.001, 0.03, 1.0)],
}


def missing(peer: str) -> str | None:
    """Why that peer cannot run here."""
    if peer == "gpsgridder":
        return None if shutil.which("gmt") else "GMT is not installed"
    return None if importlib.util.find_spec("verde") else "verde is not installed"
