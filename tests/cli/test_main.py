import pytest

from relmodel.cli.main import COMMANDS


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["eval", "resistr"], "Did you mean 'resistor'"),
        (["eval", "217f-n3/fuse"], "There is no library '217f-n3'"),
        (["eval", "fuse", "environment"], "name=value"),
        (["eval", "fuse", "environment=GB", "environment=GF"], "given twice"),
        (["eval", "absent.rel"], "absent.rel: there is no such file"),
        (["eval", "fuse", "environment=\x1b[31m"], "\ufffd[31m"),
        (["show", "217f"], "is a library, not a model"),
        (["list", "217g"], "There is no library"),
        (["check", "absent"], "absent"),
        (["evl"], "Did you mean 'eval'"),
    ],
)
def test_a_command_that_cannot_run_says_why_on_standard_error(cli, words, message):
    result = cli(*words)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help(cli, command):
    assert cli(command, "--help").stdout.startswith(f"Usage: relmodel {command}")
