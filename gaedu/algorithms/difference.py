"""He and Liang's DGMGA: a fitness that rewards a child for improving on its parent."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from gaedu import checks, selection
from gaedu.algorithms.blending import Blender, BlendingGA, with_stand_ins
from gaedu.algorithms.breeder import Breeder
from gaedu.algorithms.population import Population
from gaedu.algorithms.search import Search
from gaedu.checks import settings
from gaedu.mutation import one_gene
from gaedu.typing import Array, Operator

__all__ = ["DifferenceGA"]


@dataclass(frozen=True, kw_only=True, repr=False)
class DifferenceGA(BlendingGA):
    """Breed as `SimpleGA` does, but select by a blend of each child's value and its gain.

    The gain on the parent stands in for a gradient, and costs no evaluation. The population and
    the rates are the paper's. Settings that are not listed here are those of `SimpleGA`.

    Args:
        mutation_rate: The probability that a child has one of its genes mutated.
        mutation: By default `one_gene` of the coding's usual mutation. An operator that you give
            reads the rate in its own way, which is usually for each gene.
        elites: The paper does not say. By default the best individual survives, with a gain of 0.
        weight: The paper's λ, the share of the fitness that the value decides. With 1 the
            gains play no part, and what remains is `fitness.min_max`.
        epsilon: A population keeps its old fitness if that, or its gains, span less.
            In very small units it shrinks in proportion.
        difference: A function of three arrays of scores, in which larger is better: the child's,
            that of the parent whose place it takes, and that of the other parent (the same one,
            if crossover changed nothing). By default it is the first minus the second.

    >>> import gaedu as ga
    >>> phrase = ga.functions.phrase("To be")
    >>> phrase.describe(ga.run(DifferenceGA(), phrase, target=5, seed=0).best_x)
    'To be'
    """

    crossover_rate: float = 0.8
    mutation_rate: float = 0.7
    difference: Operator | None = None

    def evolve(self, search: Search, rng: np.random.Generator) -> Iterator[Population]:
        """Yield one generation after another."""
        parts = self.parts(search.problem)
        parts["mutation"] = self.mutation or one_gene(parts["coding"].usual_mutation)
        breeder = Breeder(search, rng, **parts)
        blended = Blender(self.weight, self.epsilon)
        population = breeder.start(self.population)
        gains = np.zeros(population.scores.shape)  # Generation 0 and the elites have no parents.
        while True:
            yield population
            # Step 2: each gain's lead over the smallest, and the largest lead (equations 10, 11).
            lead = with_stand_ins(gains, population.scores)
            lead = lead - lead.min(axis=1, keepdims=True)
            span = lead.max(axis=1, keepdims=True) if self.weight < 1 else np.inf
            # Step 3: blend that into the fitness (equation 8).
            F = blended(breeder.fitness(population.scores), lead, span, gains, population.scores)
            # The usual GA.
            parents = breeder.select(F, self.population - self.elites)
            crossed = breeder.cross(population, parents, self.crossover_rate)
            children = breeder.evaluate(breeder.mutate(crossed, self.mutation_rate))
            # Step 1, for the next generation: each child's gain on its parent (equation 9).
            gains[:, self.elites :] = self._gains(children.scores, population, parents, crossed)
            population = population.replaced_by(children, self.elites)

    @np.errstate(invalid="ignore")
    def _gains(self, child: Array, population: Population, parents: Array, crossed: Array) -> Array:
        parent = selection.take(population.scores, parents)
        if self.difference is None:
            gains = child - parent
        else:
            count = parents.shape[1]
            neighbours = np.minimum(np.arange(count) ^ 1, count - 1)  # 1, 0, 3, 2, ...
            mixed = np.any(crossed != selection.take(population.genes, parents), axis=-1)
            mate = np.where(mixed, parent[:, neighbours], parent)
            returned = self.difference(child.copy(), parent, mate)
            gains = checks.one_each("difference", returned, child.shape, "child")
        return np.where(np.isfinite(gains), gains, 0)  # unknown if either had no value

    def __post_init__(self) -> None:
        settings.difference(self)
