"""What one fit has besides the stations' horizontal velocities, and how that is joined to their fit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ....data.line_of_sight import Track
from ....fitting.field import Table
from ....fitting.planar import PlaneData
from ....runtime.progress import Progress
from ..rounds import Fit
from ..sources.uplift import Rates
from ..vertical import VerticalSurface, vertical_data
from .cells import Samples, among_stations
from .findings import cell_table
from .rounds import fit_jointly


@dataclass(frozen=True)
class Joining:
    data: PlaneData
    names: Sequence[str]
    samples: Samples | None
    has_vertical: bool
    rates: Sequence[Rates]  # for the search for sources

    @classmethod
    def of(
        cls, data: PlaneData, tracks: Sequence[Track] | None, use_vu: bool | None, progress: Progress
    ) -> Joining:
        placed, has_vertical, rates = among_stations(tracks or (), data, progress), bool(tracks or use_vu), []
        for track, xy in placed.values():
            level = np.column_stack([track.ue, track.un])
            # The turn at the track's middle serves for a source, whose own shape is the greater error.
            turn = data.plane.place(*data.plane.lon_lat(xy.mean(axis=0)[None])).turn[0]
            rates.append(Rates(xy, np.column_stack([level @ turn.T, track.uu]), track.los))
        if has_vertical and (up := vertical_data(data)):
            rates.append(
                Rates(up.xy, np.tile([0.0, 0, 1], (len(up.xy), 1)), up.velocity[:, 0], up.stations.se)
            )
        samples = Samples.of(placed, data, progress.quiet()) if placed else None
        return cls(data, [track.name for track in tracks or ()], samples, has_vertical, rates)

    @property
    def start(self) -> float:
        """The share of the work that is the stations' own fit."""
        return 0.15 if self.samples else 0.7 if self.has_vertical else 1.0

    def joined(self, first: Fit, progress: Progress) -> tuple[Fit, VerticalSurface | None, dict[str, Table]]:
        data = self.data
        if self.samples is None:
            return (
                first,
                VerticalSurface.apart(data, first.solution, progress) if self.has_vertical else None,
                {},
            )
        fit, rounds = fit_jointly(data, first, self.samples, progress)
        vertical = VerticalSurface.of(
            data.plane, rounds.solution.vertical, fit.solution, rounds.atmosphere.local
        )
        if rounds.relative:
            vertical = replace(vertical, seen=(cKDTree(self.samples.xy), 2 * self.samples.side))
        return fit, vertical, {"los": cell_table(rounds, self.names, data.plane)}
