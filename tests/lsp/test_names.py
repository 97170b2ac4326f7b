"""Hover, definition, references, rename, outline and completion, through the protocol."""

import pytest
from lsprotocol import types
from pygls.exceptions import JsonRpcException

from relmodel.lsp.server import path_of


def places(editor, locations):
    """Return each location as its library, file and line of text."""
    found = [(path_of(each.uri), each.range.start.line) for each in locations]
    return [f"{p.parent.name}/{p.stem}: {' '.join(editor.text(p).splitlines()[line].split())}" for p, line in found]


async def test_hover_gives_title_unit_source_evidence_table_and_editions(editor, root):
    lamp = root / "house/lamp.rel"
    await editor.write(lamp)
    for marked, wanted in {
        "* pi^_P": [
            "Place factor",
            "QA-1, Page 1",
            "printed",
            "| out     | 4    |",
            "amended by **house-2** (QA-1, Change 7)",
        ],
        "twice(po^wer)": ["`power` \\[W\\]: **Power**", "Page 2"],
        "place = o^ut": ["Outside", "A choice of `place`"],
        "use com^mon": ["Shared parts", "Amended by **house-2**"],
        "rate = 2^4": ["computed 24, agrees"],
    }.items():
        hover = await editor.client.text_document_hover_async(types.HoverParams(**editor.at(lamp, marked)))
        assert [each for each in wanted if each not in hover.contents.value] == []


async def test_hover_shows_a_title_as_text_while_another_line_is_broken(editor, root):
    lamp = root / "house/lamp.rel"
    await editor.replace(lamp, '"Power"', '"![x](y) <b>"\n\nfactor half = (')
    hover = await editor.client.text_document_hover_async(types.HoverParams(**editor.at(lamp, "twice(po^wer)")))
    assert "**!\\[x\\](y) \\<b\\>**" in hover.contents.value


async def test_definition_crosses_use_calls_and_editions(editor, root):
    table = 'house/common: table pi_P "Place factor"'
    for file, marked, wanted in [
        ("house/lamp", "* p^i_P", table),
        ("house/sign", "pi_^P of", table),
        ("house-2/common", "of ^pi_P", table),
        ("house/sign", "lamp(p^ower", 'house/lamp: input power: real [W] in (0, inf) "Power"'),
        ("house/sign", "2 * l^amp", 'house/lamp: model lamp "Lamp"'),
        ("house/sign", "in-d^oor", "house/common: | in-door | In a house | inside |"),
        ("house/lamp", "2 * ^x", 'house/lamp: function twice(x) "Twice" = 2 * x'),
    ]:
        await editor.write(path := root / f"{file}.rel")
        found = await editor.client.text_document_definition_async(types.DefinitionParams(**editor.at(path, marked)))
        assert places(editor, found) == [wanted]


async def test_references_cross_use_calls_and_editions_and_skip_a_namesake(editor, root):
    (root / "house/fan.rel").write_text('model fan\n  cite "x"\nfactor pi_P = 2\nrate = pi_P\n')
    await editor.write(lamp := root / "house/lamp.rel")
    request = types.ReferenceParams(context=types.ReferenceContext(True), **editor.at(lamp, "* p^i_P"))
    found = places(editor, await editor.client.text_document_references_async(request))
    files = sorted(each.partition(":")[0] for each in found)
    assert files == ["house-2/common"] * 2 + ["house/common"] * 2 + ["house/lamp", "house/sign"]


async def rename(editor, path, marked, new):
    await editor.write(path)
    found = await editor.client.text_document_rename_async(types.RenameParams(new_name=new, **editor.at(path, marked)))
    return {path_of(uri): editor.edited(path_of(uri), edits) for uri, edits in found.changes.items()}


@pytest.mark.parametrize(
    ("marked", "old", "count"), [("p^lace = out", "place", 4), ("* p^i_P", "pi_P", 4), ("use c^ommon", "common", 4)]
)
async def test_rename_edits_every_file_and_they_still_pass(editor, root, cli, marked, old, count):
    texts = await rename(editor, root / "house/lamp.rel", marked, "fresh")
    assert len(texts) == count
    for path, text in texts.items():
        assert text == path.read_text().replace(old, "fresh")
        path.write_text(text)
    assert cli("check", root).exit_code == 0


async def test_rename_follows_a_model_that_an_edition_replaces(editor, root):
    lamp, later = root / "house/lamp.rel", root / "house-2/lamp.rel"
    later.write_text(lamp.read_text().replace("use common", "use common: place\n\nfactor pi_P = 4"))
    (root / "house/plausible.yaml").write_text("format: 1\n# pi_P\n")
    assert "pi_P" not in (await rename(editor, lamp, "* p^i_P", "fresh"))[later]
    assert "house/plausible.yaml" in editor.client.messages[-1].message


async def test_rename_refuses_what_is_not_safe(editor, root):
    lamp, sign, loose = root / "house/lamp.rel", root / "house/sign.rel", root / "loose.rel"
    loose.write_text("model loose\nuse environments\nrate = when environment is GB then 1 otherwise 2\n")
    for path, marked, new, reason in [
        (lamp, "twice(p^ower", "base", "already has a meaning"),
        (lamp, "p^lace = out", "out", "already has a meaning"),
        (lamp, "twice(p^ower", "2x", "cannot be a name"),
        (lamp, "twice(p^ower", "when", "word of the language"),
        (lamp, "place = o^ut", "away", "A choice is not renamed"),
        (loose, "when e^nvironment", "site", "ships with relmodel"),
    ]:
        with pytest.raises(JsonRpcException, match=reason):
            await rename(editor, path, marked, new)
    await editor.replace(sign, "rate = 2 *", "rate = 2 * *")
    with pytest.raises(JsonRpcException, match="Mend the errors in house/sign"):
        await rename(editor, lamp, "twice(p^ower", "load")


async def test_outline(editor, root):
    await editor.write(lamp := root / "house/lamp.rel")
    found = await editor.client.text_document_document_symbol_async(types.DocumentSymbolParams(editor.document(lamp)))
    assert [each.name for each in found] == ["lamp", "common", "power", "twice", "base", "rate", "Porch"]
    assert editor.within(lamp, found[-1].range).endswith("expect rate = 24")


async def test_completion_offers_what_may_stand_there(editor, root):
    sign = root / "house/sign.rel"
    for typed, wanted, unwanted, replaced in [
        ("factor f = 2 * wa", {"watts", "lamp", "exp"}, {"power"}, "wa"),
        ("factor f = when place is in-d", {"in-door", "out"}, {"watts"}, "in-d"),
        ("factor f = when place in {out, ", {"in-door"}, {"watts"}, ""),
        ("factor f = lamp(place = out,\n  po", {"power"}, {"watts"}, "po"),
        ("factor f = lamp(place = ", {"out", "watts"}, {"power"}, ""),
        ("input v: real [m", {"mW", "V", "fpmh"}, {"watts"}, "m"),
        ("input v: re", {"real"}, {"watts"}, "re"),
        ("input v: a | b\n  default ", {"a", "b"}, {"out"}, ""),
        ("table f\n  | pl", {"place"}, {"out"}, "pl"),
        ("table f\n  | place | f |\n  | o", {"out"}, {"place"}, "o"),
        ("table f\n  | watts \\ place | ", {"out"}, {"place"}, ""),
        ("example\n  given place = ", {"out"}, {"watts"}, ""),
        ("example\n  given watts = 5m", {"mW"}, {"mV"}, "m"),
        ("use co", {"common"}, {"watts"}, "co"),
        ("use common: ", {"pi_P"}, {"watts"}, ""),
        ("tab", {"table"}, {"watts"}, "tab"),
        ('factor f "wa', set(), {"watts"}, ""),
    ]:
        await editor.write(sign, f"{sign.read_text()}\n{typed}\n# end")
        request = types.CompletionParams(**editor.at(sign, f"{typed}^\n# end"))
        items = await editor.client.text_document_completion_async(request)
        labels = {each.label for each in items}
        assert (wanted - labels, unwanted & labels) == (set(), set()), typed
        assert all(editor.within(sign, each.text_edit.range) == replaced for each in items), typed
