"""The models of one edition, as a prediction asks for them."""

import re
from functools import cache

from relmodel.compile.model import Model
from relmodel.errors import ModelError, RelmodelError
from relmodel.library.catalog import Catalog
from relmodel.library.library import Library
from relmodel.problems import Problem
from relmodel.project.quantities import part_quantities
from relmodel.wording import listed

STRESS, COUNT, BALLPARK, NONOPERATING = "stress", "count", "ballpark", "nonoperating"
METHODS = (STRESS, COUNT, BALLPARK)
OTHER_METHODS = (COUNT, BALLPARK, NONOPERATING)


class Edition:
    """Finds the models of a library by name and method.

    Other libraries are found by name only, so the text of a BOM never leads to a path.
    """

    def __init__(self, catalog: Catalog, library: Library) -> None:
        self.catalog, self.library = catalog, library
        self.model = cache(self._model)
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
        return name in part_quantities()

    def has_input(self, name: str) -> bool:
        """Return whether any part, or any model of the library, has an input of this name."""
        if self.any_part_accepts(name):
            return True
        # Checking every model takes a second, so their text is searched first, to find those worth checking.
        word = re.compile(rb"\b" + re.escape(name.encode(errors="replace")) + rb"\b")
        listings = (listing for library in self.library.lineage() for listing in library.listings if listing.name)
        likely = [listing.name for listing in listings if name and word.search(listing.path.read_bytes())]
        models = sorted(self.library.names(), key=lambda model: model not in likely) if likely else ()
        return any(name in self.library.checked(model).inputs for model in models)

    def input_names(self) -> set[str]:
        """Return the inputs of all the library's models, and those that any part accepts. It checks every model."""
        return {
            *part_quantities(),
            *(name for model in self.library.names() for name in self.library.checked(model).inputs),
        }

    def _model(self, reference: str, method: str) -> Model | Problem:
        """Return the model that rates this part by this method, or why there is none."""
        try:
            library, name = self.locate(reference)
            if method != STRESS and not name.endswith(f"_{method}") and library.has(name):
                if not library.has(f"{name}_{method}"):
                    return Problem("no-model-for-method", f"{library.name} has no {method} model for {name}.")
                name = f"{name}_{method}"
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
        names = [name, *(f"{name}_{method}" for method in OTHER_METHODS)]
        return frozenset(found for each in names if library.has(each) for found in library.checked(each).inputs)

    def _inputs_in_any_edition(self, reference: str) -> frozenset[str]:
        library, name = self.locate(reference)
        return frozenset().union(*(self._inputs(each, name) for each in self.related(library).values()))

    def related(self, library: Library) -> dict[str, Library]:
        """Return the editions of the same document, by name."""
        root = list(library.lineage())[-1].name
        known = (other for other in map(self.catalog.named, self.catalog.names()) if other.descends_from(root))
        return {each.name: each for each in (*known, *library.lineage())}

    def require(self, method: str) -> None:
        """Raise an error if the library has no models for this method."""
        if method != STRESS and not _offers(self.library, method):
            others = [name for name, each in self.related(self.library).items() if _offers(each, method)]
            hint = f" Use the edition {listed(others, 'or')}." if others else ""
            raise RelmodelError(f"{self.library.name} has no models for the {method} method.{hint}")


def _offers(library: Library, method: str) -> bool:
    return any(name.endswith(f"_{method}") for name in library.names())
