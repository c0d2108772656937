"""Checks for lesson 03, codings."""

import math
from typing import Any

import numpy as np

import gaedu as ga
from gaedu.classroom.exercises.judging import (
    Wrong,
    describe,
    expect_function,
    expect_value,
    numbers,
)


def read_the_ruler(answer: Any) -> None:
    expect_value(
        answer,
        9,
        mistakes={
            16: "That reads the string as plain binary. Convert it from Gray code first.",
            19: "That is the number of steps. The ruler starts at -10.",
            13: "Combine each Gray bit with the binary bit just found, not with a Gray bit.",
            -10 + 19 * 31 / 32: "There are 32 marks, but only 31 steps between them.",
        },
        hint="Keep the first bit. After it, 0 repeats the last binary bit and 1 changes it.",
    )


def bits_needed(answer: Any) -> None:
    expect_function(
        answer,
        lambda low, high, precision: ga.Binary(precision=precision).over((low, high)).length,
        cases=[
            *[(0, 20, 1), (0, 31, 1), (0, 32, 1), (100, 110, 0.5), (-3, 12.1, 1e-4), (0, 1, 1)],
            *[(4.1, 5.8, 1e-4), (-8, 8, 0.25), (-5, 250, 1), (-20, -10, 3), (2, 7, 0.003)],
        ],
        mistakes=[
            (
                lambda low, high, precision: math.ceil(math.log2((high - low) / precision)),
                "L bits give 2**L marks, but only 2**L - 1 steps.",
            ),
            (
                lambda low, high, precision: math.log2((high - low) / precision + 1),
                "A number of bits is whole. Round up.",
            ),
            (
                lambda low, high, precision: int(math.log2((high - low) / precision + 1)),
                "Round up: with fewer bits the step is too large.",
            ),
            (
                lambda low, high, precision: math.ceil(math.log2(high / precision + 1)),
                "The ruler covers only the range from low to high.",
            ),
        ],
        hint="Try 1 bit, then 2, and so on, until the step is at most the precision.",
    )


def cliff_height(answer: Any) -> str:
    def flips(k: int) -> int:
        return (k ^ (k + 1)).bit_count()

    expect_function(
        answer,
        flips,
        cases=[4, 5, 11, 175, 0, 7, 511, 2**20 - 1, *range(12, 70)],
        mistakes=[
            (lambda k: flips(k) - 1, "The 0 in front of the final ones flips too."),
            (lambda k: k ^ (k + 1), "That number has a 1 for each flip. Count its ones."),
            (
                lambda k: sum(a != b for a, b in zip(f"{k:b}", f"{k + 1:b}", strict=False)),
                "Here k + 1 has one more digit than k. Pad k with a zero on the left.",
            ),
        ],
        hint="Write out 11 and 12 in binary. Which bits does the carry pass through?",
    )
    return "Every second step is a cliff of two flips or more."


def turn_the_tables(answer: Any) -> str:
    values = numbers(answer, (16,), "16 numbers: the fitness of 0, of 1, and so on up to 15")
    if len(set(values)) < 16:
        raise Wrong("Some heights are equal.", "Add a little, such as x / 100, to break ties.")
    binary, gray = (_false_peaks(values, coding(bits=4)) for coding in (ga.Binary, ga.Gray))
    if binary:
        raise Wrong(
            f"Binary has false peaks, at {describe(binary)}.",
            "Every string but the best needs one flip that gains. Think of the bits one by one.",
        )
    if not gray:
        raise Wrong(
            "Gray code has no false peak either.",
            "It needs a number that is higher than all four that one Gray flip reaches. Two of "
            "those are its neighbours, so the heights must be jagged along the ruler.",
        )
    return f"Binary has no false peak, and Gray code has {len(gray)}, at {describe(gray)}."


def _false_peaks(heights: Any, coding: ga.Binary) -> list[int]:
    ruler = coding.over((0, 15))
    strings = ruler.encode(np.arange(16)[:, None])
    reached = ruler.decode(strings[:, None] ^ np.eye(4, dtype=int))[..., 0].astype(int)
    stuck = (heights > heights[reached].max(axis=1)) & (heights < heights.max())
    return [int(x) for x in np.flatnonzero(stuck)]
