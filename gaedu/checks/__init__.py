"""The door: what a user hands over is checked here, apart from the ideas. Internal.

Most checks return their input in its proper form, or raise an error that names the cause and a
remedy. `noise`, `pressure` and `resolution` watch for mistakes that raise no error.
"""

from gaedu.checks.arrays import (
    bits,
    comparable,
    cuts,
    draws,
    ends,
    genes,
    indices,
    kind,
    lengths,
    mask,
    no_overflow,
    not_negative,
    of_each_run,
    one_each,
    parents,
    positions,
    slices,
)
from gaedu.checks.labels import label_of, only_swaps, reads, reorders
from gaedu.checks.numbers import between, flag, function, number, positive, probability, whole

__all__ = [
    "between",
    "bits",
    "comparable",
    "cuts",
    "draws",
    "ends",
    "flag",
    "function",
    "genes",
    "indices",
    "kind",
    "label_of",
    "lengths",
    "mask",
    "no_overflow",
    "not_negative",
    "number",
    "of_each_run",
    "one_each",
    "only_swaps",
    "parents",
    "positions",
    "positive",
    "probability",
    "reads",
    "reorders",
    "slices",
    "whole",
]
