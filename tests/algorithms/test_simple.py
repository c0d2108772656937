"""One generation of `SimpleGA`: the chapter's own, and the chances of a random one."""

import numpy as np
import pytest

import gaedu as ga
from gaedu.classroom import printed
from tests.parts.frequencies import assert_frequencies, assert_independent_masks

BOOK = printed("textbook")


class ChaptersStart(ga.Binary):
    def random(self, shape, rng):
        return ga.bits.parse([BOOK["sine.population"]])


def in_order(F, count, rng):
    return np.tile(np.arange(count), (len(F), 1))


def one_generation(problem, runs, **settings):
    simple = ga.SimpleGA(**{"crossover_rate": 0, "mutation_rate": 0, **settings})
    return ga.repeat(simple, problem, runs=runs, generations=1, seed=0, keep_populations=True)


def test_the_printed_generation_comes_out_bit_for_bit():
    # The chapter crosses rows 5 and 7, and SimpleGA crosses neighbours: seat those two first.
    seats = np.array([4, 6, 0, 1, 2, 3, 5, 7, 8, 9])
    assert list(seats[:2] + 1) == list(BOOK["sine.crossing"])

    def wheel(F, count, rng):
        return ga.selection.spin(F, BOOK["sine.wheel_draws"][None, seats])

    def cut_first_pair(a, b, rng):
        a[0], b[0] = ga.crossover.cut(a[0], b[0], BOOK["sine.cut"])
        return a, b

    def flips(genes, rate, rng):
        unseated = genes[:, seats.argsort()]
        return ga.mutation.flip(unseated, BOOK["sine.mutation_positions"] - 1)

    history = one_generation(
        ga.functions.sine(),
        runs=1,
        coding=ChaptersStart(precision=BOOK["sine.precision"]),
        population=10,
        selection=wheel,
        crossover=cut_first_pair,
        crossover_rate=1,
        mutation=flips,
    )[0].history
    expected = np.array(BOOK.corrected("sine.selected"))
    expected[BOOK["sine.mutation_chromosomes"] - 1] = BOOK["sine.after_mutation"]
    assert history.values[0] == pytest.approx(BOOK["sine.fitness"], abs=3e-5)
    assert ga.bits.text(history.genes[1]) == list(expected)


def test_parents_are_chosen_in_proportion_to_the_objective():
    problem = ga.Problem(lambda x: 1 + 2 * x[0], [(0, 1)], maximize=True, vectorized=True)
    genes = one_generation(problem, 8000, coding=ga.Binary(bits=1), population=2).history.genes
    mixed = genes[:, 0].sum(axis=(1, 2)) == 1
    assert_frequencies(genes[mixed, 1], [1 / 4, 3 / 4])


def test_each_pair_crosses_on_its_own_and_an_odd_parent_stays():
    settings = {"coding": ga.Real(), "population": 5, "selection": in_order}
    x = one_generation(ga.functions.sine(), 5000, crossover_rate=0.25, **settings).history.x
    changed = np.any(x[:, 0] != x[:, 1], axis=-1)
    assert_independent_masks(changed[:, [0, 2]], 0.25)
    assert np.array_equal(changed[:, [0, 2]], changed[:, [1, 3]])
    assert not changed[:, 4].any()


def test_the_mutation_rate_is_for_each_bit():
    settings = {"coding": ga.Binary(bits=2), "population": 4, "selection": in_order}
    genes = one_generation(ga.functions.sine(), 5000, mutation_rate=0.15, **settings).history.genes
    assert_independent_masks(genes[:, 0] != genes[:, 1], 0.15)


@pytest.mark.parametrize("maximize", [True, False])
def test_a_crossover_gets_the_fitter_parent_first(maximize):
    line = ga.Problem(lambda x: x[0], [(1, 2)], maximize=maximize, vectorized=True)
    settings = {"coding": ga.Real(), "population": 2, "selection": in_order, "crossover_rate": 1}
    x = one_generation(line, 200, crossover=ga.crossover.heuristic, **settings).history.x
    scores = x[..., 0] if maximize else -x[..., 0]
    assert np.array_equal(scores[:, 1].min(axis=1), scores[:, 0].max(axis=1))
