"""Station velocities as a source states them."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from typing import Any, TypeVar

import numpy as np

from ..runtime.arrays import Array, sandwich
from ..runtime.messages import InputError, Text

Self = TypeVar("Self", bound="Velocities")

_LEAST_SIGMA = 0.001  # mm/yr
# Of the motion's size. An earthquake moves the ground by far more sigmas than a year does.
_LEAST_SHARE_OF_RATE, _LEAST_SHARE_OF_DISPLACEMENT = 1e-3, 1e-7


@dataclass(frozen=True, eq=False)
class Velocities:
    """Read-only columns in degrees and mm/yr. Positions and horizontal velocities are finite.

    The other numbers are as stated: NaN where absent, and sigmas may be zero. Rows may repeat.
    """

    name: Array  # str objects
    lon: Array
    lat: Array
    ve: Array
    vn: Array
    se: Array
    sn: Array
    corr: Array
    vu: Array
    su: Array
    block: Array  # str objects; all empty without blocks
    row: Array  # index of the source's row, for carrying its other attributes along
    displacements: bool = False  # between two epochs: every mm/yr is then mm, and so on for all that follows

    def __post_init__(self) -> None:
        for column in self.columns().values():
            column.flags.writeable = False

    def __len__(self) -> int:
        return len(self.lon)

    @property
    def velocity(self) -> Array:
        return np.column_stack([self.ve, self.vn])

    @property
    def size(self) -> float:
        """How far the faster stations move; 1 if none does."""
        speeds = np.hypot(self.ve, self.vn)
        return float(np.percentile(speeds[speeds > 0], 90)) if speeds.any() else 1.0

    @property
    def least_sigma(self) -> float:
        """A smaller one is a placeholder, or is in another unit."""
        if self.displacements:
            return _LEAST_SHARE_OF_DISPLACEMENT * self.size
        return min(_LEAST_SIGMA, _LEAST_SHARE_OF_RATE * self.size)

    def require_rates(self, what: Text) -> None:
        """`what` says in a sentence what has no meaning for displacements, and the way out."""
        if self.displacements:
            raise InputError("The stations hold displacements, not rates. {what}", what=what)

    def columns(self) -> dict[str, Array]:
        return {each.name: getattr(self, each.name) for each in fields(self) if each.name != "displacements"}

    def take(self: Self, index: Array) -> Self:
        taken: dict[str, Any] = {name: values[index] for name, values in self.columns().items()}
        return replace(self, **taken)

    def with_velocity(self: Self, velocity: Array) -> Self:
        return replace(self, ve=velocity[:, 0].copy(), vn=velocity[:, 1].copy())

    def turned(self: Self, axes: Array) -> Self:
        """Velocities and their errors, each multiplied by its one of the (n, 2, 2) `axes`."""
        stated = (self.se > 0) & (self.sn > 0)
        impossible = np.abs(self.corr) >= 1  # stays, to be told when the stations are prepared
        se, sn, corr = turned_errors(
            axes, self.se, self.sn, np.where(impossible, 0, np.nan_to_num(self.corr))
        )
        return replace(
            self.with_velocity((axes @ self.velocity[:, :, None])[:, :, 0]),
            se=np.where(stated, se, self.se),
            sn=np.where(stated, sn, self.sn),
            corr=np.where(stated & ~impossible, corr, self.corr),
        )


def turned_errors(axes: Array, first: Array, second: Array, corr: Array) -> tuple[Array, Array, Array]:
    """The two sigmas and the correlation of vectors that are multiplied by the (n, 2, 2) `axes`."""
    with np.errstate(all="ignore"):
        cross = corr * first * second
        covariance = sandwich(axes, np.stack([first**2, cross, cross, second**2], axis=-1).reshape(-1, 2, 2))
        se, sn = np.sqrt(np.diagonal(covariance, axis1=1, axis2=2)).T
        return se, sn, covariance[:, 0, 1] / (se * sn)


def make_velocities(lon: Any, lat: Any, ve: Any, vn: Any, **others: Any) -> Velocities:
    """Copies the columns, spreading single values and filling those left out."""
    count = np.size(lon)
    given = {"lon": lon, "lat": lat, "ve": ve, "vn": vn, **others}

    def column(name: str, default: Any, dtype: type) -> Array:
        values = default if given.get(name) is None else given[name]
        return np.broadcast_to(np.asarray(values, dtype=dtype), (count,)).copy()

    numbers = ("lon", "lat", "ve", "vn", "se", "sn", "corr", "vu", "su")
    return Velocities(
        name=column("name", [str(index + 1) for index in range(count)], object),
        block=column("block", "", object),
        displacements=bool(others.get("displacements")),
        row=column("row", np.arange(count), int),
        **{name: column(name, np.nan, float) for name in numbers},
    )
