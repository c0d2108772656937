"""Checks for lesson 15, your own problem."""

from typing import Any

import numpy as np

from gaedu.classroom._checks import Wrong, call, describe, expect_function, expect_value


def break_even_weight(answer: Any) -> None:
    expect_value(
        answer,
        3 / 0.25,
        mistakes={
            3: "That is the penalty. The weight is the penalty for each kilometre.",
            3 * 0.25: "The penalty is the weight times the distance, so divide.",
        },
        hint="Set 57 − 0.25 w equal to 54.",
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

    expect_function(
        answer,
        right,
        cases=[([0, 1, 0, 1], 2), ([0, 1, 1, 0, 1], 2), ([0, 0, 0, 1, 0], 3), ([1, 1, 0], 0)],
        mistakes=[
            (never_adds, "When too few are chosen, add the first crates that are not."),
            (starts_afresh, "Keep the crates that were chosen, as far as k allows."),
            (wrong_end, "The best crates come first: drop from the end, and add from the start."),
        ],
        hint="List the chosen places, then the others, and keep the first k of that list.",
    )


def cross_sirens(answer: Any) -> str:
    pairs = 400
    a = np.tile(np.arange(8.0), (pairs, 1))
    b = a + 10
    returned = call(answer, a, b, np.random.default_rng(0))
    if len(returned) != 2 or any(np.shape(child) != a.shape for child in returned):
        raise Wrong("Return two children, each of the parents' shape, (pairs, 8).")
    first, second = map(np.asarray, returned)
    swapped = first == b

    def example(faulty: Any) -> str:
        pair = np.flatnonzero(faulty.any(axis=1))[0]
        return (
            f"The parents {describe(a[pair])}\nand {describe(b[pair])}\n"
            f"gave {describe(first[pair])}\nand {describe(second[pair])}.\nHint: "
        )

    if (lost := (first != np.where(swapped, b, a)) | (second != np.where(swapped, a, b))).any():
        raise Wrong(example(lost) + "Each gene of each parent must go to exactly one child.")
    if (torn := swapped[:, 0::2] != swapped[:, 1::2]).any():
        raise Wrong(example(torn) + "A siren's two coordinates must travel together.")
    if (swapped == swapped[0]).all():
        raise Wrong("Every pair exchanged the same sirens. Draw tosses of shape (pairs, 4).")
    if len(np.unique(swapped, axis=0)) < 16 or abs(swapped.mean() - 0.5) > 0.06:
        raise Wrong("Each of the four sirens needs a fair coin of its own.")
    return "Now plug it in, and see whether it earns its place."


CHECKS = {
    "break-even-weight": break_even_weight,
    "exactly-k": exactly_k,
    "cross-sirens": cross_sirens,
}
