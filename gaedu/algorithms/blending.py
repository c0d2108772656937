"""What He and Liang's two algorithms share: a fitness that blends a value with a change."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from gaedu import checks, fast, selection
from gaedu.algorithms.base import GenerationalGA
from gaedu.checks import settings
from gaedu.typing import Array
from gaedu.units import Unit


def from_corner(gradients: ArrayLike, norm: float = 2) -> tuple[Array, Array]:
    """Measure gradients `(..., individual, variable)` as equations (4) to (6) do.

    Lay the smallest box round the gradients. Return each one's distance from the box's lowest
    corner, and the length of the diagonal. `norm` is 2 for ordinary lengths, 1 or `np.inf`.

    >>> from_corner([[-3, 0], [0, 0], [0, 4]])
    (array([0., 3., 5.]), array([5.]))
    """
    gradients = settings.gradients(gradients, norm)
    lowest, highest = fast.corners(gradients)
    return fast.norms(gradients - lowest, norm), fast.norms(highest - lowest, norm)


def blend(
    F: ArrayLike, change: ArrayLike, span: ArrayLike, weight: float, epsilon: float = 1e-8
) -> Array:
    """Equations (4) and (8): `weight` parts of F, stretched from 0 to 1, and the rest change/span.

    A population keeps its F if the range of F, or `span`, is below `epsilon`.

    >>> blend([20, 21, 24], change=[0, 3, 5], span=5, weight=0.5)
    array([0.   , 0.425, 1.   ])
    """
    F, weight = np.asarray(F, dtype=float), settings.weight(weight)
    epsilon = checks.positive("epsilon", epsilon)
    lead = F - F.min(axis=-1, keepdims=True)
    spread = lead.max(axis=-1, keepdims=True)
    value_term = lead / np.maximum(spread, epsilon)
    change_term = np.asarray(change) / np.maximum(span, epsilon)
    blended = weight * value_term + (1 - weight) * change_term
    return np.where(np.minimum(spread, span) < epsilon, F, blended)


@dataclass(frozen=True, kw_only=True, repr=False)
class BlendingGA(GenerationalGA):
    """The settings of both algorithms."""

    population: int = 10
    elites: int = 1
    weight: float = 0.5
    epsilon: float = 1e-8


class Blender:
    """`blend` for the generations of a run, whatever their units, and with forbidden points."""

    def __init__(self, weight: float, epsilon: float) -> None:
        self._weight, self._epsilon = weight, epsilon
        self._fitness_unit, self._change_unit = Unit(), Unit()

    def __call__(
        self, F: Array, change: ArrayLike, span: ArrayLike, measured: Array, scores: Array
    ) -> Array:
        """Return the new fitness. A point without a value keeps its old one, the lowest.

        `measured` holds the gradients or the gains from which `change` and `span` were taken.
        """
        usable = with_stand_ins(np.where(np.isfinite(F), F, 0), scores)
        if self._fitness_unit.is_small:
            usable = usable / self._fitness_unit.after(np.ptp(usable, axis=1, keepdims=True))
        if self._change_unit.is_small:
            unit = self._change_unit.after(
                np.abs(measured).reshape(len(F), -1).max(axis=1)[:, None]
            )
            change, span = np.divide(change, unit), np.divide(span, unit)
        blended = blend(usable, change, span, self._weight, self._epsilon)
        return np.where(scores > -np.inf, blended, F)


def with_stand_ins(values: Array, scores: Array) -> Array:
    """Let a run's best stand in for its points without a value, so that they stretch no range."""
    missing = scores == -np.inf
    if not missing.any():
        return values
    seats = np.where(missing, scores.argmax(axis=1, keepdims=True), np.arange(scores.shape[1]))
    return selection.take(values, seats)
