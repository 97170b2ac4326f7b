"""The workbench's templates, with the reports' filters and escaping."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from flask import url_for
from jinja2 import Environment, FileSystemLoader

from relmodel.report.media import pages
from relmodel.report.media.terminal import RATE_UNITS, figure
from relmodel.report.part.sensitivity_text import percent_text
from relmodel.report.prediction import findings
from relmodel.web.workbench import current

_UNIT_SIGNS = {"C": "\N{DEGREE SIGN}C", "delta_C": "\N{DEGREE SIGN}C", "C/W": "\N{DEGREE SIGN}C/W"}


def render(template: str, /, **values: Any) -> str:
    return _environment().get_template(template).render(values)


def link(endpoint: str, query: Mapping[str, str] | None = None, /, **route: str) -> str:
    """The query is kept apart from the route, since a model may call an input anything."""
    filled = urlencode({name: value for name, value in (query or {}).items() if value})
    return url_for(endpoint, **route) + f"?{filled}" * bool(filled)  # type: ignore[arg-type]


def rate_unit(values: Mapping[str, str]) -> str:
    return "fit" if values.get("_unit") == "fit" else "fpmh"


def _advice(message: str) -> str:
    """What the command line needs an option or a file for, the page has a control for."""
    return message.replace("With --extrapolate", "With Extrapolate ticked,").replace(
        "In a project file, a rule can give", "Give"
    )


def _newest_board() -> str:
    return next(reversed(list(current().boards)), "")


@cache
def _environment() -> Environment:
    found = pages.environment().overlay(loader=FileSystemLoader(Path(__file__).with_name("templates")))
    found.globals = {
        **found.globals,
        "link": link,
        "findings": findings,
        "RATE_UNITS": RATE_UNITS,
        "newest_board": _newest_board,
    }
    found.filters = {
        **found.filters,
        "rate": lambda rate, unit: figure(rate * RATE_UNITS[unit][0]),
        "share": lambda share: "<0.1%" if 0 < share < 0.0005 else f"{share:.1%}",
        "advice": _advice,
        "signed": percent_text,
        "sign": lambda unit: _UNIT_SIGNS.get(unit, unit),
    }
    return found
