"""Operators that learners write or mismatch."""

from functools import partial

import numpy as np
import pytest

import gaedu as ga

SINE = ga.functions.sine()
SLOPE = ga.Problem(lambda x: x.sum(axis=0), [(0, 1)] * 6, vectorized=True)


def study(algorithm, problem=SLOPE):
    return ga.repeat(algorithm, problem, runs=20, generations=10, seed=0)


def test_a_learners_operators_are_used(kind):
    used = set()

    def crossover(a, b, rng):
        used.add("crossover")
        swapped = rng.random(a.shape) < 0.5
        return np.where(swapped, b, a), np.where(swapped, a, b)

    def mutation(genes, rate, rng):
        used.add("mutation")
        return np.where(rng.random(genes.shape) < rate, 1 - genes, genes)

    study(kind(crossover=crossover, mutation=mutation))
    assert used == {"crossover", "mutation"}


def test_a_crossover_written_for_one_pair_is_noticed(kind):
    def crossover(a, b, rng):
        cut = rng.integers(len(a))
        return np.concatenate([a[:cut], b[cut:]]), np.concatenate([b[:cut], a[cut:]])

    with pytest.warns(RuntimeWarning, match=r"a\[\.\.\., :cut\]"):
        study(kind(crossover=crossover))


def test_a_mutation_written_for_one_chromosome_is_noticed():
    def mutation(genes, rate, rng):
        for i in range(len(genes)):
            if rng.random() < rate:
                genes[i] = 1 - genes[i]
        return genes

    with pytest.warns(RuntimeWarning, match="every individual or none"):
        study(ga.SimpleGA(mutation=mutation, mutation_rate=0.1))


@pytest.mark.parametrize(
    "settings",
    [{"fitness": lambda J: J}, {"scaling": lambda F: np.exp(-F)}],
    ids=["map", "scaling"],
)
def test_a_fitness_that_points_the_wrong_way_is_noticed(settings):
    with pytest.warns(RuntimeWarning, match="selection works against you"):
        study(ga.SimpleGA(**settings))


@pytest.mark.parametrize(
    ("settings", "advice"),
    [
        ({"mutation": lambda genes, rate, rng: None}, "returned None"),
        ({"mutation": lambda genes: genes}, r"mutation\(genes, rate, rng\)"),
        ({"crossover": lambda a, b, rng: a}, "two arrays"),
        ({"crossover": lambda a, b, rng: (a[0], b[0])}, "returned shape"),
    ],
)
def test_an_operator_of_the_wrong_form_is_explained(kind, settings, advice):
    with pytest.raises((TypeError, ValueError), match=advice):
        study(kind(**settings))


@pytest.mark.parametrize(
    ("settings", "advice"),
    [
        ({"crossover": ga.crossover.arithmetic}, r"coding=Real\(\)"),
        ({"mutation": ga.mutation.non_uniform}, r"coding=Real\(\)"),
        ({"coding": ga.Real(), "mutation": ga.mutation.bit_flip}, "Only bits can be flipped"),
        ({"selection": lambda F, count, rng: F}, "whole numbers"),
        ({"selection": partial(ga.selection.tournament, size=0)}, "at least 1"),
        ({"fitness": lambda J: -J}, "fitness map"),
        ({"fitness": lambda J: J.sum()}, "one number for each individual"),
    ],
)
def test_parts_that_do_not_fit_together_are_explained(settings, advice):
    with pytest.raises(ValueError, match=advice):
        study(ga.SimpleGA(**settings), SINE)
