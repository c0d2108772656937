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
