"""Writing down each generation, so that the result so far can be had at any moment."""

from typing import Any

import numpy as np

from gaedu import fast
from gaedu.algorithms.population import Population
from gaedu.algorithms.search import Search
from gaedu.checks.bounds import nearest
from gaedu.checks.numbers import MAX_KEPT_BYTES
from gaedu.checks.permutations import as_given
from gaedu.experiments.history import History
from gaedu.typing import Array

_BLOCK = 30_000  # scores summarised at once


class Recorder:
    """Collects the history of one search. Values are in the objective's own sign."""

    def __init__(self, search: Search, keep_populations: bool) -> None:
        self._search, self._keeps = search, keep_populations
        self._waiting: list[tuple[Array, Array, Array, Array]] = []
        self._lines = fast.Ledger()
        self._kept = fast.Ledger()

    @property
    def generations(self) -> int:
        """How many generations are written down, the start included."""
        return len(self._lines) + len(self._waiting)

    def add(self, population: Population, expected_generations: int) -> None:
        """Record a generation."""
        search, scores, waiting = self._search, population.scores, self._waiting
        if waiting and (scores.shape != waiting[0][0].shape or len(waiting) * scores.size > _BLOCK):
            self._summarise()
        if self._keeps:
            self._keep(population, max(expected_generations, self.generations) + 1)
        entry = scores.copy(), search.best_score.copy(), search.evaluations.copy(), search.active
        self._waiting.append(entry)

    def history(self) -> History:
        """Return the record so far, with one row for each run."""
        self._summarise()
        best, leader, mean, evaluations = (line.T for line in self._lines.columns())
        # An interrupted generation has no entry of its own, so the last one takes its gains.
        best[:, -1] = self.values(self._search.best_score)
        evaluations[:, -1] = self._search.evaluations
        kept = tuple(part[: best.shape[1]].swapaxes(0, 1) for part in self._kept.columns())
        return History(best, leader, mean, evaluations, kept or None)

    def values(self, scores: Array) -> Array:
        """Turn scores back into the objective's values; NaN where there was none."""
        return np.where(scores > -np.inf, self._search.sign * scores, np.nan)

    def _summarise(self) -> None:
        """Reduce the waiting generations to their best and mean scores."""
        if self._waiting:
            scores, best, evaluations, active = map(np.array, zip(*self._waiting, strict=True))
            leader = fast.take(scores, scores.argmax(axis=-1)[..., None])[..., 0]
            leader, mean = np.where(active, [leader, _finite_mean(scores)], np.nan)
            lines = self._lines.extended(*map(self.values, (best, leader, mean)), evaluations)
            self._lines, self._waiting = lines, []

    def _keep(self, population: Population, generations: int) -> None:
        size = generations * sum(part.nbytes for part in population)
        if size > MAX_KEPT_BYTES:
            raise ValueError(
                f"Keeping every population would take {size / 1e9:.2f} GB, and the limit is "
                f"{MAX_KEPT_BYTES / 1e9:g} GB. Leave keep_populations out, or use fewer runs, "
                "individuals or generations."
            )
        search, (x, scores, genes) = self._search, population
        x = as_given(nearest(x, search.problem), search.problem)
        parts = [x, self.values(scores), genes.copy()]
        for part, earlier in zip(parts, self._kept.columns(), strict=False):
            if part.shape != earlier.shape[1:]:
                raise ValueError("keep_populations=True needs a population of a constant size.")
            part[~search.active] = earlier[-1, ~search.active]  # A stopped run shows its last.
        self._kept = self._kept.extended(*(part[None] for part in parts))


def as_population(yielded: Any, search: Search) -> Population:
    """Return what an algorithm yielded as a `Population`."""
    if isinstance(yielded, Population):
        return yielded
    if isinstance(yielded, tuple) and len(yielded) == 2:
        x, scores = (np.asarray(yielded[0], dtype=float), np.asarray(yielded[1], dtype=float))
        if x.ndim == 3 and scores.shape == x.shape[:2] and len(x) == search.runs:
            return Population(x, scores, x)
    raise ValueError(
        "evolve must yield one Population, or `yield x, scores`: points of shape "
        "(runs, individuals, variables) and the scores that search.evaluate gave them, of shape "
        "(runs, individuals)."
    )


def _finite_mean(scores: Array) -> Array:
    finite = scores > -np.inf
    if finite.all():
        return fast.sums(scores / scores.shape[-1])  # Dividing first cannot overflow.
    count = finite.sum(axis=-1, keepdims=True)
    mean = (np.where(finite, scores, 0) / np.maximum(count, 1)).sum(axis=-1)
    return np.where(count[..., 0] > 0, mean, np.nan)
