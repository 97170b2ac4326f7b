import json


def test_it_shows_a_model_as_text_and_as_json(cli):
    assert ".013 * frequency ^ .23" in cli("show", "crystal").stdout
    assert json.loads(cli("show", "crystal", "--json").stdout)["model"] == "217f-n2/crystal"
