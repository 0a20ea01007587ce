"""Exhibits drawn as SVG. Text stays text, so the browser's fonts show any language."""

from __future__ import annotations

import io
import math
import threading
import warnings
from typing import Any, Callable, Union

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import LinearSegmentedColormap, ListedColormap, LogNorm, Normalize
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullFormatter

from ..core.geodesy.earth import compact_longitudes
from ..core.runtime.arrays import Array, round_number
from ..core.runtime.messages import Text, msg
from . import colours
from .exhibits import ArrowMap, GridMaps, Histogram, Plot

Drawable = Union[Plot, Histogram, GridMaps, ArrowMap]
Words = Callable[[Text], str]

# matplotlib's settings and font cache belong to the whole process.
_ONE_AT_A_TIME = threading.Lock()
_LOOK: Any = {
    "svg.fonttype": "none",
    "svg.hashsalt": "gnss_strain",
    "font.size": 8.5,
    "font.family": "sans-serif",
    "text.usetex": False,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
}
_WIDTH = 4.6  # inches, for half a page
_MANY_POINTS = 300
_PLAIN = FuncFormatter(lambda value, position: f"{value:.4g}".replace("e+0", "e").replace("e-0", "e-"))


def is_wide(exhibit: Drawable) -> bool:
    return isinstance(exhibit, GridMaps) and len(exhibit.maps) > 1


def svg(exhibit: Drawable, words: Words) -> bytes:
    def literal(text: Text) -> str:
        # A dollar sign would start a formula, and XML has no room for control characters.
        return "".join(filter(str.isprintable, words(text))).replace("$", r"\$")

    draw: Any = {Plot: _plot, Histogram: _histogram, GridMaps: _grid_maps, ArrowMap: _arrow_map}[
        type(exhibit)
    ]
    with _ONE_AT_A_TIME, matplotlib.rc_context(_LOOK), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure, picture = Figure((_WIDTH, 3.1), constrained_layout=True), io.BytesIO()
        draw(figure, exhibit, literal)
        figure.savefig(
            picture,
            format="svg",
            bbox_inches="tight",
            dpi=150,
            metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")),
        )
    return picture.getvalue()


def _plot(figure: Figure, plot: Plot, words: Words) -> None:
    axes = figure.subplots()
    drawn = []
    for series in plot.series:
        many, has_line = len(series.x) > _MANY_POINTS, series.style != "points"
        look = {"line": "-", "points": "o", "both": "o-"}[series.style]
        (line,) = axes.plot(
            series.x,
            series.y,
            look,
            markersize=1 if many else 3,
            linewidth=1.2,
            rasterized=many and not has_line,
        )
        if series.spread is not None and has_line:
            low, high = series.y - series.spread, series.y + series.spread
            axes.fill_between(series.x, low, high, color=line.get_color(), alpha=0.2, linewidth=0)
        elif series.spread is not None:
            axes.errorbar(
                series.x,
                series.y,
                series.spread,
                fmt="none",
                color=line.get_color(),
                linewidth=0.5,
                rasterized=many,
            )
        drawn.append(line)
    for mark in plot.marks:
        axes.axvline(mark, color="0.4", linestyle="--", linewidth=0.8)
    for is_log, axis, set_scale in (
        (plot.log_x, axes.xaxis, axes.set_xscale),
        (plot.log_y, axes.yaxis, axes.set_yscale),
    ):
        if is_log:
            set_scale("log")
            _label_logarithmic(axis, *axis.get_view_interval())
    axes.set(xlabel=words(plot.x_label), ylabel=words(plot.y_label))
    if len(drawn) > 1:
        # A long legend would cover the curves.
        place = {"loc": "upper left", "bbox_to_anchor": (1, 1), "frameon": False} if len(drawn) > 5 else {}
        labels = [words(series.label) for series in plot.series]
        axes.legend(drawn, labels, fontsize=7.5, framealpha=0.7, **place)


def _label_logarithmic(axis: Any, low: float, high: float) -> None:
    if high < 4 * low:
        axis.set_major_locator(MaxNLocator(5))
    elif high < 100 * low:
        axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    axis.set_major_formatter(_PLAIN)
    axis.set_minor_formatter(NullFormatter())


def _histogram(figure: Figure, histogram: Histogram, words: Words) -> None:
    axes = figure.subplots()
    samples = [values[np.isfinite(values)] for _, values in histogram.samples]
    pooled = np.concatenate([[0.0], *samples])
    reach = max(float(np.percentile(np.abs(pooled), 99)), 1e-3)
    edges = np.linspace(
        -reach if pooled.min() < 0 else 0, reach, int(np.clip(np.sqrt(len(pooled)), 8, 40)) + 1
    )
    # The end bins take what lies beyond them, so that no value is hidden.
    steps = [
        axes.hist(values.clip(edges[0], reach), edges, histtype="step", linewidth=1.2)[2][0]
        for values in samples
    ]
    axes.set(xlabel=words(histogram.x_label))
    axes.yaxis.set_major_locator(MaxNLocator(integer=True))
    if len(steps) > 1:
        axes.legend(steps, [words(label) for label, _ in histogram.samples], fontsize=7.5, frameon=False)


def _grid_maps(figure: Figure, maps: GridMaps, words: Words) -> None:
    count = len(maps.maps)
    across = min(count, 3)
    down, (west, east, south, north) = math.ceil(count / across), maps.bounds
    width = 2 * _WIDTH if count > 1 else _WIDTH
    shape = (north - south) * _stretch(south, north) / max(east - west, 1e-9)
    figure.set_size_inches(width, down * ((width - 1.3) / across * np.clip(shape, 0.4, 1.3) + 0.5))
    panels = figure.subplots(down, across, sharex=True, sharey=True, squeeze=False).ravel()
    ramp, norm, beyond = _colour_scale(np.concatenate([image.ravel() for _, image in maps.maps]), maps.scale)
    for axes, (label, image) in zip(panels, maps.maps):
        shown = axes.imshow(image, ramp, norm, extent=maps.bounds, interpolation="none")
        if maps.reliable is not None:
            veil = np.where(np.isfinite(image) & ~maps.reliable, 1.0, np.nan)
            mist = ListedColormap([colours.VEIL])
            axes.imshow(veil, mist, extent=maps.bounds, interpolation="none", alpha=colours.VEIL_OPACITY)
        _as_map(axes, south, north)
        axes.set_title(words(label), fontsize=9)
    for axes in panels[count:]:
        axes.remove()
    bar = figure.colorbar(
        shown, ax=panels[:count].tolist(), label=words(maps.unit), extend=beyond, shrink=0.8
    )
    if maps.scale == "log":
        _label_logarithmic(bar.ax.yaxis, norm.vmin, norm.vmax)


def _colour_scale(values: Array, scale: str) -> tuple[LinearSegmentedColormap, Any, str]:
    limit = colours.colour_limit(values)
    names: tuple[str, ...]
    if scale == "log":
        positive = values[values > 0]
        low, high = np.percentile(positive, [1, 99]) if len(positive) else (1, 10)
        names, norm, beyond = colours.DOUBT[1:], LogNorm(low / 1.05, high * 1.05), "both"
    elif scale == "diverging":
        names, norm, beyond = colours.DIVERGING, Normalize(-limit, limit), "both"
    else:
        names, norm, beyond = colours.SEQUENTIAL, Normalize(0, limit), "max"
    return LinearSegmentedColormap.from_list(scale, names), norm, beyond


def _arrow_map(figure: Figure, arrows: ArrowMap, words: Words) -> None:
    figure.set_size_inches(_WIDTH, 3.8)
    axes, lon, many = figure.subplots(), compact_longitudes(arrows.lon), len(arrows.lon) > _MANY_POINTS
    typical = round_number(colours.colour_limit(np.hypot(*arrows.arrows.T)), up=True)
    axes.plot(lon, arrows.lat, ".", color="0.6", markersize=1.5, rasterized=many)
    look: Any = {"scale": 4 * typical, "scale_units": "inches", "width": 0.003}
    axes.quiver(lon, arrows.lat, *arrows.arrows.T, rasterized=many, **look)
    # matplotlib's own key drifts away from its label beside rasterized arrows.
    axes.quiver(0.03, 0.03, typical, 0, transform=axes.transAxes, color=colours.EXTENSION, **look)
    axes.text(
        0.11,
        0.03,
        f"{typical:g} {words(msg('mm/yr'))}",
        transform=axes.transAxes,
        color=colours.EXTENSION,
        va="center",
    )
    axes.margins(0.12)
    _as_map(axes, arrows.lat.min(), arrows.lat.max())
    axes.set_adjustable("datalim")


def _as_map(axes: Axes, south: float, north: float) -> None:
    axes.set_aspect(_stretch(south, north))
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
        axis.set_major_formatter(FuncFormatter(lambda value, position: f"{value:g}°"))


def _stretch(south: float, north: float) -> float:
    """How much longer a degree of latitude is drawn than one of longitude."""
    return 1 / max(math.cos(math.radians((south + north) / 2)), 0.2)
