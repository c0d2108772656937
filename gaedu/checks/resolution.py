"""Noticing that the step of a coding, and not the search, is what limits an answer."""

from typing import TYPE_CHECKING

import numpy as np

from gaedu.typing import Array

if TYPE_CHECKING:
    from gaedu.codings import Coding
    from gaedu.problem import Problem

_REMEDY = "Use more bits, narrower bounds or coding=Real()"


def hint(coding: "Coding | None", problem: "Problem", x: Array) -> str:
    """For a result's summary: a step that is over a tenth of the value found."""
    steps = _steps_at(coding, problem, x)
    for i in np.flatnonzero(~problem.integrality & (steps > np.abs(x) / 10) & (steps != 1)):
        return f"{steps[i]:.2g} in x[{i}], which limits its digits. {_REMEDY}."
    return ""


def warning(coding: "Coding | None", problem: "Problem", x: Array) -> str:
    """Only where the bounds show that finer values matter."""
    steps, (low, high) = _steps_at(coding, problem, x), problem.bounds.T
    smallest = np.where(
        np.sign(low) == np.sign(high), np.minimum(np.abs(low), np.abs(high)), np.inf
    )
    cases = {
        "which skips whole numbers. Use more bits, or coding=Real().": problem.integrality
        & (steps > 1),
        f"which is wider than its bounds. {_REMEDY}.": (steps > high - low) & (high > low),
        f"and the answer is only a few steps from 0. {_REMEDY}, or search for its logarithm.": (
            (steps > 10 * smallest) & (smallest < np.abs(x)) & (np.abs(x) < 100 * steps)
        ),
    }
    for ending, variables in cases.items():
        for i in np.flatnonzero(variables):
            return f"The coding's step limits x[{i}]: the step is {steps[i]:.2g}, {ending}"
    return ""


def _steps_at(coding: "Coding | None", problem: "Problem", x: Array) -> Array:
    """The coding's steps, or zeros if x lies between them, as it may after a descent."""
    steps = getattr(coding, "steps", None)
    if coding is None or steps is None or np.isnan(x).any():
        return np.zeros(len(x))
    on_a_step = problem.nearest(coding.decode(coding.encode(x))) == x
    return np.where(on_a_step | problem.integrality, steps, 0.0)
