"""Fitness maps, from objective values `J` to fitness `F`, and scalings, from `F` to a new `F`.

Fitness is never negative, and larger is better. Individuals lie along the last axis.
"""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from gaedu import checks
from gaedu.typing import Array

__all__ = [
    "above",
    "below",
    "exponential",
    "exponential_scaling",
    "linear",
    "linear_scaling",
    "min_max",
    "power_scaling",
]

_TINY = 1e-290  # Not far below this, floats lose their digits and then become 0.


def linear(J: ArrayLike, a: float = 1.0, b: float = 0.0) -> Array:
    """F = aJ + b. The defaults give F = J; a negative `a` minimises. Choose b so that F ≥ 0."""
    with checks.no_overflow("Divide J by a constant, or take a smaller a."):
        return np.asarray(checks.number("a", a) * np.asarray(J, float) + checks.number("b", b))


def below(J: ArrayLike, c_max: ArrayLike) -> Array:
    """For minimising: F is how far J lies below `c_max`, or 0 if it does not.

    >>> below([1, 4, 9], c_max=5)
    array([4., 1., 0.])
    """
    return np.asarray(np.maximum(np.subtract(c_max, J, dtype=float), 0.0))


def above(J: ArrayLike, c_min: ArrayLike) -> Array:
    """For maximising: F is how far J lies above `c_min`, or 0 if it does not.

    >>> above([-3, 0, 2], c_min=-1)
    array([0., 1., 3.])
    """
    return np.asarray(np.maximum(np.subtract(J, c_min, dtype=float), 0.0))


def exponential(J: ArrayLike, base: float) -> Array:
    """F = base^J. A base above 1 maximises, and one below 1 minimises.

    Floats end near 2^±1000. If every F would be smaller, they are divided by the largest, which
    keeps their shares of the wheel. For larger F, use `exponential_scaling(J, beta=log(base))`.

    >>> exponential([-1, 0, 3], base=2)
    array([0.5, 1. , 8. ])
    """
    J, base = np.asarray(J, dtype=float), checks.positive("base", base)
    with checks.no_overflow("Divide J by a constant, or take a base nearer 1."):
        F = np.power(base, J)
    return _unless_tiny(F, lambda: exponential_scaling(J, beta=math.log(base)))


def linear_scaling(F: ArrayLike, C: float = 2.0) -> Array:
    """Keep the mean, and give the best `C` times the mean, or as near as stays non-negative.

    >>> linear_scaling([9, 10, 11])
    array([ 0., 10., 20.])
    """
    F = checks.not_negative(F)
    checks.between("C", C, 1, math.inf, "is the best's expected number of copies, at least 1")
    with checks.no_overflow("Divide the objective by a constant."):
        mean = F.mean(axis=-1, keepdims=True)
        lead = F.max(axis=-1, keepdims=True) - mean
        lag = mean - F.min(axis=-1, keepdims=True)
        # Tilt a line about the mean until the best has C × mean, or the worst has 0 if sooner.
        gap = np.maximum(lead, (C - 1) * lag)
        slope = np.divide((C - 1) * mean, gap, out=np.zeros_like(gap), where=(lead > 0) & (lag > 0))
        return np.asarray(np.maximum(mean + slope * (F - mean), 0))


def power_scaling(F: ArrayLike, k: float = 2.0) -> Array:
    """F' = F^k. A `k` above 1 widens the gaps, and one below 1 narrows them.

    If every F' would be too small for a float, they are divided by the largest.
    """
    F, k = checks.not_negative(F), checks.positive("k", k)
    with checks.no_overflow("Divide F by a constant, or take a smaller k."):
        scaled = np.power(F, k)
    return _unless_tiny(scaled, lambda: (F / F.max(axis=-1, keepdims=True)) ** k)


def exponential_scaling(F: ArrayLike, beta: float = 1.0) -> Array:
    """F' = exp(βF), divided by its largest value so that it cannot overflow.

    The chapter prints exp(−βF), which favours the unfit. A negative `beta` gives that.
    """
    with checks.no_overflow("Divide F by a constant, or take a smaller beta."):
        exponent = checks.number("beta", beta) * np.asarray(F, dtype=float)
        return np.asarray(np.exp(exponent - exponent.max(axis=-1, keepdims=True)))


def min_max(F: ArrayLike) -> Array:
    """Stretch fitness to run from 0 for the worst to 1 for the best; all 1 if all are equal.

    >>> min_max([20, 21, 24])
    array([0.  , 0.25, 1.  ])
    """
    F = np.asarray(F, dtype=float)
    with checks.no_overflow("Divide the objective by a constant."):
        lead = F - F.min(axis=-1, keepdims=True)
        span = lead.max(axis=-1, keepdims=True)
        return np.asarray(np.divide(lead, span, out=np.ones_like(lead), where=span > 0))


def _unless_tiny(F: Array, relative: Callable[[], Array]) -> Array:
    """Return F, or `relative()` for a population that would otherwise be all zeros."""
    if F.ndim == 0 or not (F < _TINY).any():
        return np.asarray(F)
    tiny = F.max(axis=-1, keepdims=True) < _TINY
    with np.errstate(invalid="ignore"):  # Where F is exactly 0, it stays so.
        return np.where(tiny, np.nan_to_num(relative()), F) if tiny.any() else F
