"""gnssstrain:collocation"""

from __future__ import annotations

from collections.abc import Sequence

from ..gis import parameters as define
from ..gis.parameters import Parameter
from ..gis.shared_parameters import errors_parameter
from ..gis.translation import tr
from .base import StrainAlgorithm


class CollocationAlgorithm(StrainAlgorithm):
    algorithm_id = "collocation"

    def displayName(self) -> str:
        return tr("Strain rate by least-squares collocation")

    def about(self) -> Sequence[str]:
        return [
            tr(
                "Splits the velocities into a rigid rotation, a signal that neighbours share, and noise, and "
                "predicts the signal from its covariance (Biagi and Dermanis). Also known as kriging."
            )
        ]

    def own_parameters(self) -> Sequence[Parameter]:
        return define.advanced(
            define.choice(
                "COVARIANCE",
                tr("Covariance function"),
                tr("How the likeness of two stations' velocities fades with their distance."),
                [
                    tr("Choose from the data"),
                    tr("Gaussian"),
                    tr("Hirvonen"),
                    tr("Matérn 3/2"),
                    tr("Legendre"),
                ],
            ),
            define.choice(
                "FIT",
                tr("Fit the covariance by"),
                tr("Likelihood predicts better. The papers fit a curve to the empirical covariance."),
                [tr("Likelihood"), tr("Empirical covariance")],
            ),
            define.number(
                "LENGTH",
                tr("Correlation length (km)"),
                tr("A longer one gives a smoother map. By default it is fitted."),
            ),
            define.flag(
                "EXACT",
                tr("Exact interpolation"),
                tr("Passes through every station, so that their noise goes into the strain and its sigmas."),
            ),
            define.flag(
                "DECORRELATE",
                tr("Decorrelate the components"),
                tr("Turns the two components to the directions in which they are uncorrelated."),
                default=True,
            ),
            errors_parameter(),
            define.flag(
                "TWO_LENGTHS",
                tr("A length for each component"),
                tr("As Chen et al. do. The components then stay east and north, and LENGTH is the east's."),
            ),
            define.number(
                "LENGTH_N",
                tr("Correlation length, north (km)"),
                tr("Gives the north component a length of its own. By default it is fitted."),
            ),
        )
