"""Checks for lesson 05, fitness."""

import math
from typing import Any

import numpy as np

import gaedu as ga
from gaedu.classroom.exercises.judging import (
    Written,
    Wrong,
    best_on_onemax,
    call,
    call_text,
    describe,
    expect_choice,
    expect_function,
    expect_value,
    generator,
    numbers,
    quiet,
)
from gaedu.typing import Array


def scale_by_hand(answer: Any) -> str:
    expect_value(
        answer,
        ga.fitness.linear_scaling([2, 8, 9, 9], C=2),
        mistakes=[
            ([-10.5, 10.5, 14, 14], "A fitness cannot be negative, so the other branch applies."),
            ([0, 10.5, 14, 14], "Cutting off at 0 changes the mean. Use the second branch."),
            ([0, 6, 7, 7], "The mean must stay at 7, so the slope cannot be 1."),
        ],
        hint="The line passes through (7, 7). Which slope takes the worst exactly to 0?",
    )
    return "The one far behind holds the pressure down to 1.4."


def ceiling_pressure(answer: Any) -> str:
    expect_value(
        answer,
        [90 / 50, 540 / 500],
        mistakes=[
            ([540 / 500, 90 / 50], "Give the pressure for the ceiling 120 first."),
            ([90 / 200, 540 / 2000], "Those are shares of the wheel. Divide by the mean instead."),
            ([120 / 70, 120 / 70], "Turn the lengths into fitnesses first."),
        ],
        hint="Subtract each length from the ceiling. Divide the largest result by their mean.",
    )
    return "Now compare your explanation with the model answer."


def scaling_remedy(answer: Any) -> str:
    expect_choice(
        answer,
        "c",
        mistakes={
            "a": "Work out the pressure. Does subtracting the worst fitness raise it, or lower it?",
            "b": "Work out the pressure. Squaring makes every ratio larger.",
            "d": "The wheel sees only ratios, and dividing changes none of them.",
        },
    )
    return "Now compare your explanation with the model answer."


def same_beta(answer: Any) -> None:
    expect_function(
        answer,
        lambda r, k: k * math.log(r),
        cases=[(2, 1), (2, 0.25), (1.618, 3), (0.618, 2), (10, 0.5), (1, 4), (0.3, 0.1)],
        mistakes=[
            (lambda r, k: math.log(r), "The power k multiplies the exponent too."),
            (lambda r, k: k * math.log2(r), "The base of the scaling is e: use math.log."),
            (lambda r, k: k * math.log10(r), "The base of the scaling is e: use math.log."),
            (lambda r, k: r**k, "That is the new base. Which power of e gives it?"),
        ],
        hint="Write the base r as exp(ln r), and multiply the exponents.",
    )


def any_cost(answer: Any) -> str:
    units = "A fixed number in your formula has units. Replace it by one made from the costs."
    drawn = generator().integers(-50, 50, 9).tolist()
    for listed in ([1, 2, 4, 7], [30, -5, 0, 12, -5], [-102, -100, -101], drawn, [3, 3, 3], [0, 0]):
        costs = np.array(listed, dtype=float)
        slices = _slices(answer, costs)
        opening = f"The costs {describe(listed)} get the slices {describe(slices.round(3))}."
        gaps = slices[:, None] - slices
        if np.any(gaps[costs[:, None] < costs] <= 0):
            raise Wrong(opening, "A lower cost must get a larger slice.")
        if np.any(np.abs(gaps[costs[:, None] == costs]) > 1e-9):
            raise Wrong(opening, "Equal costs must get equal slices.")
        for change, moved, hint in [
            ("Adding 32", costs + 32, "Measure from a level that moves with the costs."),
            ("Multiplying by 1.8", costs * 1.8, units),
            ("Dividing by 100", costs / 100, units),
        ]:
            if not np.allclose(_slices(answer, moved), slices, atol=1e-4):
                raise Wrong(f"{opening} {change} changes them.", hint)
    insight = "Your wheel depends on neither the units nor the zero."
    if not np.any(call(answer, np.full(3, 3.0))):
        insight += " Equal costs all get 0, and the wheel then gives all the same chance."
    return insight


def _slices(answer: Any, costs: Array) -> Array:
    return ga.selection.shares(_fitness(answer, costs, costs.shape))


def _fitness(answer: Any, given: Any, shape: tuple[int, ...]) -> Array:
    text = call_text(answer, given)
    wanted = f"one fitness for each number that it gets, here with the shape {shape}"
    rows = "F has one row for each run. Scale each row of F.tolist() on its own."
    returned = call(answer, given, errors={"truth value": rows} if len(shape) > 1 else None)
    F = numbers(returned, shape, wanted, "Your function returns", call=text)
    if F.min() < 0:
        hint = "The wheel cannot take a negative fitness."
        raise Wrong(f"Your function returns a fitness of {F.min():.3g}.", hint, call=text)
    return F


def in_a_hurry(answer: Any) -> str:
    three_runs = Written(
        "np.random.default_rng(0).binomial(30, [[0.5], [0.7], [0.9]], (3, 50)) / 1"
    )
    slices = ga.selection.shares(_fitness(answer, three_runs, (3, 50)))
    F = three_runs.value()
    with quiet():
        alone = ga.selection.shares(_fitness(answer, F[:1], (1, 50)))
    simple = ga.SimpleGA(
        coding=ga.Binary(bits=1),
        population=50,
        crossover_rate=1,
        mutation_rate=0.005,
        scaling=lambda F: _fitness(answer, F, F.shape),
    )
    best, outcome = best_on_onemax(simple, 600, runs=(400, 5000), at_least=28.7)
    if not np.allclose(slices[:1], alone):
        hint = "One run's slices depend on the other runs. Scale each row on its own."
    elif slices[1, F[1].argmax()] < slices[1, F[1].argmin()]:
        hint = "Your scaling favours the worst. Check its sign."
    elif best.mean >= 28:
        hint = "The lesson's own scalings get this far. The goal is 28.7: raise the pressure more."
    else:
        hint = "Raise the pressure: give the weaker half of each row little or nothing."
    return best.conclude(outcome, hint)


def steady_pressure(answer: Any) -> str:
    drawn = generator().choice(np.arange(-500, 500), 12, replace=False).tolist()
    for values in (
        [22, 23, 24, 27],
        [16, 25, 26, 28],
        [30, 2, 5, 3],
        [-8, -7, -5, -1, -20],
        [1005, 1002, 1010, 1003, 1009, 1008],
        drawn,
    ):
        F = _fitness(answer, values, (len(values),))
        opening = f"The values {describe(values)} get the fitnesses {describe(F.round(3))}."
        if np.any(np.diff(F[np.argsort(values)]) <= 0):
            raise Wrong(opening, "A larger value must get a larger fitness.")
        pressure = F.max() / F.mean()
        if not 1.9 <= pressure <= 2.1:
            raise Wrong(
                f"{opening} Their pressure is {pressure:.2f}.",
                "Try a curve whose steepness you adjust in a loop, until the pressure is near 2. "
                "Or use only the order: evenly spaced numbers from 0 up have a pressure of 2.",
            )
    return "The pressure holds, whoever is far ahead or far behind. Now try it in evolve."
