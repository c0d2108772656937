"""Calling a user's objective or gradient, and explaining what went wrong with it."""

import contextlib
import reprlib
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from gaedu.text import point_text
from gaedu.typing import Array, Operator

if TYPE_CHECKING:
    from gaedu.workers import Workers

_LAYOUT = (
    "With vectorized=True, x has shape (variables, points): write x[0], not x[:, 0], "
    "and np.sum(..., axis=0), not np.sum(...). Or leave vectorized out."
)
# A search reports NaN once, with a point, so NumPy need not report it each time.
_quietly = np.errstate(invalid="ignore")


@dataclass(frozen=True)
class Caller:
    """A user's function, and how to call it. At one point it returns an array of this `shape`."""

    role: str
    function: Operator
    args: tuple[Any, ...]
    vectorized: bool
    shape: tuple[int, ...] = ()

    @_quietly
    def __call__(
        self, columns: Array, workers: "Workers | None" = None, done: list[Any] | None = None
    ) -> Array:
        """Apply the function to the columns of (variables, points), giving (*shape, points).

        Each point's result is added to `done` when it arrives, and so outlives an error.
        """
        done = [] if done is None else done
        if workers is not None:
            with contextlib.closing(workers.share(self, columns)) as results:
                for result in results:
                    done.extend(result.T)
        elif not self.vectorized:
            for x in columns.T:
                done.append(self._one(x))
        elif columns.shape[1] == len(columns) > 1:
            # On a square x, mixing up rows and columns would go unnoticed.
            for half in np.array_split(columns, 2, axis=1):
                done.extend(self._many(half).T)
        else:
            return self._many(columns)
        return np.array(done).T

    def _one(self, x: Array) -> Any:
        try:
            returned = self.function(x.copy(), *self.args)
        except Exception as error:
            error.add_note(
                f"The {self.role} was called with x = {point_text(x)}: one array that holds "
                f"the {len(x)} variable(s), from x[0] to x[{len(x) - 1}]."
                + self._advice(error, x, "int(x[0])")
            )
            raise
        if isinstance(returned, float) and not self.shape:
            return returned
        values = self._numbers(returned)
        if values.size != (self.shape[0] if self.shape else 1):
            wanted = f"{self.shape[0]} numbers, one a variable" if self.shape else "one number"
            raise ValueError(
                f"The {self.role} must return {wanted}, but at x = {point_text(x)} it returned "
                f"{values.size}." + " Combine them, for example with sum(...)." * (not self.shape)
            )
        return values.reshape(self.shape)

    def _many(self, x: Array) -> Array:
        variables, points = x.shape
        try:
            returned = self.function(x.copy(), *self.args)
        except Exception as error:
            if isinstance(error, IndexError) and points < variables:
                # If x[:, i] ran off the end, a wider x lets the shapes say so.
                self._many(np.repeat(x[:, :1], variables + 1, axis=1))
            advice = self._advice(error, x, "x[0].astype(int)") or f" {_LAYOUT}"
            error.add_note(f"The {self.role} was called with x of shape {x.shape}.{advice}")
            raise
        values, expected = self._numbers(returned), (*self.shape, points)
        if values.shape == expected:
            return values
        if values.shape != (1, *expected):
            raise ValueError(
                f"The {self.role} was given x of shape {x.shape} and must return shape "
                f"{expected}, but it returned shape {values.shape}. {_LAYOUT}"
            )
        return values.reshape(expected)

    def _advice(self, error: Exception, x: Array, as_integer: str) -> str:
        if not isinstance(error, TypeError | IndexError):
            return ""
        if x.dtype == float and ("integer" in str(error) or "non-int" in str(error)):
            return f" x holds floats, even whole ones: to index or count, write {as_integer}."
        if "positional argument" in str(error):
            return f" After x come the {len(self.args)} value(s) of the problem's args=."
        return ""

    def _numbers(self, returned: Any) -> Array:
        if type(returned) is np.ndarray and returned.dtype == float:
            return returned.copy()  # The function may keep its array, and change it later.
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
        raise TypeError(f"The {self.role} returned {reprlib.repr(returned)}. {advice}")
