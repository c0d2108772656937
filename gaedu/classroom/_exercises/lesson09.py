"""Checks for lesson 09, comparing algorithms fairly."""

from dataclasses import replace
from typing import Any

import numpy as np

import gaedu as ga
from gaedu._types import Array
from gaedu.classroom._checks import Wrong, expect_function, expect_value

_UNSEEN_SEED = 909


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

    expect_function(
        answer,
        reference,
        cases=[
            (np.array([100.0, 300.0]), 1000),
            (np.array([100, 300, np.inf]), 1000),
            (np.array([np.inf, 500, np.inf, 40, 90]), 500),
            (np.array([np.inf, np.inf]), 200),
        ],
        mistakes=[
            (lambda c, _: c[np.isfinite(c)].mean(), "The failed runs spent evaluations too."),
            (lambda c, b: np.minimum(c, b).mean(), "Divide by the successes, not by all the runs."),
            (lambda c, _: c.mean(), "A failed run did not spend infinity: it spent the budget."),
        ],
        hint="Add up what every run spent, and divide by the number of finite costs.",
    )


def mean_against_pairings(answer: Any) -> str:
    try:
        costs = np.array(answer, dtype=float)
    except (TypeError, ValueError):
        costs = np.empty(0)
    if costs.shape != (2, 5) or not np.all(np.isfinite(costs) & (costs >= 0)):
        raise Wrong("Give two lists, each of five finite costs that are not negative.")
    a, b = costs
    won = ga.stats.effect_size(b, a).value
    outcome = f"The means are {a.mean():g} for A and {b.mean():g} for B, and B wins {won:.0%}."
    if won < 0.75:
        raise Wrong(f"{outcome}\nHint: The smaller cost wins. Make most runs of B the cheapest.")
    if a.mean() >= b.mean():
        raise Wrong(f"{outcome}\nHint: How much can a single very slow run do to a mean?")
    return outcome


def claim_that_survives(answer: Any) -> str:
    if not isinstance(answer, dict):
        raise Wrong('Give a dictionary of settings for SimpleGA, such as {"population": 30}.')
    tuned = ga.SimpleGA(coding=ga.Binary(precision=1e-4), elites=1, mutation_rate=0.05)

    def costs(algorithm: ga.SimpleGA) -> Array:
        study = ga.repeat(
            algorithm, ga.functions.sine(), runs=200, evaluations=4000, seed=_UNSEEN_SEED
        )
        return ga.stats.cost(study, 38.5)

    effect = ga.stats.effect_size(costs(replace(tuned, **answer)), costs(tuned))
    outcome = f"Yours beats the control in {effect:.1%} of pairings."
    if effect.low > 0.5:
        return outcome
    if effect.high < 0.5:
        hint = "The change does harm. Try the opposite direction, one setting at a time."
    else:
        hint = (
            "The interval includes 50%, so this could be luck. Try more pressure, mutation or both."
        )
    raise Wrong(f"{outcome}\nHint: {hint}")


CHECKS = {
    "runs-needed": runs_needed,
    "cost-of-a-success": cost_of_a_success,
    "mean-against-pairings": mean_against_pairings,
    "claim-that-survives": claim_that_survives,
}
