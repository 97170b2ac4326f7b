"""Templates that were turned into Python when the wheel was built, which spares a short report a fifth of its time.

They are code, so they are taken only from the wheel, and never from the user's cache.
"""

from collections.abc import MutableMapping
from pathlib import Path
from typing import Any

import jinja2

from relmodel import cache


class BuiltTemplateLoader(jinja2.FileSystemLoader):
    """Loads a folder's templates. It compiles only those that the wheel lacks for this text and this Jinja."""

    def load(
        self, environment: jinja2.Environment, name: str, globals: MutableMapping[str, Any] | None = None
    ) -> jinja2.Template:
        text, file, is_up_to_date = self.get_source(environment, name)
        python = cache.read_built(_key(name, text))
        if python is None:
            return super().load(environment, name, globals)
        code = compile(python, file, "exec")
        return environment.template_class.from_code(
            environment, code, {} if globals is None else globals, is_up_to_date
        )


def store_template(environment: jinja2.Environment, path: Path) -> None:
    """Write a template's Python to the cache from which the wheel's is made."""
    text = path.read_text(encoding="utf-8")
    cache.write(_key(path.name, text), environment.compile(text, path.name, raw=True).encode())


def _key(name: str, text: str) -> str:
    return cache.key_of(b"template", jinja2.__version__.encode(), name.encode(), text.encode())
