"""Text for users, kept as a template and its values so that the QGIS side can translate it.

A template must be a string literal at the call, where the translation script finds it.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Callable, Union


@dataclass(frozen=True)
class Message:
    template: str
    values: Mapping[str, Any]

    def render(self, translate: Callable[[str], str]) -> str:
        """The finished text. A value may be a message itself, or a list, which is joined by commas."""
        values = {key: _rendered(value, translate) for key, value in self.values.items()}
        return translate(self.template).format(**values)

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
