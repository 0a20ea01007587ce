"""Text in the user's language."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QCoreApplication

from ..core.runtime.messages import Message, Text, in_run_terms

CONTEXT = "GnssStrain"


def translate(template: str) -> str:
    return QCoreApplication.translate(CONTEXT, template)


def tr(template: str, /, **values: Any) -> str:
    """The template must be a string literal at the call, where the translation script finds it."""
    return Message(template, values).render(translate)


def render(text: Text) -> str:
    return text.render(translate) if isinstance(text, Message) else text


def retitled(title: str) -> str:
    """A parameter's description, which was translated before the run knew what its data are."""
    return in_run_terms(title, translate)


def missing_library(error: ModuleNotFoundError) -> str:
    return tr(
        "GNSS Strain needs the Python package {name}, which this QGIS lacks. Install python3-{name} with "
        "the system's package manager or OSGeo4W Setup, then restart QGIS.",
        name=(error.name or "").partition(".")[0],
    )
