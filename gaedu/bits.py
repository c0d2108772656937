"""Bit strings: from text and back, as integers, and in Gray code. The leftmost bit is highest."""

import unicodedata
from collections.abc import Iterator, Mapping, Set
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from gaedu.checks.numbers import MAX_BITS, whole
from gaedu.typing import Array

__all__ = ["from_gray", "from_integer", "hamming", "parse", "text", "to_gray", "to_integer"]

_DECORATION = "[](){},|_"


def parse(typed: Any) -> Array:
    """Read one bit string, or a list of them, into an array of 0s and 1s.

    Spaces, brackets and full-width digits are fine.

    >>> parse("0110 1")
    array([0, 1, 1, 0, 1], dtype=uint8)
    >>> parse(["01", "11"]).shape
    (2, 2)
    """
    return _read(typed, {"0": 0, "1": 1}, "a bit is 0 or 1").astype(np.uint8)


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


def _read(typed: Any, symbols: dict[str, int], rule: str, where: str = "") -> Array:
    """Read text, numbers, or nested lists of either, over the alphabet `symbols`."""
    if isinstance(typed, str):
        plain = unicodedata.normalize("NFKC", typed)
        typed = [symbol for symbol in plain if not (symbol.isspace() or symbol in _DECORATION)]
    elif isinstance(typed, np.ndarray) and typed.ndim and typed.dtype.kind in "biuf":
        valid = np.logical_or.reduce([typed == code for code in set(symbols.values())])
        if typed.shape[-1] and valid.all():
            return typed
    elif isinstance(typed, Iterator | Mapping | Set) or not np.iterable(typed):
        raise TypeError(f'Write bits as text or a list, such as "01101", not as {typed!r}.')
    if len(typed) == 0:
        raise ValueError("The string is empty; give at least one bit.")
    if any(len(item) > 1 if isinstance(item, str) else np.iterable(item) for item in typed):
        rows = [_read(item, symbols, rule, f" of string {i}") for i, item in enumerate(typed, 1)]
        for index, row in enumerate(rows):
            if row.shape != rows[0].shape:
                raise ValueError(
                    f"All strings must be equally long, but string 1 has {rows[0].shape[-1]} "
                    f"bits and string {index + 1} has {row.shape[-1]}."
                )
        return np.array(rows)
    codes = [
        symbols.get(unicodedata.normalize("NFKC", item)) if isinstance(item, str) else item
        for item in typed
    ]
    for index, code in enumerate(codes):
        if code not in symbols.values():
            raise ValueError(
                f"Position {index + 1}{where} (counting from 1) holds '{typed[index]}', but {rule}."
            )
    return np.array(codes)


def _genes(typed: ArrayLike) -> Array:
    """Return genes of any coding as an array; text stands for bits."""
    genes = np.asarray(typed)
    return parse(typed) if genes.dtype.kind == "U" or genes.ndim == 0 else genes
