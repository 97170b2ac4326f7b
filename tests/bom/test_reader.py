import pytest

from relmodel.analysis.prediction import predict
from relmodel.errors import RelmodelError
from tests.support.projects import bom_project, inputs_of

# Two 100 nF capacitors and a 10 k resistor, as each tool lays them out.
EXPORTS = {
    "KiCad": '"Reference","Value","Footprint","Qty","DNP"\n"C1,C2","100n","C_0603","2",""\n"R1","10k","R_0603","1",""',
    "KiCad's board editor": '"Id";"Designator";"Package";"Quantity";"Designation";\n'
    '1;"C1,C2";"C_0603";2;"100n";;;\n2;"R1";"R_0603";1;"10k";;;',
    "KiCad in Spanish": '"Id";"Identificador";"Huella";"Cantidad";"Identificación";\n'
    '1;"C1,C2";"C_0603";2;"100n";;;\n2;"R1";"R_0603";1;"10k";;;',
    "KiCad, twice": "Item,Qty,Reference(s),Value,Footprint\n,,C1,100n,C_0603\n,,C2,100n,C_0603\n,,R1,10k,R_0603\n"
    'Item,Qty,Reference(s),Value,Footprint\n1,2,"C1, C2",100n,C_0603\n2,1,R1,10k,R_0603',
    "KiBoM": "Component,Part,References,Value,Footprint,Quantity Per PCB\n1,C,C1 C2,100n,C_0603,2\n"
    "2,R,R1,10k,R_0603,1\n\nComponent Groups:,2\nTotal components:,3\nBoM Date:,Monday",
    "Altium": "Name,Description,Designator,Quantity,Capacitance,Resistance,Case/Package,Fitted\n"
    'Cap,Capacitor,"C1, C2",2,100 nF ±10%,-,0603,Fitted\nRes1,Resistor,R1,1,N/A,10 kOhms,0603,Fitted',
    "Eagle": '"Qty";"Value";"Device";"Package";"Parts";\n"2";"0,1u";"C-EUC0603";"C0603";"C1, C2";\n'
    '"1";"10k";"R-EU_R0603";"R0603";"R1";',
    "Eagle's aligned text": "Partlist exported from amp.sch\n\nQty Value Device     Package Parts\n"
    "2   100n  C-EUC0603  C0603   C1, C2\n1   10k   R-EU_R0603 R0603   R1",
    "EasyEDA": "ID\tName\tDesignator\tFootprint\tQuantity\n1\t100nF\tC1,C2\tC0603\t2\n2\t10kΩ\tR1\tR0603\t1",
    "OrCAD": "Bill Of Materials\tPage1\n\nItem\tQuantity\tReference\tPart\tPCB Footprint\n______\n\n"
    "1\t2\tC1,\t0.1uF\t603\n\t\tC2\t\t\n2\t1\tR1\t10K\t603",
    "DipTrace": '"#";"RefDes";"Value";"Name";"Pattern"\n1;C1;100n;CAP;0603\n1;C2;100n;CAP;0603\n3;R1;10k;RES;0603',
    "a distributor": "Index,Quantity,Part Number,Description,Customer Reference,Unit Price\n"
    "1,2,A-ND,CAP CER 0.1UF X7R 0603,,0.1\n2,1,B-ND,RES 10K OHM 1% 1/10W 0603,,0.1\n,,,,Subtotal,0.3",
}


def counts(text, **options):
    lines = predict(bom_project(text, **options)).top.all_lines()
    return [(" ".join(line.references), line.quantity, line.status) for line in lines]


@pytest.mark.parametrize("tool", EXPORTS)
def test_every_exporter_gives_the_same_parts(tool):
    prediction = predict(bom_project(EXPORTS[tool]))
    parts = [
        (line.model, line.result.inputs["capacitance" if "cap" in line.model else "rated_power"].value)
        for line in prediction.parts
        for _ in range(line.quantity)
    ]
    assert parts == [("217f-n2/capacitor", pytest.approx(0.1))] * 2 + [("217f-n2/resistor", 0.1)]
    assert prediction.complete
    assert not prediction.warnings


@pytest.mark.parametrize(
    "row",
    ["R1,1,DNP,,,", "R1,1,10k,yes,,", "R1,1,10k,,no,", "R1,1,10k,,,Do not fit", "R1,0,10k,,,", "R1 (DNP),1,10k,,,"],
)
def test_each_way_of_saying_not_fitted(row):
    assert counts(f"Ref,Qty,Value,DNP,Fitted,Note\n{row}\nR2,1,10k,no,yes,") == [
        ("R1", 1, "skipped"),
        ("R2", 1, "evaluated"),
    ]


def test_a_note_can_leave_out_some_of_a_row():
    assert counts("Ref,Value,Note\nR1-R3,10k,R2 DNP") == [("R1 R3", 2, "evaluated"), ("R2", 1, "skipped")]


def test_a_normally_closed_contact_is_fitted():
    assert counts("Ref,Description\nSW1,Switch SPST NC") == [("SW1", 1, "evaluated")]


@pytest.mark.parametrize("value", ["NA(10k/R0402)", "NA/R0402", "NC/10k", "10k NC", "10k no load"])
def test_a_value_can_carry_a_mark_of_absence(value):
    assert counts(f"Ref,Value\nR1,{value}\nR2,N/A") == [("R1", 1, "skipped"), ("R2", 1, "evaluated")]


@pytest.mark.parametrize(
    ("heading", "first", "second", "status"),
    [("Mount", "No", "Yes", "skipped"), ("Fit", "DNP", "", "skipped"), ("FIT", "0", "4.2", "evaluated")],
)
def test_some_headings_say_what_is_fitted_only_over_a_yes_or_no(heading, first, second, status):
    text = f"Ref,Value,{heading}\nR1,1k,{first}\nR2,1k,{second}"
    assert counts(text) == [("R1", 1, status), ("R2", 1, "evaluated")]


def test_a_part_with_no_quantity_is_not_taken_for_a_heading():
    assert [status for *_, status in counts("Ref,Qty,Value\n,,Fuses\n,,Fuse 2A")] == ["skipped", "unresolved"]


def test_prose_is_not_taken_for_a_mark_of_absence():
    assert counts("Ref,Description\nU1,LDO stable with no load") == [("U1", 1, "evaluated")]


def test_a_part_grouped_with_a_test_point_is_not_lost():
    assert counts("Ref,Value\nTP1 J2,Conn_01x01") == [("TP1 J2", 2, "evaluated")]


def test_designators_without_quotes_do_not_shift_a_row_unseen():
    rows = "Ref,Value,Note\nC1,C2,100n,\nC3,1u,,\nR1,1k,\nR2,1k,\nR3,1k,\nR4,1k,"
    assert counts(rows)[:2] == [("C1", 1, "unresolved"), ("C3", 1, "evaluated")]


def test_the_quantity_for_one_board_is_preferred_to_a_total():
    assert counts("Description,Quantity (total),Quantity (per board)\nFuse,20,2 pcs") == [("", 2, "evaluated")]


def test_a_bare_rating_takes_the_unit_of_its_heading():
    prediction = predict(bom_project("Ref,Value,Voltage,Power (mW)\nC1,1u,50,\nR1,1k,,250"))
    assert inputs_of(prediction, "C1")["rated_voltage"] == 50
    assert inputs_of(prediction, "R1")["rated_power"] == 0.25


def test_a_quantity_that_disagrees_is_a_warning_and_either_can_be_believed():
    text = "Ref,Qty,Value\nR9,1,1k\nR1-R3,5,10k"
    assert bom_project(text).warnings == (
        "bom.csv, row 3: the quantity is 5, but the row has 3 designators. It was counted as 3.",
    )
    assert counts(text, count_by="quantity")[1] == ("R1 R2 R3", 5, "evaluated")


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("Ref,Value\nR1,1k\nR1,2k", "row 3: already listed, and counted again: R1 (row 2)"),
        ("Ref,Value,DNP\nR1,1k,maybe", "neither yes nor no"),
        ("Ref,Value,Fitted\nR1,1k,x\nR2,1k,", "leaves empty were counted too: row 3"),
        ("Ref,Value,Note\nR1,1k,Do not fit R7 with this", "about other parts"),
        ("Ref,Value,Variant A\nR1,1k,DNP", "Use --column 'Variant A=dnp'"),
        ("Ref,Value\nR1,1k\nDNP = do not populate\nR2,1k", "was not applied to the rows below it"),
        ("Description,Value\nFuse,1A", "each row was counted as one part"),
    ],
)
def test_a_doubtful_count_is_reported(text, warning):
    assert warning in " ".join(bom_project(text).warnings)


def test_a_row_that_cannot_be_counted_is_unresolved_unless_it_is_no_part():
    assert counts("Qty,Description\nsome,Fuse\nAR,SOLDER\n1,Fuse,1A") == [
        ("", 0, "unresolved"),
        ("", 0, "skipped"),
        ("", 0, "unresolved"),
    ]


def test_the_user_can_say_what_a_column_is():
    text = "Where,What,Load\nR1,10k,0.3"
    with pytest.raises(RelmodelError, match="no column says what the parts are"):
        bom_project("Where,What\nR1,0.3")
    mapped = bom_project(text, columns={"where": "reference", "What": "value", "Load": "stress"})
    assert inputs_of(predict(mapped), "R1")["stress"] == 0.3
    with pytest.raises(RelmodelError, match="Did you mean 'Load'"):
        bom_project(text, columns={"Lod": "stress"})


def test_a_makers_model_column_does_not_make_a_parts_list():
    assert counts("Ref,Description,Model\nF1,Fuse,0451001") == [("F1", 1, "evaluated")]


def test_text_out_of_line_with_its_header_is_refused():
    with pytest.raises(RelmodelError, match=r"bom\.csv:2: this line is not aligned"):
        bom_project("Qty Value  Parts\n1   100nF/50V C1")


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("R1," + "1" * 40_000, "row 2: a cell has more than 32,767 characters"),
        ("R1-R999999999,1k", "row 2: the range R1-R999999999 has more than 10,000"),
        ("R1-R9999,1k\n" * 101, "more than 1,000,000 designators"),
    ],
    ids=["cell", "range", "designators"],
)
def test_limits(rows, message):
    with pytest.raises(RelmodelError, match=message):
        bom_project(f"Ref,Value\n{rows}")
