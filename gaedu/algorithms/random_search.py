"""Blind guessing: the baseline that any algorithm must beat."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from gaedu.algorithms.base import Algorithm
from gaedu.algorithms.breeder import Breeder
from gaedu.algorithms.population import Population
from gaedu.algorithms.search import Search
from gaedu.checks import settings
from gaedu.codings import Real

__all__ = ["RandomSearch"]


@dataclass(frozen=True, kw_only=True, repr=False)
class RandomSearch(Algorithm):
    """Draw every generation anew, and learn nothing from the last.

    A GA with `mutation_rate=0.5` does the same only if its genes are bits.

    Args:
        coding: As in `SimpleGA`, but with `Real()` in the place of `Binary()`.
        population: How many guesses count as a generation.
    """

    _usual_coding = Real()

    def evolve(self, search: Search, rng: np.random.Generator) -> Iterator[Population]:
        """Yield one generation after another."""
        breeder = Breeder(search, rng, **self.parts(search.problem))
        yield breeder.start(self.population)
        while True:
            yield breeder.evaluate(breeder.coding.random((search.runs, self.population), rng))

    def __post_init__(self) -> None:
        settings.coding(self.coding)
        settings.population(self, least=1)
