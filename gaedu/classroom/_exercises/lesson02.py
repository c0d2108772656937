"""Checks for lesson 02, a first genetic algorithm."""

import functools
import operator
from typing import Any

import gaedu as ga
from gaedu.classroom._checks import Wrong, expect_function, expect_value


def expected_copies(answer: Any) -> str:
    expect_value(
        answer,
        4 * 64 / 100,
        mistakes={
            64 / 100: "That is its share of the wheel, for one spin. There are four spins.",
            4 * 8 / 18: "The slices follow the fitness, which is x squared, not x.",
            4 * 64 / 84: "Both copies of 00100 have a slice, so count both in the total.",
            3: "Do not round: an expected number need not be whole.",
        },
        hint="Decode each string, square it, and find the last one's share of the total.",
        tolerance=0.006,
    )
    return "One individual in four expects well over half of the places."


def no_flip(answer: Any) -> None:
    expect_function(
        answer,
        lambda bits, rate: (1 - rate) ** bits,
        cases=[(2, 0.1), (20, 0.05), (20, 0.001), (330, 0.01)],
        mistakes=[
            (
                lambda bits, rate: 1 - bits * rate,
                "bits * rate is the expected number of flips, not a probability: it can exceed 1.",
            ),
            (lambda bits, rate: rate**bits, "That is the chance that every bit flips."),
            (lambda bits, rate: 1 - (1 - rate) ** bits, "That is the chance of at least one flip."),
        ],
        hint="Start with the chance that one bit stays as it is. Independent chances multiply.",
    )


def best_reachable(answer: Any) -> str:
    def values(population: list[str]) -> list[int]:
        return [int(string, 2) for string in population]

    expect_function(
        answer,
        lambda population: functools.reduce(operator.or_, values(population)),
        cases=[["0100", "0001"], ["110", "010"], ["10000", "00100", "00001", "10100"], ["00"]],
        mistakes=[
            (lambda p: max(values(p)), "Selection stops there, but crossover can join good genes."),
            (lambda p: 2 ** len(p[0]) - 1, "Can a place become 1 if every string has 0 there?"),
            (lambda p: sum(values(p)), "Two strings with a 1 in the same place give only one 1."),
        ],
        hint="Look at one place at a time, across all the strings. Return x, not its fitness.",
    )
    return "Whatever lies beyond that needs mutation."


def small_budget(answer: Any) -> str:
    names = {"population", "crossover_rate", "mutation_rate"}
    if not isinstance(answer, dict) or set(answer) != names:
        raise Wrong("Give a dictionary with population, crossover_rate and mutation_rate.")
    ones = ga.Problem(lambda x: x.sum(axis=0), [(0, 1)] * 30, maximize=True, vectorized=True)
    simple = ga.SimpleGA(coding=ga.Binary(bits=1), **answer)
    mean = ga.repeat(simple, ones, runs=300, evaluations=2000, seed=0).best_value.mean()
    outcome = f"Over 300 runs the best string has {mean:.2f} ones on average."
    if mean >= 26.8:
        return outcome
    if simple.mutation_rate > 0.015:
        hint = "So many flips undo what selection gains. Lower the mutation rate."
    elif simple.population > 70:
        hint = f"That leaves only {2000 // simple.population} generations. Try fewer individuals."
    elif simple.population < 35:
        hint = "A population this small loses good genes by chance. Try more individuals."
    elif simple.crossover_rate < 0.8:
        hint = "Good genes from different strings rarely meet. Cross more often."
    else:
        hint = "You are close. Try a mutation rate that flips one bit in every five or so children."
    raise Wrong(f"{outcome}\nHint: {hint}")


CHECKS = {
    "expected-copies": expected_copies,
    "no-flip": no_flip,
    "best-reachable": best_reachable,
    "small-budget": small_budget,
}
