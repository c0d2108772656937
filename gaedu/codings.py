"""Codings: how a chromosome stands for a point."""

import copy
import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar, Self

import numpy as np
from numpy.typing import ArrayLike

from gaedu import bits as bit_strings
from gaedu import crossover, fast, mutation
from gaedu.checks import chromosomes, permutations
from gaedu.checks.bounds import as_bounds
from gaedu.checks.numbers import MAX_BITS, positive, store, whole
from gaedu.problem import Problem
from gaedu.typing import Array, Operator

__all__ = ["Binary", "FixedPoint", "Gray", "Integer", "Permutation", "Real"]


class Coding(ABC):
    """What every coding offers. `run` lays it over the problem's bounds; by hand, use `over`."""

    usual_crossover: ClassVar[Operator] = staticmethod(crossover.arithmetic)
    usual_mutation: ClassVar[Operator] = staticmethod(mutation.non_uniform)
    _box: Array | None = None

    def over(self, bounds: Any) -> Self:
        """Return this coding laid over a box, ready to encode and decode."""
        laid = copy.copy(self)
        for cached in ("lengths", "length", "_ruler"):
            vars(laid).pop(cached, None)
        store(laid, _box=as_bounds(bounds))
        return laid

    @property
    def bounds(self) -> Array:
        """The box that `over` was given."""
        if self._box is None:
            raise ValueError(f"This coding has no bounds yet. Write {self!r}.over(bounds).")
        return self._box

    @property
    def gene_bounds(self) -> Array:
        """The range of a gene, which operators are given as `bounds`."""
        return self.bounds

    @cached_property
    def lengths(self) -> tuple[int, ...]:
        """How many genes each variable has."""
        return tuple(self._lengths())

    @cached_property
    def length(self) -> int:
        """How many genes a chromosome has."""
        return sum(self.lengths)

    def random(self, shape: int | tuple[int, ...], rng: np.random.Generator) -> Array:
        """Draw chromosomes uniformly. `shape` is `population` or `(runs, population)`."""
        return self._random(chromosomes.size(shape, self.length), rng)

    def decode(self, genes: ArrayLike) -> Array:
        """Turn chromosomes `(..., gene)` into points `(..., variable)`."""
        return self._decode(self._legal(chromosomes.of_length(np.asarray(genes), self.length)))

    def encode(self, x: ArrayLike) -> Array:
        """Turn points `(..., variable)` into the chromosomes that come nearest to them."""
        return self._encode(chromosomes.encodable(x, self.bounds))

    def legal(self, genes: ArrayLike) -> Array:
        """Return what an operator made as proper genes, or raise an error if it cannot be."""
        return self._legal(genes)

    def _lengths(self) -> list[int]:
        return [1] * len(self.bounds)

    @abstractmethod
    def _random(self, size: tuple[int, ...], rng: np.random.Generator) -> Array: ...

    @abstractmethod
    def _legal(self, genes: ArrayLike) -> Array: ...

    def _decode(self, genes: Array) -> Array:
        return genes.astype(float)

    def _encode(self, points: Array) -> Array:
        return self._legal(points)


@dataclass(frozen=True)
class Real(Coding):
    """Each gene is a variable itself. A gene that leaves the box is moved back to its edge."""

    def _random(self, size: tuple[int, ...], rng: np.random.Generator) -> Array:
        low, high = self.bounds.T
        return self._legal(low + (high - low) * rng.random(size))

    def _legal(self, genes: ArrayLike) -> Array:
        return np.ascontiguousarray(fast.clip(chromosomes.numbers(genes), self.bounds))


@dataclass(frozen=True)
class Integer(Real):
    """Each gene is a whole number within its bounds, such as the index of a letter."""

    usual_crossover: ClassVar[Operator] = staticmethod(crossover.one_point)
    usual_mutation: ClassVar[Operator] = staticmethod(mutation.random_integer)

    def over(self, bounds: Any) -> Self:
        """Return this coding laid over the whole numbers of a box."""
        low, high = as_bounds(bounds).T
        if np.any(np.ceil(low) > high) or max(-low.min(), high.max()) > 2**MAX_BITS:
            raise ValueError(
                f"Integer needs bounds that hold whole numbers, of at most {MAX_BITS} bits. "
                "For other variables use Real or Binary."
            )
        return super().over(np.column_stack([np.ceil(low), np.floor(high)]))

    def _random(self, size: tuple[int, ...], rng: np.random.Generator) -> Array:
        low, high = self.bounds.T.astype(np.int64)
        return rng.integers(low, high, size, endpoint=True)

    def _legal(self, genes: ArrayLike) -> Array:
        return np.asarray(np.rint(super()._legal(genes)), dtype=np.int64)


@dataclass(frozen=True)
class Permutation(Coding):
    """The genes are the items 0 to n − 1, each once. A `Problem` with `permutation=n` gets it.

    >>> Permutation().over([(0, 3)] * 4).random(2, np.random.default_rng(0))
    array([[2, 0, 1, 3],
           [3, 2, 1, 0]])
    """

    usual_crossover: ClassVar[Operator] = staticmethod(crossover.order)
    usual_mutation: ClassVar[Operator] = staticmethod(mutation.inversion)

    def over(self, bounds: Any) -> Self:
        """Return this coding laid over the bounds of a problem with `permutation=n`."""
        box = as_bounds(bounds)
        if np.any(box != [0, len(box) - 1]):
            raise ValueError(f"Permutation() {permutations.NEEDS_THE_PROBLEM}")
        return super().over(box)

    def _random(self, size: tuple[int, ...], rng: np.random.Generator) -> Array:
        return rng.permuted(np.broadcast_to(np.arange(self.length), size).copy(), axis=-1)

    def _legal(self, genes: ArrayLike) -> Array:
        return permutations.rows("A chromosome", genes)

    def _decode(self, genes: Array) -> Array:
        return genes.copy()


class BitCoding(Coding):
    """A coding that gives each variable a run of bits, one run after another."""

    usual_crossover: ClassVar[Operator] = staticmethod(crossover.one_point)
    usual_mutation: ClassVar[Operator] = staticmethod(mutation.bit_flip)

    @property
    def gene_bounds(self) -> Array:
        """The range of a gene, which operators are given as `bounds`."""
        return np.array([0, 1])

    @abstractmethod
    def _lengths(self) -> list[int]: ...

    def _random(self, size: tuple[int, ...], rng: np.random.Generator) -> Array:
        return rng.integers(0, 2, size, dtype=np.uint8)

    def decode(self, genes: ArrayLike) -> Array:
        """Turn chromosomes `(..., gene)`, or their text, into points `(..., variable)`."""
        return self._decode(chromosomes.of_length(chromosomes.bits(genes), self.length))

    def _legal(self, genes: ArrayLike) -> Array:
        return chromosomes.bits(genes)

    def _decode(self, genes: Array) -> Array:
        integers = fast.integer_reader(self.lengths)(genes.reshape(-1, genes.shape[-1]))
        return self._values(integers).T.reshape(*genes.shape[:-1], len(integers))

    def _encode(self, points: Array) -> Array:
        parts = [
            self._bits(points[..., variable], length, *self.bounds[variable].tolist())
            for variable, length in enumerate(self.lengths)
        ]
        return np.concatenate(parts, axis=-1)

    @abstractmethod
    def _values(self, integers: Array) -> Array:
        """Turn the integers `(variable, point)` that the bits spell into values."""

    @abstractmethod
    def _bits(self, x: Array, length: int, low: float, high: float) -> Array:
        """Encode one variable."""


@dataclass(frozen=True, kw_only=True)
class Binary(BitCoding):
    """The chapter's coding: all zeros is the low bound, all ones the high, in equal steps.

    Args:
        precision: The largest step allowed, such as `1e-4`. Each variable gets the fewest
            bits that achieve it.
        bits: The bits for each variable, as one number or a list. With neither, it is 20.

    >>> Binary(precision=1e-4).over([(-3.0, 12.1), (4.1, 5.8)]).lengths
    (18, 15)
    >>> Binary(bits=10).over((1, 1024)).decode("0010101111")
    array([176.])
    """

    precision: float | None = None
    bits: int | tuple[int, ...] | None = None

    def __post_init__(self) -> None:
        if self.precision is not None and self.bits is not None:
            raise ValueError("Give precision= or bits=, not both: each decides the other.")
        if self.precision is not None:
            store(self, precision=positive("precision", self.precision))
        elif isinstance(self.bits, list | tuple | np.ndarray):
            store(self, bits=tuple(whole("bits", each, most=MAX_BITS) for each in self.bits))
        else:
            store(self, bits=whole("bits", 20 if self.bits is None else self.bits, most=MAX_BITS))

    def __repr__(self) -> str:
        setting = f"precision={self.precision:g}" if self.precision else f"bits={self.bits}"
        return f"{type(self).__name__}({setting})"

    @property
    def steps(self) -> Array:
        """The gap between neighbouring values of each variable."""
        low, high = self.bounds.T
        return np.asarray((high - low) / (2.0 ** np.array(self.lengths) - 1))

    def _lengths(self) -> list[int]:
        if self.precision is not None:
            return [_bits_for(high - low, self.precision) for low, high in self.bounds.tolist()]
        if isinstance(self.bits, int):
            return [self.bits] * len(self.bounds)
        if self.bits is None or len(self.bits) != len(self.bounds):
            raise ValueError(
                f"bits is {self.bits}, but there are {len(self.bounds)} variable(s). "
                "Give one number for each, or a single number for all."
            )
        return list(self.bits)

    @cached_property
    def _ruler(self) -> tuple[Array, Array, bool]:
        """The low bounds and the steps as columns, and whether rounding can overshoot the box."""
        low, high = self.bounds.T
        top = low + self.steps * (2.0 ** np.array(self.lengths) - 1)
        return low[:, None].copy(), self.steps[:, None], bool(np.any(top > high))

    def _values(self, integers: Array) -> Array:
        low, step, overshoots = self._ruler
        x: Array = low + step * integers
        return np.minimum(x, self.bounds[:, 1:]) if overshoots else x

    def _bits(self, x: Array, length: int, low: float, high: float) -> Array:
        share = (x - low) / (high - low or 1)
        return bit_strings.from_integer(np.rint(share * (2**length - 1)), length)


class Gray(Binary):
    """Like `Binary`, but in Gray code, so that neighbouring values differ in one bit.

    >>> Gray(bits=10).over((0, 1023)).decode(["0011111000", "0011101000"]).ravel()
    array([175., 176.])
    """

    def _values(self, integers: Array) -> Array:
        return super()._values(fast.from_gray(integers))

    def _bits(self, x: Array, length: int, low: float, high: float) -> Array:
        return bit_strings.to_gray(super()._bits(x, length, low, high))


@dataclass(frozen=True, kw_only=True)
class FixedPoint(BitCoding):
    """A sign bit (1 for minus), then the bits before and after the binary point.

    The defaults are those of Liang, Zhou and Li. A value outside the box decodes to its edge.

    >>> FixedPoint(integer_bits=2, fraction_bits=2).over((-4, 4)).decode("1 01 10")
    array([-1.5])
    """

    integer_bits: int = 4
    fraction_bits: int = 11

    def __post_init__(self) -> None:
        store(
            self,
            integer_bits=whole("integer_bits", self.integer_bits, least=0),
            fraction_bits=whole("fraction_bits", self.fraction_bits, least=0),
        )
        digits = self.integer_bits + self.fraction_bits
        whole("integer_bits + fraction_bits", digits, most=MAX_BITS - 1)

    @property
    def steps(self) -> Array:
        """The gap between neighbouring values of each variable."""
        return np.full(len(self.bounds), 2.0**-self.fraction_bits)

    def _lengths(self) -> list[int]:
        reach, needed = 2**self.integer_bits, np.abs(self.bounds).max()
        if needed > reach:
            raise ValueError(
                f"With integer_bits={self.integer_bits} the coding ends at ±{reach}, but the "
                f"bounds reach {needed:g}. Use integer_bits={math.ceil(math.log2(needed))}."
            )
        return [1 + self.integer_bits + self.fraction_bits] * len(self.bounds)

    def _values(self, integers: Array) -> Array:
        sign_bit = 2.0 ** (self.integer_bits + self.fraction_bits)
        x = np.where(integers < sign_bit, integers, sign_bit - integers) / 2**self.fraction_bits
        return np.asarray(np.minimum(np.maximum(x, self.bounds[:, :1]), self.bounds[:, 1:]))

    def _bits(self, x: Array, length: int, low: float, high: float) -> Array:
        size = np.minimum(np.rint(np.abs(x) * 2**self.fraction_bits), 2 ** (length - 1) - 1)
        return bit_strings.from_integer(size + (x < 0) * 2 ** (length - 1), length)


def usual_coding(integrality: Array, otherwise: Coding) -> Coding:
    """Return `Integer()` for a problem whose variables are all whole numbers."""
    return Integer() if integrality.all() else otherwise


def coding_for(problem: Problem, given: Coding | None, otherwise: Coding) -> Coding:
    """Return the coding that was asked for, or else the one that suits the problem."""
    if not problem.permutation:
        if isinstance(given, Permutation):
            raise ValueError(f"Permutation() {permutations.NEEDS_THE_PROBLEM}")
        return given or usual_coding(problem.integrality, otherwise)
    if not (given is None or isinstance(given, Permutation)):
        raise ValueError(
            f"{given!r} cannot hold a permutation: it would repeat items. Leave coding out."
        )
    return given or Permutation()


def _bits_for(width: float, precision: float) -> int:
    if 0 < width < precision:
        raise ValueError(
            f"precision={precision:g} is wider than a variable's whole range, {width:g}. "
            "It is the largest step allowed: for four decimal places write precision=1e-4."
        )
    for length in range(1, MAX_BITS + 1):
        # The allowance keeps 0.1 over (0, 0.7) at three bits, whatever the rounding.
        if width / (2**length - 1) <= precision * (1 + 1e-12):
            return length
    raise ValueError(
        f"precision={precision:g} over a range of {width:g} needs more bits than the limit of "
        f"{MAX_BITS} for a variable. Ask for less, narrow the bounds, or use Real()."
    )
