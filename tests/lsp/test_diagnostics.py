"""Diagnostics, quick fixes, computed values and formatting, through the protocol."""

import pytest
from lsprotocol import types

from relmodel.lsp.semantic_tokens import LEGEND

EVERYTHING = types.Range(types.Position(0, 0), types.Position(999, 0))


async def test_unsaved_text_is_checked_and_the_file_is_left_alone(editor, root):
    lamp = root / "house/lamp.rel"
    saved = lamp.read_text()
    assert await editor.write(lamp) == []
    (found,) = await editor.replace(lamp, "twice(power)", "twice(powr)")
    assert (found.code, editor.within(lamp, found.range)) == ("unknown-name", "powr")
    assert lamp.read_text() == saved
    assert await editor.write(lamp, saved) == []


async def test_an_edit_reaches_users_callers_and_editions_until_the_file_is_closed(editor, root):
    common = root / "house/common.rel"
    others = [root / name for name in ("house/lamp.rel", "house/sign.rel", "house-2/common.rel")]
    await editor.write(common)
    await editor.replace(common, "| out     | 4 ", "| out     | 9 ")
    await editor.until(lambda: all([x.code for x in editor.diagnostics(each)] == ["mismatch"] for each in others[:2]))
    await editor.write(common, common.read_text().replace("pi_P", "pi_Z"))
    await editor.until(lambda: "amends-nothing" in [each.code for each in editor.diagnostics(others[2])])
    editor.close(common)
    await editor.until(lambda: not any(map(editor.diagnostics, others)))


async def test_a_changed_header_breaks_the_users_of_the_old_name(editor, root):
    common, lamp = root / "house/common.rel", root / "house/lamp.rel"
    await editor.replace(common, "shared common", "shared other")
    await editor.until(lambda: [each.code for each in editor.diagnostics(lamp)] == ["unknown-name"])
    await editor.replace(common, "shared other", "shared common")
    await editor.until(lambda: not any(editor.client.diagnostics.values()))


async def test_a_change_on_disk_is_seen(editor, root):
    common, lamp = root / "house/common.rel", root / "house/lamp.rel"
    await editor.write(lamp)
    common.write_text(common.read_text().replace("| 4 ", "| 40 "))
    assert [each.code for each in await editor.write(lamp)] == ["mismatch"]


async def test_a_file_that_was_never_saved_is_part_of_its_library(editor, root):
    text = 'shared extra "Extra"\n  cite "Page 4"\n\nfactor pi_X "X" = 1\n'
    await editor.write(root / "house/extra.rel", text)
    lamp = root / "house/lamp.rel"
    assert await editor.replace(lamp, "rate = base", "use extra\n\nrate = pi_X * base") == []
    assert [each.code for each in await editor.write("untitled:Untitled-1", text + "factor y = z\n")] == [
        "unknown-name"
    ]


async def test_a_broken_manifest_is_reported_in_it(editor, root):
    (root / "house/library.yaml").write_text("format: 1\n")
    await editor.write(root / "house/lamp.rel")
    await editor.until(lambda: editor.diagnostics(root / "house/library.yaml"))


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
async def test_columns_count_utf16_units(editor, root, ending):
    lamp = root / "house/lamp.rel"
    text = lamp.read_text().replace('"Base rate" = twice(power)', '"\U0001f4a1 \u00b5\u2028" = twice(power) * oops')
    (found,) = await editor.write(lamp, "\ufeff" + text.replace("\n", ending))
    assert editor.within(lamp, found.range) == "oops"
    hover = await editor.client.text_document_hover_async(types.HoverParams(**editor.at(lamp, "powe^r) * oops")))
    assert editor.within(lamp, hover.range) == "power"


@pytest.mark.parametrize("client", ["utf-8"], indirect=True)
async def test_columns_count_bytes_if_the_editor_prefers(editor, root):
    (found,) = await editor.replace(root / "house/lamp.rel", '"Base rate" = twice(power)', '"\u00b5" = oops')
    assert found.range.start.character == len('factor base [fpmh] "\u00b5" = '.encode())


async def test_a_fix_is_a_quick_action(editor, root):
    lamp = root / "house/lamp.rel"
    (found,) = await editor.replace(lamp, "base * pi_P", "base \u00d7 pi_P")
    request = types.CodeActionParams(editor.document(lamp), found.range, types.CodeActionContext([found]))
    (action,) = await editor.client.text_document_code_action_async(request)
    assert action.is_preferred
    assert editor.edited(lamp, action.edit.changes[lamp.as_uri()]) == lamp.read_text()


async def test_an_example_shows_its_computed_value(editor, root):
    lamp = root / "house/lamp.rel"
    await editor.replace(lamp, "rate = 24", "rate = 30, base = 6.0")
    hints = await editor.client.text_document_inlay_hint_async(types.InlayHintParams(editor.document(lamp), EVERYTHING))
    assert [(each.position, each.label) for each in hints] == [
        (editor.at(lamp, "rate = 30^")["position"], "(computed 24, differs)"),
        (editor.at(lamp, "base = 6.0^")["position"], "(computed 6, agrees)"),
    ]
    lenses = await editor.client.text_document_code_lens_async(types.CodeLensParams(editor.document(lamp)))
    assert lenses[0].command.title == "rate: computed 24, differs"


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
async def test_formatting_keeps_the_line_endings(editor, root, ending):
    lamp = root / "house/lamp.rel"
    neat = lamp.read_text().replace("\n", ending)
    await editor.write(lamp, neat.replace("base * pi_P", "base*pi_P"))
    request = types.DocumentFormattingParams(editor.document(lamp), types.FormattingOptions(2, True))
    assert editor.edited(lamp, await editor.client.text_document_formatting_async(request)) == neat
    await editor.replace(lamp, "base*pi_P", "base * (")
    assert await editor.client.text_document_formatting_async(request) is None


async def test_colours(editor, root):
    await editor.write(lamp := root / "house/lamp.rel", 'model lamp "\U0001f4a1" # a\r\nrate = 2\r\n')
    found = await editor.client.text_document_semantic_tokens_full_async(
        types.SemanticTokensParams(editor.document(lamp))
    )
    tokens = [(*found.data[at : at + 3], LEGEND.token_types[found.data[at + 3]]) for at in range(0, len(found.data), 5)]
    assert tokens[:4] == [(0, 0, 5, "keyword"), (0, 6, 4, "function"), (0, 5, 4, "string"), (0, 5, 3, "comment")]
    assert tokens[4:] == [(1, 0, 4, "keyword"), (0, 7, 1, "number")]
