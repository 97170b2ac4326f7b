"""Reads the values of a swept variable from the way that a user writes them."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from relmodel.compile.input_validation import validate_input
from relmodel.errors import InvalidInput
from relmodel.language import tree as t
from relmodel.language.domains import Interval, Numbers
from relmodel.wording import printable, shortened

MOST_POINTS = 10_000
_EVERY = ("all", "*")
_ABOUT_SO_MANY_STEPS = 10
_RANGE = re.compile(r"(.*?[^.])\.\.([^:]+)(?::(.+))?", re.S)
FORMS = "FROM..TO, FROM..TO:STEP, FROM..TO:xFACTOR, a list such as A,B,C, or all"


@dataclass(frozen=True, slots=True)
class Axis:
    """A variable and the values that a sweep gives it. A `geometric` axis steps by a constant ratio."""

    variable: t.Definition
    values: tuple[Any, ...]
    geometric: bool = False

    @property
    def name(self) -> str:
        return self.variable.name

    @property
    def numeric(self) -> bool:
        return isinstance(self.variable.domain, Numbers)


def is_axis(text: str) -> bool:
    """Return whether text stands for several values. The entries of a list input are one value."""
    text = text.strip()
    return not text.startswith(("[", "{")) and (
        text.lower() in _EVERY or any(sign in text for sign in ("..", ",", ":"))
    )


def read_axis(variable: t.Definition, written: str | Sequence[Any]) -> Axis:
    """Read a range, a list of values or `all` as an axis.

    A number outside the variable's declared range is kept, to be refused as one point of the sweep.
    """
    domain = variable.domain
    if not isinstance(written, str):
        if not written:
            raise InvalidInput(f"{variable.name} has no values to sweep.", (variable.name,))
        return Axis(variable, tuple(dict.fromkeys(_value(variable, each) for each in written)))
    if written.strip().lower() in _EVERY:
        if isinstance(domain, Numbers):
            raise _unreadable(variable, written, "only a choice can be swept over all its values")
        return Axis(variable, tuple(getattr(domain, "values", ())))
    if ".." not in written and ":" not in written:
        return read_axis(variable, written.split(","))
    low, high = read_range(variable, written, with_step=True)
    step = written.partition(":")[2].strip()
    if step[:1].lower() == "x":
        return Axis(variable, _rounded(variable, _multiples(variable, written, low, high, step[1:])), geometric=True)
    size = abs(_difference(variable, step)) if step else _round_step(high - low, variable)
    if size == 0:
        raise _unreadable(variable, written, "the step cannot be 0")
    steps = _count(variable, written, abs(high - low) / size)
    # Decimal steps land on the edges of bands, which .1 + .2 misses.
    start, stride = Decimal(repr(low)), Decimal(repr(math.copysign(size, high - low)))
    if not step:
        start = start // stride * stride
    inner = (float(start + stride * count) for count in range(steps + 2))
    return Axis(variable, _rounded(variable, [low, *(x for x in inner if min(low, high) < x < max(low, high)), high]))


def read_range(variable: t.Definition, written: str, with_step: bool = False) -> tuple[float, float]:
    """Read the two ends of FROM..TO."""
    if not isinstance(variable.domain, Numbers):
        raise _unreadable(variable, written, "a choice has no range, so list its values as A,B,C or write all")
    match = _RANGE.fullmatch(written.strip())
    if not match or (match[3] and not with_step):
        raise _unreadable(variable, written, f"write {FORMS if with_step else 'FROM..TO'}")
    if "..." in written:
        raise _unreadable(variable, written, "three dots are ambiguous. Write two, and 0.5 for .5 after them")
    return float(_value(variable, match[1])), float(_value(variable, match[2]))


def _value(variable: t.Definition, written: object) -> Any:
    domain = variable.domain
    if not isinstance(domain, Numbers):
        return validate_input(variable, written)
    number = validate_input(replace(variable, domain=Numbers(Interval(), domain.integer)), written)
    return int(number) if domain.integer else number


def _difference(variable: t.Definition, written: str) -> float:
    """Read the size of a step. A step of 10K is ten degrees, not a temperature."""
    return float(_value(replace(variable, unit="delta_C") if variable.unit == "C" else variable, written))


def _round_step(span: float, variable: t.Definition) -> float:
    """Choose a step of 1, 2 or 5 times a power of ten that divides a span into about ten."""
    rough = min(abs(span), 1e300) / _ABOUT_SO_MANY_STEPS or 1.0
    steps = (float(f"{digit}e{math.floor(math.log10(rough))}") for digit in (1, 2, 5, 10))
    step = next(step for step in steps if step >= rough * 0.7)
    return max(step, 1.0) if getattr(variable.domain, "integer", False) else step


def _multiples(variable: t.Definition, written: str, low: float, high: float, factor: str) -> list[float]:
    ratio = _value(replace(variable, unit="", domain=Numbers()), factor)
    if not (0 < low <= high and ratio > 1):
        raise _unreadable(variable, written, "a range that multiplies must rise from above 0, by a factor above 1")
    steps = _count(variable, written, (math.log(high) - math.log(low)) / math.log(ratio))
    inner = (float(f"{Decimal(repr(low)) * Decimal(repr(ratio)) ** count:.12g}") for count in range(steps + 1))
    return [*(value for value in inner if value < high), high]


def _count(variable: t.Definition, written: str, steps: float) -> int:
    if not steps < MOST_POINTS:
        raise _unreadable(variable, written, f"that is more than {MOST_POINTS:,} points. Take a larger step")
    return int(steps)


def _rounded(variable: t.Definition, values: list[float]) -> tuple[float, ...]:
    return tuple(dict.fromkeys(map(round, values) if getattr(variable.domain, "integer", False) else values))


def _unreadable(variable: t.Definition, written: str, cause: str) -> InvalidInput:
    return InvalidInput(printable(f"{variable.name} = '{shortened(written)}': {cause}."), (variable.name,))
