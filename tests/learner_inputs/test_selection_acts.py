"""Selection either favours the better points, or the run says why it does not."""

import warnings
from functools import partial

import numpy as np
import pytest

import gaedu as ga
from gaedu import fitness, selection
from gaedu.algorithms.search import Search
from gaedu.algorithms.steady_state import gene_pool

ON_THE_WHEEL = [
    ga.SimpleGA,
    ga.GradientGA,
    ga.DifferenceGA,
    ga.HybridGA,
    partial(ga.SteadyStateGA, selection=gene_pool),
    partial(ga.SimpleGA, coding=ga.Real(), selection=selection.rounded),
]
ANYWHERE = np.random.default_rng(0).uniform(-5, 5, (2, 1000))


def bowl(x):
    return (x[0] - 1) ** 2 + (x[1] + 2) ** 2


def study(algorithm, objective, runs=10, **options):
    problem = ga.Problem(objective, [(-5, 5)] * 2, vectorized=True, **options)
    return ga.repeat(algorithm, problem, runs=runs, generations=15, seed=0)


@pytest.mark.parametrize("kind", [*ON_THE_WHEEL, partial(ga.SimpleGA, selection=selection.rank)])
def test_a_map_that_makes_every_fitness_zero(kind):
    with pytest.warns(RuntimeWarning, match="fitness was level.*ranged from 2.*c_max"):
        study(kind(fitness=partial(fitness.below, c_max=100)), lambda x: bowl(x) + 200)


@pytest.mark.parametrize("kind", ON_THE_WHEEL)
@pytest.mark.parametrize("sign", [1, -1])
def test_a_large_penalty_is_named(kind, sign):
    remedy = f"{sign * 1e6:.3g}".replace("+", r"\+") + f".*Return {sign * np.inf} .*tournament"
    with pytest.warns(RuntimeWarning, match=remedy) as caught:
        study(kind(), lambda x: sign * (bowl(x) + 1e6 * (x[0] > 4)), maximize=sign < 0)
    assert len(caught) == 1


@pytest.mark.parametrize(
    ("algorithm", "penalty"),
    [
        (ga.SimpleGA(selection=selection.tournament), 1e6),
        (ga.SimpleGA(), np.inf),
        (ga.SimpleGA(), 100),
        (ga.SimpleGA(fitness=lambda J: 1 / (1 + J)), 1e6),
        (ga.SteadyStateGA(), 1e6),
        (ga.MultiElitistGA(), 1e6),
    ],
)
def test_the_remedies_work_without_a_warning(algorithm, penalty):
    cured = study(algorithm, lambda x: np.where(x[0] > 4, penalty, bowl(x)), runs=40)
    assert np.median(bowl(cured.population.T)) < np.median(bowl(ANYWHERE)) / 2


def test_a_large_offset_is_named_unless_the_fitness_is_stretched():
    with pytest.warns(RuntimeWarning, match="nearly level.*min_max"):
        study(ga.SimpleGA(), lambda x: 1e6 - bowl(x), maximize=True)
    for algorithm in (ga.SimpleGA(scaling=fitness.min_max), ga.GradientGA(), ga.DifferenceGA()):
        stretched = study(algorithm, lambda x: 1e6 - bowl(x), maximize=True)
        assert np.median(1e6 - stretched.history.mean[:, -1]) < 10


def test_a_temperature_in_the_wrong_units_is_named():
    with pytest.warns(RuntimeWarning, match="Lower the temperature"):
        study(ga.SimpleGA(selection=selection.boltzmann), lambda x: 1e-9 * bowl(x))


def test_fitness_too_small_for_a_float_keeps_its_shares():
    shares = selection.shares(fitness.exponential([[2000, 2001, 2002], [0, 1, 2]], 0.5))
    assert shares == pytest.approx(np.array([[4, 2, 1]] * 2) / 7)
    shares = selection.shares(fitness.power_scaling([1e-200, 2e-200, 0], 2))
    assert shares == pytest.approx([0.2, 0.8, 0])
    assert fitness.power_scaling([0, 0]).tolist() == [0, 0]


@pytest.mark.parametrize(
    "call",
    [
        lambda: fitness.linear_scaling([1e308, 1.2e308, 1.7e308]),
        lambda: fitness.min_max([-1e308, 1e308]),
        lambda: fitness.linear([1e308], a=10),
        lambda: fitness.exponential_scaling([1e308, 1.7e308], beta=2),
    ],
)
def test_fitness_too_large_for_a_float_is_an_error(call):
    with pytest.raises(ValueError, match=r"too large for a float\. Divide"):
        call()


@pytest.mark.parametrize("forbidden", [np.inf, np.nan])
@pytest.mark.parametrize(
    ("settings", "share"),
    [
        ({}, 1),
        ({"selection": selection.rounded}, 1),
        ({"selection": selection.boltzmann}, 1),
        ({"scaling": fitness.linear_scaling}, 1),
        ({"fitness": partial(fitness.below, c_max=0)}, 1),
        ({"selection": selection.tournament, "fitness": np.negative}, 1 - 0.95**2),
        ({"selection": selection.rank, "scaling": fitness.power_scaling}, 2 / 20),
    ],
)
def test_the_only_allowed_point_is_preferred(settings, share, forbidden):
    problem = ga.Problem(lambda x: np.where(x[0] == 7, 3, forbidden), (0, 19), vectorized=True)
    search = Search(problem, runs=1)
    breeder = ga.Breeder(search, np.random.default_rng(0), **settings)
    scores = search.evaluate(np.arange(20.0).reshape(1, 20, 1))
    parents = breeder.select(breeder.fitness(scores), 20_000)
    assert np.mean(parents == 7) == pytest.approx(share, abs=0.01)


@pytest.mark.parametrize("kind", ON_THE_WHEEL[:4])
def test_one_allowed_point_fills_the_next_generation(kind):
    problem = ga.Problem(lambda x: bowl(x) if x[0] > 4.5 else np.inf, [(-5, 5)] * 2)
    x0 = [[4.8, 0]] + [[0, 0]] * 9
    still = kind(population=10, mutation_rate=0)
    result = ga.run(still, problem, x0=x0, generations=1, seed=0)
    assert np.sum(result.population[:, 0] > 4.7) >= 9  # The hybrid adds one point of its own.


def test_no_warning_on_the_courses_problems(kind):
    for name in ga.functions.__all__:
        for seed in range(8):
            with warnings.catch_warnings(record=True, action="always") as caught:
                ga.run(kind(), getattr(ga.functions, name)(), generations=3, seed=seed)
            assert not caught, (name, seed)
