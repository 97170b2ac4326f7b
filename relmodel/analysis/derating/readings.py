"""Works out one input or factor of a file, and finds which missing or assumed inputs it rests on."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

from relmodel.bom.input_value import DEFAULT, GIVEN
from relmodel.compile.evaluation import Evaluation
from relmodel.compile.interpreter import InputNeeded, Interpreter
from relmodel.compile.missing_inputs import missing_inputs
from relmodel.compile.nodes import Refuse
from relmodel.compile.program import Program
from relmodel.compile.record import Record
from relmodel.errors import Refusal
from relmodel.language.tree import CheckedModel, Expr, reachable
from relmodel.problems import Problem


class _Run(Interpreter):
    """A run that keeps the author's own words for the `n/a` or gap at which it stops."""

    why_no_value = ""

    def value(self, node: Expr) -> Any:
        if type(node) is Refuse and not self.why_no_value:
            self.why_no_value = node.reason
        return super().value(node)


class Reading:
    """The `value` of one name, or None with the inputs that are `missing` or another `refusal`.

    `origins` says of each input that was read whether it was given, derived or a default.
    """

    def __init__(self, program: Program, supplies: Mapping[str, Any], guarded: bool) -> None:
        self.name, self.file = program.result, program.model
        self.value: Any = None
        self.missing: tuple[str, ...] = ()
        self.refusal: Refusal | None = None
        run = _Run(program, supplies, extrapolate=False)
        try:
            self.value = run.finish().result if guarded else run.slot(self.name)
        except InputNeeded as lacking:
            self.missing = missing_inputs(run, lacking.slot).inputs
        except Refusal as refusal:
            self.refusal = refusal.with_traceback(None)
        self.values, self.why_no_value = run.values, run.why_no_value
        self._trace = Evaluation(program, supplies, Record(self.value, run.values, run.events))
        self.origins = self._trace._input_origins()
        self._definition = program.model.definitions[self.name]

    def assumed(self, guesses: Iterable[str]) -> list[str]:
        """Return the inputs that were read, and are defaults or among the `guesses`."""
        defaults = {name for name, origin in self.origins.items() if origin == DEFAULT and not self._is_absent(name)}
        return [name for name in self.origins if name in defaults or name in guesses]

    def _is_absent(self, name: str) -> bool:
        """Return whether a default only says that a stated quantity has no second part, as a DC voltage has no AC."""
        inputs = self.file.inputs
        stated = (inputs[each].unit for each, origin in self.origins.items() if origin == GIVEN)
        return self.values[name] == 0 and inputs[name].unit not in ("", "C") and inputs[name].unit in stated

    @cached_property
    def citation(self) -> str:
        """Where the value is printed, and which of a user's amendments it rests on."""
        steps = (step for step in self._trace.steps if step.name == self.name and not step.within)
        own = next((step.provenance for step in steps), self._definition.provenance).citation
        others = dict.fromkeys(each.citation or each.library for each in self._trace.amendments)
        return ", amended by ".join([own, *(each for each in others if each not in own)]) if own else "; ".join(others)

    @cached_property
    def warnings(self) -> tuple[Problem, ...]:
        return () if self.value is None else tuple(self._trace.warnings)


class Reader:
    """Reads the names of one file. A name is worked out once for each set of the inputs that it can depend on.

    Unless it is `guarded`, `require` and `warn` are not tested, so what only they read does not count.
    """

    def __init__(self, file: CheckedModel, fixed: frozenset[str] = frozenset(), guarded: bool = True) -> None:
        self.file, self._fixed, self._guarded = file, fixed, guarded
        self._programs: dict[str, tuple[Program, set[str]]] = {}
        self._readings: dict[object, Reading] = {}

    def needs(self, name: str) -> set[str]:
        """Return all the names that this one can depend on, and itself."""
        if name not in self._programs:
            program = Program(self.file, self._fixed, name, guarded=False)
            self._programs[name] = program, reachable(self.file.uses, [name])
        return self._programs[name][1]

    def read(self, name: str, supplies: Mapping[str, Any]) -> Reading:
        """Work out a name from validated inputs."""
        needs = self.needs(name)
        needed = {each: value for each, value in supplies.items() if each in needs}
        if any(isinstance(value, list | tuple) for value in needed.values()):
            return Reading(self._programs[name][0], needed, self._guarded)
        key = name, frozenset(needed.items())
        if key not in self._readings:
            self._readings[key] = Reading(self._programs[name][0], needed, self._guarded)
        return self._readings[key]
