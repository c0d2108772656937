"""Objectives as beginners write them."""

import math
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

import gaedu as ga

BOX = [(-2, 3), (-1, 2)]


def bowl(x):
    return (x[0] - 1) * (x[0] - 1) + x[1] * x[1]


def solve(algorithm, objective, generations=8, **options):
    problem = ga.Problem(objective, options.pop("bounds", BOX), **options)
    return ga.run(algorithm, problem, generations=generations, seed=0)


@pytest.mark.parametrize(
    ("objective", "maximize", "optimum"),
    [
        (lambda x: -1 - bowl(x), True, -1),
        (lambda x: np.maximum(bowl(x) - 0.5, 0), False, 0),
        (lambda x: bowl(x) - 100, False, -100),
        (lambda x: 2 - bowl(x), True, 2),
    ],
    ids=["always negative", "cost reaches 0", "negative cost", "both signs"],
)
def test_any_sign_is_optimised_and_reported_as_given(algorithm, objective, maximize, optimum):
    problem = ga.Problem(objective, BOX, maximize=maximize, vectorized=True)
    study = ga.repeat(algorithm, problem, runs=40, generations=25, seed=0)
    np.testing.assert_array_equal(problem.values(study.best_x), study.best_value)
    distance = np.abs(study.history.mean - optimum).mean(axis=0)
    assert distance[-1] < 0.8 * distance[0]


@pytest.mark.parametrize("maximize", [True, False])
@pytest.mark.parametrize("constant", [0, 7.5, -3, 1e308])
def test_a_constant_objective(algorithm, constant, maximize):
    result = solve(algorithm, lambda x: constant, generations=3, maximize=maximize)
    assert result.best_value == constant
    np.testing.assert_allclose(result.history.mean, constant)


@pytest.mark.parametrize("scale", [1e-300, 1e300])
def test_tiny_and_huge_values(algorithm, scale):
    result = solve(algorithm, lambda x: scale * bowl(x), vectorized=True)
    assert result.best_value == scale * bowl(result.best_x) < scale * 3


@pytest.mark.parametrize("maximize", [True, False])
def test_nan_ranks_last_with_one_warning_that_shows_where(algorithm, maximize):
    with pytest.warns(RuntimeWarning, match=r"NaN at some points, such as x = \(-") as caught:
        result = solve(algorithm, lambda x: np.sqrt(x[0]), maximize=maximize)
    assert len(caught) == 1
    assert result.best_value == math.sqrt(result.best_x[0])


def test_nan_everywhere_is_an_error(algorithm):
    with pytest.raises(ValueError, match="NaN or infinite at every point"):
        solve(algorithm, lambda x: np.sqrt(-5 - x[0]))


def test_infinity_forbids_a_point_and_cannot_be_the_best(algorithm):
    assert solve(algorithm, lambda x: math.inf if x[0] < 1 else bowl(x)).best_x[0] >= 1
    with pytest.raises(ValueError, match="To forbid a point, return -inf"):
        solve(algorithm, lambda x: math.inf if x[0] < 1 else bowl(x), maximize=True)


@pytest.mark.parametrize(
    "objective",
    [
        lambda x: math.sin(x[0]),
        lambda x: sum(x**2),
        lambda x: x[0] if x[0] > 0 else -2 * x[0],
        lambda x: int(10 * x[0]),
        lambda x: np.float32(x[0]),
        lambda x: (x[0],),
        lambda x: x[0] > 0,
        lambda x: Fraction(x[0]),
        lambda x: Decimal(x[0]),
    ],
    ids=["math", "sum", "if", "int", "float32", "tuple", "bool", "Fraction", "Decimal"],
)
def test_plain_python_objectives(algorithm, objective):
    result = solve(algorithm, objective, generations=3)
    assert result.best_value == float(np.ravel(objective(result.best_x))[0])


@pytest.mark.parametrize(
    ("returned", "advice"),
    [
        (None, "print does not return"),
        ("3.5", "Return a real number"),
        (1j, "Return a real number"),
        ([1, 2], "must return one number"),
    ],
)
def test_what_is_not_a_number_says_what_to_return(kind, returned, advice):
    with pytest.raises((TypeError, ValueError), match=advice):
        solve(kind(), lambda x: returned)


@pytest.mark.parametrize("objective", [lambda x, y: x + y, lambda x: x[2]])
def test_the_wrong_number_of_variables_is_explained(kind, objective):
    with pytest.raises((TypeError, IndexError), match=r"one array that holds the 2 variable\(s\)"):
        solve(kind(), objective)


def test_one_point_and_vectorised_give_the_same_run(algorithm):
    one, many = solve(algorithm, bowl), solve(algorithm, bowl, vectorized=True)
    np.testing.assert_array_equal(one.history.mean, many.history.mean)
    np.testing.assert_array_equal(one.best_x, many.best_x)


@pytest.mark.parametrize("variables", [2, 12, 20])
@pytest.mark.parametrize(
    "objective", [lambda x: x[:, 0], lambda x: np.sum(x**2), lambda x: np.sum(x, axis=1)]
)
def test_mixed_up_axes_give_both_shapes(algorithm, objective, variables):
    with pytest.raises(ValueError, match=r"must return shape \(\d+,\), but it returned shape \("):
        solve(algorithm, objective, bounds=[(0, 1)] * variables, vectorized=True)


def test_a_forgotten_axis_inside_the_formula_is_noticed():
    with pytest.warns(RuntimeWarning, match="axis=0"):
        solve(ga.SimpleGA(), lambda x: x[0] + np.sum(x**2), vectorized=True)


def test_a_random_objective_is_noticed():
    noise = np.random.default_rng(1)
    with pytest.warns(RuntimeWarning, match="lucky draw"):
        solve(ga.SimpleGA(), lambda x: bowl(x) + noise.normal())


@pytest.mark.parametrize("vectorized", [True, False])
def test_an_objective_that_changes_x_does_no_harm(algorithm, vectorized):
    def careless(x):
        x[0] -= 1
        return x[0] * x[0] + x[1] * x[1]

    expected = solve(algorithm, bowl).best_x
    np.testing.assert_array_equal(
        solve(algorithm, careless, vectorized=vectorized).best_x, expected
    )


def test_ties_do_not_break_repeatability(algorithm):
    first, second = (solve(algorithm, lambda x: round(x[0])) for _ in range(2))
    np.testing.assert_array_equal(first.best_x, second.best_x)
    np.testing.assert_array_equal(first.history.mean, second.history.mean)


def test_an_interrupt_stops_the_run_and_leaves_nothing_behind(algorithm):
    calls = []

    def interrupted(x):
        calls.append(x)
        if len(calls) == 17:
            raise KeyboardInterrupt
        return bowl(x)

    before, float_settings = solve(algorithm, bowl), np.geterr()
    with pytest.raises(KeyboardInterrupt):
        solve(algorithm, interrupted, generations=10_000)
    assert (len(calls), np.geterr()) == (17, float_settings)
    np.testing.assert_array_equal(solve(algorithm, interrupted).history.mean, before.history.mean)


def test_any_phrase_evolves_and_shows_as_text(kind):
    phrase = ga.functions.phrase("<b>$中 A")
    settings = {} if kind is ga.DifferenceGA else {"mutation_rate": 0.1}
    if kind in (ga.SimpleGA, ga.HybridGA):
        settings["elites"] = 1
    result = ga.run(kind(**settings), phrase, target=7, seed=0)
    assert phrase.describe(result.best_x) == "<b>$中 A"
    assert "<b>$" not in result._repr_html_()
    assert "<b>$中 A" in repr(result)
