"""A problem: what to optimise, where, and in which direction."""

from dataclasses import KW_ONLY, dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from gaedu import _objective
from gaedu._bounds import as_bounds
from gaedu.checks.numbers import flag, store
from gaedu.typing import Array, Operator

__all__ = ["Problem"]


@dataclass(frozen=True, eq=False)
class Problem:
    """An objective and the box in which to search it.

    Args:
        objective: Takes one point, `x[0]`, `x[1]`, ..., and returns a number.
        bounds: One `(low, high)` pair for each variable. No point outside them is evaluated.
        maximize: Seek the largest value instead of the smallest.
        vectorized: The objective takes many points at once, as `x` of shape
            `(variables, points)`, and returns one value for each.
        gradient: Called like the objective; returns one slope for each variable. Without it,
            an algorithm that needs slopes uses finite differences, which count as evaluations.
        integrality: `True` if all variables are whole numbers, or one flag for each.
            Those variables are rounded before the objective sees them.

    >>> bowl = Problem(lambda x: x[0] ** 2 + x[1] ** 2, bounds=[(-5, 5), (-5, 5)])
    >>> bowl.values([[1, 2], [3, 4]])
    array([ 5., 25.])
    """

    objective: Operator
    bounds: Any
    _: KW_ONLY
    maximize: bool = False
    vectorized: bool = False
    gradient: Operator | None = None
    integrality: Any = False

    def __post_init__(self) -> None:
        if not callable(self.objective):
            raise TypeError(
                f"The objective must be a function, but it is {self.objective!r}. "
                "Pass its name without calling it: Problem(f, ...), not Problem(f(x), ...)."
            )
        if not (self.gradient is None or callable(self.gradient)):
            raise TypeError(f"gradient must be a function or None, but it is {self.gradient!r}.")
        bounds = as_bounds(self.bounds)
        if np.all(bounds[:, 0] == bounds[:, 1]):
            raise ValueError(
                f"The bounds {bounds.tolist()} hold a single point. Give one (low, high) pair "
                "for each variable. For a list of lows and one of highs, use zip(lows, highs)."
            )
        integrality = _whole_variables(self.integrality, len(bounds))
        store(
            self,
            bounds=_tightened(bounds, integrality),
            integrality=integrality,
            maximize=flag("maximize", self.maximize),
            vectorized=flag("vectorized", self.vectorized),
        )

    @property
    def variables(self) -> int:
        """How many variables a point has."""
        return len(self.bounds)

    def values(self, x: ArrayLike) -> Array:
        """Return the objective at points of shape `(..., variables)`, uncounted."""
        points = self._points(x)
        return self._values(points.reshape(-1, self.variables).T).reshape(points.shape[:-1])

    def describe(self, x: ArrayLike) -> str:
        """Write one point as text, as a result shows it."""
        return _objective.point_text(self._points(x))

    def _points(self, x: ArrayLike) -> Array:
        points = np.asarray(x, dtype=float)
        if points.shape[-1:] != (self.variables,):
            raise ValueError(
                f"Points must have shape (..., {self.variables}), with the variables last, "
                f"but x has shape {points.shape}."
            )
        return points

    def _allowed(self, points: Array) -> Array:
        """Return the nearest points that may be evaluated, as columns: (variables, points)."""
        columns: Array = points.reshape(-1, self.variables).T.copy()
        np.maximum(columns, self.bounds[:, :1], out=columns)
        np.minimum(columns, self.bounds[:, 1:], out=columns)
        if np.count_nonzero(self.integrality):
            columns[self.integrality] = np.rint(columns[self.integrality]) + 0.0  # no -0
        return columns

    def _values(self, columns: Array) -> Array:
        return _objective.call(self.objective, "objective", columns, self.vectorized)


def _whole_variables(integrality: Any, variables: int) -> Array:
    flags = np.asarray(integrality)
    if flags.shape not in ((), (variables,)) or not np.isin(flags, (0, 1)).all():
        raise ValueError(
            f"integrality must be True, False or one such flag for each of the {variables} "
            f"variable(s), but it is {integrality!r}."
        )
    return np.broadcast_to(flags.astype(bool), variables)


def _tightened(bounds: Array, integrality: Array) -> Array:
    inner = np.column_stack([np.ceil(bounds[:, 0]), np.floor(bounds[:, 1])])
    for index in np.flatnonzero(integrality & (inner[:, 0] > inner[:, 1])):
        raise ValueError(f"x[{index}] is to be a whole number, but its bounds hold none.")
    return as_bounds(np.where(integrality[:, None], inner, bounds))
