"""The problems of the course's sources, ready for `run`.

>>> float(rosenbrock().values([1, 1]))
0.0
"""

import string
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from gaedu.checks import whole
from gaedu.checks.bounds import points
from gaedu.problem import Problem
from gaedu.typing import Array

__all__ = [
    "camel",
    "cosines",
    "growing_wave",
    "phrase",
    "rosenbrock",
    "schaffer",
    "shubert",
    "sine",
    "square",
]


def square() -> Problem:
    """Maximise x² from 0 to 31: the chapter's first example."""
    return Problem(lambda x: x[0] ** 2, (0, 31), maximize=True, vectorized=True)


def sine(frequency: float = 20) -> Problem:
    """Maximise 21.5 + x₁ sin(4πx₁) + x₂ sin(frequency · πx₂).

    The chapter has a frequency of 20, and He and Liang have 29.
    """
    slow, fast = 4 * np.pi, frequency * np.pi

    def f(x: Array) -> Array:
        return np.asarray(21.5 + x[0] * np.sin(slow * x[0]) + x[1] * np.sin(fast * x[1]))

    return Problem(f, [(-3.0, 12.1), (4.1, 5.8)], maximize=True, vectorized=True)


def rosenbrock(variables: int = 2, low: float = -5.12, high: float = 5.12) -> Problem:
    """Minimise Rosenbrock's curved valley, or a chain of them. It is 0 where all x are 1."""

    def f(x: Array) -> Array:
        return np.asarray(np.sum(100 * (x[1:] - x[:-1] ** 2) ** 2 + (1 - x[:-1]) ** 2, axis=0))

    return Problem(f, [(low, high)] * whole("variables", variables, least=2), vectorized=True)


def schaffer(low: float = -100, high: float = 100, minimum: float = 0) -> Problem:
    """Minimise Schaffer's rings around the origin, where the value is `minimum`.

    Zhu and Liang have `minimum=-1`. Li and others search from 0 to 10.
    """

    def f(x: Array) -> Array:
        squared = x[0] ** 2 + x[1] ** 2
        ripple = (np.sin(np.sqrt(squared)) ** 2 - 0.5) / (1 + 0.001 * squared) ** 2
        return np.asarray(minimum + 0.5 + ripple)

    return Problem(f, [(low, high)] * 2, vectorized=True)


def shubert() -> Problem:
    """Minimise Shubert's product of two sums of cosines: Zhu and Liang's f₂."""

    def f(x: Array) -> Array:
        return np.asarray(np.prod(sum(i * np.cos((i + 1) * x + i) for i in range(1, 6)), axis=0))

    return Problem(f, [(-10, 10)] * 2, vectorized=True)


def cosines() -> Problem:
    """Minimise Zhu and Liang's f₃, a product of two pairs of cosines, from 0 to 3."""

    def f(x: Array) -> Array:
        across = np.cos(2 * np.pi * x[0]) + np.cos(2.5 * np.pi * x[0]) - 2.1
        return np.asarray(across * (2.1 - np.cos(3 * np.pi * x[1]) - np.cos(3.5 * np.pi * x[1])))

    return Problem(f, [(0, 3)] * 2, vectorized=True)


def camel() -> Problem:
    """Minimise the six-hump camel: Zhu and Liang's f₄."""

    def f(x: Array) -> Array:
        u, v = x[0] ** 2, x[1] ** 2
        return np.asarray((4 - 2.1 * u + u**2 / 3) * u + x[0] * x[1] + (4 * v - 4) * v)

    return Problem(f, [(-3, 3), (-2, 2)], vectorized=True)


def growing_wave() -> Problem:
    """Maximise x − exp(x / 2π) sin x from 0 to 6π: the first function of Li and others."""

    def f(x: Array) -> Array:
        return np.asarray(x[0] - np.exp(x[0] / (2 * np.pi)) * np.sin(x[0]))

    return Problem(f, (0, 6 * np.pi), maximize=True, vectorized=True)


def phrase(text: str = "tobeornottobe") -> Problem:
    """Maximise the number of characters that match `text`.

    Each variable is an index into the alphabet: a to z, then any other character of `text`.
    The problem's `describe` spells a point out.

    >>> phrase("Hi there").describe([27, 8, 26, 19, 7, 4, 17, 4])
    'Hi there'
    """
    if not isinstance(text, str) or not text:
        raise ValueError(f"A phrase is text with at least one character, but it is {text!r}.")
    alphabet = string.ascii_lowercase + "".join(sorted(set(text) - set(string.ascii_lowercase)))
    goal = np.array([alphabet.index(character) for character in text])
    return _Phrase(
        lambda x: np.sum(goal == x.T, axis=-1),
        [(0, len(alphabet) - 1)] * len(text),
        maximize=True,
        vectorized=True,
        integrality=True,
        alphabet=alphabet,
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class _Phrase(Problem):
    alphabet: str

    def describe(self, x: ArrayLike) -> str:
        return "".join(self.alphabet[round(index)] for index in points(x, self.variables).tolist())
