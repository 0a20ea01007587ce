"""What the report shows of `collocation`."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.estimators.collocation.method import Covariance, Diagnostics
from ...core.estimators.kernels.kriging import Kriging
from ...core.runtime.messages import msg
from ...core.runtime.progress import Progress
from ..exhibits import Exhibit, Listing, Note, Plot, Series
from .shared import euler_exhibits

_NAMES = {
    Covariance.GAUSSIAN: msg("Gaussian"),
    Covariance.HIRVONEN: msg("Hirvonen"),
    Covariance.MATERN: msg("Matérn 3/2"),
    Covariance.LEGENDRE: msg("Legendre"),
}


def of_fit(field: Any, progress: Progress) -> list[Exhibit]:
    found, family = field.findings.diagnostics(progress), field.findings.settings.covariance
    note = msg(
        "The points show what the best rigid rotation leaves, so compare them with the curve that is less "
        "the rotation. The likelihood follows the differences between neighbours, so even that may miss them."
    )
    return [
        *euler_exhibits(field.surface),
        *(_covariance_plot(found, field.surface, family, index) for index in range(2)),
        *([Note(note)] if found.expected else []),
        _candidates(found),
    ]


def _covariance_plot(found: Diagnostics, used: Kriging, family: Covariance, index: int) -> Plot:
    empirical, distance = found.empirical, np.linspace(0, found.empirical.distance[-1], 300)
    as_used = used.model.amplitudes[index] * used.model.shapes[index].value(distance**2)
    legendre = empirical.amplitudes(found.legendre)[index] * found.legendre[index].value(distance**2)
    series = [
        Series(msg("Empirical"), empirical.distance, empirical.covariance[index], "points"),
        Series(msg("Variance, with noise"), np.zeros(1), empirical.variance[[index]], "points"),
        Series(msg("{covariance}, as used", covariance=_NAMES[family]), distance, as_used),
        Series(msg("Legendre fit"), distance, legendre),
    ]
    if found.expected:
        series.append(
            Series(msg("As used, minus the rotation"), empirical.distance, found.expected.covariance[index])
        )
    azimuth = (90 - np.degrees(used.frame.angle) - 90 * index) % 180
    title = msg("Covariance of the component at azimuth {azimuth:.0f}°", azimuth=azimuth)
    return Plot(title, msg("Distance (km)"), msg("Covariance (mm²/yr²)"), series)


def _candidates(found: Diagnostics) -> Listing:
    least = min(deviance for _, deviance, _ in found.candidates.values())
    rows = [
        (
            _NAMES[family],
            ", ".join(f"{each:g}" for each in dict.fromkeys(lengths or ())),
            deviance - least,
            rms,
        )
        for family, (lengths, deviance, rms) in found.candidates.items()
    ]
    header = [
        msg("Covariance"),
        msg("Length (km)"),
        msg("−2 ln likelihood, above the least"),
        msg("Leave-one-out RMS (mm/yr)"),
    ]
    return Listing(msg("The covariances that were tried"), header, rows)
