"""Each limit that the language reference states ends in a message."""

import pytest

HEADER = 'model part "Part"\n  cite "1"\ninput x: real in [0, 1] "X"\n'


def doubling_functions(count):
    steps = "".join(f'function f{n + 1}(a) "F" = f{n}(a) + f{n}(a + 1)\n' for n in range(count))
    return f'{HEADER}function f0(a) "F" = a\n{steps}rate = f{count}(x)\n'


def diagonal_table(keys):
    names = [f"k{n}" for n in range(keys)]
    inputs = "".join(f'input {name}: real in [0, 99] "K"\n' for name in names)
    rows = "".join(
        f"  | {' | '.join(f'[{band}, {band + 1})' if name == key else '*' for name in names)} | 1 |\n"
        for key in names
        for band in range(0, 20, 2)
    )
    return f'{HEADER}{inputs}table v "V"\n  | {" | ".join(names)} | v |\n{rows}rate = v * x\n'


@pytest.mark.parametrize(
    ("text", "message"),
    [
        pytest.param(f"{HEADER}rate = x\n{'#' * 2_000_000}", "limit of 2 MB", id="file size"),
        pytest.param(f"{HEADER}rate = {'(' * 5000}x{')' * 5000}", "nested more than 100 deep", id="brackets"),
        pytest.param(f"{HEADER}rate = {'-' * 5000}x", "nested more than 100 deep", id="signs"),
        pytest.param(f"{HEADER}rate = x * 10^10^10", "overflows", id="powers"),
        pytest.param(doubling_functions(40), "more than 200,000 terms", id="expansion"),
        pytest.param(diagonal_table(12), "too-complex", id="coverage"),
        pytest.param(HEADER + "factor 1\n" * 900, "too-many", id="diagnostics"),
    ],
)
def test_a_model_beyond_a_limit_is_refused(library, cli, text, message):
    result = cli("check", library(part=text))
    assert result.exit_code == 1
    assert message in result.stdout


def test_a_long_chain_of_factors_is_computed_or_refused(library, cli):
    chain = "".join(f'factor f{n + 1} "F" = f{n} + 1\n' for n in range(3000))
    folder = library(part=f'{HEADER}factor f0 "F" = x\n{chain}rate = f3000\n')
    result = cli("eval", folder / "part.rel", "x=0", "--json")
    assert '"rate": 3000.0' in result.stdout or "deep" in result.stderr


def test_files_that_use_each_other_are_refused(library, cli):
    folder = library(a='shared a "A"\nuse b\n', b='shared b "B"\nuse a\n')
    assert "These files need each other: a -> b -> a" in cli("check", folder).stdout


def test_libraries_that_extend_each_other_are_refused(library, cli):
    library("a", extends="b")
    assert "extend each other endlessly" in cli("check", library("b", extends="a")).stdout


def test_a_yaml_alias_bomb_is_refused(library, cli):
    folder = library()
    levels = "".join(f"l{n + 1}: &l{n + 1} [{', '.join([f'*l{n}'] * 9)}]\n" for n in range(12))
    (folder / "library.yaml").write_text(f"l0: &l0 [1]\n{levels}")
    assert "limit of 500,000 values" in cli("check", folder).stdout
