"""Counts how many of its source's own figures confirm each model of an edition."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property

from relmodel.check.recompute import CheckResult, checks_in, run_selected_checks
from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.diagnostics import Reporter
from relmodel.library.library import Library
from relmodel.wording import counted


@dataclass(frozen=True)
class SourceCheck:
    """One example or printed table with its result. `home` is the library that holds its file.

    It is `superseded` if it passes in its home library but not in this edition. `result` is then the one at home.
    """

    result: CheckResult
    file: s.File
    home: Library
    superseded: bool = False

    @property
    def fails(self) -> bool:
        return _fails(self.result)

    @cached_property
    def outputs(self) -> set[str]:
        return {outcome.expectation.output.text for outcome in self.result.outcomes}


@dataclass(frozen=True, slots=True)
class Tally:
    """Counts of recomputed examples, printed cells, errata and failures.

    An example that only expects a refusal says nothing about a model's numbers, and is not counted.
    """

    examples: int
    cells: int
    errata: int
    failures: int

    @staticmethod
    def of(checks: Iterable[SourceCheck]) -> "Tally":
        results = [check.result for check in checks if not check.superseded]
        examples = [each for each in results if isinstance(each.declaration, s.Example)]
        verdicts = Counter(outcome.verdict for each in results for outcome in each.outcomes)
        return Tally(
            examples=sum(any(outcome.expectation.printed for outcome in each.outcomes) for each in examples),
            cells=verdicts.total() - sum(len(each.outcomes) for each in examples),
            errata=verdicts["erratum"],
            failures=verdicts["fails"] + sum(not each.outcomes for each in results),
        )

    def __bool__(self) -> bool:
        return bool(self.examples or self.cells or self.failures)

    def __str__(self) -> str:
        nouns = ("example", ""), ("printed cell", ""), ("erratum", "errata"), ("failure", "")
        counts = self.examples, self.cells, self.errata, self.failures
        return ", ".join(counted(count, *noun) for count, noun in zip(counts, nouns, strict=True) if count)


class SourceCoverage:
    """The checks that bear on each model, shared file and item of an edition.

    Unlike `check`, it runs the checks of earlier editions again, to learn which of them still pass in this one.
    """

    def __init__(self, library: Library) -> None:
        self.library = library
        self.models = {name: library.load(name) for name in library.names("")}

    @cached_property
    def checks(self) -> dict[str, list[SourceCheck]]:
        return {name: self._run(model) for name, model in self.models.items()}

    def tally(self, name: str) -> Tally:
        """Count the checks in a model's own files."""
        return Tally.of(self.checks[name])

    def through_calls(self, name: str) -> dict[str, Tally]:
        """Count, for each other file, the checks that call this model and no other.

        A parts count table is recomputed in that way.
        """
        called = {self.models[name]}
        return self._tallies(name, lambda _, check: self._called_models.get(id(check)) == called)

    def in_shared_files(self, name: str) -> dict[str, Tally]:
        """Count, for each shared file, the checks of the factors that this model takes from it."""
        brought = {id(each.declaration) for each in self.models[name].reached.values()}

        def applies(model: t.CheckedModel, check: SourceCheck) -> bool:
            return model.kind == "shared" and all(
                id(model.definitions[x].declaration) in brought for x in check.outputs
            )

        return self._tallies(name, applies)

    def _tallies(self, name: str, applies: Callable[[t.CheckedModel, SourceCheck], bool]) -> dict[str, Tally]:
        found = {
            other: [check for check in checks if applies(self.models[other], check)]
            for other, checks in self._passing.items()
            if other != name
        }
        return {other: tally for other, checks in found.items() if checks and (tally := Tally.of(checks))}

    @cached_property
    def _passing(self) -> dict[str, list[SourceCheck]]:
        return {name: [x for x in checks if not (x.fails or x.superseded)] for name, checks in self.checks.items()}

    @cached_property
    def _called_models(self) -> dict[int, set[t.CheckedModel]]:
        """Map the id of each passing check to the models that it calls.

        A model's example is left out: it takes one path through the model, and a call may lie on another.
        """
        found = {}
        for name, model in self.models.items():
            for check in self._passing[name]:
                if model.kind == "shared" or isinstance(check.result.declaration, s.Table):
                    needed = (model.definitions[each] for each in t.reachable(model.uses, check.outputs))
                    nodes = (node for each in needed for root in each.expressions() for node in t.walk(root))
                    found[id(check)] = {node.model for node in nodes if isinstance(node, t.Call)}
        return found

    def _run(self, model: t.CheckedModel) -> list[SourceCheck]:
        current = {id(each.declaration) for each in model.definitions.values()}
        found = []
        for file in model.files:
            home = next(each for each in self.library.lineage() if each.holds(file))
            # A table that has been amended is gone, and so is its comparison.
            wanted = [each for each in checks_in(file) if not isinstance(each, s.Table) or id(each) in current]
            for result in run_selected_checks(wanted, model, self.library, Reporter()):
                if _fails(result) and home is not self.library:
                    (at_home,) = run_selected_checks([result.declaration], home.load(model.name), home, Reporter())
                    found.append(SourceCheck(at_home, file, home, superseded=not _fails(at_home)))
                else:
                    found.append(SourceCheck(result, file, home))
        return found


def _fails(result: CheckResult) -> bool:
    return not result.outcomes or any(outcome.verdict == "fails" for outcome in result.outcomes)
