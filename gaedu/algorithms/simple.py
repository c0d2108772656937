"""The textbook chapter's genetic algorithm. The steps are those of its first example."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from gaedu.algorithms.base import GenerationalGA
from gaedu.algorithms.breeder import Breeder
from gaedu.algorithms.population import Population
from gaedu.algorithms.search import Search

__all__ = ["SimpleGA"]


@dataclass(frozen=True, kw_only=True, repr=False)
class SimpleGA(GenerationalGA):
    """Select, cross, mutate, and replace the whole population.

    Args:
        coding: How a chromosome stands for a point. By default `Binary()`, or `Integer()` if
            all the problem's variables are whole numbers, or `Permutation()` for a permutation.
        population: How many individuals a generation has.
        crossover_rate: The probability that a pair of parents crosses.
        mutation_rate: The probability that a gene mutates.
        crossover: By default `one_point`, or `arithmetic` for `Real` and `order` for
            `Permutation`.
        mutation: By default `bit_flip`, or `non_uniform` for `Real`, `random_integer` for
            `Integer` and `inversion` for `Permutation`.
        selection: By default `roulette`.
        fitness: A function from objective values J to fitness F. By default F = J while
            maximising values that are not negative. Otherwise F is the distance from the worst
            value seen so far, which serves as the chapter's c_max or c_min.
        scaling: A function from F to a new F. By default there is none.
        elites: How many of the best pass unchanged into the next generation.
    """

    def evolve(self, search: Search, rng: np.random.Generator) -> Iterator[Population]:
        """Yield one generation after another."""
        # Step 1: choose a coding. `parts` holds it and the operators, such as selection=roulette.
        breeder = Breeder(search, rng, **self.parts(search.problem))
        # Step 2: draw the first population.
        population = breeder.start(self.population)
        while True:
            yield population
            # Step 3: give each individual a fitness, and select the parents by it.
            F = breeder.fitness(population.scores)
            parents = breeder.select(F, self.population - self.elites)
            # Step 4: cross some pairs of parents.
            genes = breeder.cross(population, parents, self.crossover_rate)
            # Step 5: mutate some genes. The children are the next generation.
            genes = breeder.mutate(genes, self.mutation_rate)
            population = population.replaced_by(breeder.evaluate(genes), self.elites)
