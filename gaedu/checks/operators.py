"""Watching for mistakes that raise no error and would leave a result silently wrong.

Each watch looks only at what a run computes anyway, and retires once it has seen enough.
"""

import math

import numpy as np

from gaedu._objective import point_text
from gaedu.typing import Array


class Doubts:
    """Collects what looks wrong in one search, for the loop to warn of at its end."""

    def __init__(self) -> None:
        self.warnings: list[str] = []
        self.batches_to_watch = 20
        self.watch_fitness = self.watch_crossover = self.watch_mutation = True
        self._seen: dict[tuple[float, ...], float] = {}
        self._pairs_copied = self._populations_untouched = self._populations_changed = 0

    def objective(self, columns: Array, values: Array, vectorized: bool) -> None:
        """A GA often meets a point again, and it should then get the same value."""
        batch = dict(zip(map(tuple, columns[:, :50].T.tolist()), values[:50].tolist(), strict=True))
        again = [x for x in batch if x in self._seen]
        self.batches_to_watch = 0 if len(again) > 2 else self.batches_to_watch - 1
        for x in again:
            first, second = self._seen[x], batch[x]
            if abs(first - second) > 1e-9 and not math.isclose(first, second, rel_tol=1e-5):
                self.batches_to_watch = 0
                mixing = " If not, it may mix points up: give every sum, max or norm axis=0."
                self.warnings.append(
                    f"The objective gave both {first:g} and {second:g} at x = "
                    f"{point_text(np.array(x))}. If it is random, best_value is a lucky draw: "
                    "evaluate best_x again, several times." + mixing * vectorized
                )
                break
        self._seen |= batch

    def fitness(self, scores: Array, F: Array) -> None:
        """A fitness map or a scaling should not favour the worst over the best."""
        defined = np.flatnonzero(scores[0] > -np.inf)
        ranked = defined[scores[0, defined].argsort()]
        if len(ranked) and F[0, ranked[0]] != F[0, ranked[-1]]:
            self.watch_fitness = False
            if F[0, ranked[0]] > F[0, ranked[-1]]:
                self.warnings.append(
                    "The worst individual got a higher fitness than the best, so selection works "
                    "against you. Fitness must rise as values get better: check fitness=, "
                    "scaling= and the problem's maximize=."
                )

    def crossover(self, parents: Array, children: Array) -> None:
        """Code written for one pair cuts between the pairs, and only hands whole parents on."""
        copies = (children[:, None] == parents).all(axis=-1).any(axis=1)
        self._pairs_copied += int(np.sum((parents[0] != parents[1]).sum(axis=-1) > 2))
        self.watch_crossover = bool(copies.all()) and self._pairs_copied < 30
        if copies.all() and not self.watch_crossover:
            self.warnings.append(
                "The crossover made only copies of the parents. It gets many pairs at once, with "
                "genes along the last axis: write a[..., :cut] and axis=-1, not a[:cut]."
            )

    def mutation(self, before: Array, after: Array) -> None:
        """Code written for one chromosome takes a whole population for a gene."""
        changed = (before != after).any(axis=-1)
        everyone, anyone = changed.all(axis=-1), changed.any(axis=-1)
        self._populations_changed += int(everyone.sum())
        self._populations_untouched += int((~anyone).sum())
        if changed.shape[-1] < 6 or np.any(anyone & ~everyone):
            self.watch_mutation = False
        elif self._populations_changed and self._populations_untouched >= 5:
            self.watch_mutation = False
            self.warnings.append(
                "The mutation changed either every individual or none. It gets genes of shape "
                "(runs, individuals, genes): decide for each with rng.random(genes.shape) < rate."
            )
