"""An objective as a curve or a map, and points on it."""

from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PathCollection
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.lines import Line2D
from matplotlib.patheffects import withStroke
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike, NDArray

from gaedu.classroom import colors
from gaedu.problem import Problem

# Nearly grey, so that colour is left for what moves on the map.
_WORST_TO_BEST = ["#FFFFFF", "#E4E7EA", "#BCC4CC", "#7E8A97"]
_MOST_BANDS = 12

_curves: WeakKeyDictionary[Axes, Problem] = WeakKeyDictionary()


def landscape(
    ax: Axes,
    problem: Problem,
    log: bool = False,
    *,
    bounds: ArrayLike | None = None,
    colorbar: bool = True,
    label: str = "$f(x)$",
    resolution: int | None = None,
) -> None:
    """Draw a problem of one variable as a curve, or of two as a map on which darker is better.

    Args:
        ax: Where to draw.
        problem: What to draw.
        log: Space the heights by ratio, which shows the floor of a deep valley.
        bounds: A part to zoom in on, with one `(low, high)` for each variable.
        colorbar: Whether a map gets a colour bar.
        label: The name of the objective.
        resolution: Points along each axis, if the default is too coarse or too slow.
    """
    variables = len(problem.bounds)
    if variables > 2:
        raise ValueError(
            f"A landscape shows one or two variables, but this problem has {variables}. "
            "Draw a problem that holds the others fixed."
        )
    box = np.atleast_2d(np.asarray(problem.bounds if bounds is None else bounds, dtype=float))
    if box.shape != (variables, 2) or not np.all(box[:, 0] < box[:, 1]):
        raise ValueError("To be drawn, each variable needs bounds (low, high) with low < high.")

    if variables == 1:
        x = np.linspace(box[0, 0], box[0, 1], resolution or 3000)
        ax.plot(x, problem.values(x[:, None]), color=colors.GREY, linewidth=1.4)
        ax.set(xlabel="$x$", ylabel=label, yscale="log" if log else "linear")
        ax.margins(x=0.015)
        _curves[ax] = problem
        return

    count = resolution or (480 if problem.vectorized else 160)
    centres = (np.arange(count) + 0.5) / count
    grid = np.meshgrid(*(low + (high - low) * centres for low, high in box))
    values = np.ma.masked_invalid(problem.values(np.stack(grid, axis=-1)))
    if not values.count():
        raise ValueError("The objective has no finite value here, so there is nothing to draw.")
    levels = _levels(values.compressed(), log)
    bands = len(levels) - 1
    shades = _WORST_TO_BEST if problem.maximize else _WORST_TO_BEST[::-1]
    # An image in a few shades looks like filled contours, and is many times quicker to draw.
    image = ax.imshow(
        np.ma.array(np.interp(values.data, levels, range(bands + 1)), mask=values.mask, dtype="f"),
        cmap=LinearSegmentedColormap.from_list("landscape", shades, N=bands),
        vmin=0,
        vmax=bands,
        extent=(box[0, 0], box[0, 1], box[1, 0], box[1, 1]),
        origin="lower",
        aspect=ax.get_aspect(),
        interpolation="bilinear",
        interpolation_stage="data",
    )
    ax.set(xlabel="$x_1$", ylabel="$x_2$", xlim=box[0], ylim=box[1])
    ax.grid(False)
    ax.spines[:].set_visible(True)
    _curves.pop(ax, None)
    if colorbar:
        bar = ax.figure.colorbar(image, ax=ax, label=label, pad=0.02)
        ticks = _labelled(levels)
        bar.set_ticks(
            ticks, labels=[f"{levels[i]:,.10g}".replace("-", "\N{MINUS SIGN}") for i in ticks]
        )


def population(
    ax: Axes,
    x: ArrayLike,
    values: ArrayLike | None = None,
    *,
    color: Any = colors.BLUE,
    **style: Any,
) -> PathCollection:
    """Draw points, one to a row of `x`, on a landscape. `style` goes to `ax.scatter`.

    Points of one variable sit on the landscape's curve, or at the heights `values`.
    """
    across, up = _coordinates(ax, x, values)
    defaults: dict[str, Any] = {"s": 55, "zorder": 4}
    if "c" not in style:
        defaults["color"] = color
    if style.get("marker") not in ("x", "+") and not {"ec", "edgecolor"} & style.keys():
        defaults["edgecolors"] = "white"
        if not {"lw", "linewidth"} & style.keys():
            defaults["linewidths"] = 0.9
    return ax.scatter(across, up, **(defaults | style))


def path(
    ax: Axes,
    points: ArrayLike,
    values: ArrayLike | None = None,
    *,
    color: Any = colors.RED,
    **style: Any,
) -> Line2D:
    """Join points in order on a landscape, from a hollow start. `style` goes to `ax.plot`.

    Points of one variable sit on the landscape's curve, or at the heights `values`.
    """
    across, up = _coordinates(ax, points, values)
    (line,) = ax.plot(across, up, color=color, zorder=3, linewidth=1.8, markersize=4.5)
    line.set(**{"marker": "o" if len(across) <= 60 else "", **style})
    line.set_path_effects([withStroke(linewidth=line.get_linewidth() + 1.2, foreground="white")])
    ax.plot(across[:1], up[:1], "o", color=color, mfc="white", mew=2, markersize=8, zorder=3.5)
    ax.plot(across[-1:], up[-1:], "o", color=color, mec="white", markersize=8, zorder=3.5)
    return line


def _coordinates(
    ax: Axes, points: ArrayLike, values: ArrayLike | None
) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    x = np.asarray(points, dtype=float)
    if values is None and ax not in _curves:
        if x.ndim not in (1, 2) or x.shape[-1] != 2:
            raise ValueError(
                f"Points on a map have the shape (points, 2), but these have {x.shape}. "
                "For one variable, draw the landscape first or give the points' values."
            )
        x = np.atleast_2d(x)
        return x[:, 0], x[:, 1]
    if x.shape[1:] not in ((), (1,)):
        raise ValueError(f"Points on a curve have the shape (points, 1), but these have {x.shape}.")
    heights = _curves[ax].values(x.reshape(-1, 1)) if values is None else values
    return x.ravel(), np.asarray(heights, dtype=float).ravel()


def _levels(values: NDArray[np.float64], log: bool) -> NDArray[np.float64]:
    """Round heights at which the shade changes."""
    low, high = values.min(), values.max()
    if np.isclose(low, high, rtol=1e-12, atol=0):
        low, high = low - 1 - abs(low) / 10, high + 1 + abs(high) / 10
    elif log:
        floor = 0.0 if low >= 0 else float(MaxNLocator(100).tick_values(low, high)[0])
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
