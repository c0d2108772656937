"""Pictures that compare studies: convergence, the share of runs solved, and intervals."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.markers import CARETLEFT, CARETRIGHT
from matplotlib.ticker import PercentFormatter, StrMethodFormatter

from gaedu.checks.numbers import number
from gaedu.classroom import colors as palette
from gaedu.classroom.draw.lettering import literal, side_label
from gaedu.classroom.tables.studies import require_studies
from gaedu.experiments import stats
from gaedu.experiments.palette import ALGORITHM_COLORS, INK
from gaedu.experiments.results import Study
from gaedu.typing import Array

Colors = Sequence[str] | Mapping[str, str] | None

_DASHES = ("-", (0, (4, 1.5)), (0, (1, 1.2)), (0, (5, 1.2, 1, 1.2)), (0, (8, 3)), (0, (2, 3)))
_TINTS = (0.0, -0.5, 0.35, -0.25, 0.2, -0.7)
_POINTS = 150  # A longer history is sampled, evenly for a linear and for a logarithmic axis.


def convergence(
    ax: Axes,
    studies: Mapping[str, Study],
    unit: str = "evaluations",
    optimum: float | None = None,
    colors: Colors = None,
) -> None:
    """Draw each study's median best value so far, in a band that holds the middle half of runs.

    With `optimum`, draw the gap to it on a logarithmic axis, where a gap of 0 falls off the
    bottom. A run that has stopped keeps its last value. `unit` is "evaluations" or
    "generations". `colors` is one colour for each study, or a dictionary for some labels.
    """
    styles = _styles(studies, colors)
    for study, style in zip(studies.values(), styles, strict=True):
        spent, (lower, middle, upper) = _quartiles(study, unit, optimum)
        ax.plot(spent, middle, **style)
        ax.fill_between(spent, lower, upper, color=style["color"], alpha=0.14, linewidth=0)
    if optimum is not None and np.isfinite(ax.dataLim.minposy):
        ax.set_yscale("log")
    ax.set_ylabel("best value so far" if optimum is None else "gap to the optimum")
    _finish(ax, unit)


def solved(
    ax: Axes,
    studies: Mapping[str, Study],
    target: float,
    unit: str = "evaluations",
    colors: Colors = None,
) -> None:
    """Draw the share of each study's runs that have reached `target`, against what they spent.

    A line ends where its last unsolved run was stopped. The options are those of `convergence`.
    """
    styles = _styles(studies, colors)
    widest = max(stats.spending(study, unit).max() for study in studies.values())
    for study, style in zip(studies.values(), styles, strict=True):
        cost, spent = np.sort(stats.cost(study, target, unit)), stats.spending(study, unit)
        end = spent.max() if np.isinf(cost[-1]) else widest
        steps = np.union1d(cost[np.isfinite(cost)], [spent.min(), end])
        share = cost.searchsorted(steps, "right") / len(cost)
        ax.plot(steps, share, drawstyle="steps-post", **style)
    ax.set(ylim=(-0.02, 1.02), ylabel=f"runs that reached {target:.6g}")
    ax.yaxis.set_major_formatter(PercentFormatter(1))
    _finish(ax, unit)


def intervals(
    ax: Axes, estimates: Mapping[str, stats.Estimate], spec: str = "", colors: Colors = None
) -> None:
    """Draw a row for each estimate: a dot, its interval as a bar, and the numbers beside them.

    `spec` formats the numbers, as ".0%" or ",.0f" do. An interval without an end is an arrow to
    the edge. `colors` is as in `convergence`. Label the horizontal axis yourself.
    """
    given = list(estimates.values()) if isinstance(estimates, Mapping) else []
    if not given or not all(isinstance(each, stats.Estimate) for each in given):
        raise TypeError(
            'Give a dictionary of labels and estimates, such as {"plain": ga.stats.share(solved)}.'
        )
    usual = {label: ALGORITHM_COLORS.get(label, INK) for label in estimates}
    for row, (estimate, color) in enumerate(zip(given, _chosen(usual, colors), strict=True)):
        _interval(ax, row, estimate, color)
        side_label(ax, format(estimate, spec), row, right=True, fontsize=11).set_in_layout(True)
    ax.set_yticks(range(len(given)), [literal(label) for label in estimates])
    ax.set_ylim(len(given) - 0.4, -0.6)
    ax.tick_params(axis="y", length=0)
    ax.spines["left"].set_visible(False)
    if spec.endswith("%"):
        ax.xaxis.set_major_formatter(PercentFormatter(1))
    elif spec.startswith(",") and ax.get_xscale() == "linear":
        ax.xaxis.set_major_formatter(StrMethodFormatter("{x:,.10g}"))


def _interval(ax: Axes, row: int, estimate: stats.Estimate, color: str) -> None:
    known = [x for x in (estimate.low, estimate.value, estimate.high) if np.isfinite(x)]
    ax.plot(known, [row] * len(known), color=color, linewidth=2.5, solid_capstyle="butt")
    if np.isfinite(estimate.value):
        ax.plot(estimate.value, row, "o", color=color, markersize=8, markeredgecolor="white")
    edges = ax.get_yaxis_transform()
    for edge, end, marker in ((0, estimate.low, CARETLEFT), (1, estimate.high, CARETRIGHT)):
        if end == (np.inf if edge else -np.inf):
            ax.plot(edge, row, marker=marker, color=color, ms=10, transform=edges, clip_on=False)
            if known:
                line = {"arrowstyle": "-", "color": color, "lw": 2.5, "shrinkA": 6, "shrinkB": 0}
                ax.annotate("", (edge, row), (known[-edge], row), edges, "data", line)


def _quartiles(study: Study, unit: str, optimum: float | None) -> tuple[Array, Array]:
    """Amounts spent, and the three quartiles over runs of the best value (or gap) by then."""
    spent = stats.spending(study, unit)
    first, last = spent[:, 0].max(), spent.max()
    grid = spent[spent[:, -1].argmax()].clip(min=first)
    if len(grid) > 2 * _POINTS:
        spread = [np.linspace(first, last, _POINTS), np.geomspace(first + 1, last + 1, _POINTS) - 1]
        grid = np.rint(spread)
    grid = np.unique(grid)
    latest = np.array([run.searchsorted(grid, "right") - 1 for run in spent])
    best = np.take_along_axis(study.history.best, latest, axis=1)
    sign = -1 if study.problem.maximize else 1
    if optimum is not None:
        best, sign = np.maximum(sign * (best - number("optimum", optimum)), 0), 1
    # Sorted from good to bad, a run without any value yet (NaN) comes last, as it should.
    ordered = sign * np.sort(sign * best, axis=0)
    places = np.array([0.25, 0.5, 0.75]) * (len(ordered) - 1)
    return grid, (ordered[np.floor(places).astype(int)] + ordered[np.ceil(places).astype(int)]) / 2


def _styles(studies: Mapping[str, Study], colors: Colors) -> list[dict[str, Any]]:
    """Each algorithm has its colour, and its later studies another shade. Dashes always differ."""
    require_studies(studies)
    bases = [palette.of(study.algorithm) for study in studies.values()]
    usual = {
        label: palette.tint(base, _TINTS[bases[:i].count(base) % len(_TINTS)])
        for i, (label, base) in enumerate(zip(studies, bases, strict=True))
    }
    return [
        {"label": literal(label), "color": color, "linestyle": _DASHES[i % len(_DASHES)]}
        for i, (label, color) in enumerate(zip(studies, _chosen(usual, colors), strict=True))
    ]


def _chosen(usual: Mapping[str, str], colors: Colors) -> list[str]:
    if colors is None:
        return list(usual.values())
    if isinstance(colors, Mapping):
        if set(colors) <= set(usual):
            return [colors.get(label, color) for label, color in usual.items()]
    elif not isinstance(colors, str) and len(colors) == len(usual):
        return list(colors)
    raise ValueError(
        f"colors must be a list of {len(usual)} colours, or a dictionary with keys among "
        f"{list(usual)}, but it is {colors!r}."
    )


def _finish(ax: Axes, unit: str) -> None:
    ax.set_xlabel(unit)
    ax.margins(x=0.01)
    if ax.get_xscale() == "linear":
        ax.xaxis.set_major_formatter(StrMethodFormatter("{x:,.10g}"))
    ax.legend(handlelength=2.6)
