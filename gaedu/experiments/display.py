"""How a result shows itself: as text, as HTML and as a plot."""

import html
import warnings
from typing import TYPE_CHECKING, Any

import numpy as np

from gaedu.experiments.palette import ALGORITHM_COLORS, GREY
from gaedu.problem import Problem
from gaedu.typing import Array

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def title(algorithm: Any, problem: Problem, runs: str, seed: int | None) -> str:
    """Say what was run."""
    goal = "maximising" if problem.maximize else "minimising"
    return f"{type(algorithm).__name__}, {goal}: {runs}" + f", seed {seed}" * (seed is not None)


def as_text(heading: str, rows: dict[str, str]) -> str:
    """Lay a summary out in two columns."""
    width = max(map(len, rows))
    return "\n".join([heading, *(f"  {name:{width}}  {value}" for name, value in rows.items())])


def as_html(heading: str, rows: dict[str, str]) -> str:
    """Lay a summary out as a table."""
    left = 'style="text-align:left;white-space:pre-wrap"'
    body = "".join(
        f"<tr><td {left}>{_plain(name)}</td><td {left}>{_plain(value)}</td></tr>"
        for name, value in rows.items()
    )
    return (
        '<table class="tex2jax_ignore mathjax_ignore">'
        f'<thead><tr><th colspan="2" {left}>{_plain(heading)}</th></tr></thead>'
        f"<tbody>{body}</tbody></table>"
    )


def plot_run(ax: "Axes | None", name: str, history: Any) -> "Axes":
    """Draw one run's history."""
    ax, color = _axes(ax), ALGORITHM_COLORS.get(name, GREY)
    ax.plot(history.best, color=color, linewidth=2.2, label="best so far", zorder=3)
    ax.plot(history.leader, color=color, linewidth=1, alpha=0.6, label="best of the generation")
    ax.plot(history.mean, color=GREY, linewidth=1.2, linestyle="--", label="mean of the generation")
    ax.set(xlabel="generation", ylabel="objective value")
    ax.legend()
    return ax


def plot_runs(ax: "Axes | None", name: str, best: Array) -> "Axes":
    """Draw the quartiles of many runs' best values."""
    ax, color = _axes(ax), ALGORITHM_COLORS.get(name, GREY)
    with warnings.catch_warnings(action="ignore"):  # a generation without any value is a gap
        lower, median, upper = np.nanpercentile(best, [25, 50, 75], axis=0)
    ax.plot(median, color=color, linewidth=2.2, label=f"{name}: median of {len(best):,} runs")
    ax.fill_between(
        range(len(median)), lower, upper, color=color, alpha=0.2, lw=0, label="middle half"
    )
    ax.set(xlabel="generation", ylabel="best value so far")
    ax.legend()
    return ax


def _axes(ax: "Axes | None") -> "Axes":
    if ax is None:
        from matplotlib import pyplot

        _, ax = pyplot.subplots(figsize=(8, 3.8), layout="constrained")
    return ax


def _plain(text: str) -> str:
    # A dollar sign alone in its element cannot pair up with another and start a formula.
    return html.escape(text).replace("$", "<span>$</span>")
