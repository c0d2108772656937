"""Bit strings and schemata, in the many ways in which people type them."""

import unicodedata
from collections.abc import Iterator, Mapping, Set
from typing import Any

import numpy as np

from gaedu.typing import Array

_DECORATION = "[](){},|_"


def read_bits(typed: Any) -> Array:
    """Read one bit string, or a list of them."""
    return read_symbols(typed, {"0": 0, "1": 1}, "a bit is 0 or 1").astype(np.uint8)


def read_symbols(typed: Any, symbols: dict[str, int], rule: str, where: str = "") -> Array:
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
        rows = [
            read_symbols(item, symbols, rule, f" of string {i}") for i, item in enumerate(typed, 1)
        ]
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
