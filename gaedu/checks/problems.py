"""The arguments of a `Problem`."""

import warnings
from typing import Any

import numpy as np

from gaedu.checks.bounds import as_bounds
from gaedu.checks.numbers import MAX_ITEMS, flag, store, whole
from gaedu.text import box_text
from gaedu.typing import Array


def settle(problem: Any) -> None:
    """Check a new problem's arguments, and store each in its proper form."""
    if not callable(problem.objective):
        raise TypeError(
            f"The objective must be a function, but it is {problem.objective!r}. "
            "Pass its name without calling it: Problem(f, ...), not Problem(f(x), ...)."
        )
    if not (problem.gradient is None or callable(problem.gradient)):
        raise TypeError(f"gradient must be a function or None, but it is {problem.gradient!r}.")
    if problem.permutation is not None:
        _settle_permutation(problem)
    elif problem.bounds is None:
        raise TypeError(
            "Say where to search: bounds=[(low, high), ...] with one pair for each variable, or "
            "permutation=n to put n items in order."
        )
    bounds = as_bounds(problem.bounds)
    if np.all(bounds[:, 0] == bounds[:, 1]):
        raise ValueError(
            f"The bounds {bounds.tolist()} hold a single point. Give one (low, high) pair "
            "for each variable. For a list of lows and one of highs, use zip(lows, highs)."
        )
    if _may_be_lows_and_highs(problem.bounds, bounds):
        warnings.warn(_both_readings(bounds), RuntimeWarning, stacklevel=4)
    integrality = _whole_variables(problem.integrality, len(bounds))
    args = () if problem.args is None else problem.args
    store(
        problem,
        bounds=_tightened(bounds, integrality),
        integrality=integrality,
        maximize=flag("maximize", problem.maximize),
        vectorized=flag("vectorized", problem.vectorized),
        args=tuple(args) if isinstance(args, tuple | list) else (args,),
    )


def _settle_permutation(problem: Any) -> None:
    if isinstance(problem.permutation, bool) or np.iterable(problem.permutation):
        raise TypeError(
            "permutation is the number of items, as in permutation=len(cities), but it is "
            f"{problem.permutation!r:.60}."
        )
    items = whole("permutation", problem.permutation, least=2, most=MAX_ITEMS)
    implied = as_bounds([(0, items - 1)] * items)
    # dataclasses.replace hands the implied bounds back in.
    if not (problem.bounds is None or np.array_equal(as_bounds(problem.bounds), implied)):
        raise ValueError(
            f"Give bounds or permutation={items}, not both: its items are 0 to {items - 1}. "
            "With dataclasses.replace, pass bounds=None too."
        )
    if problem.gradient is not None:
        raise ValueError("A permutation has no slopes. Leave gradient out.")
    store(problem, permutation=items, bounds=implied, integrality=True)


def _may_be_lows_and_highs(typed: Any, box: Array) -> bool:
    """With two variables both forms have one shape, so only a hint can tell them apart."""
    if box.shape != (2, 2) or not np.all(box[0] < box[1]):
        return False
    if isinstance(typed, zip) or hasattr(typed, "lb"):
        return False
    if isinstance(typed, np.ndarray) and not typed.flags.writeable:  # another problem's bounds
        return False
    two_lists = isinstance(typed, tuple) and not isinstance(typed[0], tuple)
    return two_lists or bool(np.any(box[:, 0] == box[:, 1]))


def _both_readings(box: Array) -> str:
    def zipped(lows: Array, highs: Array) -> str:
        return f"zip({lows.tolist()}, {highs.tolist()})"

    return (
        f"The bounds are read as one (low, high) pair for each variable: {box_text(box)}. "
        f"If you meant lows and highs, that is {box_text(box.T)}, write {zipped(*box)}. "
        f"To keep the first reading without this warning, write {zipped(*box.T)}."
    )


def _whole_variables(integrality: Any, variables: int) -> Array:
    flags = np.asarray(False if integrality is None else integrality)
    if flags.dtype.kind in "biuf":
        if not flags.any():  # As in SciPy, at any length.
            return np.broadcast_to(False, variables)
        if flags.shape in ((), (1,), (variables,)):
            return np.broadcast_to(flags.astype(bool), variables)
    raise ValueError(
        f"integrality must be True, False or one such flag for each of the {variables} "
        f"variable(s), but it is {integrality!r}."
    )


def _tightened(bounds: Array, integrality: Array) -> Array:
    inner = np.column_stack([np.ceil(bounds[:, 0]), np.floor(bounds[:, 1])])
    for index in np.flatnonzero(integrality & (inner[:, 0] > inner[:, 1])):
        raise ValueError(f"x[{index}] is to be a whole number, but its bounds hold none.")
    return as_bounds(np.where(integrality[:, None], inner, bounds))


def require_problem(which: str, problem: Any, kind: type) -> None:
    """Refuse a bare function in the place of a problem."""
    if not isinstance(problem, kind):
        raise TypeError(
            f"The {which} argument must be a Problem, but it is a {type(problem).__name__}. "
            "Write Problem(f, bounds=[(low, high), ...]), or functions.sine() with its brackets."
        )
