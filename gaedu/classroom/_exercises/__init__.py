"""The checks of the exercises: one module `lessonNN.py` for each lesson.

A module lists its checks in `CHECKS`, under names that are unique in the course. A check takes
the learner's answer and raises `Wrong(what_happened, hint)`, or returns a sentence of insight:

    from gaedu.classroom._judging import expect_function, expect_value

    def strings_of_five_bits(answer: Any) -> str:
        expect_value(answer, 32, mistakes={31: "That is the largest value. Count 0 too."},
                     hint="Each bit doubles the number of strings.")
        return "Every further bit doubles it again."

    def decode(answer: Any) -> None:
        expect_function(answer, lambda bits: int(bits, 2), cases=["01101", "11000", "0", "111"],
                        mistakes=[(lambda bits: int(bits[::-1], 2), "Read from the left.")],
                        hint="Double the total, then add the next bit.")

    CHECKS = {"five-bits": strings_of_five_bits, "decode": decode}

Where many answers are right, `_judging` has a tool for each part of the work:

    the form of the answer           numbers, parts, dictionary, instance, with_settings
    a call of the learner's code     call, with Written for an argument that is long or a function
    a function that is given rng     check_generator, try_crossover
    a goal for a mean over runs      measure, study
    a goal for the share solved      share_solved, on a problem and its mirrored twin

A check never has to look for `...`, a missing `return` or an exception in the learner's code.
"""

import importlib
import pkgutil
from collections.abc import Callable
from functools import cache
from typing import Any

Check = Callable[[Any], str | None]


@cache
def all_checks() -> dict[str, Check]:
    """Every exercise's check, by name."""
    checks: dict[str, Check] = {}
    for module in _lessons():
        for name, check in importlib.import_module(module).CHECKS.items():
            if name in checks:
                first = checks[name].__module__
                raise ValueError(f"Both {first} and {module} have an exercise called {name!r}.")
            checks[name] = check
    return checks


def _lessons() -> list[str]:
    names = sorted(module.name for module in pkgutil.iter_modules(__path__))
    return [f"{__name__}.{name}" for name in names if name.startswith("lesson")]
