"""One generation of every run."""

from typing import NamedTuple

import numpy as np

from gaedu import selection
from gaedu.typing import Array


class Population(NamedTuple):
    """Points, their scores and their genes, each of shape `(runs, individual, ...)`."""

    x: Array
    scores: Array
    genes: Array

    def take(self, indices: Array) -> "Population":
        """Return the individuals at `indices`."""
        return Population(*(selection.take(part, indices) for part in self))

    def best(self, count: int) -> "Population":
        """Return the `count` best, best first."""
        return self.take(selection.best(self.scores, count))

    def joined(self, others: "Population") -> "Population":
        """Return these individuals followed by `others`."""
        pairs = zip(self, others, strict=True)
        return Population(*(np.concatenate(pair, axis=1) for pair in pairs))
