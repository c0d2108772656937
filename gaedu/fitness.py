"""Fitness maps, from objective values `J` to fitness `F`, and scalings, from `F` to a new `F`.

Fitness is never negative, and larger is better. Individuals lie along the last axis.
"""

import numpy as np
from numpy.typing import ArrayLike

from gaedu.checks.numbers import number, positive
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


def linear(J: ArrayLike, a: float = 1.0, b: float = 0.0) -> Array:
    """F = aJ + b. The defaults give F = J; a negative `a` minimises."""
    return np.asarray(number("a", a) * np.asarray(J, dtype=float) + number("b", b))


def below(J: ArrayLike, c_max: ArrayLike) -> Array:
    """For minimising: F is how far J lies below `c_max`, or 0 if it does not.

    >>> below([1, 4, 9], c_max=5)
    array([4., 1., 0.])
    """
    return np.asarray(np.maximum(np.subtract(c_max, J, dtype=float), 0))


def above(J: ArrayLike, c_min: ArrayLike) -> Array:
    """For maximising: F is how far J lies above `c_min`, or 0 if it does not.

    >>> above([-3, 0, 2], c_min=-1)
    array([0., 1., 3.])
    """
    return np.asarray(np.maximum(np.subtract(J, c_min, dtype=float), 0))


def exponential(J: ArrayLike, base: float) -> Array:
    """F = base^J. A base above 1 maximises, and one below 1 minimises.

    Floats end near 2^±1000. For larger J, `exponential_scaling(J, beta=log(base))` gives the
    same shares of the wheel.

    >>> exponential([-1, 0, 3], base=2)
    array([0.5, 1. , 8. ])
    """
    remedy = "Divide J by a constant, or take a base nearer 1."
    return _power(positive("base", base), np.asarray(J, dtype=float), remedy)


def linear_scaling(F: ArrayLike, C: float = 2.0) -> Array:
    """Keep the mean, and give the best `C` times the mean, or as near as stays non-negative.

    >>> linear_scaling([9, 10, 11])
    array([ 0., 10., 20.])
    """
    if number("C", C) < 1:
        raise ValueError(f"C is the best's expected number of copies, at least 1, but it is {C}.")
    fitness = _not_negative(F)
    mean = fitness.mean(axis=-1, keepdims=True)
    lead = fitness.max(axis=-1, keepdims=True) - mean
    lag = mean - fitness.min(axis=-1, keepdims=True)
    # Both of the chapter's branches tilt a line about the mean, and the gentler slope applies.
    run = np.maximum(lead, (C - 1) * lag)
    slope = np.divide((C - 1) * mean, run, out=np.zeros_like(run), where=(lead > 0) & (lag > 0))
    return np.asarray(np.maximum(mean + slope * (fitness - mean), 0))


def power_scaling(F: ArrayLike, k: float = 2.0) -> Array:
    """F' = F^k. A `k` above 1 widens the gaps, and one below 1 narrows them."""
    remedy = "Divide F by a constant, or take a smaller k."
    return _power(_not_negative(F), positive("k", k), remedy)


def exponential_scaling(F: ArrayLike, beta: float = 1.0) -> Array:
    """F' = exp(βF), divided by its largest value so that it cannot overflow.

    The chapter prints exp(−βF), which favours the unfit. A negative `beta` gives that.
    """
    exponent = number("beta", beta) * np.asarray(F, dtype=float)
    return np.asarray(np.exp(exponent - exponent.max(axis=-1, keepdims=True)))


def min_max(F: ArrayLike) -> Array:
    """Stretch fitness to run from 0 for the worst to 1 for the best; all 1 if all are equal.

    >>> min_max([20, 21, 24])
    array([0.  , 0.25, 1.  ])
    """
    fitness = np.asarray(F, dtype=float)
    lead = fitness - fitness.min(axis=-1, keepdims=True)
    span = lead.max(axis=-1, keepdims=True)
    return np.asarray(np.divide(lead, span, out=np.ones_like(lead), where=span > 0))


def _not_negative(F: ArrayLike) -> Array:
    """Refuse negative fitness, whose order a scaling could silently reverse."""
    fitness = np.asarray(F, dtype=float)
    if (fitness < 0).any():
        raise ValueError(
            f"This scaling needs fitness of 0 or more, but one is {np.nanmin(fitness):g}. Turn "
            "objective values into fitness first: gaedu.fitness.above to maximise, "
            "gaedu.fitness.below to minimise."
        )
    return fitness


def _power(base: Array | float, exponent: Array | float, remedy: str) -> Array:
    try:
        with np.errstate(over="raise"):
            return np.asarray(np.power(base, exponent))
    except FloatingPointError:
        raise ValueError(f"A fitness would be too large for a float. {remedy}") from None
