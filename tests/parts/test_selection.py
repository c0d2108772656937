"""Selection against the chapter's wheel, enumerated probabilities and a plain search."""

import itertools
from functools import partial

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import special, stats

from gaedu import selection
from gaedu.classroom import printed
from tests.parts.frequencies import assert_frequencies

F = np.array([3.0, 0.0, 8.0, 3.0, 6.0])  # out of order, with a zero and a tie
WHEELS = [selection.roulette, selection.rounded]
COMPARING = [selection.tournament, selection.rank, selection.boltzmann]
fitnesses = st.lists(st.integers(0, 1000), min_size=1, max_size=12).map(np.array)


def wins(F, size):
    groups = itertools.product(range(len(F)), repeat=size)
    winners = [max(group, key=F.__getitem__) for group in groups]
    return np.bincount(winners, minlength=len(F)) / len(winners)


def by_rank(F, pressure):
    return np.interp(stats.rankdata(F), [1, len(F)], [2 - pressure, pressure]) / len(F)


CHANCES = {
    "roulette": (selection.roulette, F / 20),
    "at random": (selection.at_random, [0.2] * 5),
    **{f"tournament {k}": (partial(selection.tournament, size=k), wins(F, k)) for k in (1, 2, 4)},
    **{f"rank {s}": (partial(selection.rank, pressure=s), by_rank(F, s)) for s in (1, 1.4, 2)},
    **{
        f"boltzmann {t}": (partial(selection.boltzmann, temperature=t), special.softmax(F / t))
        for t in (2, 20)
    },
}


@pytest.mark.parametrize("name", CHANCES)
def test_frequencies_in_one_population(name):
    select, chances = CHANCES[name]
    assert_frequencies(select(F, 20_000, np.random.default_rng(0)), chances)


@pytest.mark.parametrize("name", CHANCES)
def test_each_run_selects_by_its_own_fitness(name):
    select, chances = CHANCES[name]
    parents = select(np.tile([F, F[::-1]], (4000, 1)), 5, np.random.default_rng(0))
    assert_frequencies(parents[0::2], chances)
    assert_frequencies(parents[1::2], chances[::-1])


@pytest.mark.parametrize("name", ["roulette", "at random", "tournament 2", "rank 1.4"])
def test_mates_are_drawn_independently(name):
    select, chances = CHANCES[name]
    first, second = select(np.tile(F, (20_000, 1)), 2, np.random.default_rng(0)).T
    assert_frequencies(5 * first + second, np.outer(chances, chances).ravel())


def test_rounded_parents_come_in_random_order():
    parents = selection.rounded(np.tile([2, 0, 1, 1], (6000, 1)), 4, np.random.default_rng(0))
    assert np.all(np.sort(parents) == [0, 0, 2, 3])
    for seat in parents.T:
        assert_frequencies(seat, [0.5, 0, 0.25, 0.25])


def test_the_chapters_draws_pick_the_chapters_chromosomes():
    book = printed("textbook")
    picks = selection.spin(book["sine.fitness"], book["sine.wheel_draws"])
    assert list(picks + 1) == list(book["sine.picks"])
    assert np.cumsum(selection.shares(book["sine.fitness"])) == pytest.approx(
        book["sine.Q"], abs=1e-6
    )


def test_a_draw_on_a_border_belongs_to_the_earlier_slice():
    assert list(selection.spin([1, 1, 2, 0], [0, 0.25, 0.5, 1])) == [0, 0, 1, 2]


@pytest.mark.parametrize("runs", [(), (1,), (7,), (2, 3)])
@pytest.mark.parametrize("size", [1, 5, 32, 33, 300])
@pytest.mark.parametrize("count", [1, 1200])
def test_wheels_of_every_size_land_where_a_plain_search_does(runs, size, count):
    rng = np.random.default_rng(0)
    fitness = rng.integers(4, size=(*runs, size)) + np.eye(size)[-1]  # with empty slices
    draws = rng.integers(1, 65, (*runs, count)) / 64  # often exactly on a border
    landed = selection.spin(fitness, draws)
    for run in np.ndindex(runs):
        Q = np.cumsum(fitness[run]) / fitness[run].sum()
        assert np.array_equal(landed[run], np.searchsorted(Q, draws[run]))


@given(fitnesses, st.integers(1, 30))
def test_rounded_copies_add_up_and_favour_the_largest_remainders(fitness, count):
    copies = selection.rounded_copies(fitness, count)
    excess = copies - count * selection.shares(fitness)
    assert copies.sum() == count
    assert np.abs(excess).max() < 1
    assert np.ptp(excess) <= 1 + 1e-9  # otherwise, moving one copy would come closer


@pytest.mark.parametrize("select", [*WHEELS, *COMPARING, selection.at_random])
@given(fitnesses, st.integers(1, 9), st.sampled_from([(), (1,), (2, 3)]))
def test_parents_are_indices_and_fitness_is_left_alone(select, fitness, count, runs):
    fitness = np.broadcast_to(fitness.astype(float), (*runs, len(fitness)))  # read-only
    parents = select(fitness, count, np.random.default_rng(0))
    assert parents.shape == (*runs, count)
    assert parents.dtype.kind == "i"
    assert 0 <= parents.min() <= parents.max() < fitness.shape[-1]


@pytest.mark.parametrize(
    ("select", "change"),
    [
        (selection.roulette, lambda F: 8.0 * F),
        (selection.boltzmann, lambda F: F - 1e6),
        (selection.tournament, lambda F: F**3 - 1e6),
        (selection.rank, lambda F: F**3 - 1e6),
    ],
)
@given(fitnesses)
def test_each_rule_ignores_what_it_should(select, change, fitness):
    before = select(fitness, 20, np.random.default_rng(0))
    assert np.array_equal(select(change(fitness), 20, np.random.default_rng(0)), before)


@pytest.mark.parametrize("select", WHEELS)
@pytest.mark.parametrize("fitness", [[40, 7, -2, -900], [1, np.nan], [1, np.inf]])
def test_the_wheel_points_unusable_fitness_to_the_fitness_maps(select, fitness):
    with pytest.raises(ValueError, match="fitness map"):
        select(fitness, 4, np.random.default_rng(0))


def test_the_wheel_does_not_rescale():
    assert list(selection.shares([2, 2, 2.02]).round(3)) == [0.332, 0.332, 0.336]
    parents = selection.roulette([2, 2, 2.02], 20_000, np.random.default_rng(0))
    assert_frequencies(parents, np.array([2, 2, 2.02]) / 6.02)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("select", [selection.roulette, *COMPARING])
@pytest.mark.parametrize("level", [0, 5e-324, 7, 1.7e308])
def test_equal_fitness_gives_an_even_choice(select, level):
    assert_frequencies(select([level] * 4, 4000, np.random.default_rng(0)), [0.25] * 4)


def test_a_run_of_zeros_does_not_change_its_neighbours_wheel():
    assert selection.shares([[0, 0], [0, 3]]).tolist() == [[0.5, 0.5], [0, 1]]


@pytest.mark.parametrize("select", COMPARING)
def test_nan_ranks_last(select):
    with_nan = select([1, np.nan, 2], 200, np.random.default_rng(0))
    assert np.array_equal(with_nan, select([1, -1e9, 2], 200, np.random.default_rng(0)))


@given(fitnesses, st.integers(0, 12))
def test_best_is_a_stable_sort(fitness, count):
    order = sorted(range(len(fitness)), key=lambda i: -fitness[i])
    assert list(selection.best(fitness, count)) == order[:count]


def test_take_copies_from_each_runs_own_population():
    genes, indices = np.arange(24).reshape(2, 4, 3), np.array([[3, 3, 0], [1, 2, 1]])
    taken = selection.take(genes, indices)
    assert np.array_equal(taken, np.take_along_axis(genes, indices[..., None], axis=1))
    assert not np.shares_memory(taken, genes)


@pytest.mark.parametrize(
    ("mistake", "advice"),
    [
        (lambda rng: selection.spin(F, [30]), "from 0 to 1"),
        (lambda rng: selection.spin(F, [np.nan]), "from 0 to 1"),
        (lambda rng: selection.roulette([], 2, rng), "one for each individual"),
        (lambda rng: selection.tournament(F, 2, rng, size=0), "size"),
        (lambda rng: selection.rank(F, 2, rng, pressure=3), "pressure"),
        (lambda rng: selection.boltzmann(F, 2, rng, temperature=0), "temperature"),
        (lambda rng: selection.take(F, [5]), "from 0 to 4"),
        (lambda rng: selection.take(F, [-1]), "from 0 to 4"),
    ],
)
def test_bad_input_is_explained(mistake, advice):
    with pytest.raises(ValueError, match=advice):
        mistake(np.random.default_rng(0))
