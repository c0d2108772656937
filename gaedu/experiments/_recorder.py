"""Writing down each generation, and turning the record into a `Study`."""

from typing import Any

import numpy as np

from gaedu._settings import MAX_KEPT_BYTES
from gaedu._types import Array
from gaedu.algorithms._population import Population
from gaedu.algorithms.search import Search
from gaedu.experiments.results import History


class Recorder:
    """Collects the history of one search."""

    def __init__(self, search: Search, keep_populations: bool) -> None:
        self._search = search
        self._rows: list[Array] = []
        self._kept: list[Population] | None = [] if keep_populations else None

    def add(self, yielded: Any, expected_generations: int) -> None:
        """Record what the algorithm yielded, for the runs that are still going."""
        search, population = self._search, self._population(yielded)
        scores = population.scores
        row = np.array(
            [
                search.best_score,
                scores.max(axis=1),
                _finite_mean(scores),
                search._evaluations,
            ]
        )
        if not search._active.all():
            row[1:3, ~search._active] = np.nan
        self._rows.append(row)
        if self._kept is not None:
            self._check_room(population, max(expected_generations + 1, len(self._rows)))
            self._kept.append(Population(*(part.copy() for part in population)))

    def history(self, last_generation: Array) -> History:
        """Return the record in the user's sign, with one row for each run."""
        best, leader, mean, evaluations = np.stack(self._rows, axis=-1)
        lines = [self.values(line) for line in (best, leader, mean)]
        if self._kept is None:
            return History(lines[0], lines[1], lines[2], evaluations.astype(np.int64))
        # A run that stopped early keeps showing its last population.
        shown = np.minimum(np.arange(len(self._rows)), last_generation[:, None])
        runs = np.arange(len(shown))[:, None]
        x, scores, genes = (
            np.stack(parts, axis=1)[runs, shown]
            for parts in zip(*self._kept, strict=True)
        )
        x = self._search.problem._allowed(x).T.reshape(x.shape)
        kept = (x, self.values(scores), genes)
        return History(lines[0], lines[1], lines[2], evaluations.astype(np.int64), kept)

    def values(self, scores: Array) -> Array:
        """Turn scores back into the objective's values; NaN where there was none."""
        return np.where(scores > -np.inf, self._search._sign * scores, np.nan)

    def _population(self, yielded: Any) -> Population:
        if isinstance(yielded, Population):
            return yielded
        if isinstance(yielded, tuple) and len(yielded) == 2:
            x, scores = (
                np.asarray(yielded[0], dtype=float),
                np.asarray(yielded[1], dtype=float),
            )
            if (
                x.ndim == 3
                and scores.shape == x.shape[:2]
                and len(x) == self._search.runs
            ):
                return Population(x, scores, x)
        raise ValueError(
            "evolve must `yield x, scores`: points of shape (runs, individuals, variables) "
            "and the scores that search.evaluate gave them, of shape (runs, individuals)."
        )

    @staticmethod
    def _check_room(population: Population, generations: int) -> None:
        size = generations * sum(part.nbytes for part in population)
        if size > MAX_KEPT_BYTES:
            raise ValueError(
                f"Keeping every population would take {size / 1e9:.2f} GB, and the limit is "
                f"{MAX_KEPT_BYTES / 1e9:g} GB. Leave keep_populations out, or use fewer runs, "
                "individuals or generations."
            )


def _finite_mean(scores: Array) -> Array:
    finite = scores > -np.inf
    if finite.all():
        return np.asarray(
            (scores / scores.shape[1]).sum(axis=1)
        )  # dividing first cannot overflow
    count = finite.sum(axis=1, keepdims=True)
    mean = (np.where(finite, scores, 0) / np.maximum(count, 1)).sum(axis=1)
    return np.where(count[:, 0] > 0, mean, np.nan)
