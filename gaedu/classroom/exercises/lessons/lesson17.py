"""Checks for lesson 17, niching and two objectives."""

from typing import Any

import numpy as np

from gaedu.classroom.exercises.judging import (
    Wrong,
    expect_choice,
    expect_function,
    expect_value,
    numbers,
)
from gaedu.typing import Array


def how_many_in_each_valley(answer: Any) -> str:
    expect_value(
        answer,
        [60.0, 40.0, 20.0],
        mistakes={
            (20, 40, 60): "Those are the numbers now. Which slice of the wheel has each valley?",
            (36, 48, 36): "That is the wheel without sharing. Divide each fitness by its count.",
            (1.5, 0.5, 1 / 6): "That is the shared fitness of one individual. Add up each valley.",
            (30, 20, 10): "Those are the valleys' slices. The wheel picks 120 parents.",
            (1 / 2, 1 / 3, 1 / 6): "Those are the shares. The wheel picks 120 parents.",
        },
        hint="Add up the shared fitness in each valley, and divide 120 in those proportions.",
    )
    return "With sharing, any other numbers would give the same, unless a valley is empty."


def sort_into_fronts(answer: Any) -> None:
    expect_value(
        answer,
        [1, 2, 1, 1, 3, 2],
        mistakes={
            (1, 2, 1, 1, 3, 1): "Compare (3, 8) with (3, 4). A tie in one objective is no worse.",
            (1, 2, 1, 1, 2, 1): "Compare (3, 8) with (3, 4). A tie in one objective is no worse.",
            (1, 2, 1, 1, 2, 2): "Take front 1 away. Does one of the other three dominate another?",
            (0, 1, 0, 0, 2, 1): "The order is right. Call the best front 1.",
        },
        hint="Draw the six points. Front 1 has those that no other dominates. Remove it; repeat.",
    )


def who_must_go(answer: Any) -> None:
    expect_value(
        answer,
        [1.375, 0.8, 0.625],
        mistakes={
            (5003.5, 6000.8, 5000.5): "Divide each gap by the front's range in that objective.",
            (0.5, 0.6, 0.5): "Those are the gaps in price. Add the gaps in fuel.",
            (0.6875, 0.4, 0.3125): "Add the two gaps. Do not take their mean.",
            (-0.375, 0.4, 0.375): "A gap is never negative: take the larger minus the smaller.",
        },
        hint=(
            "For each objective, take the gap between the car's two neighbours, and divide by the "
            "range: 10,000 euros or 4 litres. Add the two results."
        ),
    )


def out_of_reach(answer: Any) -> None:
    expect_choice(
        answer,
        "c",
        mistakes={
            "a": "Try w = 1, so that only the first objective counts.",
            "b": "Work out all four sums for w = 0.5.",
            "d": "Try w = 0, so that only the second objective counts.",
        },
    )


def choose_from_the_front(answer: Any) -> None:
    def among(allowed: Array, objective: Array) -> int:
        return int(np.where(allowed, objective, np.inf).argmin())

    def right(values: Array, limit: float) -> int:
        return among(values[:, 1] <= limit, values[:, 0])

    front = np.array([[0.1, 0.9], [0.8, 0.2], [0.3, 0.7], [0.6, 0.5]])
    with_dominated = np.array([[0.9, 0.55], [0.2, 0.8], [0.5, 0.4], [0.7, 0.1]])
    expect_function(
        answer,
        right,
        cases=[(front, 0.6), (front, 0.7), (front, 1.0), (front, 0.3), (with_dominated, 0.6)],
        mistakes=[
            (
                lambda values, limit: among(values[:, 1] < limit, values[:, 0]),
                "A row exactly at the limit is allowed.",
            ),
            (
                lambda values, limit: int(values[values[:, 1] <= limit, 0].argmin()),
                "That is its number among the allowed rows. Give its number in the whole array.",
            ),
            (
                lambda values, limit: values[right(values, limit)],
                "That is the row itself. Return its number.",
            ),
        ],
        hint="Leave out the rows whose second value is over the limit. Then compare first values.",
    )


def two_hypervolumes(answer: Any) -> None:
    expect_value(
        answer,
        [15, 16],
        mistakes={
            (15, 22): "The areas of (2, 2) and (3, 4) overlap. Count each place once.",
            (22, 22): "The rectangles overlap. Count each place once.",
            (22, 16): "The first run's three rectangles overlap. Count each place once.",
        },
        hint="Draw the points, and shade everything above and to the right of each, up to 6.",
    )


def design_a_beam(answer: Any) -> str:
    rows = len(answer) if isinstance(answer, list | np.ndarray) and np.iterable(answer) else 0
    wanted = "one row (width, height) for each design: the x of the last generation"
    width, height = numbers(answer, (max(rows, 1), 2), wanted).T
    if width.min() < 4 or width.max() > 15 or height.min() < 10 or height.max() > 30:
        raise Wrong(
            "Some designs are outside the bounds.",
            "Give the designs, and not their values. The width, from 4 to 15, comes first.",
        )
    wood = width * height
    best_height = np.minimum(wood / 4, 30)  # The bend is 100,000 / (wood × height²).
    if np.median(height / best_height) < 0.95:
        raise Wrong(
            "For most of your beams, another bends clearly less with the same wood.",
            "Look at both formulas again, and give the last generation, not the first.",
        )
    if np.diff(np.sort([40, *wood, 450])).max() > 60:
        raise Wrong(
            "Your beams are good, but they cover only a part of the front.",
            "Give the whole population of one run with both objectives and the full bounds.",
        )
    return f"Your {rows} beams run along the front, from {wood.min():.0f} to {wood.max():.0f} cm²."
