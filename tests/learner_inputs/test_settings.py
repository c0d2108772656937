"""Settings, stops and sizes."""

import numpy as np
import pytest

import gaedu as ga

SINE, CAMEL = ga.functions.sine(), ga.functions.camel()
WITH_ELITES = [ga.SimpleGA, ga.GradientGA, ga.DifferenceGA, ga.HybridGA]


def kept(algorithm, problem=SINE):
    return ga.run(algorithm, problem, generations=12, seed=0, keep_populations=True).history


@pytest.mark.parametrize("population", [3, 9, 10])
def test_the_population_keeps_its_size(kind, population):
    assert kept(kind(population=population)).x.shape == (13, population, 2)


@pytest.mark.parametrize("kind", WITH_ELITES)
@pytest.mark.parametrize("elites", [1, 3])
def test_elites_survive_unchanged(kind, elites):
    history = kept(kind(population=10, elites=elites, crossover_rate=1, mutation_rate=0.5))
    assert history.x.shape == (13, 10, 2)
    for t in range(12):
        for elite in history.genes[t, np.argsort(-history.values[t], kind="stable")[:elites]]:
            assert (history.genes[t + 1] == elite).all(axis=1).any()


@pytest.mark.parametrize("crossover_rate", [0, 1])
@pytest.mark.parametrize("mutation_rate", [0, 1])
def test_rates_of_zero_and_one(kind, crossover_rate, mutation_rate):
    history = kept(kind(crossover_rate=crossover_rate, mutation_rate=mutation_rate))
    np.testing.assert_allclose(SINE.values(history.x), history.values)


@pytest.mark.parametrize(
    ("settings", "advice"),
    [
        ({"mutation_rate": 5}, "Did you mean 0.05"),
        ({"crossover_rate": -0.1}, "from 0 to 1"),
        ({"mutation_rate": "0.1"}, "must be a number"),
        ({"mutation_rate": np.nan}, "finite number"),
        ({"population": 0}, "at least"),
        ({"population": 10.5}, "whole number"),
        ({"population": 10**9}, "the limit is 1,000,000"),
        ({"coding": ga.Binary}, "with its brackets"),
        ({"crossover": "uniform"}, "without quotes"),
    ],
)
def test_bad_settings_are_refused(kind, settings, advice):
    with pytest.raises((TypeError, ValueError), match=advice):
        kind(**settings)


@pytest.mark.parametrize(("problem", "target"), [(SINE, 33), (CAMEL, -0.5)])
def test_a_stop_on_target(algorithm, problem, target):
    study = ga.repeat(algorithm, problem, runs=10, generations=60, target=target, seed=0)
    np.testing.assert_allclose(problem.values(study.best_x), study.best_value, rtol=1e-14)
    met = study.best_value >= target if problem.maximize else study.best_value <= target
    np.testing.assert_array_equal(met, study.reached)
    assert met.any()


def test_a_whole_float_counts_as_a_whole_number(kind):
    assert ga.run(kind(population=1e1), CAMEL, generations=1e1, seed=0).generations == 10


@pytest.mark.parametrize(
    ("population", "options", "limit"),
    [
        (10**6, {"runs": 1000, "generations": 1}, "the limit is 50,000,000"),
        (20, {"runs": 10**6, "generations": 1}, "the limit is 100,000"),
        (20, {"runs": 1, "generations": 10**9}, "limit is 1,000,000 generations"),
        (20, {"runs": 1000, "generations": 10**5}, "20,000,000 for runs × generations"),
        (20, {"runs": 1, "evaluations": 10**12}, "limit is 1,000,000 generations"),
        (100, {"generations": 10**5, "keep_populations": True}, "the limit is 1 GB"),
    ],
)
def test_too_much_is_refused_at_the_start(kind, population, options, limit):
    batches = []
    problem = ga.Problem(lambda x: batches.append(1) or x[0], (0, 1), vectorized=True)
    with pytest.raises(ValueError, match=limit):
        ga.repeat(kind(population=population), problem, seed=0, **options)
    assert len(batches) < 100


@pytest.mark.parametrize("settings", [{"bits": 54}, {"precision": 1e-20}])
def test_too_many_bits_are_refused(settings):
    with pytest.raises(ValueError, match=r"limit (is|of) 53"):
        ga.run(ga.SimpleGA(coding=ga.Binary(**settings)), SINE, generations=1)


@pytest.mark.parametrize(
    ("algorithm", "problem", "stop", "advice"),
    [
        (ga.SimpleGA, SINE, {"generations": 1}, r"SimpleGA\(\)"),
        (SINE, ga.SimpleGA(), {"generations": 1}, "first argument is the algorithm"),
        (ga.SimpleGA(), ga.functions.sine, {"generations": 1}, "must be a Problem"),
        (ga.SimpleGA(), SINE, {}, "Say when to stop"),
        (ga.SimpleGA(), SINE, {"generations": 1, "seed": -1}, "seed must be at least 0"),
    ],
)
def test_a_call_in_the_wrong_form(algorithm, problem, stop, advice):
    with pytest.raises((TypeError, ValueError), match=advice):
        ga.run(algorithm, problem, **stop)
