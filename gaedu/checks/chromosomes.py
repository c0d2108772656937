"""What a coding is asked to draw, decode or encode."""

import math

import numpy as np
from numpy.typing import ArrayLike

from gaedu.checks.numbers import MAX_GENES
from gaedu.checks.strings import read_bits
from gaedu.fast import most
from gaedu.typing import Array


def size(shape: int | tuple[int, ...], length: int) -> tuple[int, ...]:
    """The shape of so many chromosomes."""
    whole_shape = (*np.atleast_1d(shape).tolist(), length)
    if math.prod(whole_shape) > MAX_GENES:
        raise ValueError(
            f"Runs × population × genes comes to {math.prod(whole_shape):,}, and the limit is "
            f"{MAX_GENES:,}. Use fewer runs at a time, or a smaller population."
        )
    return whole_shape


def of_length(array: Array, length: int) -> Array:
    """Chromosomes with `length` genes."""
    if array.shape[-1:] != (length,):
        raise ValueError(
            f"A chromosome of this coding has {length} genes, but the shape given is {array.shape}."
        )
    return array


def bits(typed: ArrayLike) -> Array:
    """Genes that are 0 or 1."""
    if isinstance(typed, np.ndarray) and typed.ndim and typed.dtype == np.uint8 and most(typed) < 2:
        return typed
    return read_bits(typed)


def numbers(typed: ArrayLike) -> Array:
    """Genes that are real numbers."""
    values = np.asarray(typed, dtype=float)
    if math.isnan(most(values)):
        raise ValueError("A gene is NaN; every gene must be a number.")
    return values


def encodable(x: ArrayLike, bounds: Array) -> Array:
    """Points inside the box."""
    points, (low, high) = np.array(x, dtype=float, ndmin=1), bounds.T
    if points.shape[-1] != len(low) or not np.all((low <= points) & (points <= high)):
        raise ValueError(
            f"A point needs {len(low)} variable(s) inside the bounds {bounds.tolist()}, "
            f"but x is {points}."
        )
    return points
