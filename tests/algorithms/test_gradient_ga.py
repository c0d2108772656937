"""Equations (1) to (6) of He and Liang, on cases worked by hand."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from scipy.spatial.distance import minkowski

import gaedu as ga
from gaedu.algorithms.gradient import GradientGA, blend, from_corner

pytestmark = pytest.mark.filterwarnings("error")
BOWL = ga.Problem(
    lambda x: x[0] ** 2 + x[1] ** 2, [(-9, 9)] * 2, vectorized=True, gradient=lambda x: 2 * x
)
POINTS = [[0, 0], [-1.5, 0], [0, 2]]  # f = 0, 2.25, 4; gradients (0, 0), (-3, 0), (0, 4)


def first_wheel(problem=BOWL, points=POINTS, **settings):
    """Return the fitness by which the first parents are chosen from these points."""
    seen = []

    class Placed(ga.Real):
        def _random(self, size, rng):
            return np.broadcast_to(np.array(points, dtype=float), size).copy()

    def watching(F, count, rng):
        seen.append(F[0])
        return ga.selection.roulette(F, count, rng)

    algorithm = GradientGA(coding=Placed(), population=len(points), selection=watching, **settings)
    ga.run(algorithm, problem, generations=1, seed=0)
    return seen[0]


@pytest.mark.parametrize(
    ("norm", "distances", "diagonal"),
    [(2, [4, 3, 1], 5), (1, [4, 3, 1], 7), (np.inf, [4, 3, 1], 4)],
)
def test_the_corners_are_taken_component_by_component(norm, distances, diagonal):
    # The corners (-1, 2) and (2, 6) are no individual's gradient.
    change, span = from_corner([[-1, 6], [2, 2], [0, 2]], norm)
    assert change == pytest.approx(distances)
    assert span == pytest.approx([diagonal])


@given(arrays(float, (2, 4, 3), elements=st.integers(-99, 99)), st.sampled_from([1, 2, np.inf]))
def test_distances_agree_with_scipy_in_every_run(gradients, norm):
    for run, change, span in zip(gradients, *from_corner(gradients, norm), strict=True):
        low, high = [min(column) for column in run.T], [max(column) for column in run.T]
        assert change == pytest.approx([minkowski(each, low, norm) for each in run])
        assert span == pytest.approx([minkowski(high, low, norm)])


def test_equation_4_when_minimising():
    # Equation (2) gives 4, 1.75, 0. The distances from (-3, 0) are 3, 0, 5, of a diagonal of 5.
    expected = [0.75 + 0.25 * 3 / 5, 0.75 * 1.75 / 4, 0.25]
    assert first_wheel(weight=0.75) == pytest.approx(expected)
    assert first_wheel(replace(BOWL, gradient=None), weight=0.75) == pytest.approx(expected)


def test_maximising_is_minimising_the_negative():
    dome = replace(
        BOWL, objective=lambda x: -BOWL.objective(x), gradient=lambda x: -2 * x, maximize=True
    )
    assert first_wheel(dome) == pytest.approx(first_wheel(BOWL))


def test_weight_0_leaves_only_the_gradient():
    assert first_wheel(weight=0) == pytest.approx([0.6, 0, 1])


def test_weight_1_is_the_simple_ga_with_min_max_scaling():
    simple = ga.SimpleGA(
        coding=ga.Real(),
        population=10,
        crossover_rate=0.3,
        mutation_rate=0.1,
        elites=1,
        scaling=ga.fitness.min_max,
    )
    ours, theirs = (
        ga.repeat(algorithm, ga.functions.sine(29), runs=5, generations=4, seed=0)
        for algorithm in (GradientGA(weight=1), simple)
    )
    assert np.array_equal(ours.history.mean, theirs.history.mean)
    assert np.array_equal(ours.evaluations, theirs.evaluations)


def test_equal_gradients_fall_back_on_equations_1_and_2():
    ramp = ga.Problem(lambda x: 10 + x[0] + x[1], [(-9, 9)] * 2, gradient=np.ones_like)
    assert first_wheel(ramp) == pytest.approx([2, 3.5, 0])  # f is 10, 8.5, 12
    # Finite differences add noise to the slopes, and their probes move c_max a little.
    assert first_wheel(replace(ramp, gradient=None)) == pytest.approx([2, 3.5, 0], abs=1e-3)
    assert first_wheel(replace(ramp, maximize=True)) == pytest.approx([10, 8.5, 12])
    below_zero = replace(ramp, objective=lambda x: x[0] + x[1], maximize=True)
    assert first_wheel(below_zero) == pytest.approx([1.5, 0, 3.5])


def test_equal_values_fall_back_although_the_gradients_differ():
    ring = [[3, 4], [-5, 0], [0, 5]]
    assert first_wheel(replace(BOWL, maximize=True), ring) == pytest.approx([25, 25, 25])


def test_epsilon_is_the_threshold_and_each_run_meets_it_alone():
    assert first_wheel(epsilon=4.5) == pytest.approx([4, 1.75, 0])
    assert first_wheel(epsilon=4) == pytest.approx([0.8, 0.21875, 0.5])
    blended = blend([[1, 3], [2, 2], [1, 3]], [[4, 0], [4, 0], [0, 0]], [[4], [4], [0]], 0.25)
    assert blended.tolist() == [[0.75, 0.25], [2, 2], [1, 3]]


def test_a_point_without_a_value_gets_nothing_and_changes_nothing():
    holed = replace(BOWL, objective=lambda x: np.where(x[0] > 5, np.nan, BOWL.objective(x)))
    points = [[1, 1], [2, 1], [1, 3]]  # a gradient of 0 would lie outside their box
    with pytest.warns(RuntimeWarning, match="NaN"):
        wheel = first_wheel(holed, [*points, [8, -8]])
    assert wheel == pytest.approx([*first_wheel(BOWL, points), 0])


def test_huge_gradients_do_not_overflow():
    change, span = from_corner([[0, 0], [3e200, 4e200]])
    assert change / span == pytest.approx([0, 1])


def test_a_measure_of_ones_own():
    wheel = first_wheel(weight=0, measure=lambda g: (np.abs(g).sum(axis=-1), 8))
    assert wheel == pytest.approx([0, 3 / 8, 4 / 8])


def test_gradients_are_counted():
    given, estimated = (
        ga.run(GradientGA(), problem, generations=5, seed=0)
        for problem in (BOWL, replace(BOWL, gradient=None))
    )
    assert (given.evaluations, given.gradients) == (10 + 5 * 9, 5 * 10)
    assert (estimated.evaluations, estimated.gradients) == (10 + 5 * (9 + 10 * 4), 0)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"weight": 50}, "from 0 to 1"),
        ({"weight": -0.1}, "from 0 to 1"),
        ({"weight": "half"}, "must be a number"),
        ({"epsilon": 0}, "above 0"),
        ({"measure": "length"}, "must be a function"),
        ({"measure": lambda g: g}, "two things"),
        ({"measure": lambda g: (g[..., 0], g[:, 0, 0])}, "a span for each run"),
        ({"measure": lambda g: from_corner(g, norm=3)}, "norm must be"),
        ({"measure": lambda g: from_corner(g.ravel())}, "one row of slopes"),
    ],
)
def test_bad_settings_are_explained(settings, message):
    with pytest.raises((TypeError, ValueError), match=message):
        ga.repeat(GradientGA(**settings), BOWL, runs=10, generations=1, seed=0)
