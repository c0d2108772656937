"""He and Liang's DGMGA: a fitness that rewards a child for improving on its parent."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from gaedu import mutation, selection
from gaedu.typing import Array, Operator
from gaedu.algorithms._breeder import Breeder
from gaedu.algorithms._population import Population
from gaedu.algorithms.gradient import _BlendingGA, _with_stand_ins
from gaedu.algorithms.search import Search

__all__ = ["DifferenceGA"]


def _gain(child: Array, parent: Array, _mate: Array) -> Array:
    """Equation (9), in scores: positive for a child that is better than its parent."""
    return np.asarray(child - parent)


@dataclass(frozen=True, kw_only=True, repr=False)
class DifferenceGA(_BlendingGA):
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

    def __post_init__(self) -> None:
        super().__post_init__()
        if not (self.difference is None or callable(self.difference)):
            raise TypeError(
                "difference must be a function of (child, parent, mate), "
                f"but it is {self.difference!r}."
            )

    def evolve(self, search: Search, rng: np.random.Generator) -> Iterator[Population]:
        """Yield one generation after another."""
        breeder = Breeder(self.coding, search, rng)
        mutate = self.mutation or mutation.one_gene(breeder._mutation)
        population = breeder.start(self.population)
        gains = np.zeros(population.scores.shape)  # generation 0 has no parents
        while True:
            yield population
            F = self._blend(population.scores, search, *self._change(gains, population.scores))
            parents = breeder.select(self.selection, F, self.population - self.elites)
            genes = breeder.cross(self.crossover, population, parents, self.crossover_rate)
            parent_scores = self._parent_scores(population, parents, genes)
            children = breeder.evaluate(breeder.mutate(mutate, genes, self.mutation_rate))
            gains[:, self.elites :] = self._gains(children.scores, *parent_scores)
            population = population.best(self.elites).joined(children) if self.elites else children

    def _change(self, gains: Array, scores: Array) -> tuple[Array | float, Array | float]:
        """Equations (10) and (11): each gain's lead over the smallest, and the largest lead."""
        if self.weight == 1:
            return 0, np.inf
        gains = _with_stand_ins(gains, scores)
        lead = gains - gains.min(axis=1, keepdims=True)
        return lead, lead.max(axis=1, keepdims=True)

    def _parent_scores(
        self, population: Population, parents: Array, crossed: Array
    ) -> tuple[Array, Array]:
        own = selection.take(population.scores, parents)
        if self.difference is None:  # which never looks at the mate
            return own, own
        count = parents.shape[1]
        neighbours = np.minimum(np.arange(count) ^ 1, count - 1)  # 1, 0, 3, 2, ...
        mixed = np.any(crossed != selection.take(population.genes, parents), axis=-1)
        return own, np.where(mixed, own[:, neighbours], own)

    def _gains(self, child: Array, parent: Array, mate: Array) -> Array:
        with np.errstate(invalid="ignore"):
            gains = (self.difference or _gain)(child.copy(), parent, mate)
        if np.shape(gains) != child.shape:
            raise ValueError(
                f"difference must return one number for each child, shape {child.shape}, but it "
                f"returned {'None' if gains is None else np.shape(gains)}."
            )
        return np.where(np.isfinite(gains), gains, 0)  # unknown if either had no value
