"""The textbook chapter's genetic algorithm."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from gaedu.algorithms._base import GenerationalGA
from gaedu.algorithms._breeder import Breeder
from gaedu.algorithms._population import Population
from gaedu.algorithms.search import Search

__all__ = ["SimpleGA"]


@dataclass(frozen=True, kw_only=True, repr=False)
class SimpleGA(GenerationalGA):
    """Select, cross, mutate, and replace the whole population.

    Args:
        coding: How a chromosome stands for a point. By default `Binary()`, or `Integer()` if
            all the problem's variables are whole numbers.
        population: How many individuals a generation has.
        crossover_rate: The probability that a pair of parents crosses.
        mutation_rate: The probability that a gene mutates.
        crossover: By default `one_point`, or `arithmetic` for `Real`.
        mutation: By default `bit_flip`, or `non_uniform` for `Real` and `random_integer` for
            `Integer`.
        selection: By default `roulette`.
        fitness: A function from objective values J to fitness F. By default F = J while
            maximising values that are not negative. Otherwise F is the distance from the worst
            value seen so far, which serves as the chapter's c_max or c_min.
        scaling: A function from F to a new F. By default there is none.
        elites: How many of the best pass unchanged into the next generation.
    """

    def evolve(self, search: Search, rng: np.random.Generator) -> Iterator[Population]:
        """Yield one generation after another."""
        breeder = Breeder(self.coding, search, rng)
        population = breeder.start(self.population)
        while True:
            yield population
            F = self._merit(population.scores, search)
            parents = breeder.select(self.selection, F, self.population - self.elites)
            genes = breeder.cross(self.crossover, population, parents, self.crossover_rate)
            genes = breeder.mutate(self.mutation, genes, self.mutation_rate)
            children = breeder.evaluate(genes)
            population = population.best(self.elites).joined(children) if self.elites else children
