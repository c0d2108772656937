"""What `run` and `repeat` return. All values are in the objective's own sign."""

import operator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from gaedu.typing import Array
from gaedu.experiments import _display
from gaedu.problem import Problem

if TYPE_CHECKING:
    from matplotlib.axes import Axes

__all__ = ["History", "Result", "Study"]


@dataclass(frozen=True, eq=False)
class History:
    """One entry for each generation, from generation 0. In a study, one row for each run.

    After a run has stopped, `best` and `evaluations` stay as they were, and the others are NaN.

    Attributes:
        best: The best value seen so far.
        leader: The best value in that generation, which may be worse.
        mean: The mean value in that generation, leaving out points without a finite one.
        evaluations: The evaluations spent so far.
    """

    best: Array
    leader: Array
    mean: Array
    evaluations: Array
    _kept: tuple[Array, ...] | None = field(default=None, repr=False)

    @property
    def x(self) -> Array:
        """Every point, `(generation, individual, variable)`. Needs `keep_populations=True`."""
        return self._populations()[0]

    @property
    def values(self) -> Array:
        """Every value, `(generation, individual)`. Needs `keep_populations=True`."""
        return self._populations()[1]

    @property
    def genes(self) -> Array:
        """Every chromosome, `(generation, individual, gene)`. Needs `keep_populations=True`."""
        return self._populations()[2]

    def _populations(self) -> tuple[Array, ...]:
        if self._kept is None:
            raise AttributeError("The populations were not kept. Run with keep_populations=True.")
        return self._kept

    def _of_run(self, run: int, generations: int) -> "History":
        part = np.s_[run, : generations + 1]
        kept = None if self._kept is None else tuple(each[part] for each in self._kept)
        return History(
            self.best[part], self.leader[part], self.mean[part], self.evaluations[part], kept
        )


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class _Outcome:
    algorithm: Any
    problem: Problem
    seed: int
    target: float | None
    best_x: Array
    history: History

    def _summary(self) -> tuple[str, dict[str, str]]:
        raise NotImplementedError

    def __repr__(self) -> str:
        return _display.as_text(*self._summary())

    def _repr_html_(self) -> str:
        return _display.as_html(*self._summary())


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Result(_Outcome):
    """The outcome of one run.

    Attributes:
        best_x: The best point ever evaluated.
        best_value: The objective there.
        evaluations: How many points the objective was given, finite differences included.
        gradients: How many points the problem's own `gradient` was given.
        generations: The last generation.
        reached: Whether the run met its `target`.
        history: The run, generation by generation.
    """

    best_value: float
    evaluations: int
    gradients: int
    generations: int
    reached: bool

    def plot(self, ax: "Axes | None" = None) -> "Axes":
        """Draw the best value so far, and each generation's best and mean."""
        return _display.plot_run(ax, type(self.algorithm).__name__, self.history)

    def _summary(self) -> tuple[str, dict[str, str]]:
        found = not np.isnan(self.best_value)
        rows = {
            "best value": f"{self.best_value:.6g}",
            "best x": self.problem.describe(self.best_x) if found else "none",
            "generations": f"{self.generations:,}",
            "evaluations": f"{self.evaluations:,}",
        }
        if self.gradients:
            rows["gradients"] = f"{self.gradients:,}"
        if self.target is not None:
            rows[f"target {self.target:.8g}"] = "reached" if self.reached else "not reached"
        return _display.title(self.algorithm, self.problem, "one run", self.seed), rows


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
            best_x=self.best_x[run],
            best_value=float(self.best_value[run]),
            evaluations=int(self.evaluations[run]),
            gradients=int(self.gradients[run]),
            generations=int(self.generations[run]),
            reached=bool(self.reached[run]),
            history=self.history._of_run(run, self.generations[run]),
        )

    def plot(self, ax: "Axes | None" = None) -> "Axes":
        """Draw the median of the best value so far, in a band that holds half the runs."""
        return _display.plot_runs(ax, type(self.algorithm).__name__, self.history.best)

    def _summary(self) -> tuple[str, dict[str, str]]:
        values = np.sort(self.best_value[~np.isnan(self.best_value)])
        best, worst = values[[-1, 0] if self.problem.maximize else [0, -1]]
        rows = {
            "best run": f"{best:.4g}",
            "median run": f"{np.median(values):.4g}",
            "worst run": f"{worst:.4g}",
            "evaluations a run": f"{np.mean(self.evaluations):,.0f}",
        }
        if len(values) < len(self):
            rows["runs without a finite value"] = f"{len(self) - len(values):,}"
        if self.target is not None:
            rows[f"target {self.target:.8g}"] = f"reached in {self.reached.sum():,} runs"
        return _display.title(self.algorithm, self.problem, f"{len(self):,} runs", self.seed), rows
