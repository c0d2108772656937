"""Writing down each generation, and turning the record into a `Study`."""

from typing import Any

import numpy as np

from gaedu._quick import first_rows
from gaedu.checks.numbers import MAX_KEPT_BYTES
from gaedu.typing import Array
from gaedu.algorithms._population import Population
from gaedu.algorithms.search import Search
from gaedu.experiments.results import History

_BLOCK = 30_000  # scores summarised at once: one call for many generations is much cheaper


class Recorder:
    """Collects the history of one search."""

    def __init__(self, search: Search, keep_populations: bool) -> None:
        self._search = search
        self._best: list[Array] = []
        self._evaluations: list[Array] = []
        self._summaries: list[Array] = []
        self._waiting: list[Array] = []
        self._kept: list[Population] | None = [] if keep_populations else None

    def add(self, yielded: Any, expected_generations: int) -> None:
        """Record what the algorithm yielded."""
        population = self._population(yielded)
        scores, waiting = population.scores, self._waiting
        if waiting and (scores.shape != waiting[0].shape or len(waiting) * scores.size > _BLOCK):
            self._summarise()
        waiting.append(scores.copy())
        self._best.append(self._search.best_score.copy())
        self._evaluations.append(self._search._evaluations.copy())
        if self._kept is not None:
            self._check_room(population, max(expected_generations + 1, len(self._best)))
            self._kept.append(Population(*(part.copy() for part in population)))

    def history(self, last_generation: Array) -> History:
        """Return the record in the user's sign, with one row for each run."""
        self._summarise()
        summaries = np.concatenate(self._summaries, axis=-1)
        summaries[:, np.arange(len(self._best)) > last_generation[:, None]] = np.nan
        lines = [self.values(line) for line in (np.array(self._best).T, *summaries)]
        evaluations = np.array(self._evaluations).T
        if self._kept is None:
            return History(lines[0], lines[1], lines[2], evaluations)
        # A run that stopped early keeps showing its last population.
        shown = np.minimum(np.arange(len(self._best)), last_generation[:, None])
        runs = np.arange(len(shown))[:, None]
        x, scores, genes = (
            np.stack(parts, axis=1)[runs, shown] for parts in zip(*self._kept, strict=True)
        )
        x = self._search.problem._allowed(x).T.reshape(x.shape)
        kept = (x, self.values(scores), genes)
        return History(lines[0], lines[1], lines[2], evaluations, kept)

    def values(self, scores: Array) -> Array:
        """Turn scores back into the objective's values; NaN where there was none."""
        return np.where(scores > -np.inf, self._search._sign * scores, np.nan)

    def _summarise(self) -> None:
        """Reduce the waiting generations to their best and mean scores."""
        scores = np.array(self._waiting)
        best = scores.take(scores.argmax(axis=-1) + first_rows(scores.shape)[..., 0])
        self._summaries.append(np.array([best.T, _finite_mean(scores).T]))
        self._waiting.clear()

    def _population(self, yielded: Any) -> Population:
        if isinstance(yielded, Population):
            return yielded
        if isinstance(yielded, tuple) and len(yielded) == 2:
            x, scores = (np.asarray(yielded[0], dtype=float), np.asarray(yielded[1], dtype=float))
            if x.ndim == 3 and scores.shape == x.shape[:2] and len(x) == self._search.runs:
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
    if finite.all():  # Dividing first cannot overflow.
        return np.asarray(np.einsum("...i->...", scores / scores.shape[-1]))  # a quick sum
    count = finite.sum(axis=-1, keepdims=True)
    mean = (np.where(finite, scores, 0) / np.maximum(count, 1)).sum(axis=-1)
    return np.where(count[..., 0] > 0, mean, np.nan)
