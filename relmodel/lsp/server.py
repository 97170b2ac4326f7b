"""The server's state: which file each address means, and the diagnostics that the editor has been sent."""

import asyncio
import hashlib
import os
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import unquote

from lsprotocol import types
from pygls import uris
from pygls.lsp.server import LanguageServer

from relmodel.language.diagnostics import Diagnostic
from relmodel.language.source import Source, Span
from relmodel.library.index import SUFFIX
from relmodel.lsp.catalog import real_path
from relmodel.lsp.positions import Positions, normalized
from relmodel.lsp.workspace import Workspace
from relmodel.version import __version__

# Between two checks, so that the messages that have arrived meanwhile are read.
_PAUSE_SECONDS = 0.002


def path_of(uri: str) -> Path:
    """Return the path of an address. A text that is no file is given a folder of its own, which does not exist."""
    if path := uris.to_fs_path(uri):
        return Path(os.path.abspath(path))
    folder = hashlib.sha256(uri.encode(errors="replace")).hexdigest()[:12]
    return Path(os.path.abspath(f"/untitled-{folder}/untitled{SUFFIX}"))


class Server(LanguageServer):
    """Checks in the background, one model at a time, and publishes what has changed after each."""

    def __init__(self, model_paths: Sequence[str]) -> None:
        # Whole texts, since pygls would apply a partial change as if a form feed or U+2028 ended a line.
        super().__init__("relmodel", __version__, text_document_sync_kind=types.TextDocumentSyncKind.Full)
        self.files = Workspace(model_paths)
        self.positions = Positions()
        self._open_uris: dict[Path, str] = {}
        self._published: dict[Path, tuple[str, list[Diagnostic]]] = {}
        # The edited files, which get an answer even if their diagnostics are the same as before.
        self._unanswered: set[Path] = set()
        self._checking: asyncio.Task[None] | None = None

    def source_of(self, uri: str) -> Source:
        return Source(str(path := path_of(uri)), self.files.catalog.text_of(path))

    def uri_of(self, path: str | Path) -> str:
        """Return a file's address, in the editor's own spelling if it is open."""
        return self._open_uris.get(real_path(path)) or Path(os.path.abspath(path)).as_uri()

    def location(self, span: Span) -> types.Location:
        return types.Location(self.uri_of(span.source.path), self.positions.range(span))

    def text_edit(self, span: Span, text: str) -> types.TextEdit:
        """Return an edit whose lines end as those of its file do."""
        document = self.workspace.text_documents.get(unquote(self.uri_of(span.source.path)))
        is_crlf = document is not None and "\r\n" in document.source
        return types.TextEdit(self.positions.range(span), text.replace("\n", "\r\n") if is_crlf else text)

    def workspace_edit(self, edits: Sequence[tuple[Span, str]]) -> types.WorkspaceEdit:
        changes: dict[str, list[types.TextEdit]] = {}
        for span, text in edits:
            changes.setdefault(self.uri_of(span.source.path), []).append(self.text_edit(span, text))
        return types.WorkspaceEdit(changes=dict(changes))

    def diagnostic(self, found: Diagnostic) -> types.Diagnostic:
        related = [types.DiagnosticRelatedInformation(self.location(span), remark) for span, remark in found.related]
        return types.Diagnostic(
            range=self.positions.range(found.span),
            message=found.message,
            severity=types.DiagnosticSeverity.Error if found.severity == "error" else types.DiagnosticSeverity.Warning,
            code=found.code,
            source="relmodel",
            related_information=related or None,
        )

    def take_text(self, uri: str) -> None:
        """Check the text that the editor has just sent."""
        path = path_of(uri)
        self._open_uris[real_path(path)] = uri
        self._unanswered.add(path)
        self.files.edit(path, normalized(self.workspace.get_text_document(uri).source))
        self.check_soon()

    def drop_text(self, uri: str) -> None:
        path = path_of(uri)
        self._unanswered.discard(path)
        self.files.close(path)
        self._publish()
        self._open_uris.pop(real_path(path), None)
        self.check_soon()

    def check_soon(self) -> None:
        if self.files.has_work and (self._checking is None or self._checking.done()):
            self._checking = asyncio.get_running_loop().create_task(self._check_all())

    async def _check_all(self) -> None:
        while True:
            await asyncio.sleep(_PAUSE_SECONDS)
            if not self.files.check_next():
                break
            self._publish()
        hints = self.client_capabilities.workspace and self.client_capabilities.workspace.inlay_hint
        if hints and hints.refresh_support and len(self._open_uris) > 1:
            # An edit to one file may have changed the computed values of another.
            self.workspace_inlay_hint_refresh(None)

    def _publish(self) -> None:
        found = self.files.diagnostics()
        waiting = {path for path in self._unanswered if self.files.is_waiting(path)}
        due, held = set(map(real_path, self._unanswered - waiting)), set(map(real_path, waiting))
        self._unanswered = waiting
        for path in sorted({*found, *self._published, *due} - held):
            uri, shown = self._published.get(path, ("", []))
            now = found.get(path, [])
            if path in due or now != shown:
                new_uri = self.uri_of(now[0].span.source.path) if now else self._open_uris.get(path, uri)
                if uri and uri != new_uri and shown:
                    self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, []))
                document = self.workspace.text_documents.get(unquote(new_uri))
                version = document.version if document else None
                diagnostics = [self.diagnostic(each) for each in now]
                self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(new_uri, diagnostics, version))
                self._published[path] = new_uri, now
