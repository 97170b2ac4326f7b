"""Damages a project file at random, for the tests that no input gives a traceback."""

import re

PROJECT = """\
format: 1
name: Unit
environment: GF
temperature: 40
repair_hours: 2
parts:
- {description: Fan, quantity: 2, mtbf: 2e5, source: maker}
- reference: R1-R3
  model: resistor
  inputs: {style: RM, power: 0.1, rated_power: 0.25, quality: M}
rules:
- {references: [R1], factors: {pi_Q: 2}, reason: screened, derating: {stress: 0.5}}
- {class: resistor, where: {style: RM}, inputs: {t_case: 50}}
assemblies:
- name: supply
  quantity: 2
  parts: [{description: Module, fit: 90, source: maker}]
redundancy: [{assemblies: supply, needed: 1}]
mission:
- {name: use, hours: 10, powered: true}
"""
# What Python, PyYAML or JSON Schema would say.
FOREIGN_WORDS = re.compile(
    r"\b(False|True|None|datetime|OrderedDict|object at|is not of type|is not valid under|required property)\b"
    r"|\['|\{'|<(block|scalar|stream|class)|tag:yaml"
)
_VALUES = [
    *("off", "yes", "~", "", "0", "-1", "1.10", "1e3", "1e999", ".inf", ".nan", "0x_", "1_", "9" * 5000, "9" * 200),
    *(
        "2024-05-01",
        "2024-99-99 25:61:61",
        "[]",
        "{}",
        "[[off]]",
        "[{a: [no]}]",
        "{1: 2}",
        "{[a]: 1}",
        "'2'",
        "40\u00baC",
    ),
    *(
        "!!binary aGk=",
        "!!int x",
        "!!float ''",
        "!!bool z",
        "!!timestamp x",
        "!!omap []",
        "!!map x",
        "!!str [a]",
        "!%ff x",
    ),
    *("*a", "&a x", "<<", "=", '"\\U99999999"', '"\\ud800"', '"\\0"', "? a", "|", "- a", "%x", "@", "`"),
]
_MARKS = [*":-,[]{}'\"#\t\n\\\x00\x85\u00a0\u2028\ufeff", "", "\n---\n", "\n  ", "<<: "]


def damaged(text, generator):
    """Replace one or two of the text's values, keys or marks."""
    for _ in range(generator.choice([1, 1, 2])):
        pattern, choices = generator.choice([(r"(?<=: )[\w.-]+", _VALUES)] * 3 + [(r"\w+", _VALUES), (r"\W", _MARKS)])
        start, end = generator.choice([each.span() for each in re.finditer(pattern, text)])
        text = text[:start] + generator.choice(choices) + text[end:]
    return text
