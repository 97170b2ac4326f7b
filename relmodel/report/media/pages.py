"""Renders HTML from the reports' templates. Every value is escaped, so a user's text stays text.

A template is named by its subject: `diff/page.html` is report/diff/templates/page.html.
"""

from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, PrefixLoader, StrictUndefined
from markupsafe import Markup

from relmodel.report.media.built_templates import BuiltTemplateLoader, store_template
from relmodel.report.media.quantities import mtbf_number, rounded_text, unit_symbol
from relmodel.version import __version__
from relmodel.wording import counted, listed, printable, value_text

_TEMPLATE_FOLDERS = {folder.parent.name: folder for folder in Path(__file__).parents[1].glob("*/templates")}


def render(template: str, /, **values: Any) -> Markup:
    """Render a template. One that extends base.html gives a whole page, which needs no other file."""
    return Markup(environment().get_template(template).render(values))


def asset(name: str) -> Markup:
    """Return the text of a stylesheet or script, which is named as a template is."""
    subject, _, file = name.partition("/")
    return Markup((_TEMPLATE_FOLDERS[subject] / file).read_text(encoding="utf-8"))


def precompile() -> None:
    """Put every HTML template in the cache as Python, for the wheel."""
    for folder in _TEMPLATE_FOLDERS.values():
        for path in folder.glob("*.html"):
            store_template(environment(), path)


@cache
def environment() -> Environment:
    """Return the Jinja environment, with the filters that all templates share."""
    found = Environment(
        loader=PrefixLoader({subject: BuiltTemplateLoader(folder) for subject, folder in _TEMPLATE_FOLDERS.items()}),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_printable_output,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    found.globals.update(asset=asset, version=__version__)
    found.filters.update(rounded=rounded_text, counted=counted, listed=listed, value=value_text, sentence=_sentence)
    found.filters.update(unit_symbol=unit_symbol, mtbf=mtbf_number)
    return found


def _printable_output(value: object) -> object:
    """Replace the control characters in each text that a template prints."""
    if isinstance(value, str) and not value.isprintable():
        return Markup(printable(value)) if isinstance(value, Markup) else printable(value)
    return value


def _sentence(text: str, capital: bool = False) -> str:
    """End `text` with a full stop, and with `capital` begin it with a capital.

    A model's reasons are written to follow "because", so they may have neither.
    """
    text = text[:1].upper() + text[1:] if capital and text.split(" ")[0].isalpha() else text
    return text if text.endswith((".", "?", "!")) else f"{text}."
