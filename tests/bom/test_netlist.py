import random

import pytest

from relmodel.bom.netlist import limits
from relmodel.bom.netlist.names import guess_rails
from relmodel.bom.netlist.reader import read_netlist
from relmodel.errors import RelmodelError
from tests.support.netlists import CIRCUIT, FORMATS, HOLES, eagle_board, ipc_d_356, kicad_netlist


def read(text):
    return read_netlist(text.encode(), "a.net")


def nets_of(netlist):
    return {name: [pin.net for pin in sorted(each.pins)] for name, each in netlist.components.items()}


@pytest.mark.parametrize("write", FORMATS)
@pytest.mark.parametrize(("encoding", "newline"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n")])
def test_every_format_gives_the_same_circuit(write, encoding, newline):
    netlist = read_netlist(write().replace("\n", newline).encode(encoding), "any name")
    assert (nets_of(netlist), netlist.warnings) == (CIRCUIT, ())


@pytest.mark.parametrize("write", FORMATS[2:])
def test_a_file_with_pads_says_which_are_holes(write):
    assert {name for name, each in read(write()).components.items() if each.pins[0].through_hole} == HOLES


def test_ipc_names_are_given_in_full_or_known_to_be_cut():
    text = ipc_d_356({"C1": ["NNAME1", "12V_OUTPUT_ENA"]})
    assert nets_of(read("P  NNAME1 A_LONG_NAME_OF_A_NET\n" + text))["C1"][0] == "A_LONG_NAME_OF_A_NET"
    assert read(text.replace("NNAME1", "GND   ")).cut_names == {"12V_OUTPUT_ENA"}
    assert [each.code for each in read(ipc_d_356().removesuffix("999\n")).warnings] == ["netlist-partly-read"]


def test_parts_that_share_a_designator_are_left_out():
    netlist = read(ipc_d_356().replace("C2 ", "C1 "))
    assert "C1" not in netlist.components
    assert [each.code for each in netlist.warnings] == ["ambiguous-designator"]


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("Ref,Value\nR1,1k", "not-a-netlist"),
        ("(kicad_sch (version 1))", "not-a-netlist"),
        ("<eagle><drawing><library/></drawing></eagle>", "not-a-netlist"),
        (" \n", "empty-netlist"),
        ("(export (version E))", "empty-netlist"),
        (kicad_netlist()[:-20], "damaged-netlist"),
        (kicad_netlist() * 2, "damaged-netlist"),
        (eagle_board()[:-20], "damaged-netlist"),
        ('<!DOCTYPE eagle [<!ENTITY a "b">]><eagle>&a;</eagle>', "damaged-netlist"),
    ],
    ids=range(9),
)
def test_a_bad_file_is_refused_by_name(text, code):
    with pytest.raises(RelmodelError, match=r"^a\.net") as error:
        read(text)
    assert error.value.code == code


@pytest.mark.parametrize("write", FORMATS[:-1])
@pytest.mark.parametrize("limit", ["DEPTH", "ELEMENTS", "COMPONENTS", "PINS", "NAME_CHARACTERS"])
def test_each_limit_holds(monkeypatch, write, limit):
    monkeypatch.setattr(limits, limit, 2)
    with pytest.raises(RelmodelError, match="more than 2 "):
        read(write())


@pytest.mark.parametrize("write", FORMATS)
def test_a_damaged_file_is_read_or_refused_and_never_crashes(write):
    chance, original, outcomes = random.Random(356), write().encode(), set()
    for _ in range(150):
        data = bytearray(original)
        for _ in range(chance.randint(1, 3)):
            at = chance.randrange(len(data))
            data[at : at + chance.choice([0, 1, 9])] = chance.choice([b"", b"(", b")", b'"', b"<", b"\n", b"\0", b"7"])
        try:
            outcomes.add(bool(read_netlist(bytes(data), "a.net").components))
        except RelmodelError as error:
            assert str(error).startswith("a.net")
    assert outcomes == {True}


@pytest.mark.parametrize(
    ("name", "volts"),
    {
        "3V3": 3.3,
        "+12V": 12,
        "-5V": -5,
        "5V0_OUT": 5,
        "/Power/VCC_1V8": 1.8,
        "P3V3": 3.3,
        "+3.3VA": 3.3,
        "AGND": 0,
    }.items(),
)
def test_a_plain_supply_or_ground_is_guessed(name, volts):
    assert guess_rails({name: 2}) == {name: volts}


@pytest.mark.parametrize(
    "name", ["EN_5V", "PGOOD_3V3", "3V3_EN", "12V_SENSE", "5V_ISO", "VCC", "230V", "24VAC", "12V_TO_5V", "CHASSIS_GND"]
)
def test_any_other_name_is_not(name):
    assert guess_rails({name: 2}) == {}
