"""Following the gradient: steepest descent and conjugate gradients.

Both climb when the problem is maximised, and slide along a wall of the box when they meet one.
The method itself is `_climb`. It works on scores, in which larger is better, so it always climbs.
"""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from gaedu.checks import descents, permutations
from gaedu.checks.bounds import nearest
from gaedu.line_search import Line
from gaedu.problem import Problem
from gaedu.scoring import Scorer
from gaedu.slopes import Slopes
from gaedu.typing import Array, Operator

if TYPE_CHECKING:
    from gaedu.algorithms.search import Search

__all__ = [
    "Path",
    "conjugate",
    "exact_step",
    "fletcher_reeves",
    "polak_ribiere",
    "polish",
    "steepest",
]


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
    Q, g = descents.quadratic(Q, gradient)
    return _dot(g, g) / descents.bend(_dot(g, g @ Q))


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
    """Search along the gradient, again and again. This is `conjugate` with β = 0.

    Args:
        problem: What to optimise. Without its `gradient`, slopes come from finite differences.
        start: One point, or many of shape `(starts, variables)`.
        steps: Stop after this many line searches, or when one finds nothing better.
        tolerance: Stop when the gradient is no longer than this. At 1e-6 or less, the dip
            must also be very near, since in small units every gradient is short.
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
    return _path(problem, start, beta, steps, tolerance, whole_line)


def polish(
    search: "Search",
    x: ArrayLike,
    steps: int,
    beta: Operator = fletcher_reeves,
    tolerance: float = 1e-6,
    whole_line: bool = False,
) -> Array:
    """For an algorithm's `evolve`: return where `conjugate` leads from one point of each run.

    `x` has the shape `(runs, variables)`. Every point that is tried counts in `search`.
    """
    permutations.refuse(search.problem, "A descent")
    steps = descents.settings(steps, beta, tolerance, whole_line)["steps"]
    end = nearest(x, search.problem)
    if steps:
        scores = search.evaluate(end[:, None])[:, 0]
        slopes = Slopes.within(search, tolerance, whole_line)
        path = _climb(search, slopes, end, scores, beta, whole_line)
        for point, _ in itertools.islice(path, steps):
            end = point
    return end


def _climb(
    scorer: Scorer, slopes: Slopes, x: Array, scores: Array, beta: Operator, whole_line: bool
) -> Iterator[tuple[Array, Array]]:
    """Yield the points `(runs, variables)` and scores after each step, until all have stopped."""
    going, direction, old = scores > -np.inf, np.zeros_like(x), np.ones_like(x)
    while True:
        # Stop where the ground is level.
        gradient, is_level = slopes.at(x, scores, going)
        going &= ~is_level
        if not going.any():
            return
        # The direction is the gradient plus β times the last direction, if that leads uphill.
        with np.errstate(all="ignore"):
            memory = np.asarray(beta(gradient, old))[..., None] * direction
            direction = slopes.inward(gradient + memory, x)
            uphill = (_dot(direction, gradient) > 0) & np.isfinite(direction).all(axis=1)
            direction = np.where(uphill[:, None], direction, gradient) * going[:, None]
        # Go to the best point of that line.
        line = Line(scorer, x, scores, direction * slopes.scales, slopes.zoom)
        x, reached = line.highest_peak() if whole_line else line.first_peak()
        # Stop if it is no better, unless the slopes were too coarse to be trusted.
        again = slopes.look_closer(x, reached, going)
        going &= (reached > scores) | again
        if not going.any():
            return
        direction[again], scores, old = 0, reached, gradient
        yield x, scores


def _dot(a: ArrayLike, b: ArrayLike) -> Array:
    return np.asarray(np.multiply(a, b, dtype=float).sum(axis=-1))


def _path(
    problem: Problem,
    start: ArrayLike,
    beta: Operator,
    steps: int,
    tolerance: float,
    whole_line: bool,
) -> Path:
    steps = descents.settings(steps, beta, tolerance, whole_line)["steps"]
    x = descents.start(problem, start)
    scorer = Scorer(problem, len(x))
    scores = descents.finite(problem, x, scorer.evaluate(x[:, None])[:, 0])
    path = _climb(scorer, Slopes(scorer, tolerance), x, scores, beta, whole_line)
    climbed = itertools.islice(path, steps)
    rows = [(*each, scorer.evaluations.copy()) for each in itertools.chain([(x, scores)], climbed)]
    points, heights, spent = (np.stack(column, axis=1) for column in zip(*rows, strict=True))
    kept, taken = _gaining_steps(heights)
    parts = points[kept], scorer.sign * heights[kept], spent[kept], taken
    return Path(*parts) if np.ndim(start) == 2 else Path(*(part[0] for part in parts))


def _gaining_steps(heights: Array) -> tuple[tuple[Array, Array], Array]:
    """Index each start and its steps that gained, repeating the last to fill a row. Count them."""
    gained = np.insert(heights[:, 1:] > heights[:, :-1], 0, True, axis=1)
    taken, rows = gained.sum(axis=1) - 1, np.arange(len(heights))[:, None]
    nth = np.minimum(np.arange(taken.max() + 1), taken[:, None])
    return (rows, np.argsort(~gained, axis=1, kind="stable")[rows, nth]), taken
