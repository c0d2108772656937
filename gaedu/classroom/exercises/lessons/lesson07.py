"""Checks for lesson 07, crossover and mutation."""

import math
from typing import Any

import numpy as np

import gaedu as ga
from gaedu.classroom.exercises.judging import (
    Written,
    Wrong,
    as_bits,
    call,
    children,
    describe,
    expect_choice,
    expect_function,
    expect_value,
    generator,
    kind,
    measure,
    numbers,
    parts,
    quiet,
    study,
    try_crossover,
)
from gaedu.typing import Array

_WIDEN = "Let more children land outside their parents."
_NARROW = "Let more children land between their parents, and take smaller steps outside."
_NOISE = 0.04  # Three standard deviations of the width of 10,000 points after ten generations.


def three_cuts(answer: Any) -> None:
    def crossed(*cuts: int) -> list[str]:
        return sorted(ga.bits.text(ga.crossover.cut("11110000", "10101010", cuts)))

    both = parts(answer, 2, 'two strings of bits in quotes, such as ["0011", "1100"]')
    expect_value(
        sorted(map(_eight_bits, both)),
        crossed(1, 4, 6),
        mistakes=[
            (crossed(1, 4), "The third cut starts another exchange, which runs to the end."),
            (crossed(1), "After the second cut, each child returns to its first parent."),
            (crossed(2, 5, 7), "Count genes from 1: the first piece has only one gene."),
        ],
        hint="Split each parent into four pieces. Exchange the second and the fourth.",
    )


def _eight_bits(child: Any) -> str:
    genes = as_bits(child)
    if genes is None:
        raise Wrong(f"One child is {describe(child)}.", "Give its bits in quotes, such as '0011'.")
    if genes.shape == (8, 8):
        hint = 'Each gene is a whole parent. Make a list of its genes: list("11110000").'
        raise Wrong(f"One child is {kind(child)}.", hint)
    if genes.shape != (8,):
        raise Wrong(f"One child has {genes.size} bits.", "A child is as long as its parents: 8.")
    return str(ga.bits.text(genes))


def exam_team_of_genes(answer: Any) -> str:
    one_cut, coins, two_flips = parts(answer, 3, "three probabilities")
    expect_value(
        one_cut,
        6 / 24,
        mistakes={
            6 / 25: "25 genes have only 24 gaps.",
            7 / 24: "Count the gaps between the two genes, not the genes.",
            5 / 24: "Count the gaps between the two genes, not the genes.",
            18 / 24: "That is the probability that they stay together.",
        },
        hint="How many gaps lie between the two genes, and how many are there in all?",
        subject="Your answer to (a) is",
    )
    expect_value(
        coins,
        0.5,
        hint="List the four values of their two bits of the mask. In how many do the bits differ?",
        subject="Your answer to (b) is",
    )
    one_mask = 0.04**2 * 0.96**23
    expect_value(
        two_flips,
        300 * one_mask,
        mistakes={
            600 * one_mask: "Choosing the same two places in the other order gives the same mask.",
            300 * 0.04**2: "The other 23 bits must stay as they are.",
        },
        hint="The rate is 1/25. Multiply the probability of one mask by the number of masks.",
        subject="Your answer to (c) is",
    )
    return "Now compare your words for (d) with the model answer."


def exam_real_children(answer: Any) -> str:
    child, gene, letter = parts(answer, 3, "a child, a gene and a letter")
    expect_value(
        child,
        [1.5, 2.0],
        mistakes=[([2.5, -2.0], "That is the other child, which is nearer to b.")],
        hint="In each gene, start at a and go a quarter of the way to b.",
        subject="Your answer to (a) is",
    )
    expect_value(
        gene,
        0.9,
        mistakes={
            0.3: "Multiply the draw by the step size first.",
            -0.6: "That is the step. Add it to the gene.",
            0.4: "Mutate the gene of the child, not that of the parent.",
        },
        hint="Add the step size times the draw to the child's first gene.",
        subject="Your answer to (b) is",
    )
    expect_choice(
        letter,
        "c",
        mistakes={
            "a": "A mask only passes on values that the parents already have.",
            "b": "Can a point between two parents be larger than both?",
        },
    )
    return "Now compare your words for (d) with the model answer."


def two_point_arch(answer: Any) -> None:
    expect_function(
        answer,
        lambda L, d: d * (L - 1 - d) / math.comb(L - 1, 2),
        cases=[(5, 1), (5, 2), (20, 7), (20, 19), (33, 16), (3, 1), (8, 6), (12, 3)],
        mistakes=[
            (lambda L, d: d / (L - 1), "That is for one cut. A second can reunite the genes."),
            (
                lambda L, d: 2 * d * (L - 1 - d) / (L - 1) ** 2,
                "The cuts are at different gaps, so the second has only L - 2 to choose from.",
            ),
            (
                lambda L, d: d * (L - 1 - d) / ((L - 1) * (L - 2)),
                "Either of the two cuts can be the one between the genes.",
            ),
            (lambda L, d: d * (L - d) / math.comb(L, 2), "L genes have only L - 1 gaps."),
        ],
        hint="Count the pairs of gaps with exactly one between the genes, and then all pairs.",
    )


def mean_part(answer: Any) -> str:
    expect_function(
        answer,
        lambda progress: 1 - 1 / (1 + (1 - progress) ** 2),
        cases=[0.0, 0.5, 0.25, 0.9, 1.0, 0.1, 0.37, 0.72],
        mistakes=[
            (lambda p: 1 / (1 + (1 - p) ** 2), "That is the mean power. The part is 1 minus it."),
            (lambda p: 1 - 0.5 ** ((1 - p) ** 2), "The mean of r is not enough. Integrate over r."),
            (lambda p: (1 - p) / (2 - p), "The exponent is the square of 1 - progress."),
        ],
        hint="Call the exponent y, and integrate 1 - r**y over r from 0 to 1.",
        tolerance=0.003,
    )
    return "The steps depend on the clock alone, so a longer run keeps its large steps for longer."


def _cross_cloud(answer: Any, cloud: Array, rng: np.random.Generator) -> tuple[Array, Array]:
    a, b = parents = rng.permutation(cloud).reshape(2, -1, 2)
    return parents, children(answer, a, b, rng, a.shape)


def _judge_one_generation(parents: Array, made: Array) -> None:
    if np.mean(np.abs(made[:, None] - parents).min(axis=1) > 1e-9) < 0.25:
        raise Wrong("Most genes are copies of a parent's.", "Make new values from both parents.")
    if abs(made.mean() - parents.mean()) > 0.1 * parents.std():
        raise Wrong("The centre has moved.", "Move the two children in opposite ways.")
    way = (made - parents[0]) / (parents[1] - parents[0])  # 0 at parent a, and 1 at parent b
    if np.ptp(way, axis=1).max() < 1e-6:
        hint = "Draw a separate r for each pair, with size=(len(a), 1)."
        raise Wrong("Every pair uses the same r.", hint)
    if (step := np.minimum(np.abs(way), np.abs(1 - way)).mean()) < 1 / 20:
        opening = f"A child differs from its nearer parent by only {step:.2%} of their distance."
        raise Wrong(opening, "It must be 5%. Take larger steps, both inwards and outwards.")


def steady_crossover(answer: Any) -> str:
    try_crossover(answer, genes=2, random=True)
    rng, ratios = generator(), []
    with quiet():
        for centre, width in [(5.0, 3.0), (-40.0, 0.1)]:
            start = cloud = rng.normal(centre, width, size=(10_000, 2))
            _judge_one_generation(*_cross_cloud(answer, start, rng))
            for _ in range(10):
                cloud = np.vstack(list(_cross_cloud(answer, cloud, rng)[1]))
            ratios.append(cloud.std() / start.std())
            if abs(cloud.mean() - start.mean()) > 0.2 * max(start.std(), cloud.std()):
                raise Wrong("The centre drifts.", "Move the two children in opposite ways.")
    ratio = max(ratios, key=lambda each: abs(each - 1))
    outcome = f"After ten generations the cloud is {ratio:.2f} times as wide."
    if abs(ratio - 1) <= 0.25 + _NOISE * ratio:
        return outcome + " That is within the noise of the limit." * int(abs(ratio - 1) > 0.25)
    if min(ratios) < 1 < max(ratios) or max(ratios) > 1.25 * min(ratios):
        raise Wrong(outcome, "Clouds of other widths differ. Take steps in proportion to b - a.")
    raise Wrong(outcome, _WIDEN if ratio < 1 else _NARROW)


def _mask_used(answer: Any, a: list[int], b: list[int]) -> Array:
    """Where the first child differs from `a`. The children must only have exchanged genes."""
    made = call(answer, Written(str(a), list(a)), Written(str(b), list(b)))
    first, second = numbers(made, (2, 32), "two lists of 32 genes", "Your crossover returned")
    if not np.array_equal(np.sort([first, second], axis=0), np.sort([a, b], axis=0)):
        hint = "Only exchange genes: choose a mask, and return swap(a, b, mask)."
        raise Wrong("At some locus the children do not hold their parents' two alleles.", hint)
    return np.asarray(first != a)


def _spread_traps(x: Array) -> Array:
    ones = x.reshape(4, 8, -1).sum(axis=0)
    return np.asarray(np.where(ones == 4, 4, 3 - ones).sum(axis=0))


def spread_trap_crossover(answer: Any) -> str:
    # The runs use masks drawn beforehand, so an answer gains nothing by looking at the alleles.
    _mask_used(answer, [0, 1] * 16, [0, 0, 1, 1] * 8)
    masks = np.array([_mask_used(answer, [0] * 32, [1] * 32) for _ in range(1000)])

    def crossover(a: Array, b: Array, rng: np.random.Generator) -> tuple[Array, Array]:
        return ga.crossover.swap(a, b, masks[rng.integers(len(masks), size=a.shape[:-1])])

    problem = ga.Problem(_spread_traps, [(0, 1)] * 32, maximize=True, vectorized=True)
    algorithm = ga.SimpleGA(
        coding=ga.Binary(bits=1),
        population=100,
        selection=ga.selection.tournament,
        crossover=crossover,
        crossover_rate=1,
        mutation_rate=0.005,
        elites=1,
    )
    best = measure(
        lambda count, rng: study(algorithm, problem, count, rng, generations=30).best_value,
        runs=(40, 300),
        at_least=29.5,
    )
    split = np.mean(masks.reshape(-1, 4, 8).sum(axis=1) % 4 > 0)
    if split > 0.1:
        hint = (
            f"Your masks split {split:.0%} of the teams. Genes 1, 9, 17 and 25 need one mask bit."
        )
    else:
        hint = "Your masks keep teams whole, but must also mix them. Draw a new mask in each call."
    return best.conclude(f"Over {best.runs} runs the mean best value is {best.mean:.1f}.", hint)
