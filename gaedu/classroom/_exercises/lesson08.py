"""Checks for lesson 08, the 33-bit sine problem."""

from typing import Any

import numpy as np

import gaedu as ga
from gaedu._types import Array
from gaedu.classroom._checks import Wrong, call, describe, expect_function

_BUDGET = 4020
_SECOND_HILL = 38.7503  # The top of the second-highest hill, rounded up.


def locate_a_bit(answer: Any) -> None:
    expect_function(
        answer,
        lambda position, length: ((position - 1) // length + 1, (position - 1) % length + 1),
        cases=[(105, 33), (199, 33), (1, 33), (33, 33), (330, 33), (13, 5)],
        mistakes=[
            (lambda p, n: (p // n + 1, p % n), "A chromosome's last bit still belongs to it."),
            (lambda p, n: divmod(p - 1, n), "Count both from 1."),
            (lambda p, n: divmod(p, n), "The first chromosome is number 1, not 0."),
        ],
        hint="Subtract 1, divide by the length with a remainder, and add 1 to both results.",
    )


def fittest_chromosome(answer: Any) -> str:
    sine = ga.functions.sine()
    coding = ga.Binary(precision=1e-4).over(sine.bounds)
    try:
        genes = ga.bits.parse(answer)
    except (TypeError, ValueError):
        raise Wrong("Give the chromosome as a string of 33 bits, in quotes.") from None
    if genes.shape != (33,):
        raise Wrong(f"That has {genes.size} bits. Write x1 with 18 and x2 with 15, zeros included.")
    value, top = float(sine.values(coding.decode(genes))), _top(sine.values, 2**18, 2**15)
    if value > top - 1e-9:
        return f"Its fitness is {value:.5f}, and no other chromosome has more."
    if value > _SECOND_HILL:
        hint = "That is the right hill. Try every value that the bits can write, not a few."
    else:
        hint = "That is not near the summit. Find the best x1 and x2 apart, and put x1 first."
    raise Wrong(f"Its fitness is {value:.6f}, and the best is higher.\nHint: {hint}")


def highest_hill(answer: Any) -> str:
    if not isinstance(answer, dict):
        raise Wrong('Give a dictionary of settings, such as {"elites": 1}.')
    simple = ga.SimpleGA(**{"coding": ga.Binary(precision=1e-4), **answer})
    study = ga.repeat(simple, ga.functions.sine(), runs=300, evaluations=_BUDGET, seed=0)
    share = np.mean(study.best_value > _SECOND_HILL)
    outcome = f"Of 300 runs, {share:.1%} pass the second hill."
    if share >= 0.8:
        return outcome
    if not simple.elites:
        hint = "The best point is easily lost again. Keep an elite."
    elif simple.mutation_rate < 0.025:
        hint = "Runs stay on their first good hill. Mutate more."
    elif simple.mutation_rate > 0.15:
        hint = "Children hardly resemble their parents. Mutate less."
    else:
        hint = "Try more selection pressure together with more mutation, and more crossover."
    raise Wrong(f"{outcome}\nHint: {hint}")


def separable_search(answer: Any) -> str:
    spent = [_search_shifted(answer, shifts) for shifts in [(1.0, 2.0), (4.0, 0.5), (2.6, 5.1)]]
    return f"Three shifted functions solved, with at most {max(spent):,} evaluations each."


def _search_shifted(search: Any, shifts: tuple[float, float]) -> int:
    spent = 0

    def values(x: Array) -> Array:
        waves = x * np.sin(np.pi * x * (4, 20) + shifts)
        return np.asarray(21.5 + waves.sum(axis=-1))

    def f(x1: Any, x2: Any) -> Any:
        nonlocal spent
        points = np.stack(np.broadcast_arrays(x1, x2), axis=-1)
        spent += points.size // 2
        if spent > _BUDGET:
            raise ValueError(f"more than {_BUDGET:,} evaluations. Scan one variable at a time.")
        return values(points)[()]

    x = np.asarray(call(search, f), dtype=float)
    low, high = ga.functions.sine().bounds.T
    if x.shape != (2,) or not np.all((low <= x) & (x <= high)):
        raise Wrong(f"You returned {describe(x)}.\nHint: Return a point (x1, x2) inside the box.")
    gap = _top(values, 50_000, 20_000) - values(x)
    if gap > 0.02:
        raise Wrong(
            f"Your point is {gap:.3f} below the maximum.\n"
            "Hint: Hold one variable fixed and scan the other finely. x1 needs more of the budget."
        )
    return spent


def _top(values: Any, *counts: int) -> float:
    """The highest value of a separable function on a grid over the sine problem's box."""
    bounds = ga.functions.sine().bounds
    best = bounds[:, 0].copy()
    for variable, count in enumerate(counts):
        line = np.tile(best, (count, 1))
        line[:, variable] = np.linspace(bounds[variable, 0], bounds[variable, 1], count)
        best = line[values(line).argmax()]
    return float(values(best))


CHECKS = {
    "locate-a-bit": locate_a_bit,
    "fittest-chromosome": fittest_chromosome,
    "highest-hill": highest_hill,
    "separable-search": separable_search,
}
