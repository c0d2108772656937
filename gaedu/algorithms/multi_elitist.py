"""Zhu and Liang's GA: one population closes in on the best point while another keeps looking.

Steps and equations are those of their paper. By default there is one departure: the duplicates of
population 2 are found after crossover. `duplicates_before_crossover=True` follows the paper.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from gaedu import selection
from gaedu.algorithms.base import GeneticAlgorithm
from gaedu.algorithms.breeder import Breeder
from gaedu.algorithms.population import Population
from gaedu.algorithms.search import Search
from gaedu.checks import permutations, settings
from gaedu.codings import Real
from gaedu.crossover import heuristic
from gaedu.mutation import multi_non_uniform, one_gene, uniform
from gaedu.typing import Array, Operator

__all__ = ["MultiElitistGA"]


@dataclass(frozen=True, kw_only=True, repr=False)
class MultiElitistGA(GeneticAlgorithm):
    """Split the population at a radius around its best point, and breed the two parts apart.

    Each generation holds the historical best, the best of population 1, the children of
    population 1 (inside the radius) and those of population 2 (outside), in that order. The
    genes are real numbers. The population and the rates are the paper's.

    Args:
        population: How many individuals there are in all: 3 or more.
        crossover_rate: The probability that a pair of population 1 crosses.
        mutation_rate: The probability that a child of population 1 mutates. In population 2,
            exactly the duplicates mutate.
        crossover: By default `heuristic`.
        mutation: Called with a rate of 1 on the children that mutate. For population 1 it is
            scaled down from the whole box to the radius. By default a coin chooses between
            `uniform` on one gene and `multi_non_uniform`.
        outer_crossover_rate: The probability that a pair of population 2 crosses.
        q: Each rank's slice of the wheel is 1 − q times the one before. 0 ignores rank.
        precision: At this radius or less, the best point is filed as the historical best and
            all within the radius are dropped. By default 1e-8 of the box's longest side.
            Distances are measured after dividing by the search's `scales`.
        radius: A function from the distances to the best point, in rising order along the last
            axis, to one radius for each run. By default half the middle distance.
        populations: With 1 there is no split and no dropping: the control for the paper's idea.
        duplicates_before_crossover: If true, as in the paper, the duplicates in the mating pool
            of population 2 move to its back, and the children in those places mutate, crossed or
            not. By default the pool keeps its order, and each child that repeats another mutates.

    >>> import gaedu as ga
    >>> result = ga.run(MultiElitistGA(), ga.functions.camel(), generations=100, seed=0)
    >>> round(result.best_value, 4)
    -1.0316
    """

    population: int = 100
    crossover_rate: float = 0.8
    mutation_rate: float = 0.03
    outer_crossover_rate: float = 0.2
    q: float = 0.08
    precision: float | None = None
    radius: Operator | None = None
    populations: int = 2
    duplicates_before_crossover: bool = False
    _usual_coding = Real()

    def evolve(self, search: Search, rng: Generator) -> Iterator[Population]:
        """Yield one generation after another."""
        permutations.refuse(search.problem, "MultiElitistGA")
        crossover, mutation = self.crossover or heuristic, self.mutation or _either_mutation
        breeder = Breeder(search, rng, coding=Real(), crossover=crossover, mutation=mutation)
        box = _Box(search)
        # Step 1: draw the first population. Seat 0 is the historical best, which never breeds.
        population = _with_guesses_breeding(breeder.start(self.population), search)
        while True:
            yield population  # Step 7: `run` stops here, or lets the loop go on.
            current = population.of_runs(search.active)
            # Step 2: rank the others, and measure how far each is from their best (eq. 1, 4).
            order = 1 + selection.best(current.scores[:, 1:], self.population - 1)
            ranked = current.take(order)
            distance = box.distance(ranked.x, ranked.x[:, :1])
            # Step 3: the radius (eq. 3). If it has collapsed, file the best point (eq. 7).
            radius = self._radius(distance)
            collapsed = radius <= (self.precision or 1e-8 * box.side)
            filed = collapsed & (ranked.scores[:, 0] > current.scores[:, 0])
            historical = np.where(filed, order[:, 0], 0)
            # Step 4: form populations 1 and 2 (eq. 2). The best of population 1 is the elite.
            in_first = self._population_1(distance <= radius[:, None], collapsed)
            is_split = ~collapsed & ~in_first.all(axis=1)
            elite = order[np.arange(len(order)), in_first.argmax(axis=1)]
            parents, children = np.empty_like(order[:, 1:]), np.empty_like(ranked.x[:, 1:])
            for pool in self._pools(in_first, is_split):
                # Step 5: fill each mating pool (eq. 6) by the wheel (eq. 5).
                candidates = ranked.of_runs(pool.runs)
                picks = _spin_by_rank(pool.members, pool.best, pool.size, self.q, rng)
                if pool.is_outer and self.duplicates_before_crossover:
                    picks = _duplicates_to_the_back(picks, candidates.x)
                # Step 6: cross within the pool ...
                seats = np.s_[pool.runs, pool.first_child : pool.first_child + pool.size]
                parents[seats], children[seats] = picks, breeder.cross(candidates, picks, pool.rate)
            # ... and mutate: population 1 by chance, within the radius; in 2, the duplicates.
            compared = ranked.take(parents).x if self.duplicates_before_crossover else children
            run, seat, reach = self._mutants(compared, is_split, radius, rng)
            children[run, seat] = box.mutate(breeder, children[run, seat], ranked.x[run, 0], reach)
            survivors = population.take(_for_all_runs(np.column_stack([historical, elite]), search))
            population = survivors.joined(breeder.evaluate(_for_all_runs(children, search)))

    def _radius(self, distance: Array) -> Array:
        """Equation 3: half the distance of the middle individual."""
        rising = np.sort(distance)
        if self.radius is not None:
            return settings.radius(self.radius(rising), rising.shape)
        return np.asarray(0.5 * rising[:, rising.shape[1] // 2])

    def _population_1(self, near: Array, collapsed: Array) -> Array:
        """Equation 2: those within the radius, or after a collapse those outside it."""
        members = np.where(collapsed[:, None], ~near, near)
        members[~members.any(axis=1) | (self.populations == 1)] = True
        return members

    @property
    def _inner_children(self) -> int:
        """Equation 6: population 1 has half of the seats, and its elite takes one of those."""
        return (self.population + 1) // 2 - 1

    def _pools(self, in_first: Array, is_split: Array) -> list["_Pool"]:
        """The best half of the whole may breed in population 1, and a quarter in 2 (step 4).

        A run that is split has a pool for each, and any other run has one large pool (eq. 6).
        """
        inner, everyone, rate = self._inner_children, self.population - 2, self.crossover_rate
        half, quarter = (self.population + 1) // 2, max(self.population // 4, 1)
        unsplit = _Pool(~is_split, in_first[~is_split], half, rate, first_child=0, size=everyone)
        first = _Pool(is_split, in_first[is_split], half, rate, first_child=0, size=inner)
        rate, outer = self.outer_crossover_rate, everyone - inner
        second = _Pool(
            is_split, ~in_first[is_split], quarter, rate, inner, size=outer, is_outer=True
        )
        return [pool for pool in (unsplit, first, second) if pool.size and len(pool.members)]

    def _mutants(
        self, compared: Array, is_split: Array, radius: Array, rng: Generator
    ) -> tuple[Array, Array, Array]:
        """Return the run and the seat of each child that mutates, and how far it may go.

        `compared` holds a point for each child, among which the duplicates are found.
        """
        mutates = rng.random(compared.shape[:2]) < self.mutation_rate
        outer = np.s_[is_split, self._inner_children :]
        mutates[outer] = selection.duplicates(compared[outer])
        run, seat = mutates.nonzero()
        is_inner = is_split[run] & (seat < self._inner_children)
        return run, seat, np.where(is_inner, radius[run], np.inf)

    def __post_init__(self) -> None:
        settings.multi_elitist(self)


class _Pool(NamedTuple):
    """A mating pool, in some of the runs."""

    runs: Array
    members: Array  # who may be a parent, among individuals that are ranked best first
    best: int  # Only so many of the best members take part.
    rate: float  # of crossover
    first_child: int  # where its children go among the run's children
    size: int
    is_outer: bool = False  # Is it the pool of population 2?


class _Box:
    """The problem's box: distances in it, and mutation within a part of it."""

    def __init__(self, search: Search) -> None:
        (self._low, self._high), self._scales = search.problem.bounds.T, search.scales
        self.side = float(np.max(self._high - self._low)) or 1.0

    def distance(self, a: Array, b: Array) -> Array:
        offset = (a - b) / (self.side * self._scales)  # so that squares neither overflow nor vanish
        return np.asarray(self.side * np.sqrt(np.einsum("...i,...i", offset, offset)))

    def mutate(self, breeder: Breeder, x: Array, best: Array, reach: Array) -> Array:
        """Mutate within `reach` of `best`: stretch that part over the box, and shrink it back."""
        if not len(x):
            return x
        low, high, reach = self._low, self._high, reach[:, None] * self._scales
        start, end = np.maximum(best - reach, low), np.minimum(best + reach, high)
        share = (x.clip(start, end) - start) / np.where(end > start, end - start, 1)
        moved = breeder.mutate((low + share * (high - low))[None], 1.0)[0]
        share = (moved - low) / np.where(high > low, high - low, 1)
        return np.asarray(np.minimum(start + share * (end - start), end))


def _spin_by_rank(members: Array, best: int, count: int, q: float, rng: Generator) -> Array:
    """Equation 5: spin a wheel over the `best` best members, each slice 1 − q times the last."""
    totals = np.cumsum((1 - q) ** np.arange(best))
    whole_wheel = totals[np.minimum(members.sum(axis=1, keepdims=True), best) - 1]
    ranks = totals.searchsorted(whole_wheel * rng.random((len(members), count)))
    return selection.take(np.argsort(~members, kind="stable"), ranks)


def _duplicates_to_the_back(picks: Array, x: Array) -> Array:
    """Put the first pick of each point in front and the other picks behind, both in order."""
    is_duplicate = selection.duplicates(selection.take(x, picks))
    return selection.take(picks, np.argsort(is_duplicate, kind="stable"))


def _either_mutation(
    x: Array, rate: float, rng: Generator, bounds: Array, progress: float
) -> Array:
    """Give each individual one of the paper's two mutations, by the toss of a coin."""
    heads, moved = rng.random(x.shape[:-1]) < 0.5, x.copy()
    moved[heads] = _uniform_on_one_gene(x[heads], rate, rng, bounds)
    moved[~heads] = multi_non_uniform(x[~heads], rate, rng, bounds, progress)
    return moved


_uniform_on_one_gene = one_gene(uniform)


def _with_guesses_breeding(population: Population, search: Search) -> Population:
    """Move everyone one seat on if there is an `x0`, whose first point would never breed."""
    if not search.x0.size:
        return population
    return population.take(np.roll(np.arange(population.size), 1))


def _for_all_runs(rows: Array, search: Search) -> Array:
    """Add a row of zeros for each run that has stopped. The search ignores those."""
    if len(rows) == search.runs:
        return rows
    padded = np.zeros((search.runs, *rows.shape[1:]), rows.dtype)
    padded[search.active] = rows
    return padded
