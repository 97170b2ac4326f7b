"""The error that a faulty YAML file raises, and what finds its place."""

from __future__ import annotations

from typing import TYPE_CHECKING

from relmodel.errors import ModelError
from relmodel.language.source import Source, Span
from relmodel.wording import printable

if TYPE_CHECKING:
    import yaml

ODD_SPACE = "[\u00a0\u2000-\u200a\u202f\u205f\u3000]"


class YamlError(ModelError):
    """A YAML file is malformed or breaks its schema. Each of `problems` is a place and what is wrong there."""

    def __init__(self, *problems: tuple[Span, str]) -> None:
        self.problems = problems
        super().__init__(printable("\n".join(f"{span}: {message}" for span, message in problems)))


def node_span(source: Source, node: yaml.Node | None) -> Span:
    return Span(source, node.start_mark.index, node.end_mark.index) if node else Span(source, 0, 0)
