"""The answer depends neither on the units of f and x, nor on a needlessly wide box."""

import numpy as np
import pytest
from scipy.optimize import rosen, rosen_der

import gaedu as ga

UNITS = [  # of f, and of each variable
    (1e-9, (1, 1)),
    (1e-6, (1, 1)),
    (1e12, (1, 1)),
    (1e-200, (1, 1)),
    (1, (1e-9, 1e-9)),
    (1, (1e12, 1e12)),
    (1, (1, 1e5)),
    (1e-9, (1e-6, 1e6)),
]


def bowl(x):
    return (x[0] - 1) ** 2 + (x[1] + 2) ** 2


def in_units(f, of_f, of_x):
    of_x = np.array(of_x)[:, None]
    return ga.Problem(lambda x: of_f * f(x / of_x), of_x * [-5, 5], vectorized=True)


@pytest.mark.parametrize(("of_f", "of_x"), [*UNITS, (1, (1, 1000))])
def test_a_descent_in_any_units(of_f, of_x):
    start = np.multiply([-1.2, 1], of_x)
    for method in (ga.descent.steepest, ga.descent.conjugate):
        end = method(in_units(bowl, of_f, of_x), start).x[-1]
        assert end / of_x == pytest.approx([1, -2], abs=1e-6)
    end = ga.descent.conjugate(in_units(rosen, of_f, of_x), start, steps=300).x[-1]
    assert end / of_x == pytest.approx([1, 1], abs=1e-3)


@pytest.mark.parametrize("reach", [5, 500, 1e4, 1e6, 1e12])
@pytest.mark.parametrize("gradient", [None, rosen_der])
def test_a_descent_in_a_box_of_any_width(reach, gradient):
    problem = ga.Problem(rosen, [(-reach, reach)] * 2, gradient=gradient)
    path = ga.descent.conjugate(problem, [-1.2, 1], steps=300)
    assert path.values[-1] < 1e-8
    assert np.all(np.diff(path.values) < 0)


def test_a_wide_box_far_from_zero():
    problem = ga.Problem(lambda x: rosen(x - 5000), [(-1e4, 1e4)] * 2)
    assert ga.descent.conjugate(problem, [4998.8, 5001], steps=300).values[-1] < 1e-8


def test_a_loose_tolerance_is_taken_as_given():
    assert ga.descent.steepest(in_units(bowl, 1e-9, (1, 1)), [4, 4], tolerance=1e-3).steps == 0


@pytest.mark.parametrize(("of_f", "of_x"), UNITS)
def test_an_algorithm_does_as_well_in_any_units(kind, of_f, of_x):
    def errors(of_f, of_x):
        study = ga.repeat(kind(), in_units(bowl, of_f, of_x), runs=30, generations=25, seed=0)
        return np.maximum(study.best_value / of_f, 1e-12)

    plain, scaled = errors(1, (1, 1)), errors(of_f, of_x)
    if kind is ga.MultiElitistGA:  # Rounding changes which points it takes for duplicates.
        assert 0.25 < ga.stats.effect_size(plain, scaled).value < 0.75
    else:
        assert np.median(scaled) == pytest.approx(np.median(plain), rel=1e-3)
