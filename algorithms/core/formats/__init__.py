"""Velocity files, recognised by their content."""

from __future__ import annotations

import os
from collections.abc import Mapping
from enum import Enum

from ..progress import SILENT, Progress
from ..tables.reading import NO_FIELDS, Reading, Units, read_table
from ..tables.text import read_text, split_table
from ..tables.vocabulary import known_names


class Format(Enum):
    DETECT = 0


def read_file(
    path: str | os.PathLike[str],
    format: Format = Format.DETECT,
    columns: str = "",
    fields: Mapping[str, str] = NO_FIELDS,
    units: Units = Units.DETECT,
    progress: Progress = SILENT,
) -> Reading:
    return read_table(split_table(read_text(path).text, known_names), fields, units, None, progress)
