"""Covariances that are series Σ cₙ Pₙ(cos ψ) with cₙ ≥ 0 (Biagi and Dermanis)."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.interpolate import CubicSpline
from scipy.special import eval_jacobi

from ...geodesy import earth
from ...numerics.covariances import Gaussian
from ...runtime.arrays import Array

_BANDS = 14
_HIGHEST_DEGREE = 40_000
# Bounds the table: the shortest half wave is no less than the network's diameter over this.
_MOST_HALF_WAVES = 100
_SAMPLES_IN_A_HALF_WAVE = 6
# In lengths of the taper, which has fallen to 10⁻¹¹ there.
_TABLE_REACH = 5.0


@dataclass(frozen=True, eq=False)
class Bands:
    """Runs of degrees in which cₙ is proportional to 2n + 1.

    A regional network needs thousands of degrees but resolves only a dozen bands. A taper as wide as the
    network blurs their edges, and leaves every cₙ ≥ 0.
    """

    tops: Array  # the highest degree of each band
    taper: Gaussian

    @classmethod
    def resolved_by(cls, spacing: float, diameter: float) -> Bands:
        half_circle = np.pi * earth.MEAN_RADIUS
        highest = min(half_circle / max(spacing, diameter / _MOST_HALF_WAVES), _HIGHEST_DEGREE)
        lowest = min(half_circle / diameter, highest / 4)
        return cls(np.unique(np.geomspace(lowest, highest, _BANDS).astype(int) + 1), Gaussian(diameter))

    def values(self, squared: Array) -> Array:
        """(k, bands) at squared chords. Each band is 1 at zero."""
        cosine = 1 - squared[:, None] / (2 * earth.MEAN_RADIUS**2)
        # Christoffel and Darboux: the sum of (2n + 1) Pₙ up to N is N + 1 times a Jacobi polynomial.
        sums = (self.tops + 1) * eval_jacobi(self.tops, 1.0, 0.0, cosine)
        bands = np.diff(sums, prepend=0) / np.diff((self.tops + 1.0) ** 2, prepend=0)
        return bands * self.taper.value(squared)[:, None]

    @cached_property
    def table(self) -> tuple[Array, Array]:
        """Squared chords close enough for a spline, and the values there."""
        step = min(np.pi * earth.MEAN_RADIUS / self.tops[-1], self.taper.length / 4) / _SAMPLES_IN_A_HALF_WAVE
        squared = np.arange(0, min(_TABLE_REACH * self.taper.length, 2 * earth.MEAN_RADIUS), step) ** 2
        return squared, self.values(squared)


@dataclass(frozen=True, eq=False)
class LegendreSeries:
    bands: Bands
    shares: Array  # of the variance, in each band

    def value(self, squared: Array) -> Array:
        return self._spline(np.minimum(squared, self._spline.x[-1]))

    def slope(self, squared: Array) -> Array:
        return self._spline(np.minimum(squared, self._spline.x[-1]), 1)

    @cached_property
    def _spline(self) -> CubicSpline:
        squared, values = self.bands.table
        return CubicSpline(squared, values @ self.shares)
