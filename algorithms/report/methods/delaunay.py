"""What the report shows of `delaunay`."""

from __future__ import annotations

import numpy as np

from ...core.estimators.delaunay.method import TriangleField
from ...core.runtime.messages import Text, msg
from ...core.runtime.progress import Progress
from ..exhibits import Exhibit, Histogram, Listing, Note
from ..overview import MapLabel

MAPS = {"longest_side": MapLabel(msg("Longest side of the triangle"), msg("km"), "log")}


def of_fit(field: TriangleField, progress: Progress) -> list[Exhibit]:
    mesh = field.mesh
    kinds = [
        (msg("With a strain"), field.kept),
        (msg("Masked as too thin"), field.thin),
        (msg("Masked as crossing empty ground"), field.empty),
    ]
    rows: list[list[Text | float]] = [
        [label, int(some.sum()), float(mesh.areas[some].sum()), float(np.median(mesh.sides[some, 2]))]
        for label, some in kinds
        if some.any()
    ]
    header: list[Text] = ["", msg("Triangles"), msg("Area (km²)"), msg("Median longest side (km)")]
    angles = [(label, mesh.least_angles[some]) for label, some in kinds if some.any()]
    return [
        Listing(msg("Triangles"), header, rows),
        Histogram(msg("Shapes of the triangles"), msg("Smallest angle (degrees)"), angles),
        Note(
            msg(
                "Triangles pass through every station, so all noise and every blunder becomes strain, "
                "most of all in small triangles. The sigmas carry the stated errors of the three corners "
                "and nothing else: where those are too small, so are these."
            )
        ),
    ]
