"""The operators on permutations, against the versions with plain loops that lesson 16 writes."""

from collections import Counter
from itertools import combinations, permutations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import binomtest, chisquare

import gaedu as ga
from tests.lessons.notebook_code import from_lesson
from tests.parts.frequencies import RARE

A, B = [0, 1, 2, 3, 4, 5, 6, 7, 8], [8, 2, 6, 7, 1, 5, 4, 0, 3]
DRAWS = 20_000
CROSSOVERS = {"order_child": ga.crossover.order, "pmx_child": ga.crossover.partially_mapped}
MUTATIONS = {"inverted": ga.mutation.inversion, "swapped": ga.mutation.swap}


def many(row):
    return np.tile(row, (DRAWS, 1))


def assert_equally_likely(drawn, outcomes):
    """`outcomes` lists the result of each equally likely choice."""
    seen, ways = Counter(map(tuple, drawn.tolist())), Counter(map(tuple, outcomes))
    assert set(seen) == set(ways)
    expected = [len(drawn) * ways[each] / len(outcomes) for each in ways]
    assert chisquare([seen[each] for each in ways], expected).pvalue > RARE


@pytest.mark.parametrize("name", CROSSOVERS)
def test_a_crossover_makes_the_lessons_two_children_from_any_piece_alike(name):
    child = getattr(from_lesson(16, name), name)
    drawn = np.hstack(CROSSOVERS[name](many(A), many(B), np.random.default_rng(0)))
    pieces = combinations(range(len(A) + 1), 2)
    assert_equally_likely(drawn, [child(A, B, *each) + child(B, A, *each) for each in pieces])


@pytest.mark.parametrize("name", MUTATIONS)
def test_a_mutation_makes_the_lessons_move_at_any_two_places_alike(name):
    move = getattr(from_lesson(16, name), name)
    drawn = MUTATIONS[name](many(B), 1.0, np.random.default_rng(0))
    assert_equally_likely(drawn, [move(B, *each) for each in combinations(range(len(B)), 2)])


@pytest.mark.parametrize("mutation", MUTATIONS.values())
def test_the_rate_is_for_each_gene_unless_one_gene_reads_it(mutation):
    rng = np.random.default_rng(0)
    for operator, chance in [(mutation, 1 - 0.95**9), (ga.mutation.one_gene(mutation), 0.05)]:
        mutants = operator(many(A), 0.05, rng)
        assert (np.sort(mutants) == A).all()
        assert binomtest(int((mutants != A).any(axis=1).sum()), DRAWS, chance).pvalue > RARE
    assert (mutation(many(A), 0, rng) == A).all()


def test_the_coding_draws_every_order_alike():
    drawn = ga.Permutation().over([(0, 3)] * 4).random(DRAWS, np.random.default_rng(0))
    assert_equally_likely(drawn, list(permutations(range(4))))


@given(st.integers(1, 12), st.lists(st.integers(1, 3), max_size=2), st.integers(0, 99))
def test_any_shape_gives_permutations_and_leaves_the_parents_alone(items, shape, seed):
    rng = np.random.default_rng(seed)
    a, b = rng.random((2, *shape, items)).argsort()
    before = np.array([a, b])
    made = [child for cross in CROSSOVERS.values() for child in cross(a, b, rng)]
    made += [mutate(a, 1.0, rng) for mutate in MUTATIONS.values()]
    assert np.shape(made) == (6, *a.shape)
    assert (np.sort(made) == np.arange(items)).all()
    assert (before == [a, b]).all()
    assert all((np.array(cross(a, a, rng)) == a).all() for cross in CROSSOVERS.values())


@pytest.mark.parametrize("cross", CROSSOVERS.values())
def test_a_parent_that_is_no_permutation_is_refused(cross):
    with pytest.raises(ValueError, match=r"A parent .* repeats 1, and lacks 2"):
        cross([0, 1, 2], [0, 1, 1], np.random.default_rng(0))
