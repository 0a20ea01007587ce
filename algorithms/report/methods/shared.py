"""What the reports of several methods have."""

from __future__ import annotations

from ...core.estimators.kernels.kriging import Kriging
from ...core.numerics.search import Curve
from ...core.runtime.messages import Text, msg
from ..exhibits import Exhibit, Note, Plot, Series
from ..poles import pole_listing

GAP_NOTE = Note(
    msg(
        "The coefficients' covariance alone would give sigmas that shrink away from the stations. So the "
        "sigmas also allow for the strain changing across a gap as fast as it does between nearby stations."
    )
)


def error_plot(title: Text, x_label: Text, curve: Curve) -> Plot:
    """The leave-one-out error against a setting, with the value that was used."""
    series = Series(msg("Leave-one-out error"), curve.settings, curve.scores, "both")
    marks = [curve.chosen] if curve.chosen > 0 else []
    return Plot(title, x_label, msg("Mean leave-one-out error (mm/yr)"), [series], marks, log_x=True)


def euler_exhibits(kriging: Kriging) -> list[Exhibit]:
    listing = pole_listing(msg("Euler vector of the trend"), *kriging.euler_vector())
    if kriging.frame.terms:
        note = msg(
            "This kernel needs a polynomial trend, which cannot be told from a rotation. The vector is the "
            "rotation that fits the stations best, and its errors are those of their noise alone."
        )
    else:
        note = msg(
            "The rotation is estimated together with the signal, by generalised least squares. Its errors "
            "allow for the signal, so they are wider than those of a rigid plate."
        )
    return [listing, Note(note)]
