"""A handler for each message of the protocol that the server answers."""

import functools
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any, TypeVar

from lsprotocol import types
from pygls.exceptions import JsonRpcException

from relmodel.errors import ModelError
from relmodel.language import limits
from relmodel.language.diagnostics import CheckError
from relmodel.language.formatter.text import formatted
from relmodel.language.source import Span
from relmodel.lsp.catalog import real_path
from relmodel.lsp.completion import completions_at
from relmodel.lsp.computed_values import ComputedValue, computed_values
from relmodel.lsp.hover import escaped, hover_text
from relmodel.lsp.mentions import Mention, mention_at
from relmodel.lsp.outline import outline_of
from relmodel.lsp.positions import Positions
from relmodel.lsp.reading import Reading, read
from relmodel.lsp.references import declarations_of, references_to
from relmodel.lsp.rename import renaming, require_renamable
from relmodel.lsp.semantic_tokens import LEGEND, semantic_tokens
from relmodel.lsp.server import Server, path_of
from relmodel.lsp.time_limit import CHECK_SECONDS, SEARCH_SECONDS, TooSlow, time_limit
from relmodel.wording import listed

_Handler = TypeVar("_Handler", bound=Callable[..., Any])
_HANDLERS: list[tuple[str, object, float, Callable[..., Any]]] = []


def _handles(method: str, options: object = None, seconds: float = CHECK_SECONDS) -> Callable[[_Handler], _Handler]:
    def register(handler: _Handler) -> _Handler:
        _HANDLERS.append((method, options, seconds, handler))
        return handler

    return register


def create_server(model_paths: Sequence[str] = ()) -> Server:
    server = Server(model_paths)
    for method, options, seconds, handler in _HANDLERS:
        server.feature(method, options)(_guarded(functools.partial(handler, server), seconds))
    return server


def _guarded(handler: Callable[[Any], Any], seconds: float) -> Callable[[Any], Any]:
    """Return a handler that has a time limit, and that passes a refusal to the editor in its own words."""

    def guarded(params: Any) -> Any:
        try:
            with time_limit(seconds):
                return handler(params)
        except ModelError as error:
            message = str(error)
        except TooSlow:
            message = "This takes too long for an editor."
        raise JsonRpcException(message, types.LSPErrorCodes.RequestFailed.value)

    return guarded


def _warn(server: Server, message: str) -> None:
    server.window_show_message(types.ShowMessageParams(types.MessageType.Warning, message))


# Files


@_handles(types.INITIALIZED)
def _initialized(server: Server, params: types.InitializedParams) -> None:
    encoding = server.server_capabilities.position_encoding or "utf-16"
    server.positions = Positions(getattr(encoding, "value", encoding))
    _folders_changed(server, None)
    watching = server.client_capabilities.workspace and server.client_capabilities.workspace.did_change_watched_files
    if watching and watching.dynamic_registration:
        watchers = [types.FileSystemWatcher(pattern) for pattern in ("**/*.rel", "**/library.yaml")]
        options = types.DidChangeWatchedFilesRegistrationOptions(watchers)
        watch = types.Registration("files", types.WORKSPACE_DID_CHANGE_WATCHED_FILES, options)
        server.client_register_capability(types.RegistrationParams([watch]))


@_handles(types.WORKSPACE_DID_CHANGE_WORKSPACE_FOLDERS)
def _folders_changed(server: Server, params: object) -> None:
    folders = [folder.uri for folder in server.workspace.folders.values()] or [server.workspace.root_uri]
    server.files.set_roots([path_of(uri) for uri in folders if uri])
    server.check_soon()


@_handles(types.WORKSPACE_DID_CHANGE_WATCHED_FILES)
def _disk_changed(server: Server, params: types.DidChangeWatchedFilesParams) -> None:
    if any(real_path(path_of(change.uri)) not in server.files.texts for change in params.changes):
        server.files.reload()
        server.check_soon()


@_handles(types.TEXT_DOCUMENT_DID_OPEN)
@_handles(types.TEXT_DOCUMENT_DID_CHANGE)
def _edited(server: Server, params: types.DidOpenTextDocumentParams | types.DidChangeTextDocumentParams) -> None:
    server.take_text(params.text_document.uri)


@_handles(types.TEXT_DOCUMENT_DID_SAVE)
def _saved(server: Server, params: types.DidSaveTextDocumentParams) -> None:
    server.files.notice_disk()
    server.check_soon()


@_handles(types.TEXT_DOCUMENT_DID_CLOSE)
def _closed(server: Server, params: types.DidCloseTextDocumentParams) -> None:
    server.drop_text(params.text_document.uri)


# Names


def _reading(server: Server, uri: str) -> Reading | None:
    server.files.notice_disk()
    server.check_soon()
    return read(server.files.catalog, path_of(uri))


def _mention(server: Server, uri: str, position: types.Position) -> tuple[Mention, Reading] | None:
    reading = _reading(server, uri)
    mention = reading and mention_at(reading, server.positions.offset(server.source_of(uri), position))
    return (mention, reading) if mention and reading else None


@_handles(types.TEXT_DOCUMENT_HOVER)
def _hover(server: Server, params: types.HoverParams) -> types.Hover | None:
    uri = params.text_document.uri
    if found := _mention(server, uri, params.position):
        span, text = found[0].span, hover_text(*found, server.files)
    else:
        offset = server.positions.offset(server.source_of(uri), params.position)
        value = next((each for each in _values(server, uri) if each.span.start <= offset <= each.span.end), None)
        if value is None:
            return None
        span, text = value.span, escaped(f"{value.name}: {value.text}")
    return types.Hover(types.MarkupContent(types.MarkupKind.Markdown, text), server.positions.range(span))


@_handles(types.TEXT_DOCUMENT_DEFINITION)
def _definition(server: Server, params: types.DefinitionParams) -> list[types.Location] | None:
    found = _mention(server, params.text_document.uri, params.position)
    return [server.location(span) for span in declarations_of(found[0])] if found else None


@_handles(types.TEXT_DOCUMENT_REFERENCES, seconds=SEARCH_SECONDS)
def _references(server: Server, params: types.ReferenceParams) -> list[types.Location] | None:
    if (found := _mention(server, params.text_document.uri, params.position)) is None:
        return None
    references = references_to(*found, server.files)
    if references.unread:
        _warn(server, f"References in {listed(references.unread, most=3)} may be missing, because of errors there.")
    return [server.location(span) for span in references.spans(with_declarations=params.context.include_declaration)]


@_handles(types.TEXT_DOCUMENT_PREPARE_RENAME)
def _prepare_rename(server: Server, params: types.PrepareRenameParams) -> types.Range | None:
    if (found := _mention(server, params.text_document.uri, params.position)) is None:
        return None
    require_renamable(found[0])
    return server.positions.range(found[0].span)


@_handles(types.TEXT_DOCUMENT_RENAME, seconds=SEARCH_SECONDS)
def _rename(server: Server, params: types.RenameParams) -> types.WorkspaceEdit | None:
    if (found := _mention(server, params.text_document.uri, params.position)) is None:
        return None
    mention, reading = found
    result = renaming(mention, params.new_name, reading, server.files)
    if result.data_files:
        files = listed(f"{path.parent.name}/{path.name}" for path in result.data_files)
        _warn(server, f"Only model files were edited. '{mention.span.text}' also stands in {files}.")
    return server.workspace_edit([(span, params.new_name) for span in result.spans])


@_handles(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=["[", "(", "{"]))
def _completion(server: Server, params: types.CompletionParams) -> list[types.CompletionItem]:
    source = server.source_of(params.text_document.uri)
    offset = server.positions.offset(source, params.position)
    found = completions_at(source, offset, _reading(server, params.text_document.uri))
    place = server.positions.range(Span(source, offset - found.typed, offset))
    return [
        types.CompletionItem(
            text, kind=kind, detail=detail or None, sort_text=f"{index:05}", text_edit=types.TextEdit(place, text)
        )
        for index, (text, kind, detail) in enumerate(found.candidates)
    ]


# The whole file


@_handles(types.TEXT_DOCUMENT_DOCUMENT_SYMBOL)
def _outline(server: Server, params: types.DocumentSymbolParams) -> list[types.DocumentSymbol]:
    reading = _reading(server, params.text_document.uri)
    return outline_of(reading.file, server.positions) if reading else []


@_handles(types.TEXT_DOCUMENT_SEMANTIC_TOKENS_FULL, LEGEND)
def _colours(server: Server, params: types.SemanticTokensParams) -> types.SemanticTokens:
    return semantic_tokens(server.source_of(params.text_document.uri), server.positions)


@_handles(types.TEXT_DOCUMENT_FORMATTING)
def _format(server: Server, params: types.DocumentFormattingParams) -> list[types.TextEdit] | None:
    source = server.source_of(params.text_document.uri)
    with suppress(CheckError):  # The diagnostics already show why it cannot be formatted.
        if len(source.text) <= limits.FILE_BYTES:
            text = formatted(source)
            return [] if text == source.text else [server.text_edit(Span(source, 0, len(source.text)), text)]
    return None


@_handles(types.TEXT_DOCUMENT_CODE_ACTION, types.CodeActionOptions([types.CodeActionKind.QuickFix]), SEARCH_SECONDS)
def _quick_fixes(server: Server, params: types.CodeActionParams) -> list[types.CodeAction]:
    path, first, last = path_of(params.text_document.uri), params.range.start.line, params.range.end.line
    actions = []
    for found in server.files.summary_of(path).diagnostics:
        place = server.positions.range(found.span)
        if (
            real_path(found.span.source.path) == real_path(path)
            and place.start.line <= last
            and first <= place.end.line
        ):
            actions += [
                types.CodeAction(
                    fix.title,
                    types.CodeActionKind.QuickFix,
                    diagnostics=[server.diagnostic(found)],
                    is_preferred=fix.certain,
                    edit=server.workspace_edit([(edit.span, edit.text) for edit in fix.edits]),
                )
                for fix in found.fixes
            ]
    return [each for index, each in enumerate(actions) if each not in actions[:index]]


def _values(server: Server, uri: str) -> list[ComputedValue]:
    return list(computed_values(server.files.summary_of(path := path_of(uri)), path))


@_handles(types.TEXT_DOCUMENT_INLAY_HINT, seconds=SEARCH_SECONDS)
def _inlay_hints(server: Server, params: types.InlayHintParams) -> list[types.InlayHint]:
    values = (each for each in _values(server, params.text_document.uri) if each.is_example)
    hints = (types.InlayHint(server.positions.range(x.span).end, f"({x.text})", padding_left=True) for x in values)
    return [hint for hint in hints if params.range.start.line <= hint.position.line <= params.range.end.line]


@_handles(types.TEXT_DOCUMENT_CODE_LENS, seconds=SEARCH_SECONDS)
def _code_lenses(server: Server, params: types.CodeLensParams) -> list[types.CodeLens]:
    """Give the computed values to an editor that has no inlay hints."""
    abilities = server.client_capabilities.text_document
    values = [] if abilities and abilities.inlay_hint else _values(server, params.text_document.uri)
    return [
        types.CodeLens(server.positions.range(each.span), types.Command(f"{each.name}: {each.text}", ""))
        for each in values
        if each.is_example
    ]
