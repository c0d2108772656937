"""Which readings of the multi-elitist GA bring back the paper's table?"""

from dataclasses import replace
from functools import lru_cache

import numpy as np

import gaedu as ga
from tests.lessons.notebook_code import from_lesson
from tests.searches.shared import CONFIRM_SEED, Search, best, summary

lesson = from_lesson(12, "wide_radius cubic two colville tests rosenbrock")
PRINTED = {"Shubert": 154, "Schaffer": 187, "Colville": 482}  # mean generations
RELIABLE, NEAR = 0.9, 234  # the lesson's rules; 234 is a quarter above 187


def to_the(power):  # the lesson's `cubic`, with another power
    def mutate(genes, rate, rng, bounds, progress):
        wall = np.where(rng.random(genes.shape) < 0.5, bounds[:, 0], bounds[:, 1])
        return genes + (rng.random(genes.shape) * (1 - progress)) ** power * (wall - genes)

    return mutate


RADII = {"wide": lesson.wide_radius, "printed": None}
MUTATIONS = {
    "cubic": lesson.cubic,
    "non-uniform": ga.mutation.multi_non_uniform,
    "mixed": None,  # the package's default: uniform or non-uniform, by the toss of a coin
    **{f"power {power}": to_the(power) for power in (4, 5, 6, 8)},
}
OURS = {"radius": "wide", "mutation": "cubic", "q": 0.01, "duplicates": "before"}
HASTY = {"radius": "wide", "mutation": "power 5", "q": 0.001, "precision": 0.01, "limit": 1000}
TABLE = {
    "radius": list(RADII),
    "mutation": ["cubic", "non-uniform", "mixed"],
    "q": [0.01, 0.04, 0.08],
    "duplicates": ["before", "after"],  # crossover
}
SCHAFFER = {
    "radius": list(RADII),
    "mutation": ["cubic", "power 5", "power 8"],
    "q": [0.001, 0.02, 0.08],
    "precision": [None, 0.01],  # None is the lesson's, 2e-6 on this function
    "limit": [500, 1000, 2000],
    "within": [5e-7, 1e-4, 5e-3],  # of the minimum; the last asks only for a point in the pit
}
FINER = {  # round the readings of that grid that come closest
    "radius": ["wide"],
    "mutation": ["power 4", "power 5", "power 6"],
    "q": [0],
    "duplicates": ["before", "after"],
    "precision": [None, 1e-4, 1e-3],
    "limit": [750, 1000, 1500],
    "within": SCHAFFER["within"],
}
CHAIN = {"radius": list(RADII), "mutation": ["cubic", "mixed", "power 8"], "q": [0.01, 0.08]}


def study(problem, target, limit, runs, seed, radius, mutation, duplicates="before", **rest):
    algorithm = replace(
        lesson.two,
        radius=RADII[radius],
        mutation=MUTATIONS[mutation],
        duplicates_before_crossover=duplicates == "before",
        **rest,
    )
    return ga.repeat(algorithm, problem, runs=runs, generations=limit, target=target, seed=seed)


def table_trial(runs, seed, **reading):
    figures = {"solved": 0, "slowness": 0}
    for name, printed in PRINTED.items():
        done = study(*lesson.tests[name], runs, seed, **reading)
        figures[name] = summary(ga.stats.cost(done, done.target, "generations"))
        figures["solved"] += done.reached.sum()
        figures["slowness"] += figures[name]["mean"] / printed
    return figures


@lru_cache(maxsize=1)  # One study, run to the strictest target, serves all the targets.
def on_schaffer(runs, seed, limit, **reading):
    problem, target, _ = lesson.tests["Schaffer"]
    return study(problem, target, limit, runs, seed, **reading)


def schaffer_trial(runs, seed, within, **reading):
    return summary(ga.stats.cost(on_schaffer(runs, seed, **reading), within - 1, "generations"))


def chain_trial(runs, seed, **reading):
    _, target, limit = lesson.tests["Colville"]
    done = study(lesson.rosenbrock, target, limit, runs, seed, **reading)
    ends = done.best_value
    return {"solved": done.reached.sum(), "lowest": ends.min(), "median": np.median(ends)}


def three_functions(most_runs):
    line = "; ".join(f"{name} {{{name}[solved]:.0%}} in {{{name}[mean]:.0f}}" for name in PRINTED)
    search = Search(table_trial, line, most_runs)
    rows = search.screen("Runs solved, and their mean generations", TABLE, 10)
    ranked = best(rows, lambda row: (-row.solved, row.slowness), len(rows))
    place = [row.reading for row in ranked].index(OURS)
    chosen = ranked[:3] if place < 3 else [*ranked[:3], ranked[place]]
    search.confirm("the best three, and the lesson's", chosen, 100)
    return f"By runs solved and then by speed, the lesson's reading is {place + 1} of {len(rows)}."


def speed_on_schaffer(most_runs):
    search = Search(schaffer_trial, "solved {solved:.0%}, mean {mean:.0f}", most_runs)
    rows = search.screen("Schaffer's function", SCHAFFER, 20)
    rows += search.screen("Schaffer's function, more finely", FINER, 40)
    reliable = [row for row in rows if row.solved.value >= RELIABLE]
    strict = [row for row in reliable if row.reading["within"] == 5e-7]
    quick = [row for row in rows if row.mean <= NEAR]
    again = []
    for title, chosen in [
        ("the quickest of the reliable", best(reliable, lambda row: row.mean, 8)),
        ("the same, at the lesson's target", best(strict, lambda row: row.mean, 3)),
        ("the most reliable of the quick", best(quick, lambda row: -row.solved.value, 4)),
    ]:
        again += search.confirm(title, chosen, 200)
    again += search.run("The lesson's quicker one", [HASTY | {"within": 5e-3}], 200, CONFIRM_SEED)
    both = {str(row.reading) for row in again if row.solved.value >= RELIABLE and row.mean <= NEAR}
    return f"Confirmed readings that are both reliable and near 187 generations: {len(both)}."


def chain(most_runs):
    line = "solved {solved}; final value: lowest {lowest:.2g}, median {median:.2g}"
    search = Search(chain_trial, line, most_runs)
    rows = search.screen("The printed chain of 20 variables", CHAIN, 5)
    rows += search.confirm("the lowest medians", best(rows, lambda row: row.median, 2), 100)
    solved, lowest = sum(row.solved for row in rows), min(row.lowest for row in rows)
    return f"Runs that solve the chain: {solved}. The lowest value is {lowest:.2g}."


def main(most_runs):
    answers = [question(most_runs) for question in (three_functions, speed_on_schaffer, chain)]
    print("", *answers, sep="\n")
