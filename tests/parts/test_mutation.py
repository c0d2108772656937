"""Mutation against the distributions that its definitions imply."""

from functools import partial

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from gaedu import bits, mutation
from tests.parts.frequencies import (
    assert_distribution,
    assert_frequencies,
    assert_independent_masks,
)

BOUNDS = np.array([(-3.0, 12.0), (4.0, 6.0), (0.0, 1.0)])
X = np.broadcast_to([10.0, 4.5, 0.5], (10_000, 3))  # read-only, so nothing may write into it
ZEROS = np.broadcast_to(np.uint8(0), (20_000, 3))
NON_UNIFORM = [mutation.non_uniform, mutation.multi_non_uniform]
REAL = [mutation.uniform, *(partial(mutate, progress=0.3) for mutate in NON_UNIFORM)]


@pytest.fixture
def rng():
    return np.random.default_rng(0)


@given(st.lists(st.text("01", min_size=5, max_size=5), min_size=1), st.sets(st.integers(0, 99)))
def test_flip_counts_through_the_population_row_by_row(rows, places):
    line = "".join(rows)
    places = [place for place in places if place < len(line)]
    expected = "".join(str(int(bit) ^ (i in places)) for i, bit in enumerate(line))
    assert "".join(bits.text(mutation.flip(rows, places))) == expected


def test_flip_counts_by_rows_whatever_the_layout_in_memory():
    genes = np.asfortranarray(np.zeros((2, 3), dtype=np.uint8))
    assert bits.text(mutation.flip(genes, [1])) == ["010", "000"]


@pytest.mark.parametrize("rate", [0.08, 0.2, 0.21, 0.5, 0.9])
@pytest.mark.parametrize("old", [0, 1])
def test_bits_flip_independently_at_the_rate(rate, old, rng):
    assert_independent_masks(mutation.bit_flip(ZEROS + old, rate, rng) != old, rate)


def test_the_number_of_rare_flips_in_a_population_is_binomial(rng):
    flips = [mutation.bit_flip(ZEROS[:110], 0.01, rng).sum() for _ in range(3000)]
    law = stats.binom(330, 0.01)
    assert_frequencies(np.minimum(flips, 8), [*law.pmf(range(8)), law.sf(7)])


def test_the_first_and_last_bits_flip_as_often_as_the_rest(rng):
    mutants = np.array([mutation.bit_flip(ZEROS[0], 0.15, rng) for _ in range(4000)])
    assert_independent_masks(mutants, 0.15)


@pytest.mark.parametrize("dtype", [np.uint8, np.int64, bool])
@pytest.mark.parametrize(("rate", "expected"), [(0, "01101"), (1, "10010")])
def test_rates_of_zero_and_one(dtype, rate, expected, rng):
    genes = bits.parse("01101").astype(dtype)
    mutant = mutation.bit_flip(genes, rate, rng)
    assert np.array_equal(mutant, bits.parse(expected))
    assert mutant.dtype == dtype
    assert not np.shares_memory(mutant, genes)


@pytest.mark.parametrize("mutate", REAL[:2])
def test_real_genes_mutate_independently_at_the_rate(mutate, rng):
    assert_independent_masks(mutate(X, 0.3, rng, BOUNDS) != X, 0.3)


def test_multi_non_uniform_moves_all_genes_or_none(rng):
    moved = mutation.multi_non_uniform(X, 0.3, rng, BOUNDS, progress=0.5) != X
    assert_frequencies(moved.sum(axis=1), [0.7, 0, 0, 0.3])


def test_uniform_mutants_fill_their_own_bounds(rng):
    for column, (low, high) in zip(mutation.uniform(X, 1, rng, BOUNDS).T, BOUNDS, strict=True):
        assert_distribution(column, stats.uniform(low, high - low).cdf)


def test_a_redrawn_integer_can_be_either_bound_or_its_old_value(rng):
    mutants = mutation.random_integer(np.full((20_000, 1), 3), 0.4, rng, [(2, 5)])
    assert_frequencies(mutants, [0, 0, 0.1, 0.7, 0.1, 0.1])


@pytest.mark.parametrize("mutate", NON_UNIFORM)
@pytest.mark.parametrize(("progress", "decay"), [(0, 2), (0.5, 2), (0.9, 2), (0.5, 5)])
def test_non_uniform_steps_follow_their_law(mutate, progress, decay, rng):
    step = mutate(X, 1, rng, BOUNDS, progress, decay) - X
    assert_independent_masks(step > 0, 0.5)
    part = step / (np.where(step > 0, BOUNDS[:, 1], BOUNDS[:, 0]) - X)
    # 1 − r^y has the beta distribution with the parameters 1 and 1/y.
    assert_distribution(part, stats.beta(1, (1 - progress) ** -decay).cdf)


@pytest.mark.parametrize("mutate", NON_UNIFORM)
def test_nothing_moves_at_the_end_of_a_run(mutate, rng):
    assert np.array_equal(mutate(X, 1, rng, BOUNDS, progress=1), X)


@pytest.mark.parametrize("mutate", REAL)
@given(st.floats(-1e6, 1e6), st.floats(1e-3, 1e6), st.sampled_from([0, 0.3, 1]), st.floats(0, 1))
def test_real_mutants_stay_in_the_box(mutate, low, width, place, rate):
    x = np.full((2, 20, 1), low + place * width)
    mutants = mutate(x, rate, np.random.default_rng(0), [(low, low + width)])
    assert mutants.shape == x.shape
    assert low <= mutants.min() <= mutants.max() <= low + width


@pytest.mark.parametrize("mutate", REAL)
def test_each_run_can_have_its_own_bounds(mutate, rng):
    bounds = np.array([(0.0, 1.0), (10.0, 11.0)]).reshape(2, 1, 1, 2)
    x = np.broadcast_to(bounds.mean(axis=-1), (2, 500, 1))
    assert 0.4 < np.abs(mutate(x, 1, rng, bounds) - x).max() <= 0.5


def test_one_gene_reads_the_rate_for_each_individual(rng):
    chances = [0.7, 0.1, 0.1, 0, 0.1, 0, 0, 0]  # of the changes 000, 001, 010, ..., 111
    flipped = mutation.one_gene(mutation.bit_flip)(ZEROS, 0.3, rng)
    assert_frequencies(bits.to_integer(flipped), chances)
    moved = mutation.one_gene(mutation.uniform)(X, 0.3, rng, bounds=BOUNDS) != X
    assert_frequencies(bits.to_integer(moved), chances)


@pytest.mark.parametrize(
    ("mistake", "advice"),
    [
        (lambda rng: mutation.bit_flip("0110", 5, rng), "0.05"),
        (lambda rng: mutation.uniform(X, -0.1, rng, BOUNDS), "rate"),
        (lambda rng: mutation.bit_flip(X, 0.1, rng), "non_uniform"),
        (lambda rng: mutation.bit_flip([0, 2], 0.1, rng), "random_integer"),
        (lambda rng: mutation.bit_flip([0, -1], 0.1, rng), "Only bits"),
        (lambda rng: mutation.flip("0110", [4]), "from 0 to 3"),
        (lambda rng: mutation.flip("0110", [-1]), "from 0 to 3"),
        (lambda rng: mutation.non_uniform(X, 0.1, rng, BOUNDS, progress=2), "progress"),
        (lambda rng: mutation.non_uniform(X, 0.1, rng, BOUNDS, 0.5, decay=0), "decay"),
    ],
)
def test_bad_input_is_explained(mistake, advice, rng):
    with pytest.raises(ValueError, match=advice):
        mistake(rng)


def test_one_gene_changes_one_gene_even_if_the_operator_works_in_place():
    def add_one(genes, rate, rng):
        genes += 1
        return genes

    genes = np.zeros((6, 5))
    assert mutation.one_gene(add_one)(genes, 1.0, np.random.default_rng(0)).sum() == 6
    assert not genes.any()
