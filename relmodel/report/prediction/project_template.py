"""The commented project file that `relmodel init` writes."""

import os
import textwrap
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from relmodel.analysis.prediction import Prediction, predict
from relmodel.analysis.rate_range import MODEL
from relmodel.bom.input_value import ENVIRONMENT, TEMPERATURE
from relmodel.library.catalog import is_shipped
from relmodel.library.procedure import FILE_NAME
from relmodel.library.yaml_file import parse_yaml
from relmodel.output import write_file
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.project.entries import read_temperature
from relmodel.project.loading import revised
from relmodel.project.project import Project, to_yaml
from relmodel.report.prediction.netlists import netlist_entries
from relmodel.wording import counted, shortened

_MOST_LINES = 30
_MOST_INPUTS = 5


def starting_prediction(project: Project) -> Prediction:
    """Predict a project. A BOM alone is first given the conditions that a new project file would assume."""
    return predict(_ready_to_rate(project, _stated_conditions(project)) if project.bare else project)


def write_project_template(
    project: Project, prediction: Prediction, bom: Path, output: Path, table: Path | None = None
) -> list[str]:
    """Write a project file for a BOM, and return its open questions. `project` is the BOM loaded alone."""
    spec, relative = project.data["bom"], relative_path(bom, output)
    data = {**project.data, "bom": relative if isinstance(spec, str) else {**spec, "file": relative}}
    if "netlist" in data:
        data["netlist"] = relative_path(bom.parent / data["netlist"], output)
    library = project.edition.library
    data["edition"] = library.name if is_shipped(library.folder) else relative_path(library.folder, output)
    if table:
        data["tables"] = [relative_path(table, output)]
    stated = _stated_conditions(project)
    questions = list(_open_questions(prediction, stated))
    write_file(output, _template_text(prediction, questions, data, stated).encode(), overwrite=False)
    return questions


def _stated_conditions(project: Project) -> dict[str, Any]:
    return {key: project.data[key] for key in ("environment", "temperature", "quality") if key in project.data}


def _assumed_conditions(project: Project, stated: Mapping[str, Any]) -> dict[str, Any]:
    """Return the starting value of each condition that the library cannot do without, and that is not stated."""
    conditions = project.edition.library.procedure.conditions.items()
    return {
        key: each["start"] for key, each in conditions if each.get("assume") and "start" in each and key not in stated
    }


def _ready_to_rate(project: Project, stated: Mapping[str, Any]) -> Project:
    """Return the project with what its lines need to be tried: the assumed conditions, and any example mission."""
    procedure = project.edition.library.procedure
    if procedure.mission_input:
        example = parse_yaml(procedure.example("mission") or "{}", FILE_NAME).data.get("mission")
        project = revised(project, {**project.data, "mission": example or [{"name": "use", "hours": 1}]})
    return project.under(**_assumed_conditions(project, stated))


def relative_path(path: Path, output: Path) -> str:
    """Return a path as the file `output` must write it."""
    try:
        return Path(os.path.relpath(path.parent.resolve() / path.name, output.parent.resolve())).as_posix()
    except ValueError:  # On another drive.
        return path.resolve().as_posix()


def _template_text(
    prediction: Prediction, questions: list[str], data: Mapping[str, Any], stated: dict[str, Any]
) -> str:
    procedure = prediction.project.edition.library.procedure
    starts = {key: each["start"] for key, each in procedure.conditions.items() if "start" in each and key not in stated}
    assumed = _assumed_conditions(prediction.project, stated)
    if "temperature" in assumed:
        # Under `assume` it is an input, whose bare number would be in the model's own unit.
        assumed[TEMPERATURE] = f"{read_temperature(assumed.pop('temperature')):g} C"
    pieces = [
        "# Open questions. Answer them below, then run `relmodel predict` on this file.\n#\n",
        *(_wrapped_comment(f"{number:2}. {question}", "    ") for number, question in enumerate(questions, 1)),
        "\n",
        to_yaml({"format": 1, "name": prediction.project.name, "edition": data["edition"]}),
        "\n# The BOM is read afresh each time, so a new export needs no change here.\n",
        to_yaml({"bom": data["bom"]}),
        netlist_entries(prediction, data.get("netlist", "")),
    ]
    if "tables" in data:
        pieces += ["\n# Each row that is filled in is a rule.\n", to_yaml({"tables": data["tables"]})]
    if stated or starts:
        pieces += [
            "\n# The conditions of the whole equipment. The temperature is the ambient around the parts, in C.\n",
            to_yaml(stated) if stated else "",
            _commented_out(to_yaml(starts)),
        ]
    if assumed:
        pieces += [
            "\n# Every result marks these as guesses, until they are stated above.\n",
            to_yaml({"assume": assumed}),
        ]
    pieces += [
        "\n# What no BOM has, by class, part_number, value or references. The most specific rule wins.\nrules:\n",
        *(_commented_out(_rule_stub(line), "  ") for line in prediction.unresolved[:_MOST_LINES] if _selector(line)),
    ]
    if "rules" in procedure.init:
        pieces += ["  # Examples:\n", _commented_out(procedure.init["rules"], "  ")]
    for section in procedure.init.get("sections", {}).values():
        pieces += ["\n", _wrapped_comment(section.get("comment", ""), ""), _commented_out(section["text"])]
    return "".join(pieces)


def _open_questions(prediction: Prediction, stated: Mapping[str, Any]) -> Iterator[str]:
    """Yield what the user has yet to state: conditions, unresolved lines, guessed models and assumed inputs."""
    yield from _questions_of_conditions(prediction, stated)
    for line in prediction.unresolved[:_MOST_LINES]:
        yield f"How is {_line_name(line)} to be rated? {line.reason}"
    if len(prediction.unresolved) > _MOST_LINES:
        yield f"And {counted(len(prediction.unresolved) - _MOST_LINES, 'more line')}, which `relmodel predict` lists."
    for line in [line for line in prediction.parts if line.result.spec.model_guessed][:_MOST_LINES]:
        yield f"Is {_line_name(line)} a {line.result.spec.model}? That is a guess."
    # The conditions and the models have been asked for already.
    questions = [each for each in prediction.range.questions if each.name not in (ENVIRONMENT, TEMPERATURE, MODEL)]
    for each in questions[:_MOST_INPUTS]:
        models = f" for {each.model.rpartition('/')[2]}" if each.model else ""
        yield f"What is `{each.name}`{models}? It matters most for {_line_name(each.lines[0])}: {each.plausible}."
    yield from prediction.omissions
    # An example mission is not the user's, so what it leaves unused is no question.
    warnings = [each for each in prediction.warnings if not (prediction.mission and each.code == "unused-condition")]
    yield from warnings[:_MOST_LINES]


def _questions_of_conditions(prediction: Prediction, stated: Mapping[str, Any]) -> Iterator[str]:
    library = prediction.project.edition.library
    conditions = library.procedure.conditions
    if library.procedure.mission_input:
        yield f"What is the mission? {library.name} gives no rate without one. Write it under `mission`."
    if ENVIRONMENT in conditions and ENVIRONMENT not in stated:
        models = (line.result.model for line in prediction.top.all_lines() if line.result.model)
        domain = next((model.inputs[ENVIRONMENT].domain for model in models if ENVIRONMENT in model.inputs), None)
        assumed = f" {prediction.top.environment} is assumed." if prediction.top.environment else ""
        choices = f" It must be {domain}." if domain else ""
        yield f"Which environment is it used in?{assumed}{choices} {conditions[ENVIRONMENT].get('note', '')}".strip()
    if "temperature" in conditions and "temperature" not in stated:
        yield f"What is the ambient temperature? {conditions['temperature'].get('note', '')}".strip()


def _line_name(line: PredictedLine) -> str:
    summary = line.text.summary
    return f"{line.label} ({shortened(summary, 40)})" if summary and line.references else line.label


def _selector(line: PredictedLine) -> dict[str, str]:
    """Return the keys by which a rule selects a line. A part number is preferred, since it outlives a renumbering."""
    if line.bom_line.problem:
        return {}
    if line.text.part_number or not line.references:
        return {"part_number": (line.text.part_number or line.text.summary).partition("\n")[0]}
    return {"references": ", ".join(line.references)}


def _rule_stub(line: PredictedLine) -> str:
    return "- " + textwrap.indent(to_yaml(_selector(line)) + "fit:\nsource:\n", "  ").lstrip()


def _wrapped_comment(text: str, indent: str) -> str:
    return _commented_out(textwrap.fill(text, 116, subsequent_indent=indent, break_on_hyphens=False) + "\n")


def _commented_out(text: str, indent: str = "") -> str:
    """Turn each line into a YAML comment. Unprintable characters become spaces, so none can end the comment."""
    lines = ("".join(each if each.isprintable() else " " for each in line) for line in text.splitlines())
    return "".join(f"{indent}# {line}\n" for line in lines if line != "{}")
