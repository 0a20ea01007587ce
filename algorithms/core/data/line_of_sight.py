"""Rates along a radar's line of sight."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError

NUMBERS = ("lon", "lat", "los", "s_los", "ue", "un", "uu")
_LENGTH_TOLERANCE = 0.03
# Resampling spoils a few vectors along a track's edge. More mean a wrong input.
_MOST_SPOILT = 0.05


@dataclass(frozen=True, eq=False)
class Track:
    """Pixels of one InSAR track, which share an offset, a ramp and an atmosphere.

    `los` and its sigma `s_los` are in mm/yr, positive towards the satellite. `ue`, `un` and `uu` are the
    unit vector from the ground to the satellite. Make one with `from_arrays` or `read_tracks`.

    >>> len(Track.from_arrays("087A", [33.0, 33.1], 41, [2.5, 3.0], -0.6, -0.1, 0.79))
    2
    """

    name: str
    lon: Array
    lat: Array
    los: Array
    s_los: Array  # NaN where absent
    ue: Array
    un: Array
    uu: Array
    block: str | None = None  # of the stations, once it has been shared out among theirs

    @classmethod
    def from_arrays(
        cls, name: str, lon: Any, lat: Any, los: Any, ue: Any, un: Any, uu: Any, s_los: Any = np.nan
    ) -> Track:
        """From arrays of any one shape, or single values. A pixel with a NaN, but in `s_los`, is left out."""
        try:
            given = np.broadcast_arrays(*(np.asarray(x, float) for x in (lon, lat, los, s_los, ue, un, uu)))
        except (TypeError, ValueError) as error:
            raise InputError("The columns must hold numbers and be equally long.") from error
        lon, lat, los, s_los, ue, un, uu = (each.ravel() for each in given)
        track = cls(str(name), lon, lat, los, np.where(s_los > 0, s_los, np.nan), ue, un, uu)
        track = track.take(np.isfinite(lon + lat + los + ue + un + uu))
        if len(track) == 0 or np.abs(track.lat).max() > 90:
            raise InputError(
                "Track {name} has no pixel with a rate, a vector and a place in degrees. Check its columns.",
                name=name,
            )
        spoilt = not_unit(track.look)
        require_unit_vectors(track.name, int(spoilt.sum()), len(track))
        return track.take(~spoilt)

    @classmethod
    def joined(cls, parts: Sequence[Track]) -> Track:
        return cls(parts[0].name, *(np.concatenate([getattr(p, name) for p in parts]) for name in NUMBERS))

    def __len__(self) -> int:
        return len(self.lon)

    @property
    def look(self) -> Array:
        return np.column_stack([self.ue, self.un, self.uu])

    def thinned(self, most: int) -> Track:
        return self.take(np.arange(0, len(self), 1 + len(self) // most))

    def take(self, index: Array) -> Track:
        return replace(self, **{name: getattr(self, name)[index] for name in NUMBERS})


def look_vector(incidence: Array, heading: Array) -> list[Array]:
    """East, north and up, to a satellite that flies along `heading` and looks to its right. In degrees."""
    lean, heading = np.radians(incidence), np.radians(heading)
    return [-np.sin(lean) * np.cos(heading), np.sin(lean) * np.sin(heading), np.cos(lean)]


def not_unit(vectors: Array) -> Array:
    return np.abs(np.linalg.norm(vectors, axis=-1) - 1) > _LENGTH_TOLERANCE


def require_unit_vectors(name: str, spoilt: int, count: int) -> None:
    if spoilt > _MOST_SPOILT * count:
        raise InputError(
            "In track {name}, {spoilt:,} of {count:,} line-of-sight vectors are not of unit length. Give the "
            "east, north and up parts of the unit vector to the satellite, each once, and no angles.",
            name=name,
            spoilt=spoilt,
            count=count,
        )
