"""A notebook's function, cut loose from what later cells do to the notebook's names.

A widget draws long after its cell has run. By then an exercise may have given `F` a new meaning.
"""

import copy
import sys
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from types import CodeType, FunctionType, MethodType
from typing import Any

import numpy as np

_CACHED = type(lru_cache(abs))


def snapshot(function: Callable[..., Any]) -> Callable[..., Any]:
    """A function that does the same, with its own copy of every notebook name that it uses."""
    frozen: Callable[..., Any] = _Snapshot().of(function)
    return frozen


class _Snapshot:
    """Copies data, and leads the notebook's functions to the copies, wherever they are kept."""

    def __init__(self) -> None:
        self._copies: dict[int, Any] = {}
        self._namespaces: dict[int, dict[str, Any]] = {}

    def of(self, value: Any) -> Any:
        if id(value) not in self._copies:
            self._copies[id(value)] = value  # Until it is copied, in case it holds itself.
            self._copies[id(value)] = self._copy(value)
        return self._copies[id(value)]

    def _copy(self, value: Any) -> Any:
        kind = type(value)
        if kind in (list, tuple):
            return kind(map(self.of, value))
        if kind is dict:
            return {key: self.of(item) for key, item in value.items()}
        if isinstance(value, set | np.ndarray):
            return copy.copy(value)
        if kind is FunctionType and _in_notebook(value):
            return self._function(value)
        if kind is _CACHED and _in_notebook(value.__wrapped__):
            return lru_cache(**value.cache_parameters())(self.of(value.__wrapped__))
        if kind is partial:
            return partial(self.of(value.func), *self.of(value.args), **self.of(value.keywords))
        if kind is MethodType:
            return MethodType(self.of(value.__func__), self.of(value.__self__))
        if kind.__module__.startswith("gaedu.") and hasattr(value, "__dict__"):
            twin = copy.copy(value)  # A problem or an algorithm may hold a notebook's function.
            vars(twin).update(self.of(vars(value)))
            return twin
        return value

    def _function(self, function: Any) -> FunctionType:
        notebook = function.__globals__
        if id(notebook) not in self._namespaces:
            self._namespaces[id(notebook)] = dict(notebook)
        names = self._namespaces[id(notebook)]
        twin = FunctionType(function.__code__, names, closure=function.__closure__)
        self._copies[id(function)] = twin  # It may call itself.
        twin.__defaults__ = self.of(function.__defaults__)
        twin.__kwdefaults__ = self.of(function.__kwdefaults__)
        vars(twin).update(vars(function))
        for name in notebook.keys() & _names_in(function.__code__):
            names[name] = self.of(notebook[name])
        return twin


def _in_notebook(function: Any) -> bool:
    """Whether a function was defined in a cell, and not in a module that was imported."""
    if not isinstance(function, FunctionType):
        return False
    home = function.__globals__.get("__name__", "__main__")
    return home == "__main__" or home not in sys.modules


def _names_in(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names_in(constant)
