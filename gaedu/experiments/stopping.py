"""When a run ends, and whether its history will fit in memory."""

import math

import numpy as np

from gaedu.checks.numbers import MAX_GENERATIONS, MAX_HISTORY, number, whole
from gaedu.typing import Array
from gaedu.algorithms.search import Search

TARGET_PATIENCE = 10_000  # generations, when a target is the only way to stop


class Stopping:
    """The stopping rules of one call. Whichever is met first ends a run."""

    def __init__(
        self, runs: int, generations: int | None, evaluations: int | None, target: float | None
    ) -> None:
        if generations is None and evaluations is None and target is None:
            raise ValueError("Say when to stop: give generations=, evaluations= or target=.")
        self.most_generations = min(MAX_GENERATIONS, MAX_HISTORY // runs)
        self.target = None if target is None else number("target", target)
        self.evaluations = None if evaluations is None else whole("evaluations", evaluations)
        self.generations = None if generations is None else whole("generations", generations, 0)
        self.only_target = generations is None and evaluations is None
        if self.only_target:
            self.generations = min(TARGET_PATIENCE, self.most_generations)
        self.expected_generations = 0
        if self.evaluations is None:
            self._expect(self.generations or 0)

    def reached(self, search: Search) -> Array:
        """Say which runs have met the target."""
        if self.target is None:
            return np.zeros(search.runs, dtype=bool)
        return np.asarray(search.best_score >= search._sign * self.target)

    def finished(self, search: Search, generation: int) -> Array | bool:
        """Say which runs end with this generation, and update the search's progress."""
        search.progress = generation / self.generations if self.generations else 0.0
        if generation == self.generations:
            return True
        if self.target is None and self.evaluations is None:
            return False
        finished = self.reached(search)
        if self.evaluations is not None:
            finished |= search._evaluations >= self.evaluations
            spent = int(search._evaluations.max(initial=0, where=~finished))
            search.progress = max(search.progress, spent / self.evaluations)
            if generation and search.progress:  # only now is a generation's cost known
                self._expect(math.floor(generation / search.progress))
            self._expect(max(generation, self.expected_generations))
        return finished

    def _expect(self, generations: int) -> None:
        self.expected_generations = generations
        if generations > self.most_generations:
            raise ValueError(
                f"This would take {generations:,} generations, too long a history to store. "
                f"The limit is {MAX_GENERATIONS:,} generations, and {MAX_HISTORY:,} for "
                "runs × generations. Stop sooner, or do fewer runs at a time."
            )
