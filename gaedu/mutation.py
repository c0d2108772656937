"""Mutation: small random changes to single individuals.

A mutation operator is `operator(genes, rate, rng)`. Genes lie along the last axis, and a new
array comes back. A run also supplies `bounds` and `progress` (0 at its start, 1 at its end) to
an operator that has parameters of those names.
"""

import functools
import math
from typing import Any

import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike

from gaedu import bits
from gaedu._quick import least, most
from gaedu.checks.numbers import positive, probability
from gaedu.typing import Array, Operator

__all__ = [
    "bit_flip",
    "flip",
    "multi_non_uniform",
    "non_uniform",
    "one_gene",
    "random_integer",
    "uniform",
]


def flip(genes: ArrayLike, positions: ArrayLike) -> Array:
    """Flip the bits at `positions`, counted from 0 through the whole population, row by row.

    >>> bits.text(flip(["000", "000"], positions=[0, 4]))
    ['100', '010']
    """
    genes, places = bits._genes(genes), np.asarray(positions, dtype=np.intp)
    if places.size and (least(places) < 0 or most(places) >= genes.size):
        raise ValueError(f"Positions run from 0 to {genes.size - 1}, but they are {places}.")
    return _flipped(genes, places)


def bit_flip(genes: ArrayLike, rate: float, rng: Generator) -> Array:
    """Flip each bit on its own with probability `rate`."""
    genes = bits._genes(genes)
    if probability("rate", rate) > 0.2:
        return np.asarray(_only_bits(genes) ^ _hits(genes.shape, rate, rng))
    # Rare flips need no draw for every bit. Throw darts instead, and flip each bit that is hit:
    # with m darts a bit on average, a bit is missed with probability exp(−m) = 1 − rate.
    darts = rng.poisson(-math.log1p(-rate) * genes.size)
    return _flipped(genes, (rng.random(darts) * genes.size).astype(np.intp))


def uniform(genes: ArrayLike, rate: float, rng: Generator, bounds: ArrayLike) -> Array:
    """For real genes: with probability `rate`, redraw a gene anywhere within its bounds."""
    x, (low, high) = np.asarray(genes), _ends(bounds)
    return np.where(_hits(x.shape, rate, rng), low + (high - low) * rng.random(x.shape), x)


def random_integer(genes: ArrayLike, rate: float, rng: Generator, bounds: ArrayLike) -> Array:
    """For whole numbers: with probability `rate`, redraw a gene. It may draw its old value."""
    x, (low, high) = np.asarray(genes), _ends(bounds).astype(np.int64)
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
    x, (low, high) = np.asarray(genes), _ends(bounds)
    wall = np.where(rng.random(x.shape) < 0.5, low, high)
    youth = (1 - probability("progress", progress)) ** positive("decay", decay)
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


def one_gene(operator: Operator) -> Operator:
    """Read the rate per individual: with probability `rate`, `operator` changes one of its genes.

    >>> mutate = one_gene(bit_flip)
    >>> int(mutate("00000", 1.0, np.random.default_rng(0)).sum())
    1
    """

    @functools.wraps(operator)
    def mutate(genes: ArrayLike, rate: float, rng: Generator, *more: Any, **named: Any) -> Array:
        x = bits._genes(genes)
        shape, length = (*x.shape[:-1], 1), x.shape[-1]
        chosen = _hits(shape, rate, rng) & (np.arange(length) == rng.integers(length, size=shape))
        return np.where(chosen, operator(x, 1.0, rng, *more, **named), x)

    mutate.__name__ = f"one_gene({getattr(operator, '__name__', 'operator')})"
    return mutate


def _flipped(genes: Array, places: Array) -> Array:
    flipped = _only_bits(genes).copy()
    flipped.ravel()[places] ^= True
    return flipped


def _only_bits(genes: Array) -> Array:
    kind = genes.dtype.kind
    if kind == "f" or most(genes) > 1 or (kind == "i" and least(genes) < 0):
        raise ValueError(
            "Only bits can be flipped, and these genes are not all 0 or 1. Use non_uniform or "
            "uniform for real genes, and random_integer for whole numbers."
        )
    return genes


def _hits(shape: tuple[int, ...], rate: float, rng: Generator) -> Array:
    return rng.random(shape) < probability("rate", rate)


def _ends(bounds: ArrayLike) -> Array:
    """Split bounds `(..., variable, 2)`, which may differ from run to run, into low and high."""
    return np.moveaxis(np.asarray(bounds, dtype=float), -1, 0)
