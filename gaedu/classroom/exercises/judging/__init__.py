"""Internal: the tools that checks are written with. docs/writing-lessons.md shows their use."""

from gaedu.classroom.exercises.judging.attempts import NotAttempted
from gaedu.classroom.exercises.judging.calling import Written, call, call_text, quiet
from gaedu.classroom.exercises.judging.chance import RNG, check_generator, children, try_crossover
from gaedu.classroom.exercises.judging.comparing import rounding, same
from gaedu.classroom.exercises.judging.expecting import (
    expect_choice,
    expect_direction,
    expect_function,
    expect_value,
)
from gaedu.classroom.exercises.judging.forms import (
    as_bits,
    dictionary,
    instance,
    numbers,
    parts,
    with_settings,
)
from gaedu.classroom.exercises.judging.measuring import (
    best_on_onemax,
    generator,
    measure,
    mirrored,
    share_solved,
    shifted,
    study,
    twin_studies,
)
from gaedu.classroom.exercises.judging.wording import Wrong, describe, kind

__all__ = [
    "RNG",
    "NotAttempted",
    "Written",
    "Wrong",
    "as_bits",
    "best_on_onemax",
    "call",
    "call_text",
    "check_generator",
    "children",
    "describe",
    "dictionary",
    "expect_choice",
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
    "rounding",
    "same",
    "share_solved",
    "shifted",
    "study",
    "try_crossover",
    "twin_studies",
    "with_settings",
]
