"""Judging an answer against the one right value, or the one right function."""

import contextlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from gaedu.classroom.exercises.judging.attempts import require_attempt
from gaedu.classroom.exercises.judging.calling import NOT_A_POWER, call, call_text, fresh, quiet
from gaedu.classroom.exercises.judging.comparing import near, rounding, same
from gaedu.classroom.exercises.judging.forms import form_hint, numbers
from gaedu.classroom.exercises.judging.wording import Wrong, describe

Function = Callable[..., Any]

_PER_CENT = "That is in per cent. Give a number from 0 to 1."


def expect_value(
    answer: Any,
    expected: Any,
    *,
    mistakes: Mapping[Any, str] | Iterable[tuple[Any, str]] = (),
    hint: str = "",
    tolerance: float = 0.0,
    subject: str = "Your answer is",
) -> None:
    """Raise `Wrong`, without giving `expected` away, unless the answer is the same.

    A float may be rounded, and an int may not. `mistakes` pairs typical wrong values with their
    hints, and `hint` serves for any other. `tolerance` is for a question that asks "about".
    """
    require_attempt(answer)
    if _agrees(answer, expected, tolerance):
        return
    pairs = mistakes.items() if isinstance(mistakes, Mapping) else mistakes
    fitting = next((advice for value, advice in pairs if _agrees(answer, value, tolerance)), "")
    advice = fitting or form_hint(answer, expected) or _digits_hint(answer, expected, hint) or hint
    raise Wrong(f"{subject} {describe(answer)}.", advice)


def expect_choice(answer: Any, right: str, *, mistakes: Mapping[str, str]) -> None:
    """Judge the letter of an option. `mistakes` has a hint for each of the other letters."""
    require_attempt(answer)
    letter = answer.strip(" ().").lower() if isinstance(answer, str) else ""
    if letter in mistakes:
        raise Wrong(f"You chose ({letter}).", mistakes[letter])
    if letter != right:
        options = ", ".join(f'"{each}"' for each in sorted([right, *mistakes]))
        raise Wrong(f"Your answer is {describe(answer)}.", f"Give one of these: {options}.")


def expect_direction(
    answer: Any, expected: tuple[float, float], *, mistakes: Mapping[Any, str], hint: str
) -> None:
    """Like `expect_value`, with a hint of its own for the right direction at another length."""
    given = numbers(answer, (2,), "two numbers, one for each variable")
    if given @ expected > 0.9999 * np.hypot(*given) * np.hypot(*expected):
        hint = "That points the right way, but has another length. Do not rescale it."
    expect_value(answer, expected, mistakes=mistakes, hint=hint)


def expect_function(
    answer: Any,
    reference: Function,
    cases: Iterable[Any],
    *,
    mistakes: Iterable[tuple[Function, str]] = (),
    hint: str = "",
    form: str = "",
    errors: Mapping[str, str] | None = None,
    tolerance: float = 0.0,
) -> None:
    """Raise `Wrong` with the first case on which the answer differs from `reference`.

    Args:
        answer: The learner's function. Its floats may be rounded.
        reference: A right function.
        cases: Tuples of arguments, the simplest first. Anything else is the only argument.
        mistakes: Typical wrong functions with their hints. One must fit on every case.
        hint: For any other wrong result.
        form: Added to the hint for a result of the wrong shape or type.
        errors: As in `call`.
        tolerance: For a result that may be found numerically.
    """
    calls = [case if isinstance(case, tuple) else (case,) for case in cases]
    if not calls:
        raise ValueError("expect_function needs at least one case")
    results, failure = _results(answer, calls, errors)
    calls = calls[: len(results)]
    expected = [reference(*fresh(arguments)) for arguments in calls]
    if failure and NOT_A_POWER in str(failure):  # It explains the earlier cases with ints too.
        raise failure
    if _agrees(results, expected, tolerance):
        if failure:
            raise failure
        return

    misses = [i for i in range(len(calls)) if not same(results[i], expected[i], tolerance)]
    first = next((i for i in misses if rounding(results[i], expected[i]) != "fine"), misses[0])
    wrong_form = form_hint(results[first], expected[first])
    advice = (
        next((text for each, text in mistakes if _fits(each, calls, results, first)), "")
        or (wrong_form and f"{wrong_form} {form}".strip())
        or _pattern_hint(results, expected, hint)
        or hint
    )
    raise Wrong(
        "Your function gives a different result here.",
        advice,
        call=call_text(answer, *calls[first]),
        returned=describe(results[first]),
        expected=describe(expected[first]),
    )


def _agrees(value: Any, expected: Any, tolerance: float = 0.0) -> bool:
    return same(value, expected, tolerance) or rounding(value, expected) == "fine"


def _results(
    answer: Any, calls: Sequence[tuple[Any, ...]], errors: Mapping[str, str] | None
) -> tuple[list[Any], Wrong | None]:
    """What the function returns up to its first failure. Only its first call may print."""
    results = [call(answer, *calls[0], errors=errors)]
    with quiet():
        for arguments in calls[1:]:
            try:
                results.append(call(answer, *arguments, errors=errors))
            except Wrong as failure:
                return results, failure
    return results, None


def _fits(
    mistake: Function, calls: Sequence[tuple[Any, ...]], results: Sequence[Any], shown: int
) -> bool:
    """Whether a mistake explains the result that is shown, and all others that it can give."""
    ours = {}
    for place, arguments in enumerate(calls):
        with contextlib.suppress(ArithmeticError, ValueError):  # It is a wrong function, after all.
            ours[place] = mistake(*fresh(arguments))
    return shown in ours and _agrees([results[place] for place in ours], list(ours.values()))


def _pattern_hint(results: list[Any], expected: list[Any], hint: str) -> str:
    """A hint from the way in which all the results differ."""
    if len(results) < 3:
        return ""
    if all(same(each, results[0]) for each in results):
        return f"It returns the same for every input that the check tries. {hint}"
    if digits := _digits_hint(results, expected, hint):
        return digits
    if near(results, expected):
        return f"Your results are close. If they are estimates, find the exact formula. {hint}"
    return ""


def _digits_hint(value: Any, expected: Any, hint: str) -> str:
    # With so few digits, a wrong answer can round to the same as the right one.
    if rounding(value, expected) in ("coarse", "whole"):
        return f"If you rounded, give more digits. If not: {hint}"
    with contextlib.suppress(TypeError, ValueError):  # Not everything is an array of numbers.
        shares = np.asarray(expected, dtype=float)
        if np.all((shares >= 0) & (shares <= 1)) and rounding(value, 100 * shares):
            return _PER_CENT
    return ""
