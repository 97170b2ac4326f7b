"""How far each model of an edition is borne out by its source's own figures."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property

from relmodel.check.recompute import CheckResult, checks_in, run_these
from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.diagnostics import Reporter
from relmodel.library.library import Library
from relmodel.wording import counted


@dataclass(frozen=True)
class SourceCheck:
    """`home` holds its file. It is `superseded` if it holds there but not in this edition; `result` is then home's."""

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
    """An example that only expects a refusal says nothing of a model's numbers, and is not counted."""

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
    """Unlike `check`, it runs an earlier edition's checks again, to learn which of them still speak for this one."""

    def __init__(self, library: Library) -> None:
        self.library = library
        self.models = {name: library.load(name) for name in library.names("")}

    @cached_property
    def checks(self) -> dict[str, list[SourceCheck]]:
        return {name: self._run(unit) for name, unit in self.models.items()}

    def tally(self, name: str) -> Tally:
        return Tally.of(self.checks[name])

    def through_calls(self, name: str) -> dict[str, Tally]:
        """The checks in other files that call it and no other model, as a parts count table is recomputed."""
        model = self.models[name]
        return self._tallies(name, lambda unit, check: self._called.get(id(check)) == {model})

    def in_shared_files(self, name: str) -> dict[str, Tally]:
        """The checks in shared files of factors that it brings in."""
        brought = {id(each.declaration) for each in self.models[name].reached.values()}

        def applies(unit: t.CheckedModel, check: SourceCheck) -> bool:
            return unit.kind == "shared" and all(id(unit.definitions[x].declaration) in brought for x in check.outputs)

        return self._tallies(name, applies)

    def _tallies(self, name: str, applies: Callable[[t.CheckedModel, SourceCheck], bool]) -> dict[str, Tally]:
        found = {
            other: [check for check in checks if applies(self.models[other], check)]
            for other, checks in self._holding.items()
            if other != name
        }
        return {other: tally for other, checks in found.items() if checks and (tally := Tally.of(checks))}

    @cached_property
    def _holding(self) -> dict[str, list[SourceCheck]]:
        return {name: [x for x in checks if not (x.fails or x.superseded)] for name, checks in self.checks.items()}

    @cached_property
    def _called(self) -> dict[int, set[t.CheckedModel]]:
        """A model's example takes one path, so it does not count: a call may lie on another."""
        found = {}
        for name, unit in self.models.items():
            for check in self._holding[name]:
                if unit.kind == "shared" or isinstance(check.result.declaration, s.Table):
                    needed = (unit.definitions[each] for each in t.reachable(unit.uses, check.outputs))
                    nodes = (node for each in needed for root in each.expressions() for node in t.walk(root))
                    found[id(check)] = {node.model for node in nodes if isinstance(node, t.Call)}
        return found

    def _run(self, unit: t.CheckedModel) -> list[SourceCheck]:
        current = {id(each.declaration) for each in unit.definitions.values()}
        found = []
        for file in unit.files:
            home = next(each for each in self.library.lineage() if each.holds(file))
            # A table that has been amended is gone, and so is its comparison.
            wanted = [each for each in checks_in(file) if not isinstance(each, s.Table) or id(each) in current]
            for result in run_these(wanted, unit, self.library, Reporter()):
                if _fails(result) and home is not self.library:
                    (at_home,) = run_these([result.declaration], home.load(unit.name), home, Reporter())
                    found.append(SourceCheck(at_home, file, home, superseded=not _fails(at_home)))
                else:
                    found.append(SourceCheck(result, file, home))
        return found


def _fails(result: CheckResult) -> bool:
    return not result.outcomes or any(outcome.verdict == "fails" for outcome in result.outcomes)
