"""Checks for lesson 11, gradient in the fitness."""

from typing import Any

import numpy as np

import gaedu as ga
from gaedu.classroom._checks import Wrong, call, describe, expect_value, same


def blend_by_hand(answer: Any) -> str:
    expect_value(
        answer,
        0.5 * (10 - 2) / (10 - 2) + 0.5 * (0 + 2) / (6 + 2),
        mistakes={
            0.5: "The slope 0 is not the smallest. Measure from the lowest slope, which is -2.",
            1.25: "Each of the two terms has a weight of one half.",
            5.125: "Stretch the old fitness to run from 0 to 1 first.",
            0.5 + 0.5 * 2 / 6: "Divide by the whole range of the slopes, from -2 to 6.",
        },
        hint="Work out each term as (own - lowest) / (highest - lowest), then average the two.",
        tolerance=0.006,
    )
    return "A flat point earns something, just because another point slopes downwards."


def worst_beats_best(answer: Any) -> str:
    expect_value(
        answer,
        0.5,
        mistakes={
            0: "With a weight of 0 it can happen, but it can with larger weights too.",
            1: "Try 0.9: the best has at least 0.9, and the worst at most 0.1.",
        },
        hint="Give the worst the largest possible second term, and the best the smallest.",
    )
    return "Below one half, selection can run backwards. Look at the sweep again."


def flatness(answer: Any) -> str:
    cases = [
        [[[0, 0], [3, 4], [6, 8]]],
        [[[-5, 12], [0, 1], [4, -3]]],
        [[[0, 1], [0, 2], [0, 5]], [[-30, 0], [0, 10], [12, 16]]],
    ]
    for case in cases:
        gradients = np.array(case, dtype=float)
        returned = call(answer, gradients)
        if not isinstance(returned, tuple) or len(returned) != 2:
            raise Wrong("Return two things, change and span, as steepness does.")
        length = np.linalg.norm(gradients, axis=-1)
        expected = 1 - ga.fitness.min_max(length)
        change, span = returned
        if np.shape(change) != length.shape or np.shape(span) not in ((), (len(length), 1)):
            raise Wrong(
                f"For gradients of shape {gradients.shape}, change needs the shape {length.shape} "
                f"and span {(len(length), 1)}.\nHint: Use axis=-1, and keepdims=True for span."
            )
        term = np.divide(change, span)
        if same(term, expected):
            continue
        hint = "Find each gradient's length, then how far it lies below the longest."
        if same(term, 1 - expected):
            hint = "That rewards the steepest. Turn it round."
        elif len(case) > 1:
            hint = "Each run has its own longest and shortest gradient: use axis=-1."
        raise Wrong(
            f"For the gradients {describe(gradients)}, change / span is {describe(term)}, "
            f"but it should be {describe(expected)}.\nHint: {hint}"
        )
    return "Now test it against the control, as the lesson does."


def cheaper_phrase(answer: Any) -> str:
    if not isinstance(answer, ga.SimpleGA):
        raise Wrong("Give a ga.SimpleGA(...) with your settings.")
    phrase = ga.functions.phrase()
    study = ga.repeat(answer, phrase, runs=100, evaluations=1300, target=13, seed=0)
    outcome = f"{study.reached.sum()} of 100 runs found the phrase within 1,300 evaluations."
    if study.reached.mean() >= 0.6:
        return outcome
    if answer.elites == 0:
        hint = "Right letters get lost again. Keep an elite."
    elif answer.mutation is None:
        hint = "Change exactly one letter of each child: use mutation=one_letter."
    elif answer.mutation_rate < 0.9:
        hint = "A child without a mutation costs an evaluation and tries no new letter."
    elif answer.selection is ga.selection.roulette and answer.scaling is None:
        hint = "The plain wheel hardly prefers 12 letters to 11. Rescale, or hold tournaments."
    elif answer.population > 5:
        hint = "A new right letter takes time to spread. Try a smaller population."
    else:
        hint = "Too many parents are not the best. Make the selection stronger."
    raise Wrong(f"{outcome}\nHint: {hint}")


CHECKS = {
    "blend-by-hand": blend_by_hand,
    "worst-beats-best": worst_beats_best,
    "flatness": flatness,
    "cheaper-phrase": cheaper_phrase,
}
