"""What the searches share: screen a grid on one seed, and confirm its best on another."""

import itertools
import math
from collections.abc import Callable
from dataclasses import dataclass
from types import SimpleNamespace

import numpy as np

import gaedu as ga

SCREEN_SEED, CONFIRM_SEED = 1, 2  # The lessons use 0.


def readings(grid):
    """Every combination of the grid's settings. The last setting changes fastest."""
    return [dict(zip(grid, values, strict=True)) for values in itertools.product(*grid.values())]


def summary(costs):
    """The share of runs solved, their mean cost, and the median cost of all runs."""
    costs = np.asarray(costs, dtype=float)
    solved = np.isfinite(costs)
    return {
        "solved": ga.stats.share(solved),
        "mean": costs[solved].mean() if solved.any() else math.inf,
        "median": ga.stats.median(costs),
    }


def best(rows, key, count):
    """The `count` rows with the lowest key. Ties keep the order of the grid."""
    return sorted(rows, key=key)[:count]


@dataclass
class Search:
    """A question, put to each reading by `trial(runs, seed, **reading)`, which returns figures.

    A row has the `reading`, and each figure as an attribute. `line` formats the figures.
    """

    trial: Callable
    line: str
    most_runs: float = math.inf

    def screen(self, title, grid, runs):
        return self.run(title, readings(grid), runs, SCREEN_SEED)

    def confirm(self, title, rows, runs):
        return self.run(f"Confirmed: {title}", [row.reading for row in rows], runs, CONFIRM_SEED)

    def run(self, title, chosen, runs, seed):
        runs = min(runs, self.most_runs)
        print(f"\n{title} ({len(chosen)} readings, {runs} runs each, seed {seed})")
        rows = []
        for reading in chosen:
            figures = self.trial(runs, seed, **reading)
            settings = ", ".join(f"{name}={value}" for name, value in reading.items())
            print(f"{settings} | {self.line.format(**figures)}", flush=True)
            rows.append(SimpleNamespace(reading=reading, **figures))
        return rows
