"""Codings, held against the chapter, exact fractions and expected frequencies."""

from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

import gaedu as ga
from gaedu.classroom import printed

book = printed("textbook")
rulers = st.sampled_from([ga.Binary, ga.Gray])
ranges = st.tuples(st.floats(-1e3, 1e3), st.floats(1e-2, 1e3)).map(lambda r: (r[0], r[0] + r[1]))
BOX = [(-3.0, 12.1), (4.1, 5.8)]
CODINGS = [
    ga.Binary(bits=(3, 9)),
    ga.Gray(precision=0.01),
    ga.FixedPoint(),
    ga.Real(),
    ga.Integer(),
]


@pytest.mark.parametrize("length", [10, 11])
def test_the_chapters_examples_decode_as_corrected(length):
    coding = ga.Binary(bits=length).over(book["coding.bounds"])
    x = coding.decode(book.corrected(f"coding.strings{length}")).ravel()
    assert x == pytest.approx(book.corrected(f"coding.values{length}"), abs=5e-5)
    assert coding.steps[0] == pytest.approx(book[f"coding.step{length}"], abs=5e-5)


def test_gray_encodes_table_5_3():
    codes = ga.Gray(bits=4).over((0, 15)).encode(book["gray.integers"][:, None])
    assert ga.bits.text(codes) == book["gray.codes"]


def test_two_variables_decode_as_in_the_chapter():
    coding = ga.Binary(precision=book["sine.precision"]).over(book.corrected("sine.bounds"))
    assert list(coding.lengths) == list(book["sine.lengths"])
    x1, x2 = coding.decode(book["sine.population"]).T
    assert x1 == pytest.approx(book["sine.x1"], abs=1e-6)
    assert x2 == pytest.approx(book.corrected("sine.x2"), abs=1e-6)


@given(st.text("01", min_size=1, max_size=53), ranges)
def test_binary_follows_the_formula_in_exact_fractions(string, bounds):
    low, high = map(Fraction, bounds)
    exact = low + (high - low) * int(string, 2) / (2 ** len(string) - 1)
    (x,) = ga.Binary(bits=len(string)).over(bounds).decode(string)
    assert x == pytest.approx(float(exact), abs=1e-12)
    assert bounds[0] <= x <= bounds[1]


@given(rulers, st.text("01", min_size=1, max_size=30), ranges)
def test_encoding_undoes_decoding(ruler, string, bounds):
    coding = ruler(bits=len(string)).over(bounds)
    assert ga.bits.text(coding.encode(coding.decode(string))) == string


@given(rulers, st.integers(1, 30), ranges, st.floats(0, 1))
def test_encoding_misses_by_half_a_step_at_most(ruler, length, bounds, share):
    coding = ruler(bits=length).over(bounds)
    x = min(bounds[0] + share * (bounds[1] - bounds[0]), bounds[1])
    assert abs(coding.decode(coding.encode(x))[0] - x) <= coding.steps[0] / 2 + 1e-12


@given(ranges, st.floats(1e-9, 1e-2 / 2))
def test_precision_takes_the_fewest_bits_that_achieve_it(bounds, precision):
    coding = ga.Binary(precision=precision).over(bounds)
    assert coding.steps[0] <= precision * (1 + 1e-9)
    assert (bounds[1] - bounds[0]) / (2 ** (coding.length - 1) - 1) > precision


@pytest.mark.parametrize(
    ("bounds", "precision", "length"),
    [((0, 31), 1, 5), ((0, 32), 1, 6), ((0, 0.7), 0.1, 3), ((0, 1), 1, 1), ((2, 2), 0.1, 1)],
)
def test_precision_at_the_edge_of_a_power_of_two(bounds, precision, length):
    assert ga.Binary(precision=precision).over(bounds).length == length


@given(st.text("01", min_size=16, max_size=16))
def test_fixed_point_is_sign_times_integer_over_2048(string):
    expected = (-1) ** int(string[0]) * int(string[1:], 2) / 2048
    coding = ga.FixedPoint().over((-16, 16))
    assert coding.decode(string)[0] == expected
    assert coding.decode(coding.encode(expected))[0] == expected


@pytest.mark.parametrize("coding", CODINGS, ids=repr)
def test_a_batch_decodes_inside_the_box_like_its_single_chromosomes(coding):
    laid = coding.over(BOX)
    genes = laid.random((4, 25), np.random.default_rng(0))
    x, (low, high) = laid.decode(genes), np.transpose(BOX)
    assert genes.shape == (4, 25, laid.length)
    assert np.all((low <= x) & (x <= high))
    assert x.tolist() == [[laid.decode(row).tolist() for row in run] for run in genes]


@pytest.mark.parametrize("coding", [ga.Binary(bits=3), ga.Gray(bits=3), ga.Integer()], ids=repr)
def test_random_chromosomes_reach_every_value_equally_often(coding):
    laid = coding.over((0, 7))
    x = laid.decode(laid.random(8000, np.random.default_rng(0)))
    assert stats.chisquare(np.bincount(x.ravel().astype(int), minlength=8)).pvalue > 0.001


def test_random_real_genes_are_uniform():
    x = ga.Real().over((2, 5)).random(2000, np.random.default_rng(0))
    assert stats.kstest(x.ravel(), stats.uniform(2, 3).cdf).pvalue > 0.001


def test_genes_outside_the_box_come_back_to_its_edge():
    assert ga.Real().over(BOX).decode([-9, 5]).tolist() == [-3, 5]
    assert ga.Integer().over(BOX).decode([99, 4.2]).tolist() == [12, 5]


def test_laying_a_coding_over_another_box_leaves_the_first_alone():
    small = ga.Binary(precision=1).over((0, 7))
    assert small.length == 3
    assert small.over((0, 255)).length == 8
    assert small.decode("111").tolist() == [7]


@pytest.mark.parametrize("typed", ["0110 1", "[01101]", "０１１０１", [0, 1, 1, 0, 1]])
def test_a_chromosome_may_be_typed_in_any_spelling(typed):
    assert ga.Binary(bits=5).over((0, 31)).decode(typed).tolist() == [13]


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda: ga.Binary(bits=5).over((0, 31)).decode("01201"), "Position 3"),
        (lambda: ga.Gray(bits=5).over((0, 31)).decode("0110"), "has 5 genes"),
        (lambda: ga.Binary(bits=5).decode("01101"), r"\.over\(bounds\)"),
        (lambda: ga.Binary(bits=5).over((0, 31)).encode(32), "inside the bounds"),
        (lambda: ga.Binary(bits=5, precision=0.1), "not both"),
        (lambda: ga.Binary(bits=0), "at least 1"),
        (lambda: ga.Binary(bits=54), "limit is 53"),
        (lambda: ga.Binary(bits=[4, 4, 4]).over(BOX).length, "2 variable"),
        (lambda: ga.Binary(precision=4).over(BOX).length, "precision=1e-4"),
        (lambda: ga.Binary(precision=1e-20).over(BOX).length, "use Real"),
        (lambda: ga.FixedPoint().over((0, 100)).length, "integer_bits=7"),
        (lambda: ga.Integer().over((0.2, 0.8)), "whole numbers"),
        (lambda: ga.Real().over(BOX).decode([np.nan, 5]), "NaN"),
        (lambda: ga.Binary().over(BOX).random((10**5, 10**5), np.random.default_rng(0)), "limit"),
    ],
)
def test_a_mistake_is_named(mistake, message):
    with pytest.raises(ValueError, match=message):
        mistake()
