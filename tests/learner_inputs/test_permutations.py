"""Problems whose answer is an order, and what learners hand over with them."""

import pickle
from dataclasses import replace
from itertools import permutations

import numpy as np
import pytest

import gaedu as ga
from tests.lessons.notebook_code import from_lesson

PLACES = np.random.default_rng(0).random((7, 2))
GAPS = np.linalg.norm(PLACES[:, None] - PLACES, axis=-1)
IN_ORDER = list(range(7))
ABLE = [ga.SimpleGA(), ga.SteadyStateGA(), ga.DifferenceGA(), ga.RandomSearch()]
each_able = pytest.mark.parametrize("able", ABLE, ids=lambda each: type(each).__name__)


def length(tour):
    assert tour.dtype.kind == "i"
    assert (np.sort(tour.T) == IN_ORDER).all()
    return sum(GAPS[tour[i - 1], tour[i]] for i in range(7))


TOUR = ga.Problem(length, permutation=7)
UNTOUCHED = ga.Problem(lambda x: pytest.fail("It was evaluated."), permutation=7)


@each_able
def test_the_defaults_find_the_order_that_trying_everything_finds(able):
    shortest = min(length(np.array([0, *rest])) for rest in permutations(range(1, 7)))
    study = ga.repeat(able, replace(TOUR, vectorized=True), runs=9, evaluations=2000, seed=0)
    assert np.median(study.best_value) == pytest.approx(shortest)


@each_able
def test_a_result_holds_integers_that_can_index(able):
    seen = []
    result = ga.run(
        able,
        TOUR,
        generations=3,
        seed=0,
        keep_populations=True,
        callback=lambda so_far: seen.append(PLACES[so_far.best_x]),
    )
    assert length(result.best_x) == result.best_value == TOUR.values(result.best_x.tolist())
    assert PLACES[result.population].shape == PLACES[result.history.x[-1]].shape
    assert len(seen) == 4
    assert "permutation  of 0 to 6" in repr(result)


def test_one_point_vectorised_and_workers_give_the_same_run():
    plain = ga.run(ga.SimpleGA(), TOUR, generations=5, seed=0)
    for problem, workers in [(replace(TOUR, vectorized=True), 1), (TOUR, map)]:
        other = ga.run(ga.SimpleGA(), problem, generations=5, seed=0, workers=workers)
        assert (other.population == plain.population).all()


@each_able
def test_a_run_starts_from_a_guess_and_goes_on_from_a_saved_result(able):
    first = ga.run(able, TOUR, generations=0, x0=np.arange(7.0), seed=0)
    assert IN_ORDER in first.population.tolist()
    loaded = pickle.loads(pickle.dumps(first))
    later = ga.run(loaded.algorithm, loaded.problem, generations=2, x0=loaded, seed=1)
    assert later.best_value <= first.best_value


def test_an_error_keeps_the_best_order():
    values = iter(range(5, 0, -1))
    with pytest.raises(ZeroDivisionError):
        ga.run(
            ga.SimpleGA(), ga.Problem(lambda x: next(values, 0) or 1 / 0, permutation=7), target=0
        )
    assert ga.result_so_far().best_value == 1
    assert sorted(ga.result_so_far().best_x) == IN_ORDER


@pytest.mark.parametrize(
    "unable", [ga.GradientGA(), ga.MultiElitistGA(), ga.HybridGA(), ga.SteadyStateGA(alpha=0.5)]
)
def test_an_algorithm_that_needs_real_numbers_refuses_before_any_evaluation(unable):
    with pytest.raises(ValueError, match=r"needs real numbers.*permutation=7.*Use SimpleGA"):
        ga.run(unable, UNTOUCHED, generations=1)


def test_so_do_a_descent_and_another_coding():
    with pytest.raises(ValueError, match="A descent needs real numbers"):
        ga.descent.steepest(UNTOUCHED, IN_ORDER)
    for coding in (ga.Real(), ga.Integer(), ga.Binary()):
        with pytest.raises(ValueError, match="cannot hold a permutation"):
            ga.run(ga.SimpleGA(coding=coding), UNTOUCHED, generations=1)
    with pytest.raises(ValueError, match=r"needs Problem\(f, permutation=n\)"):
        ga.Permutation().over([(0, 1)] * 3)


def test_polish_refuses_too():
    class Polishing:
        def evolve(self, search, rng):
            yield ga.descent.polish(search, [IN_ORDER], steps=2)

    with pytest.raises(ValueError, match="A descent needs real numbers"):
        ga.run(Polishing(), UNTOUCHED, generations=1)


@pytest.mark.parametrize(
    "setting", [{"coding": ga.Permutation()}, {"crossover": ga.crossover.order}]
)
def test_a_forgotten_permutation_is_named(setting):
    with_bounds = ga.Problem(UNTOUCHED.objective, [(0, 6)] * 7, integrality=True)
    with pytest.raises(ValueError, match=r"needs Problem\(f, permutation=n\)"):
        ga.run(ga.SimpleGA(**setting), with_bounds, generations=1)


def test_a_mutation_for_one_tour_gets_a_warning_whose_advice_works():
    def for_one(tour, rate, rng):
        i, j = sorted(rng.integers(len(tour), size=2))
        tour[i : j + 1] = tour[i : j + 1][::-1].copy()
        return tour

    def for_all(genes, rate, rng):
        for tour in genes.reshape(-1, genes.shape[-1]):
            if rng.random() < rate:
                for_one(tour, rate, rng)
        return genes

    with pytest.warns(RuntimeWarning, match="never changed a gene"):
        ga.run(ga.SimpleGA(mutation=for_one), TOUR, generations=120, seed=0)
    ga.run(ga.SimpleGA(mutation=for_all), TOUR, generations=120, seed=0)
    with pytest.raises(ValueError, match="Leave one_gene out"):
        ga.run(ga.SteadyStateGA(mutation=ga.mutation.one_gene(for_all)), TOUR, target=0, seed=0)


def test_advice_on_forbidden_orders_speaks_of_no_bounds():
    with pytest.raises(ValueError, match=r"every point tried\. Give a forbidden order a finite"):
        ga.run(ga.SimpleGA(), ga.Problem(lambda x: np.inf, permutation=7), generations=1)


@pytest.mark.parametrize("algorithm_class", [ga.SimpleGA, ga.SteadyStateGA])
@pytest.mark.parametrize(
    ("setting", "complaint"),
    [
        ({"crossover": ga.crossover.one_point}, r"The crossover .* repeats \d.* crossover.order"),
        ({"crossover": ga.crossover.uniform}, r"The crossover .* repeats \d"),
        ({"crossover": ga.crossover.arithmetic}, r"The crossover .* holds \d\.\d"),
        ({"mutation": ga.mutation.random_integer}, r"The mutation .* repeats \d"),
        ({"mutation": lambda genes, rate, rng: np.minimum(genes, 5)}, "repeats 5, and lacks 6"),
        ({"mutation": ga.mutation.bit_flip}, "inversion or swap for a permutation"),
    ],
)
def test_an_operator_that_breaks_the_order_is_named(algorithm_class, setting, complaint):
    with pytest.raises(ValueError, match=complaint):
        ga.run(algorithm_class(**setting), TOUR, generations=50, seed=0)


def test_the_steady_states_default_is_still_uniform_elsewhere():
    asked = ga.SteadyStateGA(crossover=ga.crossover.uniform)
    assert ga.SteadyStateGA() == asked
    assert (hash(ga.SteadyStateGA()), repr(ga.SteadyStateGA())) == (hash(asked), repr(asked))


@pytest.mark.parametrize(
    ("x0", "complaint"),
    [
        ([0, 1, 2, 3, 3, 5, 6], "repeats 3, and lacks 4"),
        ([IN_ORDER, [0] * 7], "repeats 0, and lacks 1"),
        ([*IN_ORDER, 0], "repeats 0 .leave out the return"),
        (IN_ORDER[:-1], "lacks 6"),
        ([1, 2, 3, 4, 5, 6, 7], "count from 0"),
        ([0.4, 1, 2, 3, 4, 5, 6], "holds 0.4"),
        ([np.nan, 1, 2, 3, 4, 5, 6], "holds nan"),
        (list("ABCDEFG"), "the numbers 0 to 6"),
    ],
)
def test_a_start_that_is_no_permutation_is_refused(x0, complaint):
    with pytest.raises(ValueError, match=f"x0 .*{complaint}"):
        ga.run(ga.SimpleGA(), UNTOUCHED, generations=1, x0=x0)


def test_an_algorithm_of_ones_own_cannot_slip_in_another_point():
    class Zeros:
        def evolve(self, search, rng):
            x = np.zeros((search.runs, 2, 7))
            yield x, search.evaluate(x)

    with pytest.raises(ValueError, match="repeats 0"):
        ga.run(Zeros(), UNTOUCHED, generations=1)


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        ({}, "Say where to search"),
        ({"permutation": True}, "number of items"),
        ({"permutation": ["Oslo", "Rome"]}, r"len\(cities\)"),
        ({"permutation": 1}, "at least 2"),
        ({"permutation": 2.5}, "whole number"),
        ({"permutation": 10**9}, "the limit is 100,000"),
        ({"permutation": 3, "bounds": [(0, 1)] * 3}, "not both"),
        ({"permutation": 3, "gradient": np.sin}, "no slopes"),
    ],
)
def test_a_wrong_problem_is_refused(arguments, complaint):
    with pytest.raises((TypeError, ValueError), match=complaint):
        ga.Problem(length, **arguments)


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_the_median_tour_of_forty_cities_is_within_a_tenth_of_the_optimum(seed):
    cities = np.random.default_rng(seed).random((40, 2))
    gaps = np.linalg.norm(cities[:, None] - cities, axis=-1)
    optimum, _ = from_lesson(16, "shortest_tour").shortest_tour(gaps)
    tours = ga.Problem(
        lambda x: gaps[x, np.roll(x, 1, axis=0)].sum(axis=0), permutation=40, vectorized=True
    )
    simple = ga.SimpleGA(population=100, selection=ga.selection.tournament, elites=2)
    found = ga.repeat(simple, tours, runs=15, evaluations=50_000, seed=0).best_value
    assert optimum - 1e-9 <= found.min() <= np.median(found) <= 1.1 * optimum
