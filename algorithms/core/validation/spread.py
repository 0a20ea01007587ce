"""How far the methods' strain rates lie from one another."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ..data.quantities import UNITS
from ..fitting.field import VelocityField
from ..fitting.kinematics import evaluate
from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress

BANDS = {
    "spread": UNITS["exx"],
    "spread_dilat": UNITS["dilat"],
    "spread_shear": UNITS["shear"],
    "methods": "1",
}
_COMPARED = ("exx", "eyy", "exy", "dilat", "shear")


def strain_rates(
    fields: Sequence[VelocityField], lon: Array, lat: Array, progress: Progress = SILENT
) -> dict[str, Array]:
    """The quantities that are compared, each with a row for each field."""
    each = [
        evaluate(field, lon, lat, errors=False, progress=share) for field, share in progress.split(fields)
    ]
    return {name: np.array([values[name] for values in each]) for name in _COMPARED}


def spread_of(rates: Mapping[str, Array]) -> dict[str, Array]:
    """Standard deviations among the fields that have a value, by the names of `BANDS`. NaN without two.

    That of the whole tensor is measured like the second invariant.
    """
    count = np.isfinite(rates["exx"]).sum(axis=0)
    enough = np.where(count >= 2, count, np.nan)
    exx, eyy, exy, dilat, shear = (
        np.nansum((rates[name] - np.nansum(rates[name], axis=0) / enough) ** 2, axis=0) / (enough - 1)
        for name in _COMPARED
    )
    return dict(zip(BANDS, (np.sqrt(exx + eyy + 2 * exy), np.sqrt(dilat), np.sqrt(shear), enough)))
