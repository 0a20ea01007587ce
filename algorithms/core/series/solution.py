"""From a folder of series to the velocities of a network."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from ..data.positions import Positions, Trend
from ..data.velocities import Velocities, make_velocities
from ..geodesy import earth
from ..io.network_errors import NetworkErrors
from ..io.series.dates import iso_date
from ..io.series.folder import Folder, Remarks
from ..io.series.station_lists import same_station
from ..runtime.arrays import Array
from ..runtime.blas import one_blas_thread
from ..runtime.defaults import SHORTEST_SPAN
from ..runtime.messages import InputError, Message, first_few, msg
from ..runtime.progress import SILENT, Progress
from .midas import midas_trend
from .network import Scatter, check_network, line_trend, scatter_of, velocity_correlation
from .offsets import around, jump
from .seasonal import seasonal_trend
from .trajectory import unlisted_step

PLOTTED = 20


class Method(Enum):
    SEASONAL = 0
    MIDAS = 1
    NETWORK = 2


_TRENDS = {Method.SEASONAL: seasonal_trend, Method.MIDAS: midas_trend, Method.NETWORK: line_trend}


@dataclass(eq=False)
class Fit:
    """One station's result. Its days are kept only while something needs them."""

    series: Positions
    trend: Trend
    facts: dict[str, float | str]
    jump: tuple[float, float] | None  # the day and size of a step that seems to be missing from the list
    scatter: Scatter | None

    @property
    def doubt(self) -> tuple[float, float]:
        """Those with the most deserve a look first."""
        return self.jump[1] if self.jump else 0.0, float(np.hypot(*self.trend.sigma[:2]))

    def forget_days(self) -> None:
        nothing = np.arange(0)
        self.series = self.series.take(nothing)
        self.trend = replace(self.trend, fitted=self.trend.fitted[nothing], used=self.trend.used[nothing])


@dataclass(frozen=True)
class Solution:
    fits: list[Fit]
    velocities: Velocities
    errors: NetworkErrors | None
    remarks: Remarks

    def facts(self) -> dict[str, Array]:
        return {name: np.array([fit.facts[name] for fit in self.fits]) for name in self.fits[0].facts}


@dataclass(frozen=True)
class SeriesFit:
    method: Method = Method.SEASONAL
    start: float = -np.inf  # Modified Julian Days; both ends are included
    end: float = np.inf
    shortest_span: float = SHORTEST_SPAN  # years
    covariance: bool = True  # whether the network method is to give it
    offset_day: float | None = None  # a step of every station

    def solve(self, folder: Folder, progress: Progress = SILENT) -> Solution:
        joint = self.method is Method.NETWORK and self.covariance
        remarks = Remarks()
        # The matrices of one station are too small to gain from threads.
        with one_blas_thread():
            fits = self._fit_each(folder, joint, remarks, progress.part(0, 0.8 if joint else 1))
        if not fits:
            reasons = first_few(remarks.reasons(), 5) + first_few(remarks.warnings, 3)
            raise self._nothing(reasons)
        fits = _one_for_each_station(fits, remarks)
        self._warn(fits, remarks)
        velocities = _velocities(fits)
        if not joint:
            return Solution(fits, velocities, None, remarks)
        correlation = velocity_correlation(
            [fit.scatter for fit in fits if fit.scatter], progress.part(0.8, 1)
        )
        sigma = np.column_stack([velocities.se, velocities.sn]).ravel()
        covariance = (correlation * sigma * sigma[:, None]).reshape(len(fits), 2, len(fits), 2)
        errors = NetworkErrors(velocities.name, velocities.lon, velocities.lat, covariance)
        return Solution(fits, replace(velocities, corr=correlation.diagonal(1)[::2].copy()), errors, remarks)

    def _nothing(self, reasons: list[Message]) -> InputError:
        return InputError("No series gave a velocity. {reasons}", reasons=reasons)

    def _fit_each(self, folder: Folder, joint: bool, remarks: Remarks, progress: Progress) -> list[Fit]:
        fits, plotted = list[Fit](), list[Fit]()
        for series in folder.series(remarks, progress):
            try:
                fits.append(self._fit(series, joint))
            except InputError as error:
                remarks.leave_out(series, error.message)
                continue
            if joint:
                check_network(len(fits))
            plotted = sorted([*plotted, fits[-1]], key=lambda fit: fit.doubt, reverse=True)
            if len(plotted) > PLOTTED:
                plotted.pop().forget_days()
        return fits

    def chosen_days(self, whole: Positions) -> Positions:
        steps = whole.steps if self.offset_day is None else np.append(whole.steps, self.offset_day)
        series = whole.take((whole.day >= self.start) & (whole.day <= self.end)).with_steps(steps)
        # The last day counts too, or 2.5 years of daily positions would fall short of 2.5.
        if len(series) < 2 or series.span + 0.005 < self.shortest_span:
            raise InputError(
                "It is too short: {span:.2f} years within the dates chosen, where 'Shortest span' (MIN_SPAN) "
                "is {least:g}.",
                span=series.span,
                least=self.shortest_span,
            )
        return series

    def _fit(self, whole: Positions, joint: bool) -> Fit:
        series = self.chosen_days(whole)
        trend = _TRENDS[self.method](series)
        facts: dict[str, float | str] = {
            "first": iso_date(series.day[0]),
            "last": iso_date(series.day[-1]),
            "span": round(series.span, 3),
            "days": int(trend.used.sum()),
            "outliers": int((~trend.used).sum()),
            "steps": int(series.segment[-1]),
            "frame": series.frame,
            "file": series.file,
        }
        unlisted = unlisted_step(series, trend.fitted)
        return Fit(series, trend, facts, unlisted, scatter_of(series, trend) if joint else None)

    def _warn(self, fits: list[Fit], remarks: Remarks) -> None:
        frames = {fit.series.frame: fit.series.name for fit in reversed(fits) if fit.series.frame}
        if len(frames) > 1:
            remarks.warnings.append(
                msg(
                    "The series are in different reference frames: {frames}. A map of strain would show the "
                    "difference between the frames as deformation. Use series of one frame.",
                    frames=[f"{frame} ({name})" for frame, name in sorted(frames.items())],
                )
            )
        jumps = [
            f"{fit.series.name} {iso_date(fit.jump[0])} ({fit.jump[1]:.0f} mm)" for fit in fits if fit.jump
        ]
        if jumps:
            remarks.warnings.append(
                msg(
                    "These series jump where no step is listed, which may bias their velocities: {jumps}. "
                    "Add the dates to 'Steps' (STEPS), or choose dates that avoid them.",
                    jumps=first_few(jumps),
                )
            )
        if self.method is Method.NETWORK:
            remarks.warnings.append(
                msg(
                    "The plain line assumes no correlation in time, so its sigmas, and those of any strain "
                    "made from them, are optimistic: often by five to ten times."
                )
            )


@dataclass(frozen=True)
class OffsetFit(SeriesFit):
    """Its solution holds each station's jump on `offset_day`, as displacements."""

    offset_day: float = 0.0

    def solve(self, folder: Folder, progress: Progress = SILENT) -> Solution:
        solution = super().solve(folder, progress)
        return replace(solution, velocities=replace(solution.velocities, displacements=True))

    def _nothing(self, reasons: list[Message]) -> InputError:
        return InputError("No series gave an offset. Check OFFSET_DATE. {reasons}", reasons=reasons)

    def _fit(self, whole: Positions, joint: bool) -> Fit:
        series = around(whole, self.offset_day)
        found = jump(series, self.offset_day)
        days = series.day[found.used]
        facts: dict[str, float | str] = {
            "before": iso_date(days[days < self.offset_day][-1]),
            "after": iso_date(days[days > self.offset_day][0]),
            "days": len(days),
            "file": series.file,
        }
        return Fit(series, found, facts, None, None)

    def _warn(self, fits: list[Fit], remarks: Remarks) -> None:
        """A jump is the same in every frame."""


def _one_for_each_station(fits: list[Fit], remarks: Remarks) -> list[Fit]:
    """Two files of a station are seldom independent, and often in two frames, so only the fuller counts."""
    kept: dict[str, list[Fit]] = defaultdict(list)
    for fit in sorted(fits, key=lambda fit: fit.facts["days"], reverse=True):
        namesakes = kept[fit.series.name.casefold()]
        twin = next((other for other in namesakes if same_station(_place(other), _place(fit))), None)
        if twin:
            remarks.leave_out(
                fit.series, msg("{file} holds as much or more of this station.", file=twin.series.file)
            )
        else:
            namesakes.append(fit)
    return [fit for name in sorted(kept) for fit in kept[name]]


def _place(fit: Fit) -> tuple[float, float]:
    return fit.series.place or (np.nan, np.nan)


def _velocities(fits: list[Fit]) -> Velocities:
    lon, lat = np.transpose([_place(fit) for fit in fits])
    ve, vn, vu = np.transpose([[*fit.trend.velocity, np.nan][:3] for fit in fits])
    se, sn, su = np.transpose([[*fit.trend.sigma, np.nan][:3] for fit in fits])
    return make_velocities(
        earth.wrap_longitude(lon),
        lat,
        ve,
        vn,
        se=se,
        sn=sn,
        corr=[fit.trend.correlation for fit in fits],
        vu=vu,
        su=su,
        name=[fit.series.name for fit in fits],
    )
