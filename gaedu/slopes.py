"""The slopes that a descent follows, read so that the units of f and x do not matter. Internal."""

from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from gaedu import units
from gaedu.fast import norms
from gaedu.scoring import PROBE, Scorer, central_slopes, probes
from gaedu.typing import Array

if TYPE_CHECKING:
    from gaedu.algorithms.search import Search

_CONVERGED = 1e-6  # A tolerance this small asks for the top itself.
_GENTLE = 1e-4  # If a path was never steeper, its slopes are small because of their units.
_NEAR = 1e-7  # of the box
_ZOOM, _CLOSEST = 1e-2, 1e-13


class Slopes:
    """Measures the slopes along the paths of one descent, and says when each path is at its end.

    Attributes:
        scales: For each run, the unit of each variable in which directions are chosen.
        zoom: For each run, the share of the box on which it works. Probes and strides are parts
            of the box, which are too coarse where the box is far larger than the hill.
    """

    def __init__(
        self,
        scorer: Scorer,
        tolerance: float,
        steepest: Array | float = 0.0,
        zooms: Literal["freely", "on gross errors", "never"] = "freely",
        unlike: float = 500,
    ) -> None:
        """`steepest` is a slope that is known to occur. `unlike` is as in `units.scales`."""
        self._scorer, self._tolerance, self._unlike = scorer, tolerance, unlike
        self._zooms = "never" if scorer.problem.integrality.any() else zooms  # Rounding misleads.
        self._low, self._high = scorer.problem.bounds.T
        self._widths = np.where(self._high > self._low, self._high - self._low, 1)
        self.scales: Array | float = 1.0
        self.zoom = np.ones((scorer.runs, 1))
        self._steepest = np.zeros(scorer.runs) + steepest
        self._bend: Array | None = None
        self._before: tuple[Array, Array] | None = None

    @classmethod
    def within(cls, search: "Search", tolerance: float, whole_line: bool) -> "Slopes":
        """For a descent inside a GA, where the next generation starts afresh.

        A last digit is then not worth more evaluations. The values that the search has seen show
        whether f is in small units, even if this descent starts at the top.
        """
        side = np.ptp(search.problem.bounds, axis=1).max()
        modest_slope = (search.best_score - search.worst_score) / side / 1000
        zooms: Any = "never" if whole_line else "on gross errors"
        return cls(search, tolerance, modest_slope, zooms, units.IN_A_GA)

    def at(self, x: Array, scores: Array, going: Array) -> tuple[Array, Array]:
        """Return the slopes at `x`, in `scales`, and whether each run has reached level ground."""
        scorer, self._bend = self._scorer, None
        if scorer.problem.gradient is None:
            ahead, behind, gaps = probes(scorer, x[:, None], going[:, None], self.zoom)
            slopes = self.inward(central_slopes(ahead, behind, gaps)[:, 0], x)
            with np.errstate(invalid="ignore", over="ignore"):
                self._bend = np.abs(ahead + behind - 2 * scores[:, None, None]).sum(axis=(1, 2))
        else:
            slopes = self.inward(scorer.gradient(x[:, None], going[:, None])[:, 0], x)
        if self._before is None:
            self.scales = self._better_scales(slopes) * _into_range(slopes)
            self._size_of_start = np.where(x.any(axis=1, keepdims=True), np.abs(x), np.inf)
        self._steepest = np.maximum(self._steepest, steepness := norms(slopes, 2))
        level = steepness <= self._tolerance
        if self._tolerance <= _CONVERGED and level.any():  # It may be short only in these units.
            level &= (steepness == 0) | self._top_is_near(x, slopes)
        self._before, self._scores = (x, slopes), scores
        return slopes * self.scales, level

    def inward(self, direction: Array, x: Array) -> Array:
        """Drop the parts of a direction that push against a wall."""
        room = np.where(direction > 0, self._high - x, x - self._low)
        return np.where(room > 1e-9 * self.zoom * self._widths, direction, 0.0)  # less would block

    def look_closer(self, x: Array, scores: Array, going: Array) -> Array:
        """Zoom in where the step to `x` was tiny and gained less than the slopes promised."""
        if self._zooms == "never" or self._before is None:
            return np.zeros_like(going)
        freely = self._zooms == "freely"
        (start, slopes), probe = self._before, PROBE * self.zoom * self._widths
        with np.errstate(invalid="ignore", over="ignore"):
            gain = scores - self._scores
            promised = np.sum(slopes * (x - start), axis=1)  # On a parabola, half comes true.
            misled = ~((promised / 4 < gain) & (gain < 1.1 * promised))
            rise = self._rise(slopes)
            if self._bend is None:
                matters = rise > 1e-6 * np.abs(scores)
            else:  # The ratio is the distance to the top, in probes.
                least, most = (1e-3, np.inf) if freely else (1e-2, 0.1)
                matters = (least * self._bend < rise) & (rise < most * self._bend)
        misled &= matters | (freely & np.all(probe > self._size_of_start, axis=1))
        misled &= going & np.all(np.abs(x - start) < probe, axis=1) & (self.zoom[:, 0] > _CLOSEST)
        self.zoom[misled] *= _ZOOM
        return np.asarray(misled)

    def _top_is_near(self, x: Array, slopes: Array) -> Array:
        """At the rate at which the slope changes, would it reach 0 within a tiny distance?"""
        if self._bend is not None:
            return np.asarray(PROBE * self._rise(slopes) <= _NEAR * self._bend)
        if self._before is None:
            return np.asarray(self._steepest >= _GENTLE)
        moved = np.max(np.abs(x - self._before[0]) / self._widths, axis=1)
        fell = norms((slopes - self._before[1]) * self.scales, 2)
        near = moved * norms(slopes * self.scales, 2) <= _NEAR * self.zoom[:, 0] * fell
        return np.asarray(near & (self._steepest >= _GENTLE))

    def _rise(self, slopes: Array) -> Array:
        """What the slopes would gain over the length of a probe."""
        return np.asarray(np.sum(np.abs(slopes) * (PROBE * self.zoom * self._widths), axis=1))

    def _better_scales(self, slopes: Array) -> Array | float:
        """Shares of the ranges as scales, for the runs whose slopes they make more alike."""
        scales = units.scales(self._scorer.problem.bounds, self._unlike)
        if np.all(scales == 1):
            return 1.0
        return np.where(_unevenness(slopes * scales) < _unevenness(slopes), scales, 1.0)


def _into_range(slopes: Array) -> Array:
    """A factor for slopes whose squares would overflow or vanish, and 1 for any others."""
    _, exponent = np.frexp(np.abs(slopes).max(axis=1, keepdims=True))
    return np.asarray(np.ldexp(1.0, np.where(np.abs(exponent) > 100, -exponent.clip(-1000), 0)))


def _unevenness(slopes: Array) -> Array:
    sizes = np.ma.log(np.abs(slopes))  # Zeros are left out.
    return np.asarray(sizes.ptp(axis=1).filled(0))[:, None]
