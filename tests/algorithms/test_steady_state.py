"""Liang, Zhou and Li's equations on cases worked out on paper, and the algorithm built on them."""

import random
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

import gaedu as ga
from gaedu.algorithms.steady_state import (
    SteadyStateGA,
    directed_step,
    gene_pool,
    reciprocal,
    s_shaped,
)

VALLEY = ga.functions.rosenbrock(low=-16, high=16)
PAPER = SteadyStateGA(coding=ga.FixedPoint(), fitness=reciprocal)
EVERYTHING = SteadyStateGA(selection=gene_pool, scaling=s_shaped, alpha=0.1)


def pool_frequencies(F):
    drawn = gene_pool(F, 40_000, np.random.default_rng(0))
    return np.bincount(drawn, minlength=len(F)) / len(drawn)


def test_equation_4_and_11_at_rosenbrocks_own_start():
    assert reciprocal(VALLEY.values([[-1.2, 1], [1, 1]])) == pytest.approx([1 / 25.2, 1])


def test_equation_5_draws_from_rounded_copies_not_from_the_wheel():
    # The expected copies 2.2, 1.0, 0.6 and 0.2 round to 2, 1, 1 and 0.
    frequencies = pool_frequencies([11, 5, 3, 1])
    assert frequencies == pytest.approx([0.5, 0.25, 0.25, 0], abs=0.01)
    assert frequencies[3] == 0


def test_equation_7_on_each_of_its_four_branches():
    F = np.array([1, 2, 3, 4, 5, 6, 7])
    assert s_shaped(F, low=2, high=6) / F == pytest.approx([0, 0, 1 / 8, 1 / 2, 7 / 8, 1, 1])


def test_equation_8_weights_fitness_by_s():
    # S(F)F is 1/32, 1/4, 21/32 and 1, so the copies 0.06, 0.52, 1.35 and 2.06 round to 0, 1, 1, 2.
    frequencies = pool_frequencies(s_shaped([0.25, 0.5, 0.75, 1]))
    assert frequencies == pytest.approx([0, 0.25, 0.25, 0.5], abs=0.01)


def test_equation_9_fades_to_nothing():
    assert directed_step([3, 1], [10, -20], 0.2, 0.25) == pytest.approx([4.5, -2])
    assert directed_step([3, 1], [10, -20], 0.2, 1) == pytest.approx([3, 1])


def halved(genes, rate, rng):
    return genes / 2


@pytest.mark.parametrize(
    ("fitness", "slope"),
    [(reciprocal, lambda x: -2 * x / (1 + x**2) ** 2), (None, lambda x: -2 * x)],
)
@pytest.mark.parametrize("keep_parent", [False, True])
def test_equation_10_follows_the_slope_of_the_fitness(fitness, slope, keep_parent):
    asked = []

    def f(x):
        asked.append(x[0])
        return x[0] ** 2

    problem = ga.Problem(f, (-3, 3), gradient=lambda x: 2 * x)
    algorithm = SteadyStateGA(
        coding=ga.Real(),
        population=6,
        selection=lambda F, count, rng: np.zeros((1, count), dtype=int),
        mutation=halved,
        fitness=fitness,
        alpha=0.01,
        keep_parent=keep_parent,
    )
    result = ga.run(algorithm, problem, generations=2, seed=0, keep_populations=True)
    # Step 1 makes two new bests. Step 2, half way through the run, moves one of them.
    best = result.history.x[1, 0, 0]
    assert asked[-1] - best == pytest.approx(0.01 * 0.5 * slope(best), rel=1e-5)
    assert (result.evaluations, result.gradients) == (6 + 2 + 2 + 1, 1)
    last = result.history.x[2, :, 0].tolist()
    assert asked[-1] in last
    assert last.count(best) == 1 + keep_parent


def test_a_directed_mutant_is_due_once_for_each_improvement():
    exact = ga.Problem(lambda x: (x**2).sum(), [(-3, 3)] * 2, gradient=lambda x: 2 * x)
    algorithm = SteadyStateGA(alpha=0.05)
    with_gradient, without = (
        ga.repeat(algorithm, problem, runs=4, generations=60, seed=0)
        for problem in (exact, replace(exact, gradient=None))
    )
    gains = (np.diff(with_gradient.history.leader[:, :-1]) < 0).sum(axis=1)
    assert gains.min() > 0
    assert list(with_gradient.gradients) == list(gains)
    assert list(with_gradient.evaluations) == list(24 + 120 + gains)
    gains = (np.diff(without.history.leader[:, :-1]) < 0).sum(axis=1)
    assert list(without.evaluations) == list(24 + 120 + 5 * gains)


def test_a_worse_directed_mutant_does_not_replace_its_parent():
    study = ga.repeat(SteadyStateGA(alpha=1), VALLEY, runs=20, generations=60, seed=0)
    assert np.all(np.diff(study.history.leader) <= 0)


def test_a_list_of_alphas_is_dealt_out_in_turn():
    options = {"runs": 6, "generations": 80, "seed": 0}
    mixed = ga.repeat(replace(PAPER, alpha=[0, 0.01]), VALLEY, **options)
    plain = ga.repeat(PAPER, VALLEY, **options)
    assert np.array_equal(mixed.history.best[::2], plain.history.best[::2])
    assert np.all(mixed.evaluations[1::2] > plain.evaluations[1::2])


@pytest.mark.parametrize("pairs", [1, 3])
def test_survivors_are_the_best_of_parents_and_children(pairs):
    seen = []
    problem = ga.Problem(lambda x: seen.append(x[0]) or x[0], (0, 1))
    result = ga.run(
        SteadyStateGA(population=7, pairs=pairs),
        problem,
        generations=15,
        seed=0,
        keep_populations=True,
    )
    for step, values in enumerate(result.history.values):
        assert list(values) == sorted(seen[: 7 + 2 * pairs * step])[:7]


def test_children_win_ties():
    flat = ga.Problem(lambda x: 0, (0, 1))
    x = ga.run(SteadyStateGA(), flat, generations=1, seed=0, keep_populations=True).history.x
    assert np.array_equal(x[1, 2:], x[0, :-2])


def one_run_on_integers(rng, steps):
    """The paper's recommended GA, written apart from the package."""

    def cost(chromosome):
        x1, x2 = (
            (-1) ** (half >> 15) * (half & 0x7FFF) / 2048 for half in divmod(chromosome, 1 << 16)
        )
        return 100 * (x2 - x1**2) ** 2 + (1 - x1) ** 2

    population = [(cost(c), c) for c in (rng.getrandbits(32) for _ in range(24))]
    for _ in range(steps):
        (_, a), (_, b) = rng.choices(population, k=2)
        exchanged = (a ^ b) & rng.getrandbits(32)
        for parent in (a, b):
            child = parent ^ exchanged ^ sum(1 << bit for bit in range(32) if rng.random() < 0.1)
            population.append((cost(child), child))
        population = sorted(population)[:24]
    return population[12][0]


def test_it_progresses_like_a_plain_python_version():
    rng = random.Random(0)
    theirs = [one_run_on_integers(rng, 150) for _ in range(150)]
    ours = ga.repeat(PAPER, VALLEY, runs=150, generations=150, seed=0, keep_populations=True)
    assert stats.ks_2samp(ours.history.values[:, -1, 12], theirs).pvalue > 0.01


@pytest.mark.parametrize(
    ("problem", "target"),
    [
        (ga.Problem(lambda x: -1 - (x[0] - 1000) ** 2, (990, 1020), maximize=True), -1.001),
        (ga.Problem(lambda x: x[0] + x[1] - 50, zip([0, 2], [1, 2], strict=True)), -47.999),
        (ga.Problem(lambda x: (x[0] - 3) ** 2 + x[1], [(0, 9), (0, 1)], integrality=[1, 0]), 0.01),
        (ga.functions.phrase("Hi 你"), 4),
    ],
)
@pytest.mark.parametrize("algorithm", [SteadyStateGA(), EVERYTHING])
def test_it_solves_problems_unlike_the_papers(algorithm, problem, target):
    result = ga.run(algorithm, problem, target=target, generations=5000, seed=0)
    assert result.reached
    assert problem.values(result.best_x) == result.best_value


@settings(max_examples=40, derandomize=True, deadline=None)
@given(
    coding=st.sampled_from(
        [ga.Binary(), ga.Gray(bits=6), ga.FixedPoint(), ga.Real(), ga.Integer()]
    ),
    population=st.sampled_from([2, 3, 9]),
    variables=st.sampled_from([1, 2, 30]),
    budget=st.integers(1, 120),
    keep_parent=st.booleans(),
)
def test_it_keeps_its_size_its_box_and_its_budget(
    coding, population, variables, budget, keep_parent
):
    seen = []
    problem = ga.Problem(lambda x: seen.append(x) or -1e6 * x.sum(), [(-3, 5)] * variables)
    algorithm = replace(EVERYTHING, coding=coding, population=population, keep_parent=keep_parent)
    result = ga.run(algorithm, problem, evaluations=budget, seed=0, keep_populations=True)
    assert len(seen) == result.evaluations == budget
    assert -3 <= np.min(seen) <= np.max(seen) <= 5
    assert result.history.x.shape[1:] == (population, variables)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("value", [0, 7])
def test_a_constant_objective_raises_no_warning(value):
    flat = ga.Problem(lambda x: value, (0, 1))
    assert ga.run(EVERYTHING, flat, generations=20, seed=0).best_value == value


@pytest.mark.parametrize("fitness", [None, reciprocal])
def test_points_without_a_value_rank_last(fitness):
    half = ga.Problem(lambda x: np.sqrt(x[0]), (-1, 1), vectorized=True)
    algorithm = replace(EVERYTHING, population=3, fitness=fitness)
    with pytest.warns(RuntimeWarning, match="NaN at some points") as caught:
        study = ga.repeat(algorithm, half, runs=40, generations=200, seed=0)
    assert len(caught) == 1
    assert study.best_value.max() < 0.1


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: SteadyStateGA(alpha=2), "from 0"),
        (lambda: SteadyStateGA(alpha=[0.1, -1]), "from 0"),
        (lambda: SteadyStateGA(alpha=[]), "from 0"),
        (lambda: SteadyStateGA(alpha="0.1"), "must be a number"),
        (lambda: SteadyStateGA(keep_parent="no"), "True or False"),
        (lambda: SteadyStateGA(pairs=0), "at least 1"),
        (lambda: SteadyStateGA(population=5, pairs=3), "at most pairs=2"),
        (lambda: ga.run(SteadyStateGA(alpha=[0, 1]), VALLEY, generations=1), "Give one alpha"),
        (lambda: ga.run(PAPER, ga.functions.sine(), generations=1), "To maximise"),
        (lambda: reciprocal([3, -1]), "Add a constant"),
        (lambda: s_shaped([1], low=1, high=1), "below high"),
    ],
)
def test_bad_settings_are_explained(attempt, message):
    with pytest.raises((TypeError, ValueError), match=message):
        attempt()
