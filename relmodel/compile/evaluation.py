"""The result of rating one part, with its trace. The trace is put into words only when it is read."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from relmodel.compile import refusals
from relmodel.compile.nodes import Check, Mark, Slot
from relmodel.compile.program import Program
from relmodel.compile.record import Record, SumRecord
from relmodel.language import tree as t
from relmodel.language.domains import Numbers
from relmodel.language.source import Span
from relmodel.problems import Problem
from relmodel.wording import listed

HOURS_PER_RATE_UNIT = 1e6


def mtbf_of(rate: float) -> float | None:
    """Return the MTBF in hours for a rate per million hours, or None if the rate is too small to invert."""
    return HOURS_PER_RATE_UNIT / rate if rate > 1e-300 else None


@dataclass(frozen=True, slots=True)
class InputUse:
    """An input's value and where it came from.

    `origin` is given, derived or default. For the last two, `formula` and `reason` say how the value was found.
    """

    value: Any
    origin: str
    unit: str = ""
    formula: str = ""
    reason: str = ""


@dataclass(frozen=True, slots=True)
class Step:
    """One factor or input on the way to the rate.

    `within` names the called model or list entry that it belongs to, and is empty in the model itself. `origin` is
    empty for a computed factor. `taken` are the rows and branches that gave its value, and `places` where they stand.
    """

    name: str
    value: Any
    definition: t.Definition
    within: str
    origin: str
    reason: str
    taken: tuple[str, ...]
    places: tuple[Span, ...]
    footnotes: tuple[t.Footnote, ...]

    @property
    def label(self) -> str:
        return f"{self.name} of {self.within}" if self.within else self.name

    @property
    def provenance(self) -> t.Provenance:
        """The source of the value: that of its definition, or of the edition that amended its cell or scaled it."""
        found = self.definition.provenance
        for amendment in (note.amendment for note in self.footnotes if note.amendment):
            other = amendment.provenance
            if amendment.change == "cells":
                found = other
            else:
                graded = other if other.grade in t.WEAK_GRADES else found
                cite = f"{found.cite}, scaled by {other.citation or amendment.library}".lstrip(", ")
                found = replace(found, cite=cite, grade=graded.grade, reason=graded.reason)
        return found

    @property
    def evidence(self) -> str:
        """The evidence grade of the value.

        A footnote's grade replaces the definition's, except that a table borrowed from elsewhere stays a
        substitute.
        """
        declared = "" if self.origin == "given" else self.provenance.grade
        marked = [note.kind for note in self.footnotes if note.kind in t.GRADES]
        return max(marked, key=t.GRADES.index) if marked and declared != "substitute" else declared

    def as_json(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "within": self.within,
            "value": self.value,
            "unit": self.definition.unit,
            "title": self.definition.title,
            "origin": self.origin or "computed",
            "reason": self.reason,
            "taken": list(self.taken),
            "citation": self.provenance.citation,
            "evidence": self.evidence,
            "footnotes": [note.text for note in self.footnotes],
        }


class Evaluation:
    """The rate of one part, in failures per million hours, with its factors, inputs and warnings."""

    def __init__(self, program: Program, supplies: Mapping[str, Any], record: Record) -> None:
        self._program, self._supplies, self._record = program, supplies, record
        self.rate: float = record.result

    @property
    def model(self) -> str:
        return self._program.model.full_name

    def _workings(self) -> tuple[Program, dict[str, Any], Record]:
        """Return the program, the inputs that were given and the record of the run, for analyses that retrace it."""
        return self._program, {name: each for name, each in self._supplies.items() if each is not None}, self._record

    @property
    def mtbf_hours(self) -> float | None:
        """The mean time between failures, or None if the rate is zero or too small to invert."""
        return mtbf_of(self.rate)

    @cached_property
    def factors(self) -> dict[str, Any]:
        """The value of each of the model's factors that was needed."""
        values = self._record.values
        return {name: values[name] for name in self._program.factor_names if name in values}

    @cached_property
    def inputs(self) -> dict[str, InputUse]:
        """The value and origin of each input that was given or needed."""
        steps = {step.name: step for step in self._own_steps if not step.within}
        uses = {}
        for name, definition in self._program.model.inputs.items():
            if (supplied := self._supplies.get(name)) is not None:
                uses[name] = InputUse(_user_value(supplied, definition), "given", definition.unit)
            elif step := steps.get(name):
                uses[name] = InputUse(step.value, step.origin, definition.unit, "".join(step.taken[:1]), step.reason)
        return uses

    @cached_property
    def unused_inputs(self) -> tuple[str, ...]:
        """The inputs that were given, but that this part's path through the model never read."""
        values = self._record.values
        given = (name for name in self._program.model.inputs if self._supplies.get(name) is not None)
        return tuple(name for name in given if name not in values and f"{name}'" not in values)

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        """The steps of the trace: the model's own, then those of called models, then those of list entries."""
        nested = (
            replace(step, within=f"{step.within} in {entry}" if step.within else entry)
            for entry, evaluation in self._entries
            for step in evaluation.steps
        )
        return *self._own_steps, *nested

    @cached_property
    def amendments(self) -> tuple[t.Amendment, ...]:
        """The changes that a user's library makes to the handbook, and that this rate used."""
        marks = [event for event in self._record.events if type(event) is Mark]
        found = {
            *(self._program[name.rstrip("'")].amendment for name in self._record.values),
            *(mark.amendment for mark in marks),
            *(note.amendment for mark in marks for note in mark.footnotes),
            *(each for _, evaluation in self._entries for each in evaluation.amendments),
        }
        return tuple(sorted((each for each in found if each and not each.is_handbook), key=lambda each: each.order))

    def _input_origins(self) -> dict[str, str]:
        """Return the origin (given, derived or default) of each input that the rate read, in declared order.

        This agrees with `inputs` less `unused_inputs`, but builds no steps and no text.
        """
        values, supplies = self._record.values, self._supplies
        fallbacks = {event.slot: event.origin for event in self._record.events if type(event) is Mark and event.origin}
        origins = {}
        for name in self._program.model.inputs:
            if name in values:
                origins[name] = "given" if supplies.get(name) is not None else fallbacks.get(name, "given")
            elif supplies.get(name) is not None and f"{name}'" in values:
                origins[name] = "given"
        return origins

    @property
    def extrapolated(self) -> bool:
        """Whether a limit was passed that only extrapolating allows."""
        return self._record.extrapolated

    def _value_of(self, name: str) -> Any:
        """Return the value of an input that was given or needed, as `inputs` has it."""
        value = self._record.values[name] if self._supplies.get(name) is None else self._supplies[name]
        return _user_value(value, self._program.model.inputs[name])

    def _path(self) -> tuple[object, ...]:
        """Return the rows, branches, broken limits and values that the run met. Equal paths have the same origins."""
        return *self._record.events, *self._record.values

    def _breaks_limit(self) -> bool:
        """Return whether a warning quotes this part's own values. Any other is the same for all parts on its path."""
        return Check in map(type, self._record.events)

    @cached_property
    def warnings(self) -> list[Problem]:
        """The broken limits, footnotes and weak evidence that bear on the rate. Each is text with a stable `code`."""
        return self._warnings(with_values=True)

    @property
    def _warnings_without_values(self) -> list[Problem]:
        """The warnings, worded alike for all the parts that take this path through the model."""
        return self._warnings(with_values=False)

    def _warnings(self, with_values: bool) -> list[Problem]:
        found = self._evidence_warnings()
        kinds = set(map(type, self._record.events))
        if Check in kinds:
            values = self._record.values if with_values else {}
            found = [*(_limit_warning(check, self._program, values) for check in self._breaches), *found]
        if SumRecord in kinds:
            found = found + [warning for each in self._sums for warning in _warnings_of_sum(each, with_values)]
        return list(dict.fromkeys(found))

    def _evidence_warnings(self) -> list[Problem]:
        """Return the warnings about footnotes and weak evidence, which are worded once for each path."""
        program, events = self._program, self._record.events
        slots = {event.slot for event in events if type(event) is Mark and event.footnotes}
        slots.update(program.weak_slots.intersection(self._record.values))
        if not slots:
            return []
        path = frozenset(slots), *(event for event in events if type(event) is Mark and event.slot in slots)
        if path not in program.evidence_warnings:
            program.evidence_warnings[path] = _evidence_warnings_of(self._own_steps)
        return program.evidence_warnings[path]

    def as_json(self) -> dict[str, Any]:
        """Return the evaluation as the data that `relmodel eval --json` prints."""
        return {
            "model": self.model,
            "rate": self.rate,
            "mtbf_hours": self.mtbf_hours,
            "factors": self.factors,
            "inputs": {
                name: {"value": use.value, "origin": use.origin, "unit": use.unit, "reason": use.reason}
                for name, use in self.inputs.items()
            },
            "unused_inputs": list(self.unused_inputs),
            "warnings": [str(warning) for warning in self.warnings],
            "warning_codes": [warning.code for warning in self.warnings],
            "extrapolated": self.extrapolated,
            "amendments": [each.as_json() for each in self.amendments],
            "steps": [step.as_json() for step in self.steps],
        }

    @cached_property
    def _breaches(self) -> list[Check]:
        """The limits that were broken without refusing the part."""
        checks = {id(event): event for event in self._record.events if isinstance(event, Check)}
        return sorted(checks.values(), key=lambda check: (check.limit.kind, check.limit.message))

    @property
    def _sums(self) -> list[SumRecord]:
        sums = {event.total: event for event in self._record.events if isinstance(event, SumRecord)}
        return sorted(sums.values(), key=lambda each: (each.total.list_name, each.total.program.result))

    @cached_property
    def _entries(self) -> list[tuple[str, Evaluation]]:
        """The label and evaluation of each list entry that was summed."""
        return [entry for each in self._sums for entry in _entries_of(each)]

    @cached_property
    def _own_steps(self) -> list[Step]:
        """The steps of the model and of the models that it calls, without those of list entries."""
        marks: dict[str, dict[Mark, None]] = {}
        for event in self._record.events:
            if isinstance(event, Mark):
                marks.setdefault(event.slot, {})[event] = None
        slots = [self._program[name] for name in self._record.values]
        named = sorted((slot for slot in slots if slot.definition), key=lambda slot: (slot.within, slot.position))
        return [self._step(slot, list(marks.get(slot.name, ()))) for slot in named]

    def _step(self, slot: Slot, marks: list[Mark]) -> Step:
        definition = slot.definition
        assert definition
        marks.sort(key=lambda mark: (not mark.origin, mark.span.start if mark.span else 0))
        origin = (marks[0].origin if marks else "") or ("given" if isinstance(definition, t.Input) else "")
        return Step(
            name=definition.name,
            value=_user_value(self._record.values[slot.name], definition),
            definition=definition,
            within=slot.within,
            origin=origin,
            reason=marks[0].reason if marks else "",
            taken=tuple(mark.text for mark in marks if mark.text),
            places=tuple(mark.span for mark in marks if mark.span),
            footnotes=tuple(dict.fromkeys(note for mark in marks for note in mark.footnotes)),
        )

    def __repr__(self) -> str:
        return f"Evaluation(model={self.model!r}, rate={self.rate!r})"


def _entries_of(summed: SumRecord) -> list[tuple[str, Evaluation]]:
    return [
        (entry_label(summed.total.list_name, position), Evaluation(summed.total.program, entry, record))
        for position, (entry, record) in enumerate(summed.entries, 1)
    ]


def _warnings_of_sum(summed: SumRecord, with_values: bool) -> list[Problem]:
    if with_values not in summed.warnings:
        summed.warnings[with_values] = [
            Problem(warning.code, f"In {entry}: {warning}")
            for entry, evaluation in _entries_of(summed)
            for warning in evaluation._warnings(with_values)
        ]
    return summed.warnings[with_values]


def _user_value(value: Any, definition: t.Definition) -> Any:
    """Convert a program's value to the type that a user expects: an int for a count, a list for entries."""
    if isinstance(definition.domain, Numbers):
        return int(value) if definition.domain.integer and abs(value) < 1e15 else float(value)
    return list(value) if isinstance(value, tuple) else value


def _limit_warning(check: Check, program: Program, values: Mapping[str, Any]) -> Problem:
    text = refusals.limit_text(check, program, values)
    if check.limit.kind == "extrapolation":
        return Problem("extrapolated", f"EXTRAPOLATED. {text}")
    return Problem("model-warning", text)


def _evidence_warnings_of(steps: Iterable[Step]) -> list[Problem]:
    """Return one warning for each footnote or weak grade, naming all the steps that carry it."""
    labels_by_caveat: dict[tuple[str, str], dict[str, None]] = {}
    for step in steps:
        for caveat in _caveats(step):
            labels_by_caveat.setdefault(caveat, {})[step.label] = None
    warnings = []
    for (kind, text), labels in labels_by_caveat.items():
        subject = listed(labels, most=6)
        if kind == "warn":
            warnings.append(Problem("footnote", f"{subject}: {text}"))
        elif kind == "unit":
            warnings.append(Problem("doubtful-unit", f"{subject}: {text}"))
        elif kind == "erratum":
            warnings.append(Problem("erratum", f"{subject} (erratum): {text}"))
        else:
            warnings.append(Problem("weak-evidence", f"{subject} {'are' if len(labels) > 1 else 'is'} {kind}: {text}"))
    return warnings


def _caveats(step: Step) -> list[tuple[str, str]]:
    """Return the kind and text of each footnote or weak grade of a step that the user is warned of."""
    caveats = [(note.kind, note.text) for note in step.footnotes if note.kind in ("warn", "erratum", *t.WEAK_GRADES)]
    provenance = step.provenance
    is_own_grade = provenance.grade == step.definition.provenance.grade != "substitute"
    regraded = is_own_grade and any(note.kind in t.GRADES[:3] for note in step.footnotes)
    if provenance.grade in t.WEAK_GRADES and step.origin != "given" and not regraded:
        caveats.append((provenance.grade, provenance.reason))
    if step.definition.unit_warning:
        caveats.append(("unit", step.definition.unit_warning))
    return caveats


def entry_label(list_name: str, position: int) -> str:
    """Return what a step's `within` is for an entry of a list, counting from 1."""
    return f"{list_name} entry {position}"
