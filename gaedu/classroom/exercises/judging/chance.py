"""Judging a function that is given a random generator."""

import dis
import inspect
from itertools import pairwise
from types import CodeType
from typing import Any

import numpy as np

from gaedu.classroom.exercises.judging.calling import Written, call, call_text, quiet
from gaedu.classroom.exercises.judging.comparing import same
from gaedu.classroom.exercises.judging.forms import numbers, parts
from gaedu.classroom.exercises.judging.wording import Wrong
from gaedu.typing import Array

RNG = Written("np.random.default_rng(0)")

USE_RNG = (
    "Draw every random number from the rng that you are given, as in rng.random(). "
    "Do not use np.random or random, and do not make a generator of your own."
)
_SEEDING = {"default_rng", "seed", "RandomState", "Random", "PCG64", "MT19937"}
_ONE_FOR_EACH_PAIR = (
    "Two arrays have shapes that do not fit together. One number for each pair needs the shape "
    "(len(a), 1), not (len(a),)."
)


@quiet()
def check_generator(answer: Any, *arguments: Any, required: bool) -> str:
    """Raise `Wrong` if `answer(*arguments, rng)` takes its chance from anywhere but `rng`.

    A function that needs no chance at all is wrong if chance is `required`. If not, the
    sentence that comes back tells the learner so.
    """
    refuse_reseeding(answer)
    first, *again = (call(answer, *arguments, RNG) for _ in range(4))
    if not all(same(first, each) for each in again):
        raise Wrong("Given the same seed twice, your function gives different results.", USE_RNG)
    others = (call(answer, *arguments, np.random.default_rng(seed)) for seed in range(1, 9))
    if not all(same(first, each) for each in others):
        return ""
    remark = "Your function gives the same result whatever rng draws."
    if required:
        raise Wrong(remark, "Let the result depend on numbers from rng, such as rng.random().")
    return f" {remark}"


def refuse_reseeding(function: Any) -> None:
    """Raise `Wrong` if a function starts a generator from a fixed seed each time it runs."""
    code = getattr(inspect.unwrap(getattr(function, "func", function)), "__code__", None)
    if code and _seeds(code):
        opening = "Your function sets a seed of its own, so every call draws the same numbers."
        raise Wrong(opening, USE_RNG)


def children(crossover: Any, a: Any, b: Any, rng: Any, shape: tuple[int, ...]) -> Array:
    """The two arrays of children that a learner's crossover makes, each of this shape."""
    made = call(crossover, a, b, rng, errors={f"({shape[0]},)": _ONE_FOR_EACH_PAIR})
    text = call_text(crossover, a, b, rng)
    wanted = f"two arrays of children, each with the shape of a, here {shape}"
    both = parts(made, 2, wanted, "Your function returns", call=text)
    return np.array([numbers(each, shape, wanted, "One child is", call=text) for each in both])


def try_crossover(crossover: Any, genes: int, *, random: bool) -> str:
    """Check the form of a crossover on parents that a message can show, then its use of rng."""
    a = np.arange(3.0 * genes).reshape(3, genes)
    children(crossover, a, 100 + a**2, RNG, a.shape)
    a, b = np.random.default_rng(0).uniform(-1, 1, (2, 100, genes))
    return check_generator(crossover, a, b, required=random)


def _seeds(code: CodeType) -> bool:
    """Whether code calls a seeding function with a constant. `default_rng(rng)` is harmless."""
    steps = [step for step in dis.get_instructions(code) if step.opname != "PUSH_NULL"]
    for step, argument in pairwise(steps):
        seeding = step.opname in ("LOAD_ATTR", "LOAD_METHOD", "LOAD_GLOBAL")
        constant = (
            argument.opname in ("LOAD_CONST", "LOAD_SMALL_INT") and type(argument.argval) is int
        )
        if seeding and step.argval in _SEEDING and constant:
            return True
    return any(_seeds(inner) for inner in code.co_consts if isinstance(inner, CodeType))
