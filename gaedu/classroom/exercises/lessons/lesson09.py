"""Checks for lesson 09, comparing algorithms fairly."""

import functools
from typing import Any

import numpy as np

import gaedu as ga
from gaedu.classroom.exercises.judging import (
    Wrong,
    expect_function,
    expect_value,
    generator,
    mirrored,
    numbers,
    parts,
    study,
    twin_studies,
    with_settings,
)
from gaedu.typing import Array

_RUNS = 1600  # The effect size then has a standard error of one point.
_CLEAR_GAIN = 0.53  # Of equal algorithms, one in 40 has its interval above 50%, but few get here.
_TUNED = ga.SimpleGA(coding=ga.Binary(precision=1e-4), elites=1, mutation_rate=0.05)
_STOP: dict[str, Any] = {"evaluations": 4000, "target": 38.5}


def runs_needed(answer: Any) -> str:
    # The rule of thumb gives 2,500, and the exact formula about 2,400.
    expect_value(
        answer,
        2450,
        mistakes={500: "Five times the runs divide the width only by the square root of 5."},
        hint="The width is proportional to 1 / sqrt(runs), and must become five times smaller.",
        tolerance=150,
    )
    return "Each further digit of precision takes a hundred times the runs."


def cost_of_a_success(answer: Any) -> None:
    def reference(costs: Array, budget: int) -> float:
        successes = np.isfinite(costs).sum()
        return float(np.minimum(costs, budget).sum() / successes) if successes else np.inf

    def finishers(costs: Array, budget: int) -> float:
        return float(costs[np.isfinite(costs)].sum()) / int(np.isfinite(costs).sum())

    expect_function(
        answer,
        reference,
        cases=[
            (np.array([100.0, 300.0]), 1000),
            (np.array([100, 300, np.inf]), 1000),
            (np.array([np.inf, 500, np.inf, 40, 90]), 500),
            (np.array([np.inf, np.inf]), 200),
            (np.array([20, np.inf, 64, np.inf, np.inf, 17, 150]), 150),
            (np.array([np.inf, 3980, np.inf]), 4000),
        ],
        mistakes=[
            (finishers, "The failed runs spent evaluations too."),
            (lambda c, b: np.minimum(c, b).mean(), "Divide by the successes, not by all the runs."),
            (lambda c, _: c.mean(), "A failed run did not spend infinity: it spent the budget."),
        ],
        hint="Add up what every run spent, and divide by the number of finite costs.",
        errors={"ZeroDivisionError": "When no run succeeds, return np.inf instead of dividing."},
    )


def mean_against_pairings(answer: Any) -> str:
    a, b = (
        numbers(costs, (5,), "five finite costs", f"For {name}, your answer is")
        for name, costs in zip("AB", parts(answer, 2, "two lists of five costs"), strict=True)
    )
    if min(*a, *b) < 0:
        raise Wrong(f"One cost is {min(*a, *b):g}.", "A cost counts evaluations: it is 0 or more.")
    won = ga.stats.effect_size(b, a).value
    outcome = f"The means are {a.mean():g} for A and {b.mean():g} for B, and B wins {won:.0%}."
    if won < 0.75:
        raise Wrong(outcome, "The smaller cost wins. Make most runs of B the cheapest.")
    if a.mean() >= b.mean():
        raise Wrong(outcome, "How much can a single very slow run do to a mean?")
    return outcome


def claim_that_survives(answer: Any) -> str:
    mine, sine = with_settings(_TUNED, answer), ga.functions.sine()
    if mine == _TUNED:
        raise Wrong("Those are the control's own settings.", _next_change(mine))
    control_seed, own_seed = generator().integers(2**32, size=2)
    rng = np.random.default_rng(own_seed)
    studies = twin_studies(mine, (sine, mirrored(sine)), _RUNS, rng, **_STOP)
    costs = np.concatenate([ga.stats.cost(each, _STOP["target"]) for each in studies])
    effect = ga.stats.effect_size(costs, _control_costs(int(control_seed)))
    outcome = f"Over {_RUNS:,} runs each, yours beats the control in {effect:.1%} of pairings."
    if effect.value >= _CLEAR_GAIN:
        return outcome
    if effect.low > 0.5:
        hint = f"A gain so small could be luck. Aim for {_CLEAR_GAIN:.0%} or more."
        raise Wrong(outcome, f"{hint} {_next_change(mine)}")
    if effect.high < 0.5:
        raise Wrong(outcome, f"Your settings do harm. {_next_change(mine)}")
    raise Wrong(outcome, f"The interval includes 50%, so this could be luck. {_next_change(mine)}")


@functools.cache
def _control_costs(seed: int) -> Array:
    control = study(_TUNED, ga.functions.sine(), _RUNS, np.random.default_rng(seed), **_STOP)
    return ga.stats.cost(control, _STOP["target"])


def _next_change(mine: ga.SimpleGA) -> str:
    """A change that helps, and that the learner has not made."""
    if not mine.elites:
        return "Without an elite, good points get lost again."
    if mine.crossover_rate < 0.7:
        return "A good x1 and a good x2 are often in different individuals. What would join them?"
    if mine.selection is ga.selection.roulette and mine.scaling is None:
        return "The values differ little, so the wheel hardly prefers the better. What would?"
    return "Undo one change at a time, to see which of them help."
