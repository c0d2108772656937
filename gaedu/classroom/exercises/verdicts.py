"""The verdict on the answer to an exercise."""

import contextlib
import difflib
import random
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from gaedu.classroom.exercises.judging.attempts import (
    NotAttempted,
    require_attempt,
    stumbled_on_dots,
)
from gaedu.classroom.exercises.judging.wording import Wrong, describe, error_facts
from gaedu.classroom.exercises.lessons import all_checks

_OPENINGS = {"not attempted": "○ Not attempted yet.", "wrong": "✗ Not yet.", "right": "✓ Right."}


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
    except KeyboardInterrupt as interruption:
        hint = "If it seemed never to end, look for a loop that cannot stop."
        print(Wrong("The check was interrupted.", hint, line=error_facts(interruption)["line"]))
    else:
        print(f"{_OPENINGS[verdict.status]} {verdict.message}".rstrip())


def judge(name: str, answer: object) -> Verdict:
    """The verdict that `check` prints."""
    checks = all_checks()
    if not isinstance(name, str) or name not in checks:
        close = difflib.get_close_matches(describe(name).strip("'"), checks, n=1)
        advice = f"Did you mean {close[0]!r}?" if close else 'Write check("its-name", answer).'
        raise _UnknownExercise(f"There is no exercise called {describe(name)}. {advice}")
    try:
        require_attempt(answer)
        # A warning would print a file's path.
        with warnings.catch_warnings(action="ignore"), np.errstate(all="ignore"), _same_luck():
            return Verdict("right", checks[name](answer) or "")
    except NotAttempted:
        return Verdict("not attempted", "Replace each ... with your answer and run the cell again.")
    except Wrong as wrong:
        return Verdict("wrong", str(wrong))
    except (Exception, SystemExit) as error:
        if stumbled_on_dots(error):
            return judge(name, ...)
        advice = "Compare the form of your answer with what the exercise asks for."
        return Verdict("wrong", str(Wrong("The check stopped.", advice, **error_facts(error))))


@contextlib.contextmanager
def _same_luck() -> Iterator[None]:
    """An answer that uses `random` gets one verdict every time, and the reader's run goes on."""
    state = random.getstate()
    random.seed(0)
    try:
        yield
    finally:
        random.setstate(state)
