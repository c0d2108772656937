"""A problem: what to optimise, where, and in which direction."""

from dataclasses import KW_ONLY, dataclass
from typing import Any

from numpy.typing import ArrayLike

from gaedu.checks import permutations, problems
from gaedu.checks.bounds import points
from gaedu.checks.objective import Caller
from gaedu.portable import Missing, Portable
from gaedu.text import point_text
from gaedu.typing import Array, Operator

__all__ = ["Problem"]


@dataclass(frozen=True, eq=False)
class Problem(Portable):
    """An objective, and where to search: in a box, or among the orders of some items.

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
        permutation: In the place of `bounds`, a number of items n to put in order. Then `x` is
            an array of integers that holds each of 0 to n − 1 once.

    >>> bowl = Problem(lambda x: x[0] ** 2 + x[1] ** 2, bounds=[(-5, 5), (-5, 5)])
    >>> bowl.values([[1, 2], [3, 4]])
    array([ 5., 25.])
    >>> Problem(lambda x, centre: (x[0] - centre) ** 2, (0, 9), args=(4,)).values([[1], [4]])
    array([9., 0.])
    >>> Problem(lambda order: [5, 7, 9][order[0]], permutation=3).values([[2, 0, 1], [0, 1, 2]])
    array([9., 5.])
    """

    objective: Operator
    bounds: Any = None
    _: KW_ONLY
    maximize: bool = False
    vectorized: bool = False
    gradient: Operator | None = None
    integrality: Any = False
    args: Any = ()
    permutation: int | None = None

    def __post_init__(self) -> None:
        problems.settle(self)

    @property
    def variables(self) -> int:
        """How many variables a point has."""
        return len(self.bounds)

    def values(self, x: ArrayLike) -> Array:
        """Return the objective at points of shape `(..., variables)`, uncounted."""
        if self.permutation:
            x = permutations.rows("x", x, self.permutation)
        else:
            x = points(x, self.variables)
        objective = Caller("objective", self.objective, self.args, self.vectorized)
        return objective(x.reshape(-1, self.variables).T).reshape(x.shape[:-1])

    def describe(self, x: ArrayLike) -> str:
        """Write one point as text, as a result shows it."""
        return point_text(points(x, self.variables), self.bounds)

    def _stand_in(self) -> "Problem":
        if self.permutation:
            items = self.permutation
            return Problem(Missing("objective"), maximize=self.maximize, permutation=items)
        bounds, whole = zip(*self.bounds.T, strict=True), self.integrality
        return Problem(Missing("objective"), bounds, maximize=self.maximize, integrality=whole)
