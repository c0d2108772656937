"""Watching for an operator that was written for one chromosome, and is given many.

A watch looks only at what a run computes anyway, and retires once it has seen enough.
"""

from dataclasses import dataclass

import numpy as np

from gaedu.typing import Array


@dataclass
class CopyingCrossover:
    """Code written for one pair cuts between the pairs, and only hands whole parents on."""

    watching: bool
    warning: str = ""
    pairs_copied: int = 0

    def see(self, parents: Array, children: Array) -> None:
        copies = (children[:, None] == parents).all(axis=-1).any(axis=1)
        self.pairs_copied += int(np.sum((parents[0] != parents[1]).sum(axis=-1) > 2))
        self.watching = bool(copies.all()) and self.pairs_copied < 30
        if copies.all() and not self.watching:
            self.warning = (
                "The crossover made only copies of the parents. It gets many pairs at once, with "
                "genes along the last axis: write a[..., :cut] and axis=-1, not a[:cut]."
            )


@dataclass
class WholesaleMutation:
    """Code written for one chromosome takes a whole population for a gene."""

    watching: bool
    warning: str = ""
    all_changed: int = 0
    none_changed: int = 0

    def see(self, before: Array, after: Array) -> None:
        changed = (before != after).any(axis=-1)
        everyone, anyone = changed.all(axis=-1), changed.any(axis=-1)
        self.all_changed += int(everyone.sum())
        self.none_changed += int((~anyone).sum())
        if changed.shape[-1] < 6 or np.any(anyone & ~everyone):
            self.watching = False
        elif self.all_changed and self.none_changed >= 5:
            self.watching = False
            self.warning = (
                "The mutation changed either every individual or none. It gets genes of shape "
                "(runs, individuals, genes): decide for each with rng.random(genes.shape) < rate."
            )


@dataclass
class IdleMutation:
    """Code written for one permutation moves whole runs about, and with one run moves nothing."""

    watching: bool = True
    warning: str = ""
    changes_due: float = 0

    def see(self, before: Array, after: Array, rate: float) -> None:
        self.changes_due += rate * before[..., 0].size
        is_idle = np.array_equal(before, after)
        self.watching = is_idle and self.changes_due < 20
        if is_idle and not self.watching:
            self.warning = (
                "The mutation never changed a gene. It gets genes of shape (runs, individuals, "
                "genes), not one chromosome: write `for tour in genes.reshape(-1, "
                "genes.shape[-1])`, and change each tour in place."
            )
