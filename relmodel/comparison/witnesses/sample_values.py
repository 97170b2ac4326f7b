"""Draws plausible numbers for an input, guided by the numbers that the model's own files mention for it."""

import math
import random
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress

from relmodel.comparison.bands import intersection
from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.diagnostics import Reporter
from relmodel.language.domains import Bands, Interval, Numbers
from relmodel.language.grid import read_grid
from relmodel.language.regions import sample_of, whole_numbers
from relmodel.language.units import UnitError, read_quantity

# Where a file mentions no number for an input: a temperature, and anything else.
_CELSIUS, _PLAIN = (25.0, 100.0), (0.1, 100.0)


def usual_span(definition: t.Definition, models: Iterable[t.CheckedModel]) -> Interval:
    """Return the interval that spans the numbers which these models mention for an input."""
    domain = definition.domain
    assert isinstance(domain, Numbers)
    values = set()
    for mention in (mention for model in models for mention in _mentioned_values(model).get(definition.name, ())):
        with suppress(UnitError, ValueError, OverflowError):
            values.add(read_quantity(mention, definition.unit) if isinstance(mention, str) else mention)
    values = {mention for mention in values if math.isfinite(mention) and mention in domain.interval and mention}
    if len(values) < 2:
        bounds = domain.interval
        if definition.unit == "C":
            values.update(_CELSIUS)
        elif math.isfinite(bounds.low) and math.isfinite(bounds.high):
            values.update((bounds.low, bounds.high))
        else:
            values = {mention * scale for mention in values for scale in (0.25, 4)} or set(_PLAIN)
    return Interval(min(values), max(values), True, True)


def draw_number(allowed: Bands, usual: Interval, integer: bool, rng: random.Random) -> float | None:
    """Draw a round number from the allowed bands, within the usual span if they overlap it.

    Return None if no number is allowed.
    """
    for bands in (intersection(allowed, Bands((usual,))), allowed):
        options = [whole_numbers(each) if integer else each for each in bands.intervals]
        if options := [each for each in options if not each.empty]:
            break
    else:
        return None
    interval = rng.choice(options)
    low, high = interval.low, interval.high
    if math.isinf(low) and math.isinf(high):
        low, high = _PLAIN
    low = high - max(abs(high), 1) if math.isinf(low) else low
    high = low + max(abs(low), 1) if math.isinf(high) else high
    if low < high / 10 and low > 0:
        value = math.exp(rng.uniform(math.log(low), math.log(high)))
    else:
        value = rng.uniform(low, high)
    if rng.random() < 0.15 and (end := rng.choice((low, high))) in interval and end:
        value = end
    rounded = (float(f"{value:.{figures}g}") for figures in range(2, 18))
    candidates = (float(round(each)) if integer else each for each in rounded if math.isfinite(each))
    return next((each for each in candidates if each in interval), sample_of(interval))


def _mentioned_values(model: t.CheckedModel) -> dict[str, list[float | str]]:
    """Return the values that a model's definitions and checks mention for each name."""
    if "mentioned_values" not in model.compiled:
        found = model.compiled["mentioned_values"] = defaultdict(list)
        for name, mention in (*_mentioned_in_definitions(model), *_mentioned_in_checks(model)):
            found[name].append(mention)
    values: dict[str, list[float | str]] = model.compiled["mentioned_values"]
    return values


def _mentioned_in_definitions(model: t.CheckedModel) -> Iterator[tuple[str, float]]:
    """Yield each default, compared constant and band edge, with the name that it is for."""
    for definition in model.definitions.values():
        for branch in definition.fallbacks if isinstance(definition, t.Input) else ():
            yield from ((definition.name, value) for value in _constants(branch.value, model))
        for root in (*definition.expressions(), *(limit.breach for limit in definition.limits)):
            for node in t.walk(root):
                if isinstance(node, t.Compare) and isinstance(node.left, t.Ref | t.Supplied):
                    yield from ((node.left.name, value) for value in _constants(node.right, model))
                elif isinstance(node, t.Matches):
                    yield from _band_edges(node.key, [node.pattern])
                elif isinstance(node, t.Lookup):
                    for column, key in enumerate(node.keys):
                        yield from _band_edges(key, (row.patterns[column] for row in node.rows))


def _band_edges(key: t.Key, patterns: Iterable[object]) -> Iterator[tuple[str, float]]:
    if isinstance(key.value, t.Ref | t.Supplied) and isinstance(key.domain, Numbers):
        for pattern in patterns:
            for interval in pattern.intervals if isinstance(pattern, Bands) else ():
                yield from ((key.value.name, interval.low), (key.value.name, interval.high))


def _constants(node: t.Expr, model: t.CheckedModel) -> Iterator[float]:
    node = t.unnoted(node)
    if isinstance(node, t.Ref) and isinstance(factor := model.definitions.get(node.name), t.Factor):
        node = factor.expression
    for value in (t.unnoted(row.value) for row in node.rows) if isinstance(node, t.Lookup) else [node]:
        if isinstance(value, t.Const) and isinstance(value.value, float):
            yield value.value


def _mentioned_in_checks(model: t.CheckedModel) -> Iterator[tuple[str, str]]:
    """Yield the inputs of printed tables, and of the examples that expect a value."""
    files = {id(file): file for file in (*model.files, *(binding.file for binding in model.bindings.values()))}
    for check in (each for file in files.values() for each in file.declarations):
        for clause in check.clauses_of(s.Settings, "given"):
            if not any(not expect.settings for expect in check.clauses_of(s.Settings, "expect")):
                yield from ((x.name.text, x.value.text) for x in clause.settings if isinstance(x.value, s.Word))
        grid = read_grid(check, check.names, Reporter()) if isinstance(check, s.Printed) else None
        for entry in next(iter(grid.entries.values())) if grid else ():
            assert grid
            yield from ((key.text, cell.text) for key, cell in zip(grid.keys, entry.keys, strict=True))
