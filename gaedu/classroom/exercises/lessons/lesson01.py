"""Checks for lesson 01, steepest descent."""

import contextlib
import math
from typing import Any

import numpy as np

import gaedu as ga
from gaedu.classroom.exercises.judging import (
    Written,
    Wrong,
    call,
    call_text,
    describe,
    expect_direction,
    expect_function,
    expect_value,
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


def line_search_by_hand(answer: Any) -> str:
    step_length, *point = numbers(
        answer, (3,), "three numbers: the step length, and the two coordinates of the new point"
    ).tolist()
    expect_value(
        step_length,
        0.2,
        mistakes={
            -0.2: "A negative step length means that your direction points uphill. Use d = -g.",
            1 / 3: "The formula with q1 and q2 is for a bowl with no mixed term. Multiply out φ.",
            0.4: "Check the derivative of φ: the derivative of λ² is 2λ.",
            0.2 * math.sqrt(8): "That is the distance moved. The step length is the multiplier λ.",
        },
        hint="Put both coordinates of x + λd into f, multiply out, and set the derivative to 0.",
        subject="Your step length is",
    )
    expect_value(
        tuple(point),
        (0.6, 0.4),
        mistakes={
            (1.4, -0.4): "That step goes uphill. Subtract λ times the gradient.",
            (-0.4, 0.4): "That is the move λd. Add it to the start.",
        },
        hint="The step length is right. Now work out x + λd, one coordinate at a time.",
        subject="Your new point is",
    )
    return "Compare your reasons with the model answer."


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


def restarts_needed(answer: Any) -> str:
    expect_value(
        answer,
        14,
        mistakes={
            5: "Chances of success do not add up. Work out the chance that every descent fails.",
            13: "With 13 descents, the chance that all fail is still a little above 5%.",
            2: "One descent fails with chance 0.8, not 0.2.",
        },
        hint="Find the smallest whole number of descents that all fail with chance 0.05 or less.",
    )
    return "Compare your reasons with the model answer."


def gradient_by_nudging(answer: Any) -> str:
    def slopes(objective: Any, x: list[float]) -> list[float]:
        nudges = 1e-6 * np.eye(len(x))
        return [float(objective(x + nudge) - objective(x)) / 1e-6 for nudge in nudges]

    def piled_up(objective: Any, x: list[float]) -> list[float]:
        nudges = 1e-6 * np.tri(len(x))
        return [float(objective(x + nudge) - objective(x)) / 1e-6 for nudge in nudges]

    expect_function(
        answer,
        slopes,
        cases=[
            (Written("lambda x: 4 * x[0] ** 2 + x[1] ** 2"), [1.0, 1.0]),
            (Written("lambda x: x[0] ** 3"), [2.0]),
            (Written("lambda x: x[0] * x[1] + 5 * x[2]"), [3.0, -2.0, 0.5]),
            (Written("lambda x: np.sin(50 * x[0]) + x[1]"), [0.5, 4.0]),
        ],
        mistakes=[
            (
                lambda objective, x: [-slope for slope in slopes(objective, x)],
                "That is the way down. Subtract the old height from the new one.",
            ),
            (
                piled_up,
                "The earlier moves are still in your point. Make a new copy for each variable.",
            ),
        ],
        hint="Add 0.000001 to one variable of a copy, and divide the change by 0.000001.",
        form="Return a list with one slope for each variable.",
        tolerance=0.01,
    )
    return "This needs no formula, and n + 1 evaluations are enough for n variables."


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
