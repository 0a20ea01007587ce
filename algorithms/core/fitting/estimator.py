"""What every strain-rate method shares. A method adds its settings and one way to fit."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass, fields
from enum import Enum
from typing import ClassVar

import numpy as np

from ..data.geometry import require_spread
from ..data.stations import Stations
from ..runtime.choices import member
from ..runtime.messages import InputError
from ..runtime.progress import SILENT, Progress
from .blocks import fit_blocks
from .field import Findings, Settings, VelocityField
from .tiles.field import fit_tiles
from .tiles.plan import needs_tiles


@dataclass(frozen=True)
class Estimator(Settings, ABC):
    """A method's settings. One left as None is chosen from the data."""

    # The most stations in a tile of a large network; None for a method that works on the whole sphere.
    tile_stations: ClassVar[int | None] = 500

    def __post_init__(self) -> None:
        for setting in fields(self):
            if isinstance(setting.default, Enum):
                chosen = member(type(setting.default), getattr(self, setting.name))
                object.__setattr__(self, setting.name, chosen)

    def fit(self, stations: Stations, progress: Progress = SILENT) -> VelocityField:
        """The field of these stations: by block if they have blocks, and by tile if they need tiles.

        Give the field to `evaluate` or `grid`. It pickles, and its `findings` hold the `settings` that repeat
        the fit, what else was `chosen`, and the `warnings`.
        """
        if len(set(stations.block)) > 1:
            field = fit_blocks(self, self._fit_block, stations, progress)
        else:
            field = self._fit_block(stations, progress)
        field.findings = self.conclude(field.stations, field.findings)
        return field

    def _fit_block(self, stations: Stations, progress: Progress) -> VelocityField:
        progress.check()
        if self.tile_stations is None or not needs_tiles(stations, self.tile_stations):
            return self.fit_untiled(stations, progress)
        require_spread(stations, self.minimum_stations)
        return fit_tiles(self, self.fit_untiled, stations, self.tile_stations, progress)

    def fit_untiled(self, stations: Stations, progress: Progress = SILENT) -> VelocityField:
        """One fit of all these stations, whatever their number, extent and blocks."""
        require_spread(stations, self.minimum_stations)
        try:
            return self.fit_region(stations, progress)
        except np.linalg.LinAlgError as error:
            raise InputError(
                "The equations have no stable solution with these settings. Leave the method's settings "
                "empty, or raise 'Merge distance' (MERGE_DISTANCE) if stations nearly coincide."
            ) from error

    @abstractmethod
    def fit_region(self, stations: Stations, progress: Progress) -> VelocityField:
        """One fit, of stations that are known to be enough, to span an area and to suit one tile."""

    def conclude(self, stations: Stations, findings: Findings) -> Findings:
        """Adds what is to be said once of the whole network, after its blocks and tiles have been merged."""
        return findings


def require_positive(*, or_zero: bool = False, **settings: float | None) -> None:
    """Refuses a setting that is given but is no positive number."""
    for name, value in settings.items():
        if value is not None and not (0 < value < np.inf or (or_zero and value == 0)):
            raise InputError(
                "{name} is {value:g}, but must be a positive number. Leave it empty to have it chosen.",
                name=name.upper(),
                value=value,
            )
