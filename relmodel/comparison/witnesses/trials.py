"""Generates a part that meets given constraints and has every input that the models need, and runs it on both sides."""

import random
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from relmodel.bom.input_value import TEMPERATURE_RISE
from relmodel.comparison.bands import intersection
from relmodel.comparison.changes.effect import PartInputs, declared_inputs
from relmodel.comparison.witnesses.constraints import ABSENT, InputPath, PartConstraints, TargetBand
from relmodel.comparison.witnesses.sample_values import draw_number, usual_span
from relmodel.comparison.witnesses.slot_graph import SlotGraph
from relmodel.compile.input_validation import validate_input
from relmodel.compile.interpreter import InputNeeded, Interpreter
from relmodel.compile.program import Program
from relmodel.compile.record import SumRecord
from relmodel.errors import Refusal
from relmodel.language import tree as t
from relmodel.language.domains import Among, Bands, Choices, Entries, Interval, Numbers

_SCANS, _HALVINGS = 10, 50
# These only restate a temperature. An example has them when its change needs them, and else keeps to the page's inputs.
_ONLY_WHEN_NEEDED = (TEMPERATURE_RISE, "theta_ja")


class Trial(Interpreter):
    """A run of one part that records which slots it entered. `rate` is None if the part is refused."""

    def __init__(self, program: Program, part: PartInputs) -> None:
        super().__init__(program, {}, extrapolate=False)
        self.entered: set[str] = set()
        self.rate: float | None = None
        self.missing_slot = ""
        self.refusal: type[Exception] | None = None
        self.is_admitted = False
        self._failed = ""
        try:
            self.supplies = _validated_inputs(part, program.model)
            self.is_admitted = True
            self.rate = self.finish().result
        except InputNeeded as lacking:
            self.missing_slot, self.refusal = lacking.slot, InputNeeded
        except Refusal as refusal:
            self.refusal = type(refusal)
            self._failed = self._failed or (self._named if self.is_admitted else "")

    def slot(self, name: str) -> Any:
        self.entered.add(name)
        try:
            return super().slot(name)
        except (InputNeeded, Refusal):
            self._failed = self._failed or (name if self.program[name].definition else "")
            raise

    @property
    def refused_by(self) -> t.Definition | None:
        """The declaration whose row, range or limit refused the part, or the input that it lacked."""
        return self.program[self._failed].definition if self._failed else None

    def try_value(self, node: t.Expr) -> Any:
        """Evaluate an expression, or return None if the part is refused there."""
        with suppress(InputNeeded, Refusal):
            return self.value(node)

    def values_of(self, program: Program) -> list[dict[str, Any]]:
        """Return the slots' values in each run of a program: this run, or one for each entry of a list."""
        sums = (event for event in self.events if isinstance(event, SumRecord) and event.total.program is program)
        return [self.values] if program is self.program else [run.values for each in sums for _, run in each.entries]


def _validated_inputs(part: PartInputs, model: t.CheckedModel) -> PartInputs:
    return {name: validate_input(model.inputs[name], value) for name, value in declared_inputs(part, model).items()}


@dataclass
class PartGenerator:
    """Draws parts for the models of both sides, or list entries for an item that they sum.

    `graphs` are those of the models themselves. `scope` names the lists within which the entries stand.
    """

    programs: Sequence[Program]
    graphs: Sequence[SlotGraph]
    scope: InputPath = ()

    def __post_init__(self) -> None:
        self._inputs: dict[str, list[t.Input]] = {}
        for model in dict.fromkeys(program.model for program in self.programs):
            for name, definition in model.inputs.items():
                self._inputs.setdefault(name, []).append(definition)
        self._always_needed: list[str] | None = None
        self._spans: dict[str, Interval] = {}
        self._choices: dict[tuple[str, int, Among | None], list[Any]] = {}
        self._entry_generators: dict[str, PartGenerator] = {}

    def generate(
        self, constraints: PartConstraints, rng: random.Random, optional: float
    ) -> tuple[PartInputs, list[Trial]] | None:
        """Draw a part and run it on each side, or return None if the constraints cannot be met.

        `optional` is the chance that an input is given although nothing asks for it.
        """
        depth = len(self.scope)
        pins = {
            path[depth]: constraints.pins.get(path[: depth + 1])
            for path in constraints.pins
            if path[:depth] == self.scope and path[depth:]
        }
        pinned = [name for name in self._inputs if name in pins and pins[name] != ABSENT]
        spare = (name for name in self._inputs if optional and name not in _ONLY_WHEN_NEEDED)
        extra = [name for name in spare if rng.random() < optional]
        part: PartInputs = {}
        asked = list(self._always_needed or ())
        wanted = [*pinned, *asked, *extra]
        while True:
            for name in wanted:
                if name not in part and pins.get(name) != ABSENT:
                    part[name] = self._draw(name, constraints, rng, optional)
            if None in part.values():
                return None
            trials = [Trial(program, part) for program in self.programs]
            lacking = {trial.missing_slot: None for trial in trials if trial.missing_slot in self._inputs}
            if not (wanted := [name for name in lacking if name not in part and pins.get(name) != ABSENT]):
                break
            asked += wanted
        if all(trial.rate is not None for trial in trials):
            read = [name for name in asked if any(name in trial.entered for trial in trials)]
            self._always_needed = [name for name in read if self._always_needed is None or name in self._always_needed]
        for target_band in constraints.target_bands if not self.scope else ():
            if tuned := self._tune(part, target_band, constraints, rng):
                part, trials = tuned, [Trial(program, tuned) for program in self.programs]
        unread = [n for n in part if n not in pinned and not any(n in x.entered or not x.is_admitted for x in trials)]
        return {name: part[name] for name in self._inputs if name in part and not self._is_unused(name, unread)}, trials

    def _is_unused(self, name: str, unread: list[str]) -> bool:
        """Return whether an input can be dropped. One that was not read may still count by being given."""
        return name in unread and not any(
            name in _inputs_tested_for_presence(program.model) for program in self.programs
        )

    def _draw(self, name: str, constraints: PartConstraints, rng: random.Random, optional: float) -> Any:
        """Draw a value for an input, preferring one that both sides accept."""
        pin, definitions = constraints.pins.get((*self.scope, name)), self._inputs[name]
        definition = rng.choice(definitions)
        domain, domains = definition.domain, [each.domain for each in definitions]
        if isinstance(domain, Entries):
            filled = self._entry_generator(name).generate(constraints, rng, optional)
            return filled and [self._without_passed_inputs(filled[0], name, constraints)]
        if isinstance(domain, Numbers):
            allowed = pin if isinstance(pin, Bands) else Bands((domain.interval,))
            for other in (each for each in domains if isinstance(each, Numbers)):
                shared = intersection(allowed, Bands((other.interval,)))
                allowed = shared if shared.intervals else allowed
            if name not in self._spans:
                self._spans[name] = usual_span(definition, self._models_involved())
            number = draw_number(allowed, self._spans[name], domain.integer, rng)
            return int(number) if number is not None and domain.integer else number
        among = pin if isinstance(pin, Among) else None
        if (key := (name, id(domain), among)) not in self._choices:
            values = [each for each in domain.values if not among or each in among.values]
            values = values or (sorted(among.values, key=str) if among else [])
            common = [v for v in values if all(each.find(str(v)) for each in domains if isinstance(each, Choices))]
            self._choices[key] = common or values
        return rng.choice(self._choices[key])

    def _without_passed_inputs(self, entry: PartInputs, name: str, constraints: PartConstraints) -> PartInputs:
        """Drop from a list entry the inputs that every sum passes to its entries anyway."""
        totals = [
            total
            for each in self.graphs
            for total in each.totals
            if total.program in self._entry_generator(name).programs
        ]
        handed = {key for key in entry if all(any(key == each[0] for each in total.arguments) for total in totals)}
        kept = (key for key in entry if key not in handed or (*self.scope, name, key) in constraints.pins)
        return {key: entry[key] for key in kept}

    def _models_involved(self) -> list[t.CheckedModel]:
        return list(dict.fromkeys(node.program.model for graph in self.graphs for node in graph.successors)) + [
            call.model for program in self.programs for call in program.model.calls
        ]

    def _entry_generator(self, name: str) -> "PartGenerator":
        if name not in self._entry_generators:
            items = [each.domain.item for each in self._inputs[name] if isinstance(each.domain, Entries)]
            programs = [total.program for each in self.graphs for total in each.totals if total.program.model in items]
            self._entry_generators[name] = PartGenerator(
                list(dict.fromkeys(programs)), self.graphs, (*self.scope, name)
            )
        return self._entry_generators[name]

    def _tune(
        self, part: PartInputs, target_band: TargetBand, constraints: PartConstraints, rng: random.Random
    ) -> PartInputs | None:
        """Change one number of the part until the target band is met: by a wide scan, and then by bisection."""
        target = rng.choice(target_band.bands.intervals or (Interval(),)).with_slack()

        def direction(trying: PartInputs) -> int | None:
            with suppress(InputNeeded, Refusal):
                value = Interpreter(
                    target_band.program, _validated_inputs(trying, target_band.program.model), True
                ).value(target_band.node)
                return 0 if value in target else -1 if value <= target.low else 1
            return None

        if not (start := direction(part)):
            return None
        numbers = [name for name, value in part.items() if type(value) in (int, float)]
        for name in rng.sample(numbers, len(numbers)):
            near, kind, pin = part[name], type(part[name]), constraints.pins.get((name,))
            scan = [self._draw(name, constraints, rng, 0) for _ in range(_SCANS)]
            scan += [kind(f"{near * k:.3g}" if kind is float else near * k) for k in (2, 0.5, 10, 0.1, 1e3, 1e-3, 0)]
            allowed = (v for v in scan if v is not None and (not isinstance(pin, Bands) or pin.matches(v)))
            far = next((value for value in allowed if direction(part | {name: value}) in (0, -start)), None)
            for _ in range(_HALVINGS if far is not None else 0):
                if direction(part | {name: far}) == 0:
                    return part | {name: far}
                middle = _round_between(near, far, kind)
                near, far = (middle, far) if direction(part | {name: middle}) == start else (near, middle)
        return None


def _round_between(one: float, other: Any, kind: type) -> Any:
    """Return a round number near the middle of two others."""
    middle = (one + other) / 2
    rounded = (float(f"{middle:.{figures}g}") for figures in range(1, 18))
    return kind(next((each for each in rounded if abs(each - middle) <= abs(one - other) / 4), middle))


def _inputs_tested_for_presence(model: t.CheckedModel) -> set[str]:
    """Return the inputs for which it matters to the model whether they were given."""
    if "tested" not in model.compiled:
        definitions = model.definitions.values()
        roots = [x for each in definitions for x in (*each.expressions(), *(limit.breach for limit in each.limits))]
        nodes = (node for root in roots for node in t.walk(root))
        model.compiled["tested"] = {node.name for node in nodes if isinstance(node, t.Given | t.Supplied)}
    names: set[str] = model.compiled["tested"]
    return names
