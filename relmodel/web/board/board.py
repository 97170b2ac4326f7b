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
    """It has a `prediction`, or a `problem` such as the lack of an environment."""

    project: Project
    prediction: Prediction | None
    problem: Problem | None
    lines: dict[str, PredictedLine]

    def __init__(self, project: Project) -> None:
        stem = re.sub(r"[^\w.-]+", "-", PurePosixPath(project.file or project.boms[0].file).stem).strip("-.")
        self.stem = stem[:100] or "project"
        self.earlier: list[Project] = []
        self.models: list[Model] = []
        self.revision = 0
        self._last_subject = ""
        self._uploaded = project
        self._take(project)

    @property
    def file_name(self) -> str:
        return f"{self.stem}.yaml"

    def edit(self, project: Project, subject: str) -> None:
        """Edits to one `subject` in a row are undone together, since each keystroke may be one."""
        if project.to_yaml() != self.project.to_yaml():
            if subject != self._last_subject:
                self.earlier = [*self.earlier[1 - _MOST_UNDOS :], self.project]
            self._last_subject = subject
            self._take(project)

    def undo(self) -> None:
        if self.earlier:
            self._last_subject = ""
            self._take(self.earlier.pop())

    def for_a_report(self) -> Prediction | None:
        """A report records the name and hash of its project file, which must be the file that the user has."""
        if self.prediction is None or self.project is self._uploaded:
            return self.prediction
        return predict(self._read_again(self.file_name, self.project.edition.catalog))

    def _read_again(self, name: str, catalog: Catalog) -> Project:
        return project_from_bytes(name, {**self.project.contents, name: self.project.to_yaml().encode()}, catalog)

    def follow(self, catalog: Catalog) -> None:
        """Rates it again if the model files have been read again."""
        project = self.project
        if project.edition.catalog is not catalog:
            try:
                self._take(self._read_again(project.file or self.file_name, catalog))
            except RelmodelError as error:
                self.prediction, self.problem, self.lines = None, error.problem, {}

    def _take(self, project: Project) -> None:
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
            key = _key(line)
            while key in self.lines:
                key += "+"
            self.lines[key] = line


def _key(line: PredictedLine) -> str:
    """It outlives edits, which move the lines of a project file and may merge or divide those of a BOM."""
    source = line.bom_line
    place = (source.keys,) if source.keys else (source.file, source.row)
    return hashlib.sha256(ascii((line.assembly, place, source.references)).encode()).hexdigest()[:10]
