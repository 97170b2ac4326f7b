"""What a form can propose from the open project: its environments, models, inputs, files and nets."""

import os
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property
from pathlib import Path

from relmodel.bom.input_value import ENVIRONMENT, QUALITY
from relmodel.language.domains import Booleans, Choices
from relmodel.language.tree import Input
from relmodel.project.circuit import Circuit
from relmodel.project.edition import phase_inputs
from relmodel.project.quantities import Quantity, part_quantities
from relmodel.report.media.quantities import unit_symbol
from relmodel.web.form_values import as_text
from relmodel.web.projects.board import Board
from relmodel.web.projects.conditions import choices_of, model_names
from relmodel.web.projects.entries import children_of, entries_along
from relmodel.wording import listed

_BY_INPUT = ("inputs", "assume", "where", "derating")
_FILE_KEYS = ("file", "netlist", "project", "classifier")
_MOST_NETS = 12


class Hints:
    """Proposes values. `lists` gathers the lists of suggestions that were asked for, each a value with its label."""

    def __init__(self, board: Board, assembly: tuple[str, ...]) -> None:
        self.board, self.assembly = board, assembly
        self.lists: dict[str, dict[str, str]] = {}

    def for_value(self, key: str) -> str:
        """Return the name of the list of suggestions for a key, if there are any."""
        name = "file" if key in _FILE_KEYS else key
        return name if name in self.lists else self._offer(name, self._values(name))

    def options(self, key: str) -> dict[str, str]:
        """Return all the values that a key may take, with their labels, if the libraries settle that."""
        libraries = map(self.board.catalog.named, self.board.catalog.names()) if key == "derating_standard" else ()
        return {each.name: each.title for each in libraries if each.main_kind == "derating"}

    def for_names(self, mapping: str) -> str:
        """Return the name of the list of suggestions for the keys of a mapping."""
        if mapping not in _BY_INPUT:
            return ""
        if "inputs" not in self.lists:
            self._offer("inputs", {name: self._help(name) for name in sorted({*part_quantities(), *self._inputs})})
        return "inputs"

    def for_row(self, mapping: str, key: str) -> tuple[str, str]:
        """Return the help for one row of a mapping, and the name of its list of suggestions."""
        if mapping not in _BY_INPUT:
            return "", ""
        choices: dict[str, str] = {}
        for domain in (each.domain for each in self._inputs.get(key, ())):
            if isinstance(domain, Choices):
                choices |= {each.name: each.label for each in domain.choices}
            elif isinstance(domain, Booleans):
                choices |= _plain(("true", "false"))
        return self._help(key), self._offer(f"input-{key}", choices)

    def _help(self, name: str) -> str:
        """Give an input's title and unit, unless the models differ on them."""
        found: Sequence[Input | Quantity]
        found = [part_quantities()[name]] if name in part_quantities() else self._inputs.get(name, [])
        texts = {f"{each.title}, in {unit_symbol(each.unit)}" if each.unit else each.title for each in found}
        return texts.pop() if len(texts) == 1 else ""

    def rows(self, mapping: str, within: str) -> dict[str, str]:
        """Return the keys that a mapping should have a row for, each with a word on what stands for it now."""
        if mapping == "rails":
            guessed = {name: f"{as_text(voltage)} V, guessed" for name, voltage in self.guessed_rails().items()}
            unknown = (each for circuit in self._circuits for each in circuit.unknown_nets[:_MOST_NETS])
            return guessed | {each.net: f"would settle {listed(each.references, most=3)}" for each in unknown}
        if (mapping, within) != ("inputs", "mission"):
            return {}
        # A phase has keys of its own for its hours, its power and its temperature.
        own = ("hours", "powered", "t_ambient")
        needed = (each for each in self._phase_inputs.values() if not each.fallbacks and each.name not in own)
        return {each.name: "" for each in needed}

    def guessed_rails(self) -> dict[str, float]:
        return {rail.net: rail.voltage for circuit in self._circuits for rail in circuit.rails if rail.guessed}

    @cached_property
    def _circuits(self) -> list[Circuit]:
        """The netlists of the chosen assembly and those within it."""
        if not (prediction := self.board.prediction):
            return []
        within = (each.assembly for each in prediction.top.walk() if each.path[: len(self.assembly)] == self.assembly)
        files = {each.netlist.file for each in within if each.netlist}
        return [each for each in prediction.netlists if each.file in files]

    @cached_property
    def _phase_inputs(self) -> dict[str, Input]:
        project = self.board.project
        models = self.board.snapshot.models if project else ()
        return {
            name: each
            for m in models
            if project
            for name, each in phase_inputs(project.edition.library, m.checked).items()
        }

    @cached_property
    def _inputs(self) -> dict[str, list[Input]]:
        found = defaultdict(list)
        for inputs in (*(model.inputs for model in self.board.snapshot.models), self._phase_inputs):
            for name, each in inputs.items():
                found[name].append(each)
        return dict(found)

    def _values(self, key: str) -> dict[str, str]:
        board, project = self.board, self.board.project
        if key == "file":
            return _plain(Path(os.path.relpath(each, board.path.parent)).as_posix() for each in board.served.files())
        if key in (ENVIRONMENT, QUALITY):
            return choices_of(board.snapshot.models, key)
        if key == "assemblies":
            return _plain(children_of(entries_along(board.copy_of_data(), self.assembly)[-1]))
        if key == "class":
            return _plain(sorted({line.result.spec.model for line in board.lines.values()} - {""}))
        return _plain(model_names(project)) if key == "model" and project else {}

    def _offer(self, name: str, values: dict[str, str]) -> str:
        if values:
            self.lists[name] = values
        return name if values else ""


def _plain(values: Iterable[str]) -> dict[str, str]:
    return dict.fromkeys(values, "")
