"""Checks of what a user has set."""

from __future__ import annotations

from ..estimator import require_positive
from ..messages import InputError, Message, msg

# In km. Powers of lengths far beyond these would overflow.
_SHORTEST, _LONGEST = 1e-9, 1e9


def require_length(*, or_zero: bool = False, **settings: float | None) -> None:
    require_positive(or_zero=or_zero, **settings)
    for name, value in settings.items():
        if value and not _SHORTEST <= value <= _LONGEST:
            raise InputError(
                "{name} is {value:g} km, which is no distance between stations. "
                "Leave it empty to have it chosen.",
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
