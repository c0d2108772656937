"""Writing numbers so that they can be read, copied and told apart. Internal."""

import itertools
import math

import numpy as np

from gaedu.typing import Array

_MOST_SHOWN = 100


def number_text(value: float, span: float = 0, digits: int = 6) -> str:
    """Write a whole number in full. Give any other the digits to place it within `span`.

    >>> number_text(1234567.0), number_text(2 / 3), number_text(1e6 + 1 / 3, span=1)
    ('1234567', '0.666667', '1000000.333333')
    """
    if not math.isfinite(value):
        return str(value)
    if abs(value) <= 2**53 and value == round(value):
        return str(round(value))
    if 0 < span < abs(value) / 10:
        digits += math.floor(math.log10(abs(value)) - math.log10(span)) + 1
    if 1 <= abs(value) < 1e15:  # no exponent, and one decimal at least
        digits = max(digits, len(str(int(abs(value)))) + 1)
    return f"{value:.{digits}g}" if digits < 16 else repr(float(value))


def point_text(x: Array, bounds: Array | None = None) -> str:
    """Write a point. Given its box, use the digits that place it there and keep it inside.

    >>> point_text(np.array([2 / 3, 2 / 3]), np.array([[0, 1], [0, 2 / 3]]))
    '(0.666667, 0.6666666666666666)'
    """
    ranges = itertools.repeat((-math.inf, math.inf)) if bounds is None else bounds.tolist()
    shown = []
    for value, (low, high) in zip(x[:_MOST_SHOWN].tolist(), ranges, strict=False):
        brief = number_text(value, high - low)
        shown.append(brief if low <= float(brief) <= high else repr(value))
    more = [f"and {len(x) - _MOST_SHOWN:,} more"] * (len(x) > _MOST_SHOWN)
    return f"({', '.join(shown + more)})"


def box_text(bounds: Array) -> str:
    """Write the range of each variable.

    >>> box_text(np.array([[0, 5], [0, 10.5]])), box_text(np.array([[-5.0, 5]] * 3))
    ('x[0] from 0 to 5, x[1] from 0 to 10.5', 'x[0] to x[2] from -5 to 5')
    """
    changes = np.flatnonzero(np.any(bounds[1:] != bounds[:-1], axis=1)) + 1
    starts = [0, *changes.tolist()]
    ranges = []
    for first, end in zip(starts[:8], [*starts[1:], len(bounds)], strict=False):
        names = f"x[{first}]" + f" to x[{end - 1}]" * (end - first > 1)
        low, high = bounds[first].tolist()
        ends = number_text(low, high - low), number_text(high, high - low)
        ranges.append(
            f"{names} " + ("from {} to {}" if low < high else "fixed at {}").format(*ends)
        )
    return ", ".join(ranges + ["and so on"] * (len(starts) > 8))
