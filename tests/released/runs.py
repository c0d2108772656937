"""Seeded runs, written against the released package. As a script, it prints their traces as JSON.

`recorded_runs.json` is what `python runs.py short` printed with the released package.
"""

import hashlib
import json
import sys
import warnings
from functools import partial

import numpy as np

import gaedu as ga
from gaedu import crossover, fitness, mutation, selection
from gaedu.algorithms.steady_state import gene_pool, reciprocal, s_shaped

SIX = ["SimpleGA", "SteadyStateGA", "GradientGA", "DifferenceGA", "MultiElitistGA", "HybridGA"]


def bowl(x):
    return (x[0] - 1) ** 2 + (x[1] + 2) ** 2


PROBLEMS = {
    "sine": ga.functions.sine(),
    "camel": ga.functions.camel(),
    "bowl": ga.Problem(bowl, [(-5, 5)] * 2),
    "phrase": ga.functions.phrase("To be"),
    "valley": ga.functions.rosenbrock(),
    "valley of 5": ga.functions.rosenbrock(5),
    "rings": ga.functions.schaffer(),
    "corner": ga.functions.schaffer(0, 10),
    "shubert": ga.functions.shubert(),
    "cosines": ga.functions.cosines(),
    "wave": ga.functions.growing_wave(),
    "square": ga.functions.square(),
    "mixed": ga.Problem(bowl, [(-5, 5)] * 2, integrality=[True, False]),
    "slopes given": ga.Problem(bowl, [(-5, 5)] * 2, gradient=lambda x: 2 * (x - [1, -2])),
    "unequal ranges": ga.Problem(lambda x: bowl(x / [500, 1]), [(0, 1000), (-3, -2)]),
    "plane": ga.Problem(lambda x: x[0] - 2 * x[1], [(0, 1), (0, 3)]),
    "half undefined": ga.Problem(lambda x: bowl(x) + np.sqrt(x[0]), [(-5, 5)] * 2),
}
REAL = ga.Real()
VARIATIONS = [
    ga.SimpleGA(coding=ga.Gray(precision=1e-4), elites=2, population=9),
    ga.SimpleGA(coding=ga.FixedPoint(), crossover=crossover.per_variable, mutation_rate=0.3),
    ga.SimpleGA(coding=ga.Integer(), crossover=crossover.uniform, mutation_rate=0.2),
    ga.SimpleGA(coding=REAL, crossover=crossover.heuristic, mutation=mutation.uniform),
    ga.SimpleGA(coding=REAL, mutation=mutation.multi_non_uniform, selection=selection.rank),
    ga.SimpleGA(selection=partial(selection.tournament, size=3), crossover=crossover.two_point),
    ga.SimpleGA(selection=selection.rounded, scaling=fitness.linear_scaling, population=50),
    ga.SimpleGA(selection=selection.boltzmann, crossover=crossover.multi_point),
    ga.SimpleGA(selection=selection.at_random, mutation=mutation.one_gene(mutation.bit_flip)),
    ga.SimpleGA(scaling=fitness.min_max, population=1100),
    ga.SimpleGA(fitness=partial(fitness.exponential, base=0.9), scaling=fitness.power_scaling),
    ga.SteadyStateGA(coding=ga.FixedPoint(), fitness=reciprocal, alpha=0.5),
    ga.SteadyStateGA(fitness=reciprocal, selection=gene_pool, scaling=s_shaped, pairs=3),
    ga.SteadyStateGA(coding=REAL, alpha=0.01, keep_parent=True),
    ga.GradientGA(weight=1, elites=0),
    ga.GradientGA(coding=ga.Binary(), weight=0.2, selection=selection.tournament),
    ga.DifferenceGA(difference=lambda child, parent, mate: child - np.maximum(parent, mate)),
    ga.DifferenceGA(coding=REAL, weight=1, elites=2),
    ga.MultiElitistGA(population=11, precision=0.05),
    ga.MultiElitistGA(population=3),
    ga.MultiElitistGA(populations=1, mutation=mutation.uniform, mutation_rate=0.5),
    ga.MultiElitistGA(radius=lambda d: d[:, -1] / 2, crossover=crossover.arithmetic, q=0.01),
    ga.HybridGA(coding=REAL, whole_line=True, elites=1),
    ga.HybridGA(beta=ga.descent.polak_ribiere, steps=5, tolerance=1e-3),
    ga.HybridGA(steps=0),
]


def short_runs():
    """Too short for the last digits, which differ between processors, to change their course."""
    return {
        f"{name}, {problem}": ga.run(
            getattr(ga, name)(), PROBLEMS[problem], generations=5, seed=0
        ).history.mean.tolist()
        for name in SIX
        for problem in ("sine", "camel", "bowl", "phrase")
    }


def long_runs():
    """A fingerprint of every point, value, gene and count. Compare on one machine only."""
    traces = {}
    for name in SIX:
        for title, problem in PROBLEMS.items():
            algorithm = getattr(ga, name)()
            traces[f"{name}, {title}"] = fingerprint(algorithm, problem, runs=1, generations=40)
            traces[f"{name}, {title}, study"] = fingerprint(algorithm, problem, evaluations=777)
    for number, algorithm in enumerate(VARIATIONS):
        for title, target in (("valley", 0.05), ("bowl", 1e-3)):
            key = f"variation {number}, {title}"
            traces[key] = fingerprint(algorithm, PROBLEMS[title], generations=25, target=target)
    for title in ("corner", "rings", "cosines"):  # A descent's rarer endings need many runs.
        for number, algorithm in enumerate([ga.HybridGA(), *VARIATIONS[-3:-1]]):
            key = f"hybrid {number}, {title}"
            traces[key] = fingerprint(algorithm, PROBLEMS[title], runs=60, generations=30)
    return traces


def fingerprint(algorithm, problem, runs=4, **stops):
    with warnings.catch_warnings(action="ignore"):
        study = ga.repeat(algorithm, problem, runs=runs, seed=1, keep_populations=True, **stops)
    history = study.history
    parts = [study.best_x, study.best_value, study.gradients, study.generations, study.reached]
    parts += [history.best, history.leader, history.mean, history.evaluations]
    parts += [history.x, history.values, history.genes]
    numbers = np.concatenate([np.ravel(part) + 0.0 for part in parts])  # Adding 0 removes −0.
    return hashlib.sha256(np.nan_to_num(numbers, nan=0.123).tobytes()).hexdigest()[:16]


if __name__ == "__main__":
    traces = {"short": short_runs, "long": long_runs}[sys.argv[1]]()
    print("{", ",\n".join(f"{json.dumps(k)}: {json.dumps(v)}" for k, v in traces.items()), "}")
