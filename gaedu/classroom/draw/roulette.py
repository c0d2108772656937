"""The roulette wheel."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PatchCollection
from matplotlib.patches import Circle, FancyArrow, Wedge
from matplotlib.text import Text
from numpy.typing import ArrayLike, NDArray

from gaedu.classroom import colors
from gaedu.classroom.draw.lettering import fit_between, side_label
from gaedu.classroom.figures.style import CYCLE

_MOST_LABELS = 16
_EDGE = 1.15  # The axes reach this far from the centre of a wheel of radius 1.


def wheel(
    ax: Axes,
    fitness: ArrayLike,
    labels: Sequence[object] | None = None,
    draws: ArrayLike | None = None,
) -> None:
    """Draw a roulette wheel whose slices run clockwise from the top.

    Args:
        ax: Where to draw.
        fitness: One value for each individual, none of them negative.
        labels: The individuals' names, by default 1, 2, 3 and so on. Each is shown with its
            share. On a crowded wheel only the 16 largest slices are labelled.
        draws: Numbers from 0 to 1. Each is an arrow to the slice that it selects.
    """
    values = np.asarray(fitness, dtype=float)
    if values.ndim != 1 or not (np.all(values >= 0) and 0 < values.sum() < np.inf):
        raise ValueError("A wheel needs a list of finite fitnesses, none negative and not all 0.")
    names = range(1, len(values) + 1) if labels is None else labels
    if len(names) != len(values):
        raise ValueError(f"There are {len(values)} fitnesses but {len(names)} labels.")
    spins = np.ravel(np.asarray([] if draws is None else draws, dtype=float))
    if not np.all((spins >= 0) & (spins <= 1)):
        raise ValueError("draws must be numbers from 0 to 1, not the individuals that they select.")

    shares = values / values.sum()
    ends = np.cumsum(shares)
    hues = [CYCLE[i % 6] for i in range(len(shares))]
    if len(hues) > 1 and hues[-1] == hues[0]:
        hues[-1] = colors.GREY
    slices = [
        Wedge((0, 0), 1, 90 - 360 * end, 90 - 360 * (end - share), fc=colors.tint(hue, 0.35))
        for share, end, hue in zip(shares, ends, hues, strict=True)
    ]
    for piece, share in zip(slices, shares, strict=True):
        piece.set(edgecolor="white", linewidth=1.2 if 0.01 < share < 1 else 0)
    ax.add_collection(PatchCollection(slices, match_original=True))
    ax.plot([0, 0], [0.94, 1.07], color=colors.INK, linewidth=1.5)
    _arrows(ax, spins)

    largest = np.sort(np.argsort(-shares, kind="stable")[:_MOST_LABELS])
    texts = [f"{names[i]}: {_percent(shares[i])}" for i in largest]
    left, right = _label(ax, texts, _on_rim((ends - shares / 2)[largest]))
    ax.set(xlim=(-_EDGE, _EDGE), ylim=(-_EDGE, _EDGE))
    fit_between(ax, left, right, shape=1, widest=6)


def _on_rim(turns: NDArray[np.float64]) -> NDArray[np.float64]:
    return np.column_stack([np.sin(2 * np.pi * turns), np.cos(2 * np.pi * turns)])


def _percent(share: float) -> str:
    return "<0.1%" if 0 < share < 0.0005 else f"{share:.1%}"


def _arrows(ax: Axes, spins: NDArray[np.float64]) -> None:
    if not len(spins):
        return
    width = 0.02 if len(spins) <= 20 else 0.006
    arrows = [
        FancyArrow(0, 0, x, y, width=width, head_width=4.5 * width, length_includes_head=True)
        for x, y in 0.93 * _on_rim(spins)
    ]
    ax.add_collection(PatchCollection([*arrows, Circle((0, 0), 0.06)], fc=colors.INK, lw=0))


def _label(ax: Axes, texts: list[str], rim: NDArray[np.float64]) -> tuple[list[Text], list[Text]]:
    """Stack the labels in two columns, each with a line to its slice."""
    left: list[Text] = []
    right: list[Text] = []
    lines = []
    for side, sign in ((left, -1), (right, 1)):
        members = [i for i in np.argsort(rim[:, 1]) if (rim[i, 0] >= 0) == (sign > 0)]
        for i, y in zip(members, _spread(1.08 * rim[members, 1]), strict=True):
            side.append(side_label(ax, texts[i], y, right=sign > 0, fontsize=11))
            # The line bends outside the wheel, level with its label.
            bend = max(1.08 * abs(rim[i, 0]), np.sqrt(max(1.08**2 - y**2, 0)))
            lines.append([rim[i], (sign * bend, y), (sign * (_EDGE + 0.02), y)])
    leaders = LineCollection(lines, colors="#999999", linewidths=0.8, clip_on=False, zorder=0.5)
    ax.add_collection(leaders, autolim=False)
    return left, right


def _spread(heights: NDArray[np.float64]) -> NDArray[np.float64]:
    """Rising heights, moved apart until each has room for a line of text."""
    gap = min(0.22, 2.2 / max(len(heights) - 1, 1))
    steps = gap * np.arange(len(heights))
    slack = heights - steps
    # Half way between pushing crowded labels up and pushing them down.
    level = (np.maximum.accumulate(slack) + np.minimum.accumulate(slack[::-1])[::-1]) / 2
    return np.asarray(np.clip(level, -1.1, 1.1 - steps.max(initial=0)) + steps)
