import pytest

from relmodel.errors import RelmodelError
from tests.support.projects import line_of, predicted

TOP = "environment: GF\ntemperature: 40\nbom: bom.csv\nrules:\n"


def with_rule(selector):
    return predicted(TOP + f"  - {{{selector}, fit: 1, source: Test}}\n")


@pytest.mark.parametrize(
    ("selector", "line", "suggested"),
    [
        ("part_number: STM32F103C8", "U1", "part_number: STM32F103C8T6"),
        ("part_number: RC0603FR-0170KL", "R1", "part_number: RC0603FR-0710KL"),
        ("value: 100nF", "C1", "value: 100nF 50V"),
        ("references: C7", "C2", "references: C2"),
        ("part_number: U1", "U1", "references: U1"),
        ("class: capacitors", "C1", "class: capacitor"),
        ("row: 40", "TP1", "row: 6"),
    ],
)
def test_the_suggested_selector_matches_the_nearest_line(selector, line, suggested):
    (warning,) = with_rule(selector).warnings
    assert warning.code == "rule-matches-nothing"
    assert f"The nearest line is {line} " in warning and f"`{suggested}`" in warning
    assert line_of(with_rule(suggested), line).result.maker


@pytest.mark.parametrize("selector", ["class: relay", "part_number: QQQQQQQQ"])
def test_nothing_is_suggested_where_nothing_is_near(selector):
    assert with_rule(selector).warnings == ("project.yaml:6:5: this rule matches no fitted line.",)


def test_a_rule_with_a_designator_and_its_part_number_applies_while_they_agree():
    found = with_rule("references: U1, part_number: STM32F103*")
    assert line_of(found, "U1").result.maker and not found.warnings


@pytest.mark.parametrize(
    ("selector", "message"),
    [
        ("references: U1, part_number: XZ100", "written for XZ100, but U1 is now 'STM32F103C8T6'"),
        ("references: U2, part_number: STM32F103C8T6", "That part is now at U1"),
        ("references: R1, value: 1k", "written for 1k, but R1 is now '10k'"),
    ],
)
def test_a_new_export_that_parts_them_is_reported_and_the_rule_is_not_applied(selector, message):
    found = with_rule(selector)
    (warning,) = found.warnings
    assert warning.code == "rule-for-other-part" and message in warning
    assert not any(line.result.maker for line in found.parts)


def test_all_unknown_inputs_are_reported_in_one_run():
    with pytest.raises(RelmodelError) as error:
        predicted(TOP + "  - {references: R1, inputs: {powr: 1, stres: 1}}\n  - {references: C1, inputs: {volts: 1}}\n")
    assert all(f"no input '{name}'" in str(error.value) for name in ("powr", "stres", "volts"))


def test_all_unknown_inputs_of_a_parts_list_are_reported_in_one_run():
    found = predicted(TOP, "reference,model,colour,shape\nF1,fuse,red,round\n")
    assert all(f"no input '{name}'" in found.unresolved[0].reason for name in ("colour", "shape"))
