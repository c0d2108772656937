"""Each trick for speed, against the obvious code that it stands for."""

import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import array_shapes, arrays
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats

from gaedu import bits, fast

RNG = st.integers(0, 2**32).map(np.random.default_rng)
SHAPES = array_shapes(min_dims=1, max_dims=3)
RUNS = st.sampled_from([(), (1,), (3,), (2, 3)])


def test_every_trick_has_its_test():
    assert {f"test_{name.lower()}" for name in fast.__all__} <= set(globals())


@given(arrays(float, SHAPES))
def test_least(values):
    assert_array_equal(fast.least(values.T), values.min())


@given(arrays(float, SHAPES))
def test_most(values):
    assert_array_equal(fast.most(values.T), values.max())


@given(arrays(bool, array_shapes(min_side=0)))
def test_every(flags):
    assert fast.every(flags) == flags.all()


@given(arrays(float, array_shapes(min_dims=2, max_dims=2)))
def test_row_least(table):
    assert_array_equal(fast.row_least(table), table.min(axis=1))


@given(arrays(float, array_shapes(min_dims=2, max_dims=2)))
def test_row_leaders(table):
    rows, columns = np.unravel_index(fast.row_leaders(table), table.shape)
    assert_array_equal([rows, columns], [np.arange(len(table)), table.argmax(axis=1)])


@given(arrays(float, array_shapes(min_dims=2, max_dims=4)))
def test_corners(points):
    expected = points.min(axis=-2, keepdims=True), points.max(axis=-2, keepdims=True)
    assert_array_equal(fast.corners(points), expected)


@given(SHAPES, st.sampled_from([1, 2, np.inf]), RNG)
def test_norms(shape, norm, rng):
    vectors = rng.normal(size=shape)
    assert_allclose(fast.norms(1e200 * vectors, norm), 1e200 * np.linalg.norm(vectors, norm, -1))


@given(st.integers(1, 4), st.integers(1, 9))
def test_neighbours(rows, length):
    places = np.arange(rows * length).reshape(rows, length).tolist()
    pairs = [pair for row in places for pair in zip(row[::2], row[1::2], strict=False)]
    assert list(map(tuple, fast.neighbours(rows, length).T.tolist())) == pairs


@given(RUNS, st.sampled_from([(), (4,)]), st.integers(1, 6), st.integers(0, 6), RNG)
def test_take(runs, genes, size, count, rng):
    rows, indices = rng.random((*runs, size, *genes)), rng.integers(size, size=(*runs, count))
    taken = fast.take(rows, indices)
    assert taken.shape == (*runs, count, *genes)
    assert not np.shares_memory(taken, rows)
    for run in np.ndindex(runs):
        assert_array_equal(taken[run], rows[run][indices[run]])


@given(arrays(float, SHAPES, elements=st.floats(0, 1e9)))
def test_sums(rows):
    assert_allclose(fast.sums(rows), rows.sum(axis=-1), rtol=1e-14)


@pytest.mark.parametrize("size", [1, 2, 32, 33, 300])
@pytest.mark.parametrize("count", [1, 399, 400])
@given(runs=RUNS, rng=RNG)
def test_searchsorted(size, count, runs, rng):
    rows = np.sort(rng.integers(20, size=(*runs, size))) / 20  # with ties, and values on them
    rows[..., -1] = 1
    values = rng.integers(41, size=(*runs, count)) / 40
    places = fast.searchsorted(rows, values)
    for run in np.ndindex(runs):
        assert_array_equal(places[run], np.searchsorted(rows[run], values[run]))


@given(st.integers(1, 3), st.integers(0, 30), st.integers(1, 5), RNG)
def test_duplicates(runs, size, variables, rng):
    points = rng.integers(-1, 2, (runs, size, variables)) / 3
    expected = [[x in row[:i] for i, x in enumerate(row)] for row in points.tolist()]
    assert fast.duplicates(points).tolist() == expected


@given(SHAPES, st.sampled_from([np.uint8, np.uint16, np.int64, float]), RNG)
def test_exchange(shape, kind, rng):
    (a, b), mask = rng.integers(200, size=(2, *shape)).astype(kind), rng.random(shape) < 0.5
    assert_array_equal(fast.exchange(a, b, mask), [np.where(mask, b, a), np.where(mask, a, b)])


@given(RUNS, st.integers(1, 4), RNG)
def test_clip(runs, variables, rng):
    points, bounds = rng.normal(size=(*runs, variables)), np.sort(rng.normal(size=(variables, 2)))
    before = points.copy()
    assert_array_equal(fast.clip(points, bounds), np.clip(before, *bounds.T))
    assert_array_equal(points, before)


@given(RUNS, st.sampled_from([1, 2, 33, 256, 257]), RNG)
def test_tails(runs, length, rng):
    cuts = np.asarray(rng.integers(length + 1, size=runs))
    assert_array_equal(fast.tails(cuts, length), np.arange(length) >= cuts[..., None])


@given(st.floats(0.01, 0.99) | st.sampled_from([0.2, 0.21]), RNG)
def test_coin_flips(chance, rng):
    flips = fast.coin_flips((20_000, 3), chance, rng)
    counts = np.bincount(flips @ [4, 2, 1], minlength=8)  # of 000, 001, ..., 111
    ones = np.array([pattern.bit_count() for pattern in range(8)])
    low, high = stats.binom.interval(1 - 1e-7, 20_000, chance**ones * (1 - chance) ** (3 - ones))
    assert np.all((low <= counts) & (counts <= high))


@given(st.lists(st.integers(1, 53) | st.integers(1, 24), min_size=1, max_size=20), RNG)
def test_integer_reader(lengths, rng):
    genes = rng.integers(2, size=(5, sum(lengths)), dtype=np.uint8)
    genes[0] = 1
    variables = np.split(genes, np.cumsum(lengths)[:-1], axis=1)
    assert_array_equal(
        fast.integer_reader(tuple(lengths))(genes), [*map(bits.to_integer, variables)]
    )


@given(st.integers(0, 2**53 - 1))
def test_from_gray(code):
    expected = bits.to_integer(bits.from_gray(bits.from_integer(code, 53)))
    assert fast.from_gray(np.array([code], dtype=float))[0] == expected


@given(st.lists(st.integers(1, 9), min_size=1, max_size=12), RNG)
def test_ledger(sizes, rng):
    blocks, ledger, views = [rng.random((size, 2)) for size in sizes], fast.Ledger(), []
    for block in blocks:
        ledger = ledger.extended(block, block[:, 0] > 0.5)
        views.append(ledger.columns())
    for end, (numbers, flags) in enumerate(views, 1):  # The earlier views have not changed.
        assert_array_equal(numbers, np.concatenate(blocks[:end]))
        assert_array_equal(flags, numbers[:, 0] > 0.5)


@given(st.lists(st.integers(-6, 6), min_size=2, max_size=10), st.integers(-15, 15), st.data())
def test_chance_of_sum(ranks, lead, data):
    size = data.draw(st.integers(1, len(ranks) - 1))
    expected = np.mean([sum(deal) >= lead for deal in itertools.combinations(ranks, size)])
    assert fast.chance_of_sum(np.array(ranks), size, lead) == pytest.approx(expected)


@given(st.integers(1, 4), st.integers(1, 4), st.integers(0, 999), st.sampled_from([int, float]))
def test_are_permutations(count, items, seed, kind):
    rng = np.random.default_rng(seed)
    rows = rng.random((count, items)).argsort().astype(kind)
    rows[-1, -1] = rng.integers(-1, items + 1)
    assert fast.are_permutations(rows) == (np.sort(rows) == np.arange(items)).all()


@given(arrays(float, SHAPES), RNG)
def test_pick(genes, rng):
    places = rng.integers(genes.shape[-1], size=genes.T.shape).T
    assert_array_equal(fast.pick(genes, places), np.take_along_axis(genes, places, axis=-1))


@given(arrays(float, SHAPES), RNG)
def test_put(genes, rng):
    places = rng.random(genes.shape).argsort()
    assert_array_equal(np.take_along_axis(fast.put(genes, places), places, axis=-1), genes)


@given(st.integers(2, 5), st.integers(0, 999))
def test_two_places(count, seed):
    first, last = fast.two_places(count, (500,), np.random.default_rng(seed))
    assert set(zip(first, last, strict=True)) == {(i, j) for j in range(count) for i in range(j)}
