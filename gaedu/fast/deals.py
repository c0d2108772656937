"""Counting the ways to deal ranks out, without listing them."""

import math

import numpy as np

from gaedu.typing import Array

_MOST_ADDITIONS = 4e8  # that an exact p-value may take: a fraction of a second


def chance_of_sum(ranks: Array, size: int, lead: int) -> float:
    """`np.mean([sum(deal) >= lead for deal in combinations(ranks, size)])`, for whole numbers.

    Where even this way of counting would take long, a bell curve stands in for it.
    """
    from scipy.stats import hypergeom

    # A deal takes some from the largest tie, often the runs that never finished, and k others.
    values, counts = np.unique(ranks, return_counts=True)
    tied = values[counts.argmax()]
    others = ranks[ranks != tied]
    k = np.arange(min(size, len(others)) + 1)
    chance_of_k = np.exp(hypergeom.logpmf(k, len(ranks), len(others), size))
    return float(chance_of_k @ _chances_of_sums(others, goals=lead - (size - k) * tied))


def _chances_of_sums(ranks: Array, goals: Array) -> Array:
    """For each k, the chance that k of the ranks, drawn at random, add up to `goals[k]` or more."""
    from scipy.special import ndtr

    n, k = len(ranks), np.arange(len(goals))
    if len(np.unique(ranks)) <= 1:
        return np.asarray(k * ranks[:1].sum() >= goals, dtype=float)
    # Measure from the lowest rank, in the longest step that keeps every rank whole.
    lowest = ranks.min()
    step = np.gcd.reduce(ranks - lowest)
    ranks, goals = np.sort(ranks - lowest) // step, np.ceil((goals - k * lowest) / step)
    most, top = len(goals) - 1, int(ranks[-1])
    if n * most * most * top > _MOST_ADDITIONS or math.comb(n, min(most, n // 2)) > 1e300:
        spread = ranks.std() * np.sqrt(k * (n - k) / (n - 1))
        with np.errstate(divide="ignore"):  # The sum of none, or of all, has no spread.
            return np.asarray(ndtr((k * ranks.mean() - (goals - 0.5)) / spread))
    ways = np.zeros((most + 1, most * top + 1))  # ways[k, s]: how many sets of k add up to s
    ways[0, 0] = 1
    for rank in ranks:  # Each set so far can take this rank as one more.
        end = (most - 1) * rank + 1
        ways[1:, rank : rank + end] += ways[:-1, :end]
    enough = np.arange(ways.shape[1]) >= goals[:, None]
    return np.asarray(ways.sum(axis=1, where=enough) / ways.sum(axis=1))
