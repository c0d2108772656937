"""Watching for a fitness under which selection does not favour the better individuals.

It judges by the start population, which is spread over the box. Later populations are often
nearly level in an ordinary run too.
"""

from typing import TYPE_CHECKING

import numpy as np

from gaedu.checks.labels import label_of
from gaedu.typing import Array, Operator

if TYPE_CHECKING:
    from gaedu.algorithms.search import Search

_LEVEL = 1 / 300  # Slices this nearly equal need hundreds of generations to show a winner.
_FEWEST = 4  # Fewer individuals can be that close by chance.
_RUNS_SEEN, _MOST_SEEN = 3, 200
_BY_ORDER = "selection=ga.selection.tournament, which reads only the order"


class Pressure:
    """Sees a run's scores, their fitness, and what selection is finally given."""

    def __init__(self, search: "Search", selection: Operator, follows_worst: bool) -> None:
        self.watching = label_of(selection) != "nothing"
        self._search, self._selection, self._follows_worst = search, selection, follows_worst
        self._is_reversed = self._is_stretched = False
        self._selections_seen = 0
        self._start: tuple[Array, Array] | None = None
        self._chosen_by: Array | None = None

    def see_fitness(self, scores: Array, F: Array) -> None:
        if self._start is None:
            self._start = scores[:_RUNS_SEEN].copy(), F[:_RUNS_SEEN].copy()
        defined = np.flatnonzero(scores[0] > -np.inf)
        ranked = F[0, defined[scores[0, defined].argsort()]]
        if len(ranked) and ranked[0] != ranked[-1]:
            self.watching, self._is_reversed = False, ranked[0] > ranked[-1]

    def see_selection(self, F: Array) -> None:
        if self._selections_seen == 2 or not self._start:
            return
        self._selections_seen += 1
        if self._selections_seen == 1:
            if F.shape[1:] == self._start[0].shape[1:]:
                self._chosen_by = F[:_RUNS_SEEN].copy()
        elif label_of(self._selection) == "shares":  # An algorithm may stretch F from now on.
            slices = F[0, F[0] > 0]
            self._is_stretched = len(slices) > 1 and slices.min() < 0.9 * slices.max()

    @property
    def warning(self) -> str:
        if self._is_reversed:
            return (
                "The worst individual got a higher fitness than the best, so selection works "
                "against you. Fitness must rise as values get better: check fitness=, "
                "scaling= and the problem's maximize=."
            )
        if self._start is None or self._chosen_by is None:
            return ""
        runs = zip(*self._start, self._chosen_by, self._search.worst_score, strict=False)
        count = len(self._chosen_by)
        found: list[str] = []
        for seen, run in enumerate(runs, 1):
            found += filter(None, [self._fault(*run)])
            if 2 * (seen - len(found)) >= count:  # It is not a fault of most runs.
                return ""
        return found[0] if found else ""

    def _fault(self, scores: Array, F: Array, chosen_by: Array, worst: float) -> str:
        allowed = scores > -np.inf
        scores, F, chosen_by = scores[allowed], F[allowed], chosen_by[allowed]
        with np.errstate(over="ignore", invalid="ignore"):
            if len(scores) < 2 or np.ptp(scores) <= 1e-14 * np.abs(scores).max():
                return ""
            # An algorithm may rework F before selection, so both must be level.
            level = self._level(scores, F) and self._level(scores, chosen_by)
            return self._penalty(scores, F, worst) or level

    def _penalty(self, scores: Array, F: Array, worst: float) -> str:
        """The better values lie together, far above a cliff, and their fitness is level."""
        falling = np.array(sorted({*scores[:_MOST_SEEN].tolist(), worst}, reverse=True))
        drops, spreads = falling[:-1] - falling[1:], falling[0] - falling[:-1]
        above = np.arange(1, len(falling))  # The fewer values above, the higher a cliff must be.
        height = np.where(above < 2 * _FEWEST, _LEVEL / 10, _LEVEL) * drops
        cliffs = np.flatnonzero((above >= _FEWEST) & (height > spreads))
        if not len(cliffs) or label_of(self._selection) != "shares":
            return ""
        lower, upper = np.quantile(falling[: cliffs[0] + 1], [0.25, 0.75])
        if upper - lower < spreads[cliffs[0]] / 30:  # They fade into a plain: there is no cliff.
            return ""
        better = F[scores >= falling[cliffs[0]]]
        if not (self._follows_worst or np.ptp(better) <= _LEVEL * better.max()):
            return ""
        return (
            f"Values as bad as {self._search.sign * worst:.3g}, such as a large penalty, make the "
            f"better individuals' slices of the wheel nearly equal, so there was almost no "
            f"selection among them. Return {-self._search.sign * np.inf} to forbid a point, make "
            f"the penalty smaller, or use {_BY_ORDER}."
        )

    def _level(self, scores: Array, F: Array) -> str:
        low, high = sorted(self._search.sign * end for end in (scores.min(), scores.max()))
        values = f"although the values ranged from {low:.10g} to {high:.10g}"
        reading = label_of(self._selection)
        if self._is_stretched:
            return ""
        if np.ptp(F) == 0:
            return (
                f"The fitness was level in the start population, {values}, so selection could "
                "not act. Check that fitness= and scaling= suit such values (a c_max must lie "
                "above them, a c_min below), or leave them out."
            )
        if len(F) < _FEWEST:
            return ""
        if reading == "shares" and np.ptp(F) < _LEVEL * F.max():
            return (
                f"The fitness was nearly level in the start population, {values}, so there was "
                f"almost no selection. Use scaling=ga.fitness.min_max, or {_BY_ORDER}."
            )
        temperature = getattr(self._selection, "keywords", {}).get("temperature", 1.0)
        if reading == "differences" and np.ptp(F) < _LEVEL * temperature:
            return (
                f"The fitness of the start population spans {np.ptp(F):.3g}, so at a temperature "
                f"of {temperature:g} there was almost no selection. Lower the temperature."
            )
        return ""
