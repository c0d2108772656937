"""Sharing evaluations among processes, or among the machines of a cluster. Internal."""

import contextlib
from collections.abc import Callable, Generator, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from gaedu.checks import whole
from gaedu.portable import Portable
from gaedu.typing import Operator

_FORM = "workers is a number of processes, -1 for all, or a function like map(f, items)"


@dataclass(frozen=True)
class Workers:
    """A function like `map`, and how many processes are behind it, if that is known."""

    spread: Callable[[Operator, list[Any]], Iterable[Any]]
    count: int | None = None

    def map(self, function: Operator, items: list[Any]) -> Generator[Any, None, None]:
        """Yield the function's result for each item, in order."""
        results, received = self.spread(_Task(function), items), 0
        try:
            for result in results or ():
                received += 1
                yield result.result() if hasattr(result, "result") else result  # Dask's futures
        finally:
            if hasattr(results, "close"):
                results.close()
        if received != len(items):
            raise ValueError(f"{_FORM}. It gave {received} results for {len(items)} items.")


@dataclass(frozen=True)
class _Task(Portable):
    """Portable, so that a pool which uses plain pickle can send a notebook's function too."""

    function: Operator

    def __call__(self, item: Any) -> Any:
        return self.function(item)


@contextlib.contextmanager
def hired(workers: Any) -> Iterator[Workers | None]:
    """The workers that a user asked for, or None if this process is to do the work."""
    if callable(workers):
        yield Workers(workers)
        return
    try:
        count = workers if workers == -1 else whole("workers", workers)
    except (TypeError, ValueError) as error:
        raise type(error)(f"{_FORM}, but it is {workers!r}.") from None
    if count == 1:
        yield None
        return
    from joblib import Parallel, delayed, effective_n_jobs

    # One point to a task: a slow objective gains nothing from batches, which end unevenly.
    with Parallel(int(count), return_as="generator", batch_size=1, pre_dispatch="all") as parallel:
        yield Workers(
            lambda task, items: parallel(map(delayed(task), items)), effective_n_jobs(int(count))
        )
