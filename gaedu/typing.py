"""Names for the kinds of array that pass between the parts."""

from collections.abc import Callable
from typing import Any

from numpy.typing import NDArray

Array = NDArray[Any]
Operator = Callable[..., Any]
