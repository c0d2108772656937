"""Checks for lesson 01, steepest descent."""

import contextlib
import math
from typing import Any

import numpy as np

import gaedu as ga
from gaedu.classroom.exercises.judging import (
    Wrong,
    call,
    call_text,
    describe,
    expect_direction,
    expect_function,
    generator,
    numbers,
    quiet,
    rounding,
)


def downhill_direction(answer: Any) -> str:
    expect_direction(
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
    bowls = generator().uniform(0.1, 9, (10, 2)).round(1).tolist()
    expect_function(
        answer,
        lambda a, b: 1 / max(a, b),
        cases=[(4, 1), (1, 10), (3, 3), (0.5, 0.2), *map(tuple, bowls)],
        mistakes=[
            (
                lambda a, b: 1 / (2 * max(a, b)),
                "That step lands on the valley floor. One may overshoot it and still get closer.",
            ),
            (lambda a, b: 2 / max(a, b), "The derivative of a * x1**2 is 2 * a * x1."),
            (lambda a, b: 1 / min(a, b), "Both variables must shrink: the stricter limit counts."),
            (lambda a, b: 1 / a, "Both variables must shrink: the stricter limit counts."),
            (lambda a, b: 1 / b, "Both variables must shrink: the stricter limit counts."),
        ],
        hint="A step multiplies x1 by some factor. When is that factor between -1 and 1?",
    )


def two_steps(answer: Any) -> str:
    steps = numbers(answer, (2,), "two numbers, the first step length and the second")
    x = np.prod(1 - steps[:, None] * [8, 2], axis=0)
    arrived = np.abs(x) < 1e-9
    if arrived.all():
        return "These two work in either order, and from any start."
    if rounding(np.sort(steps), [1 / 8, 1 / 2]) in ("fine", "coarse"):
        hint = (
            "That is close. A step must make a variable exactly 0: give more digits, or fractions."
        )
    elif arrived.any():
        hint = "One variable is now zero, and stays so. Spend the other step on the other."
    else:
        hint = "A step multiplies x1 by 1 - 8 * step. Choose one step that makes x1 zero."
    raise Wrong(f"Your steps end at {describe(tuple(float(f'{each:.3g}') for each in x))}.", hint)


def build_a_trap(answer: Any) -> str:
    def height(x: float) -> float:
        # Tens of thousands of calls must be quick. One that goes wrong is repeated with care.
        with contextlib.suppress(Exception):
            if math.isfinite(value := answer(x)):
                return float(value)
        subject, text = "Your function returns", call_text(answer, x)
        return float(numbers(call(answer, x), (), "one finite number", subject, call=text))

    call(answer, 0.5)
    with quiet():
        return _judge_trap(ga.Problem(lambda x: height(float(x[0])), (0, 1)))


def _judge_trap(trap: ga.Problem) -> str:
    grid = np.linspace(0, 1, 10_001).round(4)[:, None]
    heights = trap.values(grid)
    if not np.array_equal(trap.values(grid[::100]), heights[::100]):
        raise Wrong(
            "Your function gives different values for the same x.",
            "Leave chance out. A trap is a fixed landscape, with slopes that mislead.",
        )
    if (flat := np.mean(np.diff(heights) == 0)) > 0.05:
        hint = "Give it a slope that misleads, and do not round its values."
        raise Wrong(f"Your function is flat over {flat:.0%} of the range.", hint)

    # Measured from the typical height, so that a tall spike does not make all minima look alike.
    depth, bottom = np.median(heights) - heights.min(), grid[heights.argmin()]
    nearest, near = (
        trap.values([x for x in (bottom - h, bottom + h) if 0 <= x <= 1]).min() - heights.min()
        for h in (1e-12, 1e-8)
    )
    if nearest > max(0.01 * depth, 0.9 * near):
        raise Wrong(
            f"The lowest value is at the single point x = {bottom[0]:g}, and no slope leads to it.",
            "Give the global minimum a basin of its own, however narrow.",
        )

    starts = (np.arange(250)[:, None] + 0.5) / 250
    path = ga.descent.steepest(trap, starts, steps=10, tolerance=1e-12)
    level = min(heights.min(), path.values[:, -1].min()) + 1e-3 * depth
    found = path.values[:, -1] <= level
    outcome = f"{found.sum()} of {len(starts)} evenly spaced starts reach the global minimum."
    if found.mean() < 0.1:
        return outcome
    if (ties := np.count_nonzero(np.diff(heights <= level, prepend=False)[heights <= level])) > 1:
        hint = f"{ties} dips are equally deep, so all count as global. Make one the deepest."
    elif found.all():
        hint = (
            "Every start leads to the same dip. Add a local minimum that is not global. "
            "The check cannot see a dip that is narrower than 0.0001."
        )
    else:
        hint = (
            f"Its basin is too wide: those starts lie between {starts[found].min():.2f} and "
            f"{starts[found].max():.2f}. Only slopes count, so make more of them lead away from it."
        )
    raise Wrong(outcome, hint)
