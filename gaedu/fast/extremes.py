"""Whole-array questions, asked the quick way.

A small run spends its time in NumPy's overhead, not in arithmetic. `min`, `max` and `all` cost
three times as much to call as `argmin`, `argmax` and `count_nonzero`, which give the same answers.
"""

import functools
import math
from typing import Any

import numpy as np

from gaedu.typing import Array


def least(values: Array) -> Any:
    """Return the smallest element: NaN if there is one, 0 if there are none."""
    return values.item(values.argmin()) if values.size else 0


def most(values: Array) -> Any:
    """Return the largest element: NaN if there is one, 0 if there are none."""
    return values.item(values.argmax()) if values.size else 0


def every(values: Array) -> bool:
    """Say whether no element is zero or false."""
    return bool(np.count_nonzero(values) == values.size)


@functools.lru_cache(maxsize=16)
def first_rows(shape: tuple[int, ...]) -> Array:
    """Say where each run begins when populations `(..., individual)` are stacked in one list."""
    return np.arange(0, math.prod(shape), shape[-1]).reshape(*shape[:-1], 1)
