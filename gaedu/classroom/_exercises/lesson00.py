"""Checks for lesson 00, start here."""

import math
from typing import Any

import numpy as np

from gaedu.classroom._checks import expect_function, expect_value


def count_evaluations(answer: Any) -> None:
    expect_value(
        answer,
        50 * 21,
        mistakes={50 * 20: "The random start, generation 0, is evaluated too."},
        hint="Count the populations, then multiply by the size of one.",
    )


def success_rate(answer: Any) -> None:
    expect_function(
        answer,
        lambda values, goal: np.mean(values >= goal),
        cases=[(np.array([1.0, 5.0, 7.0, 9.0]), 4), (np.array([2.0, 3.0, 3.0, 8.0, 1.0]), 3)],
        mistakes=[
            (lambda values, goal: np.sum(values >= goal), "That is the count. Make it a share."),
            (lambda values, goal: np.mean(values > goal), "A value equal to the goal counts too."),
            (lambda values, goal: 100 * np.mean(values >= goal), "Give a share, not a percentage."),
            (lambda values, goal: values >= goal, "Good start. Now take the mean of those."),
        ],
        hint="Compare the whole array with the goal, then take the mean.",
    )


def least_metal(answer: Any) -> str:
    radius = (165 / math.pi) ** (1 / 3)
    expect_value(
        answer[0] if np.shape(answer) == (1,) else answer,
        radius,
        mistakes={
            2 * math.pi * radius**2 + 660 / radius: "That is the metal. The radius is in best_x.",
            10: "That radius needs the most metal. Leave maximize=True out.",
            1: "That radius needs nearly the most metal. Leave maximize=True out.",
        },
        hint="Check the formula, with x[0] as the radius, and run for at least 30 generations.",
        tolerance=0.1,
    )
    return f"Calculus gives {radius:.3f} cm."


CHECKS = {
    "count-evaluations": count_evaluations,
    "success-rate": success_rate,
    "least-metal": least_metal,
}
