"""Taking an answer apart. A wrong form gets a message that names what came and what is wanted."""

import difflib
from collections.abc import Collection, Iterator, Mapping
from dataclasses import fields, replace
from typing import Any, TypeVar

import numpy as np

import gaedu as ga
from gaedu.classroom.exercises.judging.comparing import leaves, plain
from gaedu.classroom.exercises.judging.wording import Wrong, describe, kind
from gaedu.typing import Array

T = TypeVar("T")

_ANSWER = "Your answer is"


def numbers(
    value: Any, shape: tuple[int, ...], wanted: str, subject: str = _ANSWER, **facts: str
) -> Array:
    """`value` as an array of finite floats, which must have this shape."""
    try:
        array = np.asarray(value if _is_numeric_array(value) else plain(value))
    except ValueError:  # Its rows differ in length.
        array = np.array(None)
    if array.dtype == object and all(isinstance(item, int | float) for item in array.flat):
        array = array.astype(float)
    if array.shape != shape or not _is_numeric_array(array):
        raise misshapen(value, wanted, subject, **facts)
    if not np.isfinite(array).all():
        hint = (
            "Every number must be finite. If you computed it, look for a division by zero, "
            "an overflow, or the root or logarithm of a negative."
        )
        raise Wrong(f"{subject} {describe(value)}, with NaN or infinity.", hint, **facts)
    return array.astype(float)


def parts(value: Any, count: int, wanted: str, subject: str = _ANSWER, **facts: str) -> list[Any]:
    """The items of a list, a tuple or an array, of which there must be `count`."""
    is_sequence = isinstance(value, list | tuple | range | np.ndarray) and np.iterable(value)
    if not is_sequence or len(value) != count:
        raise misshapen(value, wanted, subject, **facts)
    return list(value)


def as_bits(value: Any) -> Array | None:
    """The bits of a string or a list, or None if it holds anything else."""
    try:
        return ga.bits.parse(value) if np.iterable(value) else None
    except (TypeError, ValueError):
        return None


def dictionary(value: Any, keys: Collection[str]) -> Mapping[str, Any]:
    """A dictionary with exactly these keys."""
    wanted = f"a dictionary with the keys {', '.join(map(repr, keys))}"
    if not isinstance(value, Mapping):
        raise misshapen(value, wanted)
    if set(value) != set(keys):
        raise Wrong(f"Your dictionary has the keys {describe(list(value))}.", f"Give {wanted}.")
    return value


def instance(value: Any, wanted: type[T]) -> T:
    """One of the package's algorithms, built."""
    name = f"ga.{wanted.__name__}(...)"
    if value is wanted:
        raise misshapen(value, f"the algorithm itself, with its brackets: {name}")
    if not isinstance(value, wanted):
        raise misshapen(value, f"a {name} with your settings")
    return value


def with_settings(algorithm: ga.SimpleGA, settings: Any) -> ga.SimpleGA:
    """The algorithm, changed by a learner's dictionary."""
    if not isinstance(settings, Mapping):
        raise misshapen(settings, 'a dictionary of settings, such as {"elites": 2}')
    names = [field.name for field in fields(algorithm)]
    for name in settings:
        if name not in names:
            close = difflib.get_close_matches(str(name), names, n=1)
            guess = f"Did you mean {close[0]!r}? " if close else ""
            hint = f"{guess}The settings are {', '.join(names)}."
            raise Wrong(f"SimpleGA has no setting called {describe(name)}.", hint)
    try:
        return replace(algorithm, **settings)
    except (TypeError, ValueError) as error:
        raise Wrong("SimpleGA cannot be built with these settings.", str(error)) from None


def misshapen(value: Any, wanted: str, subject: str = _ANSWER, **facts: str) -> Wrong:
    return Wrong(f"{subject} {kind(value)}.", f"Give {wanted}.{_remedy(value, wanted)}", **facts)


def form_hint(value: Any, expected: Any) -> str:
    """What came and what is wanted, or nothing if the form is right."""
    pairs = leaves(value, expected)
    if pairs is not None and all(_sort(a) is _sort(b) for a, b in pairs):
        return ""
    shape = np.shape(expected)
    wanted = kind(expected)
    if shape:
        items = "strings" if isinstance(np.ravel(expected)[0], str) else "numbers"
        wanted = f"{shape[0]} {items}, in a list, a tuple or an array"
    return f"That is {kind(value)}. Give {wanted}.{_remedy(value, wanted)}"


def _sort(value: Any) -> type:
    return float if isinstance(value, int | float) else type(value)


def _remedy(value: Any, wanted: str) -> str:
    if isinstance(value, Iterator):
        return " Put list(...) round it."
    if isinstance(value, str) and "number" in wanted and value.strip("+-0123456789.,/ ") == "":
        return " Leave out the quotes."
    return ""


def _is_numeric_array(value: Any) -> bool:
    return isinstance(value, np.ndarray) and value.dtype.kind in "biuf"
