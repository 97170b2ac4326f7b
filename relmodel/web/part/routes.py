"""The search page, a part's page, and its chart."""

from flask import Blueprint, abort, redirect, request
from werkzeug.wrappers import Response

from relmodel.analysis.sweep_defaults import default_range, sweepable_inputs
from relmodel.check.examples import complete_examples
from relmodel.compile.model import Model
from relmodel.errors import RelmodelError
from relmodel.language import tree as t
from relmodel.web.commands import eval_command
from relmodel.web.form_values import form_fields, read_values
from relmodel.web.part import chart
from relmodel.web.part.search import search as search_library
from relmodel.web.part.view import PartView
from relmodel.web.rendering import link, rate_unit, render
from relmodel.web.workbench import current_workbench

routes = Blueprint("part", __name__, url_prefix="/part")
_CONTROLS = ("_unit", "_extrapolate", "_against", "_range")


@routes.get("")
def search() -> str:
    library, query = current_workbench().library(request.args.get("library", "")), request.args.get("q", "")[:200]
    found = search_library(library, query)
    return render(
        "search.html", library=library, libraries=current_workbench().libraries, query=query, **found._asdict()
    )


@routes.get("/<library>/<name>")
def page(library: str, name: str) -> str | Response:
    """Show a part's form and rate. After a change of edition or of a list's entries, redirect to the new URL."""
    part, unit = _requested_part(library, name), rate_unit(request.args)
    controls = {key: request.args.get(key, "") for key in _CONTROLS}
    state = {**dict(form_fields(part.values)), **controls}
    edition = current_workbench().library(request.args.get("_edition") or library).name
    if edition != library or request.args.keys() & {"_add", "_remove", "_edition"}:
        return redirect(link(".page", state, library=edition, name=name), 303)
    variables = sweepable_inputs(part.model, part.evaluation) if part.evaluation else []
    against = _requested_variable(variables)
    return render(
        "part.html",
        part=part,
        unit=unit,
        controls=controls,
        editions=[each for each in current_workbench().libraries if each.has(name)],
        examples={title: dict(form_fields(values)) for title, values in complete_examples(part.model, part.library)},
        variables=variables,
        against=against,
        default_range=default_range(against, part.evaluation) if against and part.evaluation else "",
        chart_link=link(".plot", state, library=library, name=name),
        command=eval_command(part.model.name, part.values, part.extrapolate, unit, current_workbench().model_paths),
    )


@routes.get("/<library>/<name>/chart")
def plot(library: str, name: str) -> str:
    """Render the chart, which the part's page loads separately."""
    part = _requested_part(library, name)
    if not (part.evaluation and (against := _requested_variable(sweepable_inputs(part.model, part.evaluation)))):
        abort(422, "This part has no chart.")
    written = request.args.get("_range", "").strip() or default_range(against, part.evaluation)
    try:
        picture, notes = chart.plot(part, against, written, rate_unit(request.args))
    except RelmodelError as error:
        return render("plot.html", error=str(error))
    return render("plot.html", picture=picture, notes=notes, error="")


def _requested_part(library_name: str, name: str) -> PartView:
    library = current_workbench().library(library_name)
    model = Model.of(library.load(name))
    return PartView(model, library, read_values(request.args), bool(request.args.get("_extrapolate")))


def _requested_variable(variables: list[t.Input]) -> t.Input | None:
    """Return the input that the URL asks to chart the rate against, or else the first."""
    chosen = (each for each in variables if each.name == request.args.get("_against"))
    return next(chosen, variables[0] if variables else None)
