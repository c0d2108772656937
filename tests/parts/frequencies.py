"""Holding counted outcomes against their probabilities."""

import numpy as np
from scipy import stats

RARE = 1e-4  # A correct operator fails a test at about one seed in 10,000.


def assert_frequencies(outcomes, probabilities):
    """Outcome i turns up with probabilities[i], and never where that is 0."""
    probabilities = np.asarray(probabilities, dtype=float)
    counts = np.bincount(np.ravel(outcomes).astype(int), minlength=len(probabilities))
    assert len(counts) == len(probabilities)
    possible = probabilities > 0
    assert not counts[~possible].any()
    assert stats.chisquare(counts[possible], counts.sum() * probabilities[possible]).pvalue > RARE


def assert_distribution(values, cdf):
    assert stats.kstest(np.ravel(values), cdf).pvalue > RARE


def assert_independent_masks(masks, chance):
    """Every pattern of a row is as frequent as independent coins would make it."""
    length = masks.shape[-1]
    ones = np.array([pattern.bit_count() for pattern in range(2**length)])
    patterns = masks.astype(int) @ 2 ** np.arange(length)
    assert_frequencies(patterns, chance**ones * (1 - chance) ** (length - ones))
