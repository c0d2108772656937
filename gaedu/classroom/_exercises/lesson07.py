"""Checks for lesson 07, crossover and mutation."""

import math
from typing import Any

import numpy as np

import gaedu as ga
from gaedu._types import Array
from gaedu.classroom._checks import Wrong, call, expect_function, expect_value


def three_cuts(answer: Any) -> None:
    def children(*cuts: int) -> list[str]:
        return sorted(ga.bits.text(ga.crossover.cut("11110000", "10101010", cuts)))

    try:
        given = sorted(ga.bits.text(child) for child in answer)
    except (TypeError, ValueError):
        raise Wrong('Give two strings of bits in quotes, such as ["0011", "1100"].') from None
    expect_value(
        given,
        children(1, 4, 6),
        mistakes=[
            (children(1, 4), "The third cut starts another exchange, which runs to the end."),
            (children(1), "After the second cut, each child returns to its first parent."),
            (children(2, 5, 7), "Count genes from 1: the first piece has only one gene."),
        ],
        hint="Split each parent into four pieces. Exchange the second and the fourth.",
    )


def two_point_arch(answer: Any) -> None:
    expect_function(
        answer,
        lambda L, d: d * (L - 1 - d) / math.comb(L - 1, 2),
        cases=[(5, 1), (5, 2), (20, 7), (20, 19), (33, 16)],
        mistakes=[
            (lambda L, d: d / (L - 1), "That is for one cut. A second can reunite the genes."),
            (
                lambda L, d: 2 * d * (L - 1 - d) / (L - 1) ** 2,
                "The cuts are at different gaps, so the second has only L - 2 to choose from.",
            ),
            (
                lambda L, d: d * (L - 1 - d) / ((L - 1) * (L - 2)),
                "Either of the two cuts can be the one between the genes.",
            ),
            (lambda L, d: d * (L - d) / math.comb(L, 2), "L genes have only L - 1 gaps."),
        ],
        hint="Count the pairs of gaps with exactly one between the genes, and then all pairs.",
    )


def mean_part(answer: Any) -> str:
    expect_function(
        answer,
        lambda progress: 1 - 1 / (1 + (1 - progress) ** 2),
        cases=[0.0, 0.5, 0.25, 0.9, 1.0],
        mistakes=[
            (lambda p: 1 / (1 + (1 - p) ** 2), "That is the mean power. The part is 1 minus it."),
            (lambda p: 1 - 0.5 ** ((1 - p) ** 2), "Putting in the mean of r is not enough."),
            (lambda p: (1 - p) / (2 - p), "The exponent is the square of 1 - progress."),
        ],
        hint="Call the exponent y, and integrate 1 - r**y over r from 0 to 1.",
        tolerance=0.003,
    )
    return "The steps depend on the clock alone, so a longer run also leaps for longer."


def _next_cloud(answer: Any, cloud: Array, rng: np.random.Generator) -> Array:
    parents = rng.permutation(cloud).reshape(2, -1, 2)
    made = call(answer, parents[0], parents[1], rng)
    if not np.iterable(made) or [np.shape(child) for child in made] != [parents.shape[1:]] * 2:
        raise Wrong("Return two arrays of children, each with the shape of a.")
    children = np.array(made, dtype=float)
    if not np.isfinite(children).all():
        raise Wrong("Some children hold NaN or infinity. Every gene must be a number.")
    steps = np.abs(children[:, None] - parents).min(axis=1)
    if np.mean(steps > 0.001 * cloud.std()) < 0.25:
        raise Wrong("Most genes are copies of a parent's.\nHint: Make new values from both.")
    if abs(children.mean() - cloud.mean()) > 0.1 * cloud.std():
        raise Wrong("The centre has moved.\nHint: Move the two children in opposite ways.")
    return children.reshape(cloud.shape)


def steady_crossover(answer: Any) -> str:
    rng = np.random.default_rng(0)
    ratios = []
    for centre, width in [(5.0, 3.0), (-40.0, 0.1)]:
        clouds = [rng.normal(centre, width, size=(10_000, 2))]
        for _ in range(10):
            clouds.append(_next_cloud(answer, clouds[-1], rng))
        widths = np.std(clouds, axis=(1, 2))
        growth = widths[1:] / widths[:-1]
        if growth.min() < 0.95 and growth.max() > 1.05:
            raise Wrong(
                "The cloud shrinks in some generations and grows in others.\n"
                "Hint: Draw a separate r for each pair, with size=(len(a), 1)."
            )
        ratios.append(widths[-1] / widths[0])
    ratio = max(ratios, key=lambda each: abs(each - 1))
    outcome = f"After ten generations the cloud is {ratio:.2f} times as wide."
    if ratio < 0.75:
        raise Wrong(f"{outcome}\nHint: Let more children land outside their parents.")
    if ratio > 1.25:
        raise Wrong(f"{outcome}\nHint: Take smaller steps, in proportion to b - a.")
    return outcome


CHECKS = {
    "three-cuts": three_cuts,
    "two-point-arch": two_point_arch,
    "mean-part": mean_part,
    "steady-crossover": steady_crossover,
}
