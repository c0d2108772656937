"""A run, generation by generation."""

import csv
import math
import os
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from gaedu.typing import Array

__all__ = ["History"]


@dataclass(frozen=True, eq=False)
class History:
    """One entry for each generation, from generation 0. In a study, one row for each run.

    After a run has stopped, `best` and `evaluations` stay as they were, and the others are NaN.

    Attributes:
        best: The best value seen so far.
        leader: The best value in that generation, which may be worse.
        mean: The mean value in that generation, leaving out points without a finite one.
        evaluations: The evaluations spent so far.
    """

    best: Array
    leader: Array
    mean: Array
    evaluations: Array
    _kept: tuple[Array, ...] | None = field(default=None, repr=False)

    @property
    def x(self) -> Array:
        """Every point, `(generation, individual, variable)`. Needs `keep_populations=True`."""
        return self._populations()[0]

    @property
    def values(self) -> Array:
        """Every value, `(generation, individual)`. Needs `keep_populations=True`."""
        return self._populations()[1]

    @property
    def genes(self) -> Array:
        """Every chromosome, `(generation, individual, gene)`. Needs `keep_populations=True`."""
        return self._populations()[2]

    def to_csv(self, path: str | os.PathLike[str]) -> None:
        """Write a table with one line for each generation, or for each run and generation.

        A cell is empty where there is no value. A file of that name is replaced.
        """
        names = ["run", "generation", "evaluations", "best", "leader", "mean"][2 - self.best.ndim :]
        columns = [
            *np.indices(self.best.shape),
            self.evaluations,
            self.best,
            self.leader,
            self.mean,
        ]
        lines = zip(*(column.ravel().tolist() for column in columns), strict=True)
        with Path(path).open("w", encoding="utf-8", newline="") as file:
            table = csv.writer(file)
            table.writerow(names)
            table.writerows(["" if math.isnan(cell) else cell for cell in line] for line in lines)

    def of_run(self, run: int, generations: int) -> "History":
        """Return one run's row of a study's history, up to and with this generation."""
        part = np.s_[run, : generations + 1]
        kept = None if self._kept is None else tuple(each[part] for each in self._kept)
        return History(
            self.best[part], self.leader[part], self.mean[part], self.evaluations[part], kept
        )

    def _populations(self) -> tuple[Array, ...]:
        if self._kept is None:
            raise AttributeError("The populations were not kept. Run with keep_populations=True.")
        return self._kept
