import re

import pytest


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("fuse", "fuse"),
        ("6.1", "diode"),
        ("6.10", "thyristor"),
        ("rnr", "resistor?style=RNR"),
        ("widg", "widget"),
        ("wigdet", "widget"),
        ("twt", "traveling_wave_tube"),
        ("potentiomter", "resistor?style=RV"),
        ("ic", "logic_array"),
        ("op_amp", "logic_array?function=linear"),
        ("transistor", "bipolar_transistor"),
        ("shiny widget", "widget?finish=gloss"),
    ],
)
def test_search(web, query, first):
    assert re.findall(r'href="/part/acme/([^"]*)"', web.get("/part", library="acme", q=query).text)[0] == first


def test_search_says_when_nothing_matches(web):
    assert "No model in" in web.get("/part", q="zzyzx").text
    assert "no model for a battery" in web.get("/part", q="battery").text
