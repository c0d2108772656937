"""Measure the figures of docs/performance.md: python course.py benchmark"""

import argparse
import os
import platform
import time
import tracemalloc
from importlib.metadata import version

# Before NumPy loads.
os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1", TQDM_DISABLE="1")

import numpy as np

import gaedu as ga
from tests.benchmark import building, lessons, peers

WORKLOADS = [(100, 20, 200), (1, 50, 200), (1, 2000, 50)]  # runs, population, generations
ALGORITHMS = [
    "SimpleGA",
    "SteadyStateGA",
    "GradientGA",
    "DifferenceGA",
    "MultiElitistGA",
    "HybridGA",
]


def race(entries, arguments, rounds=15, patience=15.0):
    """Return each entry's fastest processor time and its result.

    The entries take turns, so that a slow spell of the machine falls on all alike. One that has
    used `patience` seconds sits the later rounds out.
    """
    times, results = {name: [] for name in entries}, {}
    for _ in range(rounds):
        for name, entry in entries.items():
            if sum(times[name]) < patience:
                start = time.process_time()
                results[name] = entry(*arguments)
                times[name].append(time.process_time() - start)
    return {name: (min(times[name]), results[name]) for name in entries}


def against_peers():
    entries = {"gaedu": peers.with_gaedu, **peers.PEERS, "objective alone": peers.objective_alone}
    for entry in entries.values():
        entry(1, 4, 2)  # imports are not timed
    for workload in WORKLOADS:
        print("\n{:,} run(s) × {:,} individuals × {:,} generations\n".format(*workload))
        print("| | seconds | × gaedu's time | mean best value |\n|---|--:|--:|--:|")
        outcomes = race(entries, workload)
        for name, (seconds, best) in outcomes.items():
            quality = "" if best is None else f"{np.mean(best):.2f}"
            if best is not None and len(best) > 1:
                quality += f" ± {np.std(best, ddof=1) / np.sqrt(len(best)):.2f}"
            ratio = seconds / outcomes["gaedu"][0]
            print(f"| {name} | {seconds:.3f} | {ratio:,.1f} | {quality} |", flush=True)
    print("\nWhere a peer's algorithm differs\n")
    for name, difference in peers.DIFFERENCES.items():
        print(f"- {name} {version(name)}: {difference}")


def cost(name, runs, population):
    """Return the seconds and peak bytes of 30 generations."""

    def study():
        algorithm = getattr(ga, name)(population=population)
        ga.repeat(algorithm, peers.PROBLEM, runs=runs, generations=30, seed=0)

    seconds, _ = race({name: study}, (), rounds=3)[name]
    tracemalloc.start()
    study()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return np.array([seconds, peak])


def scaling():
    print("\nGrowth from 100 runs × 50 individuals × 30 generations (time, memory)\n")
    print("| | seconds | MB | 10 × the runs | 10 × the population |\n|---|--:|--:|--:|--:|")
    for name in ALGORITHMS:
        base = cost(name, 100, 50)
        growth = (cost(name, 1000, 50) / base, cost(name, 100, 500) / base)
        cells = " | ".join("{:.1f}×, {:.1f}×".format(*each) for each in growth)
        print(f"| {name} | {base[0]:.3f} | {base[1] / 1e6:.1f} | {cells} |", flush=True)


def workers():
    def busy(x):
        end = time.thread_time() + 0.02
        while time.thread_time() < end:
            pass
        return x[0]

    def seconds(count):
        start = time.perf_counter()
        ga.run(ga.SimpleGA(), ga.Problem(busy, (0, 1)), evaluations=1000, seed=0, workers=count)
        return time.perf_counter() - start

    one, first, again = seconds(1), seconds(2), seconds(2)
    print("\n1,000 evaluations of an objective that computes for 20 ms\n")
    print(f"- One worker: {one:.1f} s.")
    print(f"- Two, with their start: {first:.1f} s, {one / first:.2f} times as fast.")
    print(f"- Two that are running already: {again:.1f} s, {one / again:.2f} times as fast.")


if __name__ == "__main__":
    parts = {
        "peers": against_peers,
        "scaling": scaling,
        "lessons": lessons.lesson_times,
        "build": building.build_times,
        "workers": workers,  # last, since scikit-opt cannot be imported once a pool has started
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", nargs="?", choices=list(parts), help="run only this part")
    chosen = parser.parse_args().part
    print(f"Python {platform.python_version()}, NumPy {np.__version__}, {platform.machine()}")
    cores = os.sched_getaffinity(0) if hasattr(os, "sched_getaffinity") else None
    for name, part in parts.items():
        if cores:  # one core, for the kernels too
            os.sched_setaffinity(0, cores if name in ("build", "workers") else {min(cores)})
        if chosen in (None, name):
            part()
