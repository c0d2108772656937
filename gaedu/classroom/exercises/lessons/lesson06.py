"""Checks for lesson 06, selection."""

import re
from typing import Any

import numpy as np

import gaedu as ga
from gaedu.classroom.exercises.judging import (
    RNG,
    Written,
    Wrong,
    call,
    call_text,
    check_generator,
    expect_function,
    expect_value,
    generator,
    measure,
    numbers,
    parts,
)
from gaedu.typing import Array


def read_the_wheel(answer: Any) -> None:
    picks = parts(answer, 4, "four numbers, one for each draw")
    expect_value(
        [_number_in(pick) for pick in picks],
        [2, 4, 1, 3],
        mistakes=[
            ([1, 3, 0, 2], "Here the individuals are numbered from 1."),
            ([2, 3, 1, 3], "The slices are not equal: each is its fitness over the total."),
            ([4, 3, 1, 2], "Those are the fitnesses. Give the individuals' numbers."),
            ([1, 2, 3, 4], "Keep the order of the draws."),
        ],
        hint="Write down the running sums Q. A draw picks the first Q that is at least as large.",
    )


def _number_in(pick: Any) -> Any:
    """The lesson calls its individuals U1, U2 and so on, so that form counts too."""
    label = re.fullmatch(r"[Uu]?([1-4])", pick) if isinstance(pick, str) else None
    return int(label[1]) if label else pick


def best_never_enters(answer: Any) -> str:
    expect_function(
        answer,
        lambda N, k: (1 - 1 / N) ** (N * k),
        cases=[(4, 2), (10, 2), (10, 5), (40, 3), (2, 1), (3, 1), (100, 1), (7, 2)],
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

    rng = generator()
    expect_function(
        answer,
        under_teeth,
        cases=[
            (np.array([1.0, 4.0, 2.0, 3.0]), 0.3),
            (np.array([1.0, 4.0, 2.0, 3.0]), 0.9),
            (np.array([9.0, 0.0, 1.0, 1.0, 6.0]), 0.55),
            *((rng.integers(1, 9, N) * 1.0, round(rng.random(), 5)) for N in range(2, 10)),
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
    limit = 60
    for low, high in [(10, 30), (-30, -10), (-10, 10)]:
        shuffled = Written(f"np.random.default_rng(0).permutation(np.linspace({low}, {high}, 40))")
        _next_generation(answer, shuffled, RNG)
    remark = check_generator(answer, np.linspace(10, 30, 40), required=False)

    def takeover_time(rng: np.random.Generator) -> int:
        F = rng.permutation(np.linspace(10, 30, 40))
        _next_generation(answer, F - 40, rng)
        for generation in range(1, limit):
            F = _next_generation(answer, F, rng)
            if F.min() == F.max():
                return generation
        return limit

    time = measure(
        lambda runs, rng: np.array([takeover_time(rng) for _ in range(runs)]),
        runs=(40, 400),
        at_least=12,
        at_most=25,
    )
    outcome = f"The mean takeover time is {time.mean:.1f} generations (a run stops at {limit})."
    if time.mean < time.at_least:
        return time.conclude(outcome + remark, "Lower the pressure: give the weak more chance.")
    return time.conclude(outcome + remark, "Raise the pressure: favour the fit more.")


def _next_generation(select: Any, given: Any, rng: Any) -> Array:
    F: Array = given.value() if isinstance(given, Written) else given
    text = call_text(select, given, rng)
    wanted = f"{len(F)} positions in F, each a whole number from 0 to {len(F) - 1}"
    negative = "The fitness may be negative here. Ranks or comparisons do not mind that."
    errors = dict.fromkeys(["0 or more", "non-negative"], negative) if F.min() < 0 else {}
    returned = call(select, given, rng, errors=errors)
    parents = numbers(returned, F.shape, wanted, "Your rule returns", call=text)
    if (stray := parents[parents != parents.clip(0, len(F) - 1).round()]).size:
        raise Wrong(f"One of your parents is {stray[0]:g}.", f"Give {wanted}.", call=text)
    chosen: Array = F[parents.astype(int)]
    if chosen.max() < F.max():
        hint = "Chance must not decide this. Reserve one place for the best."
        raise Wrong(f"The best had the fitness {F.max():.3g}, and got no copy.", hint, call=text)
    return chosen
