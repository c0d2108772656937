"""A student's algorithm has the parts that the course's own have."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import gaedu as ga
from gaedu.algorithms.search import Search


class Homemade:
    def __init__(self, **parts):
        self.parts = parts

    def evolve(self, search, rng):
        breeder = ga.Breeder(search, rng, **self.parts)
        population = breeder.start(20)
        while True:
            yield population
            parents = breeder.select(breeder.fitness(population.scores), 19)
            genes = breeder.mutate(breeder.cross(population, parents, 0.25), 0.01)
            population = population.replaced_by(breeder.evaluate(genes), elites=1)


@pytest.mark.parametrize("coding", [None, ga.Gray(), ga.Real(), ga.Integer()])
def test_it_can_be_the_simple_ga(coding):
    options = {"runs": 3, "generations": 20, "seed": 0, "x0": [1, 1]}
    own = ga.repeat(Homemade(coding=coding), ga.functions.camel(), **options)
    ours = ga.repeat(ga.SimpleGA(coding=coding, elites=1), ga.functions.camel(), **options)
    assert_array_equal(own.history.mean, ours.history.mean)


@pytest.mark.parametrize(
    ("parts", "advice"),
    [
        ({"coding": ga.Real}, "with its brackets"),
        ({"crossover": "uniform"}, "without quotes"),
        ({"mutation": ga.crossover.one_point}, r"mutation\(genes, rate, rng\)"),
        ({"selection": lambda F, count, rng: np.full((1, count), 20)}, "from 0 to 19"),
    ],
)
def test_its_parts_are_checked(parts, advice):
    with pytest.raises((TypeError, ValueError), match=advice):
        ga.run(Homemade(**parts), ga.functions.camel(), generations=1, seed=0)


def test_no_step_changes_what_it_is_given():
    def in_place(genes, rate, rng):
        genes[..., ::2, 0] ^= 1
        return genes

    search = Search(ga.functions.camel(), runs=2)
    breeder = ga.Breeder(search, np.random.default_rng(0), mutation=in_place)
    population = breeder.start(6)
    before = population.genes.copy()
    breeder.cross(population, np.array([[0, 1, 2, 3]] * 2), 1.0)
    assert np.any(breeder.mutate(population.genes, 1.0) != before)
    assert_array_equal(population.genes, before)
    with pytest.raises(ValueError, match="from 0 to 5"):
        breeder.cross(population, np.array([[0, 6], [0, 1]]), 1.0)


class Islands:
    def evolve(self, search, rng):
        breeder = ga.Breeder(search, rng, coding=ga.Real())
        first, *others = (breeder.start(3) for _ in range(4))
        yield first.joined(*others)
        yield breeder.start(3)


def test_each_guess_starts_on_one_island_only():
    camel, starts = ga.functions.camel(), []
    before = ga.run(ga.SimpleGA(population=50), camel, generations=0, seed=0)
    ga.run(Islands(), camel, x0=before, generations=1, callback=lambda r: starts.append(r))
    assert_array_equal(starts[0].population, before.population[:12])
    assert not np.isin(starts[1].population, before.population).any()


def test_one_list_of_indices_serves_every_run():
    population = ga.Breeder(Search(ga.functions.camel(), runs=3), np.random.default_rng(0)).start(3)
    assert_array_equal(population.take([2, 0, 1]).x, population.x[:, [2, 0, 1]])
    assert population.best(2).size == 2


@pytest.mark.parametrize(
    "slip",
    [
        lambda breeder, population: breeder.fitness(population),
        lambda breeder, population: breeder.select(population, 2),
        lambda breeder, population: breeder.cross(population, population, 1.0),
        lambda breeder, population: breeder.mutate(population, 1.0),
        lambda breeder, population: breeder.evaluate(population),
        lambda breeder, population: population.joined(population.genes),
        lambda breeder, population: population.take(population.scores),
    ],
)
def test_handing_the_wrong_thing_to_a_step_says_what_it_takes(slip):
    breeder = ga.Breeder(Search(ga.functions.camel(), runs=2), np.random.default_rng(0))
    with pytest.raises((TypeError, ValueError), match=r"as from breeder\.|population\.scores"):
        slip(breeder, breeder.start(4))
