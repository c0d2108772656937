"""Recompute every derived entry of data/ from the sources' inputs, without gaedu's engine."""

import hashlib
import itertools
import math
from dataclasses import replace
from decimal import Decimal
from functools import cache

import numpy as np
import pytest
from scipy import optimize

from gaedu.classroom.sources.comparison import Comparison
from gaedu.classroom.sources.entries import decimals, leaves, number
from gaedu.classroom.sources.source import SOURCES, printed


def in_topic(topic, values):
    return {f"{topic}.{name}": value for name, value in values.items()}


def cross(first, second, cut):
    return [first[:cut] + second[cut:], second[:cut] + first[cut:]]


def flip(string, bit):
    return string[: bit - 1] + "10"[int(string[bit - 1])] + string[bit:]


def decode(string, low, high):
    return low + (high - low) * int(string, 2) / (2 ** len(string) - 1)


def matching(schema, strings):
    return [s for s in strings if all(a in ("*", b) for a, b in zip(schema, s, strict=True))]


def lowest(f, low, high):
    """The global minimum of a function of one variable: a fine grid, then Brent's method."""
    grid, step = np.linspace(low, high, 20_001, retstep=True)
    near = grid[np.argmin(f(grid))]
    bounds = max(low, near - step), min(high, near + step)
    return optimize.minimize_scalar(f, bounds=bounds, options={"xatol": 1e-12})


def descent(book):
    q, x = book["descent.Q"], book["descent.x0"]
    values = {"minimum": np.linalg.solve(q, -book["descent.b"])}
    for k in itertools.count():
        d = -(q @ x + book["descent.b"])
        step = d @ d / (d @ q @ d)
        values |= {f"x{k}": x, f"d{k}": d, f"norm{k}_squared": d @ d, f"norm{k}": math.hypot(*d)}
        values |= {f"lambda{k}": step, f"lambda{k}_fraction": [d @ d, d @ q @ d], "steps": k}
        if math.hypot(*d) < book["descent.epsilon"]:
            return in_topic("descent", values)
        x = x + (book["descent.lambda1"] if k == 1 else step) * d


def square(book):
    strings, length = (book["square.population"], int(book["square.domain"][1]).bit_length())
    x = np.array([int(string, 2) for string in strings])
    percent, expected = 100 * x**2 / sum(x**2), x**2 / np.mean(x**2)
    copies = np.rint(expected).astype(int)
    selected = np.repeat(strings, copies).tolist()
    children = []
    for (first, second), cut in zip(book["square.pairs"], book["square.cuts"], strict=True):
        children += cross(selected[first - 1], selected[second - 1], cut)
    values = {
        "length": length,
        "example_bits": [f"{n:0{length}b}" for n in book["square.example_x"]],
        "selected": selected,
        "children": children,
        "bits": length * len(x),
        "low_flips": length * len(x) * book["square.low_rate"],
        "high_flips": length * len(x) * book["square.high_rate"],
        "after_mutation": flip(book["square.before_mutation"], book["square.mutated_bit"]),
    }
    for name, column in {"percent": percent, "expected": expected, "copies": copies}.items():
        values |= {name: column, f"{name}_summary": [column.sum(), column.mean(), column.max()]}
    for prefix, xs in {"": x, "children_": np.array([int(c, 2) for c in children])}.items():
        f = xs**2
        found = {"x": xs, "fitness": f, "total": f.sum(), "mean": f.mean(), "best": f.max()}
        values |= {prefix + name: value for name, value in found.items()}
    return in_topic("square", values)


def codings(book):
    low, high = book["coding.bounds"]
    values = {}
    for bits in book["coding.lengths"]:
        strings = book.corrected(f"coding.strings{bits}")
        values[f"coding.step{bits}"] = (high - low) / (2**bits - 1)
        values[f"coding.values{bits}"] = [decode(string, low, high) for string in strings]
    reflected = [""]
    codes = {}
    for bits in range(1, 11):
        reflected = ["0" + code for code in reflected] + ["1" + code for code in reflected[::-1]]
        codes[bits] = reflected
    bits = book["gray.cliff_length"]
    return values | {
        "gray.binary": [f"{n:04b}" for n in book["gray.integers"]],
        "gray.codes": codes[4],
        "gray.example_code": codes[4][int(book["gray.example_binary"], 2)],
        "gray.cliff_binary": [f"{n:0{bits}b}" for n in book["gray.cliff"]],
        "gray.cliff_codes": [codes[bits][n] for n in book["gray.cliff"]],
    }


def schemata(book):
    fixed = [[i for i, sign in enumerate(s, 1) if sign != "*"] for s in book["schema.examples"]]
    strings, pair = (book["square.population"], book.corrected("schema.selection_schemata"))
    members = [matching(schema, strings) for schema in pair]
    fitness = [[int(string, 2) ** 2 for string in group] for group in (*members, strings)]
    values = {
        "members": matching(book["schema.example"], [f"{n:04b}" for n in range(16)]),
        "orders": [len(places) for places in fixed[:2]],
        "defining_lengths": [places[-1] - places[0] for places in fixed],
        "ends": [[places[0], places[-1]] for places in fixed],
        "members1": members[0],
        "members2": members[1],
        "counts": [len(group) for group in members],
        "fitness": [np.mean(group) for group in fitness[:2]],
        "expected1": sum(fitness[0]) / np.mean(fitness[2]),
        "expected2": sum(fitness[1]) / np.mean(fitness[2]),
        "next_counts": [len(matching(s, square(book)["square.selected"])) for s in pair],
        "children": cross(*book["schema.parents"], book["schema.cut"]),
    }
    return in_topic("schema", values)


def crossovers(book):
    masks = {"uniform": book["crossover.mask"]}
    for name in ("one_point", "two_point"):
        parts = book[f"crossover.{name}_parts"]
        masks[name] = "".join(str(i % 2) * length for i, length in enumerate(parts))
    return {
        f"crossover.{name}_children": ["".join(ab[int(w)] for w in mask) for ab in ("xy", "yx")]
        for name, mask in masks.items()
    }


def sine(book):
    bounds, strings = book.corrected("sine.bounds"), book["sine.population"]
    lengths = [math.ceil(math.log2((b - a) / book["sine.precision"] + 1)) for a, b in bounds]
    length = sum(lengths)
    parts = [[string[: lengths[0]], string[lengths[0] :]] for string in strings]
    x = np.array([[decode(one, *bounds[0]), decode(two, *bounds[1])] for one, two in parts])
    f = book["sine.constant"] + np.sum(x * np.sin(book["sine.frequencies"] * np.pi * x), axis=1)
    q = np.cumsum(f) / f.sum()
    picks = [1 + sum(q < draw) for draw in book["sine.wheel_draws"]]
    selected = [strings[pick - 1] for pick in picks]
    crossing = np.flatnonzero(book["sine.crossover_draws"] < book["sine.crossover_rate"])
    parents = [selected[i] for i in crossing]
    children = dict(zip(crossing, cross(*parents, book["sine.cut"]), strict=True))
    rows, columns = np.divmod(book["sine.mutation_positions"] - 1, length)
    before = [children.get(row, selected[row]) for row in rows]
    values = {
        "lengths": lengths,
        "length": length,
        "chromosomes": 2**length,
        "example_parts": parts[0],
        "example_integers": [int(part, 2) for part in parts[0]],
        "example_x": x[0],
        "x1": x[:, 0],
        "x2": x[:, 1],
        "fitness_x1": x[:, 0],
        "fitness_x2": x[:, 1],
        "fitness": f,
        "fittest": f.argmax() + 1,
        "weakest": f.argmin() + 1,
        "total": f.sum(),
        "P": f / f.sum(),
        "Q": q,
        "picks": picks,
        "selected": selected,
        "crossing": crossing + 1,
        "cut_range": [1, length - 1],
        "parents": parents,
        "children": list(children.values()),
        "bits": length * book["sine.size"],
        "expected_flips": length * book["sine.size"] * book["sine.mutation_rate"],
        "mutation_positions_in_text": book["sine.mutation_positions"],
        "mutation_chromosomes": rows + 1,
        "mutation_bits": columns + 1,
        "before_mutation": before,
        "after_mutation": [flip(s, bit) for s, bit in zip(before, columns + 1, strict=True)],
    }
    return in_topic("sine", values)


def textbook(book):
    parts = (descent, square, codings, schemata, crossovers, sine)
    return {key: value for part in parts for key, value in part(book).items()}


def rosenbrock(paper):
    def f(x):
        return paper["function.coefficient"] * (x[1] - x[0] ** 2) ** 2 + (1 - x[0]) ** 2

    best = optimize.minimize(f, [-1.2, 1])
    return {"function.minimum_point": best.x, "function.minimum": best.fun}


def gradient(paper):
    target, strings = paper["phrase.target"], paper["table2.dgmga_strings"]
    matches = [sum(a == b for a, b in zip(s, target, strict=True)) for s in strings]
    return {"table2.dgmga_fitness": matches}


def schaffer(radius, offset, damping):
    return offset + (np.sin(radius) ** 2 - offset) / (1 + damping * radius**2) ** 2


def multi_elitist(paper):
    def shubert(x):
        return sum(i * np.cos((i + 1) * x + i) for i in range(1, paper["functions.f2_terms"] + 1))

    def factor(frequencies):
        constant = paper["functions.f3_constant"]
        return lambda x: sum(np.cos(k * np.pi * x) for k in frequencies) - constant

    def camel(point):
        x, y = point
        return (4 - 2.1 * x**2 + x**4 / 3) * x**2 + x * y + (4 * y**2 - 4) * y**2

    wide, frequencies = paper["functions.f2_bounds"], paper["functions.f3_frequencies"]
    constants, start = (
        paper["functions.f1_constants"],
        np.full(paper["functions.f5_variables"], 2),
    )
    known = [
        lowest(lambda r: schaffer(r, *constants) - 1, *paper["functions.f1_bounds"]).fun,
        lowest(shubert, *wide).fun * -lowest(lambda x: -shubert(x), *wide).fun,
        -lowest(factor(frequencies[:2]), 0, 3).fun * lowest(factor(frequencies[2:]), 0, 3).fun,
        camel(optimize.brute(camel, paper["functions.f4_bounds"].tolist(), Ns=40)),
        optimize.minimize(optimize.rosen, start, jac=optimize.rosen_der).fun,
    ]
    return {"table1.known": known}


def hybrid(paper):
    def wave(x):
        return x - np.exp(x / (2 * np.pi)) * np.sin(x)

    def rings(radius):
        return schaffer(radius, *paper["f2.constants"])

    top, bottom = lowest(lambda x: -wave(x), 0, 6 * np.pi), lowest(rings, 0, 15)
    return {
        "f1.maximum_point": top.x,
        "f1.maximum": -top.fun,
        "table1.values": wave(paper["table1.x"]),
        "f2.minimum_point": [bottom.x, bottom.x],
        "f2.minimum": bottom.fun,
        "f2.ring": lowest(rings, 2, 5).fun,
        "table2.values": rings(np.hypot(*paper["table2.x"].T)),
    }


@cache
def recomputed(name):
    """Each derived entry of a source, with our value. An entry that nothing computes raises."""
    recompute = {f.__name__: f for f in (textbook, rosenbrock, gradient, multi_elitist, hybrid)}
    source = printed(name)
    values = recompute[name](source)
    return [(e, values[key]) for key, e in source.entries.items() if e.kind == "derived"]


@pytest.mark.parametrize("name", SOURCES)
def test_every_derived_entry_agrees_or_has_a_true_erratum(name):
    pairs = recomputed(name)
    comparison = Comparison(pairs)
    assert comparison.faults() == []
    lines = repr(comparison.table("")).splitlines()
    assert len(lines) > len(pairs) > 0
    for entry, _ in pairs:
        assert all(any(erratum.note in line for line in lines) for erratum in entry.errata)


@pytest.mark.parametrize("name", SOURCES)
def test_every_tolerance_is_the_gap_rounded_up_to_one_digit(name):
    for entry, computed in recomputed(name):
        if not entry.reason:
            continue
        texts = leaves(entry.corrected)
        gaps = np.abs(np.ravel(computed) - [number(text) for text in texts])
        for tolerance in set(entry.tolerances) - {0}:
            widest = gaps[np.equal(entry.tolerances, tolerance)].max()
            assert tolerance - 10.0 ** math.floor(math.log10(tolerance)) < widest, entry.key
        assert Comparison([(replace(entry, tolerances=(0,) * len(texts)), computed)]).faults()


def changed_copies(text, change):
    if isinstance(text, str):
        yield change(text)
        return
    for i, part in enumerate(text):
        for other in changed_copies(part, change):
            yield (*text[:i], other, *text[i + 1 :])


@pytest.mark.parametrize("name", SOURCES)
def test_changing_any_derived_value_is_noticed(name):
    for entry, computed in recomputed(name):

        def change(text, entry=entry):
            if entry.type != "number":
                return text[:-1] + ("1" if text[-1] == "0" else "0")
            unit = Decimal(10) ** -decimals(text)
            return f"{Decimal(str(number(text))) + unit + 2 * Decimal(max(entry.tolerances)):f}"

        for other in changed_copies(entry.corrected, change):
            changed = replace(entry, printed=other, errata=())
            ((_, fault),) = Comparison([(changed, computed)]).faults()
            assert isinstance(fault, AssertionError)
            assert entry.key in str(fault)


@pytest.mark.parametrize(
    ("name", "digest"),
    [
        ("textbook", "470da4866cb9"),
        ("rosenbrock", "59d3615077c9"),
        ("gradient", "8f721c8f7b65"),
        ("multi_elitist", "beb6df6bc0a6"),
        ("hybrid", "47e8a08c1960"),
    ],
)
def test_the_transcription_is_unchanged(name, digest):
    """Settings, run outcomes and the slips themselves cannot be recomputed, only guarded."""
    entries = printed(name).entries
    texts = " ".join(leaf for key in sorted(entries) for leaf in leaves(entries[key].printed))
    assert hashlib.sha256(texts.encode()).hexdigest()[:12] == digest, (
        f"A printed value in {name}.toml changed. Check it against the source, then update this."
    )
