"""Checks for lesson 16, permutations."""

from functools import cache
from typing import Any

import numpy as np

from gaedu.checks import permutations
from gaedu.classroom.exercises.judging import (
    Wrong,
    describe,
    expect_choice,
    expect_function,
    expect_value,
    numbers,
)

_HOURS = (9, 4, 12, 3, 7, 10, 2, 8, 5, 11, 6, 3, 13, 5)
_DUE = (20, 31, 17, 44, 26, 35, 52, 14, 48, 40, 23, 60, 29, 37)


def _child_of_the_piece(answer: Any) -> str:
    """Eight letters that are a tour, and keep the piece that both crossovers are to keep."""
    is_letters = isinstance(answer, str | list | tuple) and all(isinstance(c, str) for c in answer)
    child = "".join(c for c in "".join(answer).upper() if c.isalnum()) if is_letters else ""
    opening = f"Your answer is {describe(answer)}."
    if len(child) != 8:
        raise Wrong(opening, 'Give eight letters in quotes, such as "ABCDEFGH".')
    for missing in sorted(set("ABCDEFGH") - set(child)):
        raise Wrong(opening, f"It never visits {missing}. A tour holds each city once.")
    if child[3:6] != "HBE":
        raise Wrong(opening, "Places 3, 4 and 5 come from parent 1. Its first letter is place 0.")
    return child


def order_crossover_by_hand(answer: Any) -> None:
    expect_value(
        _child_of_the_piece(answer),
        "GACHBEFD",
        mistakes={
            "DGAHBECF": "Start both reading and filling just after the piece, at place 6.",
            "FDGHBEAC": "You read parent 2 rightly. Start filling at place 6 too, and go round.",
            "ACFHBEDG": "You fill rightly. Start reading parent 2 at place 6 too, and go round.",
        },
        hint="Read parent 2 from place 6, cross out the piece's cities, and fill from place 6.",
    )


def pmx_by_hand(answer: Any) -> None:
    expect_value(
        _child_of_the_piece(answer),
        "ADGHBECF",
        mistakes={
            "GDAHBECF": "The missing cities do not go back in any order. Which did H push out?",
            "DGAHBECF": "That is order crossover. In PMX, D stays in its place from parent 2.",
        },
        hint=(
            "Outside the piece, copy parent 2. Replace a repeated city by the one that it pushed "
            "out, and do so again if that one is in the piece too."
        ),
    )


def insertion(answer: Any) -> str:
    def right(tour: list[int], i: int, j: int) -> list[int]:
        tour.insert(j, tour.pop(i))
        return tour

    def swap(tour: list[int], i: int, j: int) -> list[int]:
        tour[i], tour[j] = tour[j], tour[i]
        return tour

    def forwards(tour: list[int], i: int, j: int) -> list[int]:
        return [*tour[:i], *tour[i + 1 : j + 1], tour[i], *tour[j + 1 :]]

    mixed = [4, 2, 5, 0, 3, 1]
    expect_function(
        answer,
        right,
        cases=[([0, 1, 2, 3, 4], 1, 3), (mixed, 0, 5), (mixed, 4, 1), (mixed, 5, 0), (mixed, 2, 3)],
        mistakes=[
            (swap, "That is a swap. The items between the two places must move too."),
            (lambda tour, i, j: right(tour, j, i), "The item moves from place i to place j."),
            (lambda tour, i, j: right(tour, i, j - (i < j)), "The item ends one place too early."),
            (forwards, "That works only if i is the smaller. Take the item out first."),
        ],
        hint="First make the list without the item tour[i]. Then put the item in at place j.",
    )
    parent = mixed.copy()
    answer(parent, 1, 4)
    if parent != mixed:
        hint = "A parent may be chosen again, so it must stay as it is. Work on tour.copy()."
        raise Wrong("Your function changes the list that it is given.", hint)
    return "All the other items stay in the same order."


def one_step_of_two_opt(answer: Any) -> None:
    expect_value(
        answer,
        8 + 6 - 3 - 5,
        mistakes={
            -6: "The gain is the edges that go, minus the edges that come.",
            19: "That is the new tour's length. How much shorter is it than the old one?",
            25: "That is the old tour's length. How much shorter is the new one?",
            5: "Two edges change, one at each end of the piece.",
        },
        hint="Write the new tour. Which two edges have gone, and which two have come?",
    )


def seats_in_an_office(answer: Any) -> None:
    expect_choice(
        answer,
        "c",
        mistakes={
            "a": "Is the child of two permutations still a permutation?",
            "b": "These keep neighbours together. Does a mark depend on the neighbours?",
            "d": "That gain adds up edges. Does this objective have edges?",
        },
    )


def _lateness(order: Any) -> int:
    ends = np.cumsum(np.take(_HOURS, order))
    return int(np.maximum(ends - np.take(_DUE, order), 0).sum())


@cache
def _least_lateness(jobs: frozenset[int]) -> int:
    """Exact: whichever of these jobs comes last, it ends when all their hours are over."""
    end = sum(_HOURS[job] for job in jobs)
    totals = (_least_lateness(jobs - {last}) + max(end - _DUE[last], 0) for last in jobs)
    return min(totals, default=0)


def late_jobs(answer: Any) -> str:
    given = numbers(answer, (len(_HOURS),), "the numbers of the 14 jobs in order: a run's best_x")
    try:
        order = permutations.rows("An order", given)
    except ValueError as error:
        raise Wrong(str(error), "Make the Problem with permutation=14, and no bounds.") from None
    late, least = _lateness(order), _least_lateness(frozenset(range(len(_HOURS))))
    outcome = f"With your order the jobs are {late} hours late in all."
    if late > least:
        raise Wrong(
            f"{outcome} There is a better order.",
            "One run often misses the best, so take the best of ten or more. If your objective "
            "gives another number for this order, mend it: an early job counts as 0.",
        )
    return f"{outcome} No order is better. Earliest due first gives {_lateness(np.argsort(_DUE))}."
