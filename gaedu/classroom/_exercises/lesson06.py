"""Checks for lesson 06, selection."""

from typing import Any

import numpy as np

import gaedu as ga
from gaedu._types import Array
from gaedu.classroom._checks import Wrong, call, describe, expect_function, expect_value


def read_the_wheel(answer: Any) -> None:
    expect_value(
        answer,
        [2, 4, 1, 3],
        mistakes=[
            ([1, 3, 0, 2], "Here the individuals are numbered from 1."),
            ([2, 3, 1, 3], "The slices are not equal: each is its fitness over the total."),
            ([4, 3, 1, 2], "Those are the fitnesses. Give the individuals' numbers."),
            ([1, 2, 3, 4], "Keep the order of the draws."),
        ],
        hint="Write down the running sums Q. A draw picks the first Q that is at least as large.",
    )


def best_never_enters(answer: Any) -> str:
    expect_function(
        answer,
        lambda N, k: (1 - 1 / N) ** (N * k),
        cases=[(4, 2), (10, 2), (10, 5), (40, 3)],
        mistakes=[
            (lambda N, k: (1 - 1 / N) ** k, "That is for one tournament. There are N of them."),
            (lambda N, k: (1 - 1 / N) ** N, "Each tournament draws k rivals, not one."),
            (lambda N, k: (1 - k / N) ** N, "Close, but here a rival can be drawn twice."),
            (lambda N, k: 1 - (1 - 1 / N) ** (N * k), "That is the chance that it survives."),
            (lambda N, k: np.exp(-k), "That is the limit for large N. Give the exact chance."),
        ],
        hint="Count all the draws of one generation. Every one of them must miss the best.",
    )
    return "With k = 2 that is about one generation in eight, for as long as it has one copy."


def comb(answer: Any) -> str:
    def under_teeth(F: Array, r: float) -> Array:
        return ga.selection.spin(F, (r + np.arange(len(F))) / len(F))

    def whole_r(F: Array, r: float) -> Array:  # spin would refuse the teeth beyond 1
        return np.searchsorted(F.cumsum() / F.sum(), r + np.arange(len(F)) / len(F))

    expect_function(
        answer,
        under_teeth,
        cases=[
            (np.array([1.0, 4.0, 2.0, 3.0]), 0.3),
            (np.array([1.0, 4.0, 2.0, 3.0]), 0.9),
            (np.array([9.0, 0.0, 1.0, 1.0, 6.0]), 0.55),
        ],
        mistakes=[
            (lambda F, r: under_teeth(F, r) + 1, "Count the individuals from 0."),
            (whole_r, "Divide r by N too."),
            (lambda F, r: under_teeth(F, 0), "The draw r must shift the whole comb."),
            (
                lambda F, r: np.bincount(under_teeth(F, r), minlength=len(F)),
                "Those are the copies. Return the individual under each tooth.",
            ),
        ],
        hint="Make the list of the N teeth first, and treat each tooth as a draw.",
    )
    return "Each individual now gets its expected copies, rounded either up or down."


def own_selection(answer: Any) -> str:
    rng, runs, limit = np.random.default_rng(0), 40, 60
    for _ in range(20):
        _next_generation(answer, rng.permutation(np.linspace(-30, -10, 40)), rng)
    generations = 0
    for _ in range(runs):
        F = rng.permutation(np.linspace(10, 30, 40))
        for _ in range(limit):
            F, generations = _next_generation(answer, F, rng), generations + 1
            if F.min() == F.max():
                break
    mean = generations / runs
    outcome = f"The mean takeover time is {mean:.1f} generations (a run is stopped at {limit})."
    if mean < 12:
        raise Wrong(f"{outcome}\nHint: Lower the pressure: give the weak more of a chance.")
    if mean > 25:
        raise Wrong(f"{outcome}\nHint: Raise the pressure: favour the fit more.")
    return outcome


def _next_generation(select: Any, F: Array, rng: np.random.Generator) -> Array:
    parents = np.asarray(call(select, F, rng))
    if parents.shape != F.shape or not np.isin(parents, range(len(F))).all():
        raise Wrong(
            f"Your rule returned {describe(parents)}.\n"
            f"Hint: Return {len(F)} positions in F, each from 0 to {len(F) - 1}."
        )
    chosen: Array = F[parents.astype(int)]
    if chosen.max() < F.max():
        raise Wrong(
            f"The best had the fitness {F.max():.3g}, and got no copy.\n"
            "Hint: Reserve one place for np.argmax(F)."
        )
    return chosen


CHECKS = {
    "read-the-wheel": read_the_wheel,
    "best-never-enters": best_never_enters,
    "comb": comb,
    "own-selection": own_selection,
}
