"""A problem: what to optimise, where, and in which direction."""

from dataclasses import KW_ONLY, dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from gaedu import fast
from gaedu.checks import problems
from gaedu.checks.bounds import points
from gaedu.checks.objective import Caller
from gaedu.portable import Portable
from gaedu.text import point_text
from gaedu.typing import Array, Operator

__all__ = ["Problem"]

_UNLIKE = 50  # Ranges that differ by more are probably in different units.


@dataclass(frozen=True, eq=False)
class Problem(Portable):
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
            Those variables are rounded before the objective sees them. They stay floats.
        args: Further values for the objective and the gradient: each is called as `f(x, *args)`.

    >>> bowl = Problem(lambda x: x[0] ** 2 + x[1] ** 2, bounds=[(-5, 5), (-5, 5)])
    >>> bowl.values([[1, 2], [3, 4]])
    array([ 5., 25.])
    >>> Problem(lambda x, centre: (x[0] - centre) ** 2, (0, 9), args=(4,)).values([[1], [4]])
    array([9., 0.])
    """

    objective: Operator
    bounds: Any
    _: KW_ONLY
    maximize: bool = False
    vectorized: bool = False
    gradient: Operator | None = None
    integrality: Any = False
    args: Any = ()

    def __post_init__(self) -> None:
        problems.settle(self)

    @property
    def variables(self) -> int:
        """How many variables a point has."""
        return len(self.bounds)

    @property
    def scales(self) -> Array:
        """What to divide each variable by before measuring a distance.

        All are 1, unless the widest range is over 50 times the narrowest. Then each is its
        range as a share of the widest, so that no variable is lost beside another's units.
        """
        widths = np.ptp(self.bounds, axis=1)
        shares = np.where(widths > 0, widths / widths.max(initial=1e-300), 1.0)
        return shares if shares.min() < 1 / _UNLIKE else np.ones_like(shares)

    def values(self, x: ArrayLike) -> Array:
        """Return the objective at points of shape `(..., variables)`, uncounted."""
        x = points(x, self.variables)
        objective = Caller("objective", self.objective, self.args, self.vectorized)
        return objective(x.reshape(-1, self.variables).T).reshape(x.shape[:-1])

    def nearest(self, x: ArrayLike) -> Array:
        """Return the nearest points that may be evaluated: inside the box, and whole if need be.

        >>> Problem(sum, [(0, 5), (0, 5)], integrality=[True, False]).nearest([2.4, 7])
        array([2., 5.])
        """
        x = fast.clip(points(x, len(self.bounds)), self.bounds)
        if np.count_nonzero(self.integrality):
            x[..., self.integrality] = np.rint(x[..., self.integrality]) + 0.0  # no -0
        return x

    def describe(self, x: ArrayLike) -> str:
        """Write one point as text, as a result shows it."""
        return point_text(points(x, self.variables), np.ptp(self.bounds, axis=1))
