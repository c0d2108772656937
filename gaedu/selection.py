"""Selection: who becomes a parent.

A selection operator is `operator(F, count, rng)`. It takes fitness of shape `(..., individual)`
and returns the indices of `count` parents, in random order, of shape `(..., count)`.
"""

import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike

from gaedu import checks, fast
from gaedu.typing import Array

__all__ = [
    "at_random",
    "best",
    "boltzmann",
    "duplicates",
    "rank",
    "roulette",
    "rounded",
    "rounded_copies",
    "shares",
    "spin",
    "take",
    "tournament",
]


def shares(F: ArrayLike) -> Array:
    """Return each individual's share of the wheel. If all fitness is 0, the shares are equal.

    >>> shares([1, 1, 2])
    array([0.25, 0.25, 0.5 ])
    """
    F = checks.slices(F)
    return np.asarray(F / F.sum(axis=-1, keepdims=True))


def spin(F: ArrayLike, draws: ArrayLike) -> Array:
    """Return where each draw r lands: on the first individual whose running share Q is ≥ r.

    >>> spin([1, 1, 2], draws=[0.1, 0.3, 0.9])
    array([0, 1, 2])
    """
    totals = np.add.accumulate(checks.slices(F), axis=-1)  # the running sum
    Q = totals / totals[..., -1:]
    return fast.searchsorted(Q, checks.draws(draws))


@checks.reads("shares")
def roulette(F: ArrayLike, count: int, rng: Generator) -> Array:
    """Spin the wheel `count` times: the chance of being picked is proportional to fitness."""
    r = 1.0 - rng.random((*np.shape(F)[:-1], count))  # never 0, so never an empty slice
    return spin(F, r)


def rounded_copies(F: ArrayLike, count: int) -> Array:
    """Round the expected copies so that they add up to `count`: largest remainders go up.

    >>> rounded_copies([169, 576, 64, 361], count=4)
    array([1, 2, 0, 1])
    """
    expected = count * shares(F)
    copies = np.floor(expected).astype(int)
    spare = count - copies.sum(axis=-1, keepdims=True)
    queue = _ranks(copies - expected)  # 0 for the largest remainder
    return np.asarray(copies + (queue < spare))


@checks.reads("shares")
def rounded(F: ArrayLike, count: int, rng: Generator) -> Array:
    """Give each individual its rounded expected copies. Chance decides only their order."""
    copies = rounded_copies(F, count)
    individuals = np.broadcast_to(np.arange(copies.shape[-1]), copies.shape)
    parents = np.repeat(individuals, copies.ravel()).reshape(*copies.shape[:-1], count)
    return rng.permuted(parents, axis=-1)


@checks.reads("nothing")
def at_random(F: ArrayLike, count: int, rng: Generator) -> Array:
    """Ignore fitness: everyone is equally likely."""
    *runs, size = np.shape(F)
    return rng.integers(size, size=(*runs, count))


@checks.reads("order")
def tournament(F: ArrayLike, count: int, rng: Generator, size: int = 2) -> Array:
    """For each parent draw `size` rivals, with replacement, and keep the fittest."""
    F, size = checks.comparable(F), checks.whole("The tournament's size", size)
    winners = at_random(F, count, rng)
    for _ in range(size - 1):
        rivals = at_random(F, count, rng)
        winners = np.where(take(F, rivals) > take(F, winners), rivals, winners)
    return winners


@checks.reads("order")
def rank(F: ArrayLike, count: int, rng: Generator, pressure: float = 2.0) -> Array:
    """Spin a wheel whose slices fall evenly with rank. Equal fitness gets equal slices.

    The best expects `pressure` copies in a population's worth of spins, the worst `2 - pressure`.
    """
    F = checks.comparable(F)
    checks.between("pressure", pressure, 1, 2, "must lie from 1 (no selection) to 2")
    # Ranking from both ends puts tied individuals in both orders, which averages their ranks.
    ranks = (_ranks(F) + _ranks(F[..., ::-1])[..., ::-1]) / 2
    standing = ranks / max(F.shape[-1] - 1, 1)  # from 0 for the worst to 1 for the best
    return roulette(2 - pressure + 2 * (pressure - 1) * standing, count, rng)


@checks.reads("differences")
def boltzmann(F: ArrayLike, count: int, rng: Generator, temperature: float = 1.0) -> Array:
    """Spin a wheel on exp(F / temperature): greedy when cold, nearly even when hot."""
    F, temperature = checks.comparable(F), checks.positive("temperature", temperature)
    top = F.max(axis=-1, keepdims=True)  # Subtracting it keeps the shares, and exp cannot overflow.
    # This is F − top, but 0 where both are infinite.
    lag = np.subtract(F, top, out=np.zeros_like(F), where=top > F)
    return roulette(np.exp(lag / temperature), count, rng)


def best(F: ArrayLike, count: int) -> Array:
    """Return the indices of the `count` fittest, best first. Of equals, the earlier comes first.

    >>> best([169, 576, 64, 361], count=2)
    array([1, 3])
    """
    return (-checks.comparable(F)).argsort(axis=-1, kind="stable")[..., :count]


def take(population: ArrayLike, indices: ArrayLike) -> Array:
    """Copy out the chosen individuals (or their values), each run from its own population.

    >>> take([[0, 0], [0, 1], [1, 1]], [2, 2, 0]).tolist()
    [[1, 1], [1, 1], [0, 0]]
    """
    rows = np.asarray(population)
    return fast.take(rows, checks.indices(indices, rows.shape))


def duplicates(population: ArrayLike) -> Array:
    """Mark each individual whose genes equal those of an earlier one, to within rounding.

    >>> duplicates([[0, 1], [1, 1], [0, 1]])
    array([False, False,  True])
    """
    return fast.duplicates(checks.genes(population))


def _ranks(values: Array) -> Array:
    """0 for the smallest, 1 for the next, and so on. Of equals, the earlier comes first."""
    return values.argsort(axis=-1, kind="stable").argsort(axis=-1)
