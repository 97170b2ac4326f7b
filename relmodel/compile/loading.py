"""Loads a model by its name or path."""

import os
from collections.abc import Iterable

from relmodel.compile.model import Model
from relmodel.library.catalog import Catalog, StrPath


def load(model: StrPath, *, models: StrPath | Iterable[StrPath] = ()) -> Model:
    """Load a model, given as `library/name`, a bare name, or the path of a .rel file.

    `models` are folders of your own libraries. The files are read anew at each call.
    """
    return Model.of(Catalog([models] if isinstance(models, str | os.PathLike) else models).find(model))
