"""Encodes choices and lists as small whole numbers, so that every value in the array form is a NumPy number."""

import threading
from typing import Any

from relmodel.language.domains import Scalar

# An array with one item for each row, or one number that holds for them all.
Values = Any

_CODES: dict[Scalar, int] = {False: 0, True: 1}
_ADDING = threading.Lock()


def code_of(choice: Scalar) -> int:
    """Return a choice's code. It is the same in every model, since one model passes its choices to another."""
    with _ADDING:
        return _CODES.setdefault(choice, len(_CODES))


def encoded(value: Scalar) -> float | int | bool:
    return code_of(value) if isinstance(value, str) else value


class Lists:
    """The lists of one batch. Number 0 is empty, and stands in for a list that is absent or refused."""

    def __init__(self) -> None:
        self.entries: list[tuple[dict[str, Any], ...]] = [()]

    def code_of(self, entries: tuple[dict[str, Any], ...]) -> int:
        self.entries.append(entries)
        return len(self.entries) - 1
