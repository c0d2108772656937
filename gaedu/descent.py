"""Following the gradient: steepest descent and conjugate gradients.

Both climb when the problem is maximised, and slide along a wall of the box when they meet one.
"""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from gaedu import _objective
from gaedu._line_search import Line, Surface
from gaedu.checks.numbers import flag, positive, whole
from gaedu.typing import Array, Operator
from gaedu.problem import Problem

__all__ = ["Path", "conjugate", "exact_step", "fletcher_reeves", "polak_ribiere", "steepest"]


@dataclass(frozen=True, eq=False)
class Path:
    """The points that a descent visited. With many starts, each attribute has a row for each.

    A start that stops before the others repeats its last entry.

    Attributes:
        x: The start and the point after each step, `(point, variable)`.
        values: The objective at those points.
        evaluations: The evaluations spent on reaching each, finite differences included.
        steps: How many steps were taken.
    """

    x: Array
    values: Array
    evaluations: Array
    steps: Array


def exact_step(Q: ArrayLike, gradient: ArrayLike) -> Array:
    """Return the best step length against `gradient` on ½xᵀQx + bᵀx + c: gᵀg / gᵀQg.

    >>> print(f"{exact_step([[8, 0], [0, 2]], gradient=[8, 2]):.6f}")
    0.130769
    """
    matrix, g = np.asarray(Q, dtype=float), np.asarray(gradient, dtype=float)
    if g.ndim == 0 or matrix.shape != (g.shape[-1],) * 2:
        raise ValueError(
            f"Q needs one row and one column for each slope of the gradient, but Q has shape "
            f"{matrix.shape} and the gradient {g.shape}."
        )
    bend = _dot(g, g @ matrix)
    if not np.all(bend > 0):
        raise ValueError(
            "gᵀQg is not above 0, so the line has no single lowest point. Either the gradient "
            "is 0, and it is time to stop, or Q is not positive definite."
        )
    return _dot(g, g) / bend


def fletcher_reeves(new: ArrayLike, old: ArrayLike) -> Array:
    """Return β = ‖new‖² / ‖old‖², from the gradients after and before a step.

    >>> float(fletcher_reeves([3, 4], [1, 2]))
    5.0
    """
    return _dot(new, new) / _dot(old, old)


def polak_ribiere(new: ArrayLike, old: ArrayLike) -> Array:
    """Return β = newᵀ(new − old) / ‖old‖², from the gradients after and before a step.

    >>> float(polak_ribiere([3, 4], [1, 2]))
    2.8
    """
    return _dot(new, np.subtract(new, old)) / _dot(old, old)


def steepest(
    problem: Problem,
    start: ArrayLike,
    *,
    steps: int = 100,
    tolerance: float = 1e-6,
    whole_line: bool = False,
) -> Path:
    """Search along the gradient, again and again.

    Args:
        problem: What to optimise. Without its `gradient`, slopes come from finite differences.
        start: One point, or many of shape `(starts, variables)`.
        steps: Stop after this many line searches, or when one finds nothing better.
        tolerance: Stop when the gradient is no longer than this.
        whole_line: Take the best point of the line, from wall to wall, instead of stopping at
            the first dip. Either search can miss a dip narrower than 1/16 of the box.

    >>> bowl = Problem(lambda x: 4 * x[0] ** 2 + x[1] ** 2, bounds=[(-2, 2), (-2, 2)])
    >>> steepest(bowl, [1, 1], steps=2).x.round(4)
    array([[ 1.    ,  1.    ],
           [-0.0462,  0.7385],
           [ 0.1108,  0.1108]])
    """
    return _path(problem, start, lambda new, old: 0.0, steps, tolerance, whole_line)


def conjugate(
    problem: Problem,
    start: ArrayLike,
    *,
    beta: Operator = fletcher_reeves,
    steps: int = 100,
    tolerance: float = 1e-6,
    whole_line: bool = False,
) -> Path:
    """Like `steepest`, but add `beta(new, old)` times the last direction to each new one.

    If that sum does not lead downhill, the step follows the gradient alone.

    >>> bowl = Problem(lambda x: 4 * x[0] ** 2 + x[1] ** 2, bounds=[(-2, 2), (-2, 2)])
    >>> int(conjugate(bowl, [1, 1]).steps)
    2
    """
    return _path(problem, start, _checked_beta(beta), steps, tolerance, whole_line)


def _climb(
    surface: Surface, x: Array, scores: Array, beta: Operator, tolerance: float, whole_line: bool
) -> Iterator[tuple[Array, Array]]:
    """Yield the points `(runs, variables)` and scores after each step, until all have stopped."""
    going, direction, old = scores > -np.inf, np.zeros_like(x), np.ones_like(x)
    while True:
        slopes = _inward(surface.gradient(x[:, None], going[:, None])[:, 0], x, surface.problem)
        going &= np.hypot.reduce(np.abs(slopes), axis=1) > tolerance
        if not going.any():
            return
        with np.errstate(all="ignore"):
            memory = np.asarray(beta(slopes, old))[..., None] * direction
            direction = _inward(slopes + memory, x, surface.problem)
            uphill = (_dot(direction, slopes) > 0) & np.isfinite(direction).all(axis=1)
        direction = np.where(uphill[:, None], direction, slopes) * going[:, None]
        line = Line(surface, x, scores, direction)
        x, reached = line.highest_peak() if whole_line else line.first_peak()
        going &= reached > scores
        if not going.any():
            return
        scores, old = reached, slopes
        yield x, scores


def _inward(direction: Array, x: Array, problem: Problem) -> Array:
    """Drop the parts of a direction that push against a wall."""
    low, high = problem.bounds.T
    room = np.where(direction > 0, high - x, x - low)
    return np.where(room > 1e-9 * (high - low), direction, 0.0)  # less would block a whole step


def _dot(a: ArrayLike, b: ArrayLike) -> Array:
    return np.asarray(np.multiply(a, b, dtype=float).sum(axis=-1))


def _checked_beta(beta: Operator) -> Operator:
    if not callable(beta):
        raise TypeError(
            f"beta must be a function, descent.fletcher_reeves or descent.polak_ribiere, "
            f"but it is {beta!r}. Pass its name without quotes or brackets."
        )
    return beta


def _path(
    problem: Problem,
    start: ArrayLike,
    beta: Operator,
    steps: int,
    tolerance: float,
    whole_line: bool,
) -> Path:
    steps = whole("steps", steps, least=0)
    stops = positive("tolerance", tolerance), flag("whole_line", whole_line)
    x = _starts(problem, start)
    surface = _Counted(problem, len(x))
    scores = surface.evaluate(x[:, None])[:, 0]
    for point in x[~np.isfinite(scores)]:
        raise ValueError(
            f"The objective has no finite value at the start {problem.describe(point)}. "
            "Start where it has one."
        )
    visited = itertools.chain([(x, scores)], _climb(surface, x, scores, beta, *stops))
    rows = [(*each, surface.spent.copy()) for each in itertools.islice(visited, steps + 1)]
    points, heights, spent = (np.stack(column, axis=1) for column in zip(*rows, strict=True))
    taken = (heights[:, 1:] > heights[:, :-1]).sum(axis=1)
    spent = np.minimum(spent, spent[np.arange(len(x)), taken, None])
    which = slice(None) if np.ndim(start) == 2 else 0
    return Path(points[which], surface.sign * heights[which], spent[which], taken[which])


def _starts(problem: Problem, start: ArrayLike) -> Array:
    if not isinstance(problem, Problem):
        raise TypeError(
            f"The first argument must be a Problem, but it is a {type(problem).__name__}. "
            "Write Problem(f, bounds=[(low, high), ...])."
        )
    x, (low, high) = np.array(start, dtype=float, ndmin=2), problem.bounds.T
    if x.shape[1:] != (problem.variables,) or not len(x):
        raise ValueError(
            f"start is one point of {problem.variables} variable(s), or many of shape "
            f"(starts, {problem.variables}), but its shape is {np.shape(start)}."
        )
    for point in x[~((low <= x) & (x <= high)).all(axis=1)]:
        raise ValueError(
            f"The start {_objective.point_text(point)} is outside the bounds "
            f"{problem.bounds.tolist()}. Start inside them, or widen them."
        )
    return problem._allowed(x).T


class _Counted:
    """A problem as a `Surface`, for a descent outside any run."""

    def __init__(self, problem: Problem, starts: int) -> None:
        self.problem, self.sign = problem, 1.0 if problem.maximize else -1.0
        self.spent = np.zeros(starts, dtype=np.int64)

    def evaluate(self, x: ArrayLike, where: ArrayLike = True) -> Array:
        points = np.asarray(x)
        wanted, scores = np.full(points.shape[:2], where), np.full(points.shape[:2], -np.inf)
        if wanted.any():
            values = self.problem._values(self.problem._allowed(points[wanted]))
            scores[wanted] = np.fmax(self.sign * values, -np.inf)  # NaN ranks last
            self.spent += wanted.sum(axis=1)
        return scores

    def gradient(self, x: ArrayLike, where: ArrayLike = True) -> Array:
        problem, points, wanted = self.problem, np.asarray(x), np.asarray(where)
        slopes = np.zeros(points.shape)
        if problem.gradient is None:
            low, high = problem.bounds.T
            nudges = np.diag(np.where(problem.integrality, 1, 6e-6 * (high - low)))
            ahead, behind = np.minimum(points + nudges, high), np.maximum(points - nudges, low)
            scores = self.evaluate(ahead, wanted), self.evaluate(behind, wanted)
            with np.errstate(all="ignore"):
                slopes[:, 0] = (scores[0] - scores[1]) / (ahead - behind).diagonal(0, 1, 2)
        elif wanted.any():
            columns, shape = points[wanted].T, points.shape[2:]
            given = _objective.call(
                problem.gradient, "gradient", columns, problem.vectorized, shape
            )
            slopes[wanted] = self.sign * given.T
        return np.where(np.isfinite(slopes), slopes, 0.0)
