"""Calling the learner's function, and writing the call so that the learner can repeat it."""

import contextlib
import copy
import inspect
import io
import math
import traceback
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

import gaedu as ga
from gaedu.classroom.exercises.judging.attempts import (
    NotAttempted,
    has_line_of_dots,
    require_attempt,
    stumbled_on_dots,
)
from gaedu.classroom.exercises.judging.forms import misshapen
from gaedu.classroom.exercises.judging.wording import Wrong, error_facts, is_learners, kind

NOT_A_POWER = "In Python, ^ is not a power. For a power, write **, as in x**2."

_LONGEST_CALL = 300
_SHAPES_CLASH = (
    "Two arrays have shapes that do not fit together, and the error names both. "
    "Counted from the last axis, their sizes must be equal, or one of them 1."
)


@dataclass(frozen=True)
class Written:
    """An argument given as code, which a message can show: a function, or a large array.

    The code may use `np` and `ga`, which every lesson has. `stand_in` is passed in its place, if
    the true argument is a secret.
    """

    code: str
    stand_in: Any = None

    def value(self) -> Any:
        return self.stand_in or eval(self.code, {"__name__": __name__, "np": np, "ga": ga})


def fresh(arguments: Sequence[Any]) -> list[Any]:
    """Copies that a function may change. A generator is shared, so that it draws new numbers."""
    return [
        each.value()
        if isinstance(each, Written)
        else (each if isinstance(each, np.random.Generator) else copy.deepcopy(each))
        for each in arguments
    ]


def call(answer: Any, /, *arguments: Any, errors: Mapping[str, str] | None = None) -> Any:
    """What the learner's function returns. Raises `Wrong` if it fails or returns nothing.

    `errors` pairs words of an error message with the hint for that error.
    """
    require_attempt(answer)
    if not callable(answer):
        raise misshapen(answer, "check the function itself: its name, with no brackets after it")
    try:
        returned = answer(*fresh(arguments))
    except Wrong:
        raise
    except (Exception, SystemExit) as error:
        if stumbled_on_dots(error):
            raise NotAttempted from None
        text = call_text(answer, *arguments)
        given = {"call": text} if text else {"given": ", ".join(map(kind, arguments))}
        hint = _signature_hint(answer, arguments) or error_hint(error, errors or {})
        hint = hint or ("Make this call in a new cell to see the whole error." if text else "")
        opening = "Your function stopped with an error."
        raise Wrong(opening, hint, **given, **error_facts(error)) from None
    require_attempt(returned)
    if returned is None and has_line_of_dots(answer):
        raise NotAttempted
    if returned is None:
        hint = "Hand the result back with `return`, on every path. Printing it is not enough."
        raise Wrong("Your function returned nothing.", hint, call=call_text(answer, *arguments))
    return returned


@contextlib.contextmanager
def quiet() -> Iterator[None]:
    """Hide what is printed. Over many calls, a learner's `print` would run on for pages."""
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        yield


def error_hint(error: BaseException, errors: Mapping[str, str]) -> str:
    """The first hint whose words are in the error, or the usual one for errors of its sort."""
    usual = {
        "broadcast": _SHAPES_CLASH,
        "operand type(s) for ^": NOT_A_POWER,
        "ufunc 'bitwise_xor' not supported": NOT_A_POWER,
        "truth value of an array": (
            "An if, and, or, min or max was given a whole array, where it needs one value. "
            "Loop over the elements, or use np.where, np.minimum or np.maximum."
        ),
        "NameError": "Check the spelling, and that you have run the cell that defines this name.",
        "RecursionError": "The function calls itself without end. It needs a case that stops.",
    }
    text = f"{type(error).__name__}: {error}"
    return next((hint for words, hint in [*errors.items(), *usual.items()] if words in text), "")


def call_text(function: Any, *arguments: Any) -> str:
    """The call as code that runs in the learner's notebook, or nothing if there is no such code.

    >>> call_text(max, np.array([1.5, np.inf]), (2,), Written("np.ones(99)"))
    'max(np.array([1.5, np.inf]), (2,), np.ones(99))'
    """
    if any(isinstance(each, np.random.Generator) for each in arguments):  # Its state is unknown.
        return ""
    if any(isinstance(each, np.ndarray) and each.size > _LONGEST_CALL / 3 for each in arguments):
        return ""
    text = f"{_function_name(function)}({', '.join(map(_code, arguments))})"
    return text if len(text) <= _LONGEST_CALL else ""


def _function_name(function: Any) -> str:
    """The learner's name for a function, which a lambda or a partial does not know itself."""
    own = getattr(function, "__name__", "")
    for frame, _ in traceback.walk_stack(inspect.currentframe()):
        if is_learners(frame):
            names = [name for name, value in frame.f_globals.items() if value is function]
            names = [name for name in names if not name.startswith("_")]
            if names:
                return own if own in names else names[-1]
    return own if own.isidentifier() else "your_function"


def _code(value: Any) -> str:
    if isinstance(value, Written):
        return value.code
    if isinstance(value, np.ndarray):
        return f"np.array({_code(value.tolist())})"
    if isinstance(value, list):
        return f"[{', '.join(map(_code, value))}]"
    if isinstance(value, np.generic):
        return _code(value.item())
    return "np.inf" if isinstance(value, float) and value == math.inf else repr(value)


def _signature_hint(function: Any, arguments: Sequence[Any]) -> str:
    try:
        signature = inspect.signature(function)
    except (TypeError, ValueError):  # Some built-in functions have none.
        return ""
    try:
        signature.bind(*arguments)
    except TypeError:
        count = f"{len(arguments)} argument{'s' * (len(arguments) != 1)}"
        return f"The check passes {count}. Keep the `def` line that the exercise came with."
    return ""
