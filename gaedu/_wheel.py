"""The roulette wheel's mechanism, for one wheel or for one in each run."""

import numpy as np
from numpy.typing import ArrayLike

from gaedu._quick import first_rows, least, most
from gaedu._types import Array

_FEW_SLICES = 64
_MANY_DRAWS = 200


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
    if sizes.size == sizes.shape[-1]:
        return _search(totals.ravel() / totals.item(-1), r)
    Q = totals / totals[..., -1:]
    if Q.shape[-1] <= _FEW_SLICES and Q.shape[:-1] == r.shape[:-1]:
        # Counting beats searching here, once the long axis of the runs comes last.
        below = Q.T.copy()[:, None] < r.T.copy()
        return np.asarray(below.view(np.uint8).sum(axis=0, dtype=np.uint8).T, np.intp, order="C")
    # Wheels laid along one line, with gaps between them, need only one search for all runs.
    start = first_rows(Q.shape)
    return np.asarray(_search((Q + 2.0 * start).ravel(), r + 2.0 * start) - start)


def _search(line: Array, keys: Array) -> Array:
    if keys.size < _MANY_DRAWS:
        return line.searchsorted(keys)
    # Many keys are found several times faster in rising order.
    order, found = keys.argsort(axis=None), np.empty(keys.size, dtype=np.intp)
    found[order] = line.searchsorted(keys.take(order))
    return found.reshape(keys.shape)
