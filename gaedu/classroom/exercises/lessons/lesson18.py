"""Checks for lesson 18, learning the step."""

import math
from typing import Any

import numpy as np
from scipy.optimize import least_squares

from gaedu.classroom.exercises.judging import (
    Wrong,
    expect_choice,
    expect_function,
    expect_value,
    numbers,
)
from gaedu.typing import Array

_TEA = np.array([90.2, 76.1, 65.3, 56.2, 49.4, 43.5, 39.2, 35.4])


def follow_the_fifth_rule(answer: Any) -> None:
    expect_value(
        answer,
        2 * 1.5**2.5,
        mistakes={
            1.5**2.5: "That is the factor. σ started at 2.",
            2 * 1.5**-5: "A failure divides by the fourth root of 1.5, not by 1.5.",
            2 * 1.5**7.5: "A failure divides σ. It does not multiply it.",
            3.0: "The rule acts after every child, so 15 times.",
        },
        hint="Multiply by 1.5 for each success, and divide by 1.5 ** 0.25 for each failure.",
    )


def covariance_by_hand(answer: Any) -> None:
    table = numbers(answer, (2, 2), "a table of two rows with two numbers each")
    expect_value(
        table.tolist(),
        [[6.0, -4.0], [-4.0, 3.0]],
        mistakes=[
            ([[20, -14], [-14, 11]], "Multiply each step's products by its weight."),
            ([[20 / 3, -14 / 3], [-14 / 3, 11 / 3]], "The steps have unequal weights."),
            ([[6, 4], [4, 3]], "Keep the signs in the products of the two variables."),
            ([[6, -4], [-4, 2.75]], "Measure from zero. Do not subtract the mean step."),
        ],
        hint="Row i and column j hold the sum, over the steps, of weight × y[i] × y[j].",
    )


def table_to_steps(answer: Any) -> None:
    def right(C: Any) -> Array:
        return np.asarray(np.linalg.cholesky(C)[[0, 1, 1], [0, 0, 1]])

    expect_function(
        answer,
        right,
        cases=[
            ([[9, 6], [6, 20]],),
            ([[4, 2], [2, 2]],),
            ([[1, 0], [0, 9]],),
            ([[6, -4], [-4, 3]],),
        ],
        mistakes=[
            (
                lambda C: [*right(C)[:2], math.sqrt(C[1][1])],
                "The second variance is b² + c², so subtract b² first.",
            ),
            (lambda C: [*right(C)[:2], right(C)[2] ** 2], "That is c². Take its root."),
        ],
        hint="Solve a² = C[0][0], then a b = C[0][1], and then b² + c² = C[1][1].",
    )


def one_challenger(answer: Any) -> None:
    expect_value(
        answer,
        [4, 5, 0],
        mistakes={
            (4, 1, 0): "That is the mutant. One gene comes from the member.",
            (3, 5, 1): "Add the step to a, not to the member.",
            (0, 5, 2): "The difference is b − c, not c − b.",
            (6, 5, -1): "Multiply the difference by 0.5.",
            (4, 0, 0): "The second gene comes from the member, not from a.",
        },
        hint="The mutant is a + 0.5 (b − c). Then put the member's second gene into it.",
    )


def what_cma_notices(answer: Any) -> None:
    expect_choice(
        answer,
        "a",
        mistakes={
            "b": "Which child is the best after that change?",
            "c": "The first children are the same points. Are their values in the same order?",
            "d": "What can an error do to two children whose values are close?",
        },
    )


def cooling_curve(answer: Any) -> str:
    def misses(x: Array) -> Array:
        return np.asarray(x[0] + x[1] * x[2] ** np.arange(len(_TEA)) - _TEA)

    x = numbers(answer, (3,), "the three numbers of your strategy's mean")
    with np.errstate(over="ignore"):
        misfit = float(np.sum(misses(x) ** 2))
    least = 2 * least_squares(misses, [20, 50, 0.5]).cost
    outcome = f"With these numbers, the squared differences add up to {misfit:.3g}."
    if not misfit <= 1.05 * least:
        raise Wrong(
            f"{outcome} A better fit exists.",
            "Does your misfit give the same number? If not, check that t starts at 0, and that "
            "only x[2] has the power t. If it does, run for longer or with another seed.",
        )
    return f"{outcome} That is the best fit, or very near it."
