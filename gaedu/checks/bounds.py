"""The box in which a search happens."""

from typing import Any

import numpy as np

from gaedu.typing import Array

_FORM = "bounds must hold one (low, high) pair for each variable, such as [(-3, 12.1), (4.1, 5.8)]"


def as_bounds(bounds: Any) -> Array:
    """Return the bounds as a read-only array of shape (variables, 2)."""
    if hasattr(bounds, "lb"):  # scipy.optimize.Bounds
        bounds = np.column_stack(np.broadcast_arrays(bounds.lb, bounds.ub))
    try:
        box = np.array(list(bounds) if isinstance(bounds, zip) else bounds, dtype=float, ndmin=2)
    except (TypeError, ValueError):
        raise ValueError(f"{_FORM}, but it is {bounds!r}.") from None
    if box.ndim != 2 or box.shape[1] != 2 or len(box) == 0:
        rows = " For a list of lows and one of highs, use zip(lows, highs)." * (len(box) == 2)
        raise ValueError(f"{_FORM}, but it has shape {box.shape}.{rows}")
    for index, (low, high) in enumerate(box.tolist()):
        if not np.isfinite(high - low):
            raise ValueError(
                f"The bounds of x[{index}] are ({low:g}, {high:g}). A GA spreads its first "
                "population over the whole box, so give a finite low and high."
            )
        if low > high:
            raise ValueError(
                f"The bounds of x[{index}] are reversed: ({low:g}, {high:g}). "
                f"Write them as (low, high), that is ({high:g}, {low:g})."
            )
    box.flags.writeable = False
    return box
