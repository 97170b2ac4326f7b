"""The workbench's templates, with the reports' filters and escaping."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from flask import url_for
from jinja2 import Environment, FileSystemLoader

from relmodel.errors import OVERSTRESS
from relmodel.problems import Problem
from relmodel.report.media import pages
from relmodel.report.media.quantities import RATE_UNITS, percent_change_text, rate_number, share_text
from relmodel.report.model.symbols import symbol
from relmodel.report.part.evaluation_text import amendment_text
from relmodel.report.prediction import findings
from relmodel.web.rules.settings import NO_SOURCE
from relmodel.web.workbench import current_workbench

_ADVICE = {
    OVERSTRESS: "With Extrapolate ticked, the rate is computed anyway, and marked.",
    "guessed-rails": "Confirm or correct them under Rails.",
    "no-mission": "Add its phases under Mission.",
    **dict.fromkeys(["unrecognised-part", "no-model"], "Give its model, a maker's rate, or a reason to skip it."),
}


def render(template: str, /, **values: Any) -> str:
    return _environment().get_template(template).render(values)


def link(endpoint: str, query: Mapping[str, str] | None = None, /, **route: str) -> str:
    """Build a URL. The query is kept apart from the route's arguments, since a model's input may have any name."""
    filled = urlencode({name: value for name, value in (query or {}).items() if value})
    path = url_for(endpoint, **route)  # type: ignore[arg-type]
    return f"{path}?{filled}" if filled else path


def rate_unit(values: Mapping[str, str]) -> str:
    """Return the unit of rate that the URL asks for."""
    return "fit" if values.get("_unit") == "fit" else "fpmh"


def _without_places(message: str) -> str:
    """Drop the file, line and column that lead each line of a message about a form, since those were not saved."""
    return re.sub(r"(?m)^[^\n]*?:[0-9]+:[0-9]+: (\w?)", lambda found: found[1].upper(), message)


def _advice(message: str) -> str:
    """Return a problem with advice that suits the page, which has controls in place of options and files."""
    if isinstance(message, Problem) and message.advice and message.code in _ADVICE:
        return f"{message.fact} {_ADVICE[message.code]}"
    return message


def _newest_board() -> str:
    return current_workbench().boards.latest


@cache
def _environment() -> Environment:
    found = pages.environment().overlay(loader=FileSystemLoader(Path(__file__).with_name("templates")))
    found.globals = {
        **found.globals,
        "link": link,
        "findings": findings,
        "RATE_UNITS": RATE_UNITS,
        "NO_SOURCE": NO_SOURCE,
        "newest_board": _newest_board,
    }
    found.filters = {
        **found.filters,
        "rate": rate_number,
        "share": share_text,
        "advice": _advice,
        "amendment_text": amendment_text,
        "without_places": _without_places,
        "percent_change": percent_change_text,
        "symbol": symbol,
    }
    return found
