"""Scores and slopes for several runs at once, counted and within a budget. Internal.

Descents use a `Scorer` as it is. The `Search` that an algorithm is given is built on it.
"""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from gaedu import fast
from gaedu.checks import permutations
from gaedu.checks.bounds import nearest
from gaedu.checks.objective import Caller
from gaedu.problem import Problem
from gaedu.typing import Array
from gaedu.workers import Workers

PROBE = 6e-6  # of a variable's range: the cube root of a float's precision suits central slopes


class Scorer:
    """Turns points into scores: the objective's values, with larger always better."""

    def __init__(
        self, problem: Problem, runs: int, budget: int | None = None, workers: Workers | None = None
    ) -> None:
        self.problem, self.runs = problem, runs
        self.sign = 1.0 if problem.maximize else -1.0
        self.active = np.ones(runs, dtype=bool)
        self.evaluations = np.zeros(runs, dtype=np.int64)
        self.gradients = np.zeros(runs, dtype=np.int64)
        self._budget, self._workers = budget, workers
        self._rounds = bool(problem.integrality.any())
        self._objective = Caller("objective", problem.objective, problem.args, problem.vectorized)

    def evaluate(self, x: ArrayLike, where: ArrayLike = True, *, in_box: bool = False) -> Array:
        """Score points `(runs, points, variables)`, giving `(runs, points)`.

        A point outside the box is scored at the nearest point inside. Points at which `where`
        is false cost nothing and score −∞. `in_box` promises that no point is outside, as after
        decoding, and saves the check.
        """
        columns, count = self._columns(x, in_box)
        wanted = self._affordable(count, where)
        done: list[Any] = []
        try:
            asked = columns if wanted is None else columns.compress(wanted.ravel(), axis=1)
            values = self._values(asked, done) if asked.size else np.empty(0)
        except BaseException:  # The points that were finished still count.
            wanted = np.ones((self.runs, count), dtype=bool) if wanted is None else wanted
            finished = wanted & (wanted.cumsum().reshape(wanted.shape) <= len(done))
            self._scores(columns, np.array(done), finished)
            raise
        return self._scores(columns, values, wanted)

    def gradient(self, x: ArrayLike, where: ArrayLike = True) -> Array:
        """Return the slopes of the score, which point towards better, in the shape of `x`.

        Without the problem's own `gradient`, each point costs two evaluations for each variable.
        A slope that is not finite, or not asked for, is 0.
        """
        permutations.refuse(self.problem, "A gradient")
        problem, (columns, count) = self.problem, self._columns(x)
        points = columns.T.reshape(self.runs, count, problem.variables)
        if problem.gradient is None:
            return central_slopes(*probes(self, points, where))
        wanted = np.broadcast_to(self.active[:, None] & np.asarray(where), (self.runs, count))
        slopes = np.zeros(points.shape)
        if wanted.any():
            shape = (problem.variables,)
            gradient = Caller("gradient", problem.gradient, problem.args, problem.vectorized, shape)
            slopes[wanted] = self.sign * gradient(points[wanted].T, self._workers).T
            self.gradients += wanted.sum(axis=1)
        return np.where(np.isfinite(slopes), slopes, 0.0)

    def _columns(self, x: ArrayLike, in_box: bool = False) -> tuple[Array, int]:
        """Return the nearest allowed points as (variables, points), and how many a run has."""
        items = self.problem.permutation
        points, variables = np.asarray(x, dtype=None if items else float), len(self.problem.bounds)
        if points.ndim != 3 or points.shape[::2] != (self.runs, variables):
            raise ValueError(
                f"The search takes x of shape (runs, points, variables), here ({self.runs}, "
                f"points, {variables}), but it was given {points.shape}."
            )
        rows = points.reshape(-1, variables)
        if items:
            return permutations.rows("A point of this problem", rows).T, points.shape[1]
        if in_box and not self._rounds:
            return rows.T, points.shape[1]
        columns = nearest(rows, self.problem).T
        if math.isnan(fast.most(columns)):
            raise ValueError("The algorithm asked for the score of a point that holds NaN.")
        return columns, points.shape[1]

    def _affordable(self, count: int, where: ArrayLike) -> Array | None:
        """Say which points to evaluate, or None for all of them."""
        ample = self._budget is None or fast.most(self.evaluations) + count <= self._budget
        if ample and where is True and fast.every(self.active):
            return None
        wanted = np.zeros((self.runs, count), dtype=bool)
        wanted |= self.active[:, None] & np.asarray(where)
        if not ample:
            wanted &= self.evaluations[:, None] + wanted.cumsum(axis=1) <= self._budget
        return wanted

    def _values(self, columns: Array, done: list[Any]) -> Array:
        return self._objective(columns, self._workers, done)

    def _scores(self, columns: Array, values: Array, wanted: Array | None) -> Array:
        """Count the values of the wanted points, and lay them out as scores."""
        values = values if self.problem.maximize else -values
        scores: Array
        if wanted is None:
            scores = values.reshape(self.runs, -1)
            self.evaluations += scores.shape[1]
        else:
            scores = np.full(wanted.shape, -np.inf)
            scores[wanted] = values
            self.evaluations += wanted.sum(axis=1)
        self._take_note(columns, scores)
        return scores

    def _take_note(self, columns: Array, scores: Array) -> None:
        np.fmax(scores, -np.inf, out=scores)  # NaN ranks last


def probes(
    scorer: Scorer, x: Array, where: ArrayLike, zoom: Array | float = 1.0
) -> tuple[Array, Array, Array]:
    """Return the scores just ahead of x and just behind it in each variable, and their gaps."""
    ahead, behind, gaps = np.empty((3, *x.shape))
    for i, (low, high) in enumerate(scorer.problem.bounds):
        step = 1.0 if scorer.problem.integrality[i] else PROBE * (high - low) * zoom
        forward, back = x.copy(), x.copy()
        forward[..., i] = np.minimum(x[..., i] + step, high)
        back[..., i] = np.maximum(x[..., i] - step, low)
        ahead[..., i], behind[..., i] = (
            scorer.evaluate(forward, where),
            scorer.evaluate(back, where),
        )
        gaps[..., i] = forward[..., i] - back[..., i]
    return ahead, behind, gaps


def central_slopes(ahead: Array, behind: Array, gaps: Array) -> Array:
    """Return the slopes between pairs of probes, or 0 where there is none."""
    with np.errstate(all="ignore"):
        slopes = (ahead - behind) / gaps
    return np.where(np.isfinite(slopes), slopes, 0.0)
