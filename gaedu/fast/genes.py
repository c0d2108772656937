"""Work on the genes of many chromosomes."""

import functools
import math
from collections.abc import Callable

import numpy as np

from gaedu.typing import Array

_RARE = 0.2
_SHORT = 256  # genes
_GROUP = 8  # variables read by one product of matrices


def exchange(a: Array, b: Array, mask: Array) -> tuple[Array, Array]:
    """`np.where(mask, b, a), np.where(mask, a, b)`, for a mask of True and False."""
    if a.dtype.kind == b.dtype.kind == "u":
        difference = (a ^ b) * mask.view(np.uint8)
        return a ^ difference, b ^ difference
    return np.where(mask, b, a), np.where(mask, a, b)


def clip(points: Array, bounds: Array) -> Array:
    """`np.clip(points, *bounds.T)`, for points `(..., variable)`."""
    # With a row for each variable NumPy makes a few long loops, and not many short ones.
    rows = points.reshape(-1, len(bounds)).T.copy()
    np.maximum(rows, bounds[:, :1], out=rows)
    np.minimum(rows, bounds[:, 1:], out=rows)
    return rows.T.reshape(points.shape)


def tails(cuts: Array | np.intp, length: int) -> Array:
    """`np.arange(length) >= cuts[..., None]`, for cuts from 0 to `length`."""
    table = _all_tails(length)
    marks: Array = table.take(cuts, axis=0) if length <= _SHORT else table[cuts]
    return marks


def pick(genes: Array, places: Array) -> Array:
    """`np.take_along_axis(genes, places, axis=-1)`, for two arrays of one shape."""
    return genes.take(places + _row_starts(genes.shape))


def put(genes: Array, places: Array) -> Array:
    """The array `new` with `pick(new, places) == genes`, where `places` holds permutations."""
    new = np.empty(genes.size, genes.dtype)
    new[places + _row_starts(genes.shape)] = genes
    return new.reshape(genes.shape)


def two_places(count: int, shape: tuple[int, ...], rng: np.random.Generator) -> tuple[Array, Array]:
    """`sorted(rng.choice(count, 2, replace=False))`, drawn for each element of `shape`."""
    first = rng.integers(count, size=shape)
    second = (first + rng.integers(1, max(count, 2), size=shape)) % count
    return np.minimum(first, second), np.maximum(first, second)


def _row_starts(shape: tuple[int, ...]) -> Array:
    return np.arange(0, math.prod(shape), shape[-1]).reshape(*shape[:-1], 1)


def coin_flips(shape: tuple[int, ...], chance: float, rng: np.random.Generator) -> Array:
    """`rng.random(shape) < chance`, as 0s and 1s: the same odds, from fewer random numbers."""
    if chance > _RARE:
        return (rng.random(shape) < chance).view(np.uint8)
    # Throw darts, and mark each place that is hit. With m darts a place on average, a place is
    # missed with probability exp(−m), which is to be 1 − chance.
    size = math.prod(shape)
    darts = rng.poisson(-math.log1p(-chance) * size)
    marks = np.zeros(size, np.uint8)
    marks[(rng.random(darts) * size).astype(np.intp)] = 1
    return marks.reshape(shape)


@functools.lru_cache(maxsize=16)
def integer_reader(lengths: tuple[int, ...]) -> Callable[[Array], Array]:
    """A function that does `bits.to_integer` on each variable of chromosomes `(point, gene)`.

    Its result is floats, with a row for each variable.
    """
    exact = np.float32 if max(lengths) <= 24 else np.float64  # single precision is much faster
    groups: list[tuple[slice, slice, Array]] = []
    start = 0
    for first in range(0, len(lengths), _GROUP):
        some = lengths[first : first + _GROUP]
        powers = np.concatenate([2.0 ** np.arange(length)[::-1] for length in some])
        columns = np.eye(len(some)).repeat(some, axis=0) * powers[:, None]
        end = start + len(powers)
        groups.append((np.s_[first : first + _GROUP], np.s_[start:end], columns.astype(exact)))
        start = end

    def read(chromosomes: Array) -> Array:
        bits: Array = chromosomes.astype(exact)
        if len(groups) == 1:
            return np.asarray(bits.dot(groups[0][2]).T, dtype=float, order="C")
        integers = np.empty((len(lengths), len(chromosomes)))
        for variables, genes, powers in groups:
            integers[variables] = (bits[:, genes] @ powers).T
        return integers

    return read


def from_gray(integers: Array) -> Array:
    """`bits.to_integer(bits.from_gray(bits.from_integer(integers, length)))`, at any length."""
    binary = integers.astype(np.int64)
    for shift in (1, 2, 4, 8, 16, 32):  # the running exclusive-or, by doubling
        binary ^= binary >> shift
    return binary


@functools.lru_cache(maxsize=16)
def _all_tails(length: int) -> Array:
    """Row k marks the genes after a cut at k. Long rows are views of one array."""
    table = np.lib.stride_tricks.sliding_window_view(np.arange(2 * length) >= length, length)[::-1]
    return table.copy() if length <= _SHORT else table
