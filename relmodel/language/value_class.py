"""The decorator of the classes that trees are made of.

There are about a hundred, and a command makes their instances by the ten thousand. As frozen dataclasses they take
a tenth of a short command to define, and each instance takes three times as long to make.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

_Class = TypeVar("_Class", bound=type)


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def value_class(*, eq: bool = True, kw_only: bool = False) -> Callable[[_Class], _Class]:
    """Act as `dataclass(frozen=True, slots=True)`, except that only the type checker refuses an assignment."""

    def decorate(plain: Any) -> Any:
        cls: Any = dataclass(slots=True, eq=False, repr=False, kw_only=kw_only)(plain)
        cls.__repr__ = _repr
        if eq:
            _compare_by(cls, [each.name for each in fields(cls) if each.compare])
        return cls

    return decorate


def _compare_by(cls: Any, names: list[str]) -> None:
    values: Callable[[object], object] = attrgetter(*names) if names else lambda _: ()

    def equals(self: object, other: object) -> Any:
        if other.__class__ is not cls or self.__class__ is not cls:
            return NotImplemented
        return self is other or values(self) == values(other)

    cls.__eq__, cls.__hash__ = equals, lambda self: hash(values(self))


def _repr(self: Any) -> str:
    values = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__qualname__}({', '.join(values)})"
