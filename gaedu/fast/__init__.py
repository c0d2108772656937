"""Every trick for speed, each behind a plain name. Internal: these names may change.

You need not read on to understand an operator. Each docstring here gives the obvious code that
the function stands for, and the tests compare the two.
"""

from gaedu.fast.deals import chance_of_sum
from gaedu.fast.extremes import every, least, most
from gaedu.fast.genes import (
    clip,
    coin_flips,
    exchange,
    from_gray,
    integer_reader,
    pick,
    put,
    tails,
    two_places,
)
from gaedu.fast.ledger import Ledger
from gaedu.fast.rows import (
    are_permutations,
    corners,
    duplicates,
    neighbours,
    norms,
    row_leaders,
    row_least,
    searchsorted,
    sums,
    take,
)

__all__ = [
    "Ledger",
    "are_permutations",
    "chance_of_sum",
    "clip",
    "coin_flips",
    "corners",
    "duplicates",
    "every",
    "exchange",
    "from_gray",
    "integer_reader",
    "least",
    "most",
    "neighbours",
    "norms",
    "pick",
    "put",
    "row_leaders",
    "row_least",
    "searchsorted",
    "sums",
    "tails",
    "take",
    "two_places",
]
