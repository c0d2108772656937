"""Fitness maps and scalings, held against the chapter's formulas and SciPy."""

from fractions import Fraction
from functools import partial

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.special import softmax

import gaedu as ga
from gaedu import fitness
from gaedu.selection import shares

populations = st.lists(st.integers(0, 1000), min_size=2, max_size=12)
varied = populations.filter(lambda F: len(set(F)) > 1)
copies = st.integers(11, 50).map(lambda tenths: Fraction(tenths, 10))
SCALINGS = [
    fitness.linear_scaling,
    fitness.power_scaling,
    partial(fitness.exponential_scaling, beta=0.01),
    fitness.min_max,
]


def chapter_scaling(F, C):
    """The chapter's two branches as it writes them, in exact fractions."""
    mean, most, least = Fraction(sum(F), len(F)), max(F), min(F)
    if least > (C * mean - most) / (C - 1):
        a, b = (C - 1) * mean / (most - mean), (most - C * mean) * mean / (most - mean)
    else:
        a, b = mean / (mean - least), -least * mean / (mean - least)
    return [float(a * each + b) for each in F]


def test_the_constructions_on_a_case_worked_on_paper():
    J = [-2, 0, 3]
    assert fitness.linear(J).tolist() == J
    assert fitness.linear(J, a=-2, b=7).tolist() == [11, 7, 1]
    assert fitness.below(J, c_max=1).tolist() == [3, 1, 0]
    assert fitness.above(J, c_min=-1).tolist() == [0, 1, 4]
    assert fitness.exponential(J, base=2).tolist() == [0.25, 1, 8]
    assert fitness.exponential(J, base=0.5).tolist() == [4, 1, 0.125]


def test_unsigned_values_do_not_wrap_around():
    J = np.array([1, 200], dtype=np.uint8)
    assert fitness.below(J, np.uint8(100)).tolist() == [99, 0]
    assert fitness.above(J, np.uint8(100)).tolist() == [0, 100]


def test_each_run_may_have_its_own_constant():
    assert fitness.below([[1, 2], [1, 2]], c_max=[[2], [5]]).tolist() == [[1, 0], [4, 3]]


@given(varied, copies)
def test_linear_scaling_is_the_chapters_two_branches(F, C):
    assert fitness.linear_scaling(F, float(C)) == pytest.approx(chapter_scaling(F, C), abs=1e-8)


@given(varied, copies.map(float))
def test_linear_scaling_keeps_the_mean_and_meets_one_limit(F, C):
    scaled = fitness.linear_scaling(F, C)
    assert scaled.mean() == pytest.approx(np.mean(F))
    assert 0 <= scaled.min() <= scaled.max() <= C * np.mean(F) + 1e-8
    assert scaled.max() == pytest.approx(C * np.mean(F)) or scaled.min() < 1e-8


def test_linear_scaling_on_each_branch_and_with_no_pressure():
    assert fitness.linear_scaling([1, 1, 1, 13]) == pytest.approx([8 / 3, 8 / 3, 8 / 3, 8])
    assert fitness.linear_scaling([7, 11, 11, 11]) == pytest.approx([0, 40 / 3, 40 / 3, 40 / 3])
    assert fitness.linear_scaling([1, 2, 6], C=1).tolist() == [3, 3, 3]


@given(varied, st.integers(1, 1000), st.integers(0, 1000))
def test_linear_scaling_ignores_units_and_zero(F, factor, shift):
    moved = factor * np.array(F) + shift
    assert shares(fitness.linear_scaling(moved)) == pytest.approx(
        shares(fitness.linear_scaling(F)), abs=1e-9
    )


@given(populations, st.floats(-2, 2))
def test_exponential_scaling_gives_the_softmax(F, beta):
    expected = softmax(beta * np.array(F))
    assert shares(fitness.exponential_scaling(F, beta)) == pytest.approx(expected)


@given(populations, st.floats(0.1, 8))
def test_power_scaling_is_pythons_power(F, k):
    assert fitness.power_scaling(F, k) == pytest.approx([each**k for each in F])


@given(varied)
def test_min_max_is_an_interpolation(F):
    assert fitness.min_max(F) == pytest.approx(np.interp(F, [min(F), max(F)], [0, 1]))


@pytest.mark.parametrize("scaling", SCALINGS)
@given(populations)
def test_a_scaling_keeps_the_order(scaling, F):
    assert np.array_equal(np.sign(np.diff(scaling(F))), np.sign(np.diff(F)))


@pytest.mark.parametrize("scaling", SCALINGS)
@pytest.mark.parametrize("value", [0, 0.1, 7])
@pytest.mark.filterwarnings("error")
def test_equal_fitness_stays_equal(scaling, value):
    assert shares(scaling([value] * 3)) == pytest.approx([1 / 3] * 3)


@pytest.mark.parametrize("scaling", SCALINGS)
def test_each_run_is_scaled_on_its_own(scaling):
    batch = np.array([[1.0, 1, 1, 13], [7, 11, 11, 11], [5, 5, 5, 5]])
    before = batch.copy()
    assert np.allclose(scaling(batch), [scaling(run) for run in before])
    assert np.array_equal(batch, before)


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda: fitness.linear_scaling([40, 7, -2, -900]), "-900.*fitness.above"),
        (lambda: fitness.power_scaling([40, 7, -2, -900]), "-900.*fitness.above"),
        (lambda: fitness.linear_scaling([1, 2], C=0.5), "at least 1"),
        (lambda: fitness.power_scaling([1, 2], k=0), "above 0"),
        (lambda: fitness.power_scaling([1, 961], k=200), "smaller k"),
        (lambda: fitness.exponential([1, 2], base=-2), "above 0"),
        (lambda: fitness.exponential([1, 5000], base=2), "base nearer 1"),
        (lambda: fitness.exponential_scaling([1, 2], beta=np.nan), "finite"),
        (lambda: fitness.linear([1, 2], a=np.inf), "finite"),
    ],
)
def test_a_mistake_is_named(mistake, message):
    with pytest.raises(ValueError, match=message):
        mistake()


def test_a_run_with_linear_scaling_does_not_notice_a_constant_in_the_objective():
    def best(constant, scaling):
        ones = ga.Problem(
            lambda x: constant + x.sum(axis=0), [(0, 1)] * 20, maximize=True, vectorized=True
        )
        simple = ga.SimpleGA(coding=ga.Binary(bits=1), population=32, scaling=scaling)
        return ga.repeat(simple, ones, runs=20, generations=20, seed=0).best_value - constant

    assert np.array_equal(best(1000, fitness.linear_scaling), best(0, fitness.linear_scaling))
    assert best(1000, None).mean() < best(0, None).mean()
