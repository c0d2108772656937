"""Checks for lesson 03, codings."""

import math
from typing import Any

import numpy as np

import gaedu as ga
from gaedu.classroom.exercises.judging import (
    Wrong,
    call,
    call_text,
    describe,
    expect_function,
    expect_value,
    numbers,
    quiet,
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


def two_rulers(answer: Any) -> None:
    expect_value(
        answer,
        17,
        mistakes={
            16: "Look at the second variable again. L bits give 2**L marks, but one step fewer.",
            18: "The two variables need not have the same number of bits.",
            72: "The two strings are joined end to end, so their lengths are added.",
            628: "That counts the steps. How many bits give each variable that many steps?",
        },
        hint="For each variable, divide the width of its range by the step. Then find the "
        "smallest L for which 2**L - 1 is at least that large. Add the two lengths.",
    )


def seven_to_eight(answer: Any) -> None:
    expect_value(
        answer,
        729.0,
        mistakes={
            1000.0: "In Gray code one gene must flip, and the other three must also stay.",
            2916.0: "Only one of the four Gray flips leads to 8.",
            0.0729: "That is the probability in Gray code. Divide it by the one in binary.",
        },
        hint="Write 7 and 8 in each code. Multiply 0.1 for each gene that must flip, and 0.9 for "
        "each gene that must stay. Then divide the result for Gray code by that for binary.",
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
            *(
                (
                    lambda k, bits=bits: min(flips(k), bits),
                    f"{bits} bits are too few for this k. Use as many as k + 1 needs.",
                )
                for bits in (8, 10, 16)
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


def wide_dial(answer: Any) -> str:
    strings = ga.bits.from_integer(range(1024), 10)
    with quiet():
        marks = np.array([_frequency(answer, bits) for bits in strings.tolist()])
    order = np.argsort(marks)
    marks, strings = marks[order], strings[order]

    # The error is largest at an end of the range, or halfway between two marks.
    stations = np.concatenate([[0.001], (marks[:-1] + marks[1:]) / 2, [1000]])
    errors = np.abs(stations[:, None] - marks).min(axis=1) / stations
    if errors.max() > 0.01 + 1e-9:
        raise Wrong(
            f"No mark lies within 1% of the frequency {stations[errors.argmax()]:.4g}.",
            "In 1023 steps from 0.001 to 1000, each mark should be the same multiple of the last. "
            "Write the frequency as 10**exponent. What range does the exponent have?",
        )
    flips = ga.bits.hamming(strings[:-1], strings[1:])
    if len(set(marks)) < len(marks):
        raise Wrong("Some strings stand for the same frequency.", "Give each its own mark.")
    if flips.max() > 1:
        raise Wrong(
            f"The marks are close enough, but two neighbours are {flips.max()} flips apart.",
            "Read the bits as Gray code: turn them into binary first, with from_gray.",
        )
    return f"No frequency is more than {errors.max():.2%} from a mark, and there are no cliffs."


def _frequency(decoder: Any, bits: list[int]) -> float:
    value = call(decoder, bits)
    if not (isinstance(value, int | float | np.number) and 0.000999999 <= value <= 1000.000001):
        raise Wrong(
            "Your decoder does not give a frequency on the dial here.",
            "Every string must stand for one number from 0.001 to 1000. If each mark is r times "
            "the one before, then 0.001 * r**1023 must be 1000. Do not round r.",
            call=call_text(decoder, bits),
            returned=describe(value),
        )
    return float(value)


def _false_peaks(heights: Any, coding: ga.Binary) -> list[int]:
    ruler = coding.over((0, 15))
    strings = ruler.encode(np.arange(16)[:, None])
    reached = ruler.decode(strings[:, None] ^ np.eye(4, dtype=int))[..., 0].astype(int)
    stuck = (heights > heights[reached].max(axis=1)) & (heights < heights.max())
    return [int(x) for x in np.flatnonzero(stuck)]
