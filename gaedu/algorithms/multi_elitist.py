"""Zhu and Liang's GA: one population closes in on the best point while another keeps looking."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from gaedu import crossover, mutation, selection
from gaedu.checks.numbers import positive, probability, store, whole
from gaedu.typing import Array, Operator
from gaedu.algorithms._base import GeneticAlgorithm
from gaedu.algorithms._breeder import Breeder
from gaedu.algorithms._population import Population
from gaedu.algorithms.search import Search
from gaedu.codings import Real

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
        radius: A function from the distances to the best point, in rising order along the last
            axis, to one radius for each run. By default half the middle distance.
        populations: With 1 there is no split and no dropping: the control for the paper's idea.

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

    def __post_init__(self) -> None:
        store(self, population=whole("population", self.population, least=3))
        super().__post_init__()
        if not (self.coding is None or type(self.coding) is Real):
            raise ValueError(
                f"MultiElitistGA breeds real numbers, but coding is {self.coding!r}. Leave coding "
                "out. For whole numbers, give the Problem integrality=True."
            )
        if not (self.radius is None or callable(self.radius)):
            raise TypeError(f"radius must be a function of the distances, not {self.radius!r}.")
        if whole("populations", self.populations) > 2:
            raise ValueError(f"populations is 1 or 2. Did you mean population={self.populations}?")
        store(
            self,
            outer_crossover_rate=probability("outer_crossover_rate", self.outer_crossover_rate),
            q=probability("q", self.q),
            precision=None if self.precision is None else positive("precision", self.precision),
            populations=int(self.populations),
        )

    def evolve(self, search: Search, rng: Generator) -> Iterator[Population]:
        """Yield one generation after another."""
        breeder = Breeder(Real(), search, rng)
        population = breeder.start(self.population)
        kept, children = np.zeros((search.runs, 2), dtype=np.intp), population.x[:, 2:].copy()
        while True:
            yield population
            live = search._active  # a run that has stopped need not breed
            x, scores = population.x[live], population.scores[live]
            kept[live], children[live] = self._step(breeder, x, scores)
            population = population.take(kept).joined(breeder.evaluate(children))

    def _step(self, breeder: Breeder, x: Array, scores: Array) -> tuple[Array, Array]:
        """Return the seats of the next historical best and elite, and the children."""
        record = scores[:, 0]
        order = 1 + selection.best(scores[:, 1:], self.population - 1)  # equations 1 and 4
        x, scores = selection.take(x, order), selection.take(scores, order)

        side = float(np.ptp(breeder.coding.bounds, axis=1).max()) or 1.0
        offset = (x - x[:, :1]) / side  # so that squares neither overflow nor vanish
        distance = side * np.sqrt(np.einsum("...i,...i", offset, offset))
        radius = self._radius(distance)  # equation 3
        collapsed = radius <= (self.precision or 1e-8 * side)

        near = distance <= radius[:, None]
        first = np.where(collapsed[:, None], ~near, near)  # equation 2: who is in population 1
        first[~first.any(axis=1) | (self.populations == 1)] = True
        reach = np.where(collapsed | first.all(axis=1), np.inf, radius)

        historical = np.where(collapsed & (scores[:, 0] > record), order[:, 0], 0)  # equation 7
        elite = order[np.arange(len(x)), first.argmax(axis=1)]
        children = self._children(breeder, x, scores, first, reach)
        return np.column_stack([historical, elite]), children

    def _radius(self, distance: Array) -> Array:
        rising = np.sort(distance)
        if self.radius is None:
            return np.asarray(0.5 * rising[:, rising.shape[1] // 2])
        radius = np.asarray(self.radius(rising))
        if radius.shape != rising.shape[:1] or not np.all(radius >= 0):
            raise ValueError(
                f"The radius function takes distances of shape (runs, individuals), here "
                f"{rising.shape}, and must return one number of 0 or more for each run, such as "
                f"distances[..., -1] / 2. It returned {radius!r}."
            )
        return radius

    def _children(
        self, breeder: Breeder, x: Array, scores: Array, first: Array, reach: Array
    ) -> Array:
        """Breed from the pools of equation 6. A run with an infinite `reach` has only one."""
        half, split = (self.population + 1) // 2, reach < np.inf
        inner, outer = slice(half - 1), slice(half - 1, None)  # the elite has taken an inner seat
        children, operator = np.empty_like(x[:, 1:]), self.crossover or crossover.heuristic
        for runs, seats, members, room, rate in (
            (~split, slice(None), first, half, self.crossover_rate),
            (split, inner, first, half, self.crossover_rate),
            (split, outer, ~first, max(self.population // 4, 1), self.outer_crossover_rate),
        ):
            count = len(children[0, seats])
            if count and runs.any():
                parents = _pool(members[runs], room, count, self.q, breeder.rng)
                genes = x[runs]
                theirs = Population(genes, scores[runs], genes)
                children[runs, seats] = breeder.cross(operator, theirs, parents, rate)

        mutates = breeder.rng.random(children.shape[:2]) < self.mutation_rate
        mutates[split, outer] = _duplicates(children[split, outer])
        run, seat = mutates.nonzero()
        if len(run):
            within = np.where(seat < half - 1, reach[run], np.inf)[:, None]
            children[run, seat] = self._mutate(breeder, children[run, seat], x[run, 0], within)
        return children

    def _mutate(self, breeder: Breeder, x: Array, best: Array, reach: Array) -> Array:
        """Mutate within `reach` of `best`: stretch that part over the box, and shrink it back."""
        low, high = breeder.coding.bounds.T
        start, end = np.maximum(best - reach, low), np.minimum(best + reach, high)
        share = (x.clip(start, end) - start) / np.where(end > start, end - start, 1)
        moved = breeder.mutate(self.mutation or _either, (low + share * (high - low))[None], 1.0)
        share = (moved[0] - low) / np.where(high > low, high - low, 1)
        return np.asarray(np.minimum(start + share * (end - start), end))


def _pool(members: Array, room: int, count: int, q: float, rng: Generator) -> Array:
    """Spin the wheel of equation 5 over the first `room` members of a list that is best first."""
    wheel = np.cumsum((1 - q) ** np.arange(room))
    rim = wheel[np.minimum(members.sum(axis=1, keepdims=True), room) - 1]
    ranks = wheel.searchsorted(rim * rng.random((len(members), count)))
    return selection.take(np.argsort(~members, kind="stable"), ranks)


def _duplicates(x: Array) -> Array:
    """Mark each point that equals an earlier one of its run."""
    # One number stands for each point, so that a sort can replace comparing every pair.
    keys = np.einsum("...i,i", x, np.sin(np.arange(1, x.shape[-1] + 1)))
    order, marks = keys.argsort(kind="stable"), np.zeros(keys.shape, dtype=bool)
    runs = np.arange(len(x))[:, None]
    marks[runs, order[:, 1:]] = np.diff(keys[runs, order]) == 0
    return marks


def _either(x: Array, rate: float, rng: Generator, bounds: Array, progress: float) -> Array:
    """Give each individual one of the paper's two mutations, by the toss of a coin."""
    heads, moved = rng.random(x.shape[:-1]) < 0.5, x.copy()
    moved[heads] = _one_uniform(x[heads], rate, rng, bounds)
    moved[~heads] = mutation.multi_non_uniform(x[~heads], rate, rng, bounds, progress)
    return moved


_one_uniform = mutation.one_gene(mutation.uniform)
