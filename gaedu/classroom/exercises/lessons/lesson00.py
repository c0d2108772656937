"""Checks for lesson 00, start here."""

import math
from typing import Any

import numpy as np

from gaedu.classroom.exercises.judging import (
    Wrong,
    describe,
    expect_function,
    expect_value,
    generator,
    numbers,
)


def count_evaluations(answer: Any) -> None:
    expect_value(
        answer,
        50 * 21,
        mistakes={
            50 * 20: "The random start, generation 0, is evaluated too.",
            50 * 20 + 1: "The random start is a whole population, not one individual.",
        },
        hint="Count the populations, then multiply by the size of one.",
    )


def success_rate(answer: Any) -> None:
    rng = generator()
    expect_function(
        answer,
        lambda values, goal: np.mean(values >= goal),
        cases=[
            (np.array([1.0, 5.0, 7.0, 9.0]), 4),
            (np.array([2.0, 3.0, 3.0, 8.0, 1.0]), 3),
            *((rng.integers(-5, 6, runs) / 2, runs % 5 - 2) for runs in range(1, 16)),
        ],
        mistakes=[
            (lambda values, goal: np.sum(values >= goal), "That is the count. Make it a share."),
            (lambda values, goal: np.mean(values > goal), "A value equal to the goal counts too."),
            (lambda values, goal: np.mean(values <= goal), "Here the higher values succeed."),
            (lambda values, goal: np.mean(values < goal), "That is the share that fail."),
            (lambda values, goal: values >= goal, "Good start. Now take the mean of those."),
        ],
        hint="Compare the whole array with the goal, then take the mean.",
    )


def _metal(radius: float) -> float:
    return 2 * math.pi * radius**2 + 660 / radius


def least_metal(answer: Any) -> str:
    if isinstance(answer, list | tuple | np.ndarray) and np.size(np.array(answer, object)) == 1:
        answer = np.ravel(answer)[0]
    radius = float(numbers(answer, (), "one number, the radius: result.best_x[0]"))
    best = (165 / math.pi) ** (1 / 3)
    opening = f"Your answer is {describe(radius)}."
    if 1 <= radius / _metal(best) + 0.002 < 1.1:
        raise Wrong(opening, "That is the metal. The radius is in best_x.")
    if not 1 <= radius <= 10:
        raise Wrong(opening, "The radius lies from 1 to 10. Give the Problem those bounds.")

    # A GA's result varies with its seed, so it is judged by its can. A round number is a guess.
    waste = _metal(radius) / _metal(best) - 1
    is_round = abs(radius - round(radius, 1)) < 1e-12
    if abs(radius - best) <= 0.1 or (waste <= 0.02 and not is_round):
        return f"Calculus gives {best:.3f} cm. Your can needs {waste:.2%} more metal than that."
    if waste <= 0.02:
        hint = "That is near. Give the radius that the GA finds, with more digits."
    elif waste <= 0.04:
        hint = (
            "That is near. A GA can stop early by bad luck: try `simple`, or more generations. "
            "If the radius stays the same, compare your formula with the question's."
        )
    elif not 1.2 < radius < 9:
        hint = "That is at an end of the range. Leave maximize=True out, and check the formula."
    else:
        hint = "Check the formula, with x[0] as the radius, and run for at least 30 generations."
    raise Wrong(f"A radius of {radius:.4g} needs {waste:.1%} more metal than the best.", hint)
