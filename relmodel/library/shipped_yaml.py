"""Reads the YAML files that ship. Tests check them against their schemas, so a run need not."""

from pathlib import Path
from typing import Any

from relmodel import cache


def shipped_yaml(path: Path) -> Any:
    """Return the data of a shipped YAML file, from the cache if it is there."""
    content = path.read_bytes()
    key = cache.key_of(b"yaml", Path(__file__).read_bytes(), content)
    return cache.plain_data(key, lambda: load_yaml(content))


def load_yaml(content: bytes) -> Any:
    """Return the data of a shipped YAML file's content."""
    import yaml

    return yaml.load(content, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
