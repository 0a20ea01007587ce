"""Choices as Python users write them: by name, or by their number in the dialog."""

from __future__ import annotations

from enum import Enum
from typing import TypeVar

from .messages import InputError

Choice = TypeVar("Choice", bound=Enum)


def member(options: type[Choice], value: Choice | str | int) -> Choice:
    name = str(value).upper().removesuffix("/YR").replace(" ", "_")
    for option in options:
        if value in (option, option.value) or name == option.name:
            return option
    names = [option.name.lower() for option in options]
    raise InputError("'{value}' is not one of {options}.", value=str(value), options=names)
