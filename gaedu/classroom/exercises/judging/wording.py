"""How a message is laid out, and how it speaks of a value or an error."""

import inspect
import linecache
import re
import sys
import traceback
from collections.abc import Iterator, Mapping
from collections.abc import Set as AbstractSet
from decimal import Decimal
from numbers import Real
from types import FrameType
from typing import Any

import numpy as np

_MOST_ITEMS = 40
_MOST_CHARACTERS = 300
_LIBRARIES = {"gaedu", "numpy", "scipy", *sys.stdlib_module_names}


class Wrong(Exception):
    """Raised by a check: what happened, then any named facts, then what to try.

    >>> print(Wrong("It differs.", "Count from 0.", returned="1"))
    It differs.
      returned: 1
    Hint: Count from 0.
    """

    def __init__(self, opening: str, hint: str = "", **facts: str) -> None:
        lines = [opening, *(f"  {name + ':':<9} {fact}" for name, fact in facts.items() if fact)]
        super().__init__("\n".join([*lines, f"Hint: {hint}"] if hint else lines))


def describe(value: Any) -> str:
    """A value as a message shows it: short, and the same on every machine.

    >>> describe((np.array([1, 0]), np.float64(1 / 3), "01"))
    "([1, 0], 0.33333333, '01')"
    >>> describe((6,))
    '(6,)'
    """
    return _tidy(_spelled(value))


def kind(value: Any) -> str:
    """What sort of thing a value is, with its size.

    >>> kind(np.ones((3, 2))), kind([1, 2]), kind([[1], [2, 3]]), kind(np.int8(3))
    ('an array of shape (3, 2)', 'a list of 2 numbers', 'a list of 2 lists', 'a number')
    """
    if isinstance(value, np.ndarray) and value.ndim:
        content = " of text" if value.dtype.kind in "US" else ""
        return f"an array{content} of shape {value.shape}"
    if isinstance(value, list | tuple):
        nouns = {_noun(item) for item in value}
        noun = nouns.pop() if len(nouns) == 1 else "item"
        plural = noun if len(value) == 1 else noun.replace("dictionary", "dictionarie") + "s"
        return f"a {_noun(value)} of {len(value)} {plural}"
    if inspect.isclass(value):
        return f"the class {value.__name__}"
    noun = _noun(value)
    return "None" if value is None else f"{'an' if noun[0] in 'aeiouAEIOU' else 'a'} {noun}"


def error_facts(error: BaseException) -> dict[str, str]:
    """The error, and the last line of the learner's own code on the way to it."""
    lines = [
        linecache.getline(frame.f_code.co_filename, number).strip()
        for frame, number in traceback.walk_tb(error.__traceback__)
        if is_learners(frame)
    ]
    text = f"{type(error).__name__}: {error}".strip()
    return {"line": _tidy(lines[-1]) if lines else "", "error": _tidy(text)}


def is_learners(frame: FrameType) -> bool:
    return str(frame.f_globals.get("__name__")).partition(".")[0] not in _LIBRARIES


def _noun(value: Any) -> str:
    if isinstance(value, np.ndarray | np.generic):
        return "array" if value.ndim else _noun(value.item())
    nouns: dict[Any, str] = {
        bool: "truth value",
        Real: "number",
        Decimal: "number",
        complex: "complex number",
        str: "string",
        Mapping: "dictionary",
        AbstractSet: "set",
        Iterator: "iterator",
    }
    other = "function" if callable(value) else type(value).__name__
    return next((noun for sort, noun in nouns.items() if isinstance(value, sort)), other)


def _spelled(value: Any) -> str:
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, int) and value.bit_length() > 1000:  # Python refuses to print some.
        return "a number of hundreds of digits"
    if isinstance(value, float):
        return repr(float(f"{value:.8g}"))
    if isinstance(value, Mapping):
        return _listing("{}", [f"{_spelled(key)}: {_spelled(value[key])}" for key in value])
    if isinstance(value, AbstractSet):
        return _listing("{}", sorted(map(_spelled, value)))
    if isinstance(value, list | tuple):
        items = [_spelled(item) for item in value[: _MOST_ITEMS + 1]]
        if isinstance(value, tuple) and len(items) == 1:
            return f"({items[0]},)"
        return _listing("()" if isinstance(value, tuple) else "[]", items)
    if inspect.isroutine(value) or inspect.isclass(value):
        return value.__name__
    return repr(value)


def _listing(brackets: str, items: list[str]) -> str:
    shown = items if len(items) <= _MOST_ITEMS else [*items[:_MOST_ITEMS], "…"]
    return brackets[0] + ", ".join(shown) + brackets[1]


def _tidy(text: str) -> str:
    """Text without memory addresses, and of a length that can be read."""
    text = re.sub(r" at 0x[0-9a-fA-F]+", "", text)
    return text if len(text) <= _MOST_CHARACTERS else text[:_MOST_CHARACTERS] + "…"
