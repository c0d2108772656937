"""Internal: the checks of the exercises, in one module for each lesson."""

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
