"""Fills in a drafted part with whatever else the models ask for, and runs it on both sides."""

import random
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from relmodel.comparison.models.domains import overlap
from relmodel.comparison.witnesses.call_paths import Routes
from relmodel.comparison.witnesses.constraints import ABSENT, Draft, Path, Wish
from relmodel.comparison.witnesses.sample_values import draw_number, usual_span
from relmodel.compile.input_validation import admit
from relmodel.compile.interpreter import Lacking, Run
from relmodel.compile.program import Program
from relmodel.compile.record import Summed
from relmodel.errors import Refusal
from relmodel.language import tree as t
from relmodel.language.domains import Among, Bands, Choices, Entries, Interval, Numbers

Part = dict[str, Any]
_SCANS, _HALVINGS = 10, 50


class Trial(Run):
    """A run that remembers which slots it began. `rate` is None if the part is refused."""

    def __init__(self, program: Program, part: Part) -> None:
        super().__init__(program, {}, extrapolate=False)
        self.entered: set[str] = set()
        self.rate: float | None = None
        self.lacks = ""
        self.refusal: type[Exception] | None = None
        self.is_admitted = False
        self._failed = ""
        try:
            self.supplies = _admitted(part, program.model)
            self.is_admitted = True
            self.rate = self.finish().result
        except Lacking as lacking:
            self.lacks, self.refusal = lacking.slot, Lacking
        except Refusal as refusal:
            self.refusal = type(refusal)
            self._failed = self._failed or (self._named if self.is_admitted else "")

    def slot(self, name: str) -> Any:
        self.entered.add(name)
        try:
            return super().slot(name)
        except (Lacking, Refusal):
            self._failed = self._failed or (name if self.program[name].definition else "")
            raise

    @property
    def refuser(self) -> t.Definition | None:
        """The declaration whose row, range or limit refused the part, or the input that it lacked."""
        return self.program[self._failed].definition if self._failed else None

    def attempt(self, node: t.Expr) -> Any:
        with suppress(Lacking, Refusal):
            return self.value(node)

    def values_of(self, program: Program) -> list[dict[str, Any]]:
        """The slots' values in each run of that program: this one, or one for each entry of a list."""
        sums = (event for event in self.events if isinstance(event, Summed) and event.total.program is program)
        return [self.values] if program is self.program else [run.values for each in sums for _, run in each.entries]


def for_model(part: Part, model: t.CheckedModel) -> Part:
    """Without the inputs that only the other side has, as a parts list is handed to each edition."""
    found = {name: value for name, value in part.items() if name in model.inputs}
    for name, value in found.items():
        if isinstance(domain := model.inputs[name].domain, Entries) and isinstance(value, list):
            found[name] = [for_model(entry, domain.item) for entry in value]
    return found


def _admitted(part: Part, model: t.CheckedModel) -> Part:
    return {name: admit(model.inputs[name], value) for name, value in for_model(part, model).items()}


@dataclass
class Filler:
    """For the models of both sides, or for the programs of an item that they sum. `whole` are the models' routes."""

    programs: Sequence[Program]
    whole: Sequence[Routes]
    scope: Path = ()

    def __post_init__(self) -> None:
        self._inputs: dict[str, list[t.Input]] = {}
        for model in dict.fromkeys(program.model for program in self.programs):
            for name, definition in model.inputs.items():
                self._inputs.setdefault(name, []).append(definition)
        self._always: list[str] | None = None
        self._spans: dict[str, Interval] = {}
        self._lists: dict[str, Filler] = {}

    def fill(self, draft: Draft, chance: random.Random, optional: float) -> tuple[Part, list[Trial]] | None:
        """`optional` is the chance that an input is given although nothing asks for it."""
        depth = len(self.scope)
        pins = {
            path[depth]: draft.pins.get(path[: depth + 1])
            for path in draft.pins
            if path[:depth] == self.scope and path[depth:]
        }
        pinned = [name for name in self._inputs if name in pins and pins[name] != ABSENT]
        extra = [name for name in self._inputs if optional and chance.random() < optional]
        part: Part = {}
        asked = list(self._always or ())
        wanted = [*pinned, *asked, *extra]
        while True:
            for name in wanted:
                if name not in part and pins.get(name) != ABSENT:
                    part[name] = self._draw(name, draft, chance, optional)
            if None in part.values():
                return None
            trials = [Trial(program, part) for program in self.programs]
            lacking = {trial.lacks: None for trial in trials if trial.lacks in self._inputs}
            if not (wanted := [name for name in lacking if name not in part and pins.get(name) != ABSENT]):
                break
            asked += wanted
        if all(trial.rate is not None for trial in trials):
            read = [name for name in asked if any(name in trial.entered for trial in trials)]
            self._always = [name for name in read if self._always is None or name in self._always]
        for wish in draft.wishes if not self.scope else ():
            if tuned := self._tuned(part, wish, draft, chance):
                part, trials = tuned, [Trial(program, tuned) for program in self.programs]
        idle = [n for n in part if n not in pinned and not any(n in x.entered or not x.is_admitted for x in trials)]
        return {name: part[name] for name in self._inputs if name in part and not self._is_idle(name, idle)}, trials

    def _is_idle(self, name: str, unread: list[str]) -> bool:
        """An input that was not read may still have counted by being given."""
        return name in unread and not any(name in _tested(program.model) for program in self.programs)

    def _draw(self, name: str, draft: Draft, chance: random.Random, optional: float) -> Any:
        """One that both sides take, if there is any."""
        pin, definitions = draft.pins.get((*self.scope, name)), self._inputs[name]
        definition = chance.choice(definitions)
        domain, domains = definition.domain, [each.domain for each in definitions]
        if isinstance(domain, Entries):
            filled = self._list(name).fill(draft, chance, optional)
            return filled and [self._own(filled[0], name, draft)]
        if isinstance(domain, Numbers):
            allowed = pin if isinstance(pin, Bands) else Bands((domain.interval,))
            for other in (each for each in domains if isinstance(each, Numbers)):
                shared = overlap(allowed, Bands((other.interval,)))
                allowed = shared if shared.intervals else allowed
            if name not in self._spans:
                self._spans[name] = usual_span(definition, self._units())
            number = draw_number(allowed, self._spans[name], domain.integer, chance)
            return int(number) if number is not None and domain.integer else number
        values = [each for each in domain.values if not isinstance(pin, Among) or each in pin.values]
        values = values or (sorted(pin.values, key=str) if isinstance(pin, Among) else [])
        common = [v for v in values if all(each.find(str(v)) for each in domains if isinstance(each, Choices))]
        return chance.choice(common or values)

    def _own(self, entry: Part, name: str, draft: Draft) -> Part:
        """Without what every sum hands to its entries anyway."""
        totals = [total for each in self.whole for total in each.totals if total.program in self._list(name).programs]
        handed = {key for key in entry if all(any(key == each[0] for each in total.arguments) for total in totals)}
        kept = (key for key in entry if key not in handed or (*self.scope, name, key) in draft.pins)
        return {key: entry[key] for key in kept}

    def _units(self) -> list[t.CheckedModel]:
        return list(dict.fromkeys(stop.program.model for routes in self.whole for stop in routes.onward)) + [
            call.model for program in self.programs for call in program.model.calls
        ]

    def _list(self, name: str) -> "Filler":
        if name not in self._lists:
            items = [each.domain.item for each in self._inputs[name] if isinstance(each.domain, Entries)]
            programs = [total.program for each in self.whole for total in each.totals if total.program.model in items]
            self._lists[name] = Filler(list(dict.fromkeys(programs)), self.whole, (*self.scope, name))
        return self._lists[name]

    def _tuned(self, part: Part, wish: Wish, draft: Draft, chance: random.Random) -> Part | None:
        """Moves one number until the wish is met: over a wide scan, and then by halving."""
        target = chance.choice(wish.bands.intervals or (Interval(),)).forgiving()

        def side(trying: Part) -> int | None:
            with suppress(Lacking, Refusal):
                value = Run(wish.program, _admitted(trying, wish.program.model), True).value(wish.node)
                return 0 if value in target else -1 if value <= target.low else 1
            return None

        if not (start := side(part)):
            return None
        numbers = [name for name, value in part.items() if type(value) in (int, float)]
        for name in chance.sample(numbers, len(numbers)):
            near, kind, pin = part[name], type(part[name]), draft.pins.get((name,))
            scan = [self._draw(name, draft, chance, 0) for _ in range(_SCANS)]
            scan += [kind(f"{near * k:.3g}" if kind is float else near * k) for k in (2, 0.5, 10, 0.1, 1e3, 1e-3, 0)]
            allowed = (v for v in scan if v is not None and (not isinstance(pin, Bands) or pin.matches(v)))
            far = next((value for value in allowed if side(part | {name: value}) in (0, -start)), None)
            for _ in range(_HALVINGS if far is not None else 0):
                if side(part | {name: far}) == 0:
                    return part | {name: far}
                middle = _round_between(near, far, kind)
                near, far = (middle, far) if side(part | {name: middle}) == start else (near, middle)
        return None


def _round_between(one: float, other: Any, kind: type) -> Any:
    middle = (one + other) / 2
    rounded = (float(f"{middle:.{figures}g}") for figures in range(1, 18))
    return kind(next((each for each in rounded if abs(each - middle) <= abs(one - other) / 4), middle))


def _tested(model: t.CheckedModel) -> set[str]:
    if "tested" not in model.compiled:
        definitions = model.definitions.values()
        roots = [x for each in definitions for x in (*each.expressions(), *(limit.breach for limit in each.limits))]
        nodes = (node for root in roots for node in t.walk(root))
        model.compiled["tested"] = {node.name for node in nodes if isinstance(node, t.Given | t.Supplied)}
    names: set[str] = model.compiled["tested"]
    return names
