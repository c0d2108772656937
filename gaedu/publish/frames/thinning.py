"""Choose the settings of a widget that get a frame."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

_SMOOTH = 9  # A slider gives up values before a menu does, until it is down to this many.


@dataclass(frozen=True)
class Range:
    """How many options a control has, the place of the one it starts at, and if it slides."""

    count: int
    start: int
    slides: bool


def kept_places(controls: Sequence[Range], most: int) -> list[list[int]]:
    """The options to keep, so that there are at most `most` combinations of them.

    Each control keeps its start and one other option, even if that makes more.

    >>> kept_places([Range(101, 50, slides=True), Range(2, 0, slides=False)], most=18)
    [[0, 12, 25, 38, 50, 62, 75, 88, 100], [0, 1]]
    """
    counts = [min(each.count, max(most, 2)) for each in controls]
    while math.prod(counts) > most and max(counts) > 2:
        long = [each.slides and n > _SMOOTH for each, n in zip(controls, counts, strict=True)]
        counts[max(range(len(counts)), key=lambda i: (long[i], counts[i]))] -= 1
    return [_spread(each, count) for each, count in zip(controls, counts, strict=True)]


def _spread(control: Range, count: int) -> list[int]:
    """Evenly spaced places. The start takes the place of the nearest, if possible not an end."""
    places = [round(i * (control.count - 1) / max(count - 1, 1)) for i in range(count)]
    if control.start not in places:
        places.remove(min(places[1:-1] or places, key=lambda place: abs(place - control.start)))
    return sorted({*places, control.start})
