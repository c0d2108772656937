"""Checks for lesson 20, the appendix on NumPy."""

from typing import Any

import numpy as np

from gaedu.classroom.exercises.judging import (
    RNG,
    Wrong,
    call,
    check_generator,
    describe,
    dictionary,
    expect_function,
    expect_value,
    generator,
    numbers,
    quiet,
)
from gaedu.typing import Array


def axes_by_hand(answer: Any) -> str:
    given = dictionary(answer, ["a", "b", "c", "d"])
    expect_value(
        given["a"],
        [11, 10, 9],
        mistakes=[([16, 14], "Those are the sums of the rows. Axis 0 runs down each column.")],
        hint="Axis 0 disappears, so one sum is left for each column.",
        subject="Your answer to (a) is",
    )
    expect_value(
        given["b"],
        [1, 0],
        mistakes=[
            ([9, 8], "Those are the largest values. argmax gives their positions."),
            ([2, 1], "Python counts positions from 0."),
            ([1, 0, 1], "That is for axis 0. Axis 1 runs along each row."),
        ],
        hint="In each row, find the position of the largest value.",
        subject="Your answer to (b) is",
    )
    expect_value(
        given["c"],
        [8, 9, 14],
        mistakes=[([11, 10, 9], "That adds down the columns. The last axis runs along each row.")],
        hint="Take the last row, and write its total so far after each element.",
        subject="Your answer to (c) is",
    )
    expect_value(
        [given["d"]] if isinstance(given["d"], int) else given["d"],
        [21],
        mistakes=[([30, 21], "That is after max. The mean removes one more axis.")],
        hint="Cross out the last number of the shape. Then cross out the first.",
        subject="Your answer to (d) is",
    )
    return "The axis that you name is the one that you work along."


def broadcast_row_minimum(answer: Any) -> None:
    expect_function(
        answer,
        lambda values: values - values.min(axis=1, keepdims=True),
        cases=[
            np.array([[5, 7], [30, 10]]),
            np.array([[5, 7, 6], [30, 10, 20]]),
            np.array([[4, -1], [2, 2], [0, 9]]),
            np.array([[1.5, 0.5, 4.0]]),
        ],
        mistakes=[
            (lambda v: v - v.min(), "That subtracts one number everywhere. Each row has its own."),
            (lambda v: v - v.min(axis=0), "That subtracts the minimum of each column, not row."),
            (
                lambda v: v - v.min(axis=1),
                "The minima were lined up with the columns. Give them the shape (runs, 1).",
            ),
        ],
        hint="Make a column of the minima, with the shape (runs, 1), and subtract it.",
    )


def mask_share_outside(answer: Any) -> None:
    expect_function(
        answer,
        lambda x, low, high: np.mean((x < low) | (x > high)),
        cases=[
            (np.array([13, 24, 8, 19, 15]), 10, 20),
            (np.array([1, 2, 3, 4]), 2, 4),
            (np.array([-0.5, 0.5]), 0, 1),
            (np.array([5, 6, 7]), 0, 9),
        ],
        mistakes=[
            (lambda x, a, b: np.sum((x < a) | (x > b)), "That is the count. Take the mean."),
            (lambda x, a, b: np.mean((x >= a) & (x <= b)), "That is the share inside the bounds."),
            (lambda x, a, b: np.mean((x <= a) | (x >= b)), "A value on a bound counts as inside."),
            (lambda x, a, b: 0, "Can one value be both too small and too large? You need |."),
        ],
        hint="Make one mask for too small and one for too large. Join them, and take the mean.",
        errors={
            "ambiguous": "Join masks with | or &, and put each comparison in round brackets.",
            "bitwise": "Put round brackets around each comparison, and around the whole mask.",
        },
    )


def index_fittest_rows(answer: Any) -> None:
    rows = np.array([[0, 0, 1], [0, 1, 0], [1, 0, 0], [1, 1, 1]])
    expect_function(
        answer,
        lambda pop, fitness, count: pop[np.argsort(-fitness)[:count]],
        cases=[
            (rows, np.array([5, 9, 1, 7]), 2),
            (rows, np.array([8, 2, 6, 4]), 3),
            (rows[:3], np.array([-2.5, -0.5, -1.0]), 1),
            (rows, np.array([3, 1, 4, 2]), 4),
        ],
        mistakes=[
            (lambda p, f, n: p[np.argsort(f)[:n]], "argsort puts the smallest first. Reverse it."),
            (lambda p, f, n: p[np.argsort(f)[-n:]], "The right rows, but put the fittest first."),
            (lambda p, f, n: np.argsort(-f)[:n], "Those are row numbers. Use them to index pop."),
            (lambda p, f, n: p[np.argsort(-f)], "That is every row. Keep only the first count."),
        ],
        hint="Sort the row numbers by fitness, reverse them, keep the first few, and index pop.",
        errors={"out of bounds": "An index is a row number, not a fitness. Use np.argsort."},
    )


def product_two_variables(answer: Any) -> None:
    def decoded(pop: Array, weights: tuple[int, ...] = (4, 2, 1)) -> Array:
        return np.array([pop[:, :3] @ weights, pop[:, 3:] @ weights])

    rows = np.array([[1, 1, 0, 0, 0, 1], [0, 1, 1, 1, 0, 0], [1, 0, 1, 1, 1, 1]])
    expect_function(
        answer,
        decoded,
        cases=[rows, rows[:1], 1 - rows[:2]],
        mistakes=[
            (lambda p: decoded(p).T, "That has one row for each individual. Transpose it."),
            (lambda p: decoded(p, (1, 2, 4)), "The bit on the left has the largest weight."),
            (lambda p: decoded(p)[::-1], "The first three bits make the first variable."),
        ],
        hint="Each variable needs a column of six weights, with 0 for the other variable's bits.",
        errors={"matmul": "pop has six columns, so the weights need six rows: the shape (6, 2)."},
    )


def shape_of_all_pairs(answer: Any) -> str:
    expect_value(
        answer,
        (6, 6),
        mistakes={
            (6, 6, 8): "That is the shape of the comparison. The sum then removes an axis.",
            (6, 8): "The comparison has three axes, and the sum removes the last one.",
            (6,): "None adds an axis, so the comparison has three. The sum removes only one.",
            (6, 1): "An axis of length 1 is stretched to fit the other array.",
        },
        hint="Write the shapes of the two sides under each other, lined up on the right.",
    )
    return "Now compare your reasons with the model answer."


def tournament_on_arrays(answer: Any) -> str:
    for fitness in (np.array([169, 576, 64, 361]), np.array([3.5, -1.0, 0.5, 9.0, 2.0, -4.0])):
        size, rng = len(fitness), generator()
        _row_numbers(call(answer, fitness, RNG), size)
        check_generator(answer, fitness, required=True)
        with quiet():
            picks = [_row_numbers(call(answer, fitness, rng), size) for _ in range(2000)]
        shares = np.bincount(np.ravel(picks), minlength=size) / np.size(picks)
        if shares[-1] == 0 < shares[:-1].min():
            hint = "Can the last row be drawn? rng.integers never gives its upper limit."
            raise Wrong("The last row never wins.", hint)
        order = np.argsort(fitness)
        fair = (2 * np.arange(size) + 1) / size**2  # From the worst to the best.
        if np.abs(shares[order] - fair).max() > 0.03:  # Over five standard errors.
            raise Wrong(
                "Your function does not pick the rows as often as tournaments of two do.",
                _tournament_hint(shares[order]),
                fitness=describe(fitness),
                shares=describe(shares.round(2)),
            )
        if all(np.ptp(each) == 0 for each in picks):
            hint = "Draw new rivals for every place, with size=len(F)."
            raise Wrong("All the winners of one call are the same row.", hint)
    return "Now put it in place of the wheel."


def _row_numbers(value: Any, size: int) -> Any:
    wanted = f"one row number for each individual, here {size}"
    picks = numbers(value, (size,), wanted, "Your function returns")
    if np.asarray(value).dtype.kind not in "iu" or picks.min() < 0 or picks.max() >= size:
        hint = f"Return the winners' row numbers: whole numbers from 0 to {size - 1}."
        raise Wrong(f"Your function returns {describe(value)}.", hint)
    return picks.astype(int)


def _tournament_hint(worst_to_best: Array) -> str:
    if np.all(np.diff(worst_to_best) < 0) and worst_to_best[0] > 2 * worst_to_best[-1]:
        return "The worst wins more often than the best. Keep the rival with the larger fitness."
    return "Draw both rivals freely from all the rows. Compare their fitness, not their numbers."
