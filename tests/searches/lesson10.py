"""Is there a reading in which multi-point crossover wins 64% of its pairings with one-point?"""

from dataclasses import dataclass

import numpy as np

import gaedu as ga
from gaedu.mutation import bit_flip, one_gene
from tests.lessons.notebook_code import from_lesson
from tests.searches.shared import Search, best

lesson = from_lesson(10, "f valley near")
STEPS, CLEARLY = 950, 0.64
one_bit = one_gene(bit_flip)


def one_bit_of_a_variable(genes, rate, rng):
    return one_bit(genes.reshape(-1, 16), rate, rng).reshape(genes.shape)


def redraw_a_variable(genes, rate, rng):
    hit = np.repeat(rng.random((*genes.shape[:-1], 2)) < rate, 16, axis=-1)
    return np.where(hit, bit_flip(genes, 0.5, rng), genes)


def each_bit_of_a_child(genes, rate, rng):
    return np.where(rng.random((*genes.shape[:-1], 1)) < rate, bit_flip(genes, rate, rng), genes)


def share_of_the_bits(genes, rate, rng):
    draws = rng.random(genes.shape)
    return genes ^ (draws < np.sort(draws)[..., [round(rate * genes.shape[-1])]])


MUTATIONS = {
    "each bit": (bit_flip, 0.1),  # the lesson's reading
    "each bit redrawn": (bit_flip, 0.05),
    "each bit at 0.01": (bit_flip, 0.01),
    "3 bits of every child": (share_of_the_bits, 0.1),
    "1 bit of every child": (one_bit, 1.0),
    "1 bit of a child in ten": (one_bit, 0.1),
    "1 bit of a variable in ten": (one_bit_of_a_variable, 0.1),
    "each bit of a child in ten": (each_bit_of_a_child, 0.1),
    "a variable in ten redrawn": (redraw_a_variable, 0.1),
}
GRID = {
    "mutation": list(MUTATIONS),
    "crossover_rate": [1.0, 0.6],
    "start": [16, 2.048],  # the coding's whole range, or the function's customary one
    "copies": [True, False],
}


@dataclass
class Steady:
    """The lesson's seven steps, with two choices that `SteadyStateGA` does not offer."""

    crossover: object
    mutation: str
    crossover_rate: float
    start: float
    copies: bool

    def evolve(self, search, rng):
        mutation, rate = MUTATIONS[self.mutation]
        parts = {"crossover": self.crossover, "mutation": mutation}
        breeder = ga.Breeder(
            search, rng, coding=ga.FixedPoint(), selection=ga.selection.at_random, **parts
        )
        if self.start == 16:
            population = breeder.start(24).best(24)
        else:
            x = rng.uniform(-self.start, self.start, (search.runs, 24, 2))
            population = breeder.evaluate(breeder.coding.encode(x)).best(24)
        while True:
            yield population
            parents = breeder.select(population.scores, 2)
            genes = breeder.cross(population, parents, self.crossover_rate)
            everyone = breeder.evaluate(breeder.mutate(genes, rate)).joined(population)
            if not self.copies:  # A child that repeats a point is the first to leave.
                points = everyone.x[..., 0] + 1j * everyone.x[..., 1]
                for child in (0, 1):
                    is_copy = (points[:, [child]] == points[:, child + 1 :]).any(axis=1)
                    everyone.scores[is_copy, child] = -np.inf
            population = everyone.best(24)


def trial(runs, seed, limit=2000, **reading):
    ends, steps = [], []
    for crossover in (ga.crossover.per_variable, ga.crossover.one_point):
        algorithm = Steady(crossover, **reading)
        study = ga.repeat(algorithm, lesson.valley, runs=runs, generations=limit, seed=seed)
        ends.append(study.history.best[:, : STEPS + 1].min(axis=1))
        steps.append(ga.stats.cost(study, lesson.near, "generations"))
    return {
        "by_value": ga.stats.effect_size(*ends),
        "by_steps": ga.stats.effect_size(*steps),
        "F": np.mean(1 / (1 + ends[0])),
        "solved": np.isfinite(steps[0]).mean(),
    }


def long_trial(runs, seed, **reading):
    return trial(runs, seed, limit=5000, **reading)


def main(most_runs):
    line = "wins by value {by_value:.0%}, by steps {by_steps:.0%}; "
    line += "its mean F is {F:.2f}, and {solved:.0%} reach 0.9"
    rows = Search(trial, line, most_runs).screen("Multi-point against one-point", GRID, 200)
    chosen = best(rows, lambda row: -row.by_value.value, 3)
    others = [row for row in rows if row not in chosen]
    chosen += best(others, lambda row: -row.by_steps.value, 3)
    again = Search(long_trial, line, most_runs).confirm("the best by each measure", chosen, 1000)
    wins = [share for row in again for share in (row.by_value, row.by_steps)]
    most = max(wins, key=lambda share: share.value)
    print(f"\nAt best, multi-point wins {most:.0%}. A clear lead is {CLEARLY:.0%}.")
