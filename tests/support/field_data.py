"""Tables of records for the tests of `relmodel fit`."""

import csv
import json

from tests.support import paths

EXAMPLES = paths.EXAMPLES / "field-data"
MAGNETRONS, RESISTORS = EXAMPLES / "magnetrons.csv", EXAMPLES / "resistors.csv"


def write_records(path, rows):
    """`rows` are dicts with the same keys, or the text of the file."""
    if isinstance(rows, str):
        path.write_text(rows, encoding="utf-8")
        return path
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)
    return path


def read_rows(path):
    with path.open(newline="", encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def result_of(cli, *words, status=0):
    result = cli(*words, "--json")
    assert result.exit_code == status, result.stderr
    return json.loads(result.stdout)


def refusal_of(cli, *words):
    result = cli(*words)
    assert (result.exit_code, result.stdout) == (2, "")
    return result.stderr


def assert_sound(cli, path):
    for command in (["check"], ["fmt", "--check"]):
        result = cli(*command, path)
        assert result.exit_code == 0, result.stdout + result.stderr
