"""What the report shows of InSAR tracks and of vertical motion."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ..core.estimators.adaptive.insar.findings import rows_of
from ..core.estimators.adaptive.vertical import VerticalField
from ..core.fitting.field import Table
from ..core.geodesy import earth
from ..core.runtime.messages import Text, msg
from .exhibits import Exhibit, GridMaps, Listing, Note, Section
from .overview import Overview

_MOST_DRAWN, _ACROSS = 12, 140
_FIGURES = {
    "cells": msg("Cells"),
    "discounted_cells": msg("Discounted"),
    "offset_mm_yr": msg("Offset (mm/yr)"),
    "ramp_east": msg("Ramp to the east (mm/yr per 100 km)"),
    "ramp_north": msg("Ramp to the north (mm/yr per 100 km)"),
    "atmosphere_mm_yr": msg("Correlated noise (mm/yr)"),
    "atmosphere_km": msg("Its length (km)"),
    "residual_mm_yr": msg("RMS of residuals (mm/yr)"),
}


def vertical_section(vertical: VerticalField, overview: Overview) -> Section:
    values, unit = vertical(overview.lon, overview.lat), msg("mm/yr")
    maps = [
        overview.map(msg("Vertical motion, up positive"), unit, values["vu"], "diverging"),
        overview.map(msg("Uncertainty of vertical motion, 1σ"), unit, values["s_vu"], "log"),
    ]
    return Section(msg("Vertical motion"), maps)


def track_section(table: Table, tracks: Mapping[str, Mapping[str, Any]]) -> Section:
    rows = [[name, *(figures[key] for key in _FIGURES)] for name, figures in tracks.items()]
    header: list[Text] = [msg("Track"), *_FIGURES.values()]
    exhibits: list[Exhibit] = [
        Listing(msg("What was learnt of each track"), header, rows),
        Note(
            msg(
                "What is left over should look like weather: patchy, and unlike from track to track. A line "
                "or a spot that several tracks share is motion too sharp for the fit."
            )
        ),
    ]
    return Section(
        msg("InSAR"), exhibits + [_maps(name, rows_of(table, name)) for name in list(tracks)[:_MOST_DRAWN]]
    )


def _maps(name: str, rows: Table) -> GridMaps:
    lon, lat, margin = (
        earth.compact_longitudes(rows["lon"]),
        rows["lat"],
        rows["size"].max() / earth.KM_PER_DEGREE,
    )
    bounds = lon.min() - margin, lon.max() + margin, lat.min() - margin, lat.max() + margin
    x, y = np.meshgrid(np.linspace(*bounds[:2], _ACROSS), np.linspace(bounds[3], bounds[2], _ACROSS))
    distance, near = cKDTree(earth.positions(lon, lat)).query(earth.positions(x, y), [1, 2, 3, 4, 5, 6])
    near = near.clip(0, len(lon) - 1)
    distance /= rows["size"][near]
    nearest = np.take_along_axis(near, distance.argmin(axis=2)[:, :, None], 2)[:, :, 0]
    middle = np.median(rows["los_fit"])
    panels = [
        (msg("Observed, less the ramp"), rows["los"] - rows["ramp"] - middle),
        (msg("Fitted"), rows["los_fit"] - middle),
        (msg("Left over"), rows["res"]),
    ]
    inside = distance.min(axis=2) < 0.75
    maps = [(title, np.where(inside, values[nearest], np.nan)) for title, values in panels]
    return GridMaps(msg("Track {name}", name=name), msg("mm/yr"), bounds, maps, "diverging")
