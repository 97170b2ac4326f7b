"""Recomputes the examples and printed tables of one model."""

from dataclasses import dataclass, field
from typing import Any

from relmodel.check import expectations
from relmodel.check.expectations import CaseValue, Expectation
from relmodel.check.tolerance import agrees, printed_number
from relmodel.compile.input_validation import validate_input
from relmodel.compile.interpreter import interpret
from relmodel.compile.program import Program
from relmodel.errors import NoMatchingRow, NotApplicable, OutOfRange, Refusal
from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.diagnostics import Reporter
from relmodel.language.domains import Numbers
from relmodel.language.units import convert
from relmodel.library.library import Library
from relmodel.wording import listed, shortened, suggestion, value_text

_DECLARED_REFUSALS = (NoMatchingRow, NotApplicable, OutOfRange)


@dataclass(frozen=True, slots=True)
class ExpectationResult:
    """The result of recomputing one expectation.

    `computed` is a value or the refusal. `verdict` is matches, widened, erratum or fails.
    """

    expectation: Expectation
    computed: Any
    verdict: str


@dataclass(frozen=True, slots=True)
class CheckResult:
    """The results of one example, printed table, or table that is `recomputed as` another factor."""

    declaration: s.Declaration
    outcomes: list[ExpectationResult] = field(default_factory=list)


def own_checks(model: t.CheckedModel, library: Library) -> list[s.Declaration]:
    """Return the model's checks that stand in this library's own files."""
    return [each for file in model.files if library.holds(file) for each in checks_in(file)]


def checks_in(file: s.File) -> list[s.Declaration]:
    """Return a file's examples, printed tables and recomputed tables."""
    return [
        each
        for each in file.declarations
        if isinstance(each, s.Example | s.Printed) or each.clauses_of(s.Option, "recomputed")
    ]


def run_checks(model: t.CheckedModel, library: Library, reporter: Reporter) -> list[CheckResult]:
    """Run the model's checks that this library holds, and report each failure."""
    return run_selected_checks(own_checks(model, library), model, library, reporter)


def run_selected_checks(
    checks: list[s.Declaration], model: t.CheckedModel, library: Library, reporter: Reporter
) -> list[CheckResult]:
    """Run these checks against a model, and report each failure."""
    runner = _Runner(model, reporter)
    return [runner.run(each, _expectations(each, model, library, reporter)) for each in checks]


def _expectations(
    check: s.Declaration, model: t.CheckedModel, library: Library, reporter: Reporter
) -> list[Expectation]:
    if isinstance(check, s.Example):
        return expectations.of_example(check, library, reporter)
    if isinstance(check, s.Printed):
        return expectations.of_printed(check, library, reporter)
    factors = [model.definitions[word.text] for word in check.defines]
    return [each for factor in factors if isinstance(factor, t.Factor) for each in expectations.of_recomputed(factor)]


class _InvalidCheck(Exception):
    """The check itself has a mistake, which has been reported."""


class _Runner:
    """Runs checks against one model, compiling it once for each output and set of fixed factors."""

    def __init__(self, model: t.CheckedModel, reporter: Reporter) -> None:
        self._model, self._reporter = model, reporter
        self._programs: dict[tuple[frozenset[str], str], Program] = {}
        self._reported: set[tuple[int, str]] = set()

    def run(self, check: s.Declaration, expected: list[Expectation]) -> CheckResult:
        result = CheckResult(check)
        figures, widening = self._figures(check), next(iter(check.clauses_of(s.Within)), None)
        percent = float(widening.percent) if widening else 0
        for expectation in expected:
            try:
                outcome = self._outcome(expectation, isinstance(check, s.Table), figures, percent)
            except _InvalidCheck:
                outcome = ExpectationResult(expectation, None, "fails")
            if outcome:
                result.outcomes.append(outcome)
        if isinstance(check, s.Table) and not result.outcomes:
            self._reporter.error(check.defines[0].span, "empty-check", "No cell of this table can be recomputed.")
        if not any(outcome.verdict == "fails" for outcome in result.outcomes):
            self._warn_of_needless_tolerance(result, widening)
        return result

    def _figures(self, check: s.Declaration) -> int | None:
        for option in check.clauses_of(s.Option, "figures"):
            if option.value.text in map(str, range(1, 16)):
                return int(option.value.text)
            self._reporter.error(option.value.span, "type", "'figures' takes a whole number from 1 to 15.")
        return None

    def _warn_of_needless_tolerance(self, result: CheckResult, widening: s.Within | None) -> None:
        widened = [outcome for outcome in result.outcomes if outcome.verdict == "widened"]
        needed = {note.span for outcome in widened for note in outcome.expectation.footnotes}
        notes = (note for outcome in result.outcomes for note in outcome.expectation.footnotes)
        needless = {note.span for note in notes if note.kind == "within"} - needed
        for span in [*needless, *([widening.span] if widening and not widened else [])]:
            assert span
            self._reporter.warning(span, "needless-tolerance", "Everything matches without this wider tolerance.")

    def _outcome(
        self, expected: Expectation, recomputed: bool, figures: int | None, percent: float
    ) -> ExpectationResult | None:
        """Compare one expectation with the model. Return None if it has no case that can be recomputed."""
        results = [(case, self._compute(expected.output, case)) for case in expected.cases]
        if recomputed:
            results = [(case, value) for case, value in results if not _is_skip(value)]
        if not results:
            return None
        percent = max([percent, *(note.percent for note in expected.footnotes)])
        inexact = [each for each in results if not self._agrees(expected, each[1], figures, 0)]
        misses = [each for each in inexact if not self._agrees(expected, each[1], figures, percent)]
        case, computed = (misses or inexact or results)[0]
        is_erratum = any(note.kind == "erratum" for note in expected.footnotes)
        unanswered = isinstance(computed, Refusal) and not isinstance(computed, _DECLARED_REFUSALS)
        if bool(misses) == is_erratum and not unanswered:
            return ExpectationResult(expected, computed, "erratum" if misses else "widened" if inexact else "matches")
        self._report_failure(expected, case, computed, matched=not misses)
        return ExpectationResult(expected, computed, "fails")

    def _report_failure(self, expected: Expectation, case: tuple[CaseValue, ...], computed: Any, matched: bool) -> None:
        name = expected.output.text
        keys = listed(f"{each.name} = {shortened(value_text(each.value))}" for each in case) if len(case) < 6 else ""
        at = f" at {keys}" if keys else ""
        if matched:
            message = f"This is marked as an erratum, but the model agrees with it: {name} = {value_text(computed, 5)}."
            self._reporter.error(expected.span, "erratum-matches", message)
        elif isinstance(computed, Refusal):
            self._reporter.error(
                expected.span, "refused", f"{name} cannot be computed{at}. {' '.join(str(computed).split())}"
            )
        else:
            page = f"the page has {expected.printed}" if expected.printed else "it should be refused"
            self._reporter.error(
                expected.span, "mismatch", f"The model gives {name} = {value_text(computed, 5)}{at}, but {page}."
            )

    def _agrees(self, expected: Expectation, computed: Any, figures: int | None, percent: float) -> bool:
        if expected.printed is None or isinstance(computed, Refusal):
            return expected.printed is None and isinstance(computed, _DECLARED_REFUSALS)
        definition = self._model.definitions[expected.output.text]
        if not isinstance(definition.domain, Numbers):
            setting = CaseValue(definition.name, expected.printed, expected.span, expected.span)
            return bool(self._validate(setting) == computed)
        printed = printed_number(expected.printed)
        if printed is None:
            raise self._invalid(s.Word(expected.span, ""), "type", f"'{shortened(expected.printed)}' is not a number.")
        return agrees(computed, printed, figures, percent)

    def _compute(self, output: s.Word, case: tuple[CaseValue, ...]) -> Any:
        """Return the model's value for `output` in one case, or its refusal."""
        self._definition(output)
        supplies = {}
        for setting in case:
            name = s.Word(setting.name_span, setting.name)
            if setting.name in supplies or setting.name == output.text:
                raise self._invalid(name, "duplicate-name", f"'{setting.name}' is set twice, or set and expected.")
            try:
                supplies[setting.name] = self._validate(setting)
            except OutOfRange as refusal:
                return refusal
        fixed = frozenset(name for name in supplies if isinstance(self._model.definitions[name], t.Factor))
        if (fixed, output.text) not in self._programs:
            self._programs[fixed, output.text] = Program(self._model, fixed, output.text, output.text == t.RATE)
        try:
            result = interpret(self._programs[fixed, output.text], supplies, extrapolate=True).result
        except Refusal as refusal:
            return refusal
        # The page prints the rate in the unit that the file declares.
        definition = self._model.definitions[output.text]
        unit = definition.converted_from if isinstance(definition, t.Factor) else ""
        return convert(result, t.RATE_UNIT, unit) if unit else result

    def _definition(self, word: s.Word) -> t.Definition:
        found = self._model.definitions.get(word.text)
        if found is None or isinstance(found, t.Function):
            hint = suggestion(word.text, self._model.definitions)
            raise self._invalid(word, "unknown-name", f"There is no input or factor '{shortened(word.text)}'.{hint}")
        return found

    def _validate(self, setting: CaseValue) -> Any:
        definition = self._definition(s.Word(setting.name_span, setting.name))
        try:
            return validate_input(definition, setting.value)
        except OutOfRange:
            raise
        except Refusal as refusal:
            raise self._invalid(s.Word(setting.span, ""), "invalid-value", str(refusal)) from None

    def _invalid(self, word: s.Word, code: str, message: str) -> _InvalidCheck:
        if (word.span.start, message) not in self._reported:
            self._reported.add((word.span.start, message))
            self._reporter.error(word.span, code, message)
        return _InvalidCheck()


def _is_skip(value: object) -> bool:
    """Return whether a recomputed cell is skipped, because the file itself gives n/a as its reference.

    An n/a in a called model is a real refusal.
    """
    return isinstance(value, NotApplicable) and not value.in_called_model
