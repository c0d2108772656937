"""Checks for lesson 14, the contest."""

import inspect
from typing import Any

import numpy as np

import gaedu as ga
from gaedu.classroom.exercises.judging import (
    NotAttempted,
    Written,
    Wrong,
    expect_function,
    expect_value,
    kind,
    mirrored,
    share_solved,
)
from gaedu.typing import Array

_SECOND_DIP = 0.81  # How far the camel's next dips lie above its deepest, rounded down.


def price_of_a_slope(answer: Any) -> None:
    expect_value(
        answer,
        2000 // (10 * 21),
        mistakes={
            2000 // (10 * 20): "Each individual needs its own value too. Round down.",
            2000 // (10 * 11): "A central difference takes two evaluations for each variable.",
            2000 / (10 * 21): "Only whole generations count. Round down.",
            2000 // 21: "That is how many individuals fit. A generation has ten.",
        },
        hint="Find the cost of one individual, then of one generation. Round down.",
    )


def interaction(answer: Any) -> str:
    def right(f: Any, a: Array, b: Array) -> Any:
        return f([a[0], b[1]]) + f([b[0], a[1]]) - f(a) - f(b)

    a, b = np.array([1, 2]), np.array([3, 7])
    product, sum_of_terms = (
        Written("lambda x: x[0] * x[1]"),
        Written("lambda x: x[0]**2 + 3 * x[1]"),
    )
    mixed = Written("lambda x: x[0]**2 * x[1] - x[1]**3")
    expect_function(
        answer,
        right,
        cases=[
            (product, a, b),
            (sum_of_terms, a, b),
            (product, b, 5 * a),
            (mixed, a, -b),
            (mixed, b, a),
        ],
        mistakes=[
            (
                lambda f, a, b: -right(f, a, b),
                "Take the parents from the children, not the reverse.",
            ),
            (lambda f, a, b: abs(right(f, a, b)), "Keep the sign."),
        ],
        hint="The children are [a[0], b[1]] and [b[0], a[1]].",
        errors={"<lambda>() takes 1": "f takes one argument, a point: write f([x1, x2])."},
    )
    return "For a sum of one term in each variable it is always 0."


def _disguised_camel() -> ga.Problem:
    camel, best = ga.functions.camel(), np.array([[0.089842], [-0.712656]])
    low, high = camel.bounds.T[..., None]
    new_best = np.array([[0.7], [0.3]])
    turn = np.array([[3**0.5, -1], [1, 3**0.5]]) / 2

    def gap(u: Array) -> Array:
        x = best + turn @ (u - new_best) * (high - low)
        return np.asarray(camel.objective(low + (x - low) % (high - low)) - camel.objective(best))

    return ga.Problem(gap, [(0, 1)] * 2, vectorized=True)


def enter_the_contest(answer: Any) -> str:
    _require_own_algorithm(answer)
    camel = _disguised_camel()
    solved, studies = share_solved(
        answer,
        (camel, mirrored(camel)),
        runs=(200, 2000),
        at_least=0.6,
        errors={
            "holds NaN": "search.best_x is NaN until you have evaluated something.",
            "broadcast": "Points have the axes run, point, variable. Use search.best_x[:, None].",
        },
        evaluations=2000,
        target=1e-3,
    )
    spent = max(each.evaluations.max() for each in studies)
    gaps = np.concatenate([each.best_value[~each.reached] for each in studies])
    if spent < 2000:
        hint = f"It stops after {spent:,} of its 2,000 evaluations. Yield inside `while True:`."
    elif np.sum(gaps > _SECOND_DIP) > gaps.size / 2:
        hint = "Failures mostly end outside the deepest dips. Early steps must be long."
    else:
        hint = (
            "Failures mostly find a deepest dip, but not its bottom. Steps must start long, and "
            "end shorter than a hundredth of the box."
        )
    return solved.conclude(f"Your entrant solves {solved.mean:.0%} of {solved.runs:,} runs.", hint)


def _require_own_algorithm(answer: Any) -> None:
    opening, evolve = f"Your answer is {kind(answer)}.", getattr(answer, "evolve", None)
    if not inspect.isroutine(evolve):
        raise Wrong(opening, "Give an object of your own class, with a method `evolve`.")
    if str(getattr(evolve, "__module__", "")).startswith("gaedu."):
        raise Wrong("That is one of the course's algorithms. Enter a class of your own.")
    code = getattr(evolve, "__code__", None)
    if code and ... in code.co_consts and not code.co_names:
        raise NotAttempted
    if inspect.isclass(answer):
        raise Wrong(opening, f"Build it first, with brackets: {answer.__name__}().")
    if not inspect.isgeneratorfunction(evolve):
        hint = "Hand each generation over with `yield`, not `return`, as RandomSearch does."
        raise Wrong("Your method evolve never yields.", hint)
