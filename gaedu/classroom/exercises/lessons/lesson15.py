"""Checks for lesson 15, your own problem."""

from typing import Any

import numpy as np

from gaedu.classroom.exercises.judging import (
    RNG,
    Wrong,
    children,
    describe,
    expect_function,
    expect_value,
    generator,
    quiet,
    try_crossover,
)
from gaedu.typing import Array


def break_even_weight(answer: Any) -> None:
    expect_value(
        answer,
        3 / 0.25,
        mistakes={
            3: "That is the penalty. The weight is the penalty for each kilometre.",
            3 * 0.25: "The penalty is the weight times the distance, so divide.",
        },
        hint="Write each plan's score with a weight w, and set the two equal.",
    )


def _first(places: list[int], k: int, length: int) -> list[int]:
    return [int(place in places[:k]) for place in range(length)]


def _places(bits: list[int], bit: int) -> list[int]:
    return [place for place, each in enumerate(bits) if each == bit]


def exactly_k(answer: Any) -> None:
    def right(bits: list[int], k: int) -> list[int]:
        return _first(_places(bits, 1) + _places(bits, 0), k, len(bits))

    def never_adds(bits: list[int], k: int) -> list[int]:
        return _first(_places(bits, 1), k, len(bits))

    def starts_afresh(bits: list[int], k: int) -> list[int]:
        return _first(list(range(len(bits))), k, len(bits))

    def wrong_end(bits: list[int], k: int) -> list[int]:
        return right(bits[::-1], k)[::-1]

    rng = generator()
    expect_function(
        answer,
        right,
        cases=[
            *[([0, 1, 0, 1], 2), ([0, 1, 1, 0, 1], 2), ([0, 0, 0, 1, 0], 3), ([1, 1, 0], 0)],
            *((rng.integers(2, size=8).tolist(), k) for k in range(9)),
        ],
        mistakes=[
            (never_adds, "When too few are chosen, add the first crates that are not."),
            (starts_afresh, "Keep the crates that were chosen, as far as k allows."),
            (wrong_end, "The best crates come first: drop from the end, and add from the start."),
        ],
        hint="Count the chosen crates first. Then change as few bits as you can.",
    )


def cross_sirens(answer: Any) -> str:
    a = np.arange(24).reshape(3, 8) * 1.0
    _exchanged(answer, a, a + 100, RNG)
    rng, pairs = generator(), 16_000
    with quiet():
        a, b = rng.uniform(0, 10, (2, pairs, 8))
        swapped = _exchanged(answer, a, b, rng)
    if not swapped.any():
        hint = "Every pair needs its own four coins, such as rng.random((len(a), 4)) < 0.5."
        raise Wrong("No siren was exchanged.", hint)
    try_crossover(answer, genes=8, random=True)
    if (swapped == swapped[0]).all():
        raise Wrong("Every pair exchanged the same sirens.", "Draw tosses of shape (pairs, 4).")
    if abs(swapped.mean() - 0.5) > 0.02:
        raise Wrong(f"{swapped.mean():.0%} of the sirens were exchanged.", "Make the coin fair.")
    counts = np.bincount(swapped @ [1, 2, 4, 8], minlength=16)
    if np.abs(counts - pairs / 16).max() > 160:  # Five standard deviations.
        opening = "Some sets of sirens are exchanged more often than others."
        raise Wrong(opening, "Each of the four sirens needs a fair coin of its own.")
    return "Now plug it in, and see whether it earns its place."


def _exchanged(answer: Any, a: Array, b: Array, rng: Any) -> Array:
    """Which of its four sirens each pair exchanged. Anything but an exchange is `Wrong`."""
    first, second = children(answer, a, b, rng, a.shape)
    swapped = first == b
    lost = (first != np.where(swapped, b, a)) | (second != np.where(swapped, a, b))
    for faulty, hint in [
        (lost, "Each gene of each parent must go to exactly one child, and keep its place."),
        (swapped[:, 0::2] != swapped[:, 1::2], "A siren's two coordinates must travel together."),
    ]:
        for pair in np.flatnonzero(faulty.any(axis=1))[:1]:
            raise Wrong(
                "One pair is crossed wrongly.",
                hint,
                parents=describe([a[pair].round(2), b[pair].round(2)]),
                children=describe([first[pair].round(2), second[pair].round(2)]),
            )
    return np.asarray(swapped[:, 0::2])
