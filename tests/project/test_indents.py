"""A BOM that shows its levels only by indents or row groups is nested where that is certain, and else warned of."""

import io
import random
import shutil
import subprocess

import pytest
import xlsxwriter

import relmodel
from relmodel.bom.reader import BomOptions, read_bom
from relmodel.errors import RelmodelError

# Two trays, each with three cards of four fuses and one fuse of its own, and then five more fuses.
ROWS = [(0, "Tray assembly", 2), (1, "Fuse card", 3), (2, "Fuse 1A", 4), (1, "Fuse 2A", 1), (0, "Fuse 3A", 5)]
FUSES = {("Tray assembly", "Fuse card"): 24, ("Tray assembly",): 2, (): 5}
NESTED, UNREAD = "levels-from-indents", "unread-indents"


def read(data):
    bom = read_bom(data.encode() if isinstance(data, str) else data, "bom", BomOptions(), lambda name: False)
    return bom, [each.code for each in bom.warnings if each.code in (NESTED, UNREAD)]


def parents(bom):
    return [[parent.quantity for parent in line.parents] for line in bom.lines]


def counts(path):
    prediction = relmodel.predict(path, environment="GF", temperature=40)
    assert NESTED in [each.code for each in prediction.warnings]
    return {line.assembly: line.quantity for line in prediction.parts}


def workbook(style, rows=ROWS):
    with xlsxwriter.Workbook(data := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Description", "Qty"])
        for at, (level, text, quantity) in enumerate(rows, 1):
            cell = book.add_format({"indent": level} if style == "indent" else {})
            sheet.write(at, 0, "  " * level * (style == "spaces") + text, cell)
            sheet.write(at, 1, quantity)
            sheet.set_row(at, options={"level": level * (style == "groups")})
    return data.getvalue()


@pytest.mark.parametrize("indent", ["  ", "\t", "\u00a0\u00a0", "\u3000", ".", "..", ". ", "\u2026"])
@pytest.mark.parametrize("form", ["{0}{1},{2}", "{2},{0}{1}", '{2}, "{0}{1}"', "{2};{0}{1}"])
def test_leading_spaces_and_dots_are_multiplied_out(tmp_path, indent, form):
    lines = [form.format("", "Description", "Qty"), *(form.format(indent * at, *row) for at, *row in ROWS)]
    (path := tmp_path / "bom.csv").write_text("\n".join(lines), encoding="utf-8")
    assert counts(path) == FUSES


@pytest.mark.parametrize("style", ["indent", "spaces", "groups"])
def test_a_workbook_s_indents_and_groups_are_multiplied_out(tmp_path, style):
    (path := tmp_path / "bom.xlsx").write_bytes(workbook(style))
    assert counts(path) == FUSES


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
@pytest.mark.parametrize("kind", ["ods", "xls"])
def test_so_are_those_that_libreoffice_saves(tmp_path, kind):
    for style in (styles := ("indent", "spaces", "groups")):
        (tmp_path / f"{style}.xlsx").write_bytes(workbook(style))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", kind, *(f"{style}.xlsx" for style in styles)]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    assert [counts(tmp_path / f"{style}.{kind}") for style in styles] == [FUSES] * 3


def test_a_row_with_no_designator_above_parts_is_their_assembly():
    bom, codes = read("Ref,Description,Qty\n,Power supply,2\nR1,  RES 1K,1\nC1,  CAP 1uF,1\nJ1,Header,1")
    assert (parents(bom), codes) == ([[], [2], [2], []], [NESTED])


def test_indented_designators_lose_their_dots():
    bom, _ = read("Ref,Value,Qty\nA1 A2,Preamp,2\n..R1,1k,1\n..C1,.1uF,1\nJ1,Header,1")
    assert parents(bom) == [[], [2], [2], []]
    assert [(line.references, line.text.value) for line in bom.lines[1:3]] == [(("R1",), "1k"), (("C1",), ".1uF")]


def test_a_decimal_point_is_told_from_the_dots_before_it():
    bom, _ = read("Description,Qty\nMain board,2\n..Fuse,1\n..100nF cap,1\n...1uF cap,1")
    assert parents(bom) == [[], [2], [2], [2]]
    assert [line.text.summary for line in bom.lines[2:]] == ["100nF cap", ".1uF cap"]


@pytest.mark.parametrize(
    "data",
    [
        "Description,Qty\nTray,2\n  Fuse 1A,4\nFuse 2A,1",
        "Description,Qty\nResistor 10k,20\n  Fuse 1A,4",
        "Description,Qty\nRadio module,2\n Fuse 1A,4\nFuse 2A,1",
        "Description,Qty\nMain board,2\n    Fuse 1A,4\n  Fuse 2A,1",
        "Description,Qty\nMain board,2\n.Fuse 1A,4\n.1uF cap,1",
        workbook("groups", [(1, "Fuse 1A", 4), (0, "Left board", 2), (1, "Fuse 2A", 4), (0, "Right board", 3)]),
        workbook("groups", [(0, "Main board", 5), (1, "Fuse 1A", 4), (0, "Left board", 2)]),
    ],
    ids=range(7),
)
def test_levels_that_the_file_does_not_settle_are_warned_of(data):
    bom, codes = read(data)
    assert codes == [UNREAD] and not any(parents(bom))


@pytest.mark.parametrize(
    "text",
    [
        'Ref, Value, Qty\nR1 R2, 1k, 2\n, Screw, 4\nC1, "1uF, 16V", 1',
        "Ref,Value,Qty\nR1 R2,1k,2\nC1,  1uF,1\nC2, 2uF,1",
        "Value,Qty\n1uF,2\n.1uF,3\n.01uF,4",
        "Level,Description,Qty\n1,Main board,2\n1,  Fuse 1A,4\n1,  Fuse 2A,4",
    ],
)
def test_padding_and_decimal_points_are_no_levels(text):
    bom, codes = read(text)
    assert not codes and not any(parents(bom))


def test_no_mixture_of_indents_loses_a_row():
    rng = random.Random(1)
    for _ in range(300):
        pieces = (["", " ", "  ", ".", "..", "\t", ". "], ["", "A1", "R1", "C1 C2", "."], ["Board", "1uF", "Fuse", "."])
        pad, names, texts = (lambda each=each: rng.choice(each) for each in pieces)
        rows = [f"{pad()}{names()},{pad()}{texts()},{rng.randrange(4)}" for _ in range(rng.randrange(1, 7))]
        try:
            bom, _ = read("\n".join(["Ref,Description,Qty", *rows]))
        except RelmodelError:
            continue
        assert {line.row for line in bom.lines} == set(range(2, len(rows) + 2)), rows
