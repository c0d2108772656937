"""Whether a value is the expected one: exactly, rounded, or only nearly."""

import math
from collections.abc import Mapping
from decimal import Decimal
from numbers import Integral, Real
from typing import Any, Literal

import numpy as np

_ENOUGH_DECIMALS = 2
_SMALL_ERROR = 0.005  # Relative. Three significant digits are always this close.


def plain(value: Any) -> Any:
    """The value with lists for its tuples and arrays, and Python's own ints and floats."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, list | tuple | range):
        return [plain(item) for item in value]
    if isinstance(value, Real | Decimal) and not isinstance(value, bool):
        try:
            nearest = float(value)
        except OverflowError:
            return math.inf
        return int(value) if isinstance(value, Integral) else nearest
    return value


def same(value: Any, expected: Any, tolerance: float = 0.0) -> bool:
    """Whether two values agree as far as floats can, be they lists, tuples or arrays.

    >>> same(np.array([0.1 + 0.2, 1]), (0.3, 1)), same(2**40 + 1, 2**40), same([1], 1)
    (True, False, False)
    """
    pairs = leaves(value, expected)
    return pairs is not None and all(_equal(a, b, tolerance) for a, b in pairs)


def rounding(value: Any, expected: Any) -> Literal["fine", "coarse", "whole"] | None:
    """How `expected` was rounded to give `value`, or None if it was not.

    All the numbers must be rounded alike: to the same decimal place, or to as many significant
    digits. Two decimals are fine, and so is anything within half a per cent. A count has no
    rounding.

    >>> [rounding(x, 2.5649) for x in (2.56, 2.6, 3, 2.57)]
    ['fine', 'coarse', 'whole', None]
    """
    pairs = _measured(value, expected)
    written = [Decimal(f"{a:.12g}").normalize().as_tuple() for a, _ in pairs]
    if not any(a for a, _ in pairs):
        return None
    decimals = max(0, *(-int(each.exponent) for each in written))
    digits = max(len(each.digits) for each in written)
    errors = [(abs(a - b) * (1 - 1e-9), min(abs(a), abs(b))) for a, b in pairs if not _equal(a, b)]
    by_place = all(error <= 0.5 * 10.0**-decimals for error, _ in errors)
    by_digits = all(
        size and error <= 0.5 * 10.0 ** (math.floor(math.log10(size)) + 1 - digits)
        for error, size in errors
    )
    if not (by_place or by_digits):
        return None
    if decimals >= _ENOUGH_DECIMALS or all(error <= _SMALL_ERROR * size for error, size in errors):
        return "fine"
    return "coarse" if decimals else "whole"


def near(value: Any, expected: Any) -> bool:
    """Whether all the numbers are within a few per cent, as those of a simulation would be."""
    pairs = _measured(value, expected)
    typical = sum(abs(b) for _, b in pairs) / max(len(pairs), 1)
    return bool(pairs) and all(abs(a - b) <= 0.04 * (abs(b) + typical) for a, b in pairs)


def leaves(value: Any, expected: Any) -> list[tuple[Any, Any]] | None:
    """Each item with its expected one, or None if the two values are not arranged alike."""
    value, expected = plain(value), plain(expected)
    if isinstance(value, Mapping) and isinstance(expected, Mapping):
        if value.keys() != expected.keys():
            return None
        return leaves([value[key] for key in expected], list(expected.values()))
    if not (isinstance(value, list) or isinstance(expected, list)):
        return [(value, expected)]
    if not (isinstance(value, list) and isinstance(expected, list)) or len(value) != len(expected):
        return None
    pairs = []
    for inner in map(leaves, value, expected):
        if inner is None:
            return None
        pairs += inner
    return pairs


def _measured(value: Any, expected: Any) -> list[tuple[float, float]]:
    """The pairs of finite numbers. There are none for counts, or if anything else differs."""
    finite, pairs = [], leaves(value, expected) or []
    for pair in pairs:
        if all(type(each) in (int, float) and math.isfinite(each) for each in pair):
            finite.append(pair)
        elif not _equal(*pair):
            return []
    return finite if any(isinstance(b, float) for _, b in finite) else []


def _equal(value: Any, expected: Any, tolerance: float = 0.0) -> bool:
    if isinstance(expected, int) and isinstance(value, int):
        return abs(value - expected) <= tolerance
    if isinstance(expected, int | float) and isinstance(value, int | float):
        relative = 1e-12 if isinstance(expected, int) else 1e-6
        close = math.isclose(value, expected, rel_tol=relative, abs_tol=tolerance + 1e-12)
        return close or (math.isnan(value) and math.isnan(expected))
    return type(value) is type(expected) and bool(value == expected)
