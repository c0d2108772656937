"""The course's colours, which readers with colour blindness can tell apart."""

import numpy as np
from matplotlib.colors import to_hex, to_rgb

from gaedu.experiments.palette import (
    ALGORITHM_COLORS,
    BLUE,
    GREEN,
    GREY,
    INK,
    ORANGE,
    PINK,
    RED,
    SKY,
)

__all__ = ["BLUE", "GREEN", "GREY", "INK", "ORANGE", "PINK", "RED", "SKY", "of", "shades", "tint"]


def of(algorithm: object) -> str:
    """The colour of an algorithm, given as an object, a class or the name of the class.

    Anything but the course's six algorithms is a baseline, and grey.

    >>> of("SimpleGA") == BLUE, of("random search") == GREY
    (True, True)
    """
    if isinstance(algorithm, str):
        return ALGORITHM_COLORS.get(algorithm, GREY)
    kind = algorithm if isinstance(algorithm, type) else type(algorithm)
    known = (parent.__name__ for parent in kind.__mro__ if parent.__name__ in ALGORITHM_COLORS)
    return ALGORITHM_COLORS.get(next(known, ""), GREY)


def tint(color: str, amount: float = 0.8) -> str:
    """The colour mixed with white, or with black when `amount` is negative.

    >>> tint("#0000ff", 0.8), tint("#0000ff", -0.8)
    ('#ccccff', '#000033')
    """
    if not -1 <= amount <= 1:
        raise ValueError(f"amount must be from -1 (black) to 1 (white), but it is {amount}.")
    red, green, blue = (part * (1 - abs(amount)) + max(amount, 0) for part in to_rgb(color))
    return to_hex((red, green, blue))


def shades(color: str, n: int) -> list[str]:
    """`n` shades of a colour from light to dark, for the settings of one algorithm.

    Up to five are easy to tell apart.

    >>> shades(BLUE, 3)
    ['#8cc0dc', '#0072b2', '#003350']
    """
    amounts = np.linspace(0.55, -0.55, n) if n != 1 else [0.0]
    return [tint(color, amount) for amount in amounts]
