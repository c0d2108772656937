"""Checks for lesson 13, a conjugate-gradient hybrid."""

from dataclasses import replace
from numbers import Real
from typing import Any

import numpy as np

import gaedu as ga
from gaedu.classroom._checks import Wrong, expect_function, expect_value


def next_direction(answer: Any) -> str:
    expect_value(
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
    )


def generation_cost(answer: Any) -> str:
    expect_function(
        answer,
        lambda N, n, s: N + 2 + n * (2 * n + s),
        cases=[(50, 1, 10), (50, 2, 10), (20, 20, 7)],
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
    return "Now try it with 3, 4 and 20 variables."


def _is_in_box(x: object) -> bool:
    return isinstance(x, Real) and 0 <= float(x) <= 10


def flatter_the_hybrid(answer: Any) -> str:
    if np.shape(answer) != (2,) or not all(_is_in_box(x) for x in answer):
        raise Wrong("Give a point in the box: two numbers, each from 0 to 10.")
    rings, place = ga.functions.schaffer(0, 10), np.array(answer, dtype=float)[:, None]
    moved = replace(rings, objective=lambda x: rings.objective(x - place))
    hybrid = ga.HybridGA(mutation_rate=0.09)
    solved = ga.repeat(hybrid, moved, runs=100, generations=3, target=1e-4, seed=0).reached.sum()
    outcome = f"{solved} of 100 runs are solved within 3 generations."
    if solved < 80:
        raise Wrong(f"{outcome}\nHint: Where does the mean of 50 random points in the box lie?")
    return outcome


CHECKS = {
    "next-direction": next_direction,
    "make-conjugate": make_conjugate,
    "hybrid-generation-cost": generation_cost,
    "flatter-the-hybrid": flatter_the_hybrid,
}
