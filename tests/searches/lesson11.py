"""How do GMGA and DGMGA fare against the plain GA, and against the stretch alone (weight 1)?"""

from functools import cache, partial

import numpy as np

import gaedu as ga
from gaedu.algorithms.gradient import from_corner
from tests.lessons.notebook_code import from_lesson
from tests.searches.shared import SCREEN_SEED, Search, best, readings, summary

lesson = from_lesson(11, "sine_gradient sine phrase")


def blend(a, b, rng):  # BLX-0.5: each gene between the parents' genes, or a little beyond
    step = rng.uniform(-0.5, 1.5, a.shape) * (b - a)
    return a + step, b - step


def gaussian(width):
    def mutate(genes, rate, rng, bounds):
        step = rng.normal(size=genes.shape) * width * (bounds[:, 1] - bounds[:, 0])
        return genes + step * (rng.random(genes.shape) < rate)

    return mutate


def steep_non_uniform(genes, rate, rng, bounds, progress):
    return ga.mutation.non_uniform(genes, rate, rng, bounds, progress, decay=5)


def cubic(genes, rate, rng, bounds, progress):  # as in lesson 12, but with a rate for each gene
    wall = np.where(rng.random(genes.shape) < 0.5, bounds[:, 0], bounds[:, 1])
    part = (rng.random(genes.shape) * (1 - progress)) ** 3
    return genes + part * (wall - genes) * (rng.random(genes.shape) < rate)


CROSSOVERS = {
    "one-point": ga.crossover.one_point,
    "arithmetic": ga.crossover.arithmetic,
    "heuristic": ga.crossover.heuristic,
    "blend": blend,
    "uniform": ga.crossover.uniform,
}
STEADY = {"uniform": ga.mutation.uniform, "gauss 0.1": gaussian(0.1), "gauss 0.3": gaussian(0.3)}
SHRINKING = {"non-uniform 2": ga.mutation.non_uniform, "non-uniform 5": steep_non_uniform}
SHRINKING["cubic"] = cubic
GAINS = {
    "own parent": lambda child, parent, mate: child - parent,
    "better parent": lambda child, parent, mate: child - np.maximum(parent, mate),
    "reversed": lambda child, parent, mate: parent - child,
}
SINE = {
    "limit": [1000, 500],
    "crossover": ["one-point", "arithmetic", "heuristic", "blend"],
    "mutation": [*STEADY, *SHRINKING],
    "rate_per": ["gene", "child"],
    "elites": [0, 1],
    "weight": [0.5, 0.7, 0.9],
    "sign": [-1, 1],  # of the gradient of f; the lesson has −1
}
PHRASE = {
    "crossover": ["one-point", "uniform"],
    "elites": [0, 1],
    "gain": list(GAINS),
    "weight": [0.3, 0.5, 0.7, 0.9],
}


def costs(algorithm, problem, runs, seed, limit, target):
    study = ga.repeat(algorithm, problem, runs=runs, generations=limit, target=target, seed=seed)
    return ga.stats.cost(study, target, "generations")


@cache
def on_sine(runs, seed, limit, crossover, mutation, rate_per, elites, weight=None, sign=-1):
    """With no weight this is the plain GA. With no sign, the second reward is random."""
    mutate = (STEADY | SHRINKING)[mutation]
    luck = np.random.default_rng([seed, 1])

    def measure(gradients):  # The package passes the gradients of −f.
        if sign is None:
            return luck.random(gradients.shape[:2]), np.ones((len(gradients), 1))
        return from_corner(-sign * gradients)

    kind = ga.SimpleGA if weight is None else partial(ga.GradientGA, weight=weight, measure=measure)
    algorithm = kind(
        coding=ga.Real(),
        population=10,
        crossover=CROSSOVERS[crossover],
        crossover_rate=0.3,
        mutation=mutate if rate_per == "gene" else ga.mutation.one_gene(mutate),
        mutation_rate=0.1,
        elites=elites,
    )
    return costs(algorithm, lesson.sine, runs, seed, limit, target=38.8)


def sine_trial(runs, seed, weight, sign, **rest):
    run = partial(on_sine, runs, seed, **rest)
    gmga, plain = run(weight=weight, sign=sign), run()
    return summary(gmga) | {
        "plain": ga.stats.median(plain),
        "plain_solved": np.isfinite(plain).mean(),
        "over_plain": ga.stats.effect_size(gmga, plain),
        "over_stretch": ga.stats.effect_size(gmga, run(weight=1)),
    }


def sine_trial_with_luck(runs, seed, weight, sign, **rest):
    run = partial(on_sine, runs, seed, **rest)
    luck = ga.stats.effect_size(run(weight=weight, sign=None), run(weight=1))
    return sine_trial(runs, seed, weight, sign, **rest) | {"luck": luck}


@cache
def on_phrase(runs, seed, crossover, elites, weight, gain="own parent"):
    algorithm = ga.DifferenceGA(
        crossover=CROSSOVERS[crossover], elites=elites, weight=weight, difference=GAINS[gain]
    )
    return costs(algorithm, lesson.phrase, runs, seed, limit=800, target=13)


def phrase_trial(runs, seed, weight, gain, **rest):
    run = partial(on_phrase, runs, seed, **rest)
    dgmga = run(weight=weight, gain=gain)
    return summary(dgmga) | {"over_stretch": ga.stats.effect_size(dgmga, run(weight=1))}


def speed_up(row):
    return row.plain.value / max(row.median.value, 1)


def with_working_rival(rows):
    return [row for row in rows if row.plain_solved > 0.5]


def main(most_runs):
    short = "solved {solved:.0%}, median {median:.0f}, beats weight 1 in {over_stretch:.0%}"
    line = short + " and the plain GA in {over_plain:.0%}; "
    line += "plain GA: solved {plain_solved:.0%}, median {plain:.0f}"
    # A shorter limit is another reading only if it makes the mutation's steps shrink sooner.
    grid = [r for r in readings(SINE) if r["limit"] == 1000 or r["mutation"] in SHRINKING]
    rows = Search(sine_trial, line, most_runs).run("GMGA", grid, 40, SCREEN_SEED)

    line += "; a random reward beats weight 1 in {luck:.0%}"
    confirm = partial(Search(sine_trial_with_luck, line, most_runs).confirm, runs=300)
    confirm("largest wins over the plain GA", best(rows, lambda row: -row.over_plain.value, 3))
    quick = confirm("lowest medians", best(rows, lambda row: row.median.value, 3))
    fair = best(with_working_rival(rows), lambda row: -speed_up(row), 5)
    fair = with_working_rival(confirm("speed-ups over a plain GA that solves most runs", fair))
    ahead = confirm("largest wins over weight 1", best(rows, lambda r: -r.over_stretch.value, 5))

    search = Search(phrase_trial, short, most_runs)
    spelt = best(search.screen("DGMGA", PHRASE, 100), lambda row: -row.over_stretch.value, 3)
    spelt = search.confirm("largest wins over weight 1", spelt, 500)

    print(f"\nGMGA's lowest median is {min(row.median.value for row in quick):.0f} (printed: 39).")
    if fair:
        print(f"Its best speed-up over a working plain GA is {max(map(speed_up, fair)):.2f}.")
    for name, confirmed in [("GMGA", ahead), ("DGMGA", spelt)]:
        share = max(row.over_stretch.value for row in confirmed)
        print(f"At best, {name} beats weight 1 in {share:.0%} of pairings.")
