"""A project that is open in the workbench, with the edits that can be undone."""

import hashlib
import re
from pathlib import PurePosixPath

from relmodel.analysis.prediction import Prediction, predict
from relmodel.compile.model import Model
from relmodel.errors import RelmodelError
from relmodel.library.catalog import Catalog
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.prediction.predictor import Predictor
from relmodel.problems import Problem
from relmodel.project.loading import project_from_bytes
from relmodel.project.project import Project

_MOST_UNDOS = 30


class Board:
    """An open project. It has a `prediction`, or else a `problem` such as the lack of an environment."""

    project: Project
    prediction: Prediction | None
    problem: Problem | None
    lines: dict[str, PredictedLine]

    def __init__(self, project: Project) -> None:
        stem = re.sub(r"[^\w.-]+", "-", PurePosixPath(project.file or project.boms[0].file).stem).strip("-.")
        self.stem = stem[:100] or "project"
        self.undo_stack: list[Project] = []
        self.models: list[Model] = []
        self.revision = 0
        self._last_target = ""
        self._uploaded = project
        self._set_project(project)

    @property
    def file_name(self) -> str:
        return f"{self.stem}.yaml"

    def edit(self, project: Project, target: str) -> None:
        """Replace the project.

        Consecutive edits to one `target` are undone together, since each keystroke may be one.
        """
        if project.to_yaml() != self.project.to_yaml():
            if target != self._last_target:
                self.undo_stack = [*self.undo_stack[1 - _MOST_UNDOS :], self.project]
            self._last_target = target
            self._set_project(project)

    def undo(self) -> None:
        if self.undo_stack:
            self._last_target = ""
            self._set_project(self.undo_stack.pop())

    def prediction_for_report(self) -> Prediction | None:
        """Return the prediction, made from the project file as the user would download it.

        A report records that file's name and hash.
        """
        if self.prediction is None or self.project is self._uploaded:
            return self.prediction
        return predict(self._reloaded(self.file_name, self.project.edition.catalog))

    def _reloaded(self, name: str, catalog: Catalog) -> Project:
        return project_from_bytes(name, {**self.project.contents, name: self.project.to_yaml().encode()}, catalog)

    def use_catalog(self, catalog: Catalog) -> None:
        """Predict again if `catalog` is new, which means that the model files have been reloaded."""
        project = self.project
        if project.edition.catalog is not catalog:
            try:
                self._set_project(self._reloaded(project.file or self.file_name, catalog))
            except RelmodelError as error:
                self.prediction, self.problem, self.lines = None, error.problem, {}

    def _set_project(self, project: Project) -> None:
        """Make `project` the current one, predict it and index its lines."""
        prediction: Prediction | None
        try:
            predictor = Predictor(project)
            self.models = predictor.models()
            prediction, problem = Prediction.of(predictor.totals()), None
        except RelmodelError as error:
            prediction, problem = None, error.problem
        self.project, self.prediction, self.problem = project, prediction, problem
        self.revision += 1
        self.lines = {}
        for line in prediction.top.all_lines() if prediction else ():
            key = _line_key(line)
            while key in self.lines:
                key += "+"
            self.lines[key] = line


def _line_key(line: PredictedLine) -> str:
    """Return the key that names a line in URLs.

    It must outlive edits, which move the lines of a project file and may merge or divide those of a BOM.
    """
    source = line.bom_line
    place = (source.keys,) if source.keys else (source.file, source.row)
    return hashlib.sha256(ascii((line.assembly, place, source.references)).encode()).hexdigest()[:10]
