"""Text for users, kept as a template and its values so that the QGIS side can translate it.

A template must be a string literal at the call, where the translation script finds it.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Callable, Union

from .wording import DISPLACEMENTS, UNIT_CHANGES, reworded


@dataclass(frozen=True)
class Message:
    template: str
    values: Mapping[str, Any]

    def render(self, translate: Callable[[str], str]) -> str:
        """The finished text. A value may be a message itself, or a list, which is joined by commas."""
        values = {key: _rendered(value, translate) for key, value in self.values.items()}
        return in_run_terms(translate(self.template), translate).format(**values)

    def __str__(self) -> str:
        return self.render(str)


# A plain string is the user's own text or a symbol, and is never translated.
Text = Union[Message, str]


def _rendered(value: Any, translate: Callable[[str], str]) -> Any:
    if isinstance(value, Message):
        return value.render(translate)
    if isinstance(value, (list, tuple)):
        return ", ".join(str(_rendered(item, translate)) for item in value)
    return value


def msg(template: str, /, **values: Any) -> Message:
    return Message(template, values)


def in_run_terms(text: str, translate: Callable[[str], str]) -> str:
    """A translated text of ours, as it reads for what the run's data are."""
    if not DISPLACEMENTS.get():
        return text
    # A translation lists the changes that its own language needs.
    listed = msg(
        "velocities>displacements;velocity>displacement;speed>displacement;strain rates>strains;"
        "strain rate>strain;strain-rate>strain;moment rate>moment;principal rates>principal strains;"
        "reliable rate>reliable strain;rate of rotation>rotation;rate, anticlockwise>angle, anticlockwise;"
        "its rate>its angle;vertical rate>vertical displacement;rate of volume>volume"
    )
    changes = dict(pair.split(">") for pair in translate(listed.template).split(";"))
    return reworded(text, {**changes, **UNIT_CHANGES})


def first_few(items: Sequence[Any], count: int = 10) -> list[Any]:
    """`items`, cut short enough to stand in a message."""
    shown = list(items[:count])
    return shown if len(items) <= count else [*shown, msg("and {count} more", count=len(items) - count)]


class StrainError(Exception):
    """Anything that stops a run for a reason that the user can read and act on.

    >>> try:
    ...     Abic(knot_spacing=-1)
    ... except StrainError as error:
    ...     print(error)
    KNOT_SPACING is -1, but must be a positive number. Leave it empty to have it chosen.
    """

    def __init__(self, template: str, /, **values: Any) -> None:
        self.message = Message(template, values)
        super().__init__(str(self.message))


class InputError(StrainError):
    """The data or a setting cannot be used."""


class LimitError(StrainError):
    """The job is past one of the stated limits."""


class Cancelled(StrainError):
    """The user asked to stop."""
