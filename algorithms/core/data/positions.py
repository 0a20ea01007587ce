"""One station's positions through time, and what a method makes of them."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..runtime.arrays import Array

YEAR = 365.25  # days
SAME_STATION = 1.0  # km
# Readers of the output take anything smaller for a placeholder.
LEAST_SIGMA = 0.002  # mm/yr


@dataclass(frozen=True, eq=False)
class Positions:
    name: str
    file: str
    day: Array  # a date alone stands for its noon
    position: Array  # (n, 2) east and north, or (n, 3) with up
    sigma: Array  # (n,) horizontal, in any unit; NaN where not stated
    place: tuple[float, float] | None = None  # longitude and latitude, as the file states them
    implied_place: tuple[float, float] | None = None  # as they follow from its other columns
    frame: str = ""
    steps: Array = field(default_factory=lambda: np.empty(0))  # days, in order

    def __len__(self) -> int:
        return len(self.day)

    @property
    def span(self) -> float:
        """In years."""
        return float(np.ptp(self.day)) / YEAR if len(self) else 0.0

    @property
    def years(self) -> Array:
        """Since the first position."""
        return (self.day - self.day[0]) / YEAR

    @property
    def segment(self) -> Array:
        """For each position, which stretch between steps it is in: 0, 1, 2 …"""
        return np.unique(np.searchsorted(self.steps, self.day), return_inverse=True)[1]

    def take(self, index: Array) -> Positions:
        return replace(self, day=self.day[index], position=self.position[index], sigma=self.sigma[index])

    def daily(self) -> Positions:
        """In order of time and counted from the first. Several positions of one day become their mean."""
        _, group, counts = np.unique(day_number(self.day), return_inverse=True, return_counts=True)

        def mean(values: Array) -> Array:
            return np.bincount(group, values) / counts

        moved = self.position - self.position[self.day.argmin()]
        position = np.column_stack([mean(values) for values in moved.T])
        return replace(self, day=mean(self.day), position=position, sigma=mean(self.sigma))

    def with_steps(self, steps: Array) -> Positions:
        """Adds the steps that fall inside the series. A step's own day is partly before it, so it goes."""
        steps = np.union1d(self.steps, steps)
        bounds = np.concatenate([[-np.inf], steps, [np.inf]])
        after = np.searchsorted(bounds, self.day)
        clear = self.take(np.minimum(bounds[after] - self.day, self.day - bounds[after - 1]) > 0.99)
        inside = (steps > clear.day.min(initial=np.inf)) & (steps < clear.day.max(initial=-np.inf))
        return replace(clear, steps=steps[inside])


@dataclass(frozen=True, eq=False)
class Trend:
    """A velocity, with the model of the positions that goes with it."""

    velocity: Array  # mm/yr, for each component
    sigma: Array
    correlation: float  # between the errors of east and north
    fitted: Array  # like `Positions.position`
    used: Array  # (n,) False for outliers


def day_number(day: Array) -> Array:
    """Whole days. They turn at 18:00, so that rounding moves neither a midnight nor a noon to another."""
    return np.floor(day + 0.25).astype(int)


def robust_sigma(deviations: Array) -> Array:
    """Of each column, from the median absolute value."""
    return 1.4826 * np.median(np.abs(deviations), axis=0)
