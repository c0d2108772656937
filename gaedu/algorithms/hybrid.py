"""The hybrid of Li and others: a GA that sends its centre down a conjugate-gradient path."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from gaedu import descent
from gaedu.algorithms.base import GenerationalGA
from gaedu.algorithms.breeder import Breeder
from gaedu.algorithms.population import Population
from gaedu.algorithms.search import Search
from gaedu.checks import permutations, settings
from gaedu.typing import Operator

__all__ = ["HybridGA"]


@dataclass(frozen=True, kw_only=True, repr=False)
class HybridGA(GenerationalGA):
    """Breed as `SimpleGA` does, descend from the centre, and let that point replace the worst.

    The population and the rates are those of the paper's first function; its second has
    `mutation_rate=0.09`. Every point that a slope or a line search tries is an evaluation.
    The centre stays near the middle of the box, so optima there are found most easily.
    Settings that are not listed here are those of `SimpleGA`.

    Args:
        steps: The conjugate-gradient steps in each generation: by default one for each
            variable. With 0, the centre itself joins the population.
        beta: `descent.fletcher_reeves`, as in the paper's hybrid, or `descent.polak_ribiere`.
        tolerance: A descent ends early when the gradient is no longer than this, as in
            `descent.steepest`.
        whole_line: Search each line from wall to wall. The paper names no line search. In its
            Table 1 conjugate gradients stop at the nearest peak, so that is the default.

    >>> import gaedu as ga
    >>> result = ga.run(HybridGA(), ga.functions.growing_wave(), generations=80, seed=0)
    >>> result.best_x.round(2)
    array([17.5])
    """

    population: int = 50
    crossover_rate: float = 0.8
    mutation_rate: float = 0.075
    steps: int | None = None
    beta: Operator = descent.fletcher_reeves
    tolerance: float = 1e-6
    whole_line: bool = False

    def evolve(self, search: Search, rng: np.random.Generator) -> Iterator[Population]:
        """Yield one generation after another."""
        permutations.refuse(search.problem, "HybridGA")
        breeder = Breeder(search, rng, **self.parts(search.problem))
        steps = search.problem.variables if self.steps is None else self.steps
        # Step 1: draw the first population.
        population = breeder.start(self.population)
        while True:
            yield population
            # Step 2: the fitness. The paper's steps leave out selection, which goes here.
            F = breeder.fitness(population.scores)
            parents = breeder.select(F, self.population - self.elites)
            # Step 3: cross and mutate.
            genes = breeder.cross(population, parents, self.crossover_rate)
            genes = breeder.mutate(genes, self.mutation_rate)
            population = population.replaced_by(breeder.evaluate(genes), self.elites)
            # Step 4: find the centre of the population.
            centre = population.x.mean(axis=1)
            # Step 5: follow conjugate gradients from there.
            x = descent.polish(search, centre, steps, self.beta, self.tolerance, self.whole_line)
            # Step 6: make that point an individual, in the place of the worst.
            newcomer = breeder.evaluate(breeder.coding.encode(x[:, None]))
            population = _worst_replaced(population, newcomer)

    def __post_init__(self) -> None:
        settings.hybrid(self)


def _worst_replaced(population: Population, newcomer: Population) -> Population:
    """Give each run's newcomer the place of its worst individual, even if it is worse still."""
    size = population.size
    # Of equally bad ones take the last, so that an elite is spared.
    worst = size - 1 - population.scores[:, ::-1].argmin(axis=1)
    seats = np.where(np.arange(size) == worst[:, None], size, np.arange(size))
    return population.joined(newcomer).take(seats)
