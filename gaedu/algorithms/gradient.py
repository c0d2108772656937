"""He and Liang's GMGA: a fitness that rewards a point's slope as well as its value."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from gaedu.algorithms.blending import Blender, BlendingGA, blend, with_stand_ins
from gaedu.algorithms.population import Population
from gaedu.algorithms.search import Search
from gaedu.checks import settings
from gaedu.codings import Integer, Real
from gaedu.typing import Array, Operator

__all__ = ["GradientGA", "blend", "from_corner"]


def from_corner(gradients: ArrayLike, norm: float = 2) -> tuple[Array, Array]:
    """Measure gradients `(..., individual, variable)` as equations (4) to (6) do.

    Lay the smallest box round the gradients. Return each one's distance from the box's lowest
    corner, and the length of the diagonal. `norm` is 2 for ordinary lengths, 1 or `np.inf`.

    >>> from_corner([[-3, 0], [0, 0], [0, 4]])
    (array([0., 3., 5.]), array([5.]))
    """
    slopes = settings.gradients(gradients, norm).T.copy()  # (variable, individual, ...)
    length = {1: np.add, 2: np.hypot, np.inf: np.maximum}[norm].reduce  # hypot cannot overflow
    offsets = slopes - slopes.min(axis=1, keepdims=True)
    return length(offsets).T, length(offsets.max(axis=1, keepdims=True)).T


@dataclass(frozen=True, kw_only=True, repr=False)
class GradientGA(BlendingGA):
    """Breed as `SimpleGA` does, but select by a blend of each point's value and its gradient.

    The population and the rates are the paper's. Without the problem's own `gradient`, each
    individual costs two more evaluations for each variable. Settings that are not listed here
    are those of `SimpleGA`.

    Args:
        coding: By default `Real()`, or `Integer()` if all the variables are whole numbers.
        elites: The paper does not say. By default the best individual survives.
        weight: The paper's λ, the share of the fitness that the value decides. With 1 the
            gradient is never computed, and what remains is `fitness.min_max`.
        epsilon: A population keeps its old fitness if that, or its gradients, span less.
            Where those have always been below 0.001, it is read as a share of their largest.
        measure: Takes gradients `(runs, individual, variable)` and returns the `change` and the
            `span` of `blend`. The paper minimises, so when maximising f they are those of −f.

    >>> import gaedu as ga
    >>> ga.run(GradientGA(), ga.functions.sine(frequency=29), generations=3, seed=0).evaluations
    157
    """

    crossover_rate: float = 0.3
    mutation_rate: float = 0.1
    measure: Operator = from_corner

    def evolve(self, search: Search, rng: np.random.Generator) -> Iterator[Population]:
        """Yield one generation after another."""
        usual = Integer() if search.problem.integrality.all() else Real()
        breeder = self._breeder(search, rng, coding=self.coding or usual)
        blended, scales = Blender(self.weight, self.epsilon), search.problem.scales
        population = breeder.start(self.population)
        while True:
            yield population
            x, scores, _ = population
            if self.weight < 1:
                # Step 1: the gradient at each point.
                gradients = -scales * search.gradient(x, where=scores > -np.inf)
                # Step 2: how far each gradient is from the smallest, and the largest distance.
                measured = self.measure(with_stand_ins(gradients, scores))
                change, span = settings.measured(measured, scores.shape)
            else:  # The gradients play no part, and so cost nothing.
                gradients, change, span = np.ones_like(x), np.zeros(1), np.full(1, np.inf)
            # Step 3: blend that into the fitness (equation 4).
            F = blended(breeder.fitness(scores), change, span, gradients, scores)
            # The rest is the usual GA.
            parents = breeder.select(F, self.population - self.elites)
            genes = breeder.cross(population, parents, self.crossover_rate)
            genes = breeder.mutate(genes, self.mutation_rate)
            population = population.replaced_by(breeder.evaluate(genes), self.elites)

    def __post_init__(self) -> None:
        settings.gradient(self)
