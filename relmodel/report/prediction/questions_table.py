"""The table of open questions that `relmodel init --table` writes. Once it is filled in, it is a table of rules."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

from relmodel.analysis.open_lines import Asked, OpenLine
from relmodel.analysis.prediction import Prediction
from relmodel.analysis.rate_range import MODEL
from relmodel.bom.input_value import TEMPERATURE_RISE
from relmodel.language.domains import Booleans, Choices
from relmodel.language.tree import Input
from relmodel.output import output_format
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.prediction.line_result import LineResult
from relmodel.prediction.totals import Totals
from relmodel.project.edition import Edition
from relmodel.project.selection import part_number_cells
from relmodel.project.tables.columns import path_of
from relmodel.project.tables.placing import SEPARATOR
from relmodel.project.tables.rows import is_blank
from relmodel.project.tree import Assembly
from relmodel.project.wildcard_index import has_wildcard
from relmodel.report.media.blanks import Blank, ChoiceList
from relmodel.report.media.spreadsheet import CellValue, Sheet, csv_bytes, xlsx_bytes
from relmodel.wording import shortened, value_text

KEY_COLUMNS = ("Designator", "Part number", "Assembly", "Row")
# Any line may be answered with a maker's rate, or be left out.
_ACTIONS = {
    "fit": "The maker's failure rate per 10^9 hours, in place of a model.",
    "source": "Where this row's values come from. The report shows it.",
    "skip": "To leave the line out, say why.",
}
# A spreadsheet would turn such text into a number, a date or a formula, and it would then match no line.
_NOT_KEPT = re.compile(r"\W.*|.*[;\t][=+\-@].*|[\d\s.,:/%eE+-]+")


def table_format(path: Path) -> str:
    return output_format(path, ("xlsx", "csv"), "a table")


def questions_table(prediction: Prediction, lines: Sequence[OpenLine], file_format: str) -> bytes:
    """Return a table with a row for each line and a column for each input, both with the weightiest first."""
    edition = prediction.project.edition
    heading = cache(lambda name, unit: _heading(name, unit, edition))
    models, present = _model_choices(edition), cache(_present_values)
    weights: dict[str, float] = defaultdict(float)
    blanks: list[dict[str, Blank]] = []
    for each in lines:
        blanks.append({})
        for asked in each.asked:
            name = heading(asked.name, asked.definition.unit) if asked.definition else MODEL
            choices = _choices(asked.definition, each.line.result.spec.model) if asked.definition else models
            # Where an input can be worked out, the cells that it follows from are the ones to fill in.
            wanted = not any(other.question == asked.name != other.name for other in each.asked)
            blanks[-1][name] = Blank(_prompt(asked, present(each.line.result)), choices, wanted)
            weights[name] += asked.swing if math.isfinite(asked.swing) else 0
    columns = sorted(weights, key=lambda name: -weights[name])
    keys = selecting_cells(prediction, [each.line for each in lines])
    key_columns = [name for name in KEY_COLUMNS if any(name in each for each in keys)] or [KEY_COLUMNS[0]]
    header = [*key_columns, "# Part", "# Swing [% of total]", *columns, *_ACTIONS, "# Now"]

    def row(each: OpenLine, key: dict[str, CellValue], own: dict[str, Blank]) -> list[CellValue | Blank]:
        has_rate = math.isfinite(each.swing)
        return [
            *map(key.get, key_columns),
            _description(each.line),
            float(f"{100 * each.swing / prediction.rate:.3g}") if has_rate and prediction.rate else "no rate",
            *map(own.get, columns),
            *(Blank(prompt, wanted=name == "fit" and not has_rate) for name, prompt in _ACTIONS.items()),
            _present_text(each, present(each.line.result)) if has_rate else str(each.line.reason),
        ]

    rows = list(map(row, lines, keys, blanks))
    if file_format == "xlsx":
        return xlsx_bytes([Sheet("Questions", header, rows, fixed_columns=len(key_columns))])
    # Text has no drop-down lists, so the choices get a column.
    return csv_bytes(
        [*header, "# Choices"], ([*each, _choices_text(own)] for each, own in zip(rows, blanks, strict=True))
    )


def _heading(name: str, unit: str, edition: Edition) -> str:
    """Return a heading that is read back as this input, even if its name is also that of a selector or a role."""
    suffix = f" [{unit}]" if unit else ""
    is_plain = name == TEMPERATURE_RISE or path_of(name + suffix, edition.has_input) == ("inputs", name)
    return name + suffix if is_plain else f"inputs.{name}{suffix}"


def selecting_cells(prediction: Totals, lines: Sequence[PredictedLine]) -> list[dict[str, CellValue]]:
    """Return for each line the cells that select it, and no other."""
    # A row reaches the assemblies within its own, so a name counts in each assembly that encloses it.
    uses: Counter[tuple[tuple[str, ...], str]] = Counter()
    for line in prediction.top.all_lines():
        names = {name.casefold() for name in (*line.references, *part_number_cells(line.text))}
        uses.update((line.assembly[:depth], name) for depth in range(len(line.assembly) + 1) for name in names)
    found: list[dict[str, CellValue]] = []
    for line in lines:
        path, number = _written_path(prediction.project.top, line.assembly), _part_number(line)
        is_unique = bool(line.references or (number and not has_wildcard(number))) and all(
            uses[path, name.casefold()] == 1 for name in line.references or (number,)
        )
        cells = ", ".join(line.references), number, SEPARATOR.join(path), None if is_unique else line.bom_line.row
        found.append({name: cell for name, cell in zip(KEY_COLUMNS, cells, strict=True) if cell})
    return found


def _part_number(line: PredictedLine) -> str:
    """Return the text that ties a row to its part: the part number, or else the value or description."""
    texts = (each.partition("\n")[0] for each in (line.text.part_number, line.text.value, line.text.description))
    return next((each for each in texts if not is_blank(each) and not _NOT_KEPT.fullmatch(each)), "")


def _written_path(assembly: Assembly, path: tuple[str, ...]) -> tuple[str, ...]:
    """Cut a path off where it enters the assemblies of an indented BOM, which a row cannot name."""
    child = next((each for each in assembly.children if path and each.name == path[0]), None)
    return (child.name, *_written_path(child, path[1:])) if child else ()


def _description(line: PredictedLine) -> str:
    words = (line.text.summary, line.text.footprint.partition("\n")[0].rpartition(":")[2], line.result.spec.model)
    return ", ".join(shortened(each, 30) for each in words if each)


def _model_choices(edition: Edition) -> ChoiceList:
    suffixes = tuple(edition.library.procedure.suffixes.values())
    return ChoiceList(
        "model of a part", tuple((name, "") for name in edition.library.names() if not name.endswith(suffixes))
    )


def _choices(definition: Input, model: str) -> ChoiceList | None:
    domain, title = definition.domain, f"{definition.name} of {model}"
    if isinstance(domain, Choices):
        return ChoiceList(title, tuple((each.name, each.label) for each in domain.choices))
    return ChoiceList(title, (("true", ""), ("false", ""))) if isinstance(domain, Booleans) else None


def _present_values(result: LineResult) -> dict[str, str]:
    """Return, by name, what the rate now rests on."""
    found = {each.name: value_text(each.value, 3) for each in result.in_phases}
    for name, each in result.inputs.items():
        found[name] = f"{value_text(each.value, 3)} {each.unit}".rstrip()
    return {**found, MODEL: result.spec.model}


def _prompt(asked: Asked, present: dict[str, str]) -> str:
    sentences = ["The model that rates this part."]
    if definition := asked.definition:
        sentences = [f"{definition.title or asked.name}{f', in {definition.unit}' if definition.unit else ''}."]
    if asked.question not in (asked.name, MODEL) and definition:
        sentences.append(f"With it, {asked.question} is worked out, so leave that empty.")
    if value := present.get(asked.question):
        sentences.append(f"Now assumed: {asked.question} = {value}.")
    return " ".join(sentences)


def _present_text(line: OpenLine, present: dict[str, str]) -> str:
    names = dict.fromkeys(each.question for each in line.asked)
    return ", ".join(f"{name} = {present[name]}" for name in names if name in present)


def _choices_text(blanks: dict[str, Blank]) -> str:
    def lists() -> Iterator[str]:
        for name, blank in blanks.items():
            if blank.choices and name != MODEL:
                yield f"{name}: {' '.join(choice for choice, _ in blank.choices.choices)}."

    return " ".join(lists())
