"""What the methods learn, by the names that a reader knows. SETTINGS has it under the keys."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core.runtime.messages import Text, msg
from ..core.runtime.wording import reworded
from .exhibits import Degrees

_LABELS: dict[str, Text] = {
    "abic": "ABIC",
    "across_empty_ground": msg("Triangles across empty ground"),
    "by_collocation": msg("Started from collocation"),
    "correlated_signal": msg("A correlated signal was found"),
    "degrees_of_freedom": msg("Degrees of freedom"),
    "depth_km": msg("Depth (km)"),
    "discounted_stations": msg("Discounted stations"),
    "exponent": msg("Exponent of the kernel"),
    "first_component_azimuth": msg("Azimuth of the first component (degrees)"),
    "knots": msg("Knots"),
    "lat": msg("Latitude"),
    "leave_one_out_error_mm_yr": msg("Mean leave-one-out error (mm/yr)"),
    "lon": msg("Longitude"),
    "loo_e": msg("Leave-one-out residual, east (mm/yr)"),
    "loo_n": msg("Leave-one-out residual, north (mm/yr)"),
    "median_distance_km": msg("Median smoothing distance (km)"),
    "misfit_over_sigma": msg("Misfit in stated sigmas"),
    "nearest_station": msg("Nearest station"),
    "node_count": msg("Nodes"),
    "noise_e_mm_yr": msg("Noise of a typical station, east (mm/yr)"),
    "noise_mm_yr": msg("Noise of a typical station (mm/yr)"),
    "noise_n_mm_yr": msg("Noise of a typical station, north (mm/yr)"),
    "peak_speed_mm_yr": msg("Peak speed (mm/yr)"),
    "pole_lat": msg("Pole latitude"),
    "pole_lon": msg("Pole longitude"),
    "pole_rate_deg_myr": msg("Rate of rotation (°/Myr)"),
    "probability": msg("Probability"),
    "sigma_scale": msg("Factor on the stated sigmas"),
    "strain_length_km": msg("Correlation length of strain (km)"),
    "tau_mm_yr": msg("Noise added to the stated sigmas, τ (mm/yr)"),
    "thin": msg("Thin triangles"),
    "triangles": msg("Triangles"),
    "weight": msg("Weight"),
}


def label(key: str) -> Text:
    """A key without a label, such as a method's own setting, is spelt out."""
    words = key.replace("_mm_yr", reworded(" (mm/yr)")).replace("_km", " (km)").replace("_", " ")
    return _LABELS.get(key, words[:1].upper() + words[1:])


def cell(key: str, value: Any) -> Any:
    if isinstance(value, (bool, np.bool_)):
        return msg("yes") if value else msg("no")
    is_angle = key.rpartition("_")[2] in ("lon", "lat") and value is not None
    return Degrees(value) if is_angle else value
