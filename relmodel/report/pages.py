"""HTML from the templates beside this file. Every value is escaped, so a user's text stays text."""

from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from relmodel.report import typeset
from relmodel.report.terminal import figure
from relmodel.version import __version__
from relmodel.wording import counted, listed, printable, value_text

TEMPLATES = Path(__file__).with_name("templates")


def render(template: str, /, **values: Any) -> Markup:
    """A template that extends base.html gives a whole page, which needs no other file."""
    return Markup(environment().get_template(template).render(values))


def asset(name: str) -> Markup:
    """A stylesheet or script of ours, as it stands."""
    return Markup((TEMPLATES / name).read_text(encoding="utf-8"))


@cache
def environment() -> Environment:
    found = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_shown,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    found.globals.update(asset=asset, version=__version__)
    found.filters.update(figure=figure, counted=counted, listed=listed, value=value_text, symbol=typeset.symbol)
    found.filters.update(sentence=_sentence)
    return found


def _shown(value: object) -> object:
    if isinstance(value, str):
        return Markup(printable(value)) if isinstance(value, Markup) else printable(value)
    return value


def _sentence(text: str, capital: bool = False) -> str:
    """A reason is written to follow "because", and may lack its full stop."""
    text = text[:1].upper() + text[1:] if capital and text.split(" ")[0].isalpha() else text
    return text if text.endswith((".", "?", "!")) else f"{text}."
