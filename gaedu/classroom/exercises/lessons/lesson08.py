"""Checks for lesson 08, the 33-bit sine problem."""

from typing import Any

import numpy as np

import gaedu as ga
from gaedu.classroom.exercises.judging import (
    Written,
    Wrong,
    as_bits,
    call,
    describe,
    expect_choice,
    expect_function,
    expect_value,
    generator,
    kind,
    mirrored,
    numbers,
    quiet,
    share_solved,
    with_settings,
)
from gaedu.typing import Array

_BUDGET = 4020
_SECOND_HILL = 38.7503  # The top of the second-highest hill, rounded up.
_History = list[tuple[list[list[int]], list[int]]]


def two_variable_length(answer: Any) -> str:
    expect_value(
        answer,
        20,
        mistakes={
            19: "Check x2 again. L bits give 2**L values, but only 2**L - 1 steps between them.",
            18: "Each variable needs enough steps for its whole range, so round its bits up.",
            12: "That is enough for x1 alone. The chromosome holds x2 as well.",
            8: "That is enough for x2 alone. The chromosome holds x1 as well.",
            24: "The two variables need not have the same number of bits.",
            96: "The parts stand one after the other, so their lengths add.",
        },
        hint="Divide each range by its precision. L bits give 2**L - 1 steps. Add the two lengths.",
    )
    return "Now compare your answers to (b) and (c) with the model answer."


def unequal_budgets_verdict(answer: Any) -> str:
    expect_choice(
        answer,
        "c",
        mistakes={
            "a": "How many evaluations does one run of each design cost?",
            "b": "Work out the margin for 400 runs, and compare it with the gap.",
            "d": "Work out both costs. Did the experiment ever give the two the same budget?",
        },
    )
    return "Now compare your reasons with the model answer."


def stop_when_gathered(answer: Any) -> str:
    def history(*generations: str) -> _History:
        populations = [[list(map(int, text)) for text in each.split()] for each in generations]
        return [(population, list(map(sum, population))) for population in populations]

    def commonest(things: list[Any]) -> float:
        return max(map(things.count, things)) / len(things)

    def best_share(past: _History) -> float:
        population, values = past[-1]
        return population.count(population[values.index(max(values))]) / len(population)

    expect_function(
        answer,
        lambda past, share: commonest(past[-1][0]) >= share,
        cases=[
            (history("11 11"), 0.75),
            (history("00 11"), 0.75),
            (history("11 11 01 00"), 0.5),
            (history("11 00 00 00"), 0.7),
            (history("01 10 01 10"), 0.7),
            (history("00 11", "11 11"), 1.0),
            (history("11 11", "00 11"), 1.0),
            (history("00 11 11 11 01"), 0.5),
            (history("00 10 11 11 01"), 0.5),
        ],
        mistakes=[
            (lambda h, s: commonest(h[-1][0]) > s, "Exactly that share is enough: at least."),
            (lambda h, s: commonest(h[0][0]) >= s, "The latest generation is history[-1]."),
            (
                lambda h, s: commonest(h[-1][1]) >= s,
                "Different chromosomes can have the same value. Count chromosomes.",
            ),
            (
                lambda h, s: best_share(h) >= s,
                "The commonest chromosome need not be the best one.",
            ),
            (
                lambda h, s: h[-1][0].count(h[-1][0][0]) / len(h[-1][0]) >= s,
                "The commonest chromosome need not be the first one.",
            ),
        ],
        hint="history[-1] is a pair (population, values). Divide the largest count by the size.",
    )
    return "Now use it to restart the first design."


def locate_a_bit(answer: Any) -> None:
    expect_function(
        answer,
        lambda position, length: ((position - 1) // length + 1, (position - 1) % length + 1),
        cases=[(105, 33), (199, 33), (1, 33), (33, 33), (330, 33), (13, 5), (7, 1), (64, 8)],
        mistakes=[
            (lambda p, n: (p // n + 1, p % n), "A chromosome's last bit still belongs to it."),
            (lambda p, n: divmod(p - 1, n), "Count both from 1."),
            (lambda p, n: divmod(p, n), "The first chromosome is number 1, not 0."),
        ],
        hint="Division with a remainder counts from 0. Try the first and last bit of a chromosome.",
    )


def fittest_chromosome(answer: Any) -> str:
    sine = ga.functions.sine()
    coding = ga.Binary(precision=1e-4).over(sine.bounds)
    genes = as_bits(answer)
    if genes is None:
        hint = "Give the chromosome as a string of 33 bits, in quotes."
        raise Wrong(f"Your answer is {kind(answer)}, {describe(answer)}.", hint)
    if genes.shape != (33,):
        hint = "Give one string, with 18 bits for x1 and 15 for x2, leading zeros included."
        raise Wrong(f"Your answer is {kind(answer)}, with {genes.size} bits in all.", hint)
    best = coding.encode(_summit(sine.values, 2**18, 2**15))
    value, right = float(sine.values(coding.decode(genes))), genes == best
    if right.all():
        return f"Its fitness is {value:.5f}, and no other chromosome has more."
    if value > _SECOND_HILL:
        hint = "That is the right hill. Try every value that the bits can write, not a few."
    elif np.array_equal(np.roll(genes, 18), best):
        hint = "Both parts are right. Put the bits of x1 first."
    elif right[:18].all() or right[18:].all():
        done, left = ("x1", "x2") if right[:18].all() else ("x2", "x1")
        hint = f"The bits of {done} are right. Hold {done} still, and try every value of {left}."
    else:
        hint = "The function is a term in x1 plus a term in x2. Find the best of each separately."
    raise Wrong(f"Its fitness is {value:.6f}, and the best is higher.", hint)


def highest_hill(answer: Any) -> str:
    simple = with_settings(ga.SimpleGA(coding=ga.Binary(precision=1e-4)), answer)
    sine = ga.functions.sine()
    share, _ = share_solved(
        simple,
        (sine, mirrored(sine)),
        runs=(300, 1600),
        at_least=0.8,
        evaluations=_BUDGET,
        target=_SECOND_HILL,
    )
    outcome = f"Of {share.runs:,} runs, {share.mean:.1%} pass the second hill."
    return share.conclude(outcome, _hill_hint(simple))


def _hill_hint(simple: ga.SimpleGA) -> str:
    flips_bits = simple.mutation is None and isinstance(simple.coding, ga.Binary | ga.Gray)
    if not simple.elites:
        return "The best point is easily lost again. Keep an elite."
    if simple.population > 100:
        return "A population this large leaves few generations. Try fewer individuals."
    if flips_bits and simple.mutation_rate < 0.025:
        return "Runs stay on their first good hill. Mutate more."
    if flips_bits and simple.mutation_rate > 0.15:
        return "Children hardly resemble their parents. Mutate less."
    if simple.crossover_rate < 0.7:
        return "A good x1 and a good x2 are often in different individuals. Cross more often."
    return "Mutation and selection must balance. More mutation needs more elites, or a tournament."


def separable_search(answer: Any) -> str:
    first, *others = generator().uniform(0, 2 * np.pi, (12, 2))
    spent = [_search_shifted(answer, first)]
    with quiet():
        spent += [_search_shifted(answer, shifts) for shifts in others]
    return f"{len(spent)} shifted functions solved, with at most {max(spent):,} evaluations each."


def _search_shifted(search: Any, shifts: Array) -> int:
    spent = 0
    too_many = Wrong(
        f"Your search asks for more than {_BUDGET:,} evaluations.",
        "Every point of an array counts. Scan one variable at a time.",
    )

    def values(x: Array) -> Array:
        waves = x * np.sin(np.pi * x * (4, 20) + shifts)
        return np.asarray(21.5 + waves.sum(axis=-1))

    def f(x1: Any, x2: Any = None) -> Any:
        nonlocal spent
        if x2 is None:
            hint = "Unlike the lesson's f, this one takes two: write f(x1, x2), not f([x1, x2])."
            raise Wrong("Your search calls f with one argument.", hint)
        points = np.stack(np.broadcast_arrays(x1, x2), axis=-1)
        spent += points.size // 2
        if spent > _BUDGET:
            raise too_many
        return values(points)[()]

    unshifted = "lambda x1, x2: ga.functions.sine().objective([np.array(x1), np.array(x2)])"
    returned = call(search, Written(unshifted, stand_in=f))
    if spent > _BUDGET:  # The search may have caught the error.
        raise too_many
    x = numbers(returned, (2,), "a point (x1, x2) inside the box", "Your search returns")
    low, high = ga.functions.sine().bounds.T
    if not np.all((low <= x) & (x <= high)):
        hint = "Stay inside the box: x1 runs from -3 to 12.1, and x2 from 4.1 to 5.8."
        raise Wrong(f"Your search returns {describe(x)}.", hint)
    summit = _summit(values, 50_000, 20_000)
    gaps = values(summit) - values(np.where(np.eye(2), x, summit))  # What each variable loses.
    if gaps.sum() <= 0.02:
        return spent
    if not spent:
        hint = "The shifts are secret, so the summit has moved. Call f to find it."
    elif np.allclose(x, x.round(2), rtol=0, atol=1e-9):
        hint = "The peaks are narrow. Scan more finely, and give more digits."
    else:
        hint = (
            f"Most of that is lost in x{gaps.argmax() + 1}. Hold the other still, and scan finely."
        )
    raise Wrong(f"On one shifted function, your point is {gaps.sum():.3f} below the maximum.", hint)


def _summit(values: Any, *counts: int) -> Array:
    """The highest point of a separable function on a grid over the sine problem's box."""
    bounds = ga.functions.sine().bounds
    best = bounds[:, 0].copy()
    for variable, count in enumerate(counts):
        line = np.tile(best, (count, 1))
        line[:, variable] = np.linspace(bounds[variable, 0], bounds[variable, 1], count)
        best = line[values(line).argmax()]
    return np.asarray(best)
