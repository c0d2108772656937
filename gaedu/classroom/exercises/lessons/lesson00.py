"""Checks for lesson 00, start here."""

import math
from typing import Any

import numpy as np

import gaedu as ga
from gaedu.classroom.exercises.judging import (
    Wrong,
    describe,
    expect_choice,
    expect_function,
    expect_value,
    generator,
    measure,
    numbers,
    study,
)


def count_evaluations(answer: Any) -> None:
    expect_value(
        answer,
        50 * 21,
        mistakes={
            50 * 20: "The random start, generation 0, is evaluated too.",
            50 * 20 + 1: "The random start is a whole population, not one individual.",
        },
        hint="Count the populations, then multiply by the size of one.",
    )


def try_everything(answer: Any) -> str:
    day = 24 * 60 * 60
    expect_value(
        answer,
        10**8 / day,
        mistakes={
            80 / day: "Each value of one variable goes with every value of the others: multiply.",
            8**10 / day: "There are 8 variables with 10 values, not 10 variables with 8.",
            10**8: "That is the number of seconds. Turn it into days.",
            10**8 / 3600: "That is the number of hours. Turn it into days.",
        },
        hint="Two variables give 10 × 10 designs. How many do eight give? A day is 86,400 seconds.",
    )
    return "That is over three years."


def one_run_shows(answer: Any) -> str:
    expect_choice(
        answer,
        "b",
        mistakes={
            "a": "Our runs on the lower hills stopped improving too. Had they found the optimum?",
            "c": "That may be so. But how would a run look that had found the global optimum?",
            "d": "Another seed makes other random choices. Did all our 1,000 runs end alike?",
        },
    )
    return "Now compare your explanation with the model answer."


def share_the_budget(answer: Any) -> str:
    def height(x: Any) -> Any:
        east, north = x[0] - 2, x[1] - 1
        return 10 + np.cos(2.5 * east) + np.cos(2.5 * north) - 0.08 * (east**2 + north**2)

    size = float(numbers(answer, (), "one number, the size of the population"))
    if not size.is_integer() or not 2 <= size <= 400:
        raise Wrong(f"Your answer is {describe(answer)}.", "Give a whole number from 2 to 400.")
    hills = ga.Problem(height, [(-5, 5), (-4, 4)], maximize=True, vectorized=True)
    simple = ga.SimpleGA(
        population=int(size),
        crossover_rate=0.8,
        mutation_rate=0.02,
        selection=ga.selection.tournament,
    )
    solved = measure(
        lambda runs, rng: (
            1.0 * (study(simple, hills, runs, rng, evaluations=400).best_value >= 11.99)
        ),
        runs=(1000, 8000),
        at_least=0.42,
    )
    if size < 22:
        hint = "So few guesses often gather on the wrong hill. Try a larger population."
    else:
        hint = "That leaves too few generations to climb to the top. Try a smaller population."
    return solved.conclude(f"Of {solved.runs:,} runs, {solved.mean:.1%} succeed.", hint)


def success_rate(answer: Any) -> None:
    rng = generator()
    expect_function(
        answer,
        lambda values, goal: np.mean(values >= goal),
        cases=[
            (np.array([1.0, 5.0, 7.0, 9.0]), 4),
            (np.array([2.0, 3.0, 3.0, 8.0, 1.0]), 3),
            *((rng.integers(-5, 6, runs) / 2, runs % 5 - 2) for runs in range(1, 16)),
        ],
        mistakes=[
            (lambda values, goal: np.sum(values >= goal), "That is the count. Make it a share."),
            (lambda values, goal: np.mean(values > goal), "A value equal to the goal counts too."),
            (lambda values, goal: np.mean(values <= goal), "Here the higher values succeed."),
            (lambda values, goal: np.mean(values < goal), "That is the share that fail."),
            (lambda values, goal: values >= goal, "Good start. What share of those are True?"),
        ],
        hint="Count the values that reach the goal, and divide by the number of values.",
    )


def _metal(radius: float) -> float:
    return 2 * math.pi * radius**2 + 660 / radius


def least_metal(answer: Any) -> str:
    if isinstance(answer, list | tuple | np.ndarray) and np.size(np.array(answer, object)) == 1:
        answer = np.ravel(answer)[0]
    radius = float(numbers(answer, (), "one number, the radius: result.best_x[0]"))
    best = (165 / math.pi) ** (1 / 3)
    opening = f"Your answer is {describe(radius)}."
    if 1 <= radius / _metal(best) + 0.002 < 1.1:
        raise Wrong(opening, "That is the metal. The radius is in best_x.")
    if not 1 <= radius <= 10:
        raise Wrong(opening, "The radius lies from 1 to 10. Give the Problem those bounds.")

    # A GA's result varies with its seed, so it is judged by its can. A round number is a guess.
    waste = _metal(radius) / _metal(best) - 1
    is_round = abs(radius - round(radius, 1)) < 1e-12
    if abs(radius - best) <= 0.1 or (waste <= 0.02 and not is_round):
        return f"Calculus gives {best:.3f} cm. Your can needs {waste:.2%} more metal than that."
    if waste <= 0.02:
        hint = "That is near. Give the radius that the GA finds, with more digits."
    elif waste <= 0.04:
        hint = (
            "That is near. A GA can stop early by bad luck: try `simple`, or more generations. "
            "If the radius stays the same, compare your formula with the question's."
        )
    elif not 1.2 < radius < 9:
        hint = "That is at an end of the range. Leave maximize=True out, and check the formula."
    else:
        hint = "Check the formula, with x[0] as the radius, and run for at least 30 generations."
    raise Wrong(f"A radius of {radius:.4g} needs {waste:.1%} more metal than the best.", hint)
