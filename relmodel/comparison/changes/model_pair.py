"""The old and the new version of one model, shared file or item."""

from dataclasses import dataclass, field
from typing import Any

from relmodel.comparison.both import Both
from relmodel.language import tree as t


@dataclass(frozen=True, eq=False)
class ModelPair:
    """A model, shared file or item on both sides. A side that lacks it has None.

    `cache` holds what the search for witnesses has compiled for it.
    """

    label: str
    models: Both[t.CheckedModel | None]
    cache: dict[str, Any] = field(default_factory=dict)

    @property
    def latest(self) -> t.CheckedModel:
        """The new model, or the old one if it was removed."""
        model = self.models.new or self.models.old
        assert model
        return model
