"""He and Liang's GMGA: a fitness that rewards a point's slope as well as its value."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from gaedu.algorithms.blending import Blender, BlendingGA, blend, from_corner, with_stand_ins
from gaedu.algorithms.breeder import Breeder
from gaedu.algorithms.population import Population
from gaedu.algorithms.search import Search
from gaedu.checks import permutations, settings
from gaedu.codings import Real
from gaedu.typing import Operator

__all__ = ["GradientGA", "blend", "from_corner"]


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
            In very small units it shrinks in proportion.
        measure: Takes gradients `(runs, individual, variable)` and returns the `change` and the
            `span` of `blend`. The paper minimises, so when maximising f they are those of −f.

    >>> import gaedu as ga
    >>> ga.run(GradientGA(), ga.functions.sine(frequency=29), generations=3, seed=0).evaluations
    157
    """

    crossover_rate: float = 0.3
    mutation_rate: float = 0.1
    measure: Operator = from_corner
    _usual_coding = Real()

    def evolve(self, search: Search, rng: np.random.Generator) -> Iterator[Population]:
        """Yield one generation after another."""
        permutations.refuse(search.problem, "GradientGA")
        breeder = Breeder(search, rng, **self.parts(search.problem))
        blended = Blender(self.weight, self.epsilon)
        population = breeder.start(self.population)
        while True:
            yield population
            x, scores, _ = population
            if self.weight < 1:
                # Step 1: each gradient. The paper's point uphill in a cost, so towards worse.
                gradients = -search.scales * search.gradient(x, where=scores > -np.inf)
                # Step 2: the distances from ∇f_min to each gradient, and to ∇f_max (eq. 5, 6).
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
