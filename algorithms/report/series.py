"""What the report shows of a folder of series."""

from __future__ import annotations

import numpy as np

from ..core.io.series.dates import decimal_year, iso_date
from ..core.runtime.messages import Message, Text, msg
from ..core.series.solution import Fit, Method, Solution
from .exhibits import ArrowMap, Exhibit, Listing, Note, Plot, Section, Series

CITATIONS = {
    Method.SEASONAL: (),
    Method.MIDAS: (
        "Blewitt, G., Kreemer, C., Hammond, W. C. and Gazeaux, J. (2016). MIDAS robust trend estimator for "
        "accurate GPS station velocities without step detection. Journal of Geophysical Research: Solid "
        "Earth 121, 2054-2068. doi:10.1002/2015JB012552",
    ),
    Method.NETWORK: (
        "Biagi, L. and Dermanis, A. Invariant deformation parameters from GPS permanent networks using "
        "stochastic interpolation.",
    ),
}


def series_sections(solution: Solution) -> list[Section]:
    velocities = solution.velocities
    arrows = ArrowMap(msg("In the frame of the series"), velocities.lon, velocities.lat, velocities.velocity)
    sections = [Section(msg("Velocities"), [arrows, _table(solution)])]
    if solution.remarks.left_out:
        header = [msg("Station or file"), msg("Reason")]
        listing = Listing(msg("Series that gave no velocity"), header, solution.remarks.left_out)
        sections.append(Section(msg("Left out"), [listing]))
    return [*sections, Section(msg("Series"), _plots(solution.fits))]


def _table(solution: Solution) -> Listing:
    header: list[Text] = [msg("Station"), "ve", "vn", "se", "sn", msg("Years"), msg("Days"), msg("Outliers")]
    header += [msg("Steps"), msg("Unlisted jump")]
    rows = [
        [
            fit.series.name,
            *np.round([*fit.trend.velocity[:2], *fit.trend.sigma[:2]], 3).tolist(),
            *(fit.facts[name] for name in ("span", "days", "outliers", "steps")),
            iso_date(fit.jump[0]) if fit.jump else None,
        ]
        for fit in solution.fits
    ]
    return Listing(msg("Velocities and their sigmas, in mm/yr"), header, rows)


def _plots(fits: list[Fit]) -> list[Exhibit]:
    shown = [fit for fit in fits if len(fit.series)]
    exhibits: list[Exhibit] = [
        Note(
            msg(
                "The velocity is taken out of each plot, so a good one lies level. Upright lines are steps. "
                "Far outliers are drawn at the edge."
            )
        )
    ]
    if len(shown) < len(fits):
        exhibits.append(
            Note(
                msg(
                    "Of {count} stations, these {shown} most deserve a look: those with an unlisted jump, "
                    "then those with the largest sigmas.",
                    count=len(fits),
                    shown=len(shown),
                )
            )
        )
    for fit in shown:
        name, (ve, vn), (se, sn) = fit.series.name, fit.trend.velocity[:2], fit.trend.sigma[:2]
        exhibits += [
            _plot(fit, 0, msg("{name}, east: {rate:.2f} ± {sigma:.2f} mm/yr", name=name, rate=ve, sigma=se)),
            _plot(fit, 1, msg("{name}, north: {rate:.2f} ± {sigma:.2f} mm/yr", name=name, rate=vn, sigma=sn)),
        ]
    return exhibits


def _plot(fit: Fit, component: int, title: Message) -> Plot:
    series, trend = fit.series, fit.trend
    line = trend.velocity[component] * series.years
    line += np.median(trend.fitted[:, component] - line)
    year, used = decimal_year(series.day), trend.used
    seen, fitted = series.position[:, component] - line, trend.fitted[:, component] - line
    drawn = [Series(msg("Positions"), year[used], seen[used], "points"), Series(msg("Fit"), year, fitted)]
    if not used.all():
        # One wild day would flatten all the rest.
        low, high = seen[used].min(), seen[used].max()
        near = seen[~used].clip(low - (high - low) / 4, high + (high - low) / 4)
        drawn.append(Series(msg("Outliers"), year[~used], near, "points"))
    return Plot(title, msg("Year"), msg("mm"), drawn, marks=decimal_year(series.steps).tolist())
