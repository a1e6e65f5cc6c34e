"""A strategy's PARAMETERS, and their values in one run."""

import math
from collections.abc import Mapping
from types import MappingProxyType
from typing import Any, cast

from ._failure import Refusal


class Parameters:
    """A malformed PARAMETERS may be meant for something else, so it fails only if the values are read."""

    def __init__(self, declared: object) -> None:
        self._fault = None if declared is None else fault_of(declared)
        # Each is a number, a string or a boolean, and only the strategy knows which.
        self.defaults: dict[str, Any] = {}
        if declared is not None and self._fault is None:
            self.defaults.update(cast(Mapping[str, object], declared))

    def values(self, sent: Mapping[str, object]) -> Mapping[str, Any] | Refusal:
        """The values that `start` has sent, or the error for a strategy that reads them."""
        if self._fault is not None:
            return Refusal("no-strategy", self._fault)
        defaults = self.defaults.items()
        return MappingProxyType({name: typed(name, sent.get(name, value), value) for name, value in defaults})


def fault_of(declared: object) -> str | None:
    if not isinstance(declared, Mapping):
        return 'PARAMETERS must be a dict of defaults, such as {"alpha": 0.25}.'
    for name, value in cast(Mapping[object, object], declared).items():
        if not isinstance(name, str):
            return f"The names in PARAMETERS must be strings, and {name!r} is not."
        if not (isinstance(value, str | int) or (isinstance(value, float) and math.isfinite(value))):
            return f'The default of "{name}" must be a finite number, a string or a boolean, not {value!r}.'
    return None


def typed(name: str, value: object, default: object) -> object:
    """JSON has one kind of number, so the default says whether it is an int or a float."""
    if isinstance(default, str | bool) or not isinstance(value, int | float):
        return value
    if isinstance(default, float):
        return float(value)
    if not float(value).is_integer():
        raise Refusal(
            "threw",
            f'The parameter "{name}" takes whole numbers, not {value}. '
            f"To allow fractions, write its default as {default}.0.",
        )
    # treemax rounds an int of more than 53 bits, so use the exact default if the value is unchanged.
    return default if float(value) == float(cast(int, default)) else int(value)
