"""Checks for lesson 06, selection."""

import re
from typing import Any

import numpy as np

import gaedu as ga
from gaedu.classroom.exercises.judging import (
    RNG,
    Written,
    Wrong,
    call,
    call_text,
    check_generator,
    expect_function,
    expect_value,
    generator,
    measure,
    numbers,
    parts,
)
from gaedu.typing import Array


def read_the_wheel(answer: Any) -> None:
    picks = parts(answer, 4, "four numbers, one for each draw")
    expect_value(
        [_number_in(pick) for pick in picks],
        [2, 4, 1, 3],
        mistakes=[
            ([1, 3, 0, 2], "Here the individuals are numbered from 1."),
            ([2, 3, 1, 3], "The slices are not equal: each is its fitness over the total."),
            ([4, 3, 1, 2], "Those are the fitnesses. Give the individuals' numbers."),
            ([1, 2, 3, 4], "Keep the order of the draws."),
        ],
        hint="Write down the running sums Q. A draw picks the first Q that is at least as large.",
    )


def _number_in(pick: Any) -> Any:
    """Lesson 08 calls its individuals U1, U2 and so on, so that form counts too."""
    label = re.fullmatch(r"[Uu]?([1-4])", pick) if isinstance(pick, str) else None
    return int(label[1]) if label else pick


def runner_up_chances(answer: Any) -> str:
    wheel, tournament, ranking = parts(answer, 3, "three probabilities")
    copies = "That is the expected number of copies. Give the probability for one parent."
    from_the_worst = "Count the ranks from the worst: 15 has rank 4."
    expect_value(
        wheel,
        15 / 200,
        mistakes={5 * 15 / 200: copies},
        hint="Divide the individual's fitness by the total.",
        subject="For the wheel, your answer is",
    )
    expect_value(
        tournament,
        0.8**3 - 0.6**3,
        mistakes={
            0.8**3: "That includes the tournaments that a lower rank wins. Take those away.",
            0.8**2 - 0.6**2: "This tournament has three rivals, not two.",
            0.4**3 - 0.2**3: from_the_worst,
            5 * (0.8**3 - 0.6**3): copies,
        },
        hint="No rival may have a higher rank, and not all may have a lower one.",
        subject="For the tournament, your answer is",
    )
    expect_value(
        ranking,
        1.4 / 5,
        mistakes={
            1.4: copies,
            0.6 / 5: from_the_worst,
            4 / 15: "That uses the rank itself as the slice. Use the line for s = 1.8.",
        },
        hint="The expected copies rise in four equal steps from 2 - s to s. Then divide by N.",
        subject="For ranking, your answer is",
    )
    return "Now compare your explanation with the model answer."


def plus_or_comma(answer: Any) -> str:
    plus, comma = (
        sorted(numbers(each, (3,), "three fitness values for each rule").tolist(), reverse=True)
        for each in parts(answer, 2, "two lists of survivors")
    )
    expect_value(
        plus,
        [9, 8, 7],
        mistakes=[([8, 7, 5], "Under the plus rule the old individuals compete too.")],
        hint="Put the old individuals and the children together, and keep the best three.",
        subject="Your survivors of (3 + 6) are",
    )
    expect_value(
        comma,
        [8, 7, 5],
        mistakes=[([9, 8, 7], "Under the comma rule no old individual survives, however good.")],
        hint="Keep the best three of the six children.",
        subject="Your survivors of (3, 6) are",
    )
    return "Now compare your explanation with the model answer."


def best_never_enters(answer: Any) -> str:
    expect_function(
        answer,
        lambda N, k: (1 - 1 / N) ** (N * k),
        cases=[(4, 2), (10, 2), (10, 5), (40, 3), (2, 1), (3, 1), (100, 1), (7, 2)],
        mistakes=[
            (lambda N, k: (1 - 1 / N) ** k, "That is for one tournament. There are N of them."),
            (lambda N, k: (1 - 1 / N) ** N, "Each tournament draws k rivals, not one."),
            (lambda N, k: (1 - k / N) ** N, "Close, but here a rival can be drawn twice."),
            (lambda N, k: 1 - (1 - 1 / N) ** (N * k), "That is the chance that it survives."),
            (lambda N, k: np.exp(-k), "That is the limit for large N. Give the exact chance."),
        ],
        hint="Count all the draws of one generation. Every one of them must miss the best.",
    )
    return "With k = 2 that is about one generation in eight, for as long as it has one copy."


def comb(answer: Any) -> str:
    def under_teeth(F: Array, r: float) -> Array:
        return ga.selection.spin(F, (r + np.arange(len(F))) / len(F))

    def whole_r(F: Array, r: float) -> Array:  # spin would refuse the teeth beyond 1
        return np.searchsorted(F.cumsum() / F.sum(), r + np.arange(len(F)) / len(F))

    rng = generator()
    expect_function(
        answer,
        under_teeth,
        cases=[
            (np.array([1.0, 4.0, 2.0, 3.0]), 0.3),
            (np.array([1.0, 4.0, 2.0, 3.0]), 0.9),
            (np.array([9.0, 0.0, 1.0, 1.0, 6.0]), 0.55),
            *((rng.integers(1, 9, N) * 1.0, round(rng.random(), 5)) for N in range(2, 10)),
        ],
        mistakes=[
            (lambda F, r: under_teeth(F, r) + 1, "Count the individuals from 0."),
            (whole_r, "Divide r by N too."),
            (lambda F, r: under_teeth(F, 0), "The draw r must shift the whole comb."),
            (
                lambda F, r: np.bincount(under_teeth(F, r), minlength=len(F)),
                "Those are the copies. Return the individual under each tooth.",
            ),
        ],
        hint="Make the list of the N teeth first, and treat each tooth as a draw.",
    )
    return "Each individual now gets its expected copies, rounded either up or down."


def own_selection(answer: Any) -> str:
    limit = 60
    for low, high in [(10, 30), (-30, -10), (-10, 10)]:
        shuffled = Written(f"np.random.default_rng(0).permutation(np.linspace({low}, {high}, 40))")
        _next_generation(answer, shuffled, RNG)
    remark = check_generator(answer, np.linspace(10, 30, 40), required=False)

    def takeover_time(rng: np.random.Generator) -> int:
        F = rng.permutation(np.linspace(10, 30, 40))
        _next_generation(answer, F - 40, rng)
        for generation in range(1, limit):
            F = _next_generation(answer, F, rng)
            if F.min() == F.max():
                return generation
        return limit

    time = measure(
        lambda runs, rng: np.array([takeover_time(rng) for _ in range(runs)]),
        runs=(40, 400),
        at_least=12,
        at_most=25,
    )
    outcome = f"The mean takeover time is {time.mean:.1f} generations (a run stops at {limit})."
    if time.mean < time.at_least:
        return time.conclude(outcome + remark, "Lower the pressure: give the weak more chance.")
    return time.conclude(outcome + remark, "Raise the pressure: favour the fit more.")


def _next_generation(select: Any, given: Any, rng: Any) -> Array:
    F: Array = given.value() if isinstance(given, Written) else given
    text = call_text(select, given, rng)
    wanted = f"{len(F)} positions in F, each a whole number from 0 to {len(F) - 1}"
    negative = "The fitness may be negative here. Ranks or comparisons do not mind that."
    errors = dict.fromkeys(["0 or more", "non-negative"], negative) if F.min() < 0 else {}
    returned = call(select, given, rng, errors=errors)
    if isinstance(returned, np.ndarray) and returned.shape == (len(F) - 1,):
        hint = "One is missing. If you joined a list and an array with +, use list(...) first."
        raise Wrong(f"Your rule returns only {len(returned)} positions.", hint, call=text)
    parents = numbers(returned, F.shape, wanted, "Your rule returns", call=text)
    if (stray := parents[parents != parents.clip(0, len(F) - 1).round()]).size:
        raise Wrong(f"One of your parents is {stray[0]:g}.", f"Give {wanted}.", call=text)
    chosen: Array = F[parents.astype(int)]
    if chosen.max() < F.max():
        hint = "Chance must not decide this. Reserve one place for the best."
        raise Wrong(f"The best had the fitness {F.max():.3g}, and got no copy.", hint, call=text)
    return chosen


def survivors_without_twins(answer: Any) -> str:
    cases = [
        ([[0, 0, 1], [0, 1, 1]], [[1, 1, 1], [0, 0, 0]]),
        ([[0, 0, 1], [0, 1, 1]], [[0, 1, 1], [0, 0, 0]]),
        ([[0, 0, 0], [0, 1, 1]], [[1, 1, 1], [1, 1, 1], [0, 0, 1]]),
        ([[1, 1, 0], [0, 0, 1], [0, 0, 0]], [[0, 1, 1], [1, 1, 0], [1, 1, 1], [0, 1, 1]]),
    ]
    for population, children in cases:
        given = (population, list(map(sum, population)), children, list(map(sum, children)))
        text, size = call_text(answer, *given), len(population)
        subject = "Your rule returns"
        wanted = f"two lists: {size} chromosomes, and their {size} values"
        genes, values = parts(call(answer, *given), 2, wanted, subject, call=text)
        if isinstance(genes, list) and 0 < len(genes) < size:
            hint = "Fill every place. Remove the twins first, and choose the best afterwards."
            raise Wrong(f"Your rule fills only {len(genes)} of the {size} places.", hint, call=text)
        kept = numbers(genes, (size, 3), wanted, "As survivors, your rule returns", call=text)
        worth = numbers(values, (size,), wanted, "As values, your rule returns", call=text)
        survivors = {tuple(each) for each in kept}
        everyone = {tuple(each) for each in population + children}
        if len(survivors) < size:
            hint = "Keep a chromosome only if it is not among those that you have kept already."
            raise Wrong("Two of your survivors are twins.", hint, call=text)
        if not survivors <= everyone or not np.array_equal(worth, kept.sum(axis=1)):
            hint = "Return the chromosomes unchanged, and their values in the same order."
            raise Wrong("A survivor does not go with its value.", hint, call=text)
        if sorted(worth) != sorted(map(sum, everyone))[-size:]:
            hint = (
                "Choose the best among the old individuals and the children together. "
                "Different chromosomes are not twins, even if their values are equal."
            )
            raise Wrong("A better chromosome was left out.", hint, call=text)
    return "Now run it in evolve, beside plus."
