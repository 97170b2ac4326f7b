"""What the page of one model, shared file or item holds, and in what order."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from relmodel.check.inventory import grades
from relmodel.check.source_coverage import SourceCoverage, Tally
from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.digest import digest
from relmodel.language.domains import Entries
from relmodel.report.model.declaration import DeclarationView, LimitView, limit_view
from relmodel.report.model.lexer import for_page
from relmodel.report.model.typeset import Typesetter
from relmodel.report.site.check_view import CheckView


@dataclass(frozen=True, slots=True)
class FileView:
    """One of a model's source files.

    `path` starts at the library's folder, so that a page says nothing of the machine that made it.
    """

    path: str
    citation: str
    notes: list[str]
    text: str


@dataclass(frozen=True, eq=False)
class ModelPage:
    """What the template shows of one model, shared file or list item."""

    model: t.CheckedModel
    coverage: SourceCoverage
    file_name: str

    @property
    def title(self) -> str:
        return self.model.title or self.model.name

    @cached_property
    def digest(self) -> str:
        return digest(self.model)

    @cached_property
    def grades(self) -> list[str]:
        return grades(self.model)

    @cached_property
    def tally(self) -> Tally:
        return self.coverage.tally(self.model.name)

    @cached_property
    def indirect(self) -> dict[str, Tally]:
        """Return the tallies of the other models whose checks call this one."""
        return self.coverage.through_calls(self.model.name)

    @property
    def shared_checks(self) -> dict[str, Tally]:
        """Return the tallies of the files that check the factors which this model brings in."""
        return self.coverage.in_shared_files(self.model.name)

    @cached_property
    def files(self) -> list[FileView]:
        found = []
        for file in self.model.files:
            home = next(each for each in self.coverage.library.lineage() if each.holds(file))
            path = Path(home.name, Path(file.source.path).relative_to(home.folder)).as_posix()
            citation = t.Provenance(home.document, "; ".join(file.header.remarks("cite"))).citation
            found.append(FileView(path, citation, file.header.remarks("note"), for_page(file.source.text)))
        return found

    @cached_property
    def checks(self) -> list[CheckView]:
        checks = self.coverage.checks[self.model.name]
        return [CheckView(check, self.model, f"check-{number}") for number, check in enumerate(checks, 1)]

    @cached_property
    def sections(self) -> dict[str, list[DeclarationView]]:
        """Group the definitions under the page's headings. Inputs come in the order of their files."""
        model = self.model
        own = [name for name, binding in model.bindings.items() if binding.used_from is None]
        needed = t.reachable(model.uses, [*model.reached, *model.inputs, *own])
        shown = [model.definitions[name] for name in _reading_order(model) if name in needed]
        computed = [each for each in shown if not isinstance(each, t.Input) and each.name != t.RATE]
        # A table is shown once, under the first of its values that the rate needs.
        distinct = {id(each.declaration): each for each in reversed(computed)}
        computed = [each for each in computed if distinct[id(each.declaration)] is each]
        groups: dict[str, list[t.Definition]] = {
            "Equation": [each for each in shown if each.name == t.RATE],
            "Factors": [each for each in computed if each.name in model.reached],
            "Inputs": [
                each for each in model.definitions.values() if isinstance(each, t.Input) and each.name in needed
            ],
            "Not part of the rate": [each for each in computed if each.name not in model.reached],
        }
        return {title: [*map(self._view, group)] for title, group in groups.items() if group}

    @property
    def views(self) -> list[DeclarationView]:
        return [view for views in self.sections.values() for view in views]

    @cached_property
    def limits(self) -> list[LimitView]:
        return [limit_view(limit, Typesetter(self.model)) for limit in self.model.limits]

    def reads(self, view: DeclarationView) -> list[t.Definition]:
        """Return the definitions that a declaration refers to."""
        names = t.names_in(*(root for each in view.siblings for root in each.expressions()))
        parameters = view.definition.parameters if isinstance(view.definition, t.Function) else ()
        return [self.model.definitions[name] for name in names if name not in parameters]

    def calls(self, view: DeclarationView) -> list[t.CheckedModel]:
        """Return the models that a declaration calls, and the item model of a list input."""
        nodes = (node for each in view.siblings for root in each.expressions() for node in t.walk(root))
        called = [node.model for node in nodes if isinstance(node, t.Invocation)]
        domain = view.definition.domain
        return list(dict.fromkeys([*called, *([domain.item] if isinstance(domain, Entries) else [])]))

    def lender(self, view: DeclarationView) -> t.CheckedModel | None:
        """Return the file that declares a definition, however many others passed it on, or None if this one does."""
        holder = self.model
        while lender := holder.bindings[view.definition.name].used_from:
            holder = lender
        return None if holder is self.model else holder

    def comparison(self, view: DeclarationView) -> CheckView | None:
        """Return the check of a table that is `recomputed as` another."""
        declaration = view.definition.declaration
        checks = (each for each in self.checks if isinstance(declaration, s.Table) and each.declaration is declaration)
        return next(checks, None)

    def _view(self, definition: t.Definition) -> DeclarationView:
        check = self.comparison(DeclarationView(definition, self.model))
        return DeclarationView(definition, self.model, computed=check.cells if check else None)


def _reading_order(model: t.CheckedModel) -> list[str]:
    """Order the names so that each factor is followed by those that it is made of.

    What only an input's default needs comes last.
    """
    found: dict[str, None] = {}
    pending = [t.RATE] if t.RATE in model.uses else []
    while pending:
        if (name := pending.pop()) not in found and not isinstance(model.definitions[name], t.Input):
            found[name] = None
            pending += reversed(model.uses[name])
    return list(found | dict.fromkeys(model.order))
