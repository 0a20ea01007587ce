"""What the report shows of a profile."""

from __future__ import annotations

import numpy as np

from ..core.analysis.profile import Swath
from ..core.analysis.track import Track
from ..core.runtime.arrays import Array
from ..core.runtime.messages import Message, msg
from .exhibits import Exhibit, Listing, Note, Plot, Series


def profile_exhibits(track: Track, columns: dict[str, Array], near: Swath | None) -> list[Exhibit]:
    def plot(name: str, title: Message, unit: Message) -> Plot:
        series = [Series(msg("Map"), columns["distance"], columns[name], "line", columns[f"s_{name}"])]
        if near and len(near.rows) and name in near.columns:
            seen = near.columns
            series.append(Series(msg("Stations"), seen["distance"], seen[name], "points", seen[f"s_{name}"]))
        return Plot(title, msg("Distance along the line (km)"), unit, series)

    start, end = (
        f"{lon:.3f}°, {lat:.3f}°" for lon, lat in zip(*track.degrees_at(np.array([0, track.length])))
    )
    exhibits: list[Exhibit] = [
        Note(
            msg(
                "{length:.1f} km, from {start} to {end} (longitude, latitude).",
                length=track.length,
                start=start,
                end=end,
            )
        ),
        plot("v_along", msg("Velocity along the line, positive forwards"), msg("mm/yr")),
        plot("v_across", msg("Velocity across the line, positive to the left"), msg("mm/yr")),
        plot("dilat", msg("Dilatation"), msg("nanostrain/yr")),
        plot("shear", msg("Maximum shear"), msg("nanostrain/yr")),
    ]
    if near and len(near.rows):
        header = [msg("Station"), msg("Distance (km)"), msg("To the left (km)")]
        header += [msg("Along (mm/yr)"), msg("Across (mm/yr)"), msg("σ along"), msg("σ across")]
        rows = list(zip(near.name, *(column.round(2).tolist() for column in near.columns.values())))
        exhibits.append(Listing(msg("Stations of the swath"), header, rows))
    return exhibits
