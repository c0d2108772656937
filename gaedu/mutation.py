"""Mutation: small random changes to single individuals.

A mutation operator is `operator(genes, rate, rng)`. Genes lie along the last axis, and a new
array comes back. A run also supplies `bounds` and `progress` (the share of its budget that is
spent) to an operator that has parameters of those names.
"""

import functools
from typing import Any

import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike

from gaedu import checks, fast
from gaedu.typing import Array, Operator

__all__ = [
    "bit_flip",
    "flip",
    "inversion",
    "multi_non_uniform",
    "non_uniform",
    "one_gene",
    "random_integer",
    "swap",
    "uniform",
]


def flip(genes: ArrayLike, positions: ArrayLike) -> Array:
    """Flip the bits at `positions`, counted from 0 through the whole population, row by row.

    >>> from gaedu import bits
    >>> bits.text(flip(["000", "000"], positions=[0, 4]))
    ['100', '010']
    """
    flipped = checks.bits(genes).copy()
    flipped.ravel()[checks.positions(positions, flipped.size)] ^= True
    return flipped


def bit_flip(genes: ArrayLike, rate: float, rng: Generator) -> Array:
    """Flip each bit on its own with probability `rate`."""
    genes, rate = checks.bits(genes), checks.probability("rate", rate)
    flips = fast.coin_flips(genes.shape, rate, rng)
    return np.asarray(genes ^ flips, dtype=genes.dtype)


def uniform(genes: ArrayLike, rate: float, rng: Generator, bounds: ArrayLike) -> Array:
    """For real genes: with probability `rate`, redraw a gene anywhere within its bounds."""
    x, (low, high) = np.asarray(genes), checks.ends(bounds)
    return np.where(_hits(x.shape, rate, rng), low + (high - low) * rng.random(x.shape), x)


def random_integer(genes: ArrayLike, rate: float, rng: Generator, bounds: ArrayLike) -> Array:
    """For whole numbers: with probability `rate`, redraw a gene. It may draw its old value."""
    x, (low, high) = np.asarray(genes), checks.ends(bounds).astype(np.int64)
    return np.where(_hits(x.shape, rate, rng), rng.integers(low, high, x.shape, endpoint=True), x)


def non_uniform(
    genes: ArrayLike,
    rate: float,
    rng: Generator,
    bounds: ArrayLike,
    progress: float,
    decay: float = 2.0,
) -> Array:
    """For real genes: with probability `rate`, move a gene part of the way to one of its bounds.

    The part is 1 − r^((1 − progress)^decay) with r random from 0 to 1, so steps shrink to
    nothing as the run ends.
    """
    x, (low, high) = np.asarray(genes), checks.ends(bounds)
    wall = np.where(rng.random(x.shape) < 0.5, low, high)
    youth = (1 - checks.probability("progress", progress)) ** checks.positive("decay", decay)
    part = 1 - rng.random(x.shape) ** youth
    return np.where(_hits(x.shape, rate, rng), x + part * (wall - x), x)


def multi_non_uniform(
    genes: ArrayLike,
    rate: float,
    rng: Generator,
    bounds: ArrayLike,
    progress: float,
    decay: float = 2.0,
) -> Array:
    """With probability `rate` for each individual, give all its genes a non-uniform step."""
    x = np.asarray(genes)
    moved = non_uniform(x, 1.0, rng, bounds, progress, decay)
    return np.where(_hits((*x.shape[:-1], 1), rate, rng), moved, x)


@checks.reorders
def inversion(genes: ArrayLike, rate: float, rng: Generator) -> Array:
    """For permutations: reverse the piece between two random places. A tour gets two new edges.

    Each gene is hit with probability `rate`, and a chromosome with any hit is inverted once.

    >>> inversion([0, 1, 2, 3, 4, 5], 1.0, np.random.default_rng(11))
    array([0, 4, 3, 2, 1, 5])
    """
    x = np.asarray(genes)
    first, last, places = _two_places_if_hit(x.shape, rate, rng)
    in_piece = (first <= places) & (places <= last)
    return fast.pick(x, np.where(in_piece, first + last - places, places))


@checks.reorders
def swap(genes: ArrayLike, rate: float, rng: Generator) -> Array:
    """For permutations: exchange the items in two random places. All others keep their places.

    Each gene is hit with probability `rate`, and a chromosome with any hit gets one swap.

    >>> swap([0, 1, 2, 3, 4, 5], 1.0, np.random.default_rng(11))
    array([0, 4, 2, 3, 1, 5])
    """
    x = np.asarray(genes)
    first, last, places = _two_places_if_hit(x.shape, rate, rng)
    is_chosen = (places == first) | (places == last)
    return fast.pick(x, np.where(is_chosen, first + last - places, places))


def one_gene(operator: Operator) -> Operator:
    """Read the rate per individual: with probability `rate`, `operator` changes one of its genes.

    With `inversion` or `swap`, it makes one such move.

    >>> mutate = one_gene(bit_flip)
    >>> int(mutate("00000", 1.0, np.random.default_rng(0)).sum())
    1
    """

    @functools.wraps(operator)
    def mutate(genes: ArrayLike, rate: float, rng: Generator, *more: Any, **named: Any) -> Array:
        x = checks.genes(genes)
        shape, length = (*x.shape[:-1], 1), x.shape[-1]
        chosen = _hits(shape, rate, rng)
        if checks.label_of(operator) != "reorders":
            chosen = chosen & (np.arange(length) == rng.integers(length, size=shape))
        return np.where(chosen, operator(x.copy(), 1.0, rng, *more, **named), x)

    mutate.__name__ = f"one_gene({getattr(operator, '__name__', 'operator')})"
    return mutate


def _two_places_if_hit(
    shape: tuple[int, ...], rate: float, rng: Generator
) -> tuple[Array, Array, Array]:
    """Two places in each chromosome, the same one if it is not hit, and all places' numbers."""
    if not shape:
        raise ValueError('Give the genes as a list, such as [0, 1, 2] or list("ABC").')
    each, length = (*shape[:-1], 1), shape[-1]
    is_hit = _hits(each, 1 - (1 - checks.probability("rate", rate)) ** length, rng)
    first, last = fast.two_places(length, each, rng)
    return first, np.where(is_hit, last, first), np.arange(length)


def _hits(shape: tuple[int, ...], rate: float, rng: Generator) -> Array:
    return rng.random(shape) < checks.probability("rate", rate)
