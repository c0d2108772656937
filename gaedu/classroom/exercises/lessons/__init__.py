"""Internal: the checks of the exercises, in one module for each lesson.

The function `no_flip` judges the exercise "no-flip". Learners' copies call a check by that name, so
it must never change. A function whose name starts with an underscore is no check.
"""

import importlib
import inspect
import pkgutil
from collections.abc import Callable
from functools import cache
from typing import Any

Check = Callable[[Any], str | None]


@cache
def all_checks() -> dict[str, Check]:
    """Every exercise's check, by name."""
    checks: dict[str, Check] = {}
    for lesson in pkgutil.iter_modules(__path__, prefix=f"{__name__}."):
        for check in _functions_of(lesson.name):
            name = check.__name__.replace("_", "-")
            if name in checks:
                both = f"{checks[name].__module__} and {lesson.name}"
                raise ValueError(f"Both {both} have an exercise called {name!r}.")
            checks[name] = check
    return checks


def _functions_of(module: str) -> list[Check]:
    members = inspect.getmembers(importlib.import_module(module), inspect.isfunction)
    return [each for name, each in members if each.__module__ == module and name[0] != "_"]
