"""Zhu and Liang's GA: one population closes in on the best point while another keeps looking."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from gaedu import crossover, mutation, selection
from gaedu._settings import positive, probability, store, whole
from gaedu._types import Array
from gaedu.algorithms._base import GeneticAlgorithm
from gaedu.algorithms._breeder import Breeder
from gaedu.algorithms._population import Population
from gaedu.algorithms.search import Search
from gaedu.codings import Real

__all__ = ["MultiElitistGA"]


@dataclass(frozen=True, kw_only=True, repr=False)
class MultiElitistGA(GeneticAlgorithm):
    """Split the population by distance from its best point, and breed the two parts apart."""

    population: int = 100
    crossover_rate: float = 0.8
    mutation_rate: float = 0.03
    outer_crossover_rate: float = 0.2
    q: float = 0.08
    precision: float = 1e-6
    populations: int = 2

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.coding not in (None, Real()):
            raise ValueError(
                f"MultiElitistGA breeds real numbers, but coding is {self.coding!r}. Leave coding "
                "out. For whole numbers, give the Problem integrality=True."
            )
        store(
            self,
            population=whole("population", self.population, least=3),
            outer_crossover_rate=probability("outer_crossover_rate", self.outer_crossover_rate),
            q=positive("q", probability("q", self.q)),
            precision=positive("precision", self.precision),
            populations=whole("populations", self.populations, most=2),
        )

    def evolve(self, search: Search, rng: np.random.Generator) -> Iterator[Population]:
        """Yield one generation after another."""
        breeder = Breeder(Real(), search, rng)
        population = breeder.start(self.population)
        while True:
            yield population
            population = self._next(population, breeder)

    def _next(self, population: Population, breeder: Breeder) -> Population:
        size, half = self.population, self.population // 2
        ranked = population.take(1 + selection.best(population.scores[:, 1:], size - 1))
        distance = np.linalg.norm(ranked.x - ranked.x[:, :1], axis=-1)
        radius = 0.5 * np.partition(distance, half - 1)[:, half - 1, None]
        collapsed = radius <= self.precision
        near = distance <= radius
        inner = np.where(collapsed, ~near | near.all(axis=1, keepdims=True), near)
        apart = ~collapsed
        if self.populations == 1:
            inner, apart = np.ones_like(near), np.zeros_like(apart)
        outer = np.where(apart, ~near, inner)
        rng, mate = breeder.rng, self.crossover or crossover.heuristic
        pools = []
        for members, room, count, rate in (
            (inner, half, half - 1, self.crossover_rate),
            (
                outer,
                np.where(apart, max(size // 4, 1), half),
                size - half - 1,
                np.where(apart, self.outer_crossover_rate, self.crossover_rate),
            ),
        ):
            if count:
                place = members.cumsum(axis=1) - 1
                F = np.where(members & (place < room), (1 - self.q) ** np.maximum(place, 0), 0)
                rates: Any = np.broadcast_to(rate, (len(F), count // 2)).ravel()
                pools.append(breeder.cross(mate, ranked, selection.roulette(F, count, rng), rates))
        genes = np.concatenate(pools, axis=1)
        is_outer = apart & (np.arange(size - 2) >= half - 1)
        chosen = rng.random(is_outer.shape) < self.mutation_rate
        chosen[:, half - 1 :] = np.where(apart, _repeated(pools[-1]), chosen[:, half - 1 :])
        run = chosen.nonzero()[0]
        if len(run):
            reach = np.where(apart & ~is_outer, radius, np.inf)[chosen][:, None]
            low, high = breeder.coding.bounds.T
            a, b = (
                np.maximum(ranked.x[run, 0] - reach, low),
                np.minimum(ranked.x[run, 0] + reach, high),
            )
            breeder._context["bounds"] = np.stack([a, b], axis=-1)
            genes[chosen] = breeder.mutate(self.mutation or _either, genes[chosen].clip(a, b), 1.0)
        better = collapsed & (ranked.scores[:, :1] > population.scores[:, :1])
        record = population.take(
            np.where(better, 1 + population.scores[:, 1:].argmax(axis=1)[:, None], 0)
        )
        elite = ranked.take(inner.argmax(axis=1)[:, None])
        return record.joined(elite).joined(breeder.evaluate(genes))


def _repeated(genes: Array) -> Array:
    keys = (genes * np.sqrt(np.arange(2, genes.shape[-1] + 2))).sum(axis=-1)
    order = keys.argsort(axis=1, kind="stable")
    repeated = np.zeros(keys.shape, dtype=bool)
    np.put_along_axis(repeated, order[:, 1:], np.diff(selection.take(keys, order)) == 0, axis=1)
    return repeated


def _either(
    genes: Array, rate: float, rng: np.random.Generator, bounds: Array, progress: float
) -> Array:
    one = mutation.one_gene(mutation.uniform)(genes, rate, rng, bounds)
    every = mutation.multi_non_uniform(genes, rate, rng, bounds, progress)
    return np.where(rng.random((*genes.shape[:-1], 1)) < 0.5, one, every)
