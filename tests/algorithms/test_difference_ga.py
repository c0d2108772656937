"""Equations (8) to (11) of He and Liang, and the problems that both their GAs must take."""

import warnings

import numpy as np
import pytest

import gaedu as ga
from gaedu.algorithms.difference import DifferenceGA
from gaedu.algorithms.gradient import GradientGA

pytestmark = pytest.mark.filterwarnings("error")
each_algorithm = pytest.mark.parametrize("kind", [GradientGA, DifferenceGA])


def wheels(start, steps, maximize=False, objective=lambda x: x[0], **settings):
    """Let every individual breed once and move by its step. Return the first two wheels."""
    seen = []

    class Placed(ga.Integer):
        def _random(self, size, rng):
            return np.reshape(start, size)

    def in_order(F, count, rng):
        seen.append(F[0])
        return np.arange(count)[None]

    algorithm = DifferenceGA(
        coding=Placed(),
        population=len(start),
        selection=in_order,
        mutation=lambda genes, rate, rng: genes + np.reshape(steps, genes.shape),
        **{"crossover_rate": 0, "elites": 0, **settings},
    )
    ga.run(algorithm, ga.Problem(objective, (0, 99), maximize=maximize), generations=2, seed=0)
    return seen


def test_equation_8_when_minimising():
    # The children 10, 14, 20 stretch to 1, 0.6, 0. Parent minus child is 0, 6, -2.
    _, second = wheels([10, 20, 18], [0, -6, 2], weight=0.75)
    assert second == pytest.approx([0.75 + 0.25 * 2 / 8, 0.75 * 0.6 + 0.25, 0])


def test_when_maximising_a_rise_is_the_gain():
    _, second = wheels([10, 20, 18], [0, -6, 2], maximize=True, weight=0)
    assert second == pytest.approx([6 / 8, 0, 1])


def test_generation_0_and_equal_gains_keep_the_old_fitness():
    first, second = wheels([10, 20, 18], [1, 1, 1], maximize=True)
    assert (first.tolist(), second.tolist()) == ([10, 20, 18], [11, 21, 19])


def test_equal_values_keep_the_old_fitness():
    assert wheels([10, 20, 18], [5, -5, -3], maximize=True)[1].tolist() == [15, 15, 15]


def test_an_elite_has_gained_nothing():
    # The elite 30 comes first, then the children of 10 and 20.
    _, second = wheels([10, 20, 30], [3, -1], maximize=True, weight=0, elites=1)
    assert second == pytest.approx([1 / 4, 1, 0])


@pytest.mark.parametrize(("rate", "mates"), [(1, [20, 10, 40]), (0, [10, 20, 40])])
def test_a_difference_of_ones_own_sees_both_parents(rate, mates):
    calls = []

    def difference(*scores):
        calls.append([each[0].tolist() for each in scores])
        return scores[2]

    _, second = wheels(
        [10, 20, 40],
        [1, 1, 1],
        maximize=True,
        weight=0,
        difference=difference,
        crossover=lambda a, b, rng: (b, a),
        crossover_rate=rate,
    )
    assert calls[0] == [[mate + 1 for mate in mates], [10, 20, 40], mates]
    assert second == pytest.approx([(mate - 10) / 30 for mate in mates])


def test_no_value_means_no_slice_and_no_gain_to_pass_on():
    def holed(x):
        return np.inf if x[0] > 50 else x[0]

    # The gains are unknown (so 0), 4 and -4, and the last child has no value.
    _, second = wheels([60, 20, 10, 30], [-30, -4, 4, 30], objective=holed, weight=0)
    assert second == pytest.approx([0.5, 1, 0, 0])


def test_the_mutation_rate_is_for_each_string():
    copying = DifferenceGA(
        crossover_rate=0,
        elites=0,
        selection=lambda F, count, rng: np.tile(np.arange(count), (len(F), 1)),
    )
    genes = ga.repeat(
        copying, ga.functions.phrase(), runs=1000, generations=1, seed=0, keep_populations=True
    ).history.genes
    changed = (genes[:, 0] != genes[:, 1]).sum(axis=-1)
    assert changed.max() == 1
    assert changed.mean() == pytest.approx(0.7 * 25 / 26, abs=0.02)  # four standard errors


@pytest.mark.parametrize("text", ["a", "To Be", "遗传 算法", "<b>$x$</b>"])
def test_any_phrase_evolves(text):
    phrase = ga.functions.phrase(text)
    result = ga.run(DifferenceGA(), phrase, target=len(text), seed=0)
    assert phrase.describe(result.best_x) == text
    assert result.evaluations == 10 + 9 * result.generations


@pytest.mark.parametrize(
    ("difference", "message"), [("own", "must be a function"), (lambda *_: None, "returned None")]
)
def test_a_bad_difference_is_explained(difference, message):
    with pytest.raises((TypeError, ValueError), match=message):
        ga.run(DifferenceGA(difference=difference), ga.functions.phrase(), generations=1)


@each_algorithm
@pytest.mark.parametrize("selection", [ga.selection.roulette, ga.selection.tournament])
@pytest.mark.parametrize(("population", "variables"), [(2, 1), (3, 20), (9, 2)])
@pytest.mark.parametrize(
    ("objective", "options"),
    [
        (lambda x: -1 - np.sum(x**2, axis=0), {"maximize": True}),
        (lambda x: 1e200 * np.sum(x**2, axis=0), {}),
        (lambda x: 0 * x[0], {}),
        (lambda x: np.sqrt(x[0]), {}),
        (lambda x: np.sum(x, axis=0), {"integrality": True}),
    ],
    ids=["negative", "huge", "constant", "half NaN", "whole"],
)
def test_awkward_problems(kind, selection, population, variables, objective, options):
    def inside(x):
        assert np.all(np.abs(x) <= 3)
        return objective(x)

    problem = ga.Problem(inside, [(-3, 3)] * variables, vectorized=True, **options)
    algorithm = kind(population=population, selection=selection)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "The objective is NaN")
        study = ga.repeat(
            algorithm, problem, runs=12, evaluations=100, seed=0, keep_populations=True
        )
    found = ~np.isnan(study.best_value)
    assert problem.values(study.best_x[found]) == pytest.approx(study.best_value[found])
    assert study.history.x.shape[2] == population
    assert np.all(study.evaluations == 100)


@each_algorithm
def test_the_elite_never_gets_worse_and_the_bowl_is_found(kind):
    bowl = ga.Problem(lambda x: (x[0] - 1) ** 2 + x[1] ** 2, [(-5, 5)] * 2, vectorized=True)
    study = ga.repeat(kind(), bowl, runs=20, generations=200, seed=0)
    assert np.all(np.diff(study.history.leader) <= 0)
    assert np.median(study.best_value) < 1e-3  # as many blind guesses would reach about 1e-2
