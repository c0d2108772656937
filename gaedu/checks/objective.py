"""Calling a user's objective or gradient, and explaining what went wrong with it."""

import reprlib
from typing import Any

import numpy as np

from gaedu.typing import Array, Operator

_LAYOUT = (
    "With vectorized=True, x has shape (variables, points): write x[0], not x[:, 0], "
    "and np.sum(..., axis=0), not np.sum(...). Or leave vectorized out."
)


def point_text(x: Array) -> str:
    """Write a point briefly, for a message or a table."""
    shown = [f"{value:.6g}" for value in x[:12]] + ["…"] * (len(x) > 12)
    return f"({', '.join(shown)})"


def call(
    function: Operator, role: str, columns: Array, vectorized: bool, shape: tuple[int, ...] = ()
) -> Array:
    """Apply `function` to the columns of (variables, points), giving (*shape, points)."""
    variables, points = columns.shape
    # The search reports NaN once, with a point, so NumPy need not report it each time.
    with np.errstate(invalid="ignore"):
        if not vectorized:
            return np.array([_one(function, role, x, shape) for x in columns.T]).T
        if points == variables > 1:
            # On a square x, mixing up rows and columns would go unnoticed.
            halves = np.array_split(columns, 2, axis=1)
            return np.concatenate([_many(function, role, x, shape) for x in halves], axis=-1)
        return _many(function, role, columns, shape)


def _one(function: Operator, role: str, x: Array, shape: tuple[int, ...]) -> Any:
    try:
        returned = function(x.copy())
    except Exception as error:
        error.add_note(
            f"The {role} was called with x = {point_text(x)}: one array that holds "
            f"the {len(x)} variable(s) of the bounds, from x[0] to x[{len(x) - 1}]."
        )
        raise
    if isinstance(returned, float) and not shape:
        return returned
    values = _numbers(returned, role)
    if values.size != (shape[0] if shape else 1):
        wanted = f"{shape[0]} numbers, one a variable" if shape else "one number"
        raise ValueError(
            f"The {role} must return {wanted}, but at x = {point_text(x)} it returned "
            f"{values.size}." + ("" if shape else " Combine them, for example with sum(...).")
        )
    return values.reshape(shape)


def _many(function: Operator, role: str, x: Array, shape: tuple[int, ...]) -> Array:
    variables, points = x.shape
    try:
        returned = function(x.copy())
    except Exception as error:
        if isinstance(error, IndexError) and points < variables:
            # If x[:, i] ran off the end, a wider x lets the shapes say so.
            _many(function, role, np.repeat(x[:, :1], variables + 1, axis=1), shape)
        error.add_note(f"The {role} was called with x of shape {x.shape}. {_LAYOUT}")
        raise
    values, expected = _numbers(returned, role), (*shape, points)
    if values.shape not in (expected, (1, *expected)):
        raise ValueError(
            f"The {role} was given x of shape {x.shape} and must return shape {expected}, "
            f"but it returned shape {values.shape}. {_LAYOUT}"
        )
    return values.reshape(expected)


def _numbers(returned: Any, role: str) -> Array:
    if type(returned) is np.ndarray and returned.dtype == float:
        return returned.copy()  # The objective may keep its array, and change it later.
    try:
        values = np.asanyarray(returned)
        exotic = values.dtype.kind == "O" and all(hasattr(v, "__float__") for v in values.flat)
        if values.dtype.kind in "biuf" or exotic:
            values = values.astype(float)
            return np.asarray(values.filled(np.nan) if hasattr(values, "filled") else values)
    except (TypeError, ValueError):
        pass
    advice = "Return a real number, such as 3.5."
    if returned is None:
        advice = "End every path through it with `return` and a number; print does not return."
    raise TypeError(f"The {role} returned {reprlib.repr(returned)}. {advice}")
