"""The colours of a landscape: which heights get which, and how marks stay visible on them."""

from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import PathCollection
from matplotlib.colors import LightSource, ListedColormap
from matplotlib.lines import Line2D
from matplotlib.patheffects import Normal, Stroke
from matplotlib.text import Annotation, Text
from matplotlib.ticker import MaxNLocator
from numpy.typing import NDArray

from gaedu.experiments.palette import INK

_MOST_BANDS = 12
# Magma darkens steadily, so it reads alike with any colour vision. Its black end is left out.
_MAP = mpl.colormaps["magma"]
_WORST, _BEST = 1.0, 0.16
_OUTLIERS = 0.05


class Shading:
    """Bands of height, from pale yellow for the worst to dark violet for the best."""

    def __init__(self, values: NDArray[np.float64], maximize: bool, log: bool) -> None:
        self.levels = _levels(values if log else _without_outliers(values, maximize), log)
        self.bands = len(self.levels) - 1
        self._ends = (_WORST, _BEST) if maximize else (_BEST, _WORST)
        self.colormap = ListedColormap(_colors(np.linspace(*self._ends, self.bands)))
        self._beyond = values.min() < self.levels[0], values.max() > self.levels[-1]

    def place(self, values: NDArray[np.float64]) -> NDArray[np.float64]:
        """Each value's place on the scale, from 0 to the number of bands."""
        return np.asarray(np.interp(values, self.levels, range(self.bands + 1)))

    def lit(self, values: NDArray[np.float64], heights: NDArray[np.float64]) -> Any:
        """A colour for each point of a surface: that of its value, with a gloss from the left."""
        plain = _colors(np.interp(self.place(values), (0, self.bands), self._ends))
        relief = np.nan_to_num(heights - np.nanmin(heights))
        stretch = 0.55 * len(relief) / (relief.max() or 1)
        light = LightSource(azdeg=300, altdeg=40).hillshade(relief, stretch)[..., None]
        return np.clip(plain * (0.8 + 0.2 * light) + 0.22 * light**2, 0, 1)

    def ticks(self) -> tuple[range, list[str]]:
        """The places worth naming, and their heights."""
        ticks = _labelled(self.levels)
        return ticks, [f"{self.levels[i]:,.10g}".replace("-", "\N{MINUS SIGN}") for i in ticks]

    def colorbar(self, ax: Axes, image: Any, label: str) -> None:
        """An arrow at one end says that the values go on beyond it."""
        extend = [["neither", "max"], ["min", "both"]][int(self._beyond[0])][int(self._beyond[1])]
        bar = ax.figure.colorbar(image, ax=ax, label=label, pad=0.02, extend=extend)
        ticks, labels = self.ticks()
        bar.set_ticks(ticks, labels=labels)


def _colors(lightness: NDArray[np.float64]) -> NDArray[np.float64]:
    """The map's colour at each lightness, from 0 to 1 in the even steps of CIE L*."""
    places = np.linspace(0, 1, _MAP.N)
    linear = ((_MAP(places)[:, :3] + 0.055) / 1.055) ** 2.4
    seen = 1.16 * np.cbrt(linear @ [0.2126, 0.7152, 0.0722]) - 0.16
    return np.asarray(_MAP(np.interp(lightness * seen[-1], seen, places))[..., :3])


class Outlines(Artist):
    """Rims every mark on its axes in white, because no one colour shows on both ends of a map.

    It is drawn first, so it also finds the marks that were added after the map.
    """

    zorder = -1

    def draw(self, renderer: Any) -> None:
        ax: Any = self.axes
        arrows = [text.arrow_patch for text in ax.texts if isinstance(text, Annotation)]
        for mark in [*ax.lines, *ax.collections, *ax.patches, *ax.texts, *filter(None, arrows)]:
            if not mark.get_path_effects():
                outline(mark)


def outline(mark: Any) -> None:
    """Give a mark a white rim. A point also gets a dark rim outside the white."""
    mark.set_path_effects([*(Stroke(linewidth=w, foreground=c) for c, w in _rims(mark)), Normal()])


def _rims(mark: Any) -> list[tuple[str, float]]:
    """The colour and the whole width of each stroke under a mark, from the outside in."""
    if isinstance(mark, Text):
        return [] if mark.get_bbox_patch() or _is_white(mark.get_color()) else [("white", 3)]
    face: Any
    edge: Any
    if isinstance(mark, Line2D) and mark.get_linestyle() == "None":
        face, edge = mark.get_markerfacecolor(), mark.get_markeredgecolor()
        width = mark.get_markeredgewidth()
    elif isinstance(mark, PathCollection):
        face, edge = mark.get_facecolor(), mark.get_edgecolor()
        width = np.max(mark.get_linewidth(), initial=0)
    else:
        color = mark.get_color() if isinstance(mark, Line2D) else mark.get_edgecolor()
        return (
            [] if _is_white(color) else [("white", np.max(mark.get_linewidth(), initial=0) + 1.6)]
        )
    if _is_white(face) and not _is_white(edge):
        return []
    if _is_white(edge) and width > 0:
        return [(INK, width + 1.3)]
    is_black = np.all(mpl.colors.to_rgba_array(face)[:, :3] < 0.2)
    return [*([] if is_black else [(INK, width + 2.4)]), ("white", width + 1.2)]


def _is_white(colors: Any) -> bool:
    parts = mpl.colors.to_rgba_array(colors)[:, :3]
    return bool(parts.size and np.all(parts == 1))


def _without_outliers(values: NDArray[np.float64], maximize: bool) -> NDArray[np.float64]:
    """Drop the worst few, if they would use a third of the colours that the good ones need."""
    if maximize:
        return -_without_outliers(-values, maximize=False)
    kept = values[values <= np.quantile(values, 1 - _OUTLIERS)]
    return kept if 0 < np.ptp(kept) < 2 / 3 * np.ptp(values) else values


def _levels(values: NDArray[np.float64], log: bool) -> NDArray[np.float64]:
    """Round heights at which the shade changes."""
    low, high = values.min(), values.max()
    if np.isclose(low, high, rtol=1e-12, atol=0):
        low, high = low - 1 - abs(low) / 10, high + 1 + abs(high) / 10
    elif log:
        round_numbers = MaxNLocator(20, steps=[1, 2, 5, 10])
        floor = 0.0 if low >= 0 else float(round_numbers.tick_values(low, min(high, 0))[0])
        above = values[values > floor] - floor
        # The lowest band has to be large enough to see.
        first, last = np.log10([np.quantile(above, 0.002), above.max()])
        if last - first > 1.5:
            step = 0.5 if last - first <= _MOST_BANDS / 2 else np.ceil((last - first) / _MOST_BANDS)
            powers = step * np.arange(np.floor(first / step), np.ceil(last / step) + 1)
            return np.array([floor + float(f"{10**power:.0e}") for power in powers])
    return np.asarray(MaxNLocator(_MOST_BANDS, steps=[1, 2, 2.5, 4, 5, 10]).tick_values(low, high))


def _labelled(levels: NDArray[np.float64]) -> range:
    """Which levels the colour bar names: all of a few, or else every other one."""
    if len(levels) <= 8:
        return range(len(levels))
    return min(
        (range(first, len(levels), 2) for first in (0, 1)),
        key=lambda ticks: sum(f"{levels[i]:.0e}".lstrip("-")[0] not in "01" for i in ticks),
    )
