"""Which stations are held out of which fit, and each method's errors at them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..data.stations import Stations
from ..fitting.estimator import Estimator
from ..fitting.field import VelocityField
from ..geodesy.earth import wrap_longitude
from ..runtime.arrays import Array
from ..runtime.messages import Cancelled, InputError, Message, StrainError, first_few, msg
from ..runtime.parallel import in_parallel
from ..runtime.progress import Progress


@dataclass(frozen=True)
class Holdout:
    """Either folds of the stations themselves, or check points that no fit sees."""

    stations: Stations  # those of the final fit
    held: Stations
    fold: Array | None  # of each station; None for check points
    description: Message
    warnings: tuple[Message, ...] = ()

    @classmethod
    def of_folds(cls, stations: Stations, count: int) -> Holdout:
        """Random folds of equal size. They are the same on every run, whatever the order of the rows."""
        if count < 2:
            raise InputError("Cross-validation needs at least 2 folds. Raise 'Folds' (FOLDS).")
        count, fold = min(count, len(stations)), np.empty(len(stations), dtype=int)
        order = np.lexsort((wrap_longitude(stations.lon), stations.lat))
        # Unlike numpy's newer generators, this one gives the same numbers in every release.
        fold[order] = np.random.RandomState(0).permutation(len(stations)) % count
        description = msg(
            "Each of the {stations} stations was held out once, in one of {folds} folds. Every method chose "
            "its settings afresh for each fold, without the stations held out.",
            stations=len(stations),
            folds=count,
        )
        return cls(stations, stations, fold, description)

    @classmethod
    def of_check_points(cls, stations: Stations, points: Stations, same_within: float) -> Holdout:
        """A station within `same_within` metres of a check point is taken out of the fit."""
        shared = points.tree.query(stations.tree.data)[0] <= max(same_within / 1000, 1e-6)
        if shared.all():
            raise InputError(
                "Every station is also a check point, so none is left to fit. Give other stations as "
                "'Check points' (CHECKPOINTS), or leave that empty to cross-validate."
            )
        warning = msg(
            "{count} stations are also check points, and were left out of the fits: {names}.",
            count=int(shared.sum()),
            names=first_few(list(stations.name[shared])),
        )
        description = msg(
            "The methods were fitted to {stations} stations and tested at {points} check points.",
            stations=int(np.sum(~shared)),
            points=len(points),
        )
        return cls(stations.take(~shared), points, None, description, (warning,) if shared.any() else ())


@dataclass(frozen=True)
class Trial:
    """One method's residuals, observed less fitted, as (n, 2) mm/yr with NaN where it has no value."""

    method: str
    internal: Array  # at the stations of its final fit
    external: Array  # at the held-out stations
    field: VelocityField | None  # the final fit
    failure: Message | None = None


def try_method(method: str, estimator: Estimator, holdout: Holdout, progress: Progress) -> Trial:
    """Never fails, but for a cancel: the other methods are still worth comparing."""
    try:
        return _trial(method, estimator, holdout, progress)
    except Cancelled:
        raise
    except StrainError as error:
        failure = error.message
    except Exception as error:
        failure = msg("The computation broke down: {reason}", reason=str(error) or type(error).__name__)
    internal, external = (np.full((len(each), 2), np.nan) for each in (holdout.stations, holdout.held))
    return Trial(method, internal, external, None, failure)


def _trial(method: str, estimator: Estimator, holdout: Holdout, progress: Progress) -> Trial:
    stations, fold = holdout.stations, holdout.fold
    if fold is None:
        field = estimator.fit(stations, progress.part(0, 0.9))
        external = residuals(field, holdout.held, progress.part(0.9, 0.95))
        return Trial(method, residuals(field, stations, progress.part(0.95, 1)), external, field)

    def fit(number: int | None, share: Progress) -> tuple[VelocityField | None, Array]:
        """Without a fold's number, of all the stations. Only that fit is kept."""
        if number is None:
            whole = estimator.fit(stations, share.part(0, 0.9))
            return whole, residuals(whole, stations, share.part(0.9, 1))
        try:
            rest = estimator.fit(stations.take(fold != number), share.part(0, 0.9))
        except InputError as error:
            raise InputError(
                "It failed with one fold held out; more 'Folds' (FOLDS) leave more stations in. {reason}",
                reason=error.message,
            ) from error
        return None, residuals(rest, stations.take(fold == number), share.part(0.9, 1))

    (final, internal), *folds = in_parallel(fit, [None, *range(fold.max() + 1)], progress)
    external = np.empty_like(internal)
    for number, (_, errors) in enumerate(folds):
        external[fold == number] = errors
    return Trial(method, internal, external, final)


def residuals(field: VelocityField, stations: Stations, progress: Progress) -> Array:
    return stations.velocity - field.at(stations.lon, stations.lat, errors=False, progress=progress).velocity
