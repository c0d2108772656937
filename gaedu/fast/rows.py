"""Work on many runs at once, where each run has a row of its own."""

import functools
import math

import numpy as np

from gaedu.typing import Array

# Four searches give the same answer, and these sizes say which is quickest.
_SHORT_ROW = 32
_MANY_VALUES = 400


@functools.lru_cache(maxsize=4)
def neighbours(rows: int, length: int) -> Array:
    """The flat places of items 0, 2, 4, ... of every row, above those of items 1, 3, 5, ....

    An odd item at the end of a row is left out.
    """
    left = (np.arange(rows)[:, None] * length + np.arange(0, length - 1, 2)).ravel()
    return np.array([left, left + 1])


def are_permutations(rows: Array) -> bool:
    """`(np.sort(rows) == np.arange(rows.shape[1])).all()`, for a table of rows."""
    count, items = rows.shape
    if rows.dtype.kind != "i" or not rows.size:
        return bool((np.sort(rows) == np.arange(items)).all())
    if rows.min() < 0 or rows.max() >= items:
        return False
    seen = np.zeros(rows.size, dtype=bool)
    seen[rows + items * np.arange(count)[:, None]] = True
    return bool(seen.all())


def take(rows: Array, indices: Array) -> Array:
    """`[row[chosen] for row, chosen in zip(rows, indices)]`, for indices that are in range."""
    if indices.ndim == 2 and len(rows) == 1:
        only: Array = rows[0]
        return only.take(indices, axis=0)
    stacked = rows.reshape(-1, *rows.shape[indices.ndim :])
    return stacked.take(indices + _row_starts(rows.shape[: indices.ndim]), axis=0)


def row_least(table: Array) -> Array:
    """`table.min(axis=1)`."""
    return np.asarray(table.take(table.argmin(axis=1) + _row_starts(table.shape).ravel()))


def row_leaders(table: Array) -> Array:
    """`table.argmax(axis=1)`, as places in the flattened table."""
    return np.asarray(table.argmax(axis=1) + _row_starts(table.shape).ravel())


def corners(points: Array) -> tuple[Array, Array]:
    """`points.min(axis=-2, keepdims=True)`, and the same with `max`."""
    turned = points.T.copy()  # NumPy is quicker with the runs last.
    return turned.min(axis=1, keepdims=True).T, turned.max(axis=1, keepdims=True).T


def norms(vectors: Array, norm: float) -> Array:
    """`np.linalg.norm(vectors, norm, axis=-1)` for a norm of 1, 2 or ∞, with no overflow."""
    combine = {1: np.add, 2: np.hypot, np.inf: np.maximum}[norm]
    return np.asarray(combine.reduce(np.abs(vectors.T, order="C")).T)


def sums(rows: Array) -> Array:
    """`rows.sum(axis=-1)`, to within rounding."""
    return np.asarray(np.einsum("...i->...", rows))


def searchsorted(rows: Array, values: Array) -> Array:
    """`[np.searchsorted(row, v) for row, v in zip(rows, values)]`, all from 0 to 1.

    That is, for each value, how many numbers of its row lie below it. A row rises, and ends at 1.
    """
    if rows.size == rows.shape[-1]:
        row = rows.ravel()
        return row.searchsorted(values) if values.size < _MANY_VALUES else _by_guide(row, values)
    if rows.shape[-1] <= _SHORT_ROW and rows.shape[:-1] == values.shape[:-1]:
        return _by_counting(rows, values)
    return _by_halving(rows, values)


def duplicates(points: Array) -> Array:
    """`[[x in row[:i] for i, x in enumerate(row)] for row in points]`, to within rounding."""
    # One number stands for each point, so that a sort can replace comparing every pair.
    keys = np.einsum("...i,i", points, np.sin(np.arange(1, points.shape[-1] + 1)))
    order, marks = keys.argsort(kind="stable"), np.zeros(keys.shape, dtype=bool)
    places = order + _row_starts(keys.shape)
    marks.put(places[..., 1:], np.diff(keys.take(places)) == 0)
    return marks


@functools.lru_cache(maxsize=16)
def _row_starts(shape: tuple[int, ...]) -> Array:
    """`np.arange(size).reshape(shape)[..., :1]`: where each row begins in the flattened array."""
    return np.arange(math.prod(shape[:-1])).reshape(*shape[:-1], 1) * shape[-1]


def _by_guide(row: Array, values: Array) -> Array:
    """Look up in a table of equal buckets about where each value lies, and step on from there."""
    buckets = 1 << len(row).bit_length()  # a power of two, so that the products are exact
    guide = np.bincount((row * buckets).astype(np.intp) + 1).cumsum()
    places: Array = guide.take((values * buckets).astype(np.intp))
    places += row.take(places) < values
    short = row.take(places) < values
    places[short] = row.searchsorted(values[short])
    return places


def _by_counting(rows: Array, values: Array) -> Array:
    # Transposed, the comparison runs along long lines, which NumPy does best.
    below = rows.T[:-1].copy()[:, None] < values.T.copy()
    return np.asarray(below.view(np.uint8).sum(axis=0, dtype=np.uint8).T, np.intp, order="C")


def _by_halving(rows: Array, values: Array) -> Array:
    """A binary search for every value at once."""
    line, start, remaining = rows.ravel(), _row_starts(rows.shape), rows.shape[-1]
    place = start + np.zeros(values.shape, dtype=np.intp)
    while remaining > 1:
        half = remaining // 2
        place += half * (line[half - 1 :].take(place) < values)
        remaining -= half
    return np.asarray(place - start)
