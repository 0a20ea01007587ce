"""Fitting a large network in overlapping tiles, each with its own plane, rotation and settings."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ...data.stations import Stations
from ...geodesy import earth
from ...geodesy.motion import Motion
from ...numerics.cell_means import QUARTERS
from ...runtime.arrays import Array
from ...runtime.messages import InputError, Message, msg
from ...runtime.parallel import in_parallel
from ...runtime.progress import Progress
from ..cells import Cells
from ..composite import CompositeField, Fit, Part, PartWeights, summary
from ..field import Settings, VelocityField
from .blending import Blend, Share, shares
from .boxes import Box
from .plan import Tile, plan_tiles

Remark = tuple[Message, Message]  # a tile's label, and its warning or note
_WIDEST_CELL = 0.15  # of a tile's width


def fit_tiles(
    settings: Settings, fit: Fit, stations: Stations, most: int, progress: Progress
) -> VelocityField:
    """A tile that cannot be fitted is left without values, with a warning, unless most fail."""
    tiles = plan_tiles(stations, most, settings.minimum_stations, progress.part(0, 0.02))
    # A setting that is past a limit is so in the widest tile, and is then refused before any long work.
    tiles.sort(key=lambda tile: -np.ptp(stations.tree.data[tile.members], axis=0).sum())

    def fit_tile(tile: Tile, share: Progress) -> VelocityField | InputError:
        try:
            return fit(stations.take(tile.members), share)
        except InputError as error:
            return error

    parts, boxes, failures = [], [], []
    for tile, outcome in zip(tiles, in_parallel(fit_tile, tiles, progress.part(0.02, 1))):
        if isinstance(outcome, InputError):
            failures.append((_label(tile.box), outcome))
        else:
            parts.append(Part(_label(tile.box), outcome, tile.members))
            boxes.append(tile.box)
    if len(failures) > len(parts):
        raise failures[0][1]
    if not parts:
        raise InputError(
            "The stations are too few for how far apart they lie. Add stations, or select one region."
        )
    gaps = [(label, msg("No values. {reason}", reason=error.message)) for label, error in failures]
    return TiledField(settings, stations, parts, boxes, gaps)


class TiledField(CompositeField):
    batch = 32768

    def __init__(
        self,
        settings: Settings,
        stations: Stations,
        tiles: Sequence[Part],
        boxes: Sequence[Box],
        failures: Sequence[Remark],
    ) -> None:
        self._boxes = boxes
        sizes, total = [len(tile.members) for tile in tiles], len(tiles) + len(failures)
        self.note = msg(
            "The network was fitted in {count} overlapping tiles of {least} to {most} stations, which are "
            "blended smoothly. Each tile chose for itself the settings that were left empty.",
            count=len(tiles),
            least=min(sizes),
            most=max(sizes),
        )
        # A tile that only bridges empty ground has nothing to say about the network.
        occupied = [tile for tile, box in zip(tiles, boxes) if _reaches_any(box, tile.field.stations)]
        warnings = [(tile.label, each) for tile in occupied for each in tile.field.findings.warnings]
        notes = [(tile.label, each) for tile in occupied for each in tile.field.findings.notes]
        super().__init__(
            settings,
            stations,
            tiles,
            chosen={"tiles": [{**_centre(box), **summary(tile)} for tile, box in zip(tiles, boxes)]},
            warnings=_summarised([*failures, *warnings], total),
            notes=[self.note, *_summarised(notes, total)],
            maps={"tile_width": self._widths},
        )

    def at_batch(self, lon: Array, lat: Array, errors: bool, progress: Progress) -> Motion:
        blend, covering = Blend(len(lon), errors), list(shares(self._boxes, lon, lat))

        def of_tile(share: Share, part: Progress) -> Motion:
            field = self.fits[share.index].field
            return field.at(lon[share.where], lat[share.where], errors=errors, progress=part)

        for share, motion in zip(covering, in_parallel(of_tile, covering, progress)):
            blend.add(share, motion)
        return blend.motion()

    def over_cells(self, cells: Cells) -> VelocityField:
        return TiledMeans(self, super().over_cells(cells), cells)

    def coverage(self, lon: Array, lat: Array) -> list[PartWeights]:
        return [(share.index, share.where, share.weight) for share in shares(self._boxes, lon, lat)]

    def _widths(self, lon: Array, lat: Array) -> Array:
        """Of the tile that weighs most at each place."""
        widths, most = np.full(len(lon), np.nan), np.zeros(len(lon))
        for index, where, weight in self.coverage(lon, lat):
            more = weight > most[where]
            widths[where[more]], most[where[more]] = self._boxes[index].width, weight[more]
        return widths


class TiledMeans(VelocityField):
    """A tile knows nothing of the ground beyond it, so a wide cell is the mean of its quarters.

    Their errors are taken to go together, which overstates the error of that mean.
    """

    batch = TiledField.batch

    def __init__(self, tiled: TiledField, blended: VelocityField, cells: Cells) -> None:
        super().__init__(tiled.stations, tiled.findings)
        self._tiled, self._blended, self._cells = tiled, blended, cells

    def at_batch(self, lon: Array, lat: Array, errors: bool, progress: Progress) -> Motion:
        motion, sides = Motion.unknown(len(lon), errors), self._cells(lon, lat)
        widest = _WIDEST_CELL * self.findings.maps["tile_width"](lon, lat)
        wide = np.linalg.norm(sides, axis=2).max(axis=1) > np.nan_to_num(widest, nan=np.inf)
        done = (~wide).sum() / (len(wide) + 3 * wide.sum())
        whole = self._blended.at(lon[~wide], lat[~wide], errors=errors, progress=progress.part(0, done))
        motion.put(~wide, whole)
        if wide.any():
            axes = earth.local_axes(lon[wide], lat[wide])
            centres = axes[:, 2:] + QUARTERS @ sides[wide] @ axes[:, :2] / earth.MEAN_RADIUS
            quarters = self._tiled.over_cells(partial(_halved, self._cells)).at(
                *earth.lon_lat(centres.reshape(-1, 3)), errors=errors, progress=progress.part(done, 1)
            )
            covariance = quarters.covariance
            covariance = None if covariance is None else covariance.reshape(-1, 4, 6, 6).mean(axis=1)
            motion.put(wide, Motion(quarters.mean.reshape(-1, 4, 6).mean(axis=1), covariance))
        return motion


def _halved(cells: Cells, lon: Array, lat: Array) -> Array:
    return cells(lon, lat) / 2


def _reaches_any(box: Box, stations: Stations) -> bool:
    return bool(box.reaches(box.face.angles(earth.unit_vectors(stations.lon, stations.lat))).any())


def _centre(box: Box) -> dict[str, float]:
    lon, lat = earth.lon_lat(box.centre)
    return {"lon": round(float(lon), 2), "lat": round(float(lat), 2)}


def _label(box: Box) -> Message:
    return msg("Tile at {lon:g}°, {lat:g}°", **_centre(box))


def _summarised(remarks: Sequence[Remark], total: int) -> list[Message]:
    """One message for each kind of remark, with the first tile that made it."""
    kinds: dict[str, list[Remark]] = {}
    for remark in remarks:
        kinds.setdefault(remark[1].template, []).append(remark)
    return [
        msg(
            "In {count} of {total} tiles. {tile}: {message}",
            count=len(alike),
            total=total,
            tile=alike[0][0],
            message=alike[0][1],
        )
        for alike in kinds.values()
    ]
