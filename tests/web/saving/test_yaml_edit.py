import copy
import difflib
import random

import pytest
import yaml

from relmodel.errors import RelmodelError
from relmodel.web.saving.project_file import edited_content
from relmodel.web.saving.yaml_edit import with_data
from tests.support.paths import EXAMPLES

ODD = """\
# Heading
format: 1
name:   "Pump"    # in quotes
extrapolate: True
board: { inputs: { planes: 4 } }
mission:   # to come
rules:
# First
-   references: R1   # hot
    inputs:
        power: 1mW   # measured
        t_case: 50

# Second
-   {references: R2, skip: gone}
assemblies:
      - name: a
        source: |
          two
          lines
        parts: [ {model: fuse}, {model: lamp} ]
# End
"""


def changed_lines(change, text=ODD):
    new = copy.deepcopy(old := yaml.safe_load(text))
    change(new)
    after = with_data(text, old, new)
    assert yaml.safe_load(after) == new
    return [line for line in difflib.ndiff(text.splitlines(), after.splitlines()) if line[0] in "+-"]


@pytest.mark.parametrize(
    ("change", "lines"),
    [
        (lambda data: None, []),
        (lambda data: data.update(name="Fan"), ['- name:   "Pump"    # in quotes', '+ name:   "Fan"    # in quotes']),
        (lambda data: data.pop("extrapolate"), ["- extrapolate: True"]),
        (lambda data: data.update(quality="1e3"), ["+ quality: '1e3'"]),
        (
            lambda data: data["board"]["inputs"].update(kind="a, b"),
            ["- board: { inputs: { planes: 4 } }", "+ board: { inputs: { planes: 4, kind: 'a, b' } }"],
        ),
        (lambda data: data.update(mission=[{"name": "x", "hours": 2}]), ["+   - name: x", "+     hours: 2"]),
        (lambda data: data["rules"][0]["inputs"].update(voltage=5), ["+         voltage: 5"]),
        (lambda data: data["rules"][0]["inputs"].pop("t_case"), ["-         t_case: 50"]),
        (lambda data: data["rules"].append({"row": 3, "skip": "no"}), ["+ -   {row: 3, skip: 'no'}"]),
        (lambda data: data["rules"].insert(1, {"row": 3, "fit": 1}), ["+ -   row: 3", "+     fit: 1"]),
        (lambda data: data["rules"].pop(), ["- -   {references: R2, skip: gone}"]),
        (
            lambda data: data["assemblies"][0]["parts"].pop(0),
            ["-         parts: [ {model: fuse}, {model: lamp} ]", "+         parts: [ {model: lamp} ]"],
        ),
    ],
)
def test_a_diff_shows_the_change_alone(change, lines):
    assert changed_lines(change) == lines


def containers(data):
    if isinstance(data, dict | list):
        yield data
        for each in data.values() if isinstance(data, dict) else data:
            yield from containers(each)


@pytest.mark.parametrize("seed", range(6))
def test_any_run_of_changes_gives_the_data_that_was_asked_for(seed):
    rng = random.Random(seed)
    values = [
        1,
        2.5e-9,
        True,
        "no",
        "a: b",
        "x, y",
        "# z",
        "é'\"",
        "1\n2",
        [],
        {},
        ["a", 1],
        {"k": 1},
        [{"k": [{"j": 2}]}],
    ]
    text = (ODD, (EXAMPLES / "controller" / "project.yaml").read_text(encoding="utf-8"), ODD.rstrip())[seed % 3]
    for _ in range(60):
        new = copy.deepcopy(old := yaml.load(text, yaml.CSafeLoader))
        for _ in range(rng.randint(1, 3)):
            target, value = rng.choice(list(containers(new))), copy.deepcopy(rng.choice(values))
            keys = [key for key in target if key != "format"] if isinstance(target, dict) else range(len(target))
            action = rng.choice(["add", "set", "remove"]) if keys else "add"
            if action == "remove":
                target.pop(rng.choice(keys))
            elif action == "set":
                target[rng.choice(keys)] = value
            elif isinstance(target, dict):
                target[f"key{rng.randint(0, 99)}"] = value
            else:
                target.insert(rng.randint(0, len(target)), value)
        text = with_data(text, old, new)
        assert yaml.load(text, yaml.CSafeLoader) == new


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_the_encoding_and_line_endings_are_kept(encoding):
    text = "format: 1\r\n# 40 °C\r\nbom: b.csv\r\n"
    old = {"format": 1, "bom": "b.csv"}
    after = edited_content("p.yaml", text.encode(encoding), old, old | {"name": "Café"}, {})
    assert after == f"{text}name: Café\r\n".encode(encoding)


@pytest.mark.parametrize("text", ["format: 1\rtemperature: 40\rbom: b\r", "format: 1\ntemperature:\u00a040\nbom: b\n"])
def test_old_line_endings_and_a_no_break_space(text):
    old = {"format": 1, "temperature": 40, "bom": "b"}
    assert (
        edited_content("p.yaml", text.encode(), old, old | {"temperature": 55}, {}) == text.replace("40", "55").encode()
    )


@pytest.mark.parametrize("position", [0, 1])
def test_values_that_share_an_anchor_are_changed_apart(position):
    text = "format: 1\nrules:\n- {row: 1, inputs: &hot {t_case: 70}}\n- {row: 2, inputs: *hot}\n"
    new = {"format": 1, "rules": [{"row": row + 1, "inputs": {"t_case": 70 + (row == position)}} for row in (0, 1)]}
    assert yaml.safe_load(edited_content("p.yaml", text.encode(), yaml.safe_load(text), new, {})) == new


def test_a_change_that_cannot_be_made_exactly_is_refused():
    text = "format: 1\nrules:\n- &a {row: 1, skip: x}\n- {<<: *a, row: 2}\n"
    new = {"format": 1, "rules": [{"row": 1, "skip": "x"}, {"row": 2, "model": "fuse"}]}
    with pytest.raises(RelmodelError) as refusal:
        edited_content("p.yaml", text.encode(), yaml.safe_load(text), new, {})
    assert refusal.value.code == "cannot-edit"
