"""The models of one edition, as a prediction asks for them."""

import re
from collections.abc import Iterator, Mapping
from functools import cache

from relmodel.bom.input_value import POWERED
from relmodel.compile.model import Model
from relmodel.errors import ModelError, RelmodelError
from relmodel.language.domains import Entries
from relmodel.language.tree import DERATING, CheckedModel, Input
from relmodel.library.catalog import Catalog
from relmodel.library.library import Library
from relmodel.library.procedure import NONOPERATING as NONOPERATING
from relmodel.library.procedure import STRESS as STRESS
from relmodel.problems import Problem
from relmodel.project.derating_standard import DeratingStandard
from relmodel.project.quantities import part_quantities
from relmodel.wording import listed, suggestion


class Edition:
    """Finds the models of a library by name and method.

    Other libraries are found by name only, so the text of a BOM never leads to a path. `standard` is the derating
    standard that is applied beside it, whose inputs any part accepts.
    """

    def __init__(
        self,
        catalog: Catalog,
        library: Library,
        written_for: Library | None = None,
        standard: DeratingStandard | None = None,
    ) -> None:
        self.catalog, self.library, self.standard = catalog, library, standard
        # The edition that a project file names, if that is of another handbook.
        self.original = (
            Edition(catalog, written_for) if written_for and written_for.handbook != library.handbook else None
        )
        self.model = cache(self._model)
        self.has_input = cache(self._has_input)
        self.inputs_in_any_edition = cache(self._inputs_in_any_edition)
        self.inputs_of_any_method = cache(lambda reference: self._inputs(*self.locate(reference)))

    def locate(self, reference: str) -> tuple[Library, str]:
        """Return the library and the name that `name` or `library/name` stands for."""
        prefix, _, name = reference.rpartition("/")
        library = self.library if prefix in ("", self.library.name) else self.catalog.named(prefix)
        return library, name if library.has(name) else re.sub(r"[\s-]+", "_", name.lower())

    def has(self, reference: str) -> bool:
        try:
            library, name = self.locate(reference)
        except ModelError:
            return False
        return library.has(name)

    def any_part_accepts(self, name: str) -> bool:
        """Return whether a part may be given this input although its model lacks it."""
        return name in part_quantities() or bool(self.standard and name in self.standard.input_names)

    def _has_input(self, name: str) -> bool:
        """Return whether any part, or any model of the library, has an input of this name."""
        return self.any_part_accepts(name) or any(self.definitions_of(name))

    def may_be_stated(self, name: str) -> bool:
        """Return whether this is an input of the library, or of the one that the project was written for."""
        return self.has_input(name) or bool(self.original and self.original.has_input(name))

    def definitions_of(self, name: str) -> Iterator[Input]:
        """Yield the input of this name of each model that has one."""
        # Checking every model takes a second, so their text is searched first, to find those worth checking.
        word = re.compile(rb"\b" + re.escape(name.encode(errors="replace")) + rb"\b")
        listings = (listing for library in self.library.lineage() for listing in library.listings if listing.name)
        likely = [listing.name for listing in listings if name and word.search(listing.path.read_bytes())]
        models = sorted(self.library.names(), key=lambda model: model not in likely) if likely else ()
        yield from (found for model in models if (found := self._inputs_of_model(model).get(name)))

    def input_names(self) -> set[str]:
        """Return the inputs of all the library's models, and those that any part accepts. It checks every model."""
        return {
            *part_quantities(),
            *(self.standard.input_names if self.standard else ()),
            *(name for model in self.library.names() for name in self._inputs_of_model(model)),
        }

    def _inputs_of_model(self, name: str) -> Mapping[str, Input]:
        model = self.library.checked(name)
        return {**phase_inputs(self.library, model), **model.inputs}

    def _model(self, reference: str, method: str) -> Model | Problem:
        """Return the model that rates this part by this method, or why there is none."""
        try:
            library, name = self.locate(reference)
            if method != STRESS and library.has(name):
                if not (found := _name_for_method(library, name, method)):
                    return _no_model_for_method(library, name, method)
                name = found
            if not library.has(name, ""):
                library.load(name)
        except ModelError as error:
            return Problem("unknown-model", str(error))
        # A model file with errors stops the run: it is no fault of the line.
        checked = library.load(name)
        try:
            return Model.of(checked)
        except ModelError as error:
            return Problem("model-unavailable", str(error))

    def _inputs(self, library: Library, name: str) -> frozenset[str]:
        names = [name, *(name + suffix for suffix in library.procedure.suffixes.values())]
        models = [library.checked(each) for each in names if library.has(each)]
        return frozenset(found for model in models for found in (*model.inputs, *phase_inputs(library, model)))

    def _inputs_in_any_edition(self, reference: str) -> frozenset[str]:
        library, name = self.locate(reference)
        return frozenset().union(*(self._inputs(each, name) for each in self.related(library).values()))

    def related(self, library: Library) -> dict[str, Library]:
        """Return the editions of the same document, by name."""
        root = library.root.name
        known = (other for other in map(self.catalog.named, self.catalog.names()) if other.descends_from(root))
        return {each.name: each for each in (*known, *library.lineage())}

    def require(self, method: str) -> None:
        """Raise an error if the library has no models for this method."""
        if self.library.main_kind == DERATING:
            fact = f"{self.library.name} is a derating standard, and gives no failure rates."
            raise RelmodelError(Problem("not-an-edition", fact, "Name it with --derating-standard."))
        if _offers(self.library, method):
            return
        name, known = self.library.name, self.library.procedure.methods
        offered = listed((each for each in known if _offers(self.library, each)), "or")
        if method not in known and method not in self.catalog.default_library().procedure.methods:
            fact = f"There is no method '{method}'. It must be {offered}.{suggestion(method, known)}"
            raise RelmodelError(Problem("unknown-method", fact))
        others = [other for other, each in self.related(self.library).items() if _offers(each, method)]
        hint = f"Use the edition {listed(others, 'or')}." if others else f"Use {offered}."
        raise RelmodelError(Problem("unknown-method", f"{name} has no models for the {method} method.", hint))


def phase_inputs(library: Library, model: CheckedModel) -> Mapping[str, Input]:
    """Return the inputs that a model takes of each phase. There are none unless it rates a whole mission at once."""
    declared = model.inputs.get(library.procedure.mission_input)
    return declared.domain.item.inputs if declared and isinstance(declared.domain, Entries) else {}


def _offers(library: Library, method: str) -> bool:
    found = library.procedure.methods.get(method)
    return method == STRESS or bool(found and any(name.endswith(found.suffix) for name in library.names()))


def _name_for_method(library: Library, name: str, method: str) -> str:
    """Return the name of the model that rates a part by a method or while unpowered, or "" if there is none."""
    procedure = library.procedure
    if suffix := procedure.suffixes.get(method):
        if name.endswith(suffix):
            return name
        if library.has(name + suffix):
            return name + suffix
    if method != NONOPERATING:
        return ""
    model = library.checked(name)
    if POWERED in model.inputs or POWERED in phase_inputs(library, model) or procedure.unpowered.same_models:
        return name
    # A model that is not available says itself why it gives no rate.
    return name if model.unavailable and not suffix else ""


def _no_model_for_method(library: Library, name: str, method: str) -> Problem:
    if method == NONOPERATING and not library.procedure.unpowered.suffix:
        advice = "Give the line a nonoperating_rate, or declare `unpowered` in the library's prediction.yaml."
        return Problem(
            "no-model-for-method", f"{library.name} does not say how {name} is rated while unpowered.", advice
        )
    title = library.procedure.unpowered.title if method == NONOPERATING else method
    return Problem("no-model-for-method", f"{library.name} has no {title} model for {name}.")
