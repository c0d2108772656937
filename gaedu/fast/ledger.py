"""Arrays that grow at one end."""

from dataclasses import dataclass

import numpy as np

from gaedu.typing import Array


@dataclass(frozen=True)
class Ledger:
    """Columns that grow as by `np.concatenate`, without being copied each time."""

    _stores: tuple[Array, ...] = ()
    _length: int = 0

    def __len__(self) -> int:
        return self._length

    def columns(self) -> list[Array]:
        """Views of the columns."""
        return [store[: self._length] for store in self._stores]

    def extended(self, *more: Array) -> "Ledger":
        """A ledger with `more` at the end of each column. It shares its memory with this one."""
        stores, length = self._stores, self._length + len(more[0])
        if not stores or length > len(stores[0]):
            room = max(length, 2 * self._length)
            stores = tuple(np.empty((room, *part.shape[1:]), part.dtype) for part in more)
            for store, column in zip(stores, self.columns(), strict=False):
                store[: self._length] = column
        for store, part in zip(stores, more, strict=True):
            store[self._length : length] = part
        return Ledger(stores, length)
