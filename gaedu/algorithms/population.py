"""One generation of every run."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from gaedu import checks, fast, selection
from gaedu.typing import Array

__all__ = ["Population"]


class Population(NamedTuple):
    """The individuals of every run. Each part has the shape `(runs, individual, ...)`.

    Attributes:
        x: Their points.
        scores: Their scores. Larger is better, and −∞ marks a point without a value.
        genes: Their chromosomes.
    """

    x: Array
    scores: Array
    genes: Array

    def take(self, indices: ArrayLike) -> "Population":
        """Return copies of the individuals at `indices`, of shape `(runs, count)`."""
        chosen = checks.indices(indices, self.scores.shape)
        return Population(*[fast.take(part, chosen) for part in self])

    def best(self, count: int) -> "Population":
        """Return the `count` best, best first. Of equals, the earlier comes first."""
        return self.take(selection.best(self.scores, count))

    def joined(self, others: "Population") -> "Population":
        """Return these individuals followed by `others`."""
        pairs = zip(self, others, strict=True)
        return Population(*[np.concatenate(pair, axis=1) for pair in pairs])

    def replaced_by(self, children: "Population", elites: int = 0) -> "Population":
        """Return the next generation: the `elites` best of this one, then the children."""
        return self.best(elites).joined(children) if elites else children
