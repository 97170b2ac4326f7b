"""One edition: the files of a folder laid over those of the library that it extends."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from relmodel.errors import ModelError
from relmodel.language import limits, syntax
from relmodel.language.checker.scope import CircularUse, Origin
from relmodel.language.diagnostics import CheckError, Diagnostic, Reporter, error_at
from relmodel.language.dimensions import OwnUnits
from relmodel.language.tree import DERATING, CheckedModel
from relmodel.library.checked_models import ModelStore
from relmodel.library.hints import model_hint
from relmodel.library.identity import Identity, is_shipped
from relmodel.library.index import FileListing
from relmodel.library.procedure import Procedure
from relmodel.wording import shortened, suggestion

if TYPE_CHECKING:
    from relmodel.library.catalog import Catalog

_CHANGES = ("amend", "withdraw")


@dataclass(eq=False, repr=False)
class Library:
    """A folder of model files, with those that it inherits from its `parent`."""

    catalog: Catalog
    folder: Path
    name: str
    title: str
    document: str
    description: str
    parent: Library | None
    listings: list[FileListing]
    units: OwnUnits = ()
    _checked: dict[str, CheckedModel] = field(default_factory=dict)

    def lineage(self) -> Iterator[Library]:
        """Yield this library, then each one that it extends."""
        library: Library | None = self
        while library:
            yield library
            library = library.parent

    @cached_property
    def identity(self) -> Identity:
        return Identity(self)

    @cached_property
    def root(self) -> Library:
        """The first edition of its handbook: the library at the bottom of its lineage."""
        return self.parent.root if self.parent else self

    @cached_property
    def handbook(self) -> str:
        """The name that all the editions of its handbook share: its root's, or that of what the root is a copy of."""
        original = None if is_shipped(self.root.folder) else self.root.identity.namesake
        return (self.catalog.open(original) if original else self).root.name

    @cached_property
    def procedure(self) -> Procedure:
        """How its handbook takes parts to a prediction: its methods, its rule for unpowered time, and so on."""
        return Procedure(self)

    @property
    def heading(self) -> str:
        """The title as a result shows it, which says so if the library is not a shipped one."""
        notice = self.identity.notice
        return f"{self.title} [{notice}]" if notice else self.title

    def names(self, kind: str = "model") -> list[str]:
        """Return the names of its files of one `kind` (model, shared, item or derating), or of all if `kind` is ""."""
        return sorted(name for name in self._layers if self.has(name, kind))

    @property
    def main_kind(self) -> str:
        """What its files are for: `derating` in a derating standard, which has no models, and otherwise `model`."""
        return DERATING if self.names(DERATING) and not self.names() else "model"

    def has(self, name: str, kind: str = "model") -> bool:
        layers = self._layers.get(name)
        return layers is not None and layers[0].keyword != "withdraw" and kind in ("", layers[0].keyword)

    def load(self, name: str) -> CheckedModel:
        """Return a checked model, shared file or item. Raise CheckError if it or the library has errors.

        A fault anywhere in the library counts, because a stray file might have been meant to amend this model.
        """
        faults = [fault for library in self.lineage() for fault in library.faults]
        if faults:
            raise CheckError(faults)
        checked = self.checked(name)
        if checked.errors:
            raise CheckError(checked.errors)
        return checked

    def checked(self, name: str) -> CheckedModel:
        """Return a checked model that carries its diagnostics. A file that does not parse still raises."""
        if name not in self._checked:
            files = self._files(name)
            in_progress = self.catalog.in_progress
            if (self, name) in in_progress:
                chain = [each for _, each in in_progress[in_progress.index((self, name)) :]]
                raise CircularUse(f"These files need each other: {' -> '.join([*chain, name])}.")
            if len(in_progress) >= limits.CHAINED_FILES:
                raise CircularUse(f"This ends a chain of more than {limits.CHAINED_FILES} files that use each other.")
            in_progress.append((self, name))
            self.catalog.uses.append({})
            try:
                self._checked[name] = self._store.checked(files, self.catalog.uses[-1])
            except RecursionError:
                raise error_at(
                    files[0].header.span, "too-deep", "This file and those it uses nest too deeply."
                ) from None
            finally:
                in_progress.pop()
                self.catalog.uses.pop()
        return self._checked[name]

    @cached_property
    def _store(self) -> ModelStore:
        return ModelStore(self)

    def forget(self, names: Iterable[str]) -> None:
        """Drop these checked models, so that they are checked again when next asked for."""
        for name in names:
            self._checked.pop(name, None)

    def paths_of(self, name: str) -> list[Path]:
        """Return the paths of the file that declares a name and of those that amend it."""
        return [listing.path for listing in self._layers.get(name, ())]

    def as_json(self) -> dict[str, object]:
        extends = self.parent.name if self.parent else None
        return {"library": self.name, "title": self.title, "extends": extends, "models": self.names(self.main_kind)}

    def holds(self, file: syntax.File) -> bool:
        """Return whether a file is this library's own, and not inherited."""
        return file.source.path in self._own_paths

    @cached_property
    def faults(self) -> list[Diagnostic]:
        """The errors in the library's set of files: a missing header, a name held twice, or a change to nothing."""
        reporter = Reporter()
        first: dict[str, FileListing] = {}
        for listing in self.listings:
            try:
                self._check_listing(listing, first.setdefault(listing.name, listing), reporter)
            except CheckError as error:
                reporter.diagnostics += error.diagnostics
        return reporter.diagnostics

    def _check_listing(self, listing: FileListing, first: FileListing, reporter: Reporter) -> None:
        inherited = self.parent is not None and self.parent.has(listing.name, "")
        is_new = not inherited and listing.keyword not in _CHANGES
        namesake = self.parent._by_folded_name.get(listing.name.lower()) if self.parent and is_new else None
        if listing.name and first is listing and (inherited or (is_new and not namesake)):
            return
        name = self.catalog.parsed(listing.path).header.name
        if not listing.name:
            reporter.error(name.span, "syntax", "Write the header on one line.")
        elif first is not listing:
            other = self.catalog.parsed(first.path).header.name.span
            reporter.error(name.span, "duplicate-name", f"Two files hold '{name.text}'.", (other, "the other one"))
        elif namesake:
            message = (
                f"This differs from '{namesake}' only by letter case, so it would not replace it. Write {namesake}."
            )
            reporter.error(name.span, "duplicate-name", message)
        elif self.parent:
            hint = suggestion(name.text, self.parent.names(""))
            reporter.error(
                name.span, "amends-nothing", f"{self.parent.name} has no '{name.text}' to {listing.keyword}.{hint}"
            )
        else:
            message = f"There is no '{name.text}' to {listing.keyword}: this library extends no other."
            reporter.error(name.span, "amends-nothing", message)

    @cached_property
    def _by_folded_name(self) -> dict[str, str]:
        return {name.lower(): name for name in self.names("")}

    @cached_property
    def _own_paths(self) -> set[str]:
        return {str(listing.path) for listing in self.listings}

    @cached_property
    def _layers(self) -> dict[str, tuple[FileListing, ...]]:
        """Map each name to the file that declares it and those that amend it, or to the one that withdraws it."""
        layers = dict(self.parent._layers) if self.parent else {}
        for listing in {listing.name: listing for listing in reversed(self.listings) if listing.name}.values():
            if listing.keyword != "amend":
                layers[listing.name] = (listing,)
            elif self.parent and self.parent.has(listing.name, ""):
                layers[listing.name] += (listing,)
        return layers

    def _files(self, name: str) -> list[syntax.File]:
        if name not in self._layers:
            hint = model_hint(name, self, self._layers) or f" See: relmodel list {self.name}"
            raise ModelError(f"{self.name} has no '{shortened(name)}'.{hint}")
        files = [self.catalog.parsed(listing.path) for listing in self._layers[name]]
        if files[0].header.keyword == "withdraw":
            raise ModelError(f"'{name}' is withdrawn in {self.name}: {files[0].header.reason}")
        return files

    # What the checker asks of a library.

    def resolve(self, reference: str) -> CheckedModel:
        """Return the model that a file refers to as `name` or `library/name`."""
        found = self._resolve(reference)
        if self.catalog.uses:
            self.catalog.uses[-1][self, reference] = found
        return found

    def _resolve(self, reference: str) -> CheckedModel:
        other, _, name = reference.rpartition("/")
        if not other:
            return self.checked(name)
        library = next((each for each in self.lineage() if each.name == other), None)
        library = library or self.catalog.named(other, beside=self.folder)
        if faults := [fault for each in library.lineage() for fault in each.faults]:
            raise CheckError(faults)
        return library.checked(name)

    def document_of(self, file: syntax.File) -> str:
        return next((library.document for library in self.lineage() if library.holds(file)), "")

    def origin_of(self, file: syntax.File) -> Origin:
        holder = next((library for library in self.lineage() if library.holds(file)), self)
        is_inherited = holder.parent is None or holder.parent.has(file.header.name.text, "")
        is_replacement = is_inherited and file.header.keyword != "amend"
        return Origin(holder.name, holder.identity.is_handbook_file(file.source.path), is_replacement)

    def descends_from(self, library: str) -> bool:
        return any(each.name == library for each in self.lineage())

    def __repr__(self) -> str:
        return f"Library({self.name!r})"
