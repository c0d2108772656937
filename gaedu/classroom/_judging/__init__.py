"""The tools that checks are written with. `_exercises/__init__.py` shows how to use them."""

from gaedu.classroom._judging.attempts import NotAttempted, require_attempt, stumbled_on_dots
from gaedu.classroom._judging.calling import Written, call, call_text, quiet
from gaedu.classroom._judging.chance import RNG, check_generator, children, try_crossover
from gaedu.classroom._judging.comparing import rounding, same
from gaedu.classroom._judging.expecting import expect_direction, expect_function, expect_value
from gaedu.classroom._judging.forms import dictionary, instance, numbers, parts, with_settings
from gaedu.classroom._judging.measuring import (
    generator,
    measure,
    mirrored,
    share_solved,
    study,
    twin_studies,
)
from gaedu.classroom._judging.wording import Wrong, describe, error_facts, kind

__all__ = [
    "RNG",
    "NotAttempted",
    "Written",
    "Wrong",
    "call",
    "call_text",
    "check_generator",
    "children",
    "describe",
    "dictionary",
    "error_facts",
    "expect_direction",
    "expect_function",
    "expect_value",
    "generator",
    "instance",
    "kind",
    "measure",
    "mirrored",
    "numbers",
    "parts",
    "quiet",
    "require_attempt",
    "rounding",
    "same",
    "share_solved",
    "study",
    "stumbled_on_dots",
    "try_crossover",
    "twin_studies",
    "with_settings",
]
