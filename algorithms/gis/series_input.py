"""A folder of daily positions as the input of an algorithm: its parameters, and their reading."""

from __future__ import annotations

import math
from collections.abc import Collection
from pathlib import Path
from typing import TYPE_CHECKING

from ..core.runtime import defaults
from ..core.runtime.messages import InputError
from . import parameters as define
from .job import Job
from .parameters import Parameter
from .translation import tr

if TYPE_CHECKING:
    from ..core.io.series.folder import Folder

LOGGED = 50  # series that were left out; a report has them all


def folder_parameters() -> list[Parameter]:
    return [
        define.file(
            "FOLDER",
            tr("Folder of series"),
            tr("Every file in it is read, and known by its content."),
            optional=False,
            folder=True,
        ),
        define.file(
            "STEPS", tr("Steps"), tr("NGL's steps.txt, or a station's name and a date on each line.")
        ),
        define.file(
            "COORDINATES",
            tr("Coordinates"),
            tr("For series that state none: NGL's DataHoldings.txt, or a table of name, lon and lat."),
        ),
        define.text(
            "START", tr("First date"), tr("Such as 2012-01-01 or 2012.5. Empty: from the beginning.")
        ),
        define.text(
            "END", tr("Last date"), tr("Such as 2020-12-31, whose end is 2021.0. Empty: to the end.")
        ),
    ]


def method_parameter(help_text: str, *, optional: bool = False) -> Parameter:
    methods = [tr("Seasonal least squares"), "MIDAS", tr("Plain line with network covariance")]
    return define.choice("METHOD", tr("Method"), help_text, methods, optional=optional)


def reading_parameters() -> list[Parameter]:
    return define.advanced(
        define.number(
            "MIN_SPAN",
            tr("Shortest span (years)"),
            tr("Shorter series are listed and left out, since the seasons would bias them."),
            defaults.SHORTEST_SPAN,
        ),
        define.choice(
            "UNITS",
            tr("Unit of tables"),
            tr("Of positions in tables whose header states none. Detection tells m from mm by size."),
            [tr("Detect"), "mm", "cm", "m"],
        ),
        define.text(
            "COLUMNS",
            tr("Column order"),
            tr(
                "Of tables, from left to right, such as: date north east up. Use - for a column to "
                "pass over. It overrides any header."
            ),
        ),
    )


def read_folder(job: Job) -> Folder:
    from ..core.io.series.folder import Folder
    from ..core.io.tables.units import Units

    return Folder(
        Path(job.text("FOLDER")),
        job.path("STEPS"),
        job.path("COORDINATES"),
        job.choice("UNITS", Units),
        job.text("COLUMNS"),
    )


def read_date(job: Job, name: str) -> tuple[float, float]:
    """The first and the last moment that it stands for; all time where it was left empty."""
    from ..core.io.series.dates import read_period

    # A script may pass a date of Python's own, of which QGIS makes no text.
    text = (job.text(name) or str(job.raw(name))).strip() if job.given(name) else ""
    found = read_period(text) if text else (-math.inf, math.inf)
    if math.isnan(found[0]):
        raise InputError(
            "{parameter} is '{value}', which is no date. Write it as 2015-12-31, or as a decimal year.",
            parameter=job.label(name),
            value=text,
        )
    return found


def read_dates(job: Job) -> tuple[float, float]:
    """START and END. Both days are included, whole."""
    start, end = read_date(job, "START")[0], read_date(job, "END")[1]
    if start > end:
        raise InputError(
            "{end} is before {start}. Swap them.", start=job.label("START"), end=job.label("END")
        )
    return start, end


def read_offset_day(job: Job) -> float | None:
    start, end = read_date(job, "OFFSET_DATE")
    return (start + end) / 2 if math.isfinite(start) else None


def protect_series(job: Job, sources: Collection[Path]) -> None:
    """An output may go into the folder, but not in the place of a series."""
    for name in job.asked_for(each.name() for each in job.algorithm.destinationParameterDefinitions()):
        existing = job.file_named(job.raw(name))
        if existing and existing.resolve() in sources:
            raise InputError(
                "{output} would overwrite {input}. Choose another file for it.",
                output=job.label(name),
                input=job.label("FOLDER"),
            )
