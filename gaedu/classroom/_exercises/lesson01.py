"""Checks for lesson 01, steepest descent."""

from numbers import Real
from typing import Any

import numpy as np

import gaedu as ga
from gaedu.classroom._checks import Wrong, call, describe, expect_function, expect_value


def downhill_direction(answer: Any) -> str:
    expect_value(
        answer,
        (-1, 4),
        mistakes={
            (1, -4): "That is the gradient, which points uphill.",
            (-4, 10): "The mixed term 3 x1 x2 adds to both partial derivatives.",
            (4, -10): "The mixed term 3 x1 x2 adds to both partial derivatives.",
            (-10, 13): "With x2 held still, the derivative of 3 x1 x2 is 3 x2, not 3 x1.",
            (-2, 1): "That points at the minimum. The steepest way down need not.",
        },
        hint="Differentiate by x1 as if x2 were a constant, then the other way. Put in (2, -1).",
    )
    return "The minimum lies in the direction (-2, 1), so once more the slope points elsewhere."


def fixed_step_limit(answer: Any) -> None:
    expect_function(
        answer,
        lambda a, b: 1 / max(a, b),
        cases=[(4, 1), (1, 10), (3, 3), (0.5, 0.2)],
        mistakes=[
            (
                lambda a, b: 1 / (2 * max(a, b)),
                "That step lands on the valley floor. One may overshoot it and still get closer.",
            ),
            (lambda a, b: 2 / max(a, b), "The derivative of a * x1**2 is 2 * a * x1."),
            (lambda a, b: 1 / min(a, b), "Both variables must shrink: the stricter limit counts."),
            (lambda a, b: 1 / a, "Both variables must shrink: the stricter limit counts."),
        ],
        hint="A step multiplies x1 by some factor. When is that factor between -1 and 1?",
    )


def two_steps(answer: Any) -> str:
    if np.shape(answer) != (2,) or not all(isinstance(step, Real) for step in answer):
        raise Wrong("Give a list of two numbers, the first step length and the second.")
    x = np.ones(2)
    for step in answer:
        x -= step * np.array([8, 2]) * x
    arrived = np.abs(x) < 1e-9
    if arrived.all():
        return "These two work in either order, and from any start."
    hint = "A step multiplies x1 by 1 - 8 * step. Choose one step that makes x1 zero."
    if arrived.any():
        hint = "One variable is now zero, and stays so. Spend the other step on the other."
    raise Wrong(f"Your steps end at {describe(tuple(x.round(4)))}.\nHint: {hint}")


def build_a_trap(answer: Any) -> str:
    call(answer, 0.5)
    problem = ga.Problem(lambda x: call(answer, float(x[0])), (0, 1))
    grid = np.linspace(0, 1, 1001)[:, None]
    heights = problem.values(grid)
    if not np.isfinite(heights).all():
        raise Wrong("The function needs a finite value at every x from 0 to 1.")
    if np.mean(np.diff(heights) == 0) > 0.05:
        raise Wrong("Part of your function is flat.\nHint: Give it a slope that misleads.")
    ends = ga.descent.steepest(problem, grid[5::10], steps=10, tolerance=1e-12).values[:, -1]
    # Measured from the typical height, so that a tall spike does not make all minima look alike.
    lowest = min(heights.min(), ends.min())
    found = np.count_nonzero(ends <= lowest + 1e-3 * (np.median(heights) - lowest))
    outcome = f"{found} of {len(ends)} evenly spaced starts reach the global minimum."
    if found < len(ends) / 10:
        return outcome
    hint = "The basin of the global minimum is too wide. Narrow it, or make the others shallower."
    if found == len(ends):
        hint = "Every dip is as deep as the best. Add a local minimum that is not global."
    raise Wrong(f"{outcome}\nHint: {hint}")


CHECKS = {
    "downhill-direction": downhill_direction,
    "fixed-step-limit": fixed_step_limit,
    "two-steps": two_steps,
    "build-a-trap": build_a_trap,
}
