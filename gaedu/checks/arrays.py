"""The arrays that operators and fitness maps are given, and that a user's functions return."""

import contextlib
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from gaedu.checks.strings import read_bits
from gaedu.fast import least, most
from gaedu.typing import Array

_USE_A_MAP = (
    "Turn objective values into fitness first, with a fitness map: "
    "gaedu.fitness.above to maximise, gaedu.fitness.below to minimise."
)


def genes(typed: ArrayLike) -> Array:
    """Genes of any coding. Text stands for bits."""
    array = np.asarray(typed)
    return read_bits(typed) if array.dtype.kind == "U" or array.ndim == 0 else array


def bits(typed: ArrayLike) -> Array:
    """Genes that can be flipped."""
    array = genes(typed)
    sort = array.dtype.kind
    if sort == "f" or most(array) > 1 or (sort == "i" and least(array) < 0):
        raise ValueError(
            "Only bits can be flipped, and these genes are not all 0 or 1. Use non_uniform or "
            "uniform for real genes, random_integer for whole numbers, and inversion or swap for "
            "a permutation."
        )
    return array


def parents(a: ArrayLike, b: ArrayLike) -> tuple[Array, Array]:
    """Two sets of genes of one shape."""
    first, second = genes(a), genes(b)
    if first.shape != second.shape:
        raise ValueError(f"Parents must have one shape, not {first.shape} and {second.shape}.")
    return first, second


def mask(typed: ArrayLike, length: int) -> Array:
    """True or False for each of `length` genes."""
    array = read_bits(typed) if isinstance(typed, str) else np.asarray(typed)
    if array.shape[-1:] != (length,):
        raise ValueError(f"The parents have {length} genes, but the mask is {array.shape}.")
    return array.astype(bool, copy=False)


def cuts(points: ArrayLike, length: int) -> Array:
    """Places between `length` genes."""
    array = np.array(points, ndmin=1)
    if array.size and array.dtype.kind not in "iu":
        raise ValueError(f"A cut comes after a whole number of genes, not after {array}.")
    if array.size and not 1 <= least(array) <= most(array) < length:
        raise ValueError(f"A cut lies between genes, so from 1 to {length - 1}, not at {array}.")
    return array.astype(np.intp)


def lengths(each: Sequence[int], length: int) -> None:
    """Variables that fill a chromosome, and that can be cut."""
    if sum(each) != length or max(each) < 2:
        raise ValueError(
            f"Cutting inside each variable needs a bit coding whose lengths add up to the "
            f"{length} genes, with 2 or more bits in some variable, but they are {each}."
        )


def positions(places: ArrayLike, size: int) -> Array:
    """Places among `size` genes."""
    array = np.asarray(places, dtype=np.intp)
    if array.size and (least(array) < 0 or most(array) >= size):
        raise ValueError(f"Positions run from 0 to {size - 1}, but they are {array}.")
    return array


def indices(chosen: ArrayLike, shape: tuple[int, ...]) -> Array:
    """Individuals of a population of this shape."""
    array = np.asarray(chosen)
    size = shape[array.ndim - 1]
    if not 0 <= least(array) <= most(array) < size:
        raise ValueError(
            f"With {size} individuals, indices run from 0 to {size - 1}, "
            f"but these span {array.min()} to {array.max()}."
        )
    return array


def of_each_run(chosen: ArrayLike, shape: tuple[int, ...]) -> Array:
    """Individuals of a population of shape `(runs, individual)`. One list serves every run."""
    array = np.empty(()) if hasattr(chosen, "genes") else np.asarray(chosen)
    if array.ndim == 1:
        array = np.tile(array, (shape[0], 1))
    if array.ndim != 2 or len(array) != shape[0] or array.dtype.kind != "i":
        if array.dtype.kind == "u":
            return of_each_run(array.astype(np.intp), shape)
        raise ValueError(
            f"Individuals are chosen by their indices: whole numbers of shape ({shape[0]}, count), "
            f"as from breeder.select. This {type(chosen).__name__} is not that."
        )
    return indices(array, shape)


def kind(step: str, given: Any, wanted: type, meaning: str) -> None:
    """What one step of an algorithm hands to the next."""
    if not isinstance(given, wanted):
        raise TypeError(f"{step} takes {meaning}, but it was given a {type(given).__name__}.")


def ends(bounds: ArrayLike) -> Array:
    """The lows and the highs of bounds `(..., variable, 2)`, which may differ from run to run."""
    array = np.asarray(bounds, dtype=float)
    return array.transpose(-1, *range(array.ndim - 1))


def draws(r: ArrayLike) -> Array:
    """Numbers from 0 to 1."""
    array = np.asarray(r, dtype=float)
    if not 0 <= least(array) <= most(array) <= 1:
        raise ValueError(
            f"Draws must lie from 0 to 1, but they span {array.min():g} to {array.max():g}."
        )
    return array if array.ndim else array[None]


def slices(F: ArrayLike) -> Array:
    """Sizes in proportion to F that can be added up. All zeros become equal sizes."""
    fitness = np.asarray(F, dtype=float)
    if fitness.ndim == 0 or fitness.size == 0:
        raise ValueError("The wheel needs a list of fitness values, one for each individual.")
    lowest, highest = least(fitness), most(fitness)
    if not 0 <= lowest <= highest < np.inf:
        raise ValueError(
            f"A slice of the wheel needs a finite fitness of 0 or more, but one is "
            f"{highest if lowest >= 0 else lowest:g}. {_USE_A_MAP}"
        )
    if highest > 1e300:  # the sum would overflow
        fitness = fitness / 2**30
    return fitness if lowest > 0 else np.asarray(fitness + ~fitness.any(axis=-1, keepdims=True))


def comparable(F: ArrayLike) -> Array:
    """Fitness in which NaN ranks last."""
    return np.asarray(np.fmax(np.asarray(F, dtype=float), -np.inf))


def not_negative(F: ArrayLike) -> Array:
    """Fitness whose order a scaling cannot silently reverse."""
    fitness = np.asarray(F, dtype=float)
    if (fitness < 0).any():
        raise ValueError(
            f"This scaling needs fitness of 0 or more, but one is {np.nanmin(fitness):g}. "
            f"{_USE_A_MAP}"
        )
    return fitness


def one_each(name: str, returned: Any, shape: tuple[int, ...], whom: str = "individual") -> Array:
    """What a user's function made of a population's values."""
    if np.shape(returned) != shape:
        raise ValueError(
            f"{name} must return one number for each {whom}, shape {shape}, but it returned "
            f"{'None' if returned is None else np.shape(returned)}."
        )
    return np.asarray(returned)


@contextlib.contextmanager
def no_overflow(remedy: str) -> Iterator[None]:
    """Refuse arithmetic that would silently give infinity, and from it NaN."""
    try:
        with np.errstate(over="raise"):
            yield
    except FloatingPointError:
        raise ValueError(f"A fitness would be too large for a float. {remedy}") from None
