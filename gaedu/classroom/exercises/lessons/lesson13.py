"""Checks for lesson 13, a conjugate-gradient hybrid."""

from typing import Any

import numpy as np

import gaedu as ga
from gaedu.classroom.exercises.judging import (
    Wrong,
    describe,
    expect_direction,
    expect_function,
    measure,
    numbers,
    shifted,
    study,
)


def next_direction(answer: Any) -> str:
    expect_direction(
        answer,
        (0, -2.5),
        mistakes={
            (1, -2): "That is steepest descent. Add beta times the old direction.",
            (2, -1.5): "Add beta times the old direction d0, which is minus the old gradient.",
            (0, 2.5): "That leads uphill. We are minimising, so start from minus the gradient.",
            (-2, 1.5): "That leads uphill. We are minimising, so start from minus the gradient.",
            (-1, -3): "Beta divides the squared lengths of the gradients, not their lengths.",
            (-15, -10): "Beta has the new gradient on top, and the old one below.",
        },
        hint="Find beta from the two gradients, then work out -g1 + beta * d0.",
    )
    return "The old direction has cancelled the sideways part of the new one."


def make_conjugate(answer: Any) -> None:
    cases = [
        ([1, 0], [1, 1], [[8, 0], [0, 2]]),
        ([0, 1], [2, -1], [[2, 1], [1, 3]]),
        ([1, 2, 3], [1, 0, -2], [[4, 1, 0], [1, 3, 1], [0, 1, 2]]),
        ([-3, 1], [1, 4], [[5, -2], [-2, 1]]),
    ]
    expect_function(
        answer,
        lambda v, d, Q: v - (d @ Q @ v) / (d @ Q @ d) * d,
        cases=[tuple(np.array(part, dtype=float) for part in case) for case in cases],
        mistakes=[
            (
                lambda v, d, Q: v - (d @ v) / (d @ d) * d,
                "That is perpendicular to d. To be conjugate, it needs Q in both products.",
            ),
            (lambda v, d, Q: v + (d @ Q @ v) / (d @ Q @ d) * d, "Check the sign of beta."),
            (lambda v, d, Q: -(d @ Q @ v) / (d @ Q @ d), "That is beta. Return v + beta * d."),
        ],
        hint="Multiply out d @ Q @ (v + beta * d) = 0, and solve it for beta.",
        form="In NumPy, * multiplies entry by entry. The product of vectors and matrices is @.",
    )


def hybrid_generation_cost(answer: Any) -> str:
    expect_function(
        answer,
        lambda N, n, s: N + 2 + n * (2 * n + s),
        cases=[(50, 1, 10), (50, 2, 10), (20, 20, 7), (100, 3, 25), (8, 5, 1)],
        mistakes=[
            (lambda N, n, s: N + n * (2 * n + s), "The centre and the newcomer cost one each."),
            (lambda N, n, s: N + 2 + 2 * n + s, "That is one step. There are n steps."),
            (
                lambda N, n, s: N + 2 + n * (2 + s),
                "Every gradient needs two evaluations for each of the n variables.",
            ),
        ],
        hint="Work out the cost of one step first: a gradient and a line search.",
    )
    return "Now use it to find when the polishing costs more than the children."


def flatter_the_hybrid(answer: Any) -> str:
    wanted = "a point in the box: two numbers, each from 0 to 10"
    place = numbers(answer, (2,), wanted)
    if not np.all((place >= 0) & (place <= 10)):
        raise Wrong(f"Your answer is {describe(answer)}.", f"Give {wanted}.")
    moved, hybrid = shifted(ga.functions.schaffer(0, 10), place), ga.HybridGA(mutation_rate=0.09)
    solved = measure(
        lambda runs, rng: study(hybrid, moved, runs, rng, generations=3, target=1e-4).reached,
        runs=(500, 10_000),
        at_least=0.8,
    )
    outcome = f"Of {solved.runs:,} runs, {solved.mean:.1%} are solved within 3 generations."
    return solved.conclude(outcome, "Where does the mean of 50 random points in the box lie?")
