"""The open files, and the diagnostics of them and of the files that use them. Nothing here knows the protocol."""

import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from relmodel.check.runner import CheckSummary, check_one
from relmodel.errors import ModelError
from relmodel.language.diagnostics import CheckError, Diagnostic, in_order
from relmodel.language.source import Source, Span
from relmodel.library.index import MANIFEST, listing_of, listing_of_text
from relmodel.library.library import Library
from relmodel.lsp.catalog import EditorCatalog, real_path
from relmodel.lsp.time_limit import TooSlow, time_limit

# An editor may be opened on a home folder, so the search for libraries is bounded.
_MOST_FOLDERS_SEARCHED = 5000
_NOT_SEARCHED = ("node_modules", "site-packages", "__pycache__", "build")


class Subject(NamedTuple):
    """One thing to check: a file, in the library that holds it, or else the `name` in the library `edition`."""

    path: Path
    name: str = ""
    edition: Path | None = None


class Workspace:
    """What the editor has open. An edit queues checks, which `check_next` runs one at a time, the edited file first."""

    def __init__(self, model_paths: Sequence[str] = ()) -> None:
        self.model_paths = [os.path.abspath(path) for path in model_paths]
        self.roots: list[Path] = []
        self.texts: dict[Path, str] = {}
        self.catalog = EditorCatalog(self.model_paths, self.texts)
        self.library_folders: list[Path] = []
        # Each open file, with the names that its header has had: the users of an old name are affected too.
        self._names: dict[Path, set[str]] = {}
        self._queue: list[Subject] = []
        # The open files whose users have yet to be queued.
        self._edited: dict[Path, None] = {}
        self._found: dict[Subject, CheckSummary] = {}

    def set_roots(self, roots: Sequence[Path]) -> None:
        """Take the editor's folders, whose libraries are searched for the users of a file."""
        self.roots = list(roots)
        self.reload()

    def reload(self) -> None:
        """Forget all that was read from disk, and check the open files again."""
        self.library_folders = [folder for root in self.roots for folder in _libraries_below(root)]
        self._start_again()

    def _start_again(self) -> None:
        real_path.cache_clear()
        self.catalog = EditorCatalog(self.model_paths, self.texts)
        self._queue = list(dict.fromkeys([*map(Subject, self._names), *self._found]))
        self._edited = dict.fromkeys(self._names)

    def notice_disk(self) -> None:
        """Start again if another program has changed a file that was read."""
        if self.catalog.is_stale():
            self._start_again()

    def edit(self, path: Path, text: str) -> None:
        """Take the new text of a file that is open, or has just been opened."""
        real, new = real_path(path), listing_of_text(path, text)
        old = listing_of_text(path, self.texts[real]) if real in self.texts else listing_of(path)
        is_new_file = real not in self.texts and not os.path.exists(path)
        self.texts[real] = text
        self._names.setdefault(path, set()).update({old.name, new.name} - {""})
        # A library keeps the faults of its set of files, so one that has any is read again.
        if old != new or is_new_file or self._has_faults(path) or self.catalog.is_stale():
            self._start_again()
        else:
            self.catalog.forget(new.name)
        # The users of a file repeat its errors, which are now out of date.
        for found in self._found.values():
            found.diagnostics = [each for each in found.diagnostics if real_path(each.span.source.path) != real]
        self._queue = list(dict.fromkeys([Subject(path), *self._queue]))
        self._edited[path] = None

    def _has_faults(self, path: Path) -> bool:
        try:
            return bool(self.catalog.home_of(path).faults)
        except (ModelError, OSError):
            return True

    def close(self, path: Path) -> None:
        """Go back to a file's saved text, and drop the diagnostics that were shown on its account."""
        self.texts.pop(real_path(path), None)
        self._names.pop(path, None)
        self._found = {subject: found for subject, found in self._found.items() if subject.path != path}
        self._start_again()

    @property
    def has_work(self) -> bool:
        return bool(self._queue or self._edited)

    def check_next(self) -> bool:
        """Do one queued step. Return False if none was left."""
        if self._queue:
            subject = self._queue.pop(0)
            self._found[subject] = self._check(subject)
        elif self._edited:
            path, _ = self._edited.popitem()
            # Its users, and theirs, may be open or be shown on account of another open file.
            users = self._users(path)
            names = {each.name for each in users} | self._names[path]
            shown = [each for each in self._found if each.path == path or each.name in names]
            opened = [Subject(each) for each, own in self._names.items() if each != path and own & names]
            self._queue = list(dict.fromkeys([*opened, *users, *(each for each in shown if each.name)]))
        else:
            return False
        return True

    def editions_of(self, library: Library) -> list[Library]:
        return self.catalog.editions_of(library, self.library_folders)

    def _users(self, path: Path) -> list[Subject]:
        try:
            home = self.catalog.home_of(path)
        except (ModelError, OSError):
            return []
        editions, own = self.editions_of(home), self.catalog.listing(path).name
        return [
            Subject(path, name, None if library is home else library.folder)
            for library in editions
            for name in sorted(self.catalog.users_of(self._names[path], [library, home]))
            if library.has(name, "") and (library, name) != (home, own)
        ]

    def summary_of(self, path: Path) -> CheckSummary:
        """Return what the check of an open file finds, running it now if it is still queued."""
        subject = Subject(path)
        return self._check(subject) if subject in self._queue or subject not in self._found else self._found[subject]

    def _check(self, subject: Subject) -> CheckSummary:
        found = CheckSummary()
        try:
            with time_limit():
                self._run(subject, found)
        except CheckError as error:
            found.diagnostics += error.diagnostics
        except (ModelError, OSError) as error:
            found.diagnostics.append(self._at_start(subject.path, "library", str(error)))
        except TooSlow:
            message = f"Checking {subject.name or 'this file'} takes too long for an editor. Run: relmodel check"
            found.diagnostics.append(self._at_start(subject.path, "too-slow", message))
        except Exception as error:
            message = f"relmodel has failed, which is a bug: {type(error).__name__}: {error}. Please report it."
            found.diagnostics.append(self._at_start(subject.path, "bug", message))
        return found

    def _run(self, subject: Subject, found: CheckSummary) -> None:
        library = self.catalog.open(subject.edition) if subject.edition else self.catalog.home_of(subject.path)
        found.diagnostics += [fault for each in library.lineage() for fault in each.faults]
        name = subject.name or self.catalog.parsed(subject.path).header.name.text
        if library.has(name, ""):
            check_one(library, name, found)

    def _at_start(self, path: Path, code: str, message: str) -> Diagnostic:
        return Diagnostic(Span(Source(str(path), self.catalog.text_of(path)), 0, 0), "error", code, message)

    def diagnostics(self) -> dict[Path, list[Diagnostic]]:
        """Return all that has been found, by the real path of its file."""
        by_file: dict[Path, list[Diagnostic]] = {}
        own = [each for subject, found in self._found.items() if not subject.edition for each in found.diagnostics]
        later = [each for subject, found in self._found.items() if subject.edition for each in found.diagnostics]
        # A mistake is shown once, though each edition words it with its own name.
        shown = {(str(each.span), each.code) for each in own}
        for each in in_order([*own, *(each for each in later if (str(each.span), each.code) not in shown)]):
            by_file.setdefault(real_path(each.span.source.path), []).append(each)
        return by_file

    def is_waiting(self, path: Path) -> bool:
        """Return whether an open file's own check is still to run."""
        return Subject(path) in self._queue


def _libraries_below(root: Path) -> Iterator[Path]:
    pending = [root]
    for folder in pending:
        with suppress(OSError), os.scandir(folder) as entries:
            for entry in entries:
                if entry.name == MANIFEST:
                    yield folder
                is_searched = entry.name[0] != "." and entry.name not in _NOT_SEARCHED
                if is_searched and entry.is_dir(follow_symlinks=False) and len(pending) < _MOST_FOLDERS_SEARCHED:
                    pending.append(Path(entry.path))
