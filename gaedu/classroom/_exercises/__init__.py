"""The checks of the exercises: one module `lessonNN.py` for each lesson.

A module lists its checks in `CHECKS`, under names that are unique in the course. A check takes
the learner's answer and raises `Wrong`, or returns a sentence of insight (or nothing):

    from gaedu.classroom._checks import Wrong, call, expect_function, expect_value

    def strings_of_five_bits(answer: Any) -> str:
        expect_value(answer, 32, mistakes={31: "That is the largest value. Count 0 too."},
                     hint="Each bit doubles the number of strings.")
        return "Every further bit doubles it again."

    def decode(answer: Any) -> None:
        expect_function(answer, lambda bits: int(bits, 2), cases=["01101", "11000", "0"],
                        mistakes=[(lambda bits: int(bits[::-1], 2), "Read from the left.")],
                        hint="Double the total, then add the next bit.")

    def fair_coin(answer: Any) -> None:
        rng = np.random.default_rng(0)
        if not 900 < sum(call(answer, rng) for _ in range(2000)) < 1100:
            raise Wrong("In 2,000 tosses, about half should be heads.")

    CHECKS = {"five-bits": strings_of_five_bits, "decode": decode, "fair-coin": fair_coin}

A check never has to look for `...`, a missing `return` or an exception in the learner's code.
For messages and comparisons of its own it can use `describe` and `same`.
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
