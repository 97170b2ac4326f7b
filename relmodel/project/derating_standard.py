"""A derating standard, as a project uses it: which file of limits a line gets, and with which inputs."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache, cached_property
from typing import TYPE_CHECKING, NamedTuple

from relmodel.bom.input_value import BOM_TEXT, GIVEN, GUESSED, InputValue, Rank, strongest
from relmodel.compile.input_validation import validate_input
from relmodel.errors import Refusal, RelmodelError
from relmodel.language.tree import DERATING, CheckedModel, bounds_in
from relmodel.library.library import Library
from relmodel.parts.index import part_index
from relmodel.parts.mapping import FILE_NAME, KindMapping
from relmodel.parts.part import Part
from relmodel.problems import Problem
from relmodel.wording import listed

if TYPE_CHECKING:
    from relmodel.project.line_spec import LineSpec

NOT_COVERED = "not-covered"


class Coverage(NamedTuple):
    """The `file` of limits for a part, with the inputs that its text gives, or the `reason` why it has none."""

    file: CheckedModel | None = None
    inputs: tuple[InputValue, ...] = ()
    guessed: bool = False
    reason: Problem | None = None


def not_a_standard(library: Library) -> Problem:
    standards = [name for name in library.catalog.names() if library.catalog.named(name).names(DERATING)]
    return Problem("not-a-standard", f"{library.name} is not a derating standard. Use {listed(standards, 'or')}.")


class DeratingStandard:
    """A library of derating files.

    `replaced` is the standard that the project file names, where an option chose this one. Its inputs are still
    accepted, so that one project runs under both.
    """

    def __init__(self, library: Library, replaced: DeratingStandard | None = None) -> None:
        if not library.names(DERATING):
            raise RelmodelError(not_a_standard(library))
        self.library, self._replaced = library, replaced
        self._mapping = KindMapping(library, part_index())
        if self._mapping.borrowed:
            fact = f"{library.name} has no {FILE_NAME} to say which kinds of part its limits are for."
            raise RelmodelError(Problem("not-a-standard", fact))
        self._of_part = cache(self._cover)
        # Equal inputs are one object, so that parts which are alike are assessed once.
        self._shared = cache(InputValue)

    @cached_property
    def input_names(self) -> frozenset[str]:
        """The inputs of all its files, which any part may be given."""
        own = (name for each in self.library.names(DERATING) for name in self.library.load(each).inputs)
        return frozenset((*own, *(self._replaced.input_names if self._replaced else ())))

    def faults_of(self, value: InputValue) -> list[str]:
        """Return why a value for one of the standard's inputs is refused, if no file with that input can take it."""
        faults = []
        for name in self.library.names(DERATING):
            if definition := self.library.load(name).inputs.get(value.name):
                try:
                    validate_input(definition, value.value)
                except Refusal as refusal:
                    faults.append(f"{value.source}: {refusal}")
                else:
                    return []
        return faults[:1]

    def coverage(self, spec: LineSpec) -> Coverage:
        """Return how the standard covers a line. A line that names its model has settled its family by that."""
        part = spec.part
        if part.kind and not part.settled and spec.model and not spec.classified_as:
            part = part._replace(settled=1)
        return self._of_part(part)

    def limit_names(self, spec: LineSpec) -> list[str]:
        file = self.coverage(spec).file
        return [each.subject for each in bounds_in(file.definitions)] if file else []

    def values(self, spec: LineSpec, conditions: Iterable[InputValue] = ()) -> dict[str, InputValue]:
        """Return the strongest value for each input of a line's file.

        What the handbook's own mapping read or guessed is left out, so that no verdict depends on the handbook.
        """
        file, from_text, *_ = self.coverage(spec)
        stated = (each for each in spec.inputs if each.rank > Rank.GUESS and each.source != BOM_TEXT)
        offered = (*conditions, *from_text, *stated)
        return strongest(*(each for each in offered if each.name in file.inputs)) if file else {}

    def _cover(self, part: Part) -> Coverage:
        if not part.kind:
            return Coverage(reason=Problem(NOT_COVERED, "Its kind of part is not known.", "Give it a description."))
        mapped = self._mapping.map(part)
        if not mapped.model:
            title = part_index().kinds[part.kind]["title"]
            fact = mapped.unresolved or f"The standard has no limits for this kind of part: {title}."
            is_guess = mapped.model_guessed or not part.settled
            return Coverage(reason=Problem(NOT_COVERED, f"{fact} The kind is a guess." if is_guess else fact))
        file = self.library.load(mapped.model)
        if file.kind != DERATING:
            fact = f"{self.library.name}: {FILE_NAME} names '{mapped.model}', which is not a derating file."
            raise RelmodelError(Problem("not-a-standard", fact))
        inputs = tuple(
            self._shared(name, value, Rank.GUESS if guessed else Rank.TEXT, BOM_TEXT, GUESSED if guessed else GIVEN)
            for name, (value, guessed) in mapped.inputs.items()
        )
        return Coverage(file, inputs, mapped.model_guessed)
