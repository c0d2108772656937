"""Telling an answer that still has a `...` in it from one that is wrong."""

import dis
import inspect
import re
from collections.abc import Mapping
from collections.abc import Set as AbstractSet
from typing import Any

import numpy as np


class NotAttempted(BaseException):
    """The answer still has a `...` in it. No `except Exception` on the way out may catch this."""


def require_attempt(answer: object) -> None:
    """Raise `NotAttempted` for dots, a container with dots in it, or an empty function."""
    if _is_blank(answer):
        raise NotAttempted


def has_line_of_dots(function: Any) -> bool:
    try:
        source = inspect.getsource(function)
    except (OSError, TypeError):
        return False
    return re.search(r"^\s*\.\.\.\s*(#.*)?$", source, re.MULTILINE) is not None


def stumbled_on_dots(error: BaseException) -> bool:
    """Whether an error comes from calculating with a `...` that is still to be filled in."""
    return re.search(r"'ellipsis'|\"ellipsis\"|(type|not) ellipsis", str(error)) is not None


def _is_blank(value: object) -> bool:
    if isinstance(value, Mapping):
        value = list(value.values())
    if isinstance(value, np.ndarray) and value.dtype == object:
        value = value.tolist()
    if isinstance(value, list | tuple | AbstractSet):
        return any(map(_is_blank, value))
    return value is ... or _is_empty_function(value)


def _is_empty_function(answer: object) -> bool:
    """Whether a function does nothing but return None or `...`. Its source may not be at hand."""
    if not inspect.isfunction(answer) or len(answer.__code__.co_code) > 16:
        return False
    return all(
        step.opname in ("RESUME", "NOP", "RETURN_VALUE")
        or (step.opname in ("LOAD_CONST", "RETURN_CONST") and step.argval in (None, ...))
        for step in dis.get_instructions(answer)
    )
