"""What a prediction rests on besides its files: the digest of each model, and of the shipped rules for BOMs."""

import hashlib
import json
from functools import cache

from relmodel.language.digest import digest
from relmodel.library.bom_data import FOLDER, bom_data
from relmodel.parts.index import part_index
from relmodel.parts.mapping import FILE_NAME, read_mapping
from relmodel.prediction.totals import Totals
from relmodel.resources import MODELS


def model_digests(totals: Totals) -> dict[str, str]:
    """Return the digest of each model that rated or refused a line in any phase, by `library/name`."""
    tops = [totals.top, *(phase.top for phase in (totals.mission.phases if totals.mission else ()))]
    models = {line.result.model.checked for top in tops for line in top.all_lines() if line.result.model}
    if totals.ballpark:
        models.add(totals.project.edition.catalog.find(bom_data("equipment.yaml")["ballpark"]))
    return dict(sorted((model.full_name, digest(model)) for model in models))


@cache
def rules_digest() -> str:
    """Return the digest of the data that reads BOMs and classifies their lines, without its layout and comments."""
    data = {path.name: bom_data(path.name) for path in sorted(FOLDER.glob("*.yaml"))}
    data["parts"] = {"digest": part_index().digest}
    data |= {
        path.parent.name: read_mapping(path.parent, part_index()) for path in sorted(MODELS.glob(f"*/{FILE_NAME}"))
    }
    return hashlib.sha256(json.dumps(data, separators=(",", ":")).encode()).hexdigest()
