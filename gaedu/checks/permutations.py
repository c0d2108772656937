"""Permutations: rows that hold each of the items 0 to n − 1 once."""

import reprlib
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from gaedu import fast
from gaedu.checks.arrays import parents
from gaedu.text import number_text, point_text
from gaedu.typing import Array

if TYPE_CHECKING:
    from gaedu.problem import Problem

OPERATORS = (
    "For a permutation, use crossover.order or crossover.partially_mapped, and "
    "mutation.inversion or mutation.swap."
)
NEEDS_THE_PROBLEM = "needs Problem(f, permutation=n), with no bounds."


def rows(what: str, typed: ArrayLike, items: int | None = None) -> Array:
    """Return permutations `(..., item)` as integers. `what` begins the error's sentence."""
    array = np.array(typed, copy=None, ndmin=1)
    items = items or array.shape[-1]
    if array.dtype.kind not in "biuf":
        raise ValueError(f"{what} must hold numbers, not {typed!r:.60}. Number the items from 0.")
    flat = array.reshape(-1, array.shape[-1])
    if array.shape[-1] != items or not fast.are_permutations(flat):
        faults = ((row, _fault(row, items)) for row in flat.astype(float))
        row, fault = next((row, fault) for row, fault in faults if fault)
        raise ValueError(
            f"{what} must hold each of 0 to {items - 1} once, but {point_text(row)} {fault}."
        )
    return array.astype(np.int64, copy=False)


def starts(x0: Any, items: int) -> Array:
    """Return one permutation or several, with shape (points, items)."""
    try:
        array = np.array(x0, dtype=float, ndmin=2)
    except (TypeError, ValueError):
        array = np.empty(0)
    if array.ndim != 2 or not array.size:
        raise ValueError(
            f"x0 is one permutation of the numbers 0 to {items - 1}, or a list of them, but it "
            f"is {reprlib.repr(x0)}."
        )
    return rows("x0", array, items)


def pairs(a: ArrayLike, b: ArrayLike) -> tuple[Array, Array]:
    """Two sets of parents of one shape."""
    return parents(rows("A parent", a), rows("A parent", b))


def refuse(problem: "Problem", method: str) -> None:
    """Stop a method that measures slopes or distances, which a permutation does not have."""
    if problem.permutation:
        raise ValueError(
            f"{method} needs real numbers, but this problem has permutation="
            f"{problem.permutation}. Use SimpleGA() or SteadyStateGA()."
        )


def remedy(problem: "Problem", with_bounds: str) -> str:
    """Advice on an objective that has no value. A permutation has no bounds to change."""
    if problem.permutation:
        return "Give a forbidden order a finite penalty for each rule that it breaks."
    return with_bounds


def as_given(x: Array, problem: "Problem") -> Array:
    """A result's points in the type that the objective gets, unless a run has found none."""
    return x.astype(np.int64) if problem.permutation and not np.isnan(x).any() else x


def _fault(row: Array, items: int) -> str:
    values, counts = np.unique(row, return_counts=True, equal_nan=False)
    missing = np.setdiff1d(np.arange(items), values)
    lacks = f", and lacks {missing[0]}" if len(missing) else ""
    for stranger in np.setdiff1d(values, np.arange(items)):
        from_1 = " (count from 0, not from 1)" * bool(stranger == items and 0 in missing)
        return f"holds {number_text(stranger)}{lacks}{from_1}"
    for repeated in values[counts > 1]:
        closed = " (leave out the return to the start)" * bool(not lacks and row[0] == row[-1])
        return f"repeats {number_text(repeated)}{lacks}{closed}"
    return f"lacks {missing[0]}" if len(missing) else ""
