"""Single settings, and the limits on their size."""

import math
from numbers import Real

from gaedu.typing import Operator

MAX_POPULATION = 1_000_000
MAX_ITEMS = 100_000
MAX_RUNS = 100_000
MAX_GENERATIONS = 1_000_000
MAX_BITS = 53  # a float cannot tell longer integers apart
MAX_GENES = 50_000_000  # runs × population × genes, alive at one time
MAX_HISTORY = 20_000_000  # runs × generations
MAX_KEPT_BYTES = 1_000_000_000  # with keep_populations=True


def number(name: str, value: object) -> float:
    """Return `value` as a finite float."""
    if isinstance(value, bool) or not isinstance(value, Real):
        raise TypeError(f"{name} must be a number, but it is {value!r}.")
    if not math.isfinite(value):
        raise ValueError(f"{name} must be a finite number, but it is {value}.")
    return float(value)


def positive(name: str, value: object) -> float:
    """Return `value` as a float above zero."""
    result = number(name, value)
    if result <= 0:
        raise ValueError(f"{name} must be above 0, but it is {value}.")
    return result


def whole(name: str, value: object, least: int = 1, most: int | None = None) -> int:
    """Return `value` as an int; 1e3 counts as one."""
    if not number(name, value).is_integer():
        raise ValueError(f"{name} must be a whole number, but it is {value}.")
    result: int = int(value)  # type: ignore[call-overload]
    if result < least:
        raise ValueError(f"{name} must be at least {least}, but it is {result}.")
    if most is not None and result > most:
        raise ValueError(f"{name} is {result:,}, and the limit is {most:,}.")
    return result


def probability(name: str, value: object) -> float:
    """Return `value` as a float from 0 to 1."""
    if type(value) is float and 0 <= value <= 1:  # operators ask in every generation
        return value
    result = number(name, value)
    if not 0 <= result <= 1:
        guess = f" Did you mean {result / 100:g}, that is {result:g}%?" if 1 < result <= 100 else ""
        raise ValueError(f"{name} is a probability from 0 to 1, but it is {result:g}.{guess}")
    return result


def between(name: str, value: object, low: float, high: float, meaning: str) -> float:
    """Return `value` as a float from `low` to `high`. `meaning` says so in the user's terms."""
    result = number(name, value)
    if not low <= result <= high:
        raise ValueError(f"{name} {meaning}, but it is {value}.")
    return result


def function(name: str, value: object, example: str) -> Operator:
    """Return `value`, which can be called."""
    if not callable(value):
        raise TypeError(
            f"{name} must be a function{example}, but it is {value!r}. "
            "Pass its name without quotes or brackets."
        )
    return value


def flag(name: str, value: object) -> bool:
    """Return `value` as a bool. The text "False" would otherwise count as true."""
    if value not in (True, False):
        raise TypeError(f"{name} must be True or False, but it is {value!r}.")
    return bool(value)


def store(frozen: object, **settings: object) -> None:
    """Put checked settings back on a frozen dataclass."""
    for name, value in settings.items():
        object.__setattr__(frozen, name, value)
