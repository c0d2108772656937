"""Crossover against the chapter's examples, string slicing and the frequency of every mask."""

import itertools
import math
from functools import partial

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import array_shapes, arrays
from scipy import stats

from gaedu import bits, crossover
from gaedu.classroom import printed
from tests.parts.frequencies import (
    assert_distribution,
    assert_frequencies,
    assert_independent_masks,
)

BOOK = printed("textbook")
EXCHANGING = [crossover.one_point, crossover.two_point, crossover.multi_point, crossover.uniform]


@st.composite
def parents(draw, dtypes=("uint8", "int64", "float64", "bool")):
    shape = (2, *draw(array_shapes(max_dims=3, max_side=6)))
    both = draw(arrays(int, shape, elements=st.integers(0, 9))).astype(
        draw(st.sampled_from(dtypes))
    )
    both.flags.writeable = False  # an operator that writes into its parents fails
    return both


def masks(cross, length):
    zeros = np.zeros((20_000, length), dtype=np.uint8)
    return cross(zeros, zeros + 1, np.random.default_rng(0))[0]


def letters(children):
    return ["".join("xy"[gene] for gene in child) for child in children]


@pytest.mark.parametrize("kind", ["one_point", "two_point"])
def test_the_chapters_cuts(kind):
    *cuts, length = np.cumsum(BOOK[f"crossover.{kind}_parts"])
    children = crossover.cut("0" * length, "1" * length, cuts)
    assert letters(children) == BOOK[f"crossover.{kind}_children"]


def test_the_chapters_mask():
    children = crossover.swap("0" * 10, "1" * 10, BOOK["crossover.mask"])
    assert letters(children) == BOOK["crossover.uniform_children"]


@given(st.text("01", min_size=8, max_size=8), st.sets(st.integers(1, 7)))
def test_several_cuts_exchange_tails_one_after_another(a, points):
    first, second = a, a[::-1]
    for point in points:
        first, second = first[:point] + second[point:], second[:point] + first[point:]
    assert bits.text(crossover.cut(a, a[::-1], list(points))) == [first, second]


def test_each_pair_can_have_its_own_cut():
    first, _ = crossover.cut(["0000", "0000"], ["1111", "1111"], [[1], [3]])
    assert bits.text(first) == ["0111", "0001"]


@pytest.mark.parametrize(
    ("cross", "cuts"),
    [
        (crossover.one_point, 1),
        (crossover.two_point, 2),
        (crossover.multi_point, 3),
        (partial(crossover.multi_point, cuts=4), 4),
    ],
)
def test_every_set_of_gaps_is_equally_likely(cross, cuts):
    drawn = masks(cross, 7).astype(int)
    assert not drawn[:, 0].any()
    chances = np.array([gaps.bit_count() == cuts for gaps in range(2**6)]) / math.comb(6, cuts)
    assert_frequencies(bits.to_integer(np.abs(np.diff(drawn))), chances)


def test_more_cuts_than_gaps_cut_everywhere():
    children = crossover.multi_point("0000", "1111", np.random.default_rng(0), cuts=9)
    assert bits.text(children) == ["0101", "1010"]


@pytest.mark.parametrize("chance", [0.2, 0.5])
def test_uniform_crossover_tosses_a_coin_for_each_gene(chance):
    assert_independent_masks(masks(partial(crossover.uniform, chance=chance), 4), chance)


def test_each_variable_gets_its_own_cut():
    chances = np.zeros(2**8)
    for parts in itertools.product(["011", "001"], ["0"], ["0111", "0011", "0001"]):
        chances[int("".join(parts), 2)] = 1 / 6
    drawn = masks(partial(crossover.per_variable, lengths=(3, 1, 4)), 8)
    assert_frequencies(bits.to_integer(drawn), chances)


@pytest.mark.parametrize("cross", EXCHANGING)
@given(parents())
def test_genes_keep_their_place_and_none_is_lost(cross, both):
    children = cross(*both, np.random.default_rng(0))
    assert np.array_equal(np.sort(children, axis=0), np.sort(both, axis=0))
    assert all(child.dtype == both.dtype for child in children)
    assert not any(np.shares_memory(child, both) for child in children)


@given(parents(dtypes=("uint8", "float64")))
def test_arithmetic_children_lie_between_their_parents_and_keep_the_mean(both):
    children = np.array(crossover.arithmetic(*both, np.random.default_rng(0)))
    assert np.all((both.min(axis=0) <= children) & (children <= both.max(axis=0)))
    assert np.allclose(children.mean(axis=0), both.mean(axis=0))


@pytest.mark.parametrize(("cross", "sign"), [(crossover.arithmetic, 1), (crossover.heuristic, -1)])
def test_real_children_are_spread_evenly_along_one_line(cross, sign):
    a, b = np.tile([1.0, 5.0], (5000, 1)), np.tile([3.0, -2.0], (5000, 1))
    r = sign * (cross(a, b, np.random.default_rng(0))[0] - a) / (b - a)
    assert np.allclose(r[:, 0], r[:, 1])
    assert_distribution(r[:, 0], stats.uniform.cdf)


@given(parents(dtypes=("uint8", "float64")))
def test_heuristic_crossover_copies_the_fitter_parent(both):
    _, second = crossover.heuristic(*both, np.random.default_rng(0))
    assert np.array_equal(second, both[0])
    assert not np.shares_memory(second, both)


@pytest.mark.parametrize(
    ("mistake", "advice"),
    [
        (lambda rng: crossover.cut("0000", "1111", 0), "from 1 to 3"),
        (lambda rng: crossover.cut("0000", "1111", 4), "from 1 to 3"),
        (lambda rng: crossover.cut("0000", "1111", 1.5), "whole number"),
        (lambda rng: crossover.swap("0000", "1111", "101"), "4 genes"),
        (lambda rng: crossover.one_point("000", "1111", rng), "one shape"),
        (lambda rng: crossover.multi_point("000", "111", rng, cuts=0), "cuts"),
        (lambda rng: crossover.uniform("000", "111", rng, chance=50), "chance"),
        (lambda rng: crossover.per_variable("000", "111", rng, lengths=(2, 2)), "add up"),
    ],
)
def test_bad_input_is_explained(mistake, advice):
    with pytest.raises(ValueError, match=advice):
        mistake(np.random.default_rng(0))
