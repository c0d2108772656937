"""A box, and points that are meant to be in it."""

import reprlib
from typing import TYPE_CHECKING, Any

import numpy as np

from gaedu import fast
from gaedu.text import box_text
from gaedu.typing import Array

if TYPE_CHECKING:
    from gaedu.problem import Problem

_FORM = "bounds must hold one (low, high) pair for each variable, such as [(-3, 12.1), (4.1, 5.8)]"
_ZIP = " For a list of lows and one of highs, use zip(lows, highs)."


def as_bounds(bounds: Any) -> Array:
    """Return the bounds as a read-only array of shape (variables, 2)."""
    if hasattr(bounds, "lb"):  # scipy.optimize.Bounds
        bounds = np.column_stack(np.broadcast_arrays(bounds.lb, bounds.ub))
    try:
        box = np.array(list(bounds) if isinstance(bounds, zip) else bounds, dtype=float, ndmin=2)
    except (TypeError, ValueError):
        raise ValueError(f"{_FORM}, but it is {bounds!r}.") from None
    if box.ndim != 2 or box.shape[1] != 2 or len(box) == 0:
        raise ValueError(f"{_FORM}, but it has shape {box.shape}." + _ZIP * (len(box) == 2))
    for index, (low, high) in enumerate(box.tolist()):
        if not np.isfinite(high - low):
            raise ValueError(
                f"The bounds of x[{index}] are ({low:g}, {high:g}). A GA spreads its first "
                "population over the whole box, so give a finite low and high."
            )
        if low > high:
            raise ValueError(
                f"The bounds of x[{index}] are reversed: ({low:g}, {high:g}). "
                f"Write them as (low, high), that is ({high:g}, {low:g})." + _ZIP * (len(box) == 2)
            )
    box.flags.writeable = False
    return box


def points(x: Any, variables: int) -> Array:
    """Return points of shape (..., variables)."""
    array = np.asarray(x, dtype=float)
    if array.shape[-1:] != (variables,):
        raise ValueError(
            f"Points must have shape (..., {variables}), with the variables last, "
            f"but x has shape {array.shape}."
        )
    return array


def nearest(x: Any, problem: "Problem") -> Array:
    """Return the nearest points that may be evaluated: inside the box, and whole if need be."""
    allowed, whole = fast.clip(points(x, len(problem.bounds)), problem.bounds), problem.integrality
    if np.count_nonzero(whole):
        allowed[..., whole] = np.rint(allowed[..., whole]) + 0.0  # no -0
    return allowed


def starts(name: str, x: Any, bounds: Array) -> Array:
    """Return one point or several, all inside the box, with shape (points, variables)."""
    n = len(bounds)
    form = f"{name} is one point of {n} variable(s), or many of shape (points, {n})"
    try:
        array = np.array(x, dtype=float, ndmin=2)
    except (TypeError, ValueError):
        raise ValueError(f"{form}, but it is {reprlib.repr(x)}.") from None
    if array.shape[1:] != (n,) or not len(array):
        raise ValueError(f"{form}, but its shape is {np.shape(x)}.")
    low, high = bounds.T
    for point in array[~((low <= array) & (array <= high)).all(axis=1)]:
        raise ValueError(
            f"{name} holds the point {tuple(point.tolist())}, which is outside the "
            f"bounds: {box_text(bounds)}. Start inside them, or widen them."
        )
    return array
