"""The constants of the reports' methods, which are content and so live beside the models."""

from functools import cache
from typing import Any

import yaml

from relmodel.resources import MODELS


@cache
def methods(name: str = "methods") -> dict[str, Any]:
    data: dict[str, Any] = yaml.safe_load((MODELS / "fit" / f"{name}.yaml").read_bytes())
    return data
