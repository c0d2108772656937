"""Sharing evaluations among processes, or among the machines of a cluster. Internal."""

import contextlib
import math
import pickle
import time
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor
from dataclasses import dataclass
from typing import Any

import numpy as np

from gaedu.checks import whole
from gaedu.checks.noise import DrawsElsewhere, noting_draws
from gaedu.checks.objective import Caller
from gaedu.portable import REMEDY, Portable
from gaedu.typing import Array

_SLOW = 0.1  # seconds
_FORM = "workers is a number of processes, -1 for all, or a function like map(f, items)"


class Workers:
    """A function like `map`, and how many processes are behind it, if that is known."""

    def __init__(self, spread: Callable[[Any, list[Any]], Iterable[Any]], count: int = 0) -> None:
        self._spread, self._count = spread, count
        self._seconds_a_point = math.inf
        self.noise = DrawsElsewhere()

    def share(self, caller: Caller, columns: Array) -> Generator[Array, None, None]:
        """Yield the caller's results for one group of the columns after another."""
        points, start = columns.shape[1], time.monotonic()
        # Slow points go one by one, so that no worker idles and a failure loses little.
        in_groups = self._count and (caller.vectorized or self._seconds_a_point < _SLOW)
        groups = min(self._count, points) if in_groups else points
        yield from self._map(caller, np.array_split(columns, groups, axis=1))
        self._seconds_a_point = (time.monotonic() - start) * min(self._count, points) / points

    def _map(self, caller: Caller, items: list[Array]) -> Generator[Array, None, None]:
        replies, waiting, sent_on = None, {}, 0
        try:
            replies = self._spread(_Task(caller), list(enumerate(items)))
            for reply in replies or ():
                place, result, draws = reply.result() if hasattr(reply, "result") else reply  # Dask
                self.noise.see(draws)
                waiting[place] = result
                while sent_on in waiting:
                    yield waiting.pop(sent_on)
                    sent_on += 1
        except (pickle.PicklingError, BrokenExecutor) as error:
            error.add_note(f"A worker crashed, or could not be sent the {caller.role}. {REMEDY}")
            raise
        finally:
            if replies is not None and hasattr(replies, "close"):
                replies.close()
        if sent_on != len(items):
            raise ValueError(f"{_FORM}. It gave {sent_on} results for {len(items)} items.")


@dataclass(frozen=True)
class _Task:
    caller: Caller

    def __call__(self, numbered: tuple[int, Any]) -> tuple[int, Any, Any]:
        (place, item), caller = numbered, self.caller
        return place, *noting_draws(lambda: caller(item), caller.function, caller.args)


@dataclass(frozen=True)
class _PortableTask(_Task, Portable):
    """For a pool that uses plain pickle, and so could not send a notebook's function."""


@contextlib.contextmanager
def hired(workers: Any) -> Iterator[Workers | None]:
    """The workers that a user asked for, or None if this process is to do the work."""
    if callable(workers):
        yield Workers(lambda task, items: workers(_PortableTask(task.caller), items))
        return
    try:
        count = -1 if workers == -1 else whole("workers", workers)
    except (TypeError, ValueError) as error:
        raise type(error)(f"{_FORM}, but it is {workers!r}.") from None
    if count == 1:
        yield None
        return
    from joblib import Parallel, delayed, effective_n_jobs

    # Large arrays are shared, not sent each time.
    with Parallel(count, return_as="generator", batch_size=1, mmap_mode="c") as parallel:
        yield Workers(
            lambda task, items: parallel(map(delayed(task), items)), effective_n_jobs(count)
        )
