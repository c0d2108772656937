"""An algorithm's only way to the objective: it counts evaluations and keeps the best ever seen."""

import math

import numpy as np
from numpy.typing import ArrayLike

from gaedu import _objective
from gaedu._quick import every, first_rows, least, most
from gaedu.typing import Array
from gaedu.algorithms._doubts import Doubts
from gaedu.problem import Problem

__all__ = ["Search"]

_PROBE = 6e-6  # of a variable's range: the cube root of a float's precision suits central slopes


class Search:
    """What `evolve` is given: one problem, searched by several independent runs at once.

    It deals in **scores**: the objective's values, negated when minimising, so that larger is
    always better. A NaN scores −∞. So does a point of a run that has stopped, unevaluated.

    Attributes:
        problem: The problem.
        runs: How many runs there are. Every array has this as its first axis.
        progress: How much of the budget is spent, from 0 to 1.
        best_x: The best point that each run has evaluated.
        best_score: Its score.
        worst_score: The lowest finite score that each run has seen.
    """

    def __init__(self, problem: Problem, runs: int, budget: int | None = None) -> None:
        self.problem = problem
        self.runs = runs
        self.progress = 0.0
        self.best_x = np.full((runs, problem.variables), np.nan)
        self.best_score = np.full(runs, -np.inf)
        self.worst_score = np.full(runs, np.inf)
        self._sign = 1.0 if problem.maximize else -1.0
        self._budget = budget
        self._active = np.ones(runs, dtype=bool)
        self._evaluations = np.zeros(runs, dtype=np.int64)
        self._gradients = np.zeros(runs, dtype=np.int64)
        self._nan_at: Array | None = None
        self._doubts = Doubts()

    def evaluate(self, x: ArrayLike, where: ArrayLike = True) -> Array:
        """Score points `(runs, points, variables)`, giving `(runs, points)`.

        A point outside the box is scored at the nearest point inside. Points at which `where`
        is false cost nothing and score −∞.
        """
        points = self._checked(x)
        return self._evaluate(self.problem._allowed(points), points.shape[1], where)

    def gradient(self, x: ArrayLike, where: ArrayLike = True) -> Array:
        """Return the slopes of the score, which point towards better, in the shape of `x`.

        Without the problem's own `gradient`, each point costs two evaluations for each variable.
        A slope that is not finite, or not asked for, is 0.
        """
        shape = self._checked(x).shape
        points = self.problem._allowed(self._checked(x)).T.reshape(shape)
        wanted = np.broadcast_to(self._active[:, None] & np.asarray(where), shape[:2])
        slopes = np.zeros(shape)
        if self.problem.gradient is None:
            for variable in range(shape[2]):
                slopes[..., variable] = self._central_slope(points, variable, wanted)
        elif wanted.any():
            given = _objective.call(
                self.problem.gradient,
                "gradient",
                points[wanted].T,
                self.problem.vectorized,
                shape[2:],
            )
            slopes[wanted] = self._sign * given.T
            self._gradients += wanted.sum(axis=1)
        return np.where(np.isfinite(slopes), slopes, 0.0)

    def _evaluate(self, columns: Array, count: int, where: ArrayLike = True) -> Array:
        """Score `count` points of each run, given as columns that are known to be allowed."""
        wanted = self._affordable(count, where)
        if wanted is None:
            scores = self._scores(columns).reshape(self.runs, count)
            self._evaluations += count
        else:
            scores = np.full((self.runs, count), -np.inf)
            if wanted.any():
                scores[wanted] = self._scores(columns.compress(wanted.ravel(), axis=1))
            self._evaluations += wanted.sum(axis=1)
        self._note(columns, scores)
        return scores

    def _scores(self, columns: Array) -> Array:
        values = self.problem._values(columns)
        if self._doubts.batches_to_watch:
            self._doubts.objective(columns, values, self.problem.vectorized)
        return values if self.problem.maximize else -values

    def _central_slope(self, points: Array, variable: int, wanted: Array) -> Array:
        low, high = self.problem.bounds[variable]
        step = 1.0 if self.problem.integrality[variable] else _PROBE * (high - low)
        ahead, behind = points.copy(), points.copy()
        ahead[..., variable] = np.minimum(points[..., variable] + step, high)
        behind[..., variable] = np.maximum(points[..., variable] - step, low)
        scores = self.evaluate(ahead, wanted), self.evaluate(behind, wanted)
        with np.errstate(all="ignore"):
            return np.asarray((scores[0] - scores[1]) / (ahead - behind)[..., variable])

    def _checked(self, x: ArrayLike) -> Array:
        points = np.asarray(x, dtype=float)
        if points.ndim != 3 or points.shape[::2] != (self.runs, self.problem.variables):
            raise ValueError(
                f"The search takes x of shape (runs, points, variables), here ({self.runs}, "
                f"points, {self.problem.variables}), but it was given {points.shape}."
            )
        if math.isnan(most(points)):
            raise ValueError("The algorithm asked for the score of a point that holds NaN.")
        return points

    def _affordable(self, count: int, where: ArrayLike) -> Array | None:
        """Say which points to evaluate, or None for all of them."""
        ample = self._budget is None or most(self._evaluations) + count <= self._budget
        if ample and where is True and every(self._active):
            return None
        wanted = np.broadcast_to(self._active[:, None] & np.asarray(where), (self.runs, count))
        if self._budget is not None:
            wanted = wanted & (self._evaluations[:, None] + wanted.cumsum(axis=1) <= self._budget)
        return wanted

    def _note(self, columns: Array, scores: Array) -> None:
        """Keep each run's extremes, and turn NaN in `scores` into −∞."""
        lowest, highest, finite = least(scores), most(scores), scores
        if not -np.inf < lowest <= highest < np.inf:
            self._note_non_numbers(columns, scores)
            lowest, highest, finite = -np.inf, np.inf, np.where(scores > -np.inf, scores, np.inf)
        if lowest < most(self.worst_score):
            stragglers = finite.argmin(axis=1) + first_rows(scores.shape).ravel()
            np.minimum(self.worst_score, finite.take(stragglers), out=self.worst_score)
        if highest > least(self.best_score):
            leaders = scores.argmax(axis=1) + first_rows(scores.shape).ravel()
            (improved,) = (scores.take(leaders) > self.best_score).nonzero()
            if len(improved):
                leaders = leaders[improved]
                self.best_score[improved] = scores.take(leaders)
                self.best_x[improved] = columns.take(leaders, axis=1).T

    def _note_non_numbers(self, columns: Array, scores: Array) -> None:
        undefined = np.isnan(scores)
        if self._nan_at is None and undefined.any():
            self._nan_at = columns[:, undefined.argmax()].copy()
        scores[undefined] = -np.inf
        if scores.max() == np.inf:
            raise ValueError(
                f"The objective is {self._sign * np.inf} at x = "
                f"{self.problem.describe(columns[:, scores.argmax()])}, which nothing can beat. "
                f"To forbid a point, return {-self._sign * np.inf}. Otherwise narrow the bounds."
            )
