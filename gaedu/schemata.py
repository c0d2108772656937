"""Schemata: patterns such as `1**0*`, in which a star stands for either bit."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from gaedu import bits, selection
from gaedu.checks.numbers import probability
from gaedu.checks.strings import read_symbols
from gaedu.typing import Array

__all__ = ["bound", "defining_length", "matches", "order", "parse"]

_STAR = -1
_SYMBOLS = {"0": 0, "1": 1, "*": _STAR, "#": _STAR, "\N{ASTERISK OPERATOR}": _STAR}


def parse(schema: Any) -> Array:
    """Read one schema into an array of 0s and 1s, with -1 for each star.

    A star may be typed as `*`, `#` or `＊`. Spaces and brackets are fine.

    >>> parse("1*#0")
    array([ 1, -1, -1,  0], dtype=int8)
    """
    genes = read_symbols(schema, _SYMBOLS, "a schema is made of 0, 1 and *").astype(np.int8)
    if genes.ndim != 1:
        raise ValueError('Give one schema at a time, such as "1**0*", and loop over several.')
    return genes


def order(schema: Any) -> int:
    """Count the fixed genes.

    >>> order("***1**0**")
    2
    """
    return len(_fixed_places(schema))


def defining_length(schema: Any) -> int:
    """Return the distance from the first fixed gene to the last, or 0 if there is none.

    >>> defining_length("***1**0**")
    3
    """
    places = _fixed_places(schema)
    return int(places[-1] - places[0]) if len(places) else 0


def matches(schema: Any, strings: ArrayLike) -> Array:
    """Say for each bit string whether it has all the schema's fixed genes.

    >>> matches("01***", ["01101", "11000", "01000"])
    array([ True, False,  True])
    """
    pattern, genes = parse(schema), bits.parse(strings)
    if genes.shape[-1] != len(pattern):
        raise ValueError(
            f"The schema has {len(pattern)} places, but the strings have {genes.shape[-1]} bits. "
            "Write one symbol for each bit, with * where either will do."
        )
    fixed = pattern != _STAR
    return np.asarray((genes[..., fixed] == pattern[fixed]).all(axis=-1))


def bound(
    schema: Any,
    population: ArrayLike,
    F: ArrayLike,
    crossover_rate: float = 0.0,
    mutation_rate: float = 0.0,
) -> Array:
    """The schema theorem: the next generation expects at least this many members.

    It assumes the roulette wheel on fitness `F`, one-point crossover and bit flips. With both
    rates 0 it is the exact expectation.

    >>> float(bound("1*", ["10", "11", "00", "01"], F=[3, 3, 1, 1]))
    3.0
    """
    members, shares = matches(schema, population), selection.shares(F)
    if members.shape != shares.shape:
        raise ValueError(
            f"F needs one fitness for each string, shape {members.shape}, "
            f"but its shape is {shares.shape}."
        )
    selected = members.shape[-1] * (shares * members).sum(axis=-1)
    cut_inside = defining_length(schema) / max(len(parse(schema)) - 1, 1)
    uncut = 1 - probability("crossover_rate", crossover_rate) * cut_inside
    unflipped = (1 - probability("mutation_rate", mutation_rate)) ** order(schema)
    return np.asarray(selected * uncut * unflipped)


def _fixed_places(schema: Any) -> Array:
    return np.flatnonzero(parse(schema) != _STAR)
