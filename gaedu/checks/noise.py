"""Watching for an objective that does not give one value at one point.

No evaluation is spent on this. A GA often meets a point again, and should then get the same value.
Some algorithms seldom do, so the random generators within the objective's reach are watched too.
"""

import contextlib
import functools
import math
import pickle
import random
import zlib
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from gaedu.text import point_text
from gaedu.typing import Array

_POINTS_A_BATCH = 50
_POINTS_WATCHED = 2000
_ENOUGH_REPEATS = 3
_ADVICE = "best_value is a lucky draw: evaluate best_x again, several times."
_DRAWS = f"The objective draws random numbers, so {_ADVICE}"


class Noise:
    """Sees the first points of a search, and their values."""

    def __init__(self, objective: Any, args: tuple[Any, ...], vectorized: bool) -> None:
        self.watching = True
        self._vectorized = vectorized
        self._generators = _generators(objective, args)
        self._states_after_drawing: list[tuple[int, ...]] = []
        self._batches = self._points = self._repeats = 0
        self._seen: dict[tuple[float, ...], float] = {}
        self._clash = ""

    @property
    def warning(self) -> str:
        # An objective that sets its own seed leaves its generator in the same state each time.
        draws = len(set(self._states_after_drawing)) > 1
        return self._clash or _DRAWS * draws

    @contextlib.contextmanager
    def around_a_batch(self, is_local: bool) -> Iterator[None]:
        """Note whether the objective draws random numbers, in each of the first two batches."""
        always_drew = self._batches == len(self._states_after_drawing)
        before = self._states() if is_local and always_drew and self._batches < 2 else ()
        self._batches += 1
        yield
        if before and (after := self._states()) != before:
            self._states_after_drawing.append(after)

    def see(self, columns: Array, values: Array) -> None:
        points = map(tuple, columns[:, :_POINTS_A_BATCH].T.tolist())
        batch = dict(zip(points, values[:_POINTS_A_BATCH].tolist(), strict=True))
        again = [x for x in batch if x in self._seen]
        for x in again:
            if self._differ(self._seen[x], batch[x]):
                mixing = " If not, it may mix points up: give every sum, max or norm axis=0."
                self._clash = (
                    f"The objective gave both {self._seen[x]:g} and {batch[x]:g} at x = "
                    f"{point_text(np.array(x))}. If it is random, {_ADVICE}"
                    + mixing
                    * self._vectorized
                )
                break
        self._seen |= batch
        self._points += min(len(values), _POINTS_A_BATCH) + 1
        self._repeats += len(again)
        enough = self._repeats >= _ENOUGH_REPEATS or self._points >= _POINTS_WATCHED
        self.watching = not (enough or self._clash)

    def _differ(self, first: float, second: float) -> bool:
        """By more than rounding, whatever the objective's units and offset."""
        if math.isclose(first, second, rel_tol=1e-12):
            return False
        finite = [value for value in self._seen.values() if math.isfinite(value)] or [0.0]
        gap, spread = abs(first - second), max(finite) - min(finite)
        return gap > 1e-9 * min(spread, 1) and gap > min(1e-5 * abs(first), 1e-3 * spread)

    def _states(self) -> tuple[int, ...]:
        return tuple(map(_state, [np.random, random, *self._generators]))


class DrawsElsewhere:
    """Sees what workers report about their generators."""

    def __init__(self) -> None:
        self._from_a_copy = False
        self._shared_states: set[int | None] = {None}

    def see(self, draws: tuple[bool, int | None]) -> None:
        self._from_a_copy |= draws[0]
        if len(self._shared_states) < 3:
            self._shared_states.add(draws[1])

    @property
    def warning(self) -> str:
        if self._from_a_copy:
            return (
                "The objective draws from a generator of yours. A process of workers= gets a new "
                "copy of it for each task, and so draws the same numbers again and again. Write "
                "rng = np.random.default_rng() inside the objective."
            )
        return _DRAWS * (len(self._shared_states) > 2)


def noting_draws(
    work: Callable[[], Any], objective: Any, args: tuple[Any, ...]
) -> tuple[Any, tuple[bool, int | None]]:
    """Do a worker's work. Say whether the user's generators moved, and where NumPy's moved to."""
    watched = [np.random, *_generators(objective, args)]
    before = [*map(_state, watched)]
    result = work()
    shared, *own = map(_state, watched)
    return result, (own != before[1:], None if shared == before[0] else shared)


def _state(generator: Any) -> int:
    """A number that changes when the generator is drawn from."""
    if hasattr(generator, "getstate"):
        return hash(generator.getstate())
    if hasattr(generator, "get_state"):
        return zlib.crc32(pickle.dumps(generator.get_state(legacy=False)))
    return zlib.crc32(pickle.dumps(generator.bit_generator.state))


def _generators(objective: Any, args: tuple[Any, ...]) -> list[Any]:
    """The random generators among a function's arguments, attributes and outer names."""
    near = [*args]
    if isinstance(objective, functools.partial):
        near += [*objective.args, *objective.keywords.values()]
        objective = objective.func
    near += getattr(getattr(objective, "__self__", objective), "__dict__", {}).values()
    near += getattr(objective, "__globals__", {}).values()
    near += getattr(objective, "__defaults__", None) or ()
    for cell in getattr(objective, "__closure__", None) or ():
        with contextlib.suppress(ValueError):  # The name may have no value yet.
            near.append(cell.cell_contents)
    kinds = (np.random.Generator, np.random.RandomState, random.Random)
    return [each for each in near if type(each) in kinds]
