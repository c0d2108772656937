"""Noticing that the step of a coding, and not the search, is what limits an answer."""

from typing import TYPE_CHECKING

import numpy as np

from gaedu.checks.bounds import nearest
from gaedu.typing import Array

if TYPE_CHECKING:
    from gaedu.codings import Coding
    from gaedu.problem import Problem

_REMEDY = "Use more bits, narrower bounds or coding=Real()"


def hint(coding: "Coding | None", problem: "Problem", x: Array) -> str:
    """For a result's summary: a step that is over a tenth of the value found."""
    steps = getattr(coding, "steps", np.zeros(len(x)))
    coarse = ~problem.integrality & (steps > np.abs(x) / 10) & (steps != 1)
    for i in _held_back(coarse, coding, problem, x):
        return f"{steps[i]:.2g} in x[{i}], which limits its digits. {_REMEDY}."
    return ""


def warning(coding: "Coding | None", problem: "Problem", x: Array) -> str:
    """Only where the bounds show that finer values matter."""
    steps, (low, high) = getattr(coding, "steps", np.zeros(len(x))), problem.bounds.T
    nearest_to_0 = np.maximum(low, -high)  # above 0 only if the range leaves 0 out
    skips = problem.integrality & (steps > 1)
    too_wide = (steps > high - low) & (high > low)
    near_0 = (nearest_to_0 > 0) & (nearest_to_0 < np.minimum(steps / 10, np.abs(x)))
    near_0 &= np.abs(x) < 100 * steps
    for i in _held_back(skips | too_wide | near_0, coding, problem, x):
        opening = f"The coding's step limits x[{i}]: the step is {steps[i]:.2g}"
        if skips[i]:
            return f"{opening}, which skips whole numbers. Use more bits, or coding=Real()."
        if too_wide[i]:
            return f"{opening}, which is wider than its bounds. {_REMEDY}."
        return f"{opening}, and the answer is a few steps from 0. {_REMEDY}, or search for its log."
    return ""


def _held_back(suspects: Array, coding: "Coding | None", problem: "Problem", x: Array) -> Array:
    """The suspect variables in which x lies on a step. After a descent it may lie between them."""
    if np.isnan(x).any():
        return np.arange(0)
    if coding is not None and suspects.any():
        suspects = suspects & (nearest(coding.decode(coding.encode(x)), problem) == x)
    return np.flatnonzero(suspects)
