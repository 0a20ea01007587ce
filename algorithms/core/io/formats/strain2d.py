"""Strain_2D's velocity file, which has the up velocity before the sigmas."""

from __future__ import annotations

import re

from .layout import Layout
from .source import Source

LAYOUT = Layout("lon lat ve vn vu se sn su name", "Strain_2D", range(8, 10))
LOOKALIKES = (
    # psvelo, with a time span or an up velocity in place of the name
    Layout("lon lat ve vn se sn corr -", widths=LAYOUT.widths, is_rival=True),
    Layout("lon lat ve se vn sn vu su name", widths=LAYOUT.widths),
    Layout("lon lat ve vn se sn vu su name", widths=LAYOUT.widths),
)
_HEADER = re.compile(r"# Format: lon\S* lat\S* VE\S* VN\S* VU\S* SE\S* SN\S* SU")


def recognises(source: Source) -> bool:
    return any(map(_HEADER.match, source.head))
