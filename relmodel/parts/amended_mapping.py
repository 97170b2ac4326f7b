"""Finds what a user's parts.yaml changes in the handbook's mapping: the model or the inputs that a part is given."""

from collections.abc import Iterator
from typing import Any

from relmodel.language import tree as t
from relmodel.parts.mapping import FILE_NAME, KindMapping, read_mapping
from relmodel.parts.part import Part

# Stands for the choice of model among the names of inputs.
MODEL = "model"


class AmendedMapping:
    """Each parts.yaml that amends a handbook, as the mapping with it and the mapping without it."""

    def __init__(self, mapping: KindMapping) -> None:
        self.layers: list[tuple[str, KindMapping, KindMapping]] = []
        for at, owner in enumerate(mapping.owners):
            if owner.identity.is_handbook_file(str(owner.folder / FILE_NAME)):
                continue
            below = mapping.files[at + 1 :]
            original = owner.identity.namesake
            if not below and original and (original / FILE_NAME).is_file():
                below = [read_mapping(original, mapping.index)]
            amended, base = (KindMapping(owner, mapping.index, files) for files in (mapping.files[at:], below))
            self.layers.append((owner.name, amended, base))

    def changes(self, part: Part, model: str) -> Iterator[tuple[t.Amendment, Any]]:
        """Yield each change for a part that `model` rates, with its new value, which is None if one was taken away."""
        for library, amended, base in self.layers:
            new, old = _values(amended, part), _values(base, part)
            # The inputs of another model are all new, and say nothing more.
            names = [MODEL] if new[MODEL] != old[MODEL] else list(new | old)
            for name in names:
                if new.get(name) != old.get(name):
                    change = "replaced" if old.get(name) not in (None, "") else "added"
                    yield t.Amendment(name, model, change, library, t.Provenance(cite=FILE_NAME)), new.get(name)


def _values(mapping: KindMapping, part: Part) -> dict[str, Any]:
    mapped = mapping.map(part)
    inputs = {name: value for name, (value, _) in mapped.inputs.items()}
    return {**mapping.common.get("guess", {}), **inputs, MODEL: mapped.model}
