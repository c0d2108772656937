"""Checks for lesson 14, the contest."""

from typing import Any

import numpy as np

from gaedu import functions
from gaedu._types import Array
from gaedu.classroom._checks import Wrong, _NotAttempted, expect_function, expect_value
from gaedu.experiments.loop import repeat
from gaedu.problem import Problem


def price_of_a_slope(answer: Any) -> None:
    expect_value(
        answer,
        2000 // (10 * 21),
        mistakes={
            2000 // (10 * 20): "Each individual needs its own value too. Round down.",
            2000 // (10 * 11): "A central difference takes two evaluations for each variable.",
            2000 // 21: "That is how many individuals fit. A generation has ten.",
        },
        hint="Find the cost of one individual, then of one generation. Round down.",
    )


def product(x: Any) -> Any:
    return x[0] * x[1]


def square_plus_line(x: Any) -> Any:
    return x[0] ** 2 + 3 * x[1]


def interaction(answer: Any) -> str:
    def right(f: Any, a: Array, b: Array) -> Any:
        return f([a[0], b[1]]) + f([b[0], a[1]]) - f(a) - f(b)

    a, b = np.array([1, 2]), np.array([3, 7])
    expect_function(
        answer,
        right,
        cases=[(product, a, b), (square_plus_line, a, b), (product, b, 5 * a)],
        mistakes=[
            (
                lambda f, a, b: -right(f, a, b),
                "Take the parents from the children, not the reverse.",
            ),
            (lambda f, a, b: abs(right(f, a, b)), "Keep the sign."),
        ],
        hint="The children are [a[0], b[1]] and [b[0], a[1]].",
    )
    return "For a sum of one term in each variable it is always 0."


def _disguised_camel() -> Problem:
    camel, best = functions.camel(), np.array([[0.089842], [-0.712656]])
    low, high = camel.bounds.T[..., None]
    new_best = np.array([[0.7], [0.3]])
    turn = np.array([[3**0.5, -1], [1, 3**0.5]]) / 2

    def gap(u: Array) -> Array:
        x = best + turn @ (u - new_best) * (high - low)
        return np.asarray(camel.objective(low + (x - low) % (high - low)) - camel.objective(best))

    return Problem(gap, [(0, 1)] * 2, vectorized=True)


def enter_the_contest(answer: Any) -> str:
    if type(answer).__module__.startswith("gaedu."):
        raise Wrong("That is one of the course's algorithms. Enter a class of your own.")
    code = getattr(getattr(answer, "evolve", None), "__code__", None)
    if code and ... in code.co_consts and not code.co_names:
        raise _NotAttempted
    try:
        study = repeat(answer, _disguised_camel(), runs=100, evaluations=2000, target=1e-3, seed=1)
    except Exception as error:
        hints = {
            "NaN": "search.best_x is NaN until you have evaluated something.",
            "broadcast": "Points have the axes run, point, variable. Use search.best_x[:, None].",
        }
        fitting = "".join(f"\nHint: {hint}" for word, hint in hints.items() if word in str(error))
        raise Wrong(f"The run stopped: {error}{fitting}") from None
    solved = f"Your entrant solves {study.reached.sum()} runs of 100."
    if study.reached.mean() < 0.6:
        raise Wrong(
            f"{solved}\nHint: Early steps must be long enough to find the right dip, and late "
            "ones shorter than a hundredth of the box."
        )
    return solved


CHECKS = {
    "price-of-a-slope": price_of_a_slope,
    "interaction": interaction,
    "enter-the-contest": enter_the_contest,
}
