"""Selection: who becomes a parent.

A selection operator is `operator(F, count, rng)`. It takes fitness of shape `(..., individual)`
and returns the indices of `count` parents, in random order, of shape `(..., count)`.
"""

import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike

from gaedu import _wheel
from gaedu._quick import first_rows, least, most
from gaedu.checks.numbers import number, positive, whole
from gaedu.typing import Array

__all__ = [
    "at_random",
    "best",
    "boltzmann",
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
    slices = _wheel.slices(F)
    return np.asarray(slices / slices.sum(axis=-1, keepdims=True))


def spin(F: ArrayLike, draws: ArrayLike) -> Array:
    """Return where each draw r lands: on the first individual whose running share Q is ≥ r.

    >>> spin([1, 1, 2], draws=[0.1, 0.3, 0.9])
    array([0, 1, 2])
    """
    r = np.array(draws, dtype=float, ndmin=1)
    if not 0 <= least(r) <= most(r) <= 1:
        raise ValueError(f"Draws must lie from 0 to 1, but they span {r.min():g} to {r.max():g}.")
    return _wheel.landings(_wheel.slices(F), r)


def roulette(F: ArrayLike, count: int, rng: Generator) -> Array:
    """Spin the wheel `count` times: the chance of being picked is proportional to fitness."""
    slices = _wheel.slices(F)
    draws = 1.0 - rng.random((*slices.shape[:-1], count))  # never 0, so never an empty slice
    return _wheel.landings(slices, draws)


def rounded_copies(F: ArrayLike, count: int) -> Array:
    """Round the expected copies so that they add up to `count`: largest remainders go up.

    >>> rounded_copies([169, 576, 64, 361], count=4)
    array([1, 2, 0, 1])
    """
    expected = count * shares(F)
    copies = np.floor(expected).astype(int)
    spare = count - copies.sum(axis=-1, keepdims=True)
    queue = np.argsort(copies - expected, axis=-1, kind="stable").argsort(axis=-1)
    return np.asarray(copies + (queue < spare))


def rounded(F: ArrayLike, count: int, rng: Generator) -> Array:
    """Give each individual its rounded expected copies. Chance decides only their order."""
    copies = rounded_copies(F, count)
    parents = np.repeat(np.arange(copies.size) % copies.shape[-1], copies.ravel())
    return rng.permuted(parents.reshape(*copies.shape[:-1], count), axis=-1)


def at_random(F: ArrayLike, count: int, rng: Generator) -> Array:
    """Ignore fitness: everyone is equally likely."""
    *runs, size = np.shape(F)
    return rng.integers(size, size=(*runs, count))


def tournament(F: ArrayLike, count: int, rng: Generator, size: int = 2) -> Array:
    """For each parent draw `size` rivals, with replacement, and keep the fittest."""
    fitness = _comparable(F)
    winners = at_random(fitness, count, rng)
    for _ in range(whole("The tournament's size", size) - 1):
        rivals = at_random(fitness, count, rng)
        winners = np.where(take(fitness, rivals) > take(fitness, winners), rivals, winners)
    return winners


def rank(F: ArrayLike, count: int, rng: Generator, pressure: float = 2.0) -> Array:
    """Spin a wheel whose slices fall evenly with rank. Equal fitness gets equal slices.

    The best expects `pressure` copies in a population's worth of spins, the worst `2 - pressure`.
    """
    if not 1 <= number("pressure", pressure) <= 2:
        raise ValueError(f"pressure must lie from 1 (no selection) to 2, but it is {pressure}.")
    fitness = _comparable(F)
    # Sorting from both ends puts tied individuals in both orders, which averages their ranks.
    forward = np.argsort(fitness, axis=-1, kind="stable").argsort(axis=-1)
    backward = np.argsort(fitness[..., ::-1], axis=-1, kind="stable").argsort(axis=-1)[..., ::-1]
    standing = (forward + backward) / 2 / max(fitness.shape[-1] - 1, 1)
    return roulette(2 - pressure + 2 * (pressure - 1) * standing, count, rng)


def boltzmann(F: ArrayLike, count: int, rng: Generator, temperature: float = 1.0) -> Array:
    """Spin a wheel on exp(F / temperature): greedy when cold, nearly even when hot."""
    fitness = _comparable(F)
    top = fitness.max(axis=-1, keepdims=True)
    lag = np.subtract(fitness, top, out=np.zeros_like(fitness), where=fitness < top)
    return roulette(np.exp(lag / positive("temperature", temperature)), count, rng)


def best(F: ArrayLike, count: int) -> Array:
    """Return the indices of the `count` fittest, best first. Of equals, the earlier comes first.

    >>> best([169, 576, 64, 361], count=2)
    array([1, 3])
    """
    return np.argsort(-_comparable(F), axis=-1, kind="stable")[..., :count]


def take(population: ArrayLike, indices: ArrayLike) -> Array:
    """Copy out the chosen individuals (or their values), each run from its own population.

    >>> take([[0, 0], [0, 1], [1, 1]], [2, 2, 0]).tolist()
    [[1, 1], [1, 1], [0, 0]]
    """
    rows, chosen = np.asarray(population), np.asarray(indices)
    size = rows.shape[chosen.ndim - 1]
    if not 0 <= least(chosen) <= most(chosen) < size:
        raise ValueError(
            f"With {size} individuals, indices run from 0 to {size - 1}, "
            f"but these span {chosen.min()} to {chosen.max()}."
        )
    stacked = rows.reshape(-1, *rows.shape[chosen.ndim :])
    copies: Array = stacked.take(chosen + first_rows(rows.shape[: chosen.ndim]), axis=0)
    return copies


def _comparable(F: ArrayLike) -> Array:
    """Return fitness as floats in which NaN ranks last."""
    return np.asarray(np.fmax(np.asarray(F, dtype=float), -np.inf))
