"""Questions about a whole array.

A small run spends its time in NumPy's overhead, not in arithmetic. `min`, `max` and `all` cost
three times as much to call as `argmin`, `argmax` and `count_nonzero`, which give the same answers.
"""

from typing import Any

import numpy as np

from gaedu.typing import Array


def least(values: Array) -> Any:
    """`values.min()`, or 0 if there are none."""
    return values.item(values.argmin()) if values.size else 0


def most(values: Array) -> Any:
    """`values.max()`, or 0 if there are none."""
    return values.item(values.argmax()) if values.size else 0


def every(values: Array) -> bool:
    """`values.all()`."""
    return bool(np.count_nonzero(values) == values.size)
