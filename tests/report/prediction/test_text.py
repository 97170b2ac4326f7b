from relmodel.bom.reader import BomOptions, read_bom
from relmodel.report.prediction.text import mapping_text


def mapping(table, **columns):
    bom = read_bom(table.encode(), "a.csv", BomOptions(columns=columns), lambda name: name == "resistor")
    return " ".join(mapping_text(bom).split())


def test_the_columns_of_a_parts_list_are_called_inputs():
    text = mapping("reference,model,style,power [mW],quality\nR1,resistor,RN,50,M\n")
    assert text.endswith("model -> model. Inputs, where a line's model has them: style, power [mW], quality.")


def test_a_column_that_the_user_mapped_is_not_called_ignored():
    text = mapping("Reference,Value,Duty,Bin\nR1,10k,.5,7\n", Duty="stress")
    assert text.endswith("Duty -> stress. Ignored, unless a model has such an input: Bin.")
