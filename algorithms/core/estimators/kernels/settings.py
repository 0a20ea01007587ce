"""Checks of what a user has set."""

from __future__ import annotations

from ...fitting.estimator import require_positive
from ...fitting.planar import PlaneData
from ...runtime.messages import InputError, Message, msg
from .distances import diameter

# In km. Powers of lengths far beyond these would overflow.
_SHORTEST, _LONGEST = 1e-9, 1e9
# In network diameters. Beyond it, all that a kernel varies across the network is lost in rounding.
_FLATTEST = 300


def require_length(*, or_zero: bool = False, **settings: float | None) -> None:
    require_positive(or_zero=or_zero, **settings)
    for name, value in settings.items():
        if value and not _SHORTEST <= value <= _LONGEST:
            raise _no_distance(name, value)


def check_against_network(data: PlaneData, name: str, value: float | None) -> list[Message]:
    """Warns of a kernel's length that the stations cannot resolve, and refuses one that leaves no kernel."""
    spacing, width = data.stations.spacing, diameter(data.xy)
    # A little wider than any search goes, so that a chosen length can be given back in peace.
    if value is None or spacing / 25 <= value <= 12 * width:
        return []
    if value > _FLATTEST * width:
        raise _no_distance(name, value)
    return [
        msg(
            "{name} is {value:g} km, but the stations are about {spacing:.3g} km apart and span "
            "{width:.0f} km, so the map may be meaningless. Check the unit, or leave it empty.",
            name=name.upper(),
            value=value,
            spacing=spacing,
            width=width,
        )
    ]


def _no_distance(name: str, value: float) -> InputError:
    return InputError(
        "{name} is {value:g} km, which is no distance between stations. Leave it empty to have it chosen.",
        name=name.upper(),
        value=value,
    )


def unused(reason: Message, **settings: object) -> list[Message]:
    """A warning for each of these settings that was given."""
    return [
        msg("{name} has no effect: {reason}", name=name.upper(), reason=reason)
        for name, value in settings.items()
        if value is not None
    ]
