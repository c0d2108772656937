"""A lesson cell's id is made from its text, so an edited cell no longer fits its id."""

import hashlib
import itertools
from collections.abc import Iterable, Iterator


def ids_for(source: str) -> Iterator[str]:
    """The ids of the first, second, ... cell with this text."""
    for repeat in itertools.count():
        marked = source + "'" * repeat
        yield hashlib.sha256(marked.encode(errors="surrogatepass")).hexdigest()[:8]


def cell_ids(sources: Iterable[str]) -> list[str]:
    """The id of each cell of a notebook."""
    taken: list[str] = []
    for source in sources:
        taken.append(next(id_ for id_ in ids_for(source) if id_ not in taken))
    return taken
