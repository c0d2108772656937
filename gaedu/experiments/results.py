"""What `run` and `repeat` return. All values are in the objective's own sign."""

import operator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from gaedu.checks import resolution
from gaedu.checks.permutations import as_given
from gaedu.codings import Coding
from gaedu.experiments import display
from gaedu.experiments.history import History
from gaedu.portable import Missing, Parcel, PlainCopies
from gaedu.problem import Problem
from gaedu.text import box_text, number_text
from gaedu.typing import Array

if TYPE_CHECKING:
    from matplotlib.axes import Axes

__all__ = ["History", "Result", "Study"]


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class _Outcome(PlainCopies):
    algorithm: Any
    problem: Problem
    seed: int | None
    target: float | None
    best_x: Array
    history: History
    coding: Coding | None = None
    population: Any = None
    stop: Any = None

    def __getstate__(self) -> dict[str, Any]:
        # A user's own algorithm is packed apart, so that the numbers load even if it does not.
        return vars(self) | {"algorithm": Parcel(self.algorithm, Missing("algorithm"))}

    def _value_text(self, value: float, digits: int = 6) -> str:
        """With the digits that tell it from the values of the start population."""
        gaps = np.abs(self.history.mean[..., 0] - value)
        return number_text(value, np.nan_to_num(gaps).max(), digits)

    def _where(self) -> dict[str, str]:
        if items := self.problem.permutation:
            return {"permutation": f"of 0 to {items - 1}"}
        return {"bounds": box_text(self.problem.bounds)}

    def _summary(self) -> tuple[str, dict[str, str]]:
        raise NotImplementedError

    def __repr__(self) -> str:
        return display.as_text(*self._summary())

    def _repr_html_(self) -> str:
        return display.as_html(*self._summary())


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Result(_Outcome):
    """The outcome of one run.

    Attributes:
        best_x: The best point ever evaluated: floats, or integers for a permutation.
        best_value: The objective there.
        evaluations: How many points the objective was given, finite differences included.
        gradients: How many points the problem's own `gradient` was given.
        generations: The last generation.
        reached: Whether the run met its `target`.
        stop: What ended the run: "generations", "evaluations", "target", "patience", "callback",
            "algorithm", "full history", "interrupt" or "error". None while it goes on.
        population: The points of the last generation, best first.
        coding: The coding, laid over the bounds, or None if the algorithm used no `Breeder`.
        history: The run, generation by generation.
    """

    best_value: float
    evaluations: int
    gradients: int
    generations: int
    reached: bool

    def plot(self, ax: "Axes | None" = None) -> "Axes":
        """Draw the best value so far, and each generation's best and mean."""
        return display.plot_run(ax, type(self.algorithm).__name__, self.history)

    def _summary(self) -> tuple[str, dict[str, str]]:
        found = not np.isnan(self.best_value)
        rows = {
            "best value": self._value_text(self.best_value),
            "best x": self.problem.describe(self.best_x) if found else "none",
            **self._where(),
            "generations": f"{self.generations:,}",
            "evaluations": f"{self.evaluations:,}",
        }
        if self.gradients:
            rows["gradients"] = f"{self.gradients:,}"
        if self.target is not None:
            rows[f"target {number_text(self.target, digits=8)}"] = (
                "reached" if self.reached else "not reached"
            )
        if self.stop not in (None, "generations", "evaluations", "target"):
            rows["stopped by"] = self.stop
        if hint := resolution.hint(self.coding, self.problem, self.best_x):
            rows["coding's step"] = hint
        return display.title(self.algorithm, self.problem, "one run", self.seed), rows


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Study(_Outcome):
    """The outcome of many runs: the attributes of `Result`, with one row for each run.

    `study[i]` is run i as a `Result`. A run that never saw a finite value has NaN as its best.
    """

    best_value: Array
    evaluations: Array
    gradients: Array
    generations: Array
    reached: Array

    def __len__(self) -> int:
        return len(self.best_value)

    def __getitem__(self, run: int) -> Result:
        run = operator.index(run)
        return Result(
            algorithm=self.algorithm,
            problem=self.problem,
            seed=self.seed,
            target=self.target,
            best_x=as_given(self.best_x[run], self.problem),
            best_value=float(self.best_value[run]),
            evaluations=int(self.evaluations[run]),
            gradients=int(self.gradients[run]),
            generations=int(self.generations[run]),
            reached=bool(self.reached[run]),
            history=self.history.of_run(run, self.generations[run]),
            coding=self.coding,
            population=None if self.population is None else self.population[run],
            stop=None if self.stop is None else self.stop[run],
        )

    def plot(self, ax: "Axes | None" = None) -> "Axes":
        """Draw the median of the best value so far, in a band that holds half the runs."""
        return display.plot_runs(ax, type(self.algorithm).__name__, self.history.best)

    def _summary(self) -> tuple[str, dict[str, str]]:
        values = np.sort(self.best_value[~np.isnan(self.best_value)])
        values = values if len(values) else self.best_value  # A callback may see none yet.
        best, worst = values[[-1, 0] if self.problem.maximize else [0, -1]]
        rows = {
            "best run": self._value_text(best, digits=4),
            "median run": self._value_text(np.median(values), digits=4),
            "worst run": self._value_text(worst, digits=4),
            **self._where(),
            "evaluations a run": f"{np.mean(self.evaluations):,.0f}",
        }
        if missing := np.count_nonzero(np.isnan(self.best_value)):
            rows["runs without a finite value"] = f"{missing:,}"
        for stop in ("patience", "callback", "full history", "interrupt", "error"):
            if count := np.count_nonzero(self.stop == stop):
                rows[f"stopped by {stop}"] = f"{count:,} runs"
        if self.target is not None:
            rows[f"target {number_text(self.target, digits=8)}"] = (
                f"reached in {self.reached.sum():,} runs"
            )
        return display.title(self.algorithm, self.problem, f"{len(self):,} runs", self.seed), rows
