"""Checks for lesson 12, the multi-elitist GA."""

from typing import Any

import numpy as np

import gaedu as ga
from gaedu.classroom._checks import Wrong, expect_function, expect_value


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
    if not isinstance(answer, ga.MultiElitistGA):
        raise Wrong("Give the algorithm itself, with its brackets: ga.MultiElitistGA(...).")
    rings, pit = ga.functions.schaffer(), np.array([[23.7], [-41.2]])
    moved = ga.Problem(lambda x: rings.objective(x - pit), rings.bounds, vectorized=True)
    if answer.population < 20:  # so many generations would make the check slow
        raise Wrong("Use a population of at least 20, or population 2 has almost no members.")
    study = ga.repeat(answer, moved, runs=40, evaluations=20_000, target=1e-4, seed=0)
    outcome = f"It solves {study.reached.sum()} of 40 runs."
    if study.reached.mean() >= 0.6:
        return outcome
    typical = np.median(study.best_value[~study.reached])
    if typical > 0.02:
        hint = "Most failures never reach the first ring. They need longer steps, or more of them."
    elif typical > 0.009:
        hint = "Most failures end on the first ring. Mutate often, with steps about 3 long."
    else:
        hint = "Most failures find the pit but not its bottom. Mix in some much smaller steps."
    raise Wrong(f"{outcome}\nHint: {hint}")


CHECKS = {
    "circle-by-hand": circle_by_hand,
    "most-inside": most_inside,
    "expected-repeats": expected_repeats,
    "escape-the-ring": escape_the_ring,
}
