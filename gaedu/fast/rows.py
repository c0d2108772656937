"""The roulette wheel's mechanism, for one wheel or for one in each run."""

import numpy as np
from numpy.typing import ArrayLike

from gaedu._quick import first_rows, least, most
from gaedu.typing import Array

# Three ways give the same answer, and these sizes say which is quickest.
_FEW_SLICES = 32
_MANY_DRAWS = 1000


def slices(F: ArrayLike) -> Array:
    """Return sizes in proportion to F that can be added up. All zeros become equal sizes."""
    fitness = np.asarray(F, dtype=float)
    if fitness.ndim == 0 or fitness.size == 0:
        raise ValueError("The wheel needs a list of fitness values, one for each individual.")
    lowest, highest = least(fitness), most(fitness)
    if not 0 <= lowest <= highest < np.inf:
        raise ValueError(
            f"A slice of the wheel needs a finite fitness of 0 or more, but one is "
            f"{highest if lowest >= 0 else lowest:g}. Turn objective values into fitness first, "
            "with a fitness map: gaedu.fitness.above to maximise, gaedu.fitness.below to minimise."
        )
    if highest > 1e300:  # the sum would overflow
        fitness = fitness / 2**30
    return fitness if lowest > 0 else np.asarray(fitness + ~fitness.any(axis=-1, keepdims=True))


def landings(sizes: Array, r: Array) -> Array:
    """Return, for each draw in `r`, how many running shares Q lie below it."""
    totals = np.add.accumulate(sizes, axis=-1)
    if sizes.size == sizes.shape[-1] and r.size < _MANY_DRAWS:
        return np.asarray((totals.ravel() / totals.item(-1)).searchsorted(r))
    Q = totals / totals[..., -1:]
    if Q.shape[-1] <= _FEW_SLICES and Q.shape[:-1] == r.shape[:-1]:
        return _by_counting(Q, r)
    return _by_halving(Q, r)


def _by_counting(Q: Array, r: Array) -> Array:
    # Transposed and repeated, the comparison runs along long rows, which NumPy does best.
    below = Q.T[:-1].copy()[:, None].repeat(r.shape[-1], axis=1) < r.T.copy()
    return np.asarray(below.view(np.uint8).sum(axis=0, dtype=np.uint8).T, np.intp, order="C")


def _by_halving(Q: Array, r: Array) -> Array:
    """A binary search for every draw at once, each on its own run's wheel."""
    line, start, remaining = Q.ravel(), first_rows(Q.shape), Q.shape[-1]
    place = start + np.zeros(r.shape, dtype=np.intp)
    while remaining > 1:
        half = remaining // 2
        place += half * (line[half - 1 :].take(place) < r)
        remaining -= half
    return np.asarray(place - start)
