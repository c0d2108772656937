"""An objective as a curve, a map or a surface, and points on it."""

from collections.abc import Callable
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PathCollection
from matplotlib.lines import Line2D
from numpy.typing import ArrayLike, NDArray

from gaedu.classroom import colors
from gaedu.classroom.draw.shading import Outlines, Shading, outline
from gaedu.problem import Problem

_curves: WeakKeyDictionary[Axes, Problem] = WeakKeyDictionary()
_surfaces: WeakKeyDictionary[Axes, Callable[[Any], Any]] = WeakKeyDictionary()


def landscape(
    ax: Axes,
    problem: Problem,
    log: bool = False,
    *,
    bounds: ArrayLike | None = None,
    colorbar: bool = True,
    label: str = "$f(x)$",
    resolution: int | None = None,
    faint: bool = False,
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
        faint: Whether a map is drawn pale, as the background to a crowd of small points.
    """
    box = _box(problem, bounds)
    if len(box) == 1:
        x = np.linspace(box[0, 0], box[0, 1], resolution or 3000)
        ax.plot(x, problem.values(x[:, None]), color=colors.GREY, linewidth=1.4)
        ax.set(xlabel="$x$", ylabel=label, yscale="log" if log else "linear")
        ax.margins(x=0.015)
        _curves[ax] = problem
        return

    _, values = _survey(problem, box, resolution or (480 if problem.vectorized else 160))
    shading = Shading(values.compressed(), problem.maximize, log)
    # An image in a few shades looks like filled contours, and is many times quicker to draw.
    image = ax.imshow(
        np.ma.array(shading.place(values.data), mask=values.mask, dtype="f"),
        cmap=shading.colormap,
        vmin=0,
        vmax=shading.bands,
        extent=(box[0, 0], box[0, 1], box[1, 0], box[1, 1]),
        origin="lower",
        aspect=ax.get_aspect(),
        interpolation="bilinear",
        interpolation_stage="data",
        alpha=0.4 if faint else None,
    )
    ax.set(xlabel="$x_1$", ylabel="$x_2$", xlim=box[0], ylim=box[1])
    ax.grid(False)
    ax.spines[:].set_visible(True)
    _curves.pop(ax, None)
    if not faint:
        ax.add_artist(Outlines()).set_in_layout(False)
    if colorbar:
        shading.colorbar(ax, image, label)


def surface(
    ax: Axes,
    problem: Problem,
    log: bool = False,
    *,
    bounds: ArrayLike | None = None,
    label: str = "$f(x)$",
    resolution: int = 90,
) -> Any:
    """Draw a problem of two variables in 3-D, in the colours of its map, and return the axes.

    The arguments are those of `landscape`. Flat axes are replaced by 3-D ones, so go on with
    those that are returned: `population` and `path` put points on the surface, and
    `view_init(elev, azim)` turns it.

    >>> import gaedu as ga
    >>> from gaedu.classroom import figure, show
    >>> fig, ax = figure()
    >>> ax = surface(ax, ga.functions.camel(), log=True, resolution=30)
    >>> show(fig, "The camel function's valleys, from the side.")
    The camel function's valleys, from the side.
    """
    box = _box(problem, bounds)
    if len(box) != 2:
        raise ValueError("A surface needs two variables. For one, draw the landscape.")
    grid, values = _survey(problem, box, resolution)
    shading = Shading(values.compressed(), problem.maximize, log)
    lift = shading.place if log else np.asarray
    heights = np.where(values.mask, np.nan, lift(values.data))
    view: Any = ax
    if ax.name != "3d":
        view = ax.figure.add_subplot(ax.get_subplotspec(), projection="3d")
        ax.remove()
    view.computed_zorder = False  # Matplotlib would hide all points behind the surface, or none.
    faces = shading.lit(values.filled(np.nan), heights)
    view.plot_surface(*grid, heights, facecolors=faces, shade=False, rstride=1, cstride=1, lw=0.3)
    view.set(xlabel="$x_1$", ylabel="$x_2$", xlim=box[0], ylim=box[1])
    view.text2D(1.0, 0.8, label, transform=view.transAxes, ha="center")  # Layout ignores a zlabel.
    view.locator_params(nbins=5, steps=[1, 2, 5, 10], prune="both")
    view.tick_params(pad=1)
    view.tick_params("z", pad=-2)
    view.set_box_aspect((1, 1, 0.55))
    view.view_init(elev=35, azim=-60)
    if log:
        ticks, labels = shading.ticks()
        view.set_zticks(ticks[::2], labels[::2])
    for height in view.get_zticklabels():
        height.set_horizontalalignment("left")
    _surfaces[view] = lambda x: lift(problem.values(x))
    return view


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
    defaults: dict[str, Any] = {"s": 55, "zorder": 4}
    if "c" not in style:
        defaults["color"] = color
    if style.get("marker") not in ("x", "+") and not {"ec", "edgecolor"} & style.keys():
        defaults["edgecolors"] = "white"
        if not {"lw", "linewidth"} & style.keys():
            defaults["linewidths"] = 0.9
    if ax in _surfaces:
        defaults["depthshade"] = False
    points = ax.scatter(*_coordinates(ax, x, values), **(defaults | style))
    if ax in _surfaces:
        outline(points)
    return points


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
    places = np.array(_coordinates(ax, points, values))
    (line,) = ax.plot(*places, color=color, zorder=3, linewidth=1.8, markersize=4.5)
    line.set(**{"marker": "o" if places.shape[1] <= 60 else "", **style})
    outline(line)
    ax.plot(*places[:, :1], "o", color=color, mfc="white", mew=2, markersize=8, zorder=3.5)
    ax.plot(*places[:, -1:], "o", color=color, mec="white", markersize=8, zorder=3.5)
    return line


def _box(problem: Problem, bounds: ArrayLike | None) -> NDArray[np.float64]:
    variables = len(problem.bounds)
    if variables > 2:
        raise ValueError(
            f"A landscape shows one or two variables, but this problem has {variables}. "
            "Draw a problem that holds the others fixed."
        )
    box = np.atleast_2d(np.asarray(problem.bounds if bounds is None else bounds, dtype=float))
    if box.shape != (variables, 2) or not np.all(box[:, 0] < box[:, 1]):
        raise ValueError("To be drawn, each variable needs bounds (low, high) with low < high.")
    return box


def _survey(problem: Problem, box: NDArray[np.float64], count: int) -> tuple[Any, Any]:
    """A grid of `count` by `count` points, and the values there, masked where not finite."""
    centres = (np.arange(count) + 0.5) / count
    grid = np.meshgrid(*(low + (high - low) * centres for low, high in box))
    values = np.ma.masked_invalid(problem.values(np.stack(grid, axis=-1)))
    if not values.count():
        raise ValueError("The objective has no finite value here, so there is nothing to draw.")
    return grid, values


def _coordinates(
    ax: Axes, points: ArrayLike, values: ArrayLike | None
) -> tuple[NDArray[np.float64], ...]:
    x = np.asarray(points, dtype=float)
    if ax in _surfaces or (values is None and ax not in _curves):
        if x.ndim not in (1, 2) or x.shape[-1] != 2:
            raise ValueError(
                f"Points on a map have the shape (points, 2), but these have {x.shape}. "
                "For one variable, draw the landscape first or give the points' values."
            )
        x = np.atleast_2d(x)
        return (*x.T, _surfaces[ax](x)) if ax in _surfaces else tuple(x.T)
    if x.shape[1:] not in ((), (1,)):
        raise ValueError(f"Points on a curve have the shape (points, 1), but these have {x.shape}.")
    heights = _curves[ax].values(x.reshape(-1, 1)) if values is None else values
    return x.ravel(), np.asarray(heights, dtype=float).ravel()
