"""The steady-state GA of Liang, Zhou and Li. Steps and equations are those of their paper."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from gaedu import checks
from gaedu.algorithms.base import FitnessGA, UnlessPermutation
from gaedu.algorithms.breeder import Breeder
from gaedu.algorithms.population import Population
from gaedu.algorithms.search import Search
from gaedu.checks import permutations, settings
from gaedu.crossover import uniform
from gaedu.selection import at_random, roulette, rounded_copies
from gaedu.typing import Array, Operator

__all__ = ["SteadyStateGA", "directed_step", "gene_pool", "reciprocal", "s_shaped"]

_NUDGE = 1e-7  # of an objective value, to measure how steep the fitness map is there


def reciprocal(J: ArrayLike) -> Array:
    """A fitness map for minimising a cost whose least value is 0: F = 1 / (1 + J), eq. 11.

    >>> reciprocal([0, 1, 9])
    array([1. , 0.5, 0.1])
    """
    return np.asarray(1 / (1 + settings.costs(J)))


@checks.reads("shares")
def gene_pool(F: ArrayLike, count: int, rng: np.random.Generator) -> Array:
    """Linear selection: draw parents from a pool of everyone's rounded expected copies, eq. 5.

    >>> gene_pool([1, 98, 1], 5, np.random.default_rng(0))
    array([1, 1, 1, 1, 1])
    """
    return roulette(rounded_copies(F, np.shape(F)[-1]), count, rng)


def s_shaped(F: ArrayLike, low: float = 0.0, high: float = 1.0) -> Array:
    """A scaling, S(F) · F, which turns `gene_pool` into nonlinear selection, eq. 7 and 8.

    S rises along two parabolas from 0 at `low` to 1 at `high`. These are estimates of the least
    and greatest fitness, made before the run; the defaults suit `reciprocal`.

    >>> s_shaped([0.25, 0.5, 1.0])
    array([0.03125, 0.25   , 1.     ])
    """
    settings.estimates(low, high)
    fitness = np.asarray(F, dtype=float)
    u = np.clip((fitness - low) / (high - low), 0, 1)
    return np.asarray(np.where(u <= 0.5, 2 * u**2, 1 - 2 * (1 - u) ** 2) * fitness)


def directed_step(x: ArrayLike, slope: ArrayLike, alpha: ArrayLike, progress: float) -> Array:
    """Step from `x` up the `slope` of the fitness, less far as the run goes on, eq. 9 and 10.

    >>> directed_step([1.0, 2.0], slope=[4.0, -8.0], alpha=0.5, progress=0.75)
    array([1.5, 1. ])
    """
    return np.asarray(np.add(x, (1 - progress) * np.multiply(alpha, slope)))


@dataclass(frozen=True, kw_only=True, repr=False)
class SteadyStateGA(FitnessGA):
    """Breed two children, add them to the population, and drop the two worst.

    One such step counts as a generation. The defaults are the operators that the paper
    recommends. Its `coding=FixedPoint()` and `fitness=reciprocal` do not suit every problem,
    so they must be asked for.

    Args:
        coding: As in `SimpleGA`.
        population: How many individuals there are.
        crossover_rate: The probability that a pair of parents crosses.
        mutation_rate: The probability that a gene mutates. Lower it for long chromosomes.
        crossover: The paper compares `uniform`, `per_variable` and `one_point`. On a
            permutation the default is `order`.
        mutation: As in `SimpleGA`. To read the rate per child, pass `one_gene(bit_flip)`.
        selection: The paper compares `at_random` with `gene_pool`.
        fitness: As in `SimpleGA`. Survival goes by the objective itself.
        scaling: A function from F to a new F, such as `s_shaped`. Only selection sees it.
        pairs: How many pairs breed in a step: the paper's k.
        alpha: The strength of directed mutation, or 0 for none. Whenever the best improves, the
            next step also moves it with `directed_step`, for one gradient and one
            evaluation. A list is dealt out to the runs of a study in turn, which is quicker
            than a study for each value.
        keep_parent: Let the directed mutant join as an extra child. Otherwise it takes its
            parent's place, if it is better. The paper does not say which.

    >>> import gaedu as ga
    >>> ga.run(SteadyStateGA(), ga.functions.camel(), generations=100, seed=0).evaluations
    224
    """

    population: int = 24
    crossover_rate: float = 1.0
    mutation_rate: float = 0.1
    crossover: Operator | None = UnlessPermutation(uniform)  # noqa: RUF009
    selection: Operator = at_random
    pairs: int = 1
    alpha: float | tuple[float, ...] = 0.0
    keep_parent: bool = False

    def evolve(self, search: Search, rng: np.random.Generator) -> Iterator[Population]:
        """Yield the population after each step, best first."""
        settings.minimising(self.fitness is reciprocal, search.problem.maximize)
        alpha = settings.alpha_of_each_run(self.alpha, search.runs)
        if alpha.any():
            permutations.refuse(search.problem, "Directed mutation (alpha above 0)")
        breeder = Breeder(search, rng, **self.parts(search.problem))
        population = breeder.start(self.population).best(self.population)
        record = population.scores[:, :1]
        while True:
            yield population  # Step 5: `run` stops here, or lets the loop go on.
            # Steps 1 and 2: give each individual a fitness, and select k pairs.
            parents = breeder.select(breeder.fitness(population.scores), 2 * self.pairs)
            # Step 3: cross and mutate them, which makes 2k children.
            genes = breeder.cross(population, parents, self.crossover_rate)
            children = breeder.evaluate(breeder.mutate(genes, self.mutation_rate))
            # Children come first and so win ties, which lets the population cross a plateau.
            everyone = children.joined(population)
            # Directed mutation (eq. 9), in the runs whose best has just improved.
            due = (population.scores[:, :1] > record) & (alpha > 0)
            record = population.scores[:, :1]
            if due.any():
                mutant = self._directed(population, due, alpha, breeder, search)
                everyone = self._admit(mutant, everyone)
            # Step 4: drop the 2k worst of parents and children together.
            population = everyone.best(self.population)

    def _directed(
        self, population: Population, due: Array, alpha: Array, breeder: Breeder, search: Search
    ) -> Population:
        """Return the directed mutant of each run's best. Where none is `due`, it scores −∞."""
        coding, rows = breeder.coding, due[:, 0]
        x, genes = population.x[:, :1].copy(), population.genes[:, :1].copy()
        steepness = self._steepness(population.scores[rows], search.worst_score[rows, None], search)
        slope = steepness * search.gradient(x, due)[due]
        goal = directed_step(x[due], slope, alpha[rows], search.progress)
        genes[due] = coding.encode(np.clip(goal, *coding.bounds.T))
        x[due] = coding.decode(genes[due])
        return Population(x, search.evaluate(x, due), genes)

    def _admit(self, mutant: Population, everyone: Population) -> Population:
        """Put the mutant beside everyone else, or in its parent's place, after the children."""
        if self.keep_parent:
            return everyone.joined(mutant)
        parent = 2 * self.pairs
        better = mutant.scores[:, 0] > everyone.scores[:, parent]
        for part, new in zip(everyone, mutant, strict=True):
            part[better, parent] = new[better, 0]
        return everyone

    def _steepness(self, scores: Array, worst: Array, search: Search) -> Array:
        """Return dF/d(score) at each run's best: the chain rule's factor in eq. 10.

        The search gives slopes of the score, and eq. 10 needs those of F. To find the factor,
        lower the best score a little and see how far its F falls.
        """
        if self.fitness is None:
            return np.ones_like(worst)
        # Staying between the best and the worst keeps to values that the map has to cope with.
        here = np.maximum(scores, worst)
        nudged = here.copy()
        nudged[:, :1] = np.maximum(here[:, :1] - _NUDGE * (1 + np.abs(here[:, :1])), worst)
        F, nudged_F = (
            checks.one_each("The fitness function", self.fitness(search.sign * each), each.shape)
            for each in (here, nudged)
        )
        rise, gap = (F - nudged_F)[:, :1], (here - nudged)[:, :1]
        return np.asarray(np.divide(rise, gap, out=np.zeros_like(gap), where=gap > 0))

    def __post_init__(self) -> None:
        settings.steady_state(self)
