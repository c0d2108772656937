"""Checks for lesson 04, the schema theorem."""

from typing import Any

import gaedu as ga
from gaedu import schemata
from gaedu.classroom.exercises.judging import (
    Wrong,
    dictionary,
    expect_function,
    expect_value,
    generator,
    numbers,
)
from gaedu.typing import Operator


def measure_a_schema(answer: Any) -> None:
    wanted = "three numbers: the order, the defining length and the matching strings"
    numbers(answer, (3,), wanted)
    order, length, members = answer
    expect_value(
        order,
        3,
        hint="The order counts the fixed genes, zeros as well as ones.",
        subject="Your order is",
    )
    expect_value(
        length,
        5,
        mistakes={6: "The defining length counts gaps, not genes: last place minus first."},
        hint="For the defining length, find the places of the first and the last fixed gene.",
        subject="Your defining length is",
    )
    expect_value(
        members,
        32,
        mistakes={8: "It is the stars that can vary, not the fixed genes."},
        hint="Each star doubles the number of matching strings.",
        subject="Your number of strings is",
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
        hint="Take one place at a time. Keep the gene if all strings agree, or else write *.",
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
        (lambda S, p_c, p_m: ratio(S + "*", p_c, p_m), "L genes have only L - 1 places to cut."),
        (
            lambda S, p_c, p_m: ratio(S + "*", p_c, 0),
            "L genes have only L - 1 places to cut, and mutation destroys members too.",
        ),
        (
            lambda S, p_c, p_m: ratio(S, p_c, 0) / (1 - schemata.order(S) * p_m),
            "1 - order * p_m is only an approximation. Use the exact chance that no gene flips.",
        ),
        (
            lambda S, p_c, p_m: 1 / (1 / ratio(S, p_c, 0) - schemata.order(S) * p_m),
            "Subtracting both risks is only an approximation. Multiply the chances to survive.",
        ),
        (lambda S, p_c, p_m: ratio(S, p_c, 0), "Mutation destroys members too."),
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
        raise Wrong(means, "1* has a second member, and the members of 0* may be nearly the best.")
    return f"{means} The first gene points away from the optimum."
