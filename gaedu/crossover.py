"""Crossover: two parents make two children.

A crossover operator is `operator(a, b, rng)`. Row i of `a` mates with row i of `b`, genes lie
along the last axis, and two new arrays come back. In a run, `a` is the fitter of each pair.
"""

from collections.abc import Sequence

import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike

from gaedu import checks, fast
from gaedu.checks import permutations
from gaedu.typing import Array

__all__ = [
    "arithmetic",
    "cut",
    "heuristic",
    "multi_point",
    "one_point",
    "order",
    "partially_mapped",
    "per_variable",
    "swap",
    "two_point",
    "uniform",
]

Children = tuple[Array, Array]


def swap(a: ArrayLike, b: ArrayLike, mask: ArrayLike) -> Children:
    """Exchange the genes at which `mask` is 1.

    >>> from gaedu import bits
    >>> bits.text(swap("0000", "1111", mask="1010"))
    ['1010', '0101']
    """
    a, b = checks.parents(a, b)
    return fast.exchange(a, b, checks.mask(mask, a.shape[-1]))


def cut(a: ArrayLike, b: ArrayLike, points: ArrayLike) -> Children:
    """Cut both parents after each of `points` genes, and exchange every second piece.

    `points` is one number, a list, or an array of shape `(..., cuts)` with a row for each pair.

    >>> from gaedu import bits
    >>> bits.text(cut("01101", "11000", points=4))
    ['01100', '11001']
    """
    a, b = checks.parents(a, b)
    length = a.shape[-1]
    tails = fast.tails(checks.cuts(points, length), length)  # for each cut, the genes after it
    return swap(a, b, np.logical_xor.reduce(tails, axis=-2))  # those after an odd number of cuts


@checks.only_swaps
def one_point(a: ArrayLike, b: ArrayLike, rng: Generator) -> Children:
    """Cut once, at a random place, and exchange the tails."""
    a, b = checks.parents(a, b)
    length = a.shape[-1]
    if length == 1:
        return a.copy(), b.copy()
    point = np.intp(1.0 + (length - 1.0) * rng.random(a.shape[:-1]))  # from 1 to length − 1
    return fast.exchange(a, b, fast.tails(point, length))  # as cut(a, b, point)


@checks.only_swaps
def two_point(a: ArrayLike, b: ArrayLike, rng: Generator) -> Children:
    """Cut at two different places and exchange the middle."""
    return multi_point(a, b, rng, cuts=2)


@checks.only_swaps
def multi_point(a: ArrayLike, b: ArrayLike, rng: Generator, cuts: int = 3) -> Children:
    """Cut at `cuts` different places, or at every place if the chromosome has fewer."""
    a, b = checks.parents(a, b)
    shuffled_gaps = rng.random((*a.shape[:-1], a.shape[-1] - 1)).argsort(axis=-1) + 1
    return cut(a, b, shuffled_gaps[..., : checks.whole("cuts", cuts)])


@checks.only_swaps
def per_variable(a: ArrayLike, b: ArrayLike, rng: Generator, lengths: Sequence[int]) -> Children:
    """Do a one-point crossover inside each variable. A run supplies the coding's `lengths`."""
    a, b = checks.parents(a, b)
    checks.lengths(lengths, a.shape[-1])
    points = rng.integers(1, np.maximum(lengths, 2), size=(*a.shape[:-1], len(lengths)))
    place_in_variable = np.concatenate([np.arange(length) for length in lengths])
    return swap(a, b, place_in_variable >= np.repeat(points, lengths, axis=-1))


@checks.only_swaps
def uniform(a: ArrayLike, b: ArrayLike, rng: Generator, chance: float = 0.5) -> Children:
    """Exchange each gene on its own, with probability `chance`."""
    a, b = checks.parents(a, b)
    return swap(a, b, rng.random(a.shape) < checks.probability("chance", chance))


def arithmetic(a: ArrayLike, b: ArrayLike, rng: Generator) -> Children:
    """For real genes: two points on the segment between the parents, placed symmetrically."""
    a, b = checks.parents(a, b)
    step = rng.random((*a.shape[:-1], 1)) * np.subtract(b, a, dtype=float)
    return a + step, b - step


def heuristic(a: ArrayLike, b: ArrayLike, rng: Generator) -> Children:
    """For real genes: one child steps past the fitter parent `a`, away from `b`.

    That child is a + r(a − b), with r random from 0 to 1. The other is a copy of `a`.
    """
    a, b = checks.parents(a, b)
    return a + rng.random((*a.shape[:-1], 1)) * np.subtract(a, b, dtype=float), a.astype(float)


@checks.reorders
def order(a: ArrayLike, b: ArrayLike, rng: Generator) -> Children:
    """Order crossover (OX), for permutations. It keeps most of the parents' neighbours.

    A child keeps a random piece of one parent. From the end of that piece, and round to its
    start, come the other items in the order that they have from there in the other parent.

    >>> order([0, 1, 2, 3, 4, 5], [2, 5, 1, 4, 0, 3], np.random.default_rng(38))[0]
    array([4, 1, 2, 3, 0, 5])
    """
    a, b = permutations.pairs(a, b)
    start, end, places = _piece(a.shape, rng)
    from_the_end = (places + end) % len(places)  # In this order of places, the piece comes last.
    in_piece = (start <= from_the_end) & (from_the_end < end)
    a, b = fast.pick(a, from_the_end), fast.pick(b, from_the_end)

    def child(keeper: Array, filler: Array) -> Array:
        is_kept = fast.put(in_piece, keeper)  # for each item
        genes = keeper.copy()
        genes[~in_piece] = filler[~fast.pick(is_kept, filler)]
        return fast.put(genes, from_the_end)

    return child(a, b), child(b, a)


@checks.reorders
def partially_mapped(a: ArrayLike, b: ArrayLike, rng: Generator) -> Children:
    """Partially mapped crossover (PMX), for permutations. It keeps most of the parents' places.

    A child keeps a random piece of one parent, and takes the other places from the other parent.
    An item that the piece already holds is exchanged for the item that the piece pushed out
    there, until no item repeats.

    >>> partially_mapped([0, 1, 2, 3, 4, 5], [2, 5, 1, 4, 0, 3], np.random.default_rng(38))[0]
    array([5, 1, 2, 3, 0, 4])
    """
    a, b = permutations.pairs(a, b)
    start, end, places = _piece(a.shape, rng)
    in_piece = (start <= places) & (places < end)

    def child(keeper: Array, filler: Array) -> Array:
        is_kept, pushed_out = fast.put(in_piece, keeper), fast.put(filler, keeper)  # for each item
        genes = np.where(in_piece, keeper, filler)
        while (repeats := ~in_piece & fast.pick(is_kept, genes)).any():
            genes = np.where(repeats, fast.pick(pushed_out, genes), genes)
        return genes

    return child(a, b), child(b, a)


def _piece(shape: tuple[int, ...], rng: Generator) -> tuple[Array, Array, Array]:
    """Where each pair's piece starts and ends, as in a slice, and the numbers of all places."""
    start, end = fast.two_places(shape[-1] + 1, (*shape[:-1], 1), rng)
    return start, end, np.arange(shape[-1])
