"""A project file that is open in the workbench. Each edit is written at once, and can be undone."""

import hashlib
import json
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from relmodel.analysis.part_range import PartRanges
from relmodel.analysis.prediction import Prediction
from relmodel.errors import RelmodelError
from relmodel.library.catalog import Catalog
from relmodel.library.library import Library
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.problems import Problem
from relmodel.project.project import Project
from relmodel.web.projects.lines import LineKeys, Pieces
from relmodel.web.projects.snapshot import Snapshot, SnapshotReader
from relmodel.web.saving.folder import ServedFolder, changed_outside
from relmodel.web.saving.project_file import edited_content

_MOST_UNDOS = 200
Data = dict[str, Any]


class Change(NamedTuple):
    """The content of some files before and after an edit. A file that the edit made has nothing before.

    A split or a join changes no file, but the `pieces`, which are also given before and after.
    """

    before: dict[str, bytes]
    after: dict[str, bytes]
    pieces: tuple[Pieces, Pieces] | None = None


class Board:
    """An open project.

    `version` stands for the content of its files. `revision` counts the times that its lines have changed.
    """

    def __init__(self, served: ServedFolder, path: Path, catalog: Catalog) -> None:
        self.served, self.path = served, path
        self.keys = LineKeys()
        self.revision = 0
        self.undo_stack: list[Change] = []
        self.redo_stack: list[Change] = []
        # What the pages keep between requests: unsaved forms, the order of the review, the last new export.
        self.unsaved: dict[tuple[str, tuple[str, ...]], Any] = {}
        self.review_order: list[str] = []
        self.export: Any = None
        self.notice = ""
        self.evaluations: dict[Any, Any] = {}
        self.part_ranges: dict[Library, PartRanges] = {}
        self._last_target = ""
        self._reader = SnapshotReader(served, path, catalog)
        self._show(self._reader.read({}))

    @property
    def project(self) -> Project | None:
        return self.snapshot.project

    @property
    def prediction(self) -> Prediction | None:
        return self.snapshot.prediction

    @property
    def problem(self) -> Problem | None:
        return self.snapshot.problem

    @property
    def catalog(self) -> Catalog:
        return self._reader.catalog

    @property
    def name(self) -> str:
        return self.project.name if self.project else self.path.stem

    @property
    def file_name(self) -> str:
        return self.path.name

    def copy_of_data(self) -> Data:
        """Return what the project file holds, to be changed. Entries that a YAML alias shares are separated."""
        if self.snapshot.data is None:
            raise RelmodelError(self.problem or "")
        copy: Data = json.loads(json.dumps(self.snapshot.data, default=str))
        return copy

    def refresh(self, catalog: Catalog) -> None:
        """Read the project again if the content of any of its files has changed, or if `catalog` is new."""
        is_changed = bool(self._changed_file())
        if is_changed:
            self.undo_stack, self.redo_stack, self._last_target = [], [], ""
        if catalog is not self._reader.catalog:
            self._reader, is_changed = SnapshotReader(self.served, self.path, catalog), True
            self.evaluations = {}
        if is_changed:
            self._show(self._reader.read({}))

    def save(
        self,
        data: Data,
        target: str = "",
        files: Mapping[str, bytes] | None = None,
        check: Callable[[Snapshot], None] | None = None,
    ) -> None:
        """Write `data` to the project file, and any other `files`, unless the project would then be refused.

        Consecutive edits to one `target` are undone together, since each keystroke may be one. `check` may raise an
        error about the result before anything is written.
        """
        old, name = self.snapshot, self.file_name
        after = dict(files or {})
        after[name] = edited_content(name, old.contents[name] or b"", old.data, data, self._reader.memo)
        after = {each: content for each, content in after.items() if content != old.contents.get(each)}
        new = self._reader.read(after) if after else old
        # A project that was already refused must be open to repair, one fault at a time.
        if new.problem and not new.is_sound and old.is_sound:
            raise RelmodelError(new.problem)
        if check:
            check(new)
        if not after:
            return
        before = {each: content for each in after if (content := old.contents.get(each)) is not None}
        self._write(after, before)
        if target and target == self._last_target and self.undo_stack:
            earlier = self.undo_stack.pop()
            before, after = before | earlier.before, earlier.after | after
        self._record(Change(before, after), target)
        self._show(new)

    def split(self, lines: list[PredictedLine], *, join: bool = False) -> None:
        """Show each designator of these lines by itself, or else `join` them again. Either is a step for Undo."""
        before, shown = self.keys.copy_of_pieces(), list(self.lines)
        try:
            (self.keys.join if join else self.keys.split)(lines)
        except RelmodelError:
            self.keys.restore(before)
            raise
        self.index_lines()
        if list(self.lines) != shown:
            self._record(Change({}, {}, (before, self.keys.copy_of_pieces())))

    def undo(self) -> None:
        """Take back the last edit. A file that it added stays in the folder."""
        if self.undo_stack:
            before, after, pieces = self.undo_stack[-1]
            self._restore(before, after, pieces[0] if pieces else None)
            self.redo_stack.append(self.undo_stack.pop())

    def redo(self) -> None:
        if self.redo_stack:
            before, after, pieces = self.redo_stack[-1]
            self._restore({name: after[name] for name in before}, before, pieces[1] if pieces else None)
            self.undo_stack.append(self.redo_stack.pop())

    def index_lines(self) -> None:
        self.lines = self.keys.index(self.prediction)
        self.revision += 1

    def _record(self, change: Change, target: str = "") -> None:
        self.undo_stack = [*self.undo_stack[1 - _MOST_UNDOS :], change]
        self.redo_stack, self._last_target = [], target

    def _restore(self, contents: dict[str, bytes], expected: dict[str, bytes], pieces: Pieces | None) -> None:
        self._write(contents, expected)
        if pieces is not None:
            self.keys.restore(pieces)
        self._last_target = ""
        self.unsaved.clear()
        self._show(self._reader.read({}))

    def _write(self, contents: dict[str, bytes], expected: dict[str, bytes]) -> None:
        """Write the files in order. The project file is last, so that it never names what is not there yet."""
        if name := self._changed_file():
            raise changed_outside(name)
        for name, content in contents.items():
            path = self.path.parent / name
            if self.served.content(path) != content:
                self.served.write(path, content, expected.get(name))

    def _changed_file(self) -> str:
        contents = self.snapshot.contents.items()
        return next((name for name, seen in contents if self.served.content(self.path.parent / name) != seen), "")

    def _show(self, snapshot: Snapshot) -> None:
        self.snapshot = snapshot
        digests = (hashlib.sha256(content or b"").digest() for content in snapshot.contents.values())
        self.version = hashlib.sha256(b"".join(digests)).hexdigest()[:12]
        self.index_lines()
