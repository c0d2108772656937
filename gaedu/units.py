"""Keeping very small or very unequal units from deciding a result. Internal."""

import numpy as np
from numpy.typing import ArrayLike

from gaedu.typing import Array

_SMALL = 1e-3
IN_A_GA = 10_000  # Ranges less unequal than this are common, and a GA copes with them.


class Unit:
    """What to divide a quantity by before comparing it with a threshold.

    That is 1, unless the quantity has stayed below 0.001 all through the run. Then it is taken
    to be in small units, and is divided by the largest size that it has had.
    """

    is_small = True
    _largest: Array | float = 0.0

    def after(self, sizes: ArrayLike) -> Array:
        """Return the unit of each run, now that it has met these sizes."""
        self._largest = np.maximum(self._largest, sizes)
        small = self._largest < _SMALL
        self.is_small = bool(np.any(small))
        return np.where(small & (self._largest > 0), self._largest, 1.0)


def scales(bounds: Array, unlike: float) -> Array:
    """Each range as a share of the widest, if one is over `unlike` times another. Otherwise 1s."""
    widths = bounds[:, 1] - bounds[:, 0]
    shares = np.where(widths > 0, widths / widths.max(initial=1e-300), 1.0)
    return shares if shares.min() < 1 / unlike else np.ones_like(shares)
