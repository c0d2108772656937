"""When a run ends."""

from typing import Literal

import numpy as np

from gaedu.algorithms.search import Search
from gaedu.checks import number, whole
from gaedu.checks.numbers import MAX_GENERATIONS, MAX_HISTORY
from gaedu.typing import Array

OPEN_ENDED_LIMIT = 10_000  # generations, when no stop is sure to come


class Stopping:
    """The stopping rules of one call. Whichever is met first ends a run."""

    def __init__(
        self,
        runs: int,
        generations: int | None,
        evaluations: int | None,
        target: float | None,
        patience: int | None,
        has_callback: bool,
    ) -> None:
        self.is_open_ended = generations is None and evaluations is None
        if self.is_open_ended and target is None and patience is None and not has_callback:
            raise ValueError(
                "Say when to stop: give generations=, evaluations=, target= or patience=."
            )
        self.longest = min(MAX_GENERATIONS, MAX_HISTORY // runs)
        self.target = None if target is None else number("target", target)
        self.evaluations = None if evaluations is None else whole("evaluations", evaluations)
        self.generations = None if generations is None else whole("generations", generations, 0)
        self.patience = None if patience is None else whole("patience", patience)
        if self.is_open_ended:
            self.generations = min(max(OPEN_ENDED_LIMIT, 10 * (self.patience or 0)), self.longest)
        self._record = np.full(runs, -np.inf)
        self._record_set_in = np.zeros(runs, dtype=np.int64)

    def reached(self, search: Search) -> Array:
        """Say which runs have met the target."""
        if self.target is None:
            return np.zeros(search.runs, dtype=bool)
        return np.asarray(search.best_score >= search.sign * self.target)

    def met(self, search: Search, generation: int) -> dict[str, Array | Literal[True]]:
        """Say for each rule which runs it ends with this generation."""
        met: dict[str, Array | Literal[True]] = {}
        if self.target is not None:
            met["target"] = self.reached(search)
        if self.patience is not None:
            self._record_set_in[search.best_score > self._record] = generation
            self._record = search.best_score.copy()
            met["patience"] = generation - self._record_set_in >= self.patience
        if self.evaluations is not None:
            met["evaluations"] = search.evaluations >= self.evaluations
        if generation == self.generations:
            met["generations"] = True
        elif generation == self.longest:
            met["full history"] = True
        return met

    def progress(self, search: Search, generation: int) -> float:
        """The share of the budget that the runs still going have spent."""
        share = generation / self.generations if self.generations else 0.0
        if self.evaluations is None:
            return share
        spent = int(search.evaluations.max(initial=0, where=search.active))
        return max(share, spent / self.evaluations)
