"""Saves changes to a board's lines, once they are seen to take effect."""

from collections.abc import Iterator, Mapping

from relmodel.bom.input_value import strongest
from relmodel.compile.model import Model
from relmodel.errors import RelmodelError
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.problems import Problem
from relmodel.project.edition import STRESS, Edition
from relmodel.report.prediction import findings
from relmodel.web.form_values import as_text
from relmodel.web.projects.board import Board
from relmodel.web.projects.snapshot import Snapshot
from relmodel.web.rules.settings import INPUTS, RATES, WAIVER_KEYS, Settings, action_keys, with_whole_makers_rate
from relmodel.web.rules.writer import Changes, RuleWriter
from relmodel.wording import listed

_OVERRIDDEN = "edit-overridden"


def rule_writer(board: Board) -> RuleWriter:
    if board.project is None:
        raise RelmodelError(board.problem or "")
    return RuleWriter(board.project, board.copy_of_data(), board.lines.values())


def edit_lines(board: Board, wanted: Mapping[str, Settings], target: str = "", *, by_part: bool = True) -> str:
    """Save changes to lines, which are given by key. Return a notice of any that did not apply, or reached further."""
    if not board.lines.keys() >= wanted.keys():
        raise RelmodelError(Problem("changed-outside", "A line has been changed elsewhere, so the edit was not made."))
    writer = rule_writer(board)
    changes: dict[PredictedLine, Settings] = {}
    passed_over: findings.LineGroups = {}
    for key, settings in wanted.items():
        line = board.lines[key]
        if unknown := [name for name in settings if not name.startswith(INPUTS) and name not in action_keys()]:
            raise RelmodelError(f"A line has no {listed(unknown, 'or')}.")
        reasons = dict(_reasons_to_pass_over(line, settings, writer.project.edition))
        for reason in dict.fromkeys(reasons.values()):
            passed_over.setdefault(reason, []).append(line)
        if kept := {name: value for name, value in settings.items() if name not in reasons}:
            changes[line] = _completed(line, kept, writer)
    notes = [f"{findings.labels(lines)}: {reason}" for reason, lines in passed_over.items()]
    if not changes and notes:
        raise RelmodelError(" ".join(notes))
    board.keys.hold(changes)
    before = {key: line.rate for key, line in board.lines.items()}

    def check(after: Snapshot) -> None:
        _require_effect(changes, board.keys.index(after.prediction), wanted, board)

    try:
        board.save(writer.write(changes, by_part=by_part), target, check=check)
    except RelmodelError as error:
        if error.problem.code != _OVERRIDDEN:
            raise
        board.save(rule_writer(board).write(changes, forceful=True), target, check=check)
    notes += _still_given(board, wanted)
    if others := [
        line for key, line in board.lines.items() if key not in wanted and before.get(key, line.rate) != line.rate
    ]:
        notes.append(f"This also changed {findings.labels(others)}.")
    return " ".join(notes)


def _reasons_to_pass_over(line: PredictedLine, settings: Settings, edition: Edition) -> Iterator[tuple[str, str]]:
    """Yield each setting that this line cannot take, with the reason."""
    model = settings.get("model") or line.result.spec.model
    for name, value in settings.items():
        own = name.removeprefix(INPUTS)
        if reason := line.bom_line.skip or (line.bom_line.problem if name != "skip" else ""):
            yield name, f"only the BOM can change this line. {reason}"
        elif name == own or value is None or edition.any_part_accepts(own):
            continue
        elif not model:
            yield name, f"not given {own}, for lack of a model."
        elif edition.has(model) and own not in edition.inputs_of_any_method(model):
            yield name, f"not given {own}, since {model} has no such input."


def _completed(line: PredictedLine, changes: Settings, writer: RuleWriter) -> Settings:
    """Add what must change with these: the rest of a maker's rate or a waiver, and inputs that a new model lacks."""
    if all(name.startswith(INPUTS) for name in changes):
        return changes
    present, edition = writer.settings(line), writer.project.edition
    if changes.get("model") and isinstance(edition.model(changes["model"], STRESS), Model):
        accepted = edition.inputs_of_any_method(changes["model"])
        names = (name.removeprefix(INPUTS) for name in present if name.startswith(INPUTS))
        lost = (name for name in names if name not in accepted and not edition.any_part_accepts(name))
        changes = {INPUTS + name: None for name in lost} | changes
    if not changes.keys().isdisjoint(WAIVER_KEYS):
        changes = {key: present[key] for key in (*WAIVER_KEYS, "factors") if key in present} | changes
    return with_whole_makers_rate(changes, present)


def _require_effect(
    changes: Changes, after: Mapping[str, PredictedLine], wanted: Mapping[str, Settings], board: Board
) -> None:
    """Raise an error if a stronger rule hides a value that was set."""
    for key in wanted.keys() & after.keys():
        spec, settings = after[key].result.spec, changes.get(board.lines[key], {})
        if spec.skip or after[key].bom_line.problem:
            continue
        taken = {INPUTS + name: each.value for name, each in strongest(*spec.inputs).items()} | {"model": spec.model}
        for name, value in settings.items():
            is_hidden = name in taken and as_text(taken[name]) != as_text(value)
            is_hidden |= name in RATES and not (spec.maker and spec.maker.source == settings["source"])
            if value is not None and (is_hidden or name == "skip"):
                fact = f"{after[key].label}: another rule or entry overrides this {name.removeprefix(INPUTS)}."
                raise RelmodelError(Problem(_OVERRIDDEN, fact, "Change it under Rules."))


def _still_given(board: Board, wanted: Mapping[str, Settings]) -> list[str]:
    """Say where a cleared input now comes from, if that is still a statement."""
    found = findings.group_lines(
        (f"{each.name} is now as given by {each.source}.", line)
        for key, settings in wanted.items()
        if (line := board.lines.get(key))
        for each in strongest(*line.result.spec.inputs).values()
        if settings.get(INPUTS + each.name, "") is None and not each.guessed
    )
    return [f"{findings.labels(lines)}: {text}" for text, lines in list(found.items())[:3]]
