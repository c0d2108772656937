"""One call of `run` or `repeat` while it goes on: which runs have ended, and the study so far."""

from typing import Any

import numpy as np

from gaedu import fast
from gaedu.algorithms.population import Population
from gaedu.algorithms.search import Search
from gaedu.checks.bounds import nearest
from gaedu.checks.permutations import as_given
from gaedu.checks.runs import require_x0_used
from gaedu.experiments import limits
from gaedu.experiments.recorder import Recorder, as_population
from gaedu.experiments.results import Study
from gaedu.experiments.stopping import Stopping
from gaedu.typing import Array


class Experiment:
    """Takes an algorithm's generations, and ends each run when one of its stops is met."""

    def __init__(
        self, algorithm: Any, search: Search, stopping: Stopping, seed: int | None, keep: bool
    ) -> None:
        self._algorithm, self._search, self._seed = algorithm, search, seed
        self._stopping, self._recorder = stopping, Recorder(search, keep)
        self._expected = limits.expected_generations(algorithm, stopping)
        self._spent_on_start = 0
        self._stop = np.full(search.runs, None, dtype=object)
        self._ended_in = np.zeros(search.runs, dtype=np.int64)
        self._latest: Population | None = None
        self._last_of_ended = np.empty((search.runs, 0, search.problem.variables))
        self.is_over = False

    def add(self, yielded: Any, generation: int) -> None:
        """Take a generation."""
        search = self._search
        self._latest = as_population(yielded, search)
        if generation == 0:
            require_x0_used(search, self._latest.x)
            self._spent_on_start = fast.most(search.evaluations)
        self._recorder.add(self._latest, self._expected)
        for stop, runs in self._stopping.met(search, generation).items():
            self.end(stop, runs)
        search.progress = self._stopping.progress(search, generation)
        if generation == 1 and not self._expected and not self.is_over:
            spent = fast.most(search.evaluations)  # Only now is a generation's cost known.
            if cost := spent - self._spent_on_start:
                self._expected = limits.generations_after(1, spent, cost, self._stopping)

    def end(self, stop: str, runs: Array | bool = True) -> None:
        """End those of these runs that are still going."""
        ending = self._search.active & runs
        if np.count_nonzero(ending):
            self._last_of_ended = self._with_last_populations(ending)
            self._stop[ending], self._ended_in[ending] = stop, self._generation
            self._search.active = self._search.active & ~ending
            self.is_over = not self._search.active.any()

    def study(self) -> Study:
        """Return the study so far."""
        search = self._search
        if not self._recorder.generations:
            self._record_an_unfinished_start()
        return Study(
            algorithm=self._algorithm,
            problem=search.problem,
            coding=search.coding,
            seed=self._seed,
            target=self._stopping.target,
            best_x=as_given(search.best_x.copy(), search.problem),
            best_value=self._recorder.values(search.best_score),
            evaluations=search.evaluations.copy(),
            gradients=search.gradients.copy(),
            generations=np.where(search.active, self._generation, self._ended_in),
            reached=self._stopping.reached(search),
            stop=self._stop.copy(),
            population=as_given(self._with_last_populations(search.active), search.problem),
            history=self._recorder.history(),
        )

    @property
    def _generation(self) -> int:
        return max(self._recorder.generations - 1, 0)

    def _with_last_populations(self, runs: Array) -> Array:
        """Each ended run's last points, best first, with the latest points for these runs."""
        if self._latest is None or not runs.any():
            return self._last_of_ended
        x, scores = self._latest.x[runs], self._latest.scores[runs]
        ranked = nearest(fast.take(x, np.argsort(-scores, kind="stable")), self._search.problem)
        last = self._last_of_ended
        if not last.size:
            last = np.full((len(runs), *ranked.shape[1:]), np.nan)
        elif runs is self._search.active:  # A callback's view must not change afterwards.
            last = last.copy()
        last[runs] = ranked[:, np.arange(last.shape[1]) % ranked.shape[1]]  # The size may vary.
        return last

    def _record_an_unfinished_start(self) -> None:
        """The best point stands for generation 0, and with it what the user started from."""
        search = self._search
        x = np.concatenate([search.best_x[:, None], search.x0], axis=1)
        scores = np.full(x.shape[:2], -np.inf)
        scores[:, 0] = search.best_score
        self._recorder = Recorder(search, keep_populations=False)
        self._recorder.add(Population(x, scores, x), 0)
        self._last_of_ended = x
