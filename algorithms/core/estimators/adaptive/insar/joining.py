"""What one fit has besides the stations' horizontal velocities, and how that is joined to their fit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from scipy.spatial import cKDTree

from ....data.line_of_sight import Track
from ....fitting.field import Table
from ....fitting.planar import PlaneData
from ....runtime.progress import Progress
from ..rounds import Fit
from ..vertical import VerticalSurface
from .cells import Samples
from .findings import cell_table
from .rounds import fit_jointly


@dataclass(frozen=True)
class Joining:
    data: PlaneData
    names: Sequence[str]
    samples: Samples | None
    has_vertical: bool

    @classmethod
    def of(
        cls, data: PlaneData, tracks: Sequence[Track] | None, use_vu: bool | None, progress: Progress
    ) -> Joining:
        samples = Samples.of(tracks, data, progress.quiet()) if tracks else None
        return cls(data, [track.name for track in tracks or ()], samples, bool(tracks or use_vu))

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
