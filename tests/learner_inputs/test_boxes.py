"""Bounds in every form, and the promise that no point outside them is evaluated."""

import warnings

import numpy as np
import pytest
from scipy.optimize import Bounds

import gaedu as ga


class Spy:
    """A slope whose lowest point is a corner of the box. It notes every point it is given."""

    def __init__(self):
        self.points = []

    def __call__(self, x):
        self.points.append(x)
        return x[0] - 2 * x[-1]


@pytest.mark.parametrize(
    "bounds", [[[1, 3]], np.array([[1, 3]]), (1, 3), Bounds([1], [3]), zip([1], [3], strict=True)]
)
def test_every_form_gives_the_same_box(bounds):
    assert ga.Problem(Spy(), bounds).bounds.tolist() == [[1, 3]]


@pytest.mark.parametrize(
    ("bounds", "advice"),
    [
        ([(0, 1), (3, 1)], r"x\[1\] are reversed"),
        ([(0, np.inf)], "finite low and high"),
        ([(0, None)], "finite low and high"),
        (Bounds(), "finite low and high"),
        ([0, 1, 0, 1], r"one \(low, high\) pair"),
        ([], r"one \(low, high\) pair"),
        ({"x": (0, 1)}, r"one \(low, high\) pair"),
        ([(0, 0, 0), (1, 1, 1)], r"zip\(lows, highs\)"),
        ([(-5, -5), (5, 5)], r"zip\(lows, highs\)"),
    ],
)
def test_bad_bounds_are_refused_before_any_evaluation(bounds, advice):
    spy = Spy()
    with pytest.raises(ValueError, match=advice):
        ga.Problem(spy, bounds)
    assert not spy.points


@pytest.mark.parametrize(
    "bounds",
    [[(0.1, 0.7)], [(-3.0, 12.1), (4.1, 5.8)], [(2, 2), (0, 1)], [(1, 1 + 1e-12)] * 3],
    ids=["one variable", "two", "one is fixed", "narrow"],
)
def test_every_evaluation_is_inside_the_box_and_counted(algorithm, bounds):
    warnings.filterwarnings("ignore", "The coding's step")  # FixedPoint, in the narrow box
    spy = Spy()
    result = ga.run(algorithm, ga.Problem(spy, bounds), generations=25, seed=0)
    low, high = np.transpose(bounds)
    assert np.all((low <= spy.points) & (spy.points <= high))
    assert result.evaluations == len(spy.points)
    assert result.best_value == min(x[0] - 2 * x[-1] for x in spy.points)


def test_a_given_gradient_stays_inside_the_box_too(algorithm):
    asked = []

    def gradient(x):
        asked.append(x)
        return [1, -2]

    problem = ga.Problem(Spy(), [(0, 1), (0, 1)], gradient=gradient)
    assert ga.run(algorithm, problem, generations=25, seed=0).gradients == len(asked)
    assert all(0 <= min(x) <= max(x) <= 1 for x in asked)


@pytest.mark.parametrize("integrality", [True, [True, False]])
def test_whole_number_variables_are_whole(algorithm, integrality):
    spy = Spy()
    problem = ga.Problem(spy, [(0.5, 9.5), (0, 3)], integrality=integrality)
    result = ga.run(algorithm, problem, generations=10, seed=0)
    assert {x[0] for x in [*spy.points, result.best_x]} <= set(range(1, 10))


@pytest.mark.parametrize("budget", [1, 13, 101])
def test_a_budget_is_met_exactly(algorithm, budget):
    spy = Spy()
    ga.run(algorithm, ga.Problem(spy, [(0, 1), (0, 1)]), evaluations=budget, seed=0)
    assert len(spy.points) == budget
