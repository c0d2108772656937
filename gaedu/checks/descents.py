"""The arguments of a descent."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from gaedu.checks import permutations
from gaedu.checks.bounds import nearest, starts
from gaedu.checks.numbers import flag, function, positive, whole
from gaedu.checks.problems import require_problem
from gaedu.problem import Problem
from gaedu.typing import Array


def settings(steps: Any, beta: Any, tolerance: Any, whole_line: Any) -> dict[str, Any]:
    return {
        "steps": whole("steps", steps, least=0),
        "beta": function("beta", beta, ", descent.fletcher_reeves or descent.polak_ribiere"),
        "tolerance": positive("tolerance", tolerance),
        "whole_line": flag("whole_line", whole_line),
    }


def start(problem: Problem, x: ArrayLike) -> Array:
    require_problem("first", problem, Problem)
    permutations.refuse(problem, "A descent")
    return nearest(starts("start", x, problem.bounds), problem)


def finite(problem: Problem, x: Array, scores: Array) -> Array:
    for point in x[~np.isfinite(scores)]:
        raise ValueError(
            f"The objective has no finite value at the start {problem.describe(point)}. "
            "Start where it has one."
        )
    return scores


def quadratic(Q: ArrayLike, gradient: ArrayLike) -> tuple[Array, Array]:
    matrix, g = np.asarray(Q, dtype=float), np.asarray(gradient, dtype=float)
    if g.ndim == 0 or matrix.shape != (g.shape[-1],) * 2:
        raise ValueError(
            f"Q needs one row and one column for each slope of the gradient, but Q has shape "
            f"{matrix.shape} and the gradient {g.shape}."
        )
    return matrix, g


def bend(gQg: Array) -> Array:
    if not np.all(gQg > 0):
        raise ValueError(
            "gᵀQg is not above 0, so the line has no single lowest point. Either the gradient "
            "is 0, and it is time to stop, or Q is not positive definite."
        )
    return gQg
