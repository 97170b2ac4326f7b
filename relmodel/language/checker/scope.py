"""Finds which declaration each name stands for, once `use`, `amend` and `withdraw` have had their effect."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple, Protocol

from relmodel.errors import ModelError
from relmodel.language import syntax as s
from relmodel.language.diagnostics import CheckError, Reporter
from relmodel.language.dimensions import OwnUnits
from relmodel.language.tree import RATE, CheckedModel, Definition, reachable
from relmodel.wording import suggestion


class Origin(NamedTuple):
    """The library that holds a file, whether the file is a handbook's own, and whether it replaces one whole."""

    library: str
    is_handbook: bool
    is_replacement: bool


class Resolver(Protocol):
    """The library through which a file is read."""

    @property
    def name(self) -> str: ...

    @property
    def units(self) -> OwnUnits: ...

    def resolve(self, reference: str) -> CheckedModel: ...

    def document_of(self, file: s.File) -> str: ...

    def origin_of(self, file: s.File) -> Origin: ...

    def descends_from(self, library: str) -> bool: ...


class CircularUse(ModelError):
    """Files use each other in a circle, or in too long a chain."""


class Placed(NamedTuple):
    """A declaration with its file, and the library through which that is read."""

    declaration: s.Declaration
    file: s.File
    resolver: Resolver


@dataclass(frozen=True, eq=False)
class Binding:
    """A name and the declaration that it stands for.

    `used_from` is the file that it was brought in from, if any. `replaces` are the declarations that it amends.
    `patches` change parts of it. `swapped_in` is the `use` by which a user's library put it in another's place.
    """

    name: s.Word
    declaration: s.Declaration
    file: s.File
    resolver: Resolver
    used_from: CheckedModel | None = None
    replaces: tuple[s.Declaration, ...] = ()
    patches: tuple[Placed, ...] = ()
    swapped_in: Placed | None = None

    def supersedes(self, other: "Binding") -> bool:
        """Return whether this is the same declaration as the other, or an amendment of it."""
        return any(other.declaration is declaration for declaration in (self.declaration, *self.replaces))


def withdraws(file: s.File, name: str) -> bool:
    return any(isinstance(each, s.Withdrawal) and each.name.text == name for each in file.declarations)


def look_up(reference: s.Word, resolver: Resolver, reporter: Reporter) -> CheckedModel | None:
    """Return another file, checked, or None. Its errors are reported here too, since nothing built on it is sound."""
    try:
        found = resolver.resolve(reference.text)
    except CheckError as error:
        for diagnostic in error.diagnostics:
            reporter.add(diagnostic)
        return None
    except ModelError as error:
        reporter.error(reference.span, "cycle" if isinstance(error, CircularUse) else "unknown-name", str(error))
        return None
    for diagnostic in found.errors:
        reporter.add(diagnostic)
    return found


@dataclass
class Scope:
    """The names that a model can read.

    `named_in_use` are those listed after a `use`. `incomplete` means that a `use` failed, so an unknown name may be no
    mistake.
    """

    reporter: Reporter
    resolver: Resolver
    bindings: dict[str, Binding] = field(default_factory=dict)
    named_in_use: set[str] = field(default_factory=set)
    incomplete: bool = False

    def read(self, files: Sequence[s.File]) -> None:
        """Bind the names of a model's file, and then of each amendment in turn."""
        for file in files:
            withdrawals = [d for d in file.declarations if isinstance(d, s.Withdrawal)]
            # Withdrawing first lets a later edition bring a name in from somewhere else.
            later = [w for w in withdrawals if self.bindings.pop(w.name.text, None) is None]
            for declaration in file.declarations:
                if isinstance(declaration, s.Use):
                    self._use(declaration, file)
            for withdrawal in later:
                if self.bindings.pop(withdrawal.name.text, None) is None:
                    self._report_missing_target(withdrawal.name, "withdraw")
            for declaration in file.declarations:
                if isinstance(declaration, s.Cells | s.Scale):
                    self._patch(declaration, file)
                else:
                    self._declare(declaration, file)

    def unchanged_imports(self) -> dict[str, Definition]:
        """Return the definitions from used files that no amendment here affects, and so need no second check."""
        unchanged = {}
        for name, binding in self.bindings.items():
            other = binding.used_from
            if other and name in other.definitions:
                needs = reachable(other.uses, [name])
                if all(self._declaration(need) is other.bindings[need].declaration for need in needs):
                    unchanged[name] = other.definitions[name]
        return unchanged

    def _declaration(self, name: str) -> s.Declaration | None:
        return self.bindings[name].declaration if name in self.bindings else None

    def _use(self, use: s.Use, file: s.File) -> None:
        other = look_up(use.target, self.resolver, self.reporter)
        if other and other.unavailable:
            self.reporter.error(use.target.span, "unknown-name", f"'{other.name}' is unavailable: {other.unavailable}")
        elif other and other.kind != "shared" and not use.names:
            message = f"'{other.name}' is not a shared file. Say what to bring in: use {other.name}: a, b"
            self.reporter.error(use.target.span, "misplaced", message)
        elif other:
            self._import_names(use, other, file)
            return
        self.incomplete = True

    def _import_names(self, use: s.Use, other: CheckedModel, file: s.File) -> None:
        for word in use.names:
            self.named_in_use.add(word.text)
            if word.text not in other.bindings:
                message = f"'{other.name}' has no '{word.text}'.{suggestion(word.text, other.bindings)}"
                self.reporter.error(word.span, "unknown-name", message)
                self.incomplete = True
        wanted = reachable(other.uses, [word.text for word in use.names]) if use.names else other.bindings
        for name, binding in other.bindings.items():
            present = self.bindings.get(name)
            if name not in wanted or (present and present.supersedes(binding)):
                continue
            if present is None or binding.supersedes(present):
                swap = Placed(use, file, self.resolver) if self._is_swap(use, name, file) else binding.swapped_in
                self.bindings[name] = replace(binding, used_from=other, swapped_in=swap)
            else:
                message = f"This brings in a second '{name}'."
                places = (present.name.span, "the first"), (binding.name.span, "the second")
                self.reporter.error(use.target.span, "duplicate-name", message, *places)

    def _is_swap(self, use: s.Use, name: str, file: s.File) -> bool:
        """Return whether a user's `use` gives a name a meaning that the handbook does not give it here."""
        is_unusual = "/" in use.target.text or name == RATE or withdraws(file, name)
        return is_unusual and not self.resolver.origin_of(file).is_handbook

    def _declare(self, declaration: s.Declaration, file: s.File) -> None:
        words = declaration.defines
        if declaration.amends and not any(word.text in self.bindings for word in words):
            self._report_missing_target(words[0], "amend")
        for word in words:
            present = self.bindings.get(word.text)
            in_this_file = present is not None and any(
                each is file for each in (present.file, *(p.file for p in present.patches))
            )
            if present and (in_this_file or not declaration.amends):
                advice = "" if in_this_file else f" To replace it, write 'amend {declaration.keyword}'."
                message = f"'{word.text}' is already declared.{advice}"
                self.reporter.error(word.span, "duplicate-name", message, (present.name.span, "the first declaration"))
                continue
            replaces = (present.declaration, *present.replaces) if present else ()
            self.bindings[word.text] = Binding(word, declaration, file, self.resolver, replaces=replaces)

    def _patch(self, patch: s.Cells | s.Scale, file: s.File) -> None:
        (word,), is_scale = patch.defines, isinstance(patch, s.Scale)
        if (present := self.bindings.get(word.text)) is None:
            self._report_missing_target(word, "scale" if is_scale else "amend")
            return
        old, place = present.declaration, (present.name.span, "its declaration")
        if present.file is file:
            self.reporter.error(word.span, "misplaced", f"'{word.text}' is this file's own. Edit it there.", place)
        elif not isinstance(old, s.Table) and not (is_scale and isinstance(old, s.Factor)):
            wanted = "a factor, a table or the rate" if is_scale else "a table"
            message = f"'{word.text}' is not {wanted}. To replace it, write 'amend {old.keyword}'."
            self.reporter.error(word.span, "misplaced", message, place)
        elif twice := next(
            (p for p in present.patches if p.file is file and is_scale and isinstance(p[0], s.Scale)), None
        ):
            message = f"'{word.text}' is scaled twice in this file."
            self.reporter.error(word.span, "duplicate-name", message, (twice.declaration.span, "the first"))
        else:
            self.bindings[word.text] = replace(
                present,
                declaration=replace(old, patches=(*old.patches, patch)),
                used_from=None,
                replaces=(old, *present.replaces),
                patches=(*present.patches, Placed(patch, file, self.resolver)),
            )

    def _report_missing_target(self, word: s.Word, verb: str) -> None:
        if not self.incomplete:
            message = f"There is no '{word.text}' to {verb}.{suggestion(word.text, self.bindings)}"
            self.reporter.error(word.span, "amends-nothing", message)
