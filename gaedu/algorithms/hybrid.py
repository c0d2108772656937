"""The hybrid of Li and others: a GA that sends its centre down a conjugate-gradient path."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from gaedu import descent
from gaedu.checks.numbers import flag, positive, store, whole
from gaedu.typing import Array, Operator
from gaedu.algorithms._base import GenerationalGA
from gaedu.algorithms._breeder import Breeder
from gaedu.algorithms._population import Population
from gaedu.algorithms.search import Search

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
        tolerance: A descent ends early when the gradient is no longer than this.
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

    def __post_init__(self) -> None:
        super().__post_init__()
        store(
            self,
            steps=None if self.steps is None else whole("steps", self.steps, least=0),
            beta=descent._checked_beta(self.beta),
            tolerance=positive("tolerance", self.tolerance),
            whole_line=flag("whole_line", self.whole_line),
        )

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

            polished = self._descend(population.x.mean(axis=1), search)
            newcomer = breeder.evaluate(breeder.coding.encode(polished[:, None]))
            population = _worst_replaced(population, newcomer)

    def _descend(self, centre: Array, search: Search) -> Array:
        """Return where conjugate gradients lead from each run's centre."""
        x = search.problem._allowed(centre).T
        steps = search.problem.variables if self.steps is None else self.steps
        if steps:
            scores = search.evaluate(x[:, None])[:, 0]
            path = descent._climb(search, x, scores, self.beta, self.tolerance, self.whole_line)
            for reached, _ in itertools.islice(path, steps):
                x = reached
        return x


def _worst_replaced(population: Population, newcomer: Population) -> Population:
    """Give each run's newcomer the place of its worst individual, even if it is worse still."""
    size = population.scores.shape[1]
    worst = size - 1 - population.scores[:, ::-1].argmin(axis=1)  # the last of equals: no elite
    seats = np.where(np.arange(size) == worst[:, None], size, np.arange(size))
    return population.joined(newcomer).take(seats)
