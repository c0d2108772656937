"""Checking what a lesson's prose states, without stopping a reader who has changed a number."""

import warnings
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from gaedu.course.notes import BROKEN_CLAIM, LAPSED_CLAIM


def claim(condition: ArrayLike | Callable[[], ArrayLike], statement: str) -> None:
    """Do nothing if `condition` holds. Otherwise say that `statement` is no longer true.

    An array of truth values holds if it has any, and all are true. A condition that may be
    impossible to work out with other settings goes behind `lambda:`, and then no longer applies.

    >>> solved = {"wheel": 0.5}
    >>> claim(solved["wheel"] > 0.4, "The wheel solves over 40% of the runs.")
    >>> claim(lambda: solved["rank"] > 0.8, "Ranking solves over 80%.")
    With your settings, this no longer applies: Ranking solves over 80%.
    >>> claim(solved["wheel"] > 0.8, "The wheel solves over 80%.")
    With your settings, this is no longer true: The wheel solves over 80%.
    """
    if not isinstance(statement, str) or not statement.strip():
        raise ValueError('The second argument is the statement, as in claim(x > 1, "x is over 1.")')
    if callable(condition):
        try:
            with warnings.catch_warnings(action="ignore"):
                condition = condition()
        except Exception:  # What the statement speaks of is gone.
            print(LAPSED_CLAIM, *statement.split())
            return
    truths = np.asarray(condition)
    if truths.size and truths.dtype != bool:
        raise TypeError(
            f"A condition must be True or False, such as x > 1, but this is {condition!r:.60}."
        )
    if not (truths.size and truths.all()):
        print(BROKEN_CLAIM, *statement.split())
