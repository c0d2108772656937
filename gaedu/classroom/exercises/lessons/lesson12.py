"""Checks for lesson 12, the multi-elitist GA."""

from typing import Any

import numpy as np

import gaedu as ga
from gaedu.classroom.exercises.judging import (
    Wrong,
    expect_function,
    expect_value,
    instance,
    mirrored,
    share_solved,
    shifted,
)


def circle_by_hand(answer: Any) -> str:
    expect_value(
        answer,
        2.5,
        mistakes={
            5: "That is the fourth distance. The radius is half of it.",
            7.5: "That is half the largest distance. The minimum picks the other one.",
            3.5: "Measure along the straight line, with Pythagoras.",
            3.75: "The best point counts too, with a distance of 0.",
            1: "Count from 1: the distance 0 is the first, and you need the fourth.",
        },
        hint="Find the point with the lowest value, and sort all seven distances to it.",
    )
    return "Three points are inside, whatever their values."


def most_inside(answer: Any) -> str:
    expect_value(
        answer,
        49,
        mistakes={
            50: "How far away is the 50th nearest, measured in radii?",
            48: "The best point is inside too.",
            25: "Half the distance need not mean half as many: they may crowd round the best.",
            99: "That needs a radius of 0. Otherwise the 50th nearest is outside.",
        },
        hint="The radius is half the distance of the 50th nearest. Who can be nearer than that?",
    )
    return "So the paper's limit of 50 never applies to the radius that it prints."


def expected_repeats(answer: Any) -> None:
    expect_function(
        answer,
        lambda P, spins: spins - np.sum(1 - (1 - P) ** spins),
        cases=[
            (np.array([0.5, 0.5]), 2),
            (np.array([0.5, 0.3, 0.2]), 4),
            (np.array([1.0]), 5),
            (np.full(10, 0.1), 1),
            (np.array([0.7, 0.1, 0.1, 0.05, 0.05]), 3),
            (np.array([0.25, 0.0, 0.75]), 6),
        ],
        mistakes=[
            (
                lambda P, spins: np.sum(1 - (1 - P) ** spins),
                "That is the number of different members picked. The other spins are the repeats.",
            ),
            (lambda P, spins: np.sum((1 - P) ** spins), "That counts the members never picked."),
            (lambda P, spins: spins - len(P), "Some members may not be picked at all."),
            (
                lambda P, spins: np.sum(np.maximum(spins * P - 1, 0)),
                "A member that expects one copy sometimes gets two, and sometimes none.",
            ),
        ],
        hint="Find the chance that a member is never picked, then count the different members.",
    )


def escape_the_ring(answer: Any) -> str:
    escaper = instance(answer, ga.MultiElitistGA)
    if escaper.population < 20:
        hint = "Use 20 or more. A smaller one needs so many generations that the check is slow."
        raise Wrong(f"Your population is {escaper.population}.", hint)
    moved = shifted(ga.functions.schaffer(), (23.7, -41.2))
    solved, studies = share_solved(
        escaper,
        (moved, mirrored(moved)),
        runs=(50, 240),
        at_least=0.6,
        evaluations=20_000,
        target=1e-4,
    )
    failures = np.concatenate([each.best_value[~each.reached] for each in studies])
    hints = [
        "Failures mostly find the pit but not its bottom. Mix in some much smaller steps.",
        "Failures mostly end on the first ring. Mutate often, with steps that can cross from it.",
        "Failures mostly never reach the first ring. They need longer steps, or more of them.",
    ]
    commonest = np.bincount(np.digitize(failures, [0.009, 0.02]), minlength=1).argmax()
    return solved.conclude(f"It solves {solved.mean:.0%} of {solved.runs} runs.", hints[commonest])
