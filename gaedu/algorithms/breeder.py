"""The steps that every GA is made of, for the course's algorithms and for yours."""

import numpy as np

from gaedu import checks, fast
from gaedu.algorithms.base import UnlessPermutation
from gaedu.algorithms.population import Population
from gaedu.algorithms.search import Search
from gaedu.checks import settings
from gaedu.checks.labels import label_of
from gaedu.checks.operators import for_a_run
from gaedu.checks.pressure import Pressure
from gaedu.codings import Binary, Coding, Integer, coding_for
from gaedu.fitness import above
from gaedu.selection import roulette
from gaedu.typing import Array, Operator

__all__ = ["Breeder"]


class Breeder:
    """A coding and its operators, laid over one search. The settings are those of `SimpleGA`.

    Each step makes what the next one takes, for all the runs at once::

        population.scores → fitness → F → select → parents     (runs, individual) each
        population, parents → cross → genes → mutate → genes   (runs, individual, gene)
        genes → evaluate → a new Population

    For children without crossover, mutate `population.take(parents).genes`.

    This is a whole algorithm. The best 20 of parents and children together survive:

    >>> import gaedu as ga
    >>> class PlusGA:
    ...     def evolve(self, search, rng):
    ...         breeder = ga.Breeder(search, rng, selection=ga.selection.tournament)
    ...         population = breeder.start(20)
    ...         while True:
    ...             yield population
    ...             parents = breeder.select(breeder.fitness(population.scores), 20)
    ...             genes = breeder.cross(population, parents, rate=0.9)
    ...             children = breeder.evaluate(breeder.mutate(genes, rate=0.05))
    ...             population = children.joined(population).best(20)
    >>> round(ga.run(PlusGA(), ga.functions.camel(), generations=100, seed=0).best_value, 2)
    -1.03

    Attributes:
        coding: The coding, laid over the problem's bounds.
    """

    def __init__(
        self,
        search: Search,
        rng: np.random.Generator,
        *,
        coding: Coding | None = None,
        selection: Operator = roulette,
        crossover: Operator | None = None,
        mutation: Operator | None = None,
        fitness: Operator | None = None,
        scaling: Operator | None = None,
    ) -> None:
        settings.parts(coding, selection, crossover, mutation, fitness, scaling)
        coding = coding_for(search.problem, coding, Binary())
        self.coding = search.coding = coding.over(search.problem.bounds)
        self._search, self._rng = search, rng
        if search.problem.permutation and isinstance(crossover, UnlessPermutation):
            crossover = None
        crossover, mutation = crossover or coding.usual_crossover, mutation or coding.usual_mutation
        self._select = for_a_run("selection", selection, search, self.coding, rng)
        self._cross = for_a_run("crossover", crossover, search, self.coding, rng)
        self._mutate = for_a_run("mutation", mutation, search, self.coding, rng)
        self._fitter_first = label_of(crossover) != "swaps"
        self._map, self._scaling, self._reading = fitness, scaling, label_of(selection)
        self._pressure = Pressure(search, selection, fitness is None and scaling is None)
        search.watches.append(self._pressure)

    def start(self, size: int) -> Population:
        """Draw and score a random population. The user's `x0` take the first places, once."""
        search, size = self._search, checks.whole("The population's size", size)
        genes = self.coding.random((search.runs, size), self._rng)
        x0 = search.x0[:, search.x0_used :][:, :size]
        search.x0_used += x0.shape[1]
        if x0.size:
            genes[:, : x0.shape[1]] = self.coding.encode(x0)
        x = self.coding.decode(genes)
        if not isinstance(self.coding, Integer):
            x[:, : x0.shape[1]] = x0  # exactly, though bits can only come near
        return Population(x, self._search.evaluate(x), genes)

    def evaluate(self, genes: Array) -> Population:
        """Decode and score chromosomes `(runs, individual, gene)`."""
        checks.kind("evaluate", genes, np.ndarray, "an array of genes, as from breeder.mutate")
        x = self.coding.decode(genes)
        return Population(x, self._search.evaluate(x, in_box=True), genes)

    def fitness(self, scores: Array) -> Array:
        """Return what selection is to choose by: the fitness map, and then the scaling.

        A tournament or a ranking needs neither, and by default gets the scores themselves.
        """
        checks.kind("fitness", scores, np.ndarray, "an array, population.scores")
        is_plain = self._map is None and self._scaling is None
        if self._reading == "nothing" or (self._reading == "order" and is_plain):
            return scores  # A map would change nothing, except to round small differences away.
        F = self._mapped(scores)
        if self._scaling is not None:
            F = checks.one_each("The scaling function", self._scaling(F), scores.shape)
        if fast.least(scores) == -np.inf:
            F = self._forbidden_last(F, allowed=scores > -np.inf)
        if self._pressure.watching:
            self._pressure.see_fitness(scores, F)
        return F

    def select(self, F: Array, count: int) -> Array:
        """Return the indices of `count` parents for each run."""
        checks.kind("select", F, np.ndarray, "an array, as from breeder.fitness")
        self._pressure.see_selection(F)
        parents: Array = self._select(F, count)
        return parents

    def cross(self, population: Population, parents: Array, rate: float) -> Array:
        """Copy the parents' genes, and let each pair of neighbours cross with probability `rate`.

        Child i comes from parent i, and an odd one at the end is only copied. `population` stays
        as it is.
        """
        parents = checks.of_each_run(parents, population.scores.shape)
        genes = fast.take(population.genes, parents)
        children = genes.reshape(parents.size, -1)  # the same genes, with all runs in one list
        pairs = fast.neighbours(*parents.shape)  # places 0 and 1, 2 and 3, ... of each run
        crossing = self._rng.random(pairs.shape[1]) < checks.probability("rate", rate)
        pairs = pairs.compress(crossing, axis=1)
        a, b = pairs[0], pairs[1]
        if len(a):
            if self._fitter_first:
                scores = fast.take(population.scores, parents).ravel()
                a, b = np.where(scores[b] > scores[a], (b, a), (a, b))
            children[a], children[b] = self._cross(children.take(a, 0), children.take(b, 0))
        return genes

    def mutate(self, genes: Array, rate: float) -> Array:
        """Return mutated copies of chromosomes. The usual operators read `rate` for each gene."""
        checks.kind("mutate", genes, np.ndarray, "an array of genes, as from breeder.cross")
        mutants: Array = self._mutate(genes, rate)
        return mutants

    def _mapped(self, scores: Array) -> Array:
        search, worst = self._search, self._search.worst_score[:, None]
        if self._map is not None:  # It sees the worst value in the place of a missing one.
            J = search.sign * np.maximum(scores, np.where(np.isfinite(worst), worst, 0))
            F = checks.one_each("The fitness function", self._map(J), scores.shape)
            return np.where(scores > -np.inf, F, 0.0)
        if not search.problem.maximize:
            return above(scores, worst)  # c_max − J, with the worst J ever seen as c_max
        if fast.least(worst) < 0:
            return above(scores, np.minimum(worst, 0))  # J − c_min, once a J has been negative
        return above(scores, 0.0)

    def _forbidden_last(self, F: Array, allowed: Array) -> Array:
        """Put the points without a value below the others, even if all of those have F = 0."""
        if self._reading in ("order", "differences"):
            return np.where(allowed, F, -np.inf)
        F = np.where(allowed, F, 0.0)
        F = np.where(F.any(axis=1, keepdims=True), F, allowed)
        return np.where(allowed, F, 2 * F.min(axis=1, keepdims=True))  # 0, unless an F is negative
