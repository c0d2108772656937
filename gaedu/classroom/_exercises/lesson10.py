"""Checks for lesson 10, Rosenbrock's valley."""

from typing import Any

import numpy as np

import gaedu as ga
from gaedu.classroom._checks import Wrong, call, expect_function, expect_value


def fixed_point_value(answer: Any) -> None:
    expect_value(
        answer,
        -2.75,
        mistakes={
            2.75: "The first bit is the sign, and 1 means minus.",
            18.75: "The first bit is the sign. It is not worth 16.",
            -1.25: "The sign applies to the whole part and the fraction together.",
        },
        hint="After the sign, the bits are worth 8, 4, 2, 1, then 1/2, 1/4 and so on.",
    )


def s_curve(answer: Any) -> None:
    def parabolas(u: float) -> float:
        return 2 * u**2 if u <= 0.5 else 1 - 2 * (1 - u) ** 2

    def curve(F: float, low: float, high: float) -> float:
        return parabolas(min(max((F - low) / (high - low), 0), 1))

    expect_function(
        answer,
        curve,
        cases=[(0.25, 0, 1), (0.75, 0, 1), (3, 2, 6), (4, 2, 6), (5.5, 2, 6), (1, 2, 6), (9, 2, 6)],
        mistakes=[
            (
                lambda F, low, high: parabolas(F),
                "First turn F into a share of the way from low to high.",
            ),
            (
                lambda F, low, high: parabolas((F - low) / (high - low)),
                "Outside the range the curve is flat: 0 below it and 1 above it.",
            ),
            (lambda F, low, high: curve(F, low, high) * F, "Return S itself, not S times F."),
        ],
        hint="With u = (F - low) / (high - low), change parabolas at u = 1/2.",
    )


def small_move(answer: Any) -> str:
    expect_value(
        answer,
        0.9**22 * (1 - 0.9**10),
        mistakes={
            0.9**22: "That includes the children in which no bit flips at all.",
            1 - 0.9**10: "The other bits must also stay as they are.",
            0.9**11 * (1 - 0.9**5): "That is for one variable. A child has two, and 32 bits.",
        },
        hint="22 bits must all stay, and the other 10 must not all stay.",
        tolerance=0.005,
    )
    return "Late in a run, most children are wasted."


def valley_crossover(answer: Any) -> str:
    rng = np.random.default_rng(0)
    a, b = rng.uniform(-1, 1, (2, 200, 2))
    made = call(answer, a, b, rng)
    if not np.iterable(made) or [np.shape(child) for child in made] != [a.shape] * 2:
        raise Wrong("Return two arrays of children, each with the shape of a.")
    steady = ga.SteadyStateGA(
        coding=ga.Real(), crossover=lambda a, b, rng: tuple(answer(a, b, rng)), mutation_rate=0
    )
    valley = ga.functions.rosenbrock(low=-16, high=16)
    study = ga.repeat(steady, valley, runs=200, generations=950, target=1 / 0.9999 - 1, seed=0)
    solved = ga.stats.share(study.reached)
    outcome = f"It solves {solved:.0%} of 200 runs."
    if solved.value >= 0.25:
        return outcome

    with np.errstate(all="ignore"):
        way = (np.array(made) - a) / (b - a)  # for each gene, 0 at parent a and 1 at parent b
    reach = np.abs(way - 0.5).mean()
    if np.mean(np.abs(way[..., 0] - way[..., 1]) < 0.1) < 0.5:
        hint = "Your children leave the line through their parents. Move both genes alike."
    elif reach < 1.5:
        hint = (
            "The population shrinks too soon. Let some children land well beyond their parents: "
            "several times as far as the parents are apart."
        )
    else:
        hint = "Long jumps mostly hit a wall. Mix them with shorter ones, at random."
    raise Wrong(f"{outcome}\nHint: {hint}")


CHECKS = {
    "fixed-point-value": fixed_point_value,
    "s-curve": s_curve,
    "small-move": small_move,
    "valley-crossover": valley_crossover,
}
