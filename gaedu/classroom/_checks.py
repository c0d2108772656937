"""Judging the answer to an exercise, and the tools that checks are written with.

`_exercises/__init__.py` shows how to write a check.
"""

import copy
import difflib
import dis
import inspect
import math
import re
import warnings
from collections.abc import Callable, Iterable, Mapping
from collections.abc import Set as AbstractSet
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any, Literal

import numpy as np

from gaedu.classroom._exercises import all_checks

_LONGEST_SHOWN = 40  # Items of a list in a message.
_OPENINGS = {"not attempted": "○ Not attempted yet.", "wrong": "✗ Not yet.", "right": "✓ Right."}


class Wrong(Exception):
    """Raised by a check. The message tells the learner what is wrong and what to try."""


class _NotAttempted(BaseException):
    """The answer still has a `...` in it. No `except Exception` on the way out may catch this."""


class _UnknownExercise(LookupError):
    """No lesson has an exercise of this name."""


@dataclass(frozen=True)
class Verdict:
    status: Literal["not attempted", "wrong", "right"]
    message: str


def check(name: str, answer: object) -> None:
    """Say whether `answer`, a value or a function, solves the exercise called `name`."""
    try:
        verdict = judge(name, answer)
    except _UnknownExercise as error:
        print(error)
    else:
        print(f"{_OPENINGS[verdict.status]} {verdict.message}".rstrip())


def judge(name: str, answer: object) -> Verdict:
    """The verdict that `check` prints."""
    checks = all_checks()
    if not isinstance(name, str) or name not in checks:
        close = difflib.get_close_matches(str(name), checks, n=1)
        advice = f"Did you mean {close[0]!r}?" if close else 'Write check("its-name", answer).'
        raise _UnknownExercise(f"There is no exercise called {describe(name)}. {advice}")
    try:
        _require_attempt(answer)
        with warnings.catch_warnings(action="ignore"):  # A warning would print a file's path.
            return Verdict("right", checks[name](answer) or "")
    except _NotAttempted:
        return Verdict("not attempted", "Replace each ... with your answer and run the cell again.")
    except Wrong as wrong:
        return Verdict("wrong", str(wrong))
    except Exception as error:
        if _stumbled_on_dots(error):
            return judge(name, ...)
        advice = "Compare the form of your answer with what the exercise asks for."
        return Verdict("wrong", _report("The check stopped.", {"error": _error(error)}, advice))


def expect_value(
    answer: Any,
    expected: Any,
    *,
    mistakes: Mapping[Any, str] | Iterable[tuple[Any, str]] = (),
    hint: str = "",
    tolerance: float = 0.0,
) -> None:
    """Raise `Wrong`, without giving `expected` away, unless the answer is the same.

    `mistakes` pairs typical wrong values with their hints, and `hint` serves for any other.
    `tolerance` is absolute: give one if the learner may type a rounded number. In a
    text answer, capitals and outer spaces do not count.
    """

    def matches(value: Any) -> bool:
        if isinstance(answer, str) and isinstance(value, str):
            return answer.strip().casefold() == value.strip().casefold()
        return same(answer, value, tolerance)

    _require_attempt(answer)
    if matches(expected):
        return
    pairs = mistakes.items() if isinstance(mistakes, Mapping) else mistakes
    fitting = next((advice for value, advice in pairs if matches(value)), "")
    advice = fitting or _form_hint(answer, expected) or hint
    raise Wrong(_report(f"Your answer is {describe(answer)}.", {}, advice))


def expect_function(
    answer: Any,
    reference: Callable[..., Any],
    cases: Iterable[Any],
    *,
    mistakes: Iterable[tuple[Callable[..., Any], str]] = (),
    hint: str = "",
    tolerance: float = 0.0,
) -> None:
    """Raise `Wrong` at the first case on which the answer differs from `reference`.

    A case is a tuple of arguments; anything else is the only argument. Put the simplest first.
    `mistakes` pairs typical wrong functions with their hints, and `hint` serves for any other.
    Every function gets its own copy of the arguments, random generators included.
    """
    calls = [case if isinstance(case, tuple) else (case,) for case in cases]
    if not calls:
        raise ValueError("expect_function needs at least one case")

    def agreement(mistake: Callable[..., Any], arguments: tuple[Any, ...]) -> bool:
        try:
            ours, theirs = mistake(*copy.deepcopy(arguments)), answer(*copy.deepcopy(arguments))
        except Exception:  # Wrong functions may well fail on some cases.
            return False
        return same(theirs, ours, tolerance)

    for arguments in calls:
        expected = reference(*copy.deepcopy(arguments))
        returned = call(answer, *copy.deepcopy(arguments))
        if same(returned, expected, tolerance):
            continue
        # Two mistakes can coincide on one case, so the one that fits most cases gives the hint.
        fitting = [pair for pair in mistakes if agreement(pair[0], arguments)]
        fitting.sort(key=lambda pair: -sum(agreement(pair[0], other) for other in calls))
        advice = fitting[0][1] if fitting else _form_hint(returned, expected) or hint
        facts = {
            "call": _call_text(answer, arguments, {}),
            "returned": describe(returned),
            "expected": describe(expected),
        }
        raise Wrong(_report("Your function gives a different result here.", facts, advice))


def call(answer: Any, /, *arguments: Any, **keywords: Any) -> Any:
    """What the learner's function returns. Raises `Wrong` if it fails or returns nothing.

    It gets copies of the arguments. Only a random generator is shared, so that repeated
    calls draw new numbers.
    """
    _require_attempt(answer)
    if not callable(answer):
        advice = "Give check the function itself: its name, with no brackets after it."
        raise Wrong(_report(f"Your answer is {describe(answer)}, not a function.", {}, advice))
    shared = {id(x): x for x in (*arguments, *keywords.values()) if _is_generator(x)}
    copies, keyword_copies = copy.deepcopy((arguments, keywords), shared)
    try:
        returned = answer(*copies, **keyword_copies)
    except (Exception, SystemExit) as error:
        if _stumbled_on_dots(error):
            raise _NotAttempted from None
        facts = {"call": _call_text(answer, arguments, keywords), "error": _error(error)}
        advice = "Make this call in a new cell to see the line that fails."
        raise Wrong(_report("Your function stopped with an error.", facts, advice)) from None
    if _has_dots(returned) or (returned is None and _has_line_of_dots(answer)):
        raise _NotAttempted
    if returned is None:
        facts = {"call": _call_text(answer, arguments, keywords)}
        advice = "Hand the result back with `return`, on every path. Printing it is not enough."
        raise Wrong(_report("Your function returned nothing.", facts, advice))
    return returned


def same(value: Any, expected: Any, tolerance: float = 0.0) -> bool:
    """Whether two values agree but for rounding, be they lists, tuples or arrays.

    >>> same(np.array([0.1 + 0.2, 1]), (0.3, 1)), same(2**40 + 1, 2**40), same([1], 1)
    (True, False, False)
    """
    value, expected = _plain(value), _plain(expected)
    if isinstance(expected, list):
        if not isinstance(value, list) or len(value) != len(expected):
            return False
        return all(same(a, b, tolerance) for a, b in zip(value, expected, strict=True))
    if isinstance(expected, Mapping):
        if not isinstance(value, Mapping) or value.keys() != expected.keys():
            return False
        return all(same(value[key], expected[key], tolerance) for key in expected)
    if isinstance(expected, AbstractSet) and isinstance(value, list):
        return len(value) == len(expected) and all(
            any(same(item, member, tolerance) for item in value) for member in expected
        )
    if isinstance(expected, Integral) and isinstance(value, Integral):
        return abs(int(value) - int(expected)) <= tolerance
    if isinstance(expected, Real) and isinstance(value, Real):
        relative = 1e-12 if isinstance(expected, Integral) else 1e-7
        close = math.isclose(value, expected, rel_tol=relative, abs_tol=tolerance + 1e-12)
        return close or (math.isnan(value) and math.isnan(expected))
    return bool(value == expected)


def describe(value: Any) -> str:
    """A value as a message shows it: short, and the same on every machine.

    >>> describe((np.array([1, 0]), np.float64(1 / 3), "01"))
    "([1, 0], 0.33333333, '01')"
    """
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, float):
        return repr(float(f"{value:.8g}"))
    if isinstance(value, Mapping):
        return _listing("{}", [f"{describe(key)}: {describe(value[key])}" for key in value])
    if isinstance(value, AbstractSet):
        return _listing("{}", sorted(map(describe, value)))
    if isinstance(value, list | tuple):
        items = [describe(item) for item in value[: _LONGEST_SHOWN + 1]]
        return _listing("()" if isinstance(value, tuple) else "[]", items)
    if _is_generator(value):
        return "rng"
    if inspect.isroutine(value) or inspect.isclass(value):
        return value.__name__
    return _tidy(repr(value))


def _plain(value: Any) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    return list(value) if isinstance(value, tuple | range) else value


def _is_generator(value: object) -> bool:
    return isinstance(value, np.random.Generator)


def _listing(brackets: str, items: list[str]) -> str:
    shown = items if len(items) <= _LONGEST_SHOWN else [*items[:_LONGEST_SHOWN], "…"]
    return brackets[0] + ", ".join(shown) + brackets[1]


def _tidy(text: str) -> str:
    """Text without memory addresses, and of a length that can be read."""
    text = re.sub(r" at 0x[0-9a-fA-F]+", "", text)
    return text if len(text) <= 400 else text[:400] + "…"


def _error(error: BaseException) -> str:
    return _tidy(f"{type(error).__name__}: {error}")


def _call_text(function: Any, arguments: Iterable[Any], keywords: Mapping[str, Any]) -> str:
    name = getattr(function, "__name__", "")
    parts = [*map(describe, arguments), *(f"{k}={describe(v)}" for k, v in keywords.items())]
    return f"{name if name.isidentifier() else 'your_function'}({', '.join(parts)})"


def _report(opening: str, facts: Mapping[str, str], hint: str) -> str:
    lines = [opening, *(f"  {name + ':':<9} {fact}" for name, fact in facts.items())]
    return "\n".join([*lines, f"Hint: {hint}"] if hint else lines)


def _form(value: Any) -> str:
    value = _plain(value)
    if isinstance(value, list):
        return "a list, a tuple or an array"
    forms = {bool: "True or False", Real: "a number", str: "a string", Mapping: "a dictionary"}
    return next((form for kind, form in forms.items() if isinstance(value, kind)), "")


def _form_hint(value: Any, expected: Any) -> str:
    """A hint for a value of the wrong kind."""
    wanted = _form(expected)
    return f"The result should be {wanted}." if wanted and wanted != _form(value) else ""


def _require_attempt(answer: object) -> None:
    if _has_dots(answer) or _is_empty_function(answer):
        raise _NotAttempted


def _has_dots(value: object) -> bool:
    if isinstance(value, Mapping):
        value = list(value.values())
    if isinstance(value, np.ndarray) and value.dtype == object:
        value = value.tolist()
    if isinstance(value, list | tuple | AbstractSet):
        return any(_has_dots(item) or _is_empty_function(item) for item in value)
    return value is ...


def _is_empty_function(answer: object) -> bool:
    """Whether a function does nothing but return None or `...`. Its source may not be at hand."""
    if not inspect.isfunction(answer) or len(answer.__code__.co_code) > 16:
        return False
    return all(
        step.opname in ("RESUME", "NOP", "RETURN_VALUE")
        or (step.opname in ("LOAD_CONST", "RETURN_CONST") and step.argval in (None, ...))
        for step in dis.get_instructions(answer)
    )


def _has_line_of_dots(function: Any) -> bool:
    try:
        source = inspect.getsource(function)
    except (OSError, TypeError):
        return False
    return re.search(r"^\s*\.\.\.\s*(#.*)?$", source, re.MULTILINE) is not None


def _stumbled_on_dots(error: BaseException) -> bool:
    """Whether an error comes from calculating with a `...` that is still to be filled in."""
    return re.search(r"'ellipsis'|\"ellipsis\"|(type|not) ellipsis", str(error)) is not None
