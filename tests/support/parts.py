"""Hypothesis strategies that draw parts for any model, from its declared ranges and the edges of its bands."""

import math
from collections import defaultdict
from functools import cache

from hypothesis import strategies as st

from relmodel.compile.input_validation import validate_inputs
from relmodel.compile.interpreter import InputNeeded, Interpreter
from relmodel.compile.model import Model
from relmodel.compile.nodes import Ladder, ListSum, Mark, RangeGuard, nodes_of, outcomes
from relmodel.errors import Refusal
from relmodel.language import tree as t
from relmodel.language.domains import Bands, Entries, Numbers
from relmodel.library.catalog import Catalog

_REPAIRS = 25
_NONSENSE = (math.nan, math.inf, -1e9, 0.5, "no such thing", True)


@cache
def _catalog():
    return Catalog()


def shipped_model_names():
    """Each `library/name`, found without checking any, so that collecting tests stays quick."""
    return [f"{library}/{name}" for library in _catalog().names() for name in _catalog().named(library).names()]


def shipped_model(name):
    """None if the sources lack it."""
    checked = _catalog().find(name)
    return None if checked.unavailable else Model.of(checked)


def part_lists(model, size, *, wild=False):
    """Lists of `size` dicts of inputs, since Hypothesis takes longer over an example than a model takes over a part.

    The model accepts most of them. With `wild`, some have vast, tiny or senseless values.
    """
    drawer = _Drawer(model)
    return st.randoms(use_true_random=True).map(lambda random: [drawer.part(random, wild) for _ in range(size)])


def part_families(model, count, size):
    """Lists of `count` families. The `size` parts of one give the same inputs, and differ in a value or two."""
    drawer = _Drawer(model)
    return st.randoms(use_true_random=True).map(lambda random: [drawer.family(random, size) for _ in range(count)])


def refusal_of(model, part):
    try:
        model.interpreted(part)
    except Refusal as refusal:
        return refusal
    return None


class _Drawer:
    """Few parts drawn blindly are accepted, so the inputs that a refusal names are drawn again or left out."""

    def __init__(self, model):
        self._model = model

    def part(self, random, wild):
        model = self._model
        part = self._steered([model.program], random.choice((0, 0.2, 0.5, 0.9)), random)
        if wild and model.inputs and random.random() < 0.2:
            name = random.choice(list(part or model.inputs))
            is_number = isinstance(model.inputs[name].domain, Numbers) and random.random() < 0.7
            part[name] = 10.0 ** random.choice((-300, -30, 6, 30, 300)) if is_number else random.choice(_NONSENSE)
        return part

    def family(self, random, size):
        checked, first = self._model.checked, self.part(random, wild=False)
        names = [name for name, value in first.items() if not isinstance(value, list)]
        changes = (random.choices(names, k=2) if names else [] for _ in range(size - 1))
        return [first, *(first | {name: self._value(checked, name, random) for name in each} for each in changes)]

    def _steered(self, programs, share, random):
        checked = programs[0].model
        part = {name: self._value(checked, name, random) for name in checked.inputs if random.random() < share}
        for _ in range(_REPAIRS if random.random() < 0.9 else random.randrange(4)):
            if (blamed := _blamed(programs, part)) is None or not checked.inputs:
                break
            name = random.choice([name for name in blamed if name in checked.inputs] or list(checked.inputs))
            if part.pop(name, None) is None or random.random() < 0.6:
                part[name] = self._value(checked, name, random)
        return part

    def _value(self, checked, name, random):
        definition = checked.inputs[name]
        domain = definition.domain
        if isinstance(domain, Numbers):
            return _number(definition, band_edges(self._model).get((checked.name, name), ()), random)
        if isinstance(domain, Entries):
            return [self._entry(domain.item, random) for _ in range(random.choice((1, 1, 2, 3)))]
        return random.choice(domain.values)

    def _entry(self, item, random):
        programs = [each for each in _programs(self._model) if each.model is item]
        entry = self._steered(programs, random.choice((0, 0.2, 0.5)), random)
        # What the model hands down is mostly left to it.
        return {
            name: value for name, value in entry.items() if name not in _handed(self._model) or random.random() < 0.3
        }


def _blamed(programs, part):
    """None if all accept it. Wording all that is missing would take far longer than finding the first."""
    try:
        supplies = validate_inputs(part, programs[0].model.inputs, "")
        for program in programs:
            Interpreter(program, _stand_ins(program) | supplies, extrapolate=False).finish()
    except InputNeeded as lacking:
        return [lacking.slot]
    except Refusal as refusal:
        return refusal.inputs
    return None


def _stand_ins(program):
    """A value for each factor of an item that its model sets, so that an entry can be tried alone."""
    return dict.fromkeys(program.fixed, 2.0)


@cache
def _handed(model):
    totals = (node for node in nodes_of(model.program.slots().values()) if isinstance(node, ListSum))
    return {name for total in totals for name, _, _ in total.arguments}


def _number(definition, edges, random):
    bounds, whole = definition.domain.interval, definition.domain.integer
    edges = sorted({*edges, *(edge for edge in (bounds.low, bounds.high) if math.isfinite(edge))})
    for _ in range(20):
        kind = random.random()
        if edges and kind < 0.35:
            edge = random.choice(edges)
            step = 1 if whole else random.choice((math.ulp(edge), 1e-9 * abs(edge))) if edge else 1e-9
            value = edge + random.choice((0, 0, -step, step))
        elif len(edges) > 1 and kind < 0.7:
            band = random.randrange(len(edges) - 1)
            value = random.uniform(edges[band], edges[band + 1])
        else:
            value = random.uniform(-20, 150) if definition.unit == "C" else 10 ** random.uniform(-2 * (not whole), 3)
            # Quotients of round numbers land on band edges, or a rounding error away.
            value = float(f"{value:.{random.choice((1, 1, 3, 15))}g}")
        value = round(value) if whole or (value % 1 == 0 and abs(value) < 1e9 and random.random() < 0.5) else value
        if value in bounds:
            return value
    return random.uniform(edges[0], edges[-1] if len(edges) > 1 else 2 * edges[0])


@cache
def band_edges(model):
    """For each (model or item name, input name), the numbers at which a table, branch or limit changes its mind."""
    edges = defaultdict(set)
    for program in _programs(model):
        for node in nodes_of(program.slots().values()):
            for key, numbers in _thresholds(node):
                for name in _inputs_passed_as(key, program):
                    edges[program.model.name, name].update(filter(math.isfinite, numbers))
    return dict(edges)


@cache
def _programs(model):
    programs = [model.program]
    for program in programs:
        programs += dict.fromkeys(
            n.program
            for n in nodes_of(program.slots().values())
            if isinstance(n, ListSum) and n.program not in programs
        )
    return programs


def _thresholds(node):
    if isinstance(node, Ladder):
        yield node.key, node.exact_edges
    elif isinstance(node, RangeGuard):
        yield node.value, (node.domain.interval.low, node.domain.interval.high)
    elif isinstance(node, t.Matches) and isinstance(node.pattern, Bands):
        yield node.key.value, [edge for band in node.pattern.intervals for edge in (band.low, band.high)]
    elif isinstance(node, t.Compare):
        for key, other in ((node.left, node.right), (node.right, node.left)):
            if isinstance(other, t.Const):
                yield key, [other.value]


def _inputs_passed_as(node, program):
    if isinstance(node, t.Supplied):
        return {node.name}
    if isinstance(node, t.Ref):
        return _inputs_passed_as(program[node.name].expression, program)
    sources = [node.value] if isinstance(node, RangeGuard | Mark) else outcomes(node)
    return {name for source in sources for name in _inputs_passed_as(source, program)}
