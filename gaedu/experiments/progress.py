"""A progress bar that appears only once a run has proved to be long."""

import sys
import time
from typing import Any

_QUIET_SECONDS = 2.0


class Progress:
    """Shows the share of the budget spent. `TQDM_DISABLE=1` in the environment silences it."""

    def __init__(self, label: str) -> None:
        self._label = label
        self._appears = time.monotonic() + _QUIET_SECONDS
        self._bar: Any = None

    def update(self, share: float) -> None:
        """Move the bar to `share`, from 0 to 1."""
        if self._bar is None:
            if time.monotonic() < self._appears:
                return
            # A text bar, since a widget would be saved in the notebook as "model not found".
            from tqdm import tqdm

            layout = "{l_bar}{bar}| {remaining} left"
            self._bar = tqdm(
                desc=self._label,
                total=1.0,
                initial=share,
                leave=False,
                bar_format=layout,
                file=sys.stdout if "ipykernel" in sys.modules else sys.stderr,
            )
        self._bar.update(share - self._bar.n)

    def close(self) -> None:
        """Take the bar away."""
        if self._bar is not None:
            self._bar.close()
