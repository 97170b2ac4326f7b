"""The shipped data files about BOMs. Tests check them against their schemas, so a run need not."""

from functools import cache
from typing import Any

import yaml

from relmodel.resources import MODELS

FOLDER = MODELS / "bom"


@cache
def bom_data(name: str) -> dict[str, Any]:
    """Return the content of one shipped YAML file about BOMs."""
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    data: dict[str, Any] = yaml.load((FOLDER / name).read_bytes(), loader)
    return data
