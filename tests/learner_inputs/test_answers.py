"""What a result shows is the answer, and what limits or spoils it is said."""

import random
import re

import numpy as np
import pytest
from scipy.optimize import Bounds, differential_evolution

import gaedu as ga

BOX = [(-5, 5)] * 2


def bowl(x):
    return (x[0] - 1) ** 2 + (x[1] + 2) ** 2


def shown(result, row):
    return re.search(f"^  {row}  +(.*)", repr(result), re.MULTILINE)[1]


@pytest.mark.parametrize(
    "bounds", [([0, 0], [5, 10]), [(0, 0), (5, 10)], np.array([[0, 0], [5, 10]]), ([0, 1], [5, 10])]
)
def test_lows_and_highs_get_both_readings(bounds):
    with pytest.warns(
        RuntimeWarning, match=r"x\[1\] from 5 to 10\..*x\[0\] from 0 to 5,"
    ) as caught:
        as_read = ga.Problem(bowl, bounds).bounds
    assert caught[0].filename == __file__
    meant, kept = map(eval, re.findall(r"zip\(.*?\)", str(caught[0].message)))
    assert ga.Problem(bowl, meant).bounds.tolist() == as_read.T.tolist()
    assert ga.Problem(bowl, kept).bounds.tolist() == as_read.tolist()


@pytest.mark.parametrize("bounds", [[(0, 1), (5, 10)], [[0, 1], [5, 10]], Bounds([0, 5], [0, 10])])
def test_a_result_shows_the_box_that_was_searched(bounds):
    for call in (ga.run, ga.repeat):
        outcome = call(ga.SimpleGA(), ga.Problem(bowl, bounds), generations=0, seed=0)
        assert shown(outcome, "bounds").endswith("x[1] from 5 to 10")


def test_whole_numbers_are_shown_in_full(kind):
    problem = ga.Problem(lambda x: abs(x[0] - 1234567) + 7654321, (0, 1e7), integrality=True)
    result = ga.run(kind(), problem, x0=[1234567], generations=1, seed=0)
    assert (shown(result, "best x"), shown(result, "best value")) == ("(1234567)", "7654321")
    study = ga.repeat(kind(), problem, x0=[1234567], runs=2, generations=1, seed=0)
    assert shown(study, "median run") == "7654321"


def test_numbers_far_from_zero_keep_the_digits_that_matter():
    problem = ga.Problem(lambda x: 1e9 + np.sum((x - 1e6 - 1 / 3) ** 2), [(1e6, 1e6 + 1)] * 20)
    result = ga.run(ga.MultiElitistGA(), problem, generations=3, seed=0)
    assert eval(shown(result, "best x")) == pytest.approx(result.best_x, abs=1e-6)
    assert float(shown(result, "best value")) == pytest.approx(result.best_value, abs=1e-5)


@pytest.mark.parametrize("integrality", [None, [True], [1, 0], [False], np.array([0.0, 1.0]), 1])
def test_integrality_means_what_it_does_in_scipy(integrality):
    def f(x):
        return (x[0] - 1.3) ** 2 + (x[1] + 2.3) ** 2

    theirs = differential_evolution(f, BOX, integrality=integrality, seed=0)
    problem = ga.Problem(f, BOX, integrality=integrality)
    ours = ga.run(ga.MultiElitistGA(), problem, generations=40, seed=0)
    assert ours.best_x == pytest.approx(theirs.x, abs=0.01)


@pytest.mark.parametrize(
    "seed", [np.random.default_rng, np.random.RandomState, np.random.SeedSequence, lambda n: [n, 1]]
)
def test_every_kind_of_seed_repeats_its_run(kind, seed):
    first, again, other = (
        ga.run(kind(), ga.functions.sine(), generations=2, seed=seed(n)) for n in (5, 5, 6)
    )
    assert repr(first) == repr(again)
    assert first.history.mean.tolist() != other.history.mean.tolist()


@pytest.mark.parametrize(
    ("objective", "vectorized", "advice"),
    [
        (lambda x: [3, 1, 2][x[0]], False, r"int\(x\[0\]\)"),
        (lambda x: np.arange(3)[x[0]], False, r"int\(x\[0\]\)"),
        (lambda x: len(range(x[0])), False, r"int\(x\[0\]\)"),
        (lambda x: len("a" * float(x[0])), False, r"int\(x\[0\]\)"),
        (lambda x: np.arange(3)[x[0]], True, r"x\[0\]\.astype\(int\)"),
    ],
)
def test_a_whole_number_as_an_index_says_what_to_write(kind, objective, vectorized, advice):
    problem = ga.Problem(objective, (0, 2), integrality=True, vectorized=vectorized)
    with pytest.raises((TypeError, IndexError), match=advice):
        ga.run(kind(), problem, generations=1)


@pytest.mark.parametrize("coding", [ga.Binary(), ga.Gray()])
@pytest.mark.parametrize("side", [1, -1])
def test_a_step_that_hides_the_optimum_is_named(coding, side):
    problem = ga.Problem(lambda x: (np.log10(abs(x[0])) + 8) ** 2, sorted([side * 1e-12, side]))
    algorithm = ga.SimpleGA(coding=coding, elites=1, selection=ga.selection.tournament)
    with pytest.warns(RuntimeWarning, match=r"step is 9\.5e-07.*more bits"):
        result = ga.run(algorithm, problem, generations=300, seed=0)
    assert shown(result, "coding's step").startswith("9.5e-07 in x[0]")


def test_other_steps_that_limit_the_answer():
    mixed = ga.Problem(bowl, [(0, 1e7), (0, 1e7)], integrality=[True, False])
    with pytest.warns(RuntimeWarning, match="skips whole numbers"):
        ga.run(ga.SteadyStateGA(), mixed, generations=1, seed=0)
    with pytest.warns(RuntimeWarning, match="wider than its bounds"):
        ga.run(ga.SimpleGA(coding=ga.FixedPoint()), ga.Problem(sum, (0, 1e-6)), generations=1)
    wide = ga.Problem(bowl, [(-1e9, 1e9)] * 2)
    result = ga.run(
        ga.SimpleGA(elites=1), wide, x0=[2e9 / (2**20 - 1) * 2**19 - 1e9] * 2, generations=0
    )
    assert shown(result, "coding's step").startswith("1.9e+03")
    assert "step" not in repr(ga.run(ga.SimpleGA(), ga.functions.sine(), generations=9, seed=0))


@pytest.mark.parametrize("unit", [1, 1e-12])
@pytest.mark.parametrize("source", ["generator", "args", "numpy", "random"])
def test_noise_is_noticed_by_every_algorithm(kind, source, unit):
    rng = np.random.default_rng(1)
    objective, args = {
        "generator": (lambda x: unit * (bowl(x) + rng.normal()), ()),
        "args": (lambda x, given: unit * (bowl(x) + given.normal()), (rng,)),
        "numpy": (lambda x: unit * (bowl(x) + np.random.normal()), ()),  # noqa: NPY002
        "random": (lambda x: unit * (bowl(x) + random.random()), ()),
    }[source]
    with pytest.warns(RuntimeWarning, match="lucky draw") as caught:
        ga.run(kind(), ga.Problem(objective, BOX, args=args), generations=10, seed=0)
    assert len(caught) == 1


def test_noise_from_no_generator_is_noticed_when_a_point_comes_again():
    drift = iter(range(10**6))
    problem = ga.Problem(lambda x: bowl(x) + np.sin(next(drift)), BOX)
    with pytest.warns(RuntimeWarning, match="gave both"):
        ga.run(ga.SteadyStateGA(coding=ga.Binary(bits=6)), problem, generations=200, seed=0)


def test_an_objective_that_sets_its_own_seed_is_not_noise(kind):
    def repeatable(x):
        random.seed(0)
        return bowl(x) + random.random()

    assert ga.run(kind(), ga.Problem(repeatable, BOX), generations=5, seed=0).generations == 5


@pytest.mark.parametrize("coding", [None, ga.Real(), ga.Integer(), ga.Binary(), ga.Gray()])
def test_random_search_is_blind_with_every_coding(coding):
    problem = ga.Problem(lambda x: x[0], (0, 999), vectorized=True)
    guessing = ga.RandomSearch(coding=coding, population=3)
    study = ga.repeat(guessing, problem, runs=4000, evaluations=9, seed=0)
    assert study.best_value.mean() == pytest.approx(999 / 10, abs=5)  # the least of 9 uniform draws
