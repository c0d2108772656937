"""Checks for lesson 05, fitness."""

import math
from typing import Any

import numpy as np

import gaedu as ga
from gaedu._types import Array
from gaedu.classroom._checks import Wrong, call, describe, expect_function, expect_value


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
        tolerance=0.01,
    )
    return "The one far behind holds the pressure down to 1.4."


def same_beta(answer: Any) -> None:
    expect_function(
        answer,
        lambda c, k: k * math.log(c),
        cases=[(2, 1), (2, 0.25), (1.618, 3), (0.618, 2)],
        mistakes=[
            (lambda c, k: math.log(c), "The power k multiplies the exponent too."),
            (lambda c, k: k * math.log2(c), "The base of the scaling is e: use np.log."),
            (lambda c, k: k * math.log10(c), "The base of the scaling is e: use np.log."),
            (lambda c, k: c**k, "That is the new base. Which power of e gives it?"),
        ],
        hint="Write c as exp(ln c), and multiply the exponents.",
    )


def any_cost(answer: Any) -> str:
    for listed in ([1, 2, 4, 7], [30, -5, 0, 12, -5], [-1000, -1002, -1001], [3, 3, 3], [0, 0]):
        costs = np.array(listed, dtype=float)
        slices = _slices(answer, costs)
        opening = f"The costs {describe(listed)} get the slices {describe(slices.round(3))}."
        gaps = slices[:, None] - slices
        if np.any(gaps[costs[:, None] < costs] <= 0):
            raise Wrong(f"{opening}\nHint: A lower cost must get a larger slice.")
        if np.any(np.abs(gaps[costs[:, None] == costs]) > 1e-9):
            raise Wrong(f"{opening}\nHint: Equal costs must get equal slices.")
        for change, moved, hint in [
            ("Adding 32", costs + 32, "Measure from a level that moves with the costs."),
            ("Multiplying by 1.8", costs * 1.8, "A fixed number in your formula has units."),
        ]:
            if not np.allclose(_slices(answer, moved), slices, atol=1e-4):
                raise Wrong(f"{opening} {change} changes them.\nHint: {hint}")
    return "Your wheel depends on neither the units nor the zero."


def _slices(answer: Any, costs: Array) -> Array:
    F = np.asarray(call(answer, costs), dtype=float)
    opening = f"The costs {describe(costs)} get the fitness {describe(F)}."
    if F.shape != costs.shape:
        raise Wrong(f"{opening}\nHint: Return one fitness for each cost.")
    if not np.isfinite(F).all():
        raise Wrong(f"{opening}\nHint: Look for a division by zero, or an overflow.")
    if F.min() < 0:
        raise Wrong(f"{opening}\nHint: The wheel cannot take a negative fitness.")
    return ga.selection.shares(F)


def in_a_hurry(answer: Any) -> str:
    def scaling(F: Array) -> Array:
        return np.asarray(call(answer, F))

    trial = np.array([[12.0, 15.0, 20.0], [24.0, 25.0, 27.0]])
    scaled = scaling(trial)
    if scaled.shape != trial.shape or not np.all(np.isfinite(scaled) & (scaled >= 0)):
        raise Wrong(
            f"For {describe(trial)} your function returns {describe(scaled)}.\n"
            "Hint: Return an array of the same shape, with no negative or infinite number."
        )
    ones = ga.Problem(lambda x: x.sum(axis=0), [(0, 1)] * 30, maximize=True, vectorized=True)
    simple = ga.SimpleGA(
        coding=ga.Binary(bits=1),
        population=50,
        crossover_rate=1,
        mutation_rate=0.005,
        scaling=scaling,
    )
    mean = ga.repeat(simple, ones, runs=100, evaluations=600, seed=0).best_value.mean()
    outcome = f"Over 100 runs the best string has {mean:.2f} ones on average."
    if mean >= 28:
        return outcome
    slices = ga.selection.shares(scaled)
    if not np.allclose(slices[:1], ga.selection.shares(scaling(trial[:1]).clip(min=0))):
        hint = "One run's slices depend on the other runs. Give max, min and mean axis=1."
    elif slices[1, -1] < slices[1, 0]:
        hint = "Your scaling favours the worst. Check its sign."
    else:
        hint = "Raise the pressure. Linear scaling cannot go far: it stops when the worst gets 0."
    raise Wrong(f"{outcome}\nHint: {hint}")


CHECKS = {
    "scale-by-hand": scale_by_hand,
    "same-beta": same_beta,
    "any-cost": any_cost,
    "in-a-hurry": in_a_hurry,
}
