"""One generation of every run."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from gaedu import checks, fast, selection
from gaedu.typing import Array

__all__ = ["Population"]


class Population(NamedTuple):
    """The individuals of every run. Each part has the shape `(runs, individual, ...)`.

    It is a tuple of those three parts, so count the individuals with `size`, not with `len`.

    Attributes:
        x: Their points.
        scores: Their scores. Larger is better, and −∞ marks a point without a value.
        genes: Their chromosomes.
    """

    x: Array
    scores: Array
    genes: Array

    @property
    def size(self) -> int:
        """How many individuals each run has."""
        return int(self.scores.shape[1])

    def take(self, indices: ArrayLike) -> "Population":
        """Return copies of the individuals at `indices`: `(runs, count)`, or one list for all."""
        chosen = checks.of_each_run(indices, self.scores.shape)
        return Population(*[fast.take(part, chosen) for part in self])

    def of_runs(self, runs: Array) -> "Population":
        """Return the runs at which `runs` is true."""
        return Population(*[part[runs] for part in self])

    def best(self, count: int) -> "Population":
        """Return the `count` best, or all if there are fewer, best first and ties in order."""
        return self.take(selection.best(self.scores, count))

    def joined(self, *others: "Population") -> "Population":
        """Return these individuals followed by the others."""
        for other in others:
            checks.kind("joined", other, Population, "a Population, as from breeder.evaluate")
        parts = zip(self, *others, strict=True)
        return Population(*[np.concatenate(part, axis=1) for part in parts])

    def replaced_by(self, children: "Population", elites: int = 0) -> "Population":
        """Return the next generation: the `elites` best of this one, then the children."""
        return self.best(elites).joined(children) if elites else children
