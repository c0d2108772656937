"""Checks for lesson 04, the schema theorem."""

from typing import Any

import gaedu as ga
from gaedu import schemata
from gaedu.classroom.exercises.judging import (
    Written,
    Wrong,
    call,
    call_text,
    describe,
    dictionary,
    expect_choice,
    expect_function,
    expect_value,
    generator,
    numbers,
    parts,
)
from gaedu.typing import Operator


def measure_a_schema(answer: Any) -> None:
    wanted = "three numbers: the order, the defining length and the matching strings"
    numbers(answer, (3,), wanted)
    order, length, instances = answer
    expect_value(
        order,
        3,
        hint="The order counts the fixed genes, zeros as well as ones.",
        subject="Your order is",
    )
    expect_value(
        length,
        5,
        mistakes={6: "The defining length counts gaps, not genes: last locus minus first."},
        hint="For the defining length, find the loci of the first and the last fixed gene.",
        subject="Your defining length is",
    )
    expect_value(
        instances,
        32,
        mistakes={8: "It is the stars that can vary, not the fixed genes."},
        hint="Each star doubles the number of matching strings.",
        subject="Your number of strings is",
    )


def apply_the_schema_theorem(answer: Any) -> None:
    parents, not_split, not_flipped = 12 * 30 / 24, 1 - 0.6 * 4 / 10, 0.98**3
    survives = not_split * not_flipped
    expect_value(
        answer,
        parents * survives,
        mistakes=[
            (parents, "That is selection alone. Crossover and mutation each take a share."),
            (parents * not_split, "Mutation destroys instances too."),
            (parents * not_flipped, "Crossover destroys instances too."),
            (12 * survives, "Selection comes first: multiply by the ratio of the two means."),
            (30 / 24 * survives, "That is for one instance, and there are 12."),
            (parents * (not_split - 3 * 0.02), "That is the simpler form. Use the full one."),
            (parents * (1 - 0.6 * 4 / 11) * not_flipped, "11 genes have only 10 gaps to cut."),
            (
                parents * (1 - 0.6 * 5 / 10) * not_flipped,
                "The defining length counts gaps, not genes: last locus minus first.",
            ),
            (parents * (1 - 4 / 10) * not_flipped, "Only 60% of the pairs are crossed."),
            (parents * not_split * 0.98**11, "A flip under a star does no harm."),
        ],
        hint="Find the order and the defining length. Then multiply 12 by the three factors.",
        tolerance=0.03,  # On paper, the factors are rounded.
    )


def common_schema(answer: Any) -> None:
    def shared(strings: list[str]) -> str:
        columns = zip(*strings, strict=True)
        return "".join(genes[0] if len(set(genes)) == 1 else "*" for genes in columns)

    rng = generator()
    alike = [
        ga.bits.text(rng.integers(2, size=9) ^ (rng.random((size, 9)) < 0.15))
        for size in range(2, 9)
    ]
    expect_function(
        answer,
        shared,
        cases=[["11000", "10011"], ["0110", "0100", "1100"], ["101"], ["01", "10", "01"], *alike],
        mistakes=[
            (lambda strings: shared(strings[:2]), "Look at all the strings, not only two."),
            (
                lambda strings: shared([strings[0], strings[-1]]),
                "Look at all the strings, not only two.",
            ),
            (lambda strings: shared(strings).replace("0", "*"), "A shared 0 is a fixed gene too."),
            (
                lambda strings: list(shared(strings)),
                'Join the genes into one string: "".join(...).',
            ),
        ],
        hint="Take one locus at a time. Keep the gene if all strings agree, or else write *.",
    )


def break_even(answer: Any) -> None:
    def ratio(schema: str, p_c: float, p_m: float) -> float:
        uncut = 1 - p_c * schemata.defining_length(schema) / (len(schema) - 1)
        return 1 / (uncut * (1 - p_m) ** schemata.order(schema))

    mistakes: list[tuple[Operator, str]] = [
        (
            lambda S, p_c, p_m: 1 / ratio(S, p_c, p_m),
            "That is the chance to survive. The ratio must make up for it: divide.",
        ),
        (
            lambda S, p_c, p_m: 1 / ratio(S, p_c, 0),
            "That is the chance to survive crossover. Add the factor for mutation, then divide.",
        ),
        (lambda S, p_c, p_m: ratio(S + "*", p_c, p_m), "L genes have only L - 1 gaps to cut."),
        (
            lambda S, p_c, p_m: ratio(S + "*", p_c, 0),
            "L genes have only L - 1 gaps to cut, and mutation destroys instances too.",
        ),
        (
            lambda S, p_c, p_m: ratio(S, p_c, 0) / (1 - schemata.order(S) * p_m),
            "1 - order * p_m is only an approximation. Use the exact chance that no gene flips.",
        ),
        (
            lambda S, p_c, p_m: 1 / (1 / ratio(S, p_c, 0) - schemata.order(S) * p_m),
            "Subtracting both risks is only an approximation. Multiply the chances to survive.",
        ),
        (lambda S, p_c, p_m: ratio(S, p_c, 0), "Mutation destroys instances too."),
        (
            lambda S, p_c, p_m: ratio(S, p_c, 0) / (1 - p_m) ** len(S),
            "A flip under a star does no harm. Only the fixed genes count.",
        ),
    ]
    expect_function(
        answer,
        ratio,
        cases=[
            *[("1*0**", 0.5, 0.0), ("1*0**", 0.0, 0.1), ("*11*0*1*", 0.8, 0.02), ("*1*", 1, 0.5)],
            *[("0****1", 0.6, 0.05), ("**000*****", 0.9, 0.01), ("1*1*1*1*1***", 0.25, 0.002)],
        ],
        mistakes=mistakes,
        hint="Set the product of the theorem's three factors to 1, and solve for the first.",
    )


def smallest_lie(answer: Any) -> str:
    answer = {
        string: float(numbers(F, (), "a positive number", f"The fitness of {string} is"))
        for string, F in dictionary(answer, ["00", "01", "10", "11"]).items()
    }
    if min(answer.values()) <= 0:
        raise Wrong("Each fitness must be a positive number, above 0.")
    if answer["11"] <= max(answer["00"], answer["01"], answer["10"]):
        raise Wrong("11 must be fitter than each of the other three strings.")
    zero, one = (answer["00"] + answer["01"]) / 2, (answer["10"] + answer["11"]) / 2
    means = f"0* has a mean of {zero:g}, and 1* has {one:g}."
    if zero <= one:
        raise Wrong(means, "Make 10 very poor, and make 00 and 01 nearly as fit as 11.")
    return f"{means} The first gene points away from the optimum."


def has_the_schema_theorem_failed(answer: Any) -> None:
    expect_choice(
        answer,
        "c",
        mistakes={
            "a": "Look at the derivation again. Did any step depend on what the problem is?",
            "b": "The theorem looks one generation ahead. Does it mention the optimum at all?",
            "d": "The defining length depends on where the fixed genes are, not on their alleles.",
        },
    )


def find_hidden_traps(answer: Any) -> str:
    layouts = [
        [[0, 1, 2, 3], [4, 5, 6, 7]],
        [[0, 3, 4, 6], [1, 2, 5, 7]],
        [[0, 5, 7, 11], [1, 2, 8, 10], [3, 4, 6, 9]],
        [[0, 9, 13, 14], [1, 4, 7, 19], [2, 10, 11, 16], [3, 6, 15, 18], [5, 8, 12, 17]],
    ]
    for traps in layouts:
        scores = f"[3, 2, 1, 0, 4][sum(genes[i] for i in trap)] for trap in {traps}"
        arguments = Written(f"lambda genes: sum({scores})"), 4 * len(traps)
        returned = call(answer, *arguments)
        subject, text = "Your function returns", call_text(answer, *arguments)
        wanted = f"{len(traps)} lists of four positions, one list for each trap"
        groups = [
            sorted(numbers(group, (4,), "four positions", "One of your groups is", call=text))
            for group in parts(returned, len(traps), wanted, subject, call=text)
        ]
        if sorted(groups) != traps:
            from_one = sorted(groups) == [[place + 1 for place in trap] for trap in traps]
            raise Wrong(
                "These groups are not the traps of the objective that your function was given.",
                "Give Python positions, which count from 0."
                if from_one
                else "From all ones, two flips lose less in the same trap than in different traps.",
                call=text,
                returned=describe(returned),
            )
    return "You have measured epistasis from scores alone."
