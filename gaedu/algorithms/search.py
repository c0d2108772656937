"""An algorithm's only way to the objective: it counts evaluations and keeps the best ever seen."""

from typing import Any

import numpy as np

from gaedu import fast
from gaedu.checks.noise import Noise
from gaedu.codings import Coding
from gaedu.problem import Problem
from gaedu.scoring import Scorer
from gaedu.typing import Array
from gaedu.units import IN_A_GA, scales
from gaedu.workers import Workers

__all__ = ["Search"]


class Search(Scorer):
    """What `evolve` is given: one problem, searched by several independent runs at once.

    It deals in **scores**: the objective's values, negated when minimising, so that larger is
    always better. A NaN scores −∞. So does a point of a run that has stopped, unevaluated.

    Attributes:
        problem: The problem.
        runs: How many runs there are. Every array has this as its first axis.
        active: Which runs have not stopped.
        progress: How much of the budget is spent, from 0 to 1. Without `generations=` or
            `evaluations=` the budget is 10,000 generations or more, so it stays near 0.
        evaluations: How many points each run has evaluated.
        sign: 1 when maximising and −1 when minimising. A value is `sign` times its score.
        best_x: The best point that each run has evaluated.
        best_score: Its score.
        worst_score: The lowest finite score that each run has seen.
        scales: What to divide each variable by before measuring a distance. All are 1, unless
            one range is over 10,000 times another. Then each is its range's share of the widest.
        x0: The user's points for the start population, `(runs, points, variables)`. There may
            be none. `Breeder.start` puts them in.
    """

    def __init__(
        self,
        problem: Problem,
        runs: int,
        budget: int | None = None,
        *,
        workers: Workers | None = None,
        x0: Array | None = None,
    ) -> None:
        super().__init__(problem, runs, budget, workers)
        self.progress = 0.0
        self.best_x = np.full((runs, problem.variables), np.nan)
        self.best_score = np.full(runs, -np.inf)
        self.worst_score = np.full(runs, np.inf)
        self.x0 = np.empty((runs, 0, problem.variables)) if x0 is None else x0
        self.x0_used = 0
        self.scales = scales(problem.bounds, unlike=IN_A_GA)
        self._lowest_best, self._highest_worst = -np.inf, np.inf
        self._noise = Noise(problem.objective, problem.args, problem.vectorized)
        # For the warnings at the end of a run.
        self.watches: list[Any] = [self._noise, workers.noise] if workers else [self._noise]
        self.undefined_at: Array | None = None
        self.coding: Coding | None = None

    def _values(self, columns: Array, done: list[Any]) -> Array:
        if not self._noise.watching:
            return self._objective(columns, self._workers, done)
        # Workers have generators of their own, and their manager may draw from ours.
        with self._noise.around_a_batch(is_local=self._workers is None):
            values = self._objective(columns, self._workers, done)
        self._noise.see(columns, values)
        return values

    def _take_note(self, columns: Array, scores: Array) -> None:
        """Keep each run's best and worst. Most generations change neither."""
        lowest, highest, finite = fast.least(scores), fast.most(scores), scores
        if not -np.inf < lowest <= highest < np.inf:
            self._note_non_numbers(columns, scores)
            lowest, highest, finite = -np.inf, np.inf, np.where(scores > -np.inf, scores, np.inf)
        if lowest < self._highest_worst:
            np.minimum(self.worst_score, fast.row_least(finite), out=self.worst_score)
            self._highest_worst = fast.most(self.worst_score)
        if highest > self._lowest_best:
            leaders = fast.row_leaders(scores)  # as columns of the points
            (improved,) = (scores.take(leaders) > self.best_score).nonzero()
            if len(improved):
                leaders = leaders[improved]
                # One statement, so that Ctrl+C cannot part a score from its point.
                best = scores.take(leaders), columns.take(leaders, axis=1).T
                self.best_score[improved], self.best_x[improved] = best
                self._lowest_best = fast.least(self.best_score)

    def _note_non_numbers(self, columns: Array, scores: Array) -> None:
        undefined = np.isnan(scores)
        if self.undefined_at is None and undefined.any():
            self.undefined_at = columns[:, undefined.argmax()].copy()
        scores[undefined] = -np.inf
        if fast.most(scores) == np.inf:
            raise ValueError(
                f"The objective is {self.sign * np.inf} at x = "
                f"{self.problem.describe(columns[:, scores.argmax()])}, which nothing can beat. "
                f"To forbid a point, return {-self.sign * np.inf}."
                + " Otherwise narrow the bounds."
                * (not self.problem.permutation)
            )
