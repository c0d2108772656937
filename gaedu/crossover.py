"""Crossover: two parents make two children.

A crossover operator is `operator(a, b, rng)`. Row i of `a` mates with row i of `b`, genes lie
along the last axis, and two new arrays come back. In a run, `a` is the fitter of each pair.
"""

import functools
from collections.abc import Sequence

import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike

from gaedu import bits
from gaedu._quick import least, most
from gaedu.checks.numbers import probability, whole
from gaedu.typing import Array

__all__ = [
    "arithmetic",
    "cut",
    "heuristic",
    "multi_point",
    "one_point",
    "per_variable",
    "swap",
    "two_point",
    "uniform",
]

Children = tuple[Array, Array]


def swap(a: ArrayLike, b: ArrayLike, mask: ArrayLike) -> Children:
    """Exchange the genes at which `mask` is 1.

    >>> bits.text(swap("0000", "1111", mask="1010"))
    ['1010', '0101']
    """
    a, b = _parents(a, b)
    mask = bits.parse(mask) if isinstance(mask, str) else np.asarray(mask)
    if mask.shape[-1:] != a.shape[-1:]:
        raise ValueError(f"The parents have {a.shape[-1]} genes, but the mask is {mask.shape}.")
    return _exchange(a, b, mask.astype(bool, copy=False))


def cut(a: ArrayLike, b: ArrayLike, points: ArrayLike) -> Children:
    """Cut both parents after each of `points` genes, and exchange every second piece.

    `points` is one number, a list, or an array of shape `(..., cuts)` with a row for each pair.

    >>> bits.text(cut("01101", "11000", points=4))
    ['01100', '11001']
    """
    a, b = _parents(a, b)
    length, cuts = a.shape[-1], np.array(points, ndmin=1)
    if cuts.size and cuts.dtype.kind not in "iu":
        raise ValueError(f"A cut comes after a whole number of genes, not after {cuts}.")
    if cuts.size and not 1 <= least(cuts) <= most(cuts) < length:
        raise ValueError(f"A cut lies between genes, so from 1 to {length - 1}, not at {cuts}.")
    return _exchange(a, b, np.logical_xor.reduce(_tails(length)[cuts.astype(np.intp)], axis=-2))


def one_point(a: ArrayLike, b: ArrayLike, rng: Generator) -> Children:
    """Cut once, at a random place, and exchange the tails."""
    a, b = _parents(a, b)
    length = a.shape[-1]
    if length == 1:
        return a.copy(), b.copy()
    points = np.intp(1.0 + (length - 1.0) * rng.random(a.shape[:-1]))
    return _exchange(a, b, _tails(length)[points])


def two_point(a: ArrayLike, b: ArrayLike, rng: Generator) -> Children:
    """Cut at two different places and exchange the middle."""
    return multi_point(a, b, rng, cuts=2)


def multi_point(a: ArrayLike, b: ArrayLike, rng: Generator, cuts: int = 3) -> Children:
    """Cut at `cuts` different places, or at every place if the chromosome has fewer."""
    a, b = _parents(a, b)
    shuffled_gaps = rng.random((*a.shape[:-1], a.shape[-1] - 1)).argsort(axis=-1) + 1
    return cut(a, b, shuffled_gaps[..., : whole("cuts", cuts)])


def per_variable(a: ArrayLike, b: ArrayLike, rng: Generator, lengths: Sequence[int]) -> Children:
    """Do a one-point crossover inside each variable. A run supplies the coding's `lengths`."""
    a, b = _parents(a, b)
    if sum(lengths) != a.shape[-1] or max(lengths) < 2:
        raise ValueError(
            f"Cutting inside each variable needs a bit coding whose lengths add up to the "
            f"{a.shape[-1]} genes, with 2 or more bits in some variable, but they are {lengths}."
        )
    points = rng.integers(1, np.maximum(lengths, 2), size=(*a.shape[:-1], len(lengths)))
    place_in_variable = np.concatenate([np.arange(length) for length in lengths])
    return swap(a, b, place_in_variable >= np.repeat(points, lengths, axis=-1))


def uniform(a: ArrayLike, b: ArrayLike, rng: Generator, chance: float = 0.5) -> Children:
    """Exchange each gene on its own, with probability `chance`."""
    a, b = _parents(a, b)
    return swap(a, b, rng.random(a.shape) < probability("chance", chance))


def arithmetic(a: ArrayLike, b: ArrayLike, rng: Generator) -> Children:
    """For real genes: two points on the segment between the parents, placed symmetrically."""
    a, b = _parents(a, b)
    step = rng.random((*a.shape[:-1], 1)) * np.subtract(b, a, dtype=float)
    return a + step, b - step


def heuristic(a: ArrayLike, b: ArrayLike, rng: Generator) -> Children:
    """For real genes: one child steps past the fitter parent `a`, away from `b`.

    That child is a + r(a − b), with r random from 0 to 1. The other is a copy of `a`.
    """
    a, b = _parents(a, b)
    return a + rng.random((*a.shape[:-1], 1)) * np.subtract(a, b, dtype=float), a.astype(float)


def _exchange(a: Array, b: Array, mask: Array) -> Children:
    if a.dtype.kind == b.dtype.kind == "u":  # on bits, exclusive-or does this much faster
        difference = (a ^ b) * mask.view(np.uint8)
        return a ^ difference, b ^ difference
    return np.where(mask, b, a), np.where(mask, a, b)


@functools.lru_cache(maxsize=16)
def _tails(length: int) -> Array:
    """Row k marks the genes after a cut at k. The rows are views of one array, so they are free."""
    return np.lib.stride_tricks.sliding_window_view(np.arange(2 * length) >= length, length)[::-1]


def _parents(a: ArrayLike, b: ArrayLike) -> Children:
    first, second = bits._genes(a), bits._genes(b)
    if first.shape != second.shape:
        raise ValueError(f"Parents must have one shape, not {first.shape} and {second.shape}.")
    return first, second
