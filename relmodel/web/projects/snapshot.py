"""A project as its files stand at one moment, with its prediction."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any

from relmodel.analysis.prediction import Prediction
from relmodel.compile.model import Model
from relmodel.errors import RelmodelError
from relmodel.library.catalog import Catalog
from relmodel.parts.assignment import ModelAssigner
from relmodel.prediction.predictor import Predictor
from relmodel.problems import Problem
from relmodel.project.loading import project_from_files
from relmodel.project.project import Project
from relmodel.project.read_assemblies import read_entry
from relmodel.project.read_rules import PROJECT_SCHEMA
from relmodel.web.saving.folder import ServedFiles, ServedFolder


@dataclass
class Snapshot:
    """What was read, and how far that led. There is a `prediction`, or else a `problem`.

    `contents` has each file that the project names, or None for one that could not be read. `data` is what the project
    file holds. `is_sound` means that all its files and rules were accepted, though it may still lack an environment.
    """

    contents: dict[str, bytes | None] = field(default_factory=dict)
    data: Mapping[str, Any] | None = None
    project: Project | None = None
    is_sound: bool = False
    models: list[Model] = field(default_factory=list)
    prediction: Prediction | None = None
    problem: Problem | None = None


@dataclass(frozen=True, repr=False)
class _ProjectWithAssigner(Project):
    """A project that uses an earlier one's assigner, which remembers how it classified each line."""

    assigner: ModelAssigner = field(kw_only=True)

    @property
    def classifier(self) -> ModelAssigner:
        return self.assigner


class SnapshotReader:
    """Reads one project again and again. It parses a file and classifies a line only if that has changed."""

    def __init__(self, served: ServedFolder, path: Path, catalog: Catalog) -> None:
        self.served, self.path, self.catalog = served, path, catalog
        self.memo: dict[Any, Any] = {}
        self._assigners: dict[Hashable, ModelAssigner] = {}

    def read(self, drafts: Mapping[str, bytes]) -> Snapshot:
        """Read and predict the project. `drafts` stand in for files that are not written yet."""
        files, found = ServedFiles(self.served, self.path.parent, drafts), Snapshot()
        files.memo = self.memo
        try:
            found.data = read_entry(files, self.path.name, PROJECT_SCHEMA).data
            found.project = self._with_known_assigner(project_from_files(self.path.name, files, self.catalog))
            predictor = Predictor(found.project)
            found.models, found.is_sound = predictor.models(), True
            found.prediction = Prediction.of(predictor.totals())
        except RelmodelError as error:
            found.problem = error.problem
        found.contents = {name: self.served.content(self.path.parent / name) for name in files.missing}
        found.contents |= files.contents
        return found

    def _with_known_assigner(self, project: Project) -> Project:
        named = project.data.get("classifier")
        names = named if isinstance(named, list) else [named] if named else []
        key = project.edition.library, *(project.files.get(ServedFiles.name(str(name))) for name in names)
        if key not in self._assigners:
            self._assigners = {key: project.classifier}
        values = {each.name: getattr(project, each.name) for each in fields(project)}
        return _ProjectWithAssigner(**values, assigner=self._assigners[key])
