"""No text makes the server fail or hang. Set RELMODEL_MUTANTS for a longer run."""

import os
import random
from contextlib import suppress

from lsprotocol import types
from pygls.exceptions import JsonRpcException

from relmodel.lsp import time_limit, workspace

PIECES = [*'|\\"#[](){},=:^-*\n\r\t\x00\x0c\u2028\ufeff\U0001f4a1\ud800', "amend ", "use ", "withdraw ", " of ", "rate"]
PIECES += ["\nuse lamp: power\n", "sum(", "n/a", "1e999", "\n  | |\n", '\nwithdraw place because "x"\n', "sign(a = 1)"]
EXTREMES = [
    "",
    "\n" * 50_000,
    "(" * 50_000,
    "#" * 2_100_000,
    'withdraw lamp because "x"',
    "model lamp\nuse lamp\nrate = lamp(a = 1)",
    "model lamp\nrate = " + "(" * 5000 + "1" + ")" * 5000,
    "model lamp\nrate = " + "a " * 20_000,
    "model lamp\nrate = 9 ^ 9 ^ 9 ^ 9 ^ 9",
    "model lamp\ntable x\n" + "|" * 20_000,
    "model lamp\n" + "use " * 20_000,
]


def mutated(text, chance):
    for _ in range(chance.randint(1, 3)):
        start = chance.randrange(len(text) + 1)
        copied = text[(at := chance.randrange(len(text) + 1)) : at + chance.randrange(40)]
        new = chance.choice(["", copied, chance.choice(PIECES)])
        text = text[:start] + new + text[start + chance.choice([0, 0, 1, 5, 60]) :]
    return text


async def ask_everything(editor, path, text, chance):
    found = await editor.write(path, text)
    assert [each.message for each in found if each.code in ("bug", "too-slow")] == []
    client, document, lines = editor.client, editor.document(path), text.count("\n")
    whole = types.Range(types.Position(0, 0), types.Position(lines + 2, 0))
    for symbol in await client.text_document_document_symbol_async(types.DocumentSymbolParams(document)):
        assert symbol.range.start <= symbol.selection_range.start <= symbol.selection_range.end <= symbol.range.end
    await client.text_document_semantic_tokens_full_async(types.SemanticTokensParams(document))
    await client.text_document_inlay_hint_async(types.InlayHintParams(document, whole))
    await client.text_document_code_action_async(types.CodeActionParams(document, whole, types.CodeActionContext([])))
    await client.text_document_formatting_async(
        types.DocumentFormattingParams(document, types.FormattingOptions(2, True))
    )
    for _ in range(3):
        at = {"text_document": document, "position": types.Position(chance.randint(0, lines + 1), chance.randrange(30))}
        await client.text_document_hover_async(types.HoverParams(**at))
        await client.text_document_definition_async(types.DefinitionParams(**at))
        await client.text_document_completion_async(types.CompletionParams(**at))
    await client.text_document_references_async(types.ReferenceParams(context=types.ReferenceContext(True), **at))
    try:
        await client.text_document_rename_async(types.RenameParams(new_name="fresh", **at))
    except JsonRpcException as refusal:
        assert refusal.code == types.LSPErrorCodes.RequestFailed, refusal.data
    assert [each.message for each in client.messages if each.type == types.MessageType.Error] == []


async def test_extreme_texts(editor, root):
    for text in EXTREMES:
        await ask_everything(editor, root / "house/lamp.rel", text, random.Random(1))


async def test_mutated_texts(editor, root):
    chance, paths = random.Random(7), sorted(root.rglob("*.rel"))
    for _ in range(int(os.environ.get("RELMODEL_MUTANTS", 40))):
        path = chance.choice(paths)
        await ask_everything(editor, path, mutated(path.read_text(), chance), chance)
        if chance.random() < 0.7:
            await editor.write(path, path.read_text())


def test_a_check_that_does_not_end_is_stopped(root, monkeypatch):
    def endless(*_):
        while True:
            with suppress(Exception):
                sum(range(1000))

    monkeypatch.setattr(time_limit, "CHECK_SECONDS", 0.05)
    monkeypatch.setattr(workspace, "check_one", endless)
    files, lamp = workspace.Workspace(), root / "house/lamp.rel"
    files.edit(lamp, lamp.read_text())
    assert [each.code for each in files.summary_of(lamp).diagnostics] == ["too-slow"]
