"""Checks for lesson 02, a first genetic algorithm."""

import functools
import itertools
import operator
from typing import Any

import gaedu as ga
from gaedu.classroom.exercises.judging import (
    Wrong,
    best_on_onemax,
    dictionary,
    expect_choice,
    expect_function,
    expect_value,
    generator,
    with_settings,
)


def expected_copies(answer: Any) -> str:
    expect_value(
        answer,
        4 * 64 / 100,
        mistakes={
            64 / 100: "That is its share of the wheel, for one spin. There are four spins.",
            4 * 8 / 18: "The slices follow the fitness, which is x squared, not x.",
            4 * 64 / 84: "Both copies of 00100 have a slice, so count both in the total.",
            3: "Do not round: an expected number need not be whole.",
            2: "Do not round: an expected number need not be whole.",
        },
        hint="Decode each string, square it, and find the last one's share of the total.",
    )
    return "One individual in four expects well over half of the places."


def cross_and_flip(answer: Any) -> None:
    expect_value(
        answer,
        [0b10001, 0b01110],
        mistakes=[
            ([0b10011, 0b01110], "The crossover is right. Now flip gene 4 of the first child."),
            ([0b10010, 0b01110], "You flipped gene 5. In the text we count genes from 1."),
            ([0b11011, 0b01110], "You flipped gene 2. Count the genes from the left."),
            ([0b01110, 0b10001], "Those are the right children, in the other order."),
            ([0b10101, 0b01010], "A cut after gene 2 leaves two genes in the head, not three."),
            ([10001, 1110], "Those are the right genotypes. Now decode each to its number x."),
            (["10001", "01110"], "Those are the right genotypes. Now decode each to its number x."),
            ([17**2, 14**2], "Those are the fitness values. The phenotype is x itself."),
        ],
        hint="Write the parents as 10|110 and 01|011. Exchange the tails, then flip and decode.",
    )


def stuck_population(answer: Any) -> str:
    expect_choice(
        answer,
        "c",
        mistakes={
            "a": "Cross 11011101 with itself, at any cut. What are the children?",
            "b": "Work out the next generation. Can it differ from this one?",
            "d": "Look at locus 3. Does any of the copies have a 1 there?",
        },
    )
    return "Now compare your explanation with the model answer."


def pack_a_bag(answer: Any) -> str:
    kilograms = [9, 7, 6, 5, 5, 4, 3, 3, 2, 1]
    prices = [19, 15, 11, 12, 8, 9, 7, 4, 5, 1]

    def total(genes: list[int], amounts: list[int]) -> int:
        return sum(itertools.compress(amounts, genes))

    def price(genes: list[int], limit: int = 20) -> int:
        return total(genes, prices) if total(genes, kilograms) <= limit else 0

    bags = [list(genes) for genes in itertools.product([0, 1], repeat=len(prices))]
    expect_function(
        answer,
        price,
        cases=sorted(bags, key=sum),
        mistakes=[
            (lambda genes: total(genes, prices), "A bag of more than 20 kg must score 0."),
            (lambda genes: price(genes, limit=19), "A bag of exactly 20 kg is allowed."),
            (
                lambda genes: total(genes, kilograms) if price(genes) else 0,
                "That is the weight of the bag. Return its price.",
            ),
        ],
        hint="Add the weights and the prices of the things whose gene is 1. Then test the weight.",
    )
    return (
        f"The best of all {len(bags):,} bags is worth {max(map(price, bags))}. Can the GA find it?"
    )


def no_flip(answer: Any) -> None:
    expect_function(
        answer,
        lambda bits, rate: (1 - rate) ** bits,
        cases=[(2, 0.1), (20, 0.05), (20, 0.001), (330, 0.01), (1, 0.3), (5, 0.5), (7, 0.0)],
        mistakes=[
            (
                lambda bits, rate: 1 - bits * rate,
                "bits * rate is the expected number of flips, not a probability. Chances multiply.",
            ),
            (lambda bits, rate: rate**bits, "That is the chance that every bit flips."),
            (lambda bits, rate: 1 - (1 - rate) ** bits, "That is the chance of at least one flip."),
            (lambda bits, rate: 1 - rate**bits, "That is the chance that not every bit flips."),
            (lambda bits, rate: 1 - rate, "That is for one bit. All the bits must stay."),
        ],
        hint="Start with the chance that one bit stays as it is. Independent chances multiply.",
    )


def best_reachable(answer: Any) -> str:
    def values(population: list[str]) -> list[int]:
        return [int(string, 2) for string in population]

    def gathered(population: list[str]) -> int:
        return functools.reduce(operator.or_, values(population))

    def crossed_once(population: list[str]) -> int:
        pairs = itertools.product(population, repeat=2)
        return max(values([a[:cut] + b[cut:] for a, b in pairs for cut in range(len(a))]))

    rng = generator()
    sparse = [ga.bits.text((rng.random((size, 10)) < 0.2) * 1) for size in range(2, 9)]
    expect_function(
        answer,
        gathered,
        cases=[
            ["0100", "0001"],
            ["110", "010"],
            ["101", "010"],
            ["10000", "00100", "00001", "10100"],
            ["00"],
            *sparse,
        ],
        mistakes=[
            (lambda p: max(values(p)), "Selection stops there, but crossover can join good genes."),
            (crossed_once, "That is one crossover. The children can cross again, and again."),
            (lambda p: gathered(p[:2]), "Genes can come from all the strings, not only two."),
            (lambda p: 2 ** len(p[0]) - 1, "Can a place become 1 if every string has 0 there?"),
            (lambda p: sum(values(p)), "Two strings with a 1 in the same place give only one 1."),
            (lambda p: gathered(p) ** 2, "That is the fitness. Return x itself."),
            (lambda p: f"{gathered(p):0{len(p[0])}b}", "That is the right string. Decode it to x."),
        ],
        hint="Look at one place at a time, across all the strings.",
    )
    return "Whatever lies beyond that needs mutation."


def small_budget(answer: Any) -> str:
    settings = dictionary(answer, ["population", "crossover_rate", "mutation_rate"])
    simple = with_settings(ga.SimpleGA(coding=ga.Binary(bits=1)), settings)
    if simple.population > 2000:
        raise Wrong("The budget does not even cover the start.", "Try far fewer individuals.")
    best, outcome = best_on_onemax(simple, 2000, runs=(300, 3000), at_least=26.8)
    return best.conclude(outcome, _budget_hint(simple))


def _budget_hint(simple: ga.SimpleGA) -> str:
    if simple.mutation_rate > 0.03:
        return "So many flips undo what selection gains. Lower the mutation rate."
    if simple.population > 70:
        return "A population this large leaves few generations. Try fewer individuals."
    if simple.population < 30:
        return "A population this small loses good alleles by chance. Try more individuals."
    if simple.crossover_rate < 0.9:
        return "Crossover brings together good genes from different strings. Cross more often."
    if simple.mutation_rate > 0.01:
        return "Flips undo some of what selection gains. Lower the mutation rate a little."
    if simple.mutation_rate < 0.005:
        return "Only mutation brings back a lost allele. Raise the mutation rate a little."
    return "You are close. The smaller the population, the more mutation it needs."
