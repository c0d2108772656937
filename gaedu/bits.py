"""Bit strings: from text and back, as integers, and in Gray code. The leftmost bit is highest."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from gaedu.checks.numbers import MAX_BITS, whole
from gaedu.checks.strings import read_bits
from gaedu.typing import Array

__all__ = ["from_gray", "from_integer", "hamming", "parse", "text", "to_gray", "to_integer"]


def parse(typed: Any) -> Array:
    """Read one bit string, or a list of them, into an array of 0s and 1s.

    Spaces, brackets and full-width digits are fine.

    >>> parse("0110 1")
    array([0, 1, 1, 0, 1], dtype=uint8)
    >>> parse(["01", "11"]).shape
    (2, 2)
    """
    return read_bits(typed)


def text(bits: ArrayLike) -> Any:
    """Write a bit string as text, or a population as a list of texts.

    >>> text([[0, 1], [1, 1]])
    ['01', '11']
    """
    array = parse(bits)
    return "".join(map(str, array)) if array.ndim == 1 else [text(row) for row in array]


def to_integer(bits: ArrayLike) -> Array:
    """Return the integer that each bit string spells.

    >>> to_integer(["01101", "11000"])
    array([13, 24])
    """
    array = parse(bits)
    length = whole("The number of bits", array.shape[-1], most=MAX_BITS)
    return array @ 2 ** np.arange(length, dtype=np.int64)[::-1]


def from_integer(integers: ArrayLike, length: int) -> Array:
    """Write each integer with `length` bits.

    >>> text(from_integer(13, length=5))
    '01101'
    """
    length, values = whole("length", length, most=MAX_BITS), np.asarray(integers)
    if values.dtype.kind in "US":
        raise TypeError(f"Give numbers, not the text {integers!r}. To read bits, use parse.")
    misfits = values[(values < 0) | (values >= 2**length) | (values % 1 != 0)]
    if misfits.size:
        raise ValueError(f"{length} bits hold the integers 0 to {2**length - 1}, not {misfits[0]}.")
    return (values.astype(np.int64)[..., None] >> np.arange(length)[::-1] & 1).astype(np.uint8)


def to_gray(bits: ArrayLike) -> Array:
    """Turn binary into Gray code: a 1 wherever a bit differs from its left neighbour.

    >>> text(to_gray("1011"))
    '1110'
    """
    binary = parse(bits)
    gray = binary.copy()
    gray[..., 1:] ^= binary[..., :-1]
    return gray


def from_gray(bits: ArrayLike) -> Array:
    """Turn Gray code into binary: a running exclusive-or from the left.

    >>> text(from_gray("1110"))
    '1011'
    """
    return np.bitwise_xor.accumulate(parse(bits), axis=-1)


def hamming(a: ArrayLike, b: ArrayLike) -> Array:
    """Count the places in which two bit strings differ.

    >>> int(hamming("0111", "1000"))
    4
    """
    first, second = parse(a), parse(b)
    if first.shape[-1] != second.shape[-1]:
        raise ValueError(
            f"The strings have {first.shape[-1]} and {second.shape[-1]} bits; "
            "the Hamming distance needs equal lengths."
        )
    return np.asarray(np.count_nonzero(first != second, axis=-1))
