"""`relmodel.predict`."""

import os
from collections.abc import Iterable

from relmodel.analysis import prediction
from relmodel.library.catalog import Catalog, StrPath
from relmodel.project.loading import load_project
from relmodel.project.netlist_option import with_netlist


def predict(
    path: StrPath,
    *,
    environment: str | None = None,
    temperature: float | str | None = None,
    quality: str | None = None,
    edition: str | None = None,
    method: str | None = None,
    extrapolate: bool | None = None,
    models: StrPath | Iterable[StrPath] = (),
    netlist: StrPath | None = None,
    derating_standard: str | None = None,
) -> prediction.Prediction:
    """Predict a BOM, parts list or project file. The keywords are the options of `relmodel predict`.

    A line that cannot be rated raises nothing: it is in `unresolved`, and `complete` is false.
    """
    catalog = Catalog([models] if isinstance(models, str | os.PathLike) else models)
    project = load_project(path, catalog, edition=edition or "", derating_standard=derating_standard or "")
    project = with_netlist(project, netlist)
    return prediction.predict(
        project.under(
            environment=environment, temperature=temperature, quality=quality, method=method, extrapolate=extrapolate
        )
    )
