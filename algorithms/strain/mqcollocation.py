"""gnssstrain:mqcollocation"""

from __future__ import annotations

from collections.abc import Sequence

from ..gis import parameters as define
from ..gis.parameters import Parameter
from ..gis.translation import tr
from .base import StrainAlgorithm


class MultiquadricCollocationAlgorithm(StrainAlgorithm):
    algorithm_id = "mqcollocation"

    def displayName(self) -> str:
        return tr("Strain rate by multiquadric collocation")

    def about(self) -> Sequence[str]:
        return [
            tr(
                "Collocation with a power of r² + δ² in the place of the covariance (Chen et al. 2016). "
                "The report compares the six powers and gives the network's Euler vector."
            )
        ]

    def own_parameters(self) -> Sequence[Parameter]:
        return define.advanced(
            define.choice(
                "KERNEL",
                tr("Exponent of the kernel"),
                tr("By default the one that best predicts a station left out. 1 fits only a uniform strain."),
                [tr("Choose from the data"), "−3/2", "−1", "−1/2", "1/2", "1", "3/2"],
            ),
            define.number(
                "SMOOTHING",
                tr("Smoothing factor δ (km)"),
                tr("A larger one gives a smoother map. By default the likeliest."),
            ),
        )
