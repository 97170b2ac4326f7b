"""What a prediction rests on besides its files: the digest of each model, and of the shipped rules for BOMs."""

from __future__ import annotations

import hashlib
import json
from functools import cache
from typing import TYPE_CHECKING

from relmodel.language.digest import digest
from relmodel.library.bom_data import FOLDER, shipped

if TYPE_CHECKING:
    from relmodel.prediction.prediction import Prediction


def model_digests(prediction: Prediction) -> dict[str, str]:
    """By `library/name`, of each model that rated or refused a line, in any phase of the mission."""
    tops = [prediction.top, *(phase.top for phase in (prediction.mission.phases if prediction.mission else ()))]
    models = {line.rating.model.checked for top in tops for line in top.all_lines() if line.rating.model}
    if prediction.ballpark:
        models.add(prediction.project.edition.catalog.find(shipped("equipment.yaml")["ballpark"]))
    return dict(sorted((model.full_name, digest(model)) for model in models))


@cache
def rules_digest() -> str:
    """Of the data that reads a BOM's columns and classifies its lines, without its layout and comments."""
    data = {path.name: shipped(path.name) for path in sorted(FOLDER.glob("*.yaml"))}
    return hashlib.sha256(json.dumps(data, separators=(",", ":")).encode()).hexdigest()
