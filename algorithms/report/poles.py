"""Euler poles in a report."""

from __future__ import annotations

import numpy as np

from ..core.fitting.euler_fit import RotationFit
from ..core.geodesy.euler import Pole, PoleErrors
from ..core.runtime.arrays import Array
from ..core.runtime.messages import Message, Text, msg
from ..core.runtime.wording import reworded
from .exhibits import Degrees, Exhibit, Listing

_MAS_PER_YEAR = np.degrees(1) * 3.6  # in one rad/Myr


def pole_listing(title: Text, vector: Array, covariance: Array) -> Listing:
    """The pole, its error ellipse, and the Cartesian vector with its sigmas and correlations."""
    pole, errors = Pole.of(vector), PoleErrors.of(vector, covariance)
    sigmas = np.sqrt(np.maximum(np.diag(covariance), 0))
    correlation = covariance / np.maximum(np.outer(sigmas, sigmas), 1e-300)
    rows: list[list[Text | float | None]] = [
        [msg("Pole longitude"), Degrees(pole.lon), None, "°"],
        [msg("Pole latitude"), Degrees(pole.lat), None, "°"],
        [msg("Rate, anticlockwise"), pole.rate, errors.rate, reworded("°/Myr").strip()],
        [msg("Error ellipse (1σ), long semi-axis"), errors.major, None, "°"],
        [msg("Error ellipse (1σ), short semi-axis"), errors.minor, None, "°"],
        [msg("Error ellipse, azimuth of the long axis"), errors.azimuth, None, "°"],
    ]
    for unit, factor in (("rad/Myr", 1.0), ("mas/yr", _MAS_PER_YEAR)):
        for name, value, sigma in zip(("ωx", "ωy", "ωz"), vector * factor, sigmas * factor):
            rows.append([name, float(value), float(sigma), reworded(unit)])
    for first, second in ((0, 1), (0, 2), (1, 2)):
        label = msg(
            "Correlation of {first} and {second}", first="ω" + "xyz"[first], second="ω" + "xyz"[second]
        )
        rows.append([label, float(correlation[first, second]), None, ""])
    return Listing(title, [msg("Quantity"), msg("Value"), msg("Standard error"), msg("Unit")], rows)


def rotation_exhibits(fit: RotationFit) -> list[Exhibit]:
    rows: list[list[Message | float]] = [
        [msg("Stations with weight"), int(np.count_nonzero(fit.weights))],
        [msg("χ², with the stated sigmas"), fit.chi_square],
        [msg("Degrees of freedom"), fit.dof],
        [msg("χ² per degree of freedom"), fit.reduced_chi_square],
        [msg("Factor by which the formal errors were widened"), max(fit.reduced_chi_square, 1) ** 0.5],
    ]
    return [
        pole_listing(msg("Euler pole"), fit.vector, fit.covariance),
        Listing(msg("Misfit"), [], rows),
    ]
