"""What many runs say about an algorithm, and how surely. Every interval is a 95% interval."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from gaedu import fast
from gaedu.checks.numbers import number
from gaedu.experiments.results import Study
from gaedu.typing import Array

__all__ = ["Estimate", "cost", "effect_size", "mean", "median", "p_value", "share"]

_Z = 1.959963984540054  # 95% of a bell curve lies within this many standard deviations


@dataclass(frozen=True, repr=False)
class Estimate:
    """A `value`, and the interval from `low` to `high` in which the true one plausibly lies.

    >>> f"{Estimate(0.7, 0.6, 0.78):.0%}", f"{Estimate(1500, 900, np.inf):,.0f}"
    ('70% (60% to 78%)', '1,500 (900 to never)')

    Without a format, it shows enough digits to tell the three numbers apart.

    >>> Estimate(1e6 + 0.2, 1e6 + 0.1, 1e6 + 0.3)
    1,000,000.2 (1,000,000.1 to 1,000,000.3)
    """

    value: float
    low: float
    high: float

    def __format__(self, spec: str) -> str:
        parts = (self.value, self.low, self.high)
        # The fewest digits that tell the parts apart. Past 14, a difference is rounding error.
        digits = max(range(4, 15), key=lambda n: len({_rounded(part, n) for part in parts}))
        value, low, high = (_text(part, spec, digits) for part in parts)
        if self.low == math.inf:
            return value
        if (self.low, self.high) == (-math.inf, math.inf):
            return f"{value} (too few runs for an interval)"
        return f"{value} ({low} to {high})"

    def __repr__(self) -> str:
        return format(self)


def share(successes: ArrayLike) -> Estimate:
    """The share of runs that succeed, from True or False for each, with Wilson's interval.

    >>> f"{share([True] * 70 + [False] * 30):.0%}"
    '70% (60% to 78%)'
    """
    outcomes = _sample(successes)
    if not np.isin(outcomes, (0, 1)).all():
        raise ValueError("share needs True or False for each run, such as study.best_value > 38.")
    n, p = len(outcomes), float(outcomes.mean())
    centre = (n * p + _Z**2 / 2) / (n + _Z**2)
    reach = _Z * math.sqrt(n * p * (1 - p) + _Z**2 / 4) / (n + _Z**2)
    return Estimate(p, centre - reach if p > 0 else 0.0, centre + reach if p < 1 else 1.0)


def median(values: ArrayLike) -> Estimate:
    """The median, with an interval between two of the sorted values. That takes six runs.

    Infinity stands for a run that never finished.

    >>> median([4, 9, 2, 7, np.inf, 5, 3])
    5 (2 to never)
    """
    from scipy.special import bdtr

    ordered = np.sort(_sample(values))
    n = len(ordered)
    middle = _halfway(float(ordered[(n - 1) // 2]), float(ordered[n // 2]))
    # Each run falls below the true median like a fair coin; bdtr is the chance of k or fewer.
    rank = np.count_nonzero(bdtr(np.arange(n // 2), n, 0.5) <= 0.025)
    if rank == 0:
        return Estimate(middle, -math.inf, math.inf)
    return Estimate(middle, float(ordered[rank - 1]), float(ordered[-rank]))


def mean(values: ArrayLike) -> Estimate:
    """The mean, with Student's interval, which is too narrow for a few very lopsided values.

    >>> f"{mean([4, 9, 2, 7, 5, 3]):.1f}"
    '5.0 (2.3 to 7.7)'
    """
    from scipy.special import stdtrit

    sample = _sample(values)
    if not np.isfinite(sample).all():
        raise ValueError(
            "There is no mean when a run never finished, or a value is infinite. "
            "Use median, or share."
        )
    if len(sample) == 1:
        return Estimate(float(sample[0]), -math.inf, math.inf)
    # Work in a unit near the largest value, so that sums and squares fit in a float.
    unit = 2.0 ** (math.frexp(abs(sample).max())[1] - 1)
    n, scaled = len(sample), sample / unit
    centre = float(scaled.mean())
    reach = float(stdtrit(n - 1, 0.975) * scaled.std(ddof=1) / n**0.5)
    if math.isinf((abs(centre) + reach) * unit):
        raise ValueError(
            "The interval goes past the largest float, 1.8e308. Divide the values by 1e300 first, "
            "or use median."
        )
    return Estimate(centre * unit, (centre - reach) * unit, (centre + reach) * unit)


def cost(study: Study, target: float, unit: str = "evaluations") -> Array:
    """What each run spent to reach `target` or better, and infinity if it never did.

    `unit` is "evaluations" or "generations". The history has one entry a generation, so the
    whole generation that reached the target is charged. Calls of a problem's own `gradient`
    are not evaluations: `study.gradients` counts them.

    >>> import gaedu as ga
    >>> study = ga.repeat(ga.SimpleGA(population=20), ga.functions.sine(), runs=3, generations=5)
    >>> cost(study, target=0), cost(study, target=40)
    (array([20., 20., 20.]), array([inf, inf, inf]))
    """
    spent = spending(study, unit)
    sign = 1 if study.problem.maximize else -1
    there = sign * study.history.best >= sign * number("target", target)
    if np.any(study.reached & ~there[:, -1]):
        raise ValueError(
            f"These runs stopped at the target {study.target:g}, so their cost for {target:g} is "
            f"unknown. Repeat them with target={target:g}, or without a target."
        )
    return np.asarray(np.where(there, spent, np.inf).min(axis=1))


def effect_size(a: Study | ArrayLike, b: Study | ArrayLike) -> Estimate:
    """The chance that a run from `a` beats a run from `b`. A tie counts half.

    One half means that neither tends to win. Of two studies from `ga.repeat`, the run with the
    better `best_value` wins: the larger if the problem is maximised, and otherwise the smaller.
    A run that found no finite value ranks last.

    >>> import gaedu as ga
    >>> sine = ga.functions.sine()  # to be maximised
    >>> long = ga.repeat(ga.SimpleGA(), sine, runs=30, generations=50, seed=0)
    >>> short = ga.repeat(ga.SimpleGA(), sine, runs=30, generations=1, seed=1)
    >>> effect_size(long, short).low > 0.5
    True

    Of two arrays, such as costs, the smaller number always wins.

    >>> effect_size([1, 2, np.inf], [3, np.inf]).value
    0.75
    """
    first, second = _two_samples(a, b)
    # For each run, the share of its pairings in which the run from `a` is the smaller.
    wins = [1 - _share_below(first, second), _share_below(second, first)]
    value = float(wins[1].mean())
    # DeLong's variance. One imagined total loss and one total win on each side keep the
    # interval from shrinking to a point when every pairing ends alike.
    padded = [np.append(side, [0, 1]) for side in wins]
    centre = float(np.mean([side.mean() for side in padded]))
    reach = _Z * math.sqrt(sum(side.var(ddof=1) / len(side) for side in padded))
    low, high = min(value, centre - reach), max(value, centre + reach)
    return Estimate(value, max(low, 0.0), min(high, 1.0))


def p_value(a: Study | ArrayLike, b: Study | ArrayLike) -> float:
    """How often luck alone would set two samples this far apart: the Mann-Whitney rank test.

    Of all ways to deal the runs out again, it is the share in which either side leads by as much
    as now. Small samples are counted exactly, ties included. Large ones use a bell curve.
    `a` and `b` are two arrays or two studies, as for `effect_size`.

    >>> p_value([1, 1, 1], [np.inf, np.inf, np.inf])  # 2 of the 20 ways
    0.1
    """
    from scipy.stats import mannwhitneyu, rankdata

    few, many = sorted(_two_samples(a, b), key=len)
    pooled = np.concatenate([few, many])
    if len(np.unique(pooled)) == len(pooled):  # SciPy can count the ways if there are no ties.
        method = "exact" if len(few) * len(many) <= 2500 else "auto"
        return float(mannwhitneyu(few, many, method=method).pvalue)
    # Tied runs share their mean rank. Doubled and centred, the ranks are whole and add up to 0.
    ranks = (2 * rankdata(pooled) - (len(pooled) + 1)).astype(int)
    lead = abs(ranks[: len(few)].sum())
    p = sum(fast.chance_of_sum(side * ranks, len(few), lead) for side in (1, -1))
    return min(float(f"{p:.10g}"), 1.0)  # Rounded, so that 1 in 20 is not just below 0.05.


def _share_below(values: Array, others: Array) -> Array:
    ordered = np.sort(others)
    below = ordered.searchsorted(values, "left") + ordered.searchsorted(values, "right")
    return np.asarray(below / (2 * len(others)))


def spending(study: Study, unit: str) -> Array:
    """What each run had spent by each generation."""
    if not isinstance(study, Study):
        raise TypeError(f"Expected a study from ga.repeat, but got a {type(study).__name__}.")
    if unit == "evaluations":
        return study.history.evaluations
    if unit == "generations":
        return np.minimum(np.arange(study.history.best.shape[1]), study.generations[:, None])
    raise ValueError(f'unit must be "evaluations" or "generations", but it is {unit!r}.')


def _two_samples(a: Study | ArrayLike, b: Study | ArrayLike) -> tuple[Array, Array]:
    """One number for each run of `a` and of `b`, such that the smaller number wins."""
    if any(hasattr(each, "best_value") and not isinstance(each, Study) for each in (a, b)):
        raise TypeError("One run is too few to compare. Use ga.repeat in place of ga.run.")
    if not isinstance(a, Study) and not isinstance(b, Study):
        return _sample(a), _sample(b)
    if not isinstance(a, Study) or not isinstance(b, Study):
        raise TypeError(
            "Only one of these is a study. Give two studies, or two arrays such as "
            "study.best_value or cost(study, target). In arrays, the smaller number wins."
        )
    if a.problem.maximize != b.problem.maximize:
        raise ValueError(
            "One study maximises and the other minimises, so no value is better for both. "
            "Run both algorithms on the same problem."
        )
    sign = -1 if a.problem.maximize else 1
    first, second = (np.where(np.isnan(s.best_value), np.inf, sign * s.best_value) for s in (a, b))
    return first, second


def _sample(values: ArrayLike) -> Array:
    advice = "Give one number for each run, such as study.best_value or cost(study, target)"
    try:
        sample = np.asarray(values, dtype=float)
    except (TypeError, ValueError):
        raise TypeError(f"{advice}. This {type(values).__name__} is not that.") from None
    if sample.ndim != 1 or not len(sample):
        raise ValueError(f"{advice}. These have the shape {sample.shape}.")
    if np.isnan(sample).any():
        raise ValueError("Some values are NaN. Use np.inf for a run that never finished.")
    return sample


def _halfway(low: float, high: float) -> float:
    if (low, high) == (-math.inf, math.inf):
        raise ValueError("There is no median: half the values are -inf, and half inf. Use share.")
    return (low + high) / 2 if math.isfinite(low + high) else low / 2 + high / 2


def _text(value: float, spec: str, digits: int) -> str:
    if value == math.inf:
        return "never"
    text = format(value, spec) if spec else _rounded(value, digits)
    return text if text.strip("-0.%") else text.lstrip("-")  # no minus sign on a zero


def _rounded(value: float, digits: int) -> str:
    """`value` to so many digits, but with all those before the point unless it is huge."""
    if 1e3 <= abs(value) < 1e9 or (1e9 <= abs(value) < 1e15 and value % 1 == 0):
        decimals = max(digits - len(str(int(abs(value)))), 0)
        return f"{round(value, decimals):,.15g}"
    return f"{value:.{digits}g}"
